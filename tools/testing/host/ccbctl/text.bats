# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
# fake_panel sets device.
# shellcheck disable=SC2154
#
# ccbctl text, on a folder that stands for a panel

. "$BATS_TEST_DIRNAME/lib.sh"

text_panel() {
	fake_panel lcd lc75818
	echo old >"$device/message"
}

@test "each_line_of_standard_input_shows_before_the_next_is_sent" {
	local encoding line
	text_panel
	for encoding in UTF-8 UTF-16LE UTF-16BE; do
		rm -f lines "$device/message"
		mkfifo lines "$device/message"
		ccbctl text - <lines &
		exec 7>lines
		[[ $encoding == UTF-8 ]] || printf '\xef\xbb\xbf' | iconv -f UTF-8 -t $encoding >&7
		for line in a '' 'Добрый вечер 🎵' '  b  '; do
			printf '%s\r\n' "$line" | iconv -f UTF-8 -t $encoding >&7
			same "$(timeout 60 cat "$device/message" && echo .)" "$line"$'\n.'
		done
		exec 7>&-
		wait $!
	done
}

@test "the_last_line_needs_no_newline_and_no_input_blanks_the_glass" {
	text_panel
	printf 'one\nBj\366rk' | ccbctl text -
	same "$(cat "$device/message")" $'Bj\366rk'
	printf 'Hi\n' | iconv -t UTF-16BE | ccbctl text -
	same "$(cat "$device/message")" Hi
	ccbctl text - </dev/null
	same "$(cat "$device/message")" ''
}

@test "an_overlong_line_is_cut_at_a_character_with_one_warning" {
	local pad
	text_panel
	pad=$(printf %01022d 0)
	printf '%0200000d\n%s\n' 1 "$pad€" >lines
	exits 0 ccbctl text - <lines
	same "$out" 'ccbctl: line 1 is longer than 1024 bytes; it and any others are cut'
	same "$(cat "$device/message")" "$pad"
	exits 0 ccbctl text - <<<"${pad}é"
	same "$out$(cat "$device/message")" "${pad}é"
	exits 0 ccbctl text - <<<"$pad"$'\260\260\260\260'
	same "$(cat "$device/message")" "$pad"$'\260\260'
}

@test "a_line_with_a_nul_is_left_out_with_one_warning_and_the_next_shows" {
	text_panel
	printf 'ab\0cd\n' >lines
	exits 0 ccbctl text - <lines
	same "$(cat "$device/message")" old
	printf 'ab\0cd\nef\0\nnext\n' >lines
	exits 0 ccbctl text - <lines
	same "$out" 'ccbctl: line 1 has a NUL byte; it and any others are left out'
	same "$(cat "$device/message")" next
}

@test "a_bad_time_for_a_notice_is_named_and_changes_nothing" {
	local seconds
	text_panel
	echo loop >"$device/scroll_mode"
	for seconds in 0 -1 2s '' 86401 1e99; do
		exits 2 ccbctl text --rest --for="$seconds" Hi
		says "--for takes 0.001 to 86400 seconds, not '$seconds'"
	done
	same "$(cat "$device"/{message,scroll_mode} | xargs)" 'old loop'
}

@test "a_field_is_written_by_name_and_a_wrong_name_lists_them" {
	fake_panel lcd lc75853
	exits 3 ccbctl text -f clock 1
	says "no field 'clock'; its fields: none"
	mkdir -p "$device"/fields/{clock,preset}
	touch "$device"/fields/{clock,preset}/{message,scroll_step_ms}
	ccbctl text --field clock -s 70 - <<<12:34
	ccbctl text -f preset 3
	same "$(cat "$device"/fields/*/{message,scroll_step_ms} | xargs)" '12:34 3 70'
	exits 3 ccbctl text -f .. 1
	says "no field '..'; its fields: clock, preset"
	exits 3 ccbctl text 1
	says 'with --field: clock, preset'
}

# led NAME STEPS
led() {
	mkdir -p "$device/leds/$1"
	echo "$2" >"$device/leds/$1/max_brightness"
	echo 0 >"$device/leds/$1/brightness"
	echo '[timer]' >"$device/leds/$1/trigger"
}

@test "icons_and_bars_are_listed_and_set_by_their_shortest_name" {
	text_panel
	led lcd::stereo 1
	led lcd::ring 24
	led red:status 1
	led green:status 1
	ccbctl icon stereo on
	ccbctl icon lcd::ring 12
	ccbctl icon red:status 1
	same "$(ccbctl icon | xargs)" 'green:status off ring 12 of 24 stereo on red:status on'
	same "$(cat "$device/leds/lcd::ring/trigger")" none
	ccbctl icon ring on
	ccbctl icon stereo off
	same "$({ ccbctl icon ring && ccbctl icon stereo; } | xargs)" 'ring 24 of 24 stereo off'
}

@test "a_wrong_icon_or_value_is_named_and_changes_nothing" {
	text_panel
	exits 3 ccbctl icon
	says 'lcd has no icons yet'
	led lcd::ring 24
	exits 2 ccbctl icon ring 25
	says "lcd::ring takes on, off or a number from 0 to 24, not '25'"
	exits 3 ccbctl icon .. on
	says "lcd has no icon '..'"
	same "$(cat "$device"/leds/*/{brightness,trigger} | xargs)" '0 [timer]'
}
