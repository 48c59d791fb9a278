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

@test "input_that_is_not_text_is_named_and_not_shown" {
	text_panel
	printf 'ab\0cd\n' >lines
	exits 4 ccbctl text - <lines
	says 'standard input:1: binary data'
	same "$(cat "$device/message")" old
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
