# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154
#
# Dots and joined strokes in a map.

. "$BATS_TEST_DIRNAME/map.sh"

@test "dots_and_joined_strokes_reach_a_valid_overlay" {
	map_of 'D1 column 1 row 1' 'D2 Dot column 2, row 7' 'D3 field big column 6 row 3' 'gapless big' \
		'D4 field clock 1b' 'D5 field clock 1b' 'D7 field clock 1 colon' \
		'D6 field clock 1 colon' charlcd capitals
	exits 0 ccbctl map --write my.map
	says 'the main dots lack 33 of the 35 dots' "line 13: 'capitals' is left out"
	apply
	"$RIG/schema/validate-overlay" "$PANEL_DTBO" my.dts
	same "$(fdtget tree.dtb /lcd/digits onnn,dots | tr -d ' ')" "1$(zeros 12)2$(zeros 21)"
	same "$(fdtget tree.dtb /lcd/fields/big onnn,dots | tr -d ' ')" "$(zeros 37)3$(zeros 4)"
	same "$(fdtget tree.dtb /lcd/fields/big onnn,dot-width)" 6
	same "$(fdtget tree.dtb /lcd/fields/clock/digit@0 onnn,joined)" '4 5 7 6'
	fdtget tree.dtb /lcd onnn,charlcd
}

@test "a_bad_dot_or_too_many_joined_bits_are_refused_with_the_line" {
	local many=() d
	bad_map 'my.map:4: columns count from 1 to 320, and rows from 1 to 7' 'D1 column 1 row 8'
	bad_map 'my.map:4: columns count from 1 to 320' 'D1 column 321 row 1'
	bad_map "my.map:4: for a dot, say only 'column 3 row 2'" 'D1 column 1'
	bad_map "my.map:4: for a dot, say only 'column 3 row 2'" 'D1 1a + column 1 row 1'
	bad_map 'my.map:5: column 1 row 1 is already D1' 'D1 column 1 row 1' 'D2 column 1 row 1'
	bad_map 'my.map:5: column 1 row 1: these are digits' 'D1 1a' 'D2 column 1 row 1'
	bad_map 'my.map:5: digit 1: these are dots' 'D1 column 1 row 1' 'D2 1a'
	for d in {1..18}; do
		many+=("D$d 1a")
	done
	bad_map 'my.map:21: digit 1 has more than 16 joined bits' "${many[@]}"
	printf '%s\n' 'ccbctl-map 1' 'chip lc75818' 'node /lcd' 'D1 column 1 row 1' >my.map
	exits 4 ccbctl map --write my.map
	says 'my.map:4: the LC75818 draws its own characters'
}

@test "the_wizard_joins_a_second_bit_of_a_stroke_and_says_so" {
	fake_panel lcd lc75853
	answers 1b 1b 'done' 'done'
	says 'So is D1: the two will light together'
	holds "$(<my.dts)" 'onnn,joined = <1 2>;'
}

@test "back_undoes_a_guess_of_dots" {
	fake_panel lcd lc75853
	at_a_terminal 'column 1 row '{1..7} 'column 2 row 1' y y back 'icon FM'
	says 'columns 2 to 2?' 'columns 3 to 5?' 'columns 6 to 10?'
	same "$(facts | tail -n 2)" $'D14 column 2 row 7\nD15 icon "FM"'
}

@test "characters_whose_columns_differ_are_guessed_whole" {
	local dots=() n
	fake_panel lcd lc75853
	for n in {0..34}; do
		dots+=("D$((n + 1)) column $((n % 5 + 1)) row $((n % 5 % 2 ? n / 5 + 1 : 7 - n / 5))")
	done
	map_of "${dots[@]}"
	at_a_terminal 'column 6 row 7' y y
	says 'columns 6 to 10?' 'columns 11 to 15?'
	same "$(facts | tail -n 1)" 'D105 column 15 row 1'
}
