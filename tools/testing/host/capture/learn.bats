# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154
#
# What learn makes of a capture. test-learnt.sh runs its results.

. "$BATS_TEST_DIRNAME/../ccbctl/lib.sh"

A=101100101101100011010110011010111001 B=011011010010111000101011100101100111
BLANK=$(zeros 36)

# learns STEP...: leaves the transfers in $layout, and the source as one line in $out
learns() {
	capture bus.vcd "$@"
	exits 0 ccbctl learn "${OPTIONS[@]}" bus.vcd
	layout=$(sed -n '/onnn,transfers/,$s/.*"\(.*\)".*/\1/p' <<<"$out" | paste -sd';')
	out=$(sed -e 's/^ \* *//' -e '/^$/d' <<<"$out" | paste -sd' ')
}

# frame DISPLAY-BITS CONTROL-BITS DD...: 56 bits each, to 50h; the first has the control bits
frame() {
	local bits=$1 tail=$2 dd
	for dd in "${@:3}"; do
		echo "bits 50 $bits$(zeros $((20 - ${#tail} - ${#dd})))$tail$dd"
		tail=
	done
}

@test "control_bits_are_those_that_go_with_pictures" {
	learns "$(frame "$BLANK" 100111 00 01 10)" "$(frame $A 100110 00 01 10)" \
		"$(frame $A 100100 00 01 10)" "$(frame $B 100100 00 01 10)" "$(frame $B 100111 00 01 10)"
	same "$layout" 'D1-36 0*12 1001 SC BU 00;D37-72 0*18 01;D73-108 0*18 10'
	says 'onnn,address = <0x50>' 'No known chip fits' 'names SC BU are right' 'has keys. Record' \
		'further display bits: 37-44 of transfer 1, 37-48 of transfer 2'
	omits 'define CHIP_HAS_DO'
}

@test "a_unit_that_loads_more_pictures_blanked_than_lit_still_gives_a_lit_panel" {
	learns "$(frame $A 10 00 01)" "$(frame $B 10 00 01)" "$(frame $B 00 00 01)"
	same "$layout" 'D1-36 0*16 SC 0 00;D37-72 0*18 01'
}

@test "of_two_bits_that_could_mean_sleep_neither_is_named" {
	learns "$(frame $A 10 00 01)" "$(frame $B 00 00 01)" "$(frame $B 1000010 00 01)" "$(frame $B 11 00 01)"
	same "$layout" 'D1-36 0*16 SC 0 00;D37-72 0*18 01'
}

@test "the_length_of_dd_is_found" {
	learns "$(frame $A 0 0 1)" "$(frame $B 0 0 1)" "$(frame $B 1 0 1)"
	same "$layout" 'D1-36 0*18 SC 0;D37-72 0*19 1'
	learns "$(frame $A 0 000 001 010 011 100)" "$(frame $B 0 000 001 010 011 100)"
	same "${layout##*;}" 'D145-180 0*17 100'
	# The last transfer looks like a fifth, but is the first with a control bit set.
	learns "$(frame $A 0 00 01 10 11)" "$(frame $B 0 00 01 10 11)" "$(frame $B 1 00)"
	same "${layout##*;}" 'D109-144 0*18 11'
	OPTIONS=(--dd-bits 3)
	learns "$(frame $A 0 00 01 10 11)" "$(frame $B 0 00 01 10 11)" "$(frame $B 1 00)"
	same "${layout##*;}" 'D145-180 0*17 100'
}

@test "a_test_pattern_settles_the_display_bits" {
	local ones
	ones=$(zeros 46 | tr 0 1)
	learns "bits 50 ${ones}0000010000" "bits 50 ${ones}0000000001"
	same "$layout" 'D1-46 0*5 100 00;D47-92 0*8 01'
	omits 'further display bits'
}

@test "what_a_recording_leaves_open_is_said" {
	learns "$(frame $A 1000000 00 01 11)" "$(frame $B 1000000 00 01 11)" "$(frame $A 0100000 00 01 11)" \
		'write 41 01 02 03' "bits 51 $(zeros 40)" 'bits 50 101' "bits 50 $(zeros 16)"
	same "$layout" 'D1-36 0*11 1 0*6 00;D37-72 0*18 01;D73-108 0*18 11'
	says 'control bits do: 48-49 of transfer 1' 'DD skips a number' 'also wrote to 41h;' \
		'the unit reads 40 bits' '#define CHIP_HAS_DO 1' 'that of no other: 2' \
		'Which bits blank the glass'
}

@test "one_of_two_chips_is_chosen_and_channels_need_no_names" {
	OPTIONS=(--address 0x60)
	learns "$(frame $A 0 00 01)" "bits 60 $(zeros 40)" "bits 60 $B$(zeros 4)"
	same "$layout" 'D1-36 0*4'
	sed 's/ \([CD][ELIO]\) / x\1 /' bus.vcd >unnamed.vcd
	sigrok-cli -I vcd:downsample=500 -i unnamed.vcd -o bus.sr
	exits 0 ccbctl learn --pictures bus.sr
	same "$out" '0.000027 4d1b6bd6d9b4b1669d'
}

# unlearnt MESSAGE STEP...
unlearnt() {
	capture bus.vcd "${@:2}"
	exits 4 ccbctl learn bus.vcd
	says "$1"
	omits dts-v1
}

@test "a_recording_that_teaches_nothing_is_refused_with_the_cause" {
	local length steps=()
	unlearnt 'the glass stays blank; record while' "$(frame "$BLANK" 10 00 01)"
	unlearnt 'only key reads' 'read 32 1'
	unlearnt 'too little to tell the chip' 'write 42 80' 'write 42 3F 90'
	unlearnt 'never sent: DD=10' "bits 42 1$(zeros 53)"{00,01,00,01}
	unlearnt 'LC75812 and the LC75818 fit alike' 'write 42 80' 'write 42 41 00 A0' 'write 42 01 00 41'
	unlearnt 'but 82h, an LC753x electronic volume' 'write 82 01 02 03'{,}
	unlearnt 'as instructions are' 'write 47 01 10' 'write 47 4'{1..4}' 00 60' 'write 47 FF FF 20'
	unlearnt 'one is too few' "bits 46 $A$(zeros 20)"
	unlearnt 'mark the first of a frame' "$(frame $A 0 01 10)"
	unlearnt 'never count through a frame' "$(frame $A 0 00 01 00 10)"
	unlearnt 'no zeros stand between' "bits 50 $A"{1100,1101,1110}
	unlearnt 'one kind of transfer' "bits 50 "{"$A","$B"}0000
	unlearnt 'mostly one kind of transfer' "$(frame $A 0 00 01 && frame $B 0 00 && frame $A 0 00)"
	unlearnt 'C6h gets the same as 46h' "bits "{46,46,46,C6}" "{"$A","$B"}0000
	unlearnt 'part of a byte' "bits 50 ${A}1"
	unlearnt 'not CCB' "bits 46 $(zeros 520)"{,}
	unlearnt 'lengths like 37 bits' "bits 50 $A"{1,0000}
	unlearnt 'lengths like 264 bits' "bits 50 1$(zeros 263)"
	for length in {1..9}; do
		steps+=("bits 50 1$(zeros $((8 * length - 1)))")
	done
	unlearnt 'over 8 kinds of transfer' "${steps[@]}"
	unlearnt 'D numbers are 1 to 600' "bits 50 1$(zeros 253)"{00,01,10}
	exits 4 ccbctl learn --address 44 bus.vcd
	says 'no write to 44h'
}

@test "a_recording_of_a_usb_chip_is_refused_with_what_was_not_ccb" {
	recorded max3420e_poweron.sr
	exits 4 ccbctl learn "$file"
	says 'Bus: not CCB; 0 of 68087 CE pulses' '68084 came after fewer than 8 clocks'
	omits dts-v1
}

@test "a_sketch_for_the_lc75823_gives_its_layout_and_its_bias" {
	recorded lc75823-sketch.vcd
	exits 0 ccbctl learn "$file"
	says 'onnn,transfers = "D1-156 1 SC BU 0";' 'It takes 71 of the 71 writes' '#define CHIP_HAS_INH 1'
	exits 0 ccbctl learn --chip cs75823 "$file"
	says '#define CHIP 75823' '1/3 bias'
	omits half-bias
}

@test "a_chip_by_name_gets_the_units_settings_and_is_told_what_is_left" {
	capture bus.vcd "bits 42 1$(zeros 80)110001100100000" "bits 42 1$(zeros 85)0110010001"
	ccbctl learn --chip 'LC 75806PT' bus.vcd >panel.dts
	same "$(sed -n 's/^\t//p' panel.dts | xargs)" 'onnn,duty = <4>; onnn,frame-divider = <768>; '\
'onnn,contrast = <4>; onnn,scan-lines = <3 4 5 6>; onnn,ports = <1 2 9>;'
	holds "$(<panel.dts)" 'OC=1.'
	"$RIG/schema/validate-overlay" panel.dts
	exits 4 ccbctl learn --chip lc75853 bus.vcd
	says 'the LC75853 does not fit'
	exits 2 ccbctl learn --chip lc75806 --address 42 bus.vcd
}

@test "a_character_chip_gets_the_settings_that_it_had_before_standby" {
	capture bus.vcd 'write 42 8A' 'write 42 41 00 A0' 'write 42 02 11' 'write 42 0F 90' \
		'wait 40000000' 'write 42 FF 0F 41' 'wait 50000' 'write 42 20 90' 'write 42 00 00 48'
	exits 0 ccbctl learn bus.vcd
	says '#define CHIP 75818' 'duty = <10>' 'chars = <12>' 'contrast = <8>' 'scan-lines = <1 2 3 4>' OC=1
	exits 4 ccbctl learn --pictures bus.vcd
}

@test "a_stray_bit_changes_nothing_that_is_learnt" {
	local stray usual
	usual=$(frame $A 0 00 01 && frame $B 0 00 01 && frame $A 0 00 01)
	for stray in "$(frame $B 10000000000000 00 01)" "$(frame $B 1 00 01)" "$(frame $B 0 00 11)" \
		"bits 50 ${B}1$(zeros 19)"$'\n'"$(frame $B 0 01)" \
		"bits 50 ${B}11$(zeros 16)01"$'\n'"$(frame $B 0 01)"; do
		learns "$usual" "$stray" "$usual" "$usual"
		same "$layout" 'D1-36 0*18 00;D37-72 0*18 01'
	done
}

@test "seeded_captures_give_no_invented_panel_no_refused_chip_and_no_upset_layout" {
	# shellcheck source=tools/testing/host/capture/errors.sh
	. "$TESTING/host/capture/errors.sh"
	count_invented 5
	same "$wrong" 0
	count_refused 1
	same "$wrong" 0
	count_upset 1
	same "$wrong" 0
}

@test "lc758xx_setup_takes_the_source_on_both_boards" {
	local board
	capture bus.vcd "$(frame $A 0 00 01)" "bits 51 $(zeros 32)"
	ccbctl learn bus.vcd >panel.dts
	"$RIG/schema/validate-overlay" panel.dts
	mkdir -p pi/boot/firmware/overlays bone/{boot,lib/firmware}
	touch pi/boot/firmware/config.txt
	echo enable_uboot_overlays=1 >bone/boot/uEnv.txt
	for board in pi bone; do
		"$TOP/tools/install/lc758xx-setup" --root $board enable panel.dts
		holds "$(dtc -q -O dts "$(find $board -path '*/firmware/*-custom.dtbo')")" 'D37-72 0*18 01'
		"$TOP/tools/install/lc758xx-setup" --root $board enable lc75853
		"$TOP/tools/install/lc758xx-setup" --root $board add panel.dts
	done
}
