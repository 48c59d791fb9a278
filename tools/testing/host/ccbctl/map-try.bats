# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154,SC2030,SC2031
#
# Trying a map on the glass before the reboot, and mending one that runs.

. "$BATS_TEST_DIRNAME/map.sh"

FOURTEEN=(a b c d e f g1 g2 h i j k l m)
SIXTEEN=(a1 a2 b c d1 d2 e f g1 g2 h i j k l m)

# watch_letters STROKE...: names digit 1 so at a terminal. Leaves the letters of the check in
# $letters, and in the file "frames" a number for what the glass showed of each.
watch_letters() {
	local deadline=$((SECONDS + 50))
	mkfifo keys
	timeout 60 script -qec 'ccbctl map my.map' /dev/null <keys >screen 3>&- &
	exec 5>keys
	printf '%s\n' '' "${@/#/1}" "2$1" >&5
	while ((SECONDS < deadline)); do
		if grep -q 'its picture?' screen; then
			letters=$(sed -n 's/.* shows \(.*\), one letter.*/\1/p' screen)
			head -c 4 "$device/segments" | sed -n 's/^\(..\)\(..\)$/0x\2\1\n/p' >>frames
			(($(sort -u frames | grep -c .) < ${#letters})) || break
		fi
		sleep 0.3
	done
	echo quit >&5
	exec 5>&-
	wait $!
}

@test "two_swapped_diagonals_show_in_letters_before_any_guess_and_are_asked_again" {
	fake_panel lcd lc75853
	at_a_terminal 1{a,b,c,d,e,f,g1,g2,j,i,h,k,l,m} n n
	omits 'A guess'
	says 'A check before guessing: digit 1 shows' 'Then name its strokes again' \
		'D15 of 126> A check' 'them.'$'\r\n''D1 of 126>'
	same "$(facts)" 'D15 nothing'

	at_a_terminal "${FOURTEEN[@]/#/1}" y y n y
	same "$(grep -c 'A check' <<<"$out")" 1
	same "$(facts | grep -E '^D(24|39) ')" \
		$'D24 digit 2 top left diagonal\nD39 digit 3 top left diagonal'
}

# Then any two bits that change places change a letter.
letters_tell_every_bit_apart() {
	local bit frame marks=()
	fake_panel lcd lc75853
	watch_letters "$@"
	for ((bit = 0; bit < $#; bit++)); do
		while read -r frame; do
			marks[bit]+=$((frame >> bit & 1))
		done < <(sort -u frames)
	done
	same "$(printf '%s\n' "${marks[@]}" | grep 1 | sort -u | wc -l)" $#
}

@test "the_letters_on_the_glass_light_each_of_7_strokes_in_a_way_of_its_own" {
	letters_tell_every_bit_apart a c b d e f g
}

@test "the_letters_on_the_glass_light_each_of_14_strokes_in_a_way_of_its_own" {
	letters_tell_every_bit_apart "${FOURTEEN[@]}"
}

@test "the_letters_on_the_glass_light_each_of_16_strokes_in_a_way_of_its_own" {
	letters_tell_every_bit_apart "${SIXTEEN[@]}"
}

@test "a_rejected_digit_loses_its_joined_bits_too" {
	fake_panel lcd lc75853
	at_a_terminal 1{a..g} 1a n n
	same "$(facts)" 'D9 nothing'
}

@test "text_from_a_half_made_map_is_what_the_driver_will_draw" {
	local text wanted
	fake_panel lcd lc75853
	answers "${FOURTEEN[@]/#/1}" '1 dot' 2{a..g} 2b 3{b,c,g} 'align right' 'done' 'done'
	for text in K.4 'é7' 1; do
		exits 0 ccbctl check lc75853 my.dts --text "$text"
		wanted=$(picture)
		holds "$wanted" ' |  '
		answers "text $text" ''
		same "$(picture)" "$wanted"
	done
}

@test "text_names_its_field_and_leaves_the_question_where_it_was" {
	fake_panel lcd lc75853
	answers 'text HI' 'field clock 1b' 'field clock 1c' 'text field clok 1' 'text field 2 1' \
		'text field clock 1' '' 1a 'done' 'text -' '' 'done'
	says 'no digits or dots yet' 'no field clok yet' "'2' cannot name a field" '|     |  |' \
		'Wrote my.dts'
	same "$(facts | tail -n 1)" 'D3 digit 1 top'
}

@test "goto_finds_a_stroke_an_icon_or_a_dot_by_its_name" {
	fake_panel lcd lc75853
	map_of 'D40 8a + 8b' 'D41 icon FM' 'D42 field big column 2 row 3' 'D43 field clock 8b' \
		'D44 step 1 of level' 'D45 step 2 of level'
	answers 'goto 8b' 'goto icon FM' 'goto field big column 2 row 3' \
		'goto field clock digit 8 top right' 'goto step 2 of level' 'goto 8c' 'goto 8z'
	same "$(grep -o '^D[0-9]*' <<<"$out" | xargs)" 'D1 D40 D41 D42 D43 D45 D45 D45'
	says 'The map has no digit 8 bottom right' "'z' is no stroke"
}

@test "two_strokes_of_a_shipped_panel_are_mended_by_name" {
	shipped scott-mcx80
	running_from board.dtb
	answers 'goto 8h' 8j 'goto 117' 8h 'done' 'done'
	says 'D111 of 156 [digit 8 top left diagonal]>' "If they were swapped, say 'goto 117'"
	holds "$(<my.dts)" '<114 120 119 115 109 108 110 116 117 113 111 112 113 118>'
	exits 1 grep joined my.dts
}

@test "the_map_of_each_shipped_panel_gives_an_overlay_that_changes_nothing" {
	local source path chips
	for source in "$DTS"/panels/*.dts; do
		shipped "$(basename "$source" .dts)"
		chips=$(dtc -q board.dtb -O dts | grep -c 'compatible = "onnn,lc')
		for path in /lcd /ccb/lcd{,2}; do
			fdtget board.dtb "$path" compatible &>/dev/null || continue
			chips=$((chips - 1))
			rm -rf root my.map
			running_from board.dtb "$path"
			at_a_terminal 'done' 'done' n
			omits 'left out'
			sed -i "s|^node .*|node $path|" my.map
			ccbctl map --write my.map >/dev/null
			dtc -q -o my.dtbo my.dts
			fdtoverlay -i board.dtb -o after.dtb my.dtbo
			diff <(dtc -qs board.dtb -O dts | grep -v keymap) \
				<(dtc -qs after.dtb -O dts | grep -v keymap)
			same "$(grep -cE 'segments =|onnn,dots|led@' my.dts)" \
				"$(find "$node" -name segments -o -name onnn,dots -o -name 'led@*' | wc -l)"
		done
		same "$chips" 0
	done
}

@test "a_running_map_keeps_its_joined_bits_and_says_what_it_leaves_out" {
	map_of 'D9 1a' 'D2 1a' 'D3 1 colon + icon FM' 'D4 icon AM' 'gapless big' \
		'D5 field big column 6 row 7'
	apply
	running_from tree.dtb
	rm my.map "$node/leds/led@4/label"
	at_a_terminal
	says 'led@4 is left out of the map: it has no label'
	same "$(sed '1,/^$/d' my.map)" 'gapless big
D3 digit 1 colon + icon "FM"
D5 field big column 6 row 7
D9 digit 1 top
D2 digit 1 top'
}

@test "piped_answers_start_at_d1_on_a_panel_that_has_a_map" {
	shipped scott-mcx80
	running_from board.dtb
	answers 2a 'icon FM' 1f 'goto 2a' 'done' 'done'
	same "$(facts)" $'D1 digit 2 top\nD2 icon "FM"\nD3 digit 1 top left'
	omits '/dev/lcd, for'
}

@test "a_finished_map_asks_about_dev_lcd_if_it_could_have_one_and_has_none" {
	fake_panel lcd lc75853
	at_a_terminal 'field clock 1a' 'done' 'done'
	omits '/dev/lcd, for'
	at_a_terminal 1a 'done' 'done' n
	says '/dev/lcd, for' 'Wrote my.dts'
	exits 1 grep charlcd my.dts
	at_a_terminal 'done' 'done' what ''
	holds "$(<my.dts)" 'onnn,charlcd;'
	at_a_terminal 'done' 'done'
	omits '/dev/lcd, for'
}

@test "a_label_on_a_key_gets_the_code_that_the_shipped_panels_give_it" {
	local code label seen=
	# Linux has keys called Q and ENTER.
	while read -r code label; do
		map_of "KD1 $label"
		same "$(ccbctl map --write my.map -o - | grep -o 'KEY_[A-Z_]*')" "$code"
		seen+=" $label"
	done < <(sed -nE 's|.*(KEY_\w+)\)>.\s*/\* ([A-Z]{2,4}) \*/|\1 \2|p' "$DTS"/panels/*.dts | sort -u)
	for label in FM SRC DISP ATT TI; do
		holds "$seen" "$label"
	done
}
