# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/rig/harness/guest.sh
#
# Runs in the guest of pi5.dtsi.
. /lib.sh

keys() {
	od -An -v -tu2 -w24 /tmp/events | awk '$9 == 1 { printf "%s=%s ", $10, $11 }'
}

insmod /designware.ko
expect 'LCD READY' panel text
echo Hello >/dev/lcd
expect Hello panel text

cat "/dev/input/$(basename $LCD/*/input/input*/event*)" >/tmp/events &
sleep 0.1
echo press 17 >$PANEL/control
expect '720=1 ' keys
echo release 17 >$PANEL/control
expect '720=1 720=0 ' keys
! dmesg | grep 'SPI transfer' || fail 'a transfer failed'
finish
