# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# The demo, as it runs without a terminal: every chip, a clone's name, and real glass.

. "$BATS_TEST_DIRNAME/../lib.sh"

# One row of each picture: Hello, 101.7, and "Группа крови" once it has scrolled to the left edge
HELLO_IN_DOTS='█▄▄▄█ ▄▀▀▀▄   █     █   ▄▀▀▀▄'
NUMBER_IN_DOTS='█   █▀  █   █    ▄▄     █'
TITLE_IN_DOTS=' █     █▀▀▀▄ █   █ █▀▀▀█ █▀▀▀█  ▀▀▀▄'
NUMBER_IN_STROKES='▀   ▀█▄▄▄▄▄▄▀           ▀ ▄     ▀'
NUMBER_IN_SMALL_STROKES='▘ ▚▄▄▄▘     ▘▖    ▘'
# The notice "VOL 55", that title one step further on, and the end of "FM 101.7" on the Toyota
NOTICE_IN_DOTS='█   █ █   █ █           ▀▀▀▀▄ ▀▀▀▀▄'
MORE_TITLE_IN_DOTS='│  █▀▀▀▄ █   █ █▀▀▀█ █▀▀▀█  ▀▀▀▄'
FREQUENCY_IN_STROKES='│ ▘ ▘ ▘           ▘ ▚▄▄▄▘     ▘▖    ▘'
# An icon's name stands in the picture only while it is lit.
STEREO=' stereo '

# demo STATUS VARIABLE=VALUE PART...: the output has these parts, in this order.
demo() {
	local rest part
	run env "$2" "$TOP/tools/demo/run"
	[[ $status == "$1" ]] || fail "status $status: $output"
	rest=$output
	for part in "${@:3}"; do
		[[ $rest == *"$part"* ]] || fail "no ${part@Q} in its place in: $output"
		rest=${rest#*"$part"}
	done
}

shows_chip() {
	local chip kind keys parts=("$NUMBER_IN_STROKES" "$STEREO")
	use_plain_ccbctl
	read -r chip kind keys < <("$CCBCTL" chips --field name,kind,keys "$(variant)")
	[[ $kind != character ]] || parts=("$HELLO_IN_DOTS" "$NUMBER_IN_DOTS")
	((keys == 0)) || parts+=('KD12 down' 'KD12 up' 'KD15 down' 'KD15 up')
	demo 0 "CHIP=$chip" "${chip^^}" "${parts[@]}"
}

shows_panel() {
	demo 0 "PANEL=$(variant)" "$@"
}

@test "the_demo_shows_the_glass_and_the_keys/lc75806" { shows_chip; }
@test "the_demo_shows_the_glass_and_the_keys/lc75808" { shows_chip; }
@test "the_demo_shows_the_glass_and_the_keys/lc75810" { shows_chip; }
@test "the_demo_shows_the_glass_and_the_keys/lc75812" { shows_chip; }
@test "the_demo_shows_the_glass_and_the_keys/lc75818" { shows_chip; }
@test "the_demo_shows_the_glass_and_the_keys/lc75823" { shows_chip; }
@test "the_demo_shows_the_glass_and_the_keys/lc75824" { shows_chip; }
@test "the_demo_shows_the_glass_and_the_keys/lc75826" { shows_chip; }
@test "the_demo_shows_the_glass_and_the_keys/lc75847" { shows_chip; }
@test "the_demo_shows_the_glass_and_the_keys/lc75853" { shows_chip; }
@test "the_demo_shows_the_glass_and_the_keys/lc75854" { shows_chip; }
@test "the_demo_shows_the_glass_and_the_keys/lc75874" { shows_chip; }
@test "the_demo_shows_the_glass_and_the_keys/lc75883" { shows_chip; }

@test "the_demo_has_a_test_for_every_chip" {
	use_plain_ccbctl
	same "$(sed -n 's|.*/\(lc[0-9]*\)" { shows_chip; }$|\1|p' "$BATS_TEST_FILENAME")" \
		"$("$CCBCTL" chips --field name | sort)"
}

@test "the_demo_shows_the_glass_and_the_keys/PT 6523" {
	demo 0 'CHIP=PT 6523' LC75823 "$NUMBER_IN_STROKES"
}

@test "the_demo_shows_the_glass_and_the_keys/toyota-86120-08010" {
	shows_panel LC75853 "$NUMBER_IN_SMALL_STROKES" "$STEREO" 'FM 101.7' "$FREQUENCY_IN_STROKES" \
		'KD12 down (code 513)'
}

@test "the_demo_shows_the_glass_and_the_keys/honda-accord" {
	shows_panel LC75883 "$NUMBER_IN_SMALL_STROKES" 'ring▪ '
}

@test "the_demo_shows_the_glass_and_the_keys/kenwood-kdc-mp6090r" {
	shows_panel LC75808 "$HELLO_IN_DOTS" "$STEREO" 'sleep 3.5' "│ $TITLE_IN_DOTS" \
		"$NOTICE_IN_DOTS" "$MORE_TITLE_IN_DOTS" 'KD12 down (code 407)'
}

@test "the_demo_shows_the_glass_and_the_keys/clarion-drx7375r" {
	shows_panel LC75824 LC75854 '▞▀▀▀▖ ▞▀    ▖' 'sleep 3.5' '▖ ▝▀▖ ▞▀▜▀  ▖   ▖ ▞▀▀▀' \
		'│  █     █▀▀▀▄ █   █ ' 'KD15 down (code 407)'
}

@test "the_demo_shows_the_glass_and_the_keys/described.dts" {
	demo 0 "PANEL=$HERE/described.dts" '│  █▄▄▄█ │' 'KD12 down'
}

@test "the_demo_names_the_choices/nothing" {
	demo 1 PANEL=nothing toyota-86120-08010
}

@test "the_demo_names_the_choices/lc1" {
	demo 2 CHIP=lc1 "unknown chip 'lc1'" PT6523
}

@test "the_demo_refuses_an_overlay_without_a_chip/bare.dts" {
	demo 1 "PANEL=$RIG/schema/bare.dts" 'is no panel source'
}
