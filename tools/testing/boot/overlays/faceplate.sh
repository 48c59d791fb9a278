# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/rig/harness/guest.sh
. /lib.sh

start_udev
# The kernel's strokes for F, M, 1, 0, 1 and 7, the dot at 75 and the icon at 91
expect 1,5,6,7,17,18,20,21,24,26,32,33,41,46,47,48,49,50,51,56,57,62,63,71,75,76,86,88,91 panel lit_list
keys_give '385 383 390 403 402 513 514 515 516 517 quiet' 11 12 13 14 15 16 17 18 19 20

# First as udev found the panel at boot, then as it sees it arrive.
for _ in coldplug hotplug; do
	only_the_group_writes 12:34 $LCD/message
	only_the_group_writes timer /sys/class/leds/lcd::loud/trigger
	only_the_group_writes 100 /sys/class/leds/lcd::loud/delay_on
	only_the_group_writes x /dev/lc758xx/lcd-fb
	expect '990 660' stat -L -c '%g %a' /dev/lc758xx/lcd-keys
	expect '0 644' stat -c '%g %a' $LCD/driver_override
	expect '' find $LCD/ -type f -perm -002
	echo lcd >${LCD%/*}/unbind
	echo lcd >${LCD%/*}/bind
done
finish
