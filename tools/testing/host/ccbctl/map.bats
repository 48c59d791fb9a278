# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154,SC2016
#
# The map file, the overlay made from it, and the wizard's dialogue.

. "$BATS_TEST_DIRNAME/map.sh"

@test "a_version_1_file_gives_a_valid_overlay_with_every_stroke_in_place" {
	cp "$HERE/version-1.map" my.map
	apply
	"$RIG/schema/validate-overlay" "$PANEL_DTBO" my.dts
	same "$(fdtget tree.dtb /lcd/digits/digit@0 segments)" '1 2 3 1 4 5 6'
	same "$(fdtget tree.dtb /lcd/digits/digit@0 onnn,colon)" 7
	same "$(fdtget tree.dtb /lcd/digits/digit@1 segments)" "$(echo {9..22})"
	same "$(fdtget tree.dtb /lcd/digits/digit@1 onnn,dot)" 23
	same "$(fdtget tree.dtb /lcd/digits/digit@2 segments)" '0 24 24 0 0 0 0'
	same "$(fdtget tree.dtb /lcd/leds/led@1a label /lcd/leds/led@17 label)" $'FM #1\nMHz'
	same "$(fdtget -t x tree.dtb /lcd linux,keymap)" '201 4040192 50002d9'
	fdtget tree.dtb /lcd ce-gpios
}

@test "a_map_for_a_chip_that_is_known_only_in_part_is_refused_in_one_line" {
	printf '%s\n' 'ccbctl-map 1' 'chip LC75813' >my.map
	exits 4 ccbctl map --write my.map
	says "my.map:2: unknown chip 'LC75813'"
	same "$(wc -l <<<"$out")" 1
}

@test "a_key_may_be_named_as_a_faceplate_prints_it" {
	map_of 'KD1 Play/Pause' 'KD2 vol -' 'KD3 VOL+' 'KD4 next track' 'KD5 prev'
	same "$(ccbctl map --write my.map -o - | grep -o 'KEY_[A-Z]*' | xargs)" \
		'KEY_PLAYPAUSE KEY_VOLUMEDOWN KEY_VOLUMEUP KEY_NEXTSONG KEY_PREVIOUS'
}

@test "the_overlay_compiles_with_plain_dtc_and_no_warning" {
	ccbctl map --write "$HERE/version-1.map" -o - >my.dts
	same "$(dtc -@ -o my.dtbo my.dts 2>&1)" ''
}

@test "the_advised_command_installs_the_overlay_on_a_pi_and_a_beaglebone" {
	local board
	cp "$HERE/version-1.map" "my radio's.map"
	exits 0 ccbctl map --write "my radio's.map"
	says "sudo lc758xx-setup add 'my radio'\\''s.dts'"
	mkdir -p pi/boot/firmware/overlays bone/{boot,lib/firmware}
	touch pi/boot/firmware/config.txt
	echo enable_uboot_overlays=1 >bone/boot/uEnv.txt
	CCBCTL=$(command -v ccbctl)
	export CCBCTL
	for board in pi bone; do
		"$TOP/tools/install/lc758xx-setup" --root $board enable lc75853
		"$TOP/tools/install/lc758xx-setup" --root $board add "my radio's.dts"
	done
	same "$(tail -n 2 pi/boot/firmware/config.txt)" $'dtoverlay=lc758xx-addon\ndtoverlay='
	holds "$(tail -n 1 bone/boot/uEnv.txt)" lc758xx-addon
	"$RIG/schema/validate-overlay" bone/lib/firmware/lc758xx-{lc75853,addon}.dtbo
	same "$(fdtget pi/boot/firmware/overlays/lc758xx-addon.dtbo /fragment@0 target-path)" /lcd
}

@test "odd_characters_in_names_stay_text" {
	local name='a"; }; /include/ "x\n $(id) `id` %s ??/ */ Ü' escaped
	escaped=${name//\\/\\\\}
	map_of "D1 icon \"${escaped//\"/\\\"}\"" 'KD1 KEY_RED "*/ >; status = <1 /*/ ??/"'
	apply
	same "$(fdtget -t s tree.dtb /lcd/leds/led@1 label)" "$name"
	same "$(fdtget -t x tree.dtb /lcd linux,keymap)" 18e
	exits 1 fdtget tree.dtb /lcd status
}

@test "a_map_may_be_typed_loosely_and_saved_by_any_editor" {
	local file
	map_of 'D1 digit 2 top + digit 2 bottom left' 'D2 digit 1 middle' 'D3 icon "Grüße"' \
		'KD3 KEY_NEXTSONG'
	ccbctl map -w my.map -o - >wanted.dts
	printf '%s\n' ' CCBCTL-MAP 1 # mine' 'node = /lcd' $'d1:\tDigit 2, upper stroke and lower-left' \
		'D2 1g' 'D3  icon Grüße  # so' 'kd3 next song' 'Chip LC75853N' >loose.map
	{ printf '\xef\xbb\xbf' && sed 's/$/\r/' loose.map; } >windows.map
	iconv -f UTF-8 -t UTF-16 loose.map >utf16.map
	head -c -1 loose.map >unended.map
	for file in loose windows utf16 unended; do
		ccbctl map -w $file.map -o - | cmp - wanted.dts
	done
}

@test "a_bad_map_is_refused_with_its_line_and_writes_nothing" {
	bad_map "my.map:4: 'sideways' is no stroke" 'D1 digit 1 sideways'
	bad_map 'my.map:4: digit 0: digits count from 1 to 64' 'D1 digit 0 top'
	bad_map "my.map:4: '-' is no stroke" 'D1 digit -1 top'
	bad_map 'my.map:4: which stroke of digit 3?' 'D1 digit 3'
	bad_map 'my.map:5: D1 is already on line 4' 'D1 nothing' 'D1 1a'
	bad_map 'my.map:5: digit 1 top is already D1' 'D1 1a' 'D2 1a + 1b'
	bad_map "my.map:5: icon 'FM' is already D1" 'D1 icon FM' 'D2 icon FM'
	bad_map 'my.map:4: D127: the LC75853 ends at D126' 'D127 nothing'
	bad_map 'my.map:4: KD31: the LC75853 has 30 keys' 'KD31 KEY_PLAY'
	bad_map "no key called 'KEY_PLAYY'; it has KEY_PLAYPAUSE" 'KD1 KEY_PLAYY'
	bad_map "my.map:4: the LC75853 has no duty '4'" 'duty 4'
	bad_map "my.map:4: the name 'Gr\\xFCn' is not printable UTF-8" $'D1 icon Gr\xfcn'
	bad_map 'longer than 63 bytes' "D1 icon $(printf %064d 0)"
	bad_map "cannot be '..'" 'D1 icon ..'
	bad_map "my.map:4: 'colour' is not chip" 'colour red'
	printf '%s\n' 'ccbctl-map 1' 'chip lc75818' 'node /a"b' >my.map
	exits 4 ccbctl map --write my.map
	says "my.map:3: '/a\"b' is not a device-tree path"
	printf '%s\n' 'ccbctl-map 1' 'chip lc75818' 'node /lcd' 'D1 1a' >my.map
	exits 4 ccbctl map --write my.map
	says 'my.map:4: the LC75818 draws its own characters'
}

@test "a_newer_or_foreign_file_is_refused_and_left_alone" {
	fake_panel lcd lc75853
	printf 'ccbctl-map 2\nsomething new\n' | tee my.map >copy
	exits 4 ccbctl map my.map
	says 'my.map:1: format version 2 is from a newer ccbctl; this one reads up to 1'
	cmp my.map copy
	echo 'Shopping list' >my.map
	exits 4 ccbctl map my.map
	says 'not a map file'
}

@test "a_file_that_ccbctl_did_not_write_is_not_overwritten" {
	map_of 'D1 1a'
	echo mine >my.dts
	exits 2 ccbctl map --write my.map
	same "$(<my.dts)" mine
	exits 2 ccbctl map --write my.map -o my.map
	rm my.dts
	exits 0 ccbctl map --write my.map
	exits 0 ccbctl map --write my.map
	says 'sudo lc758xx-setup add my.dts'
}

@test "gaps_and_hazardous_keys_are_pointed_out" {
	map_of 'D1 2a' 'KD1 power' 'KD2 1' 'KD3 volume up' 'KD4 KEY_NUMERIC_1' 'D2 icon °C'
	exits 0 ccbctl map --write my.map
	says 'digit 1 has no strokes' 'digit 2 lacks: top right, bottom right, bottom, ' \
		'KD1 is KEY_POWER, which powers the machine off' 'KD2 is KEY_1, which types' \
		'KD3 is KEY_VOLUMEUP, which types' "icon '°C' is not ASCII"
	omits KD4
}

@test "the_wizard_saves_answers_goes_back_and_resumes" {
	fake_panel lcd lc75853
	answers 'digit 2, top stroke' 'icon FM #1' back 'icon AM' n skip 2b quit
	says 'D2 of 126 [icon "FM #1"]>' 'To go on: ccbctl map my.map'
	same "$(facts)" $'D1 digit 2 top\nD2 icon "AM"\nD3 nothing\nD5 digit 2 top right'
	[[ ! -e my.dts ]] || fail "wrote an overlay on quit"
	answers 2c 'nothing to 120' 'done'
	says 'D4 of 126>' 'D6 of 126>' 'Wrote my.dts'
	omits 'D121 of'
	holds "$(<my.dts)" 'segments = <1 5 4 0 0 0 0>'
}

@test "a_refused_answer_changes_nothing_and_is_asked_again" {
	fake_panel lcd lc75853
	answers 1a '1a + 1c' wibble '' 'goto 122' 'goto 999' $'icon \e[2J' 1b
	says 'digit 1 top is already D1' "'wibble' is no stroke" 'D122 is on a pin that is a key line' \
		"'999' is not from D1 to D126" 'not printable'
	same "$(facts)" $'D1 digit 1 top\nD2 digit 1 top right'
}

@test "the_wizard_keeps_comments_links_and_modes" {
	fake_panel lcd lc75853
	map_of '# left side' 'D1 1a # dim'
	mv my.map real.map
	chmod 640 real.map
	ln -s real.map my.map
	answers back 1d
	same "$(tail -n 2 real.map)" $'# left side\nD1 digit 1 bottom  # dim'
	same "$(stat -c %a real.map)" 640
}

@test "the_wizard_follows_the_running_panels_properties" {
	fake_panel front lc75853
	cells 1 2 >"$node/onnn,ports"
	cells 3 4 5 6 >"$node/onnn,scan-lines"
	cells $((4 << 24 | 4 << 16 | 0x192)) >"$node/linux,keymap"
	answers 'goto 126' 1a
	says 'D7 of 126>'
	same "$(grep -v '^#' my.map)" 'ccbctl-map 1
chip LC75853
duty 3
node /front

KD25 KEY_CHANNELUP
D126 digit 1 top'
}

@test "a_map_for_other_wiring_is_refused" {
	fake_panel lcd lc75853
	map_of 'D121 1a'
	exits 4 ccbctl map my.map
	says 'my.map:4: on lcd, D121 is a key line or a port'
	sed -i s/lc75853/lc75854/ my.map
	exits 4 ccbctl map my.map
	says 'is for an LC75854 at 1/4 duty; lcd is an LC75853 at 1/3'
}

@test "an_overlay_from_the_wizard_boots_and_shows_the_right_text" {
	echo 'runner the_wizard_maps_a_blank_glass && cat /tmp/radio.dts' >first
	"$RIG/guest" --tests --timeout 300 6.12-arm64 first | tee log | sed -n '/^\/\*$/,$p' >radio.dts
	dtc -@ -o radio.dtbo radio.dts
	sed 's|/scenes/lc75853||' radio.dts >stock.dts
	"$RIG/schema/validate-overlay" "$PANEL_DTBO" stock.dts

	cat >second <<-'END'
		panel=/sys/kernel/debug/vpanel
		echo load lc75853 >$panel/scene
		for text in 12:7T 4.8; do
			ccbctl text $text
			sleep 1
			grep lit_list $panel/panel/state
		done
		ccbctl text ''
		echo 1 >'/sys/class/leds/FM "1"/brightness'
		(sleep 1; echo press 25 >$panel/panel/control; sleep 1; echo release 25 >$panel/panel/control) &
		ccbctl keys -n 1
		grep lit_list $panel/panel/state
		echo unload >$panel/scene
		cat $panel/violations
	END
	exits 0 "$RIG/guest" --tests --timeout 300 --overlay radio.dtbo 6.12-arm64 second
	# The wiring is in guest/ccbctl/test-ccbctl-map.c.
	same "$(grep -v '^Press' <<<"$out" | tail -n 5)" 'lit_list=2,9,11,20,31,40,41,43,44,50,60,68,71,90
lit_list=2,3,7,9,11,20,31,40,41,42,45,77
press    KD25 (KS5, KI5)  KEY_CHANNELUP
release  KD25 (KS5, KI5)  KEY_CHANNELUP
lit_list=100'
}
