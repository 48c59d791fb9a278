# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154,SC2030,SC2031
#
# Fields, bars, 16 segments and layouts in a map, and the wizard's guesses.

. "$BATS_TEST_DIRNAME/map.sh"

@test "a_version_1_file_gives_the_overlay_that_it_always_gave" {
	ccbctl map --write "$HERE/version-1.map" -o - >my.dts
	same "$(sha256sum <my.dts)" '87363e4efbf23059ac9b1ed08dcb26b27d339262129a4b1bf2ecb55deb3371b2  -'
}

@test "fields_options_bars_and_16_segments_reach_a_valid_overlay" {
	map_of 'D1 1a1' 'D2 1 top right half' 'D3 1d' 'D4 1m' \
		'D5 field Clock-2 2a + 1b' 'D6 1 dot + field preset digit 1 middle' \
		'D9 step 1 of level' 'D7 step 3 of "level"' 'D8 1b + step 2 of level' \
		'align mark' 'align = clock-2 right' 'capitals preset' charlcd
	apply
	"$RIG/schema/validate-overlay" "$PANEL_DTBO" my.dts
	same "$(fdtget tree.dtb /lcd/digits/digit@0 segments)" '1 2 8 0 3 3 0 0 0 0 0 0 0 0 0 4'
	same "$(fdtget tree.dtb /lcd/fields/clock-2/digit@0 segments)" '0 5 0 0 0 0 0'
	same "$(fdtget tree.dtb /lcd/fields/clock-2/digit@1 segments)" '5 0 0 0 0 0 0'
	same "$(fdtget tree.dtb /lcd/fields/preset/digit@0 segments)" '0 0 0 0 0 0 6'
	same "$(fdtget tree.dtb /lcd/digits onnn,align /lcd/fields/clock-2 onnn,align)" $'mark\nright'
	fdtget tree.dtb /lcd onnn,charlcd /lcd/fields/preset onnn,capitals
	exits 1 fdtget tree.dtb /lcd/digits onnn,capitals
	same "$(fdtget tree.dtb /lcd/leds/led@9 reg /lcd/leds/led@9 label)" $'9 8 7\nlevel'
	same "$(fdtget -l tree.dtb /lcd/leds)" led@9
}

@test "a_bad_field_bar_option_or_layout_is_refused_with_its_line" {
	local many=() name
	bad_map "my.map:4: 'a/b' cannot name a field" 'D1 field a/b 1a'
	bad_map "my.map:4: '2a' cannot name a field" 'D1 field 2a'
	bad_map 'cannot name a field' "D1 field a$(printf %031d 0) 1a"
	bad_map 'my.map:4: which digit of field clock?' 'D1 1a + field clock'
	bad_map 'my.map:5: field x digit 1 top left half is already D1' 'D1 field x 1a' \
		'D2 field x 1b + 1a1'
	for name in {1..9}; do
		many+=("D$name field f$name 1a")
	done
	bad_map 'my.map:12: field f9: a glass has at most 8 fields' "${many[@]}"
	bad_map 'my.map:4: say '\''step 3 of level'\''; steps count from 1 to 64' 'D1 step 65 of level'
	bad_map "my.map:5: step 1 of 'level' is already D1" 'D1 step 1 of level' 'D2 step 1 of level'
	bad_map "my.map:5: icon 'level' is already D1" 'D1 icon level' 'D2 step 1 of level'
	bad_map "my.map:4: say 'align right'" 'align centre'
	bad_map "my.map:4: say 'align right'" 'align'
	bad_map 'my.map:5: align is already on line 4' 'align left' 'align right'
	bad_map "my.map:4: say only 'charlcd'" 'charlcd clock'
	bad_map "my.map:4: the LC75853's address is fixed" 'address 41h'
	bad_map 'my.map:4: transfer 2, "XX"' 'transfers D1-8; XX'
	bad_map 'my.map:5: D9: the LC75853 ends at D8' 'transfers D1-8' 'D9 nothing'
	printf '%s\n' 'ccbctl-map 1' 'chip ccb-segments' 'node /lcd' 'transfers D1-8' >my.map
	exits 4 ccbctl map --write my.map
	says "my.map:2: CCB-SEGMENTS needs the lines 'address' and 'transfers'"
	printf '%s\n' 'ccbctl-map 1' 'chip lc75818' 'node /lcd' 'capitals' >my.map
	exits 4 ccbctl map --write my.map
	says 'my.map:4: the LC75818 draws its own characters'
}

@test "a_gap_in_a_bar_and_an_option_without_digits_are_pointed_out" {
	map_of 'D1 step 1 of level' 'D2 step 3 of level' 'align clok right' charlcd
	exits 0 ccbctl map --write my.map
	says "bar 'level' has only 2 of its 3 steps" "line 6: 'align' is left out" \
		"line 7: 'charlcd' is left out"
	exits 1 grep -E 'clok|charlcd' my.dts
}

@test "the_wizard_takes_fields_bars_and_options" {
	fake_panel lcd lc75853
	answers 'field clock 2 colon' 'align clock left' 'Align clock mark' 'align up' \
		'step 2 of level' 1a show 'done' capitals 'done'
	says 'Field clock, align mark:' 'Bar level: #' "say 'align right'"
	same "$(sed '1,/^$/d' my.map)" 'D1 field clock digit 2 colon
align clock mark
D2 step 2 of "level"
D3 digit 1 top
capitals'
}

@test "the_wizard_carries_a_described_chips_layout_into_the_overlay_of_a_bus_child" {
	mkdir -p root/sys/firmware/devicetree/base/spi@0/ccb@0
	fake_panel lcd ccb-segments
	mv "$node" "${node%/*}/spi@0/ccb@0"
	node=${node%/*}/spi@0/ccb@0/lcd
	ln -sfn "$node" "$device/of_node"
	cells 0x45 >"$node/onnn,address"
	string_list 'D1-12 SC 0 00' $'D13-26\t01' >"$node/onnn,transfers"
	answers 'goto 26' 'icon FM' 'done'
	says 'a chip at 45h' 'D1 of 26>'
	dtc -@ -q -o my.dtbo my.dts
	same "$(fdtget my.dtbo /fragment@0 target-path)" /spi@0/ccb@0/lcd
	same "$(fdtget my.dtbo /fragment@0/__overlay__ onnn,address)" 69
	same "$(grep -A 2 onnn,transfers my.dts | tr -d '\t')" 'onnn,transfers =
"D1-12 SC 0 00",
"D13-26 01";'
	holds "$(<my.dts)" led@1a
}

@test "a_map_follows_a_layout_that_was_corrected_since" {
	fake_panel lcd lc75806
	answers 1a
	string_list 'D1-14 SC 0' >"$node/onnn,transfers"
	answers 'done' 'done'
	says 'my.map now has the layout of lcd' 'D2 of 14>'
	holds "$(<my.dts)" '"D1-14 SC 0";'
	answers 'done' 'done'
	omits 'now has the layout'

	answers 'goto 14' 1b
	string_list 'D1-7 SC' >"$node/onnn,transfers"
	cp my.map before
	exits 4 ccbctl map my.map
	says 'my.map does not fit the layout of lcd: D14'
	cmp my.map before
}

@test "a_guess_is_taken_moved_refused_or_undone_with_one_answer" {
	fake_panel lcd lc75853
	at_a_terminal 1{a..g} '1 dot' n y y n n 'field clock 1' back 'icon FM'
	says 'Is that digit 2? [y, n, or its number]>' 'Took it as field clock digit 1'
	same "$(facts | sed -n '10p;16p;19,$p')" $'D10 digit 2 top\nD16 digit 2 middle\nD19 icon "FM"'

	rm my.map
	at_a_terminal 1{a..g} n n y what 1 n 'icon FM' 3a y
	says 'digit 1 already has D1' 'Is that digit 3? [y, n]>'
	same "$(facts | sed -n '10,11p;$p')" $'D10 icon "FM"\nD11 digit 3 top\nD17 digit 3 middle'
}

@test "answers_from_a_pipe_meet_no_guess" {
	fake_panel lcd lc75853
	answers 1{a..g} n n 2{a..g}
	omits guess
	same "$(facts | tail -n 1)" 'D16 digit 2 middle'
}
