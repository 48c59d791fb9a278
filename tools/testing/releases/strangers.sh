# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/rig/harness/guest.sh
#
# Runs in a guest that has a release's modules in /old, and today's in /new.
. /lib.sh

# only_if A B COMMAND...: it succeeds if and only if A and B are the same.
only_if() {
	local wanted=refused got=refused
	[ "$1" != "$2" ] || wanted=accepted
	shift 2
	! "$@" || got=accepted
	[ $got = $wanted ] || fail "$* was $got"
}

# mix MAIN KEYS LCD
mix() {
	echo "main, keys and lcd: $*"
	for module in lc758xx_keys lc758xx lc758xx_lcd; do
		[ ! -e /sys/module/$module ] || rmmod $module
	done
	insmod "/$3/lc758xx-lcd.ko"
	insmod "/$2/lc758xx-keys.ko"
	only_if "$1" "$3" insmod "/$1/lc758xx.ko"
	[ "$1" = "$3" ] || return 0

	echo load lc75818 >/sys/kernel/debug/vpanel/scene
	echo Hello >/dev/lcd
	expect Hello panel text
	hold 1 0.1
	only_if "$1" "$2" grep -q LC75818 /proc/bus/input/devices
	finish
	echo unload >/sys/kernel/debug/vpanel/scene
}

for main in old new; do
	for keys in old new; do
		for lcd in old new; do
			mix $main $keys $lcd
		done
	done
done
