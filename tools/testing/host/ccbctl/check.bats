# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154
#
# ccbctl check. The guest's test-ccbctl-check.c holds it to the real driver.

. "$BATS_TEST_DIRNAME/lib.sh"

DIGIT='digits { #address-cells = <1>; #size-cells = <0>; digit@0 { reg = <0>; segments = <1 2 3 4 5 6 7>; }; };'

# checks STATUS CHIP PROPERTIES [ARGUMENT...]
checks() {
	printf '%s\n' '/dts-v1/; /plugin/;' "#define CHIP $2" '#include "board.dtsi"' "&lc758xx { $3 };" >my.dts
	exits "$1" ccbctl check my.dts "${@:4}"
}

@test "check_accepts_every_shipped_overlay_of_both_boards_in_silence" {
	local file
	for file in "$DTS"/{rpi,bbb}/*.dtbo; do
		quiet ccbctl check --quiet "$file"
	done
	for file in $(ccbctl chips --field name | grep ^lc); do
		quiet ccbctl check --quiet --parameters "$file,spi" "$DTS/rpi/lc758xx.dtbo"
	done
}

@test "check_refuses_in_the_drivers_words" {
	checks 1 75854 'onnn,duty = <3>;'
	same "$out" 'lcd: onnn,duty: the LC75854 has no 1/3 duty'
	checks 0 75854 'onnn,duty = <4>;'
	same "$out" 'The driver accepts this description.'
	checks 0 75854 'reset-gpios = <&gpio 5 0>;'
	says 'lcd: warning: reset-gpios: ignored on the LC75854'
	checks 1 75818 'clocks = <&own>; own: clock { compatible = "fixed-clock"; clock-frequency = <38000>; };'
	says 'clocks: 38000 Hz is not within'
}

@test "check_refuses_a_property_that_nothing_reads_with_the_name_that_was_meant" {
	checks 1 75854 "onnn,halfbias; onnn,scanlines = <3 4>; onnn,keydiodes; onnn,colour; };
		&lc758xx { $DIGIT }; &lc758xx { digits { onnn,capital; onnn,duty = <4>; digit@0 { onnn,Dot = <8>; }; };"
	same "$(sort <<<"$out")" "\
digit@0: onnn,Dot: nothing reads this; did you mean onnn,dot?
digits: onnn,capital: nothing reads this; did you mean onnn,capitals?
digits: onnn,duty: nothing reads this; it belongs in lcd
lcd: onnn,colour: nothing reads this
lcd: onnn,halfbias: nothing reads this; did you mean onnn,half-bias?
lcd: onnn,keydiodes: nothing reads this; did you mean onnn,key-diodes?
lcd: onnn,scanlines: nothing reads this; did you mean onnn,scan-lines?"
}

@test "check_warns_of_a_near_miss_without_our_prefix_and_refuses_a_misspelt_chip" {
	checks 0 75854 'autorepet; half-bias; onn,duty = <4>; label = "front";'
	says 'warning: autorepet: nothing reads this; did you mean autorepeat?' 'did you mean onnn,half-bias?' \
		'did you mean onnn,duty?'
	omits label
	checks 1 75854 'compatible = "onnn,lc7585";'
	says 'compatible: the driver has no chip "onnn,lc7585"'
	checks 1 75818 'enable-gpios = <&gpio 22 0>;'
	says 'is the same line as'
}

@test "check_reads_an_add_on_on_top_of_a_source_a_shipped_panel_or_a_chip" {
	echo "/dts-v1/; /plugin/; &{/lcd} { onnn,charlcd; ${DIGIT/7>/150>} };" >map.dts
	checks 0 75854 '' map.dts
	exits 0 ccbctl check LC75854 map.dts
	exits 1 ccbctl check lc75853 map.dts
	says 'digit@0: D150 is not within D1 to D126'
	exits 1 ccbctl check radio map.dts
	says 'has no segment digits'
	exits 1 ccbctl check map.dts
	says 'map.dts adds to /lcd, which is not there; name the panel before an add-on'
	exits 1 ccbctl check --parameters spi lc75854 map.dts
	sed -i 's|/lcd|/soc/spi@7e204000/ccb@0/lcd|' map.dts
	exits 0 ccbctl check --parameters spi lc75854 map.dts
	exits 2 ccbctl check --parameters dutty=3 lc75854
}

@test "check_draws_the_glass_with_the_drivers_shapes" {
	checks 0 75854 "${DIGIT/7>;/7>; onnn,dot = <8>;}" --quiet --text 4.
	same "$out" "
lcd:
+--------+
|        |
| |   |  |
|  ---   |
|     |  |
|      . |
+--------+"
	exits 0 ccbctl check lc75812 --text '21°C in the garden'
	says '|21°C in the g|' 'the text then moves on'
	exits 3 ccbctl check lc75854 --text Hi
	says 'no digits yet'
	exits 0 ccbctl check honda-accord --field clock --text 12:34
	omits 'moves on'
	exits 3 ccbctl check honda-accord --field watch --text 12:34
}

@test "check_names_a_file_that_it_cannot_use" {
	exits 4 ccbctl check none.dts
	says 'none.dts is no readable file, shipped panel or chip'
	checks 4 75854 oops
	says my.dts:4 'my.dts does not compile'
	head -c 700 "$DTS/rpi/lc758xx.dtbo" >cut.dtbo
	exits 4 ccbctl check cut.dtbo
	says 'cut.dtbo is damaged'
	echo '/dts-v1/; /plugin/; &{/} { knob { }; };' >-other.dts
	exits 4 ccbctl check -- -other.dts
	says 'describes no LC758xx panel'
}

@test "check_survives_an_overlay_with_any_byte_changed" {
	local file=$DTS/rpi/lc758xx-faceplate.dtbo round size status
	size=$(stat -c %s "$file")
	RANDOM=1
	for ((round = 0; round < ${ROUNDS:-100}; round++)); do
		cp "$file" changed.dtbo
		printf %b "\\x$(printf %x $((RANDOM % 256)))" |
			dd of=changed.dtbo bs=1 seek=$((4 + RANDOM % (size - 4))) conv=notrunc status=none
		status=0
		ccbctl check --parameters ce=5,invert --text 'FM 1.5' changed.dtbo &>said || status=$?
		((status <= 4)) || fail "round $round: $(<said)"
	done
}

@test "check_accepts_the_manuals_first_source" {
	manual devicetree dts >panel.dts
	quiet ccbctl check --quiet panel.dts
}
