# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/rig/harness/guest.sh
# The tests are called by name, and run-tests sets pattern and label.
# shellcheck disable=SC2317,SC2154
#
# Each test_ function gets a scene and an LCDd of its own.
. /lib.sh

scene() {
	echo "load $1" >/sys/kernel/debug/vpanel/scene
	expect "$LCD/message" ls "$LCD/message"
}

# configure SETTING...: for our section, which is left out if there are none
configure() {
	printf '%s\n' '[server]' DriverPath=/lib/ Driver=lc758xx Bind=127.0.0.1 ReportLevel=3 \
		ServerScreen=no '[menu]' MenuKey=Escape EnterKey=Enter UpKey=Up DownKey=Down \
		${1:+'[lc758xx]'} "$@" >/tmp/LCDd.conf
}

# serve SETTING...
serve() {
	configure "$@"
	LCDd -f -s 0 -c /tmp/LCDd.conf >/tmp/log 2>&1 &
	server=$!
	end_with_test "$server"
	expect 1 sh -c 'netstat -ltn | grep -c 13666'
}

# A client with one screen, s, that takes its commands from say()
connect() {
	rm -f /tmp/commands
	mkfifo /tmp/commands
	nc 127.0.0.1 13666 </tmp/commands >/tmp/replies &
	end_with_test $!
	exec 3>/tmp/commands
	say hello 'screen_add s' 'screen_set s -heartbeat off -priority foreground'
	expect 1 grep -c '^listen s' /tmp/replies
}

say() {
	printf '%s\n' "$@" >&3
}

# widget NAME TYPE VALUES
widget() {
	say "widget_add s $1 $2" "widget_set s $1 $3"
}

tap() {
	local kd
	for kd; do
		hold "$kd" 0.1
	done
}

keys() {
	sed -n 's/^key //p' /tmp/replies | xargs
}

test_it_finds_the_panel_and_its_size_without_a_setting() {
	scene lc75812
	serve
	expect '██ LCDproc' sh -c "head -c 14 $LCD/visible_text"
	connect
	expect 1 grep -c 'lcd wid 13 hgt 1 cellwid 5 cellhgt 7' /tmp/replies
	widget t string '3 1 {Hello, all the world}'
	expect '  Hello, all' panel text
	say info
	expect 1 grep -c '^lc758xx: lcd, 13 characters' /tmp/replies
	expect 65534 stat -c %u "/proc/$server"
	kill "$server"
	expect 500 cat "$LCD/scroll_step_ms"
	expect '' panel text
}

test_text_is_latin_1_or_utf_8_and_never_a_control() {
	scene lc75818
	serve
	connect
	widget t string "1 1 {$(printf 'Bj\366rk 21\260C')}"
	expect 'Björk 21°C' shown
	say 'widget_set s t 1 1 {Добрый вечер, Мир!}'
	expect 'Добрый вечер, Ми' shown
	say "widget_set s t 1 1 {$(printf '\276да\320')}"
	expect 'да' shown
	say "widget_set s t 1 1 \"a\\nb$(printf '\033')[2Jc$(printf '\1')d\""
	expect 'a b [2Jc d' shown
}

test_bars_are_drawn_to_the_dot() {
	scene lc75818
	serve
	connect
	widget h hbar '2 1 13'
	expect ' ██▋' shown
	expect '1:1f1f1f1f1f1f1f 2:1f1f1f1f1f1f1f 3:1c1c1c1c1c1c1c' panel glyphs
	say 'widget_set s h 2 1 1'
	expect ' ▏' shown
	say 'widget_set s h 15 1 2000000000'
	for dots in 1 2 3 4 5 6 7; do
		widget "v$dots" vbar "$dots 1 $dots"
	done
	widget far vbar '2000000000 2000000000 2000000000'
	expect '▁▂▃▄▆▇█       ██' shown
}

test_titles_icons_numerals_and_the_heartbeat_show() {
	scene lc75818
	serve
	connect
	widget t title Radio
	expect '██ Radio ███████' shown
	say 'widget_del s t'
	x=1
	for icon in HEART_OPEN HEART_FILLED ARROW_UP ARROW_DOWN ARROW_LEFT ARROW_RIGHT CHECKBOX_OFF \
		CHECKBOX_ON CHECKBOX_GRAY SELECTOR_AT_LEFT SELECTOR_AT_RIGHT ELLIPSIS; do
		widget "i$x" icon "$x 1 $icon"
		x=$((x + 1))
	done
	expect '♡♥↑↓←→☐☑☒▶◀⋯' shown
	x=1
	for icon in STOP PAUSE PLAY PLAYR FF FR NEXT PREV REC; do
		say "widget_set s i$x $x 1 $icon"
		x=$((x + 1))
	done
	widget n num '13 7'
	widget c num '14 10'
	say 'screen_set s -heartbeat on'
	expect '■⏸▶◀⏩⏪⏭⏮●▶◀⋯7: ♥' shown
	expect '■⏸▶◀⏩⏪⏭⏮●▶◀⋯7: ♡' shown
}

# As Kodi places them; then as the client lcdproc does while its colon is out
test_big_numerals_close_up() {
	scene lc75818
	serve
	connect
	for place in '1 1' '4 2' '7 10' '8 3' '11 4'; do
		widget "n${place% *}" num "$place"
	done
	expect 12:34 shown
	say 'widget_set s n7 7 11'
	expect '12 34' shown
}

test_the_menu_edits_a_value_with_the_kernels_cursor() {
	scene lc75818
	chgrp lc758xx /dev/lcd
	chmod g+w /dev/lcd
	serve KD1=Escape KD2=Enter
	connect
	say 'client_set -name c' 'menu_add_item "" n alpha N -value AB' 'menu_goto n'
	expect_part AB
	expect 1 sh -c "grep -c '^text=.*{0f}B' $PANEL/state"
	expect 1f1f1f1f1f1f1f panel cgram15
	expect 1 sh -c "grep -c '^text=.*AB' $PANEL/state"
	expect '' cat "$LCD/message"

	say 'screen_set s -cursor under -cursor_x 2 -cursor_y 1'
	widget t string '1 1 xyz'
	tap 1 1 1
	expect 'x{0f}z' panel text
	expect xyz shown
	say 'screen_set s -cursor off'
	expect xyz cat "$LCD/message"
	kill -STOP "$server"
	printf '\fok' >/dev/lcd
	expect ok panel text
}

test_without_dev_lcd_a_blinking_character_stands_for_the_cursor() {
	scene lc75818
	serve
	connect
	widget t string '1 1 xyz'
	say 'screen_set s -cursor on -cursor_x 2 -cursor_y 1'
	expect x█z cat "$LCD/message"
	expect xyz cat "$LCD/message"
}

test_lines_take_turns_and_a_blank_one_is_left_out() {
	scene lc75818
	serve Lines=3
	connect
	widget a string '1 1 one'
	widget b string '1 3 three'
	expect three panel text
	control clear
	expect one panel text
	expect three panel text
	expect '' grep -x 'text=' "$PANEL/history"
	expect 1 grep -c 'hgt 3' /tmp/replies
}

test_a_pwm_backlight_follows_the_client_and_is_left_as_it_was() {
	scene radio
	serve
	connect
	expect 48 panel pwm1
	say 'backlight off'
	expect 0 cat /sys/class/backlight/light/brightness
	say 'backlight on'
	expect 3 cat /sys/class/backlight/light/brightness
	kill "$server"
	wait "$server"
	serve Brightness=1000 OffBrightness=1
	expect 4 cat /sys/class/backlight/light/brightness
	connect
	say 'backlight off'
	expect 16 panel pwm1
	kill "$server"
	expect 48 panel pwm1
}

test_the_panels_own_backlight_follows_the_client() {
	scene lit
	serve
	connect
	expect 1000 panel ports
	say 'backlight off'
	expect 0000 panel ports
}

test_contrast_is_set_from_the_section_and_from_the_menu() {
	scene lc75818
	serve Contrast=500 KD1=Escape KD2=Enter KD3=Up KD4=Down
	expect 6 cat "$LCD/contrast"
	# Options, past Heartbeat, Backlight and TitleSpeed to our entry, Contrast
	tap 1 2 4 4 4 2 2
	expect_part ██
	tap 4 4 4 4
	expect 4 cat "$LCD/contrast"
	expect 6 panel contrast
}

test_keys_have_the_usual_names_their_numbers_or_those_of_the_section() {
	scene radio
	serve KD7=Band
	connect
	say 'client_add_key -shared Enter Band Right VolumeUp KD10' noop
	expect 1 grep -c '^noop complete' /tmp/replies
	expect 0 grep -c '^huh' /tmp/replies
	tap 6 7 8 9 10
	expect 'Enter Band Right VolumeUp KD10' keys
	control press 9
	expect 1 sh -c "tr -d '\n' </tmp/replies | grep -c '\(key VolumeUp\)\{5\}'"
}

test_segment_glass_shows_a_clock_latin_letters_and_bars() {
	LCD=${LCD}2 PANEL=${PANEL}2
	scene digits
	serve
	connect
	expect 1 grep -c 'wid 4 hgt 1' /tmp/replies
	say 'screen_set s -heartbeat on'
	widget t string '1 1 11:17pm'
	expect 2,3,12,13,18,22,23,31,32,33 panel lit_list
	say 'widget_set s t 1 1 Щука'
	expect Shch shown
	sleep 1
	expect Shch cat "$LCD/visible_text"
	say 'widget_del s t'
	widget h hbar '1 1 8'
	widget v vbar '3 1 2'
	widget i icon '4 1 ARROW_RIGHT'
	expect '=-_>' shown
}

test_a_segment_chips_dots_get_bars_to_the_dot() {
	scene dots
	serve
	connect
	widget h hbar '1 1 2'
	expect "$(seq -s, 14)" panel lit_list
}

test_an_lcdd_with_one_more_entry_point_gives_its_settings_and_an_unknown_one_is_refused() {
	scene lc75812
	expect '13 x 3' other-lcdd 30
	expect '13 x 3' other-lcdd 31
	expect "lc758xx: this LCDd's interface is unknown; use 0.5.9" other-lcdd 32
}

test_a_panel_and_a_field_can_be_named() {
	LCD=${LCD}2/fields/preset PANEL=${PANEL}2
	scene digits
	serve Panel=lcd2 Field=preset
	connect
	widget t string '1 1 71'
	expect 41,42,43 panel lit_list
}

test_it_outlives_the_panel_and_takes_it_up_again() {
	scene lit
	serve Contrast=0 KD1=Band
	connect
	widget t string '1 1 Still'
	say 'client_add_key Band' 'backlight off'
	expect Still panel text
	echo lcd >"${LCD%/*}/unbind"
	expect 1 grep -c 'lcd has gone: No such device' /tmp/log
	echo lcd >"${LCD%/*}/bind"
	expect 1 grep -c 'may not write to lcd yet' /tmp/log

	# As udev does
	for device in "$LCD" /sys/class/backlight/lcd; do
		DEVPATH=${device#/sys} lc758xx-permit
	done
	chgrp lc758xx /dev/input/event*
	chmod g+r /dev/input/event*
	expect Still panel text
	expect 10 panel contrast
	expect 0000 panel ports
	sleep 1.5
	tap 1
	expect Band keys
	expect 1 grep -c 'has gone' /tmp/log
}

test_it_waits_for_a_panel_that_comes_late() {
	(sleep 2 && scene lc75818) &
	serve
	connect
	widget t string '1 1 Late'
	expect Late panel text
}

# refused MESSAGE SETTING...
refused() {
	local message="$1"
	shift
	configure "$@"
	! timeout 20 LCDd -f -s 0 -c /tmp/LCDd.conf >/tmp/log 2>&1 || fail "accepted: $*"
	expect 1 grep -c -F "$message" /tmp/log
}

test_a_bad_setting_or_no_panel_is_named_and_changes_nothing() {
	refused 'cannot write /sys/bus/platform/drivers/lc758xx/*/message: No such file'
	scene lc75818
	refused "Contrast must be a number from 0 to 1000, not '50%'" Contrast=50%
	refused 'Lines must be a number from 1 to 4' Lines=0
	refused 'KD35 must be a name' 'KD35="two words"'
	refused 'Panel must be a name' Panel=../lcd
	refused 'lcd/fields/clock/message: No such file' Panel=lcd Field=clock Contrast=0
	expect '500 11' sh -c "cat $LCD/scroll_step_ms $LCD/contrast | xargs"
}

test_the_lcdproc_client_shows_its_clock_and_both_lines_of_its_memory_screen() {
	scene lc75818
	date -s 12:34:00 >/dev/null
	serve Lines=2
	: >/tmp/client.conf
	lcdproc -f -s 127.0.0.1 -c /tmp/client.conf N M &
	end_with_test $!
	expect '     12:34' shown
	expect_part '[0-9]M .*%'
	expect_part '^S '
}

ip link set lo up
printf '%s\n' root:x:0:0::/:/bin/sh nobody:x:65534:65534::/:/bin/false >/etc/passwd
echo lc758xx:x:900: >/etc/group
run_cases "$pattern" "/$label" sh -c 'echo unload >/sys/kernel/debug/vpanel/scene'
