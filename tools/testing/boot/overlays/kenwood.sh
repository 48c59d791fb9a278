# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/rig/harness/guest.sh
. /lib.sh

start_udev
only_the_group_writes 0 /sys/class/leds/lcd::green/brightness
only_the_group_writes 0 /sys/class/leds/lcd::red/brightness
dark=$(panel ports)
as member 'echo 1 >/sys/class/leds/lcd::red/brightness'
sleep 0.2
[ "$(panel ports)" != "$dark" ] || fail "the ports are still $dark"
finish
