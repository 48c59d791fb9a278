# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# lc758xx-setup on the boot files of Ubuntu and Volumio. slow-systems.sh installs on them and Armbian.

. "$BATS_TEST_DIRNAME/lib.sh"
# shellcheck source=tools/testing/host/setup/systems.sh
. "$HERE/systems.sh"

OURS="$MARK\ndtoverlay=lc758xx,lc75818\ndtoverlay=\n"

@test "ubuntu_gets_the_overlays_in_the_running_slot_the_waiting_one_and_every_later_one" {
	local dir
	lay_out_ubuntu root
	mkdir -p root/boot/firmware/new/overlays
	panel_source 75818 >my.dts
	installer enable my.dts
	holds "$(<root/boot/firmware/config.txt)" dtoverlay=lc758xx-custom
	for dir in boot/firmware/{current,new} etc/flash-kernel/dtbs; do
		ls root/"$dir"/overlays/lc758xx{,-custom}.dtbo
	done
	cp -r root/boot/firmware/{current,old}
	installer remove-overlays
	same "$(find root -name '*.dtbo')" ''
}

@test "volumio_gets_our_lines_in_userconfig_whether_or_not_that_exists" {
	lay_out_volumio root
	cp root/boot/config.txt before
	CONFIG=root/boot/userconfig.txt
	installer disable
	[[ ! -e "$CONFIG" ]]
	installer enable lc75818
	config_is "$OURS"
	echo gpio=5=op >"$CONFIG"
	rejected 'the line gpio=5=op' enable lc75818 ce=5
	installer enable lc75818
	config_is "gpio=5=op\n$OURS"
	installer remove-overlays
	config_is 'gpio=5=op\n'
	cmp before root/boot/config.txt
}

@test "an_upgrade_moves_the_releases_lines_out_of_volumios_own_file" {
	lay_out_volumio root
	cp root/boot/config.txt before
	printf '%s\n' "$MARK" '[all]' dtoverlay=lc758xx,lc75818 >>root/boot/config.txt
	installer install-overlays
	CONFIG=root/boot/userconfig.txt
	config_is "$OURS"
	cmp before root/boot/config.txt
}

@test "the_users_own_overlays_come_back_after_their_folder_was_deleted" {
	pi ''
	panel_source 75818 >my.dts
	add_on keys.dts
	installer enable my.dts
	installer add keys.dts
	# As a release left it
	rm -r root/var
	installer install-overlays
	mv "$OVERLAYS" before
	mkdir "$OVERLAYS"
	installer install-overlays
	diff -r before "$OVERLAYS"
	installer remove-overlays
	same "$(find root -name 'lc758xx*')" ''
}
