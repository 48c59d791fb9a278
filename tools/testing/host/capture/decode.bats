# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154
#
# What decode makes of transfers. The bytes are the datasheets' worked examples where they have one.

. "$BATS_TEST_DIRNAME/../ccbctl/lib.sh"

# decodes STATUS CHIP STEP...
decodes() {
	local status=$1 chip=$2
	shift 2
	capture bus.vcd "$@"
	exits "$status" ccbctl decode ${chip:+--chip "$chip"} bus.vcd
}

@test "the_real_recording_shows_sleep_waking_and_kd25" {
	[[ -e $RECORDING ]] || skip "the recording is not beside the checkout"
	exits 0 ccbctl decode --chip lc75853 "$RECORDING"
	says '1.922530  42h  DD=00  D1-42 lit: none  S0=1 S1=1 K0=0 K1=0 P0=0 P1=0 SC=1 DR=0  (asleep, ' \
		'2.631817  42h  DD=00  D1-42 lit: none  S0=0 S1=0 K0=0 K1=0 P0=0 P1=0 SC=1 DR=0  (segm' \
		'4.177915  43h  key read: KD25 (KS5, KI5)  SA=0' 'malformed: 0, too fast: 0' inferred
	(($(wc -l <<<"$out") < 25)) || fail "not folded: $out"
	exits 0 ccbctl decode --no-fold "$RECORDING"
	same "$(grep -c KD25 <<<"$out")" 4
	same "$(grep Fits <<<"$out")" 'Fits: LC75853 at 1/3 duty
Fits: LC75854 at 1/4 duty, but never sent: DD=11'
}

@test "lc75818_instructions_read_as_in_its_datasheet" {
	decodes 0 lc75818 'write 42 80' 'write 42 20 00 A1' 'write 42 53' 'write 42 20 A0' \
		'write 42 00 20' 'write 42 FF FF 41' 'write 42 C1' 'write 42 11 02 60' \
		'write 42 1F 00 00 00 00 11 05 E0' 'write 42 03 11' 'write 42 7F 94' \
		'write 42 00 00 48' 'write 42 C1'
	same "$(cut -c20- <<<"$out" | sed -n 2,14p)" 'set display technique: DT1=0 DT2=0 FC=0 OC=0
DCRAM data write, increment begins: DA=00h " "
DCRAM data write, increment: DA=01h "S"
DCRAM data write, increment ends: DA=02h " "
set AC address: DA=00h RA=00h
display on/off control: DG={1-16} M=1 A=0 SC=0 SP=0
display shift: M=1 A=0 R/L=0
ADRAM data write: RA=02h lit: D11 D15
CGRAM data write: CA=05h ##### ..... ..... ..... ..... ..... ..... ..... #...#
set display contrast: CT=3 CTC=1
set key scan and port state: KC={1-6} PC1=0 PC2=0 PC3=1 PC40=1 PC41=0
display on/off control: DG={none} M=0 A=0 SC=0 SP=1
display shift: M=1 A=0 R/L=0  (asleep: not executed)'
}

@test "lc75812_super_increment_and_ports_are_decoded" {
	decodes 0 lc75812 'wait 300000' 'write 42 20 53 41 4E 59 4F 20 4C 53 49 20 4C 43 00 A2' \
		'write 42 37 35 38 31 32 20 0D A2' 'write 42 FF 1F 41' 'write 42 05 00 88 C0 17 90' \
		'write 42 41 33 A1' 'write 42 5C A0'
	says 'super-increment: DA=00h " SANYO LSI LC"' 'DA=0Dh "75812 "' 'DG={1-13} M=1' \
		'KC={2-6} KP={1} PC10=0 PC11=1 PC20=0 PC21=0 PC30=0 PC31=1 PC32=0 W1=5 W2=0 W3=0' \
		'increment ends: DA=00h "\x5C"'
}

@test "lc75810_scrolls_latch_and_double_glyphs_are_decoded" {
	decodes 0 lc75810 'wait 200000' 'write 4E 01 80' 'write 4E 03 00 C0' 'write 4E 00 02 C0' \
		'write 4E 04 00 09 20' 'write 4E 01 00 00 00 00 00 00 00 00 80 60' \
		'write 4E 01 00 00 00 00 00 02 02 00 00 00 00 00 03 E1'
	says 'OZ1=1 OZ2=0' 'HS=3 VS=0 R/L=0' 'HS=0 VS=2 R/L=0 D/U=0' 'HA=4 VA=0 DA=09h' 'AD={1 80}' \
		'double: CA=02h #.... ' 'CA=03h .#... '
}

@test "lc75808_display_and_control_data_are_decoded" {
	decodes 0 lc75808 'write 42 00 01 20' "bits 42 1$(zeros 148)1$(zeros 7)001"
	says 'DD=100  KC1=0' 'PC2=0 PC3=1 PC4=0' 'DD=001  D151-300 lit: D151 D300'
}

@test "an_lc75806_that_differs_from_the_unconfirmed_layout_shows_where" {
	decodes 0 lc75806 "bits 42 01$(zeros 79)000000000001000"
	says 'D1-76 lit: D2  OC=0' 'SC=1' "LC75806's bit positions are unconfirmed"
	decodes 1 lc75806 "bits 42 $(zeros 77)11$(zeros 17)"
	says '! bits that should be 0 are set, counting from 1: 78-79'
	decodes 1 lc75806 "bits 42 $(zeros 104)"
	says '104 bits: 00' '! no LC75806 transfer has this length'
	decodes 1 lc75806 "bits 42 $(zeros 93)111"
	says 'has this direction data'
}

@test "the_common_chips_and_their_clones_are_decoded" {
	decodes 0 PT6523 "bits 41 1$(zeros 154)11010"
	says 'transfer 1  D1-156 lit: D1 D156  DR=1 SC=0 BU=1  (asleep)'
	decodes 0 pt6524 "bits 41 $(zeros 51)1001110001000" "bits 41 $(zeros 47)1$(zeros 14)11"
	says 'D1-52 lit: D52  CU=1 P0=1 P1=1 P2=0 P3=0 DR=0 SC=1 BU=0' 'DD=11  D157-204 lit: D204'
	decodes 0 lc75826 "bits 41 $(zeros 63)100000000" "bits 41 $(zeros 47)1$(zeros 22)10"
	says 'DR=0 DN=1 FC0=0' 'D105-152 lit: D152' 'no datasheet'
	decodes 0 lc75874 "bits 45 $(zeros 63)1$(zeros 14)11"
	says 'D201-264 lit: D264'
	decodes 0 lc75883 "bits 42 $(zeros 56)1$(zeros 9)110000" 'read 32 30'
	says 'lit: D57  S0=0 S1=0 K0=0 K1=0 P0=1 P1=1' KD30
}

@test "the_dt_bit_tells_apart_duties_of_one_length" {
	local second
	second="bits 85 $(zeros 104)1$(zeros 21)01"
	decodes 0 lc75847 "bits 85 $(zeros 122)100000" "$second"
	says 'D109-213 lit: D213'
	decodes 1 lc75847 "bits 85 $(zeros 128)" "$second"
	says 'D109-212 lit: none' 'should be 0 are set, counting from 1: 105'
}

@test "a_layout_describes_a_chip_or_corrects_one" {
	local layout='D1-10 01 SC 0 00; D11-22 0*2 01'
	capture bus.vcd 'bits 50 1000000000011000' 'bits 50 0000000000010001' 'bits 50 0000000000000000'
	exits 1 ccbctl decode --address 50h --transfers "$layout" bus.vcd
	says 'DD=00  D1-10 lit: D1  SC=1  (segments off)' 'DD=01  D11-22 lit: D22' \
		'should be 1 are clear, counting from 1: 12' 'malformed: 1'
	capture bus.vcd 'bits 42 1000000000011000' 'read 32 2'
	exits 0 ccbctl decode -c lc75806 --transfers '"D1-10 01 SC 0 00", "D11-22 0*2 01";' bus.vcd
	says 'lit: D1  SC=1' KD2
	omits unconfirmed
	exits 2 ccbctl decode --address 50 --transfers 'D1-8; D9-12 XY 000' bus.vcd
	says 'transfer 2, "XY": not a D number'
	exits 2 ccbctl decode --transfers "$layout" bus.vcd
	says 'needs both --address and --transfers'
	exits 2 ccbctl decode --address 100 --transfers "$layout" bus.vcd
	says "'100' is not a byte"
	exits 2 ccbctl decode -c lc75818 --transfers "$layout" bus.vcd
	says 'takes instructions'
}

@test "keys_are_numbered_alike_whether_cl_idles_low_or_high" {
	local idle
	for idle in 0 1; do
		decodes 0 lc75854 "idle $idle" 'read 32 1 25 30' 'read 32 7 31'
		says 'KD1 (KS1, KI1) KD25 (KS5, KI5) KD30 (KS6, KI5)  SA=0' 'KD7 (KS2, KI2)  SA=1'
		decodes 0 lc75812 "idle $idle" 'read 40 35'
		says 'key read: KD35 (KS7, KI5)  SA=0'
	done
}

@test "malformed_transfers_are_flagged_with_the_cause" {
	decodes 1 lc75818 'unasked 32' 'read 16 1' 'write C2 00 00 00 00' 'bits 42 101' 'write 42 41 00 A1' \
		'write 42 FF FF 41'
	says 'no request' '16 clocks are too few for 30 keys' 'this is 43h sent MSB first' \
		'no LC75818 instruction has this opcode and length' 'increment mode takes only' \
		'Transfers: 6, malformed: 5'
}

@test "other_chips_and_three_wire_commands_are_no_faults" {
	decodes 0 lc75812 'write 00 EC' 'write 42 80' 'write 00 E3' 'half 50' 'write 82 12 34'
	says '3-wire start command (its code is unconfirmed)' '3-wire stop' \
		'82h  write, 16 bits: 12 34  (for another chip)'
}

@test "each_bus_interval_is_flagged_below_160_ns_and_not_at_it" {
	local pair idle
	for pair in 'setup:DI setup' 'hold:DI hold' 'cewait:CE wait' 'cesetup:CE setup' \
		'cehold:CE hold'; do
		# Else CL would fall inside the interval.
		[[ $pair == cewait* || $pair == cehold* ]] && idle=1 || idle=0
		decodes 0 lc75818 "idle $idle" "short ${pair%:*} 160" 'write 42 80'
		decodes 1 lc75818 "idle $idle" "short ${pair%:*} 158" 'write 42 80'
		says "! timing: ${pair#*:} 158 ns, needs 160" 'too fast: 1'
	done
	decodes 0 lc75818 'half 160' 'write 42 80'
	decodes 1 lc75818 'half 159' 'write 42 80'
	says 'CL high 159 ns' 'CL low 159 ns'
	decodes 1 lc75818 'half 700' 'read 32 1'
	says 'DO to settle 1400 ns, needs 1500'
}

@test "an_interval_that_the_sample_rate_leaves_in_doubt_is_not_flagged" {
	capture bus.vcd 'half 100' 'write 42 80'
	exits 0 ccbctl decode --samplerate 10M bus.vcd
	exits 1 ccbctl decode --samplerate 20M bus.vcd
	exits 0 ccbctl decode --samplerate 1M bus.vcd
	says 'Samples 1000 ns apart cannot show'
}

@test "an_instruction_sent_while_the_chip_is_busy_is_flagged" {
	decodes 1 lc75818 'wait 1000' 'write 42 41 00 A0' 'write 42 C1'
	says 'wait after the instruction before 18000 ns, needs 27000'
	decodes 0 lc75818 'wait 12000' 'write 42 41 00 A0' 'write 42 C1'
	exits 1 ccbctl decode --chip lc75818 --oscillator 210k bus.vcd
	says 'needs 38571'
	decodes 1 lc75810 'write 4E 03 00 C0' 'write 4E 03 00 C0'
	says 'needs 162000'
}

@test "repeats_fold_without_hiding_a_change" {
	local a='write 42 0A' b='write 42 0B' c='write 42 0C'
	decodes 0 '' "$a" "$a" "$a" "$b" "$c" "$b" "$c" "$b" "$c" "$b" "$a"
	same "$(sed -n 's/.*8 bits: //p; s/.* the \(.*\), until.*/\1/p' <<<"$out")" '0A
transfer above, 2 more times
0B
0C
2 transfers above, 2 more times
0B
0A'
}

@test "the_chips_that_fit_are_suggested" {
	local start=('write 42 80' 'write 42 41 00 A0' 'write 42 01 00 41')
	decodes 0 '' "${start[@]}" 'write 42 3F 90'
	same "$(grep Fits <<<"$out")" 'Fits: LC75818'
	says 'the LC75818 takes 4 of the 4 writes to 42h' 'Bus: framed as CCB; 4 of 4 CE pulses'
	decodes 0 '' "${start[@]}" 'write 42 41 42 00 A2'
	same "$(grep Fits <<<"$out")" 'Fits: LC75812'
	decodes 0 '' 'write 4E 00 80' 'write 4E 41 00 A0' 'write 4E 42 01 A0'
	same "$(grep Fits <<<"$out")" 'Fits: LC75810, but never sent: display on/off'
	decodes 0 '' 'write 42 00 00 20' "bits 42 $(zeros 144)"
	says 'Fits: LC75808 at 1/9 duty, but never sent: DD=001, DD=010, DD=011'
	decodes 0 '' 'write 42 01 02 03 04 05'
	says 'Fits: none'
	decodes 1 lc75853 "${start[@]}" 'write 42 3F 90'
	says 'Fits: LC75818'
}

@test "no_chip_is_claimed_on_a_chance_transfer" {
	local noise=('write '{1..6}'7 12 34')
	decodes 0 '' 'write 42 80'
	says 'Fits: none for sure; there is too little to tell' 'takes 1 of the 1 writes to 42h'
	decodes 1 '' "${noise[@]}" 'write 42 41 42 43 44 45 46 00 A2' 'write 43 00'
	says 'Bus: not CCB' 'Fits: none for sure'
	decodes 0 '' 'write 42 41 00 A0' 'write 42 01 02 03 04'{,,}
	says 'Fits: none of the' 'takes 1 of the 4 writes' 'does not, at 0.000144, has 32 bits: 01 02 03 04'
}

@test "a_stray_bit_in_a_dd_does_not_make_an_lc75853_an_lc75854" {
	local frame=("bits 42 1$(zeros 53)"{00,01,10})
	decodes 0 '' "${frame[@]}" "${frame[0]}" "bits 42 1$(zeros 53)11" "${frame[2]}"
	same "$(grep -m1 Fits <<<"$out")" 'Fits: LC75853 at 1/3 duty, except 1 of 6 writes'
}

@test "a_bigger_sibling_that_sends_its_last_transfer_once_is_no_lc75883" {
	local frame=("bits 42 1$(zeros 69)"{00,01,10})
	decodes 0 '' "${frame[@]}" "bits 42 1$(zeros 69)11" "${frame[@]}" "${frame[@]}"
	says 'Fits: none of the'
}

@test "an_address_is_called_msb_first_only_if_the_data_fits_that_reading" {
	decodes 0 '' "bits A2 1$(zeros 63)10000000" "bits A2 1$(zeros 70)1" 'write 82 E6 08 2A'
	says 'Address A2h: 2 transfers; it belongs to an LC758xx LCD driver' \
		'Address 82h: 1 transfer; it belongs to an LC753x electronic volume'
	omits MSB
	decodes 1 '' "bits 82 1$(zeros 154)10000"
	says 'this is 41h sent MSB first'
	decodes 0 '' "bits 82 $(zeros 152)10000000"
}

@test "a_tuner_on_an_lc75823s_bus_is_no_fault" {
	recorded lc75823-and-tuner.vcd
	exits 0 ccbctl decode "$file"
	says 'Fits: LC75823' 'Address 82h: 1 transfer; it belongs to'
	exits 0 ccbctl learn "$file"
	says '"D1-156 1 SC BU 0"'
}

@test "raw_adds_the_bytes" {
	capture bus.vcd 'write 42 FF FF 41'
	exits 0 ccbctl decode --raw --chip lc75818 bus.vcd
	says 'DG={1-16}' '24 bits: FF FF 41'
}

@test "progress_shows_on_a_terminal_only" {
	capture bus.vcd 'write 42 80'
	head -c 9000000 /dev/zero | tr '\0' '\n' >>bus.vcd
	exits 0 script -qec 'ccbctl decode bus.vcd' /dev/null
	says 'Read 8 MiB (9' 'Transfers: 1,'
	exits 0 ccbctl decode bus.vcd
	omits MiB
}

@test "the_virtual_panels_own_trace_opens_in_sigrok_and_decodes" {
	cat >job <<-'END'
		panel=/sys/kernel/debug/vpanel/panel
		echo load lc75812 >/sys/kernel/debug/vpanel/scene
		echo 0 >/sys/bus/platform/drivers/lc758xx/lcd/refresh_ms
		sleep 1
		echo trace on >$panel/control
		ccbctl text Hello
		echo press 35 >$panel/control
		usleep 30000
		echo trace off >$panel/control
		cat $panel/trace.vcd
	END
	"$RIG/guest" --tests --timeout 300 6.12-arm64 job | sed -n '/^\$/,$p' >trace.vcd
	sigrok-cli -I vcd:downsample=50 -i trace.vcd -O csv >trace.csv
	for file in trace.vcd trace.csv; do
		exits 0 ccbctl decode --chip lc75812 --oscillator 210k $file
		says 'super-increment: DA=00h "Hello"' 'key read: KD35 (KS7, KI5)'
	done
}

# With a DD of two bits, the unit's PC91 lies where the table has S0.
@test "an_lc75806_that_seems_asleep_in_every_frame_casts_doubt_on_the_layout" {
	local frame=("bits 42 11$(zeros 80)01100000000000" "bits 42 1$(zeros 93)01"
		"bits 42 1$(zeros 93)10" "bits 42 1$(zeros 93)11")
	decodes 1 lc75806 "${frame[@]}" "${frame[@]}"
	says 'malformed: 0' 'asleep in every frame' 'probe --verify'
	exits 4 ccbctl learn --chip lc75806 bus.vcd
	says 'asleep in every frame'
	omits onnn,ports
	exits 4 ccbctl learn bus.vcd
	says 'asleep in every frame'

	decodes 0 lc75806 "${frame[@]}" "bits 42 $(zeros 96)"
	omits 'every frame'
}
