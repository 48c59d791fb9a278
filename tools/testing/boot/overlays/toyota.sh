# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/rig/harness/guest.sh
. /lib.sh

start_udev
for _ in coldplug hotplug; do
	only_the_group_writes 87.9 $LCD/message
	only_the_group_writes 1 $LCD/fields/preset/message
	only_the_group_writes 300 $LCD/fields/band/scroll_step_ms
	expect 29,31,32,33,35,36,37,39,40,42,47,48,49,51,53,55,57,86,87 panel lit_list
	expect '' find $LCD/ -type f -perm -200 ! -group lc758xx ! -name uevent ! -name driver_override \
		\( -path '*/fields/*' -o ! -path "$LCD/*/*" \)
	echo lcd >${LCD%/*}/unbind
	echo lcd >${LCD%/*}/bind
done
finish
