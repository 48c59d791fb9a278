# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/rig/harness/guest.sh
. /lib.sh

start_udev
expect 'Radio ready' panel text
expect 32 panel pwm1

only_the_group_writes 8 /sys/class/backlight/lcd-backlight/brightness
expect 64 panel pwm1
# A new brightness starts no program as root: that would give the group this file again.
chmod g-w /sys/class/backlight/lcd-backlight/bl_power
only_the_group_writes 8 /sys/class/backlight/lcd-backlight/brightness
udevadm settle
expect 644 stat -c %a /sys/class/backlight/lcd-backlight/bl_power
for attribute in characters accessories; do
	only_the_group_writes "$(cat $LCD/matrix/$attribute)" $LCD/matrix/$attribute
done
only_the_group_writes Hello /dev/lcd
expect Hello panel text
only_the_group_writes 1 /sys/class/leds/lcd::mute/brightness
expect 2 panel lit_list

keys_give '513 514 515 516 517 412 407 352 373 358 quiet' 6 7 8 9 10 11 12 13 14 15

# The programs and commands of Documentation/programming.md
as member 'sh -e /manual.sh'
expect 1,2 panel lit_list
as member /manual &
expect 'Press a key' panel text
echo 'press 13' >$PANEL/control
expect 'Key 352' panel text
finish
