# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest, for test-learnt.sh: show pictures, and print what the chip gets.

lcd=/sys/bus/platform/drivers/lc758xx/lcd
panel=/sys/kernel/debug/vpanel/panel

scene() {
	echo "$*" >/sys/kernel/debug/vpanel/scene
}

# frame LABEL: the transfers of a refresh, on one line
frame() {
	echo 0 >$lcd/refresh_ms
	usleep 50000
	echo clear >$panel/control
	echo 100 >$lcd/refresh_ms
	usleep 150000
	echo 0 >$lcd/refresh_ms
	echo "$1 $(sort -u $panel/transfers | xargs)"
}

# show LABEL PICTURE...
show() {
	label=$1
	shift
	for picture; do
		echo "$picture" >$lcd/segments
		frame "$label"
	done
}

# settings LABEL: what the virtual panel makes of the control bits
settings() {
	echo "$1 $(grep -E '^(mode|ports|contrast|duty|bias|fc|low_current|external_clock|scan_lines|violations)=' \
		$panel/state | xargs)"
}

# all_on LABEL
all_on() {
	show "$1" "$(sed 's/[0-9a-f]/f/g' $lcd/segments)"
}

set_mode() {
	echo "$1" >$lcd/mode
	usleep 100000
}
