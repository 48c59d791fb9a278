# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/rig/harness/guest.sh
. /lib.sh

start_udev
expect 'LCD ready' panel text
only_the_group_writes Hello /sys/bus/platform/devices/lcd/message
expect Hello panel text
keys_give '716 quiet' 13
finish
grep -o '4e000... 000000[1-7].' /sys/kernel/debug/pinctrl/4e000000*/pins >/tmp/pads
echo "pads: $(xargs </tmp/pads)."
