# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# make install, the package and DKMS, for real, in the sandbox.

. "$BATS_TEST_DIRNAME/lib.sh"

from_a_clone_on_a_pi() {
	local output
	be_a_pi
	clone
	output=$(SUDO_USER=maker make install CHIP=lc75812 PARAMS='duty=9 width=12' 2>&1) || fail "$output"
	holds "$output" "Next: sudo reboot. The glass then shows 'LCD ready'"
	holds "$output" 'No package here brings the headers'
	same "$(grep -c '^Building module' <<<"$output")" 1
	same "$(tail -n3 "$CONFIG" | xargs)" '[all] dtoverlay=lc758xx,lc75812,duty=9,width=12 dtoverlay='
	same "$(installed_kernels)" "$KRELEASE"
	holds "$(id -nG maker)" lc758xx
	same "$(find . -user root)" ''
	same "$(find /usr/local /usr/src/lc758xx-* /lib/udev/ -path '*lc758xx*' -perm /022)" ''
	ls /boot/firmware/overlays/lc758xx.dtbo /lib/udev/{lc758xx-permit,rules.d/70-lc758xx.rules} \
		/usr/local/share/{man/man1/ccbctl.1,bash-completion/completions/ccbctl} \
		"/usr/lib/$(gcc -print-multiarch)/lcdproc/lc758xx.so"
	diff -r examples /usr/local/share/doc/lc758xx/examples
	ccbctl --help
	lc758xx-player --help
	ls /usr/local/{share/man/man1/lc758xx-player.1,lib/systemd/system/lc758xx-player.service}

	install_unsupported_kernels
	holds "$(make install PANEL=toyota-86120-08010)" 'Skipped Linux 5.15.0-old, which the driver'
	same "$(grep dtoverlay=. "$CONFIG")" dtoverlay=lc758xx-toyota-86120-08010
	cmp {dts-overlays/rpi,/boot/firmware/overlays}/lc758xx-toyota-86120-08010.dtbo
	same "$(installed_kernels)" "$KRELEASE"

	echo '#error a bad upgrade' >>drivers/compat/lcd.c
	! output=$(make install 2>&1) || fail 'a bad upgrade was accepted'
	holds "$output" 'The earlier installation is unchanged'
	holds "$output" '#error a bad upgrade'
	sed -i '$d' drivers/compat/lcd.c
	same "$(installed_kernels)" "$KRELEASE"
	cmp drivers/compat/lcd.c /usr/src/lc758xx-*/drivers/compat/lcd.c
	keep_modules "$KRELEASE"

	# The installed tool must not lean on the checkout.
	cd /
	mv /tmp/checkout /tmp/moved
	lc758xx-setup enable /usr/local/share/lc758xx/panels/radio.dts
	make -C /tmp/moved uninstall
	nothing_is_left
	same "$(ls /usr/local)" ''
}

@test "make_install_from_a_git_url_works_twice_skips_unsupported_kernels_survives_a_bad_upgrade_and_is_undone" {
	sandboxed from_a_clone_on_a_pi
	modules_run 6.12-arm64
}

from_the_package_on_a_beaglebone() {
	be_a_beaglebone
	clone
	env -u CFLAGS make deb
	cp build/lc758xx_*.deb /out
	install -D /dev/null /usr/local/share/lc758xx/manifest
	refuses 'make uninstall' dpkg -i /out/*.deb
	[[ ! -e /usr/bin/ccbctl ]] || fail 'the package was unpacked all the same'
	rm -r /usr/local/share/lc758xx
	wrap uname '-m) echo aarch64 ;;'
	wrap getconf 'LONG_BIT) echo 32 ;;'
	refuses 'Install a 64-bit image' dpkg -i /out/*.deb
	[[ ! -e /usr/bin/ccbctl ]] || fail 'the package was unpacked all the same'
	mv /usr/bin/getconf{.real,}
	run_kernel 6.1-armhf

	CROSS_COMPILE=$CROSS_COMPILE apt-get install -y --no-install-recommends /out/*.deb
	refuses 'use apt' make install
	cd /
	rm -r /tmp/checkout
	same "$(installed_kernels)" "$KRELEASE"
	getent group lc758xx
	lc758xx-player --help
	same "$(find /etc/systemd -name 'lc758xx*')" ''
	grep -q "try-restart.*lc758xx-player" /var/lib/dpkg/info/lc758xx.postinst
	ls /lib/firmware/lc758xx-lc75818.dtbo /usr/lib/*/lcdproc/lc758xx.so
	dpkg-deb -x /out/*.deb /tmp/package
	diff -r /out/repository/examples /tmp/package/usr/share/doc/lc758xx/examples
	cmp /tmp/config "$CONFIG"
	lc758xx-setup enable lc75818
	holds "$(<"$CONFIG")" addr4=/lib/firmware/lc758xx-lc75818.dtbo
	keep_modules "$KRELEASE"

	install_unsupported_kernels
	add_kernel 6.12-armhf
	CROSS_COMPILE=$CROSS_COMPILE /etc/kernel/postinst.d/dkms "$KRELEASE"
	holds "$(installed_kernels)" "$KRELEASE"

	apt-get purge -y lc758xx
	nothing_is_left
}

@test "the_package_is_lintian_clean_follows_new_kernels_blocks_none_and_purges" {
	sandboxed from_the_package_on_a_beaglebone 6.1-armhf 6.12-armhf
	need lintian
	lintian --allow-root --fail-on error,warning ./lc758xx_*.deb
	modules_run 6.1-armhf
}

for_a_kernel_that_is_not_running() {
	be_a_pi
	tar -C /out/dkms -c . | tar -C / -x --keep-directory-symlink
	git clone -q file:///out/repository /tmp/checkout
	dkms add /tmp/checkout
	rm -r /tmp/checkout
	install_unsupported_kernels
	add_kernel debug
	ARCH=$ARCH CROSS_COMPILE=$CROSS_COMPILE dkms autoinstall -k "$KRELEASE"
	same "$(installed_kernels)" "$KRELEASE"
	holds "$(modinfo -F depends "/lib/modules/$KRELEASE/updates/dkms/lc758xx-lcd.ko")" charlcd
	dkms remove "$(dkms status | cut -d, -f1)" --all
	same "$(find /lib/modules/ -name 'lc758xx*')" ''
}

@test "debian_13s_dkms_builds_for_the_newest_kernel_with_charlcd_while_another_runs" {
	cp -r "$("$RIG/debian" unpack trixie host dkms)" dkms
	sandboxed for_a_kernel_that_is_not_running debug
}

refusals() {
	local packages
	be_a_pi
	clone
	# The prerequisites come first, as it takes ccbctl to know a chip.
	refuses "CHIP='lc75819' is no chip" make install CHIP=lc75819
	packages=$(dpkg -l)
	# shellcheck disable=SC2016
	for text in '$(shell touch /tmp/ran)' '`touch /tmp/ran`' "'; touch /tmp/ran; '" '"; touch /tmp/ran; "'; do
		refuses "CHIP='$text' is no chip" make install CHIP="$text"
		refuses 'no parameter' make install CHIP=lc75818 PARAMS="$text"
	done
	refuses "unknown panel 'toyota'" make install PANEL=toyota
	refuses 'one of: 8 9' make install CHIP=lc75812 PARAMS=duty=4
	refuses 'not both' make install CHIP=lc75812 PANEL=radio
	# shellcheck disable=SC2016
	refuses 'cannot read $(shell touch /tmp/ran).dts' make install PANEL='$(shell touch /tmp/ran).dts'
	refuses 'also give DESTDIR' make install PREFIX=/usr
	refuses 'takes no DESTDIR' make uninstall DESTDIR=/tmp/staged
	refuses 'use sudo' runuser -u maker -- make install
	refuses "$(tools/ccbctl/ccbctl chips LC75834 2>&1)" make install CHIP=LC75834
	same "$(dpkg -l)" "$packages"

	install_package linux-image-rpi-v8
	packages=$(dpkg -l)
	wrap uname '-r) echo 6.12.1+rpt-rpi-v8 ;;'
	refuses 'linux-headers-6.12.1+rpt-rpi-v8 linux-headers-rpi-v8. If' make install CHIP=lc75818
	wrap uname '-r) echo 6.12.60-v8+ ;;'
	touch /boot/firmware/.firmware_revision
	refuses 'came from rpi-update' make install CHIP=lc75818
	refuses 'sudo apt install --reinstall raspi-firmware' make install CHIP=lc75818
	wrap uname '-r) echo 5.15.0 ;;'
	refuses '6.1 or later' make install CHIP=lc75818
	be_a ti,am335x-bone-black ti,am33xx
	refuses 'sudo apt install bbb.io-kernel-6.18-bone bbb.io-headers-6.18-bone' make install CHIP=lc75818
	wrap uname "-r) echo $KRELEASE ;; -m) echo aarch64 ;;"
	wrap getconf 'LONG_BIT) echo 32 ;;'
	refuses 'Install a 64-bit image' make install CHIP=lc75818

	[[ ! -e /tmp/ran ]]
	same "$(dpkg -l)" "$packages"
	nothing_is_left
}

@test "bad_input_missing_headers_an_old_kernel_or_a_32_bit_userland_stops_the_install_before_any_change" {
	sandboxed refusals
}

advice() {
	local check=/out/repository/tools/install/check-userland soc
	advises() {
		be_a raspberrypi,model "brcm,$1"
		same "$("$check" 2>&1 | grep -c arm_64bit=0 || true) for $1" "$2 for $1"
	}
	be_a_pi
	wrap uname '-m) echo aarch64 ;;'
	wrap getconf 'LONG_BIT) echo 32 ;;'

	# 32-bit Raspberry Pi OS trixie, then with an image left over from bookworm, then bookworm
	mkdir -p /lib/modules/6.12.1+rpt-rpi-v7/kernel
	touch /boot/firmware/kernel7.img
	advises bcm2837 1
	advises bcm2711 0
	touch /boot/firmware/kernel7l.img
	advises bcm2711 0
	mkdir -p /lib/modules/6.12.1+rpt-rpi-v7l/kernel
	advises bcm2711 1
	rm /boot/firmware/kernel7.img
	for soc in bcm2837 bcm2712; do
		advises $soc 0
	done
}

@test "arm_64bit_is_advised_only_where_that_models_32_bit_kernel_is_installed" {
	sandboxed advice
}

beagle_headers() {
	local headers=/out/repository/tools/install/kernel-headers
	wrap uname '-r) echo 6.12.28-bone25 ;;'
	install_package bbb.io-kernel-6.12-bone
	holds "$("$headers" 2>&1 >/tmp/packages)" 'a kernel upgrade leaves the panel dark'
	same "$(</tmp/packages)" ''

	install_package bbb.io-kernel-6.18-bone
	install_package bbb.io-headers-6.18-bone
	same "$("$headers" 2>&1)" bbb.io-headers-6.18-bone
}

@test "a_beaglebone_gets_the_headers_that_follow_its_kernel_or_is_told_that_there_are_none" {
	sandboxed beagle_headers
}
