# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034
#
# For the scripts that run in the guest.
set -e

LCD=/sys/bus/platform/drivers/lc758xx/lcd
PANEL=/sys/kernel/debug/vpanel/panel

fail() {
	echo "$*"
	dmesg | tail -n 15
	exit 1
}

# expect VALUE COMMAND...: waits for COMMAND to print VALUE.
expect() {
	local value="$1" tries=100
	shift
	until [ "$("$@" 2>&1)" = "$value" ]; do
		tries=$((tries - 1))
		[ $tries -gt 0 ] || fail "$*: got '$("$@" 2>&1)', expected '$value'"
		sleep 0.1
	done
}

panel() {
	sed -n "s/^$1=//p" $PANEL/state
}

start_udev() {
	mkdir -p /run
	/lib/systemd/systemd-udevd --daemon --children-max=2 2>/dev/null
	udevadm trigger --action=add -s platform -s misc -s input -s graphics -s leds -s backlight
	udevadm settle
}

# as USER COMMAND
as() {
	su "$1" -c "$2"
}

# only_the_group_writes TEXT FILE
only_the_group_writes() {
	udevadm settle
	as member "echo $1 >$2" || fail "the group cannot write $2"
	! as stranger "echo $1 >$2" 2>/dev/null || fail "anyone can write $2"
}

# type_all KD...: with a shell on tty1. Prints the codes pressed, and whether tty1 changed.
type_all() {
	local kd reader
	# Through cat, the terminal echoes even what a line editor would swallow.
	(cat | sh -i) </dev/tty1 >/dev/tty1 2>&1 &
	expect 1 grep -c '#' /dev/vcs1
	cp /dev/vcs1 /tmp/console
	cat /dev/lc758xx/lcd-keys >/tmp/events &
	reader=$!
	sleep 0.1
	for kd; do
		echo "press $kd" >$PANEL/control
		sleep 0.15
		echo "release $kd" >$PANEL/control
		sleep 0.15
	done
	kill $reader
	od -An -v -tu2 -w24 /tmp/events | awk '$9 == 1 && $11 == 1 { printf "%s ", $10 }'
	cmp -s /dev/vcs1 /tmp/console && echo quiet || echo typed
}

# keys_give RESULT KD...
keys_give() {
	local wanted="$1"
	shift
	type_all "$@" >/tmp/typed
	expect "$wanted" cat /tmp/typed
}

finish() {
	expect 0 panel violations
	! dmesg | grep -E 'WARNING:|BUG:' || fail 'the kernel complained'
}
