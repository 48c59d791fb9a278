# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# lc758xx-setup on a boot partition that is full or read-only. A small tmpfs stands for it.

. "$BATS_TEST_DIRNAME/lib.sh"

PARTITION=root/boot/firmware

enabled_on_a_partition() {
	mkdir -p $PARTITION
	mount -t tmpfs -o size=256k boot $PARTITION || skip 'cannot mount a tmpfs'
	pi 'a=1\n'
	installer enable lc75818
	rm "$CONFIG.lc758xx-backup"
}

teardown() {
	! mountpoint -q $PARTITION || umount $PARTITION
}

@test "a_read_only_partition_is_named_and_does_not_keep_the_package_from_leaving" {
	enabled_on_a_partition
	mount -o remount,ro $PARTITION
	rejected "Read-only file system: run 'sudo mount -o remount,rw $PWD/$PARTITION'" enable lc75812
	rejected 'Read-only file system' disable
	holds "$(installer remove-overlays 2>&1)" "then delete the lc758xx lines of $PWD/$CONFIG"
	installer remove-overlays
	[[ ! -e root/var/lib/lc758xx ]]
}

@test "a_full_partition_is_named_and_our_lines_and_overlays_can_still_leave" {
	local command
	for command in disable remove-overlays; do
		enabled_on_a_partition
		refuses 'No space' cp /dev/zero $PARTITION/filler
		rejected "No space left on device: delete something in $PWD/$PARTITION" enable lc75818 ce=5
		installer $command
		config_is 'a=1\n'
		[[ $command == disable ]] || same "$(find root -name '*lc758xx*')" ''
		umount $PARTITION
	done
}

@test "only_a_user_who_lacks_the_right_is_told_to_use_sudo" {
	((EUID == 0)) || skip 'needs root'
	pi 'dtoverlay=lc758xx\n'
	chown -R nobody root
	refuses 'Permission denied: use sudo' setpriv --bounding-set -dac_override \
		"$TOP/tools/install/lc758xx-setup" --root root disable
}
