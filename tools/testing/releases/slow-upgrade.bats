# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2153
#
# Today's "make install" and "make uninstall" over each release's manifest and boot lines.

. "$BATS_TEST_DIRNAME/../system/install/lib.sh"
. "$BATS_TEST_DIRNAME/lib.sh"

over_the_release() {
	local version path
	be_a_pi
	clone
	version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' dkms.conf)
	cp -r /out/release /tmp/release
	CFLAGS=-O0 KCFLAGS=-g0 SUDO_USER=maker make -C /tmp/release install \
		CHIP=lc75812 PARAMS='duty=9 ce=5'
	echo '/dts-v1/; /plugin/; &{/lcd} { linux,keymap = <0x160>; };' >/tmp/keys.dts
	lc758xx-setup add /tmp/keys.dts
	cp "$CONFIG" /boot/firmware/overlays/lc758xx-addon.dtbo /usr/local/share/lc758xx/manifest /tmp/release

	SUDO_USER=maker make install
	same "$(dkms status lc758xx | cut -d, -f1)" "lc758xx/$version"
	same "$(installed_kernels)" "$KRELEASE"
	same "$(echo /usr/src/lc758xx-*)" "/usr/src/lc758xx-$version"
	holds "$(ccbctl --version)" "$version"
	holds "$(id -nG maker)" lc758xx
	# The first two releases lack the line that ends the scope of ours.
	cmp <(grep -vx dtoverlay= /tmp/release/config.txt && echo dtoverlay=) "$CONFIG"
	cmp {/tmp/release,/boot/firmware/overlays}/lc758xx-addon.dtbo
	cmp {dts-overlays/rpi,/boot/firmware/overlays}/lc758xx.dtbo
	# 8b6eeed named /lib/udev, which is a link to today's /usr/lib/udev.
	cmp {tools/install,/lib/udev/rules.d}/70-lc758xx.rules
	while read -r path; do
		[[ ! -f $path ]] || grep -qxF "$(realpath "$path")" /usr/local/share/lc758xx/manifest ||
			fail "$path is left of the release"
	done </tmp/release/manifest
	keep_modules "$KRELEASE"

	lc758xx-setup enable lc75818
	same "$(grep dtoverlay "$CONFIG" | xargs)" \
		'dtoverlay=lc758xx,lc75818 dtoverlay=lc758xx-addon dtoverlay='
	make uninstall
	nothing_is_left
}

upgrade_from() {
	has_releases || skip 'this clone lacks the releases'
	unpack_release "$1" release
	sandboxed over_the_release
	modules_run 6.12-arm64
}

@test "an_installation_of_8b6eeed_is_upgraded_keeps_its_panel_and_is_removed_whole" {
	upgrade_from 8b6eeed
}

@test "an_installation_of_f15d133_is_upgraded_keeps_its_panel_and_is_removed_whole" {
	upgrade_from f15d133
}

@test "an_installation_of_f2e8a2c_is_upgraded_keeps_its_panel_and_is_removed_whole" {
	upgrade_from f2e8a2c
}
