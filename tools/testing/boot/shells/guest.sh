# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/rig/harness/guest.sh
#
# Runs each line of /examples on a new panel in each shell.
. /lib.sh

# All that a command can have changed
state() {
	grep -a '' message notice notice_ms scroll_* charset contrast mode fields/*/message \
		fields/*/notice fields/*/scroll_* leds/*/trigger /sys/class/backlight/*/brightness \
		2>/dev/null || true
	# What moves by itself is judged by its message or its trigger.
	[ "$(cat message notice)" ] || grep -L '\[none\]' leds/*/trigger 2>/dev/null | grep -q . ||
		panel lit
}

# outcome SHELL COMMAND. A command that runs on is stopped.
outcome() {
	local status=0
	echo load "$scene" >/sys/kernel/debug/vpanel/scene
	cd "$LCD" || exit
	date -s 09:41:00 >/dev/null
	setsid "$1" -c "$2" </dev/null >/dev/null 2>/tmp/errors &
	sleep 0.7
	kill -- -$! 2>/dev/null || wait $! || status=$?
	if [ $status != 0 ] || [ -s /tmp/errors ]; then
		fail "$1: $2: status $status: $(cat /tmp/errors)" >&2
	fi
	state
	finish >&2
	cd /
	echo unload >/sys/kernel/debug/vpanel/scene
}

# Only the shell's part is tested here, so playerctl needs no player.
printf '#!/bin/sh\necho Blinding Lights\n' >/usr/bin/playerctl
chmod +x /usr/bin/playerctl

while IFS= read -r example; do
	echo "$example"
	case $example in
	*backlight*) scene=backlit ;;
	*) scene=manual ;;
	esac
	outcome sh : >/tmp/untouched
	for shell in sh bash dash; do
		outcome $shell "$example" >/tmp/$shell
		diff /tmp/sh /tmp/$shell || fail "$shell differs from busybox: $example"
	done
	case $example in
	'echo > '*) ;;
	*) ! cmp -s /tmp/untouched /tmp/sh || fail "changes nothing: $example" ;;
	esac
done </examples
