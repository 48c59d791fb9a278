# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# libFuzzer on the driver's parsers. The corpus stays in the build folder.

. "$BATS_TEST_DIRNAME/../../rig/harness/bats.sh"

# shellcheck source=tools/testing/rig/harness/fuzz.sh
. "$RIG/harness/fuzz.sh"

DRIVER=$TOP/drivers/auxdisplay/lc758xx

# fuzz TARGET SOURCE...: standard input is the first of its corpus.
fuzz() {
	need clang libclang-rt-dev
	mkdir -p "$BUILD/unit-fuzz/$1"
	cd "$BUILD/unit-fuzz"
	cat >"$1/seed"
	clang -O1 -g -Wall -Werror -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		-I"$TOP/tools/include" -I"$DRIVER" -I"$TOP/drivers/compat" -o "fuzz-$1" \
		"$HERE/fuzz-$1.c" "${@:2}"
	run_fuzzer "$1" 3 -max_len=1024
}

@test "fuzz_escapes" {
	printf '\fab\b\033[Lx3y0;\033[LG01f0a;\033[Lk\033[2J\033[H\033[LL\r\n' |
		fuzz escapes "$TOP/drivers/compat/standin-protocol.c" "$DRIVER/text/parse.c"
}

@test "fuzz_layout" {
	printf "D1-42 0*4 S0 S1 KC1-4 SC DR 00;D43-D84 1*12 01" |
		fuzz layout "$DRIVER"/chip/*.c
}

@test "fuzz_segments" {
	printf '01 fF00\n' |
		fuzz segments "$DRIVER/text/parse.c"
}

@test "fuzz_text" {
	printf '\3\1\2Grüße 1.5:é\ncafe\314\201 😀' |
		fuzz text "$DRIVER"/{font,text}/*.c
}
