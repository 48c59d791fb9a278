# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034
#
# For the scripts that run in a guest, where it is /lib.sh. Bats cannot run there, so run_cases does.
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
shown() {
	sed 's/ *$//' "$LCD/visible_text"
}

# expect_part REGEX: on the glass
expect_part() {
	expect 1 grep -c "$1" "$LCD/visible_text"
}

control() {
	echo "$*" >"$PANEL/control"
}

# hold KD SECONDS
hold() {
	control press "$1"
	sleep "$2"
	control release "$1"
	sleep 0.2
}

# end_with_test ID: of a process, or with a minus of a group
end_with_test() {
	echo "$1" >>/tmp/pids
}

# run_cases PATTERN SUFFIX COMMAND...: in the script's order, with COMMAND after each.
# A failure also shows /tmp/log.
run_cases() {
	local pattern="$1" suffix="$2" names name result status=0
	shift 2
	names=$(sed -n 's/^test_\(.*\)() {$/\1/p' /job | grep -E "$pattern")
	set +e
	for name in $names; do
		: >/tmp/pids
		# Not as the condition of an "if", where set -e counts for nothing
		(
			set -e
			"test_$name"
			finish
		) >/tmp/output 2>&1
		result=$?
		if [ $result = 0 ]; then
			echo "ok $name$suffix"
		else
			echo "not ok $name$suffix"
			tail -qn 20 /tmp/output /tmp/log | sed 's/^/# /'
			status=1
		fi
		xargs -r kill -9 </tmp/pids 2>/dev/null
		sleep 0.1
		"$@"
	done
	return $status
}
