# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154
#
# The command line, its documentation, and the fuzzers.

. "$BATS_TEST_DIRNAME/lib.sh"

COMMANDS=(list text icon show keys test map check doctor probe decode learn chips boot)

# completions WORD...: for the last
completions() {
	local COMP_WORDS=(ccbctl "$@") COMP_CWORD=$# COMPREPLY
	_ccbctl ccbctl "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}" || true
	echo "${COMPREPLY[*]}"
}

@test "bad_usage_exits_2_and_names_the_word" {
	exits 2 ccbctl
	exits 2 ccbctl frob
	says "unknown command 'frob'"
	exits 2 ccbctl list --frob
	says "bad option '--frob'"
	exits 2 ccbctl list extra
	says "unexpected 'extra'"
	exits 2 ccbctl decode
	says 'decode needs FILE'
	exits 2 ccbctl decode x --chip
	says '--chip needs a value'
	exits 2 ccbctl decode x --chip lc75999
	says "unknown chip 'lc75999'; choose from LC75806"
	exits 2 ccbctl decode x --samplerate fast
	exits 2 ccbctl keys --count -1
	says "--count takes a whole number from 1 to 2147483647, not '-1'"
	exits 2 ccbctl probe --chip lc75810 --ce 0 --cl 1 --di 2 --do 3
	says 'no DO pin'
	exits 2 ccbctl probe --chip lc75818 --ce 0 --cl 1 --di 2 --three-wire
	says 'the LC75818 has no 3-wire mode'
	exits 2 ccbctl probe --chip lc75812 --ce 0 --cl 1 --di 2 --do 3 --three-wire
	says 'leave --do out'
	exits 2 ccbctl probe --chip lc75812 --ce 0 --cl 1 --di 2 --invert --three-wire
	says 'cannot be inverted'
}

@test "chips_answers_people_and_scripts" {
	exits 0 ccbctl chips
	says 'LC75818  16 characters   30   2.7-3.6 V' 'PT6524   a clone of the LC75824'
	exits 0 ccbctl chips onnn,LC75847
	says 'duties      4 3' 'segments    420 318' 'address     0x85'
	same "$(ccbctl chips --field name Pt6523)" lc75823
	same "$(ccbctl chips --field name LC75853NE)" lc75853
	same "$(ccbctl chips -f kind,keys,line,clones lc75810)" $'character\t0\tres\tnone'
	same "$(ccbctl chips -f compatible | sed -n '1p;$p' | xargs)" 'onnn,lc75806 onnn,lc75883'
	exits 2 ccbctl chips -f name lc7589
	says "unknown chip 'lc7589'" PT6523 'ccbctl learn'
	exits 2 ccbctl chips -f name,colour
	says "no field 'colour'; choose from name clones"
}

@test "a_marking_is_found_as_it_is_printed" {
	local pair marking
	for pair in LC75818PT-8560:18 75823:23 'LC 75808W:08' CS75823:23 LD5203:23 lc75812pth-8565-h:12 \
		'SANYO LC75853NW 5K3:53' LC-75854E:54 PT6523-LQ:23 6524:24 'Sony 366-34:24' ' 75847T :47'; do
		same "$(ccbctl chips -f name -- "${pair%:*}")" "lc758${pair#*:}"
	done
	same "$(ccbctl chips -f name LC 75808 W)" lc75808
	for marking in $(ccbctl chips -f markings lc75823); do
		same "$(ccbctl chips -f name "$marking")" lc75823
	done
	for marking in '' LC LC758230 XY75823 pt652 lc75818.dts lc75853-radio 'LC7582 3A4' 366; do
		exits 2 ccbctl chips -f name "$marking"
	done
	capture bus.vcd 'write 42 80'
	exits 0 ccbctl decode --chip 'lc 75818PT-8560' bus.vcd
	says 'set display technique'
	exits 2 ccbctl probe --chip 75810E-8725 --ce 0 --cl 1 --di 2 --do 3
	says 'LC75810 has no'
	same "$(ccbctl chips -f standing | grep -c owner)" 0
}

@test "a_chip_that_has_no_row_is_described_with_the_next_step" {
	local part options
	exits 2 ccbctl chips LC75711NE
	says 'the LC75711 drives a vacuum fluorescent' 'cannot run it' Next:
	exits 2 ccbctl chips 'uPD16432B'
	says 'not CCB'
	exits 2 ccbctl chips 75834
	says 'the LC75834 is a segment chip' "--address 46h --transfers 'D1-36 0*3 P0-3" 'Next: try'
	capture bus.vcd 'write 60 00'
	for part in LC758{13,32,34,36,84}; do
		exits 2 ccbctl decode --chip "$part" bus.vcd
		mapfile -t options < <(grep -e --address <<<"$out" | xargs -n1)
		same "${#options[@]}" 4
		exits 0 ccbctl decode "${options[@]}" bus.vcd
	done
}

@test "a_panel_has_the_layout_of_its_device_tree" {
	fake_panel front ccb-segments
	printf '%s\0' 'D1-20 00 SC 0' 'D21-43 1' >"$node/onnn,transfers"
	cells 0x41 >"$node/onnn,address"
	fake_panel rear lc75823
	touch "$device/message"
	exits 0 ccbctl list
	says 'front        other    1/1   0      43 '
	ccbctl text -p pt6523 Hi
	same "$(<"$device/message")" Hi
}

@test "the_version_is_the_drivers" {
	exits 0 ccbctl --version
	holds "$(<"$TOP/dkms.conf")" "PACKAGE_VERSION=\"${out#ccbctl }\""
}

@test "output_that_cannot_be_written_is_an_error" {
	exits 5 sh -c 'ccbctl --help >/dev/full'
}

@test "without_libgpiod_probe_says_what_to_install" {
	exits 5 ccbctl probe --chip lc75818 --ce 0 --cl 1 --di 2
	says 'apt install libgpiod-dev'
}

@test "panels_are_chosen_by_device_or_chip_name" {
	CCBCTL_ROOT=$PWD exits 3 ccbctl list
	says 'ccbctl doctor'
	fake_panel front lc75818
	touch "$device/message"
	fake_panel rear lc75812
	touch "$device/message"
	exits 3 ccbctl text Hi
	says 'choose with --panel: front (LC75818), rear (LC75812)'
	exits 3 ccbctl text -p 0 Hi
	ccbctl text -p front -- -5 degrees
	CCBCTL_PANEL=lc75812 ccbctl text - <<<'piped'
	same "$(cat root/sys/bus/platform/devices/{front,rear}/message)" $'-5 degrees\npiped'
	exits 2 ccbctl text -p rear "$(printf %01025d 0)"
	same "$(<"$device/message")" piped
}

@test "every_option_is_in_the_man_page_and_completes" {
	local command option page
	mandoc -Tlint -Wwarning "$TOP/tools/ccbctl/ccbctl.1"
	page=$(tr -d '\134' <"$TOP/tools/ccbctl/ccbctl.1")
	# shellcheck source=tools/ccbctl/ccbctl.bash
	. "$TOP/tools/ccbctl/ccbctl.bash"
	same "$(completions '')" "${COMMANDS[*]} --help --version"
	for command in "${COMMANDS[@]}"; do
		exits 0 ccbctl "$command" --help
		same "$(completions "$command" --)" "$(grep '^  ' <<<"$out" | grep -o -- '--[a-z-]*' | paste -sd" ")"
		for option in $(completions "$command" --); do
			holds "$page" "$option"
		done
	done
	same "$(completions decode --chip lc7585)" 'lc75853 lc75854'
	same "$(completions chips pt)" 'pt6523 pt6524'
	same "$(completions chips --field s)" 'segments shifter standing'
	same "$(completions test ch)" 'checker charset'
	fake_panel front lc75818
	same "$(completions show --panel '')" front
}
