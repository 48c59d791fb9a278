# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# libFuzzer on the file readers and on learn. The corpus stays in the build folder.

. "$BATS_TEST_DIRNAME/lib.sh"

# shellcheck source=tools/testing/rig/harness/fuzz.sh
. "$RIG/harness/fuzz.sh"

sow() {
	mkdir -p capture session learn map
	cp "$HERE/version-1.map" map
	printf '%s\n' 'ccbctl-map 1' 'chip ccb-segments' 'node /lcd' 'address 45h' 'transfers D1-14 SC 0; D15-22' \
		'D1 1a1 + field clock 2g' 'D2 step 2 of level' 'align clock mark' capitals charlcd >map/fields.map
	printf '%s\n' 'ccbctl-map 1' 'chip lc75808' 'node /lcd' 'D1 column 320 row 7' gapless \
		'D2 field a 1b' 'D3 field a 1b' >map/dots.map
	capture capture/insn.vcd 'write 42 41 00 A1' 'write 42 42' 'write 4E 03 00 C0'
	capture capture/segments.vcd 'write 42 01 00 00 00 00 C0 10' 'read 32 25'
	{
		echo 'Time [s],Channel 0,Channel 1,Channel 2,Channel 3'
		rows capture/insn.vcd | awk -v OFS=, '{ $1 = $1 "e-9"; print }'
	} >capture/logic.csv
	printf '%s\n' '; Channels (3/8): CE, CL, DI' '; Samplerate: 1 MHz' logic,logic,logic 0,1,0 >capture/sigrok.csv
	printf '%s\n' 'Time[s], Data[Hex]' '2024-01-01T00:00:00.5Z, 1F' >capture/packed.csv
	rm -f capture/session.sr
	sigrok-cli -I vcd:downsample=500 -i capture/segments.vcd -o capture/session.sr
	{ unzip -p capture/session.sr metadata && printf '\0' && unzip -p capture/session.sr logic-1-1; } >session/seed
	printf '\x06%b' '\x00\x00\x00\x00\x00\xc0\x10' '\x00\x00\x00\x00\x00\x00\x80' \
		'\x00\x00\x00\x00\x00\x00\x10' '\x00\x00\x00\xd0\xdd\x02\x00' '\x70\x55\x00\x00\x00\x00\x80' >frames
	{ printf '\x42\0' && cat frames frames; } >learn/known
	{ printf '\x46\0' && cat frames frames; } >learn/unknown
	printf '\x42\0\0\x80\2A\0\xa0\1\x3f\x90\2\xff\xff\x41' >learn/instructions
}

@test "the_parsers_survive_brief_fuzzing" {
	local dir=$BUILD/ccbctl-fuzz target
	need make clang libclang-rt-dev libfdt-dev libzip-dev sigrok-cli unzip
	locked "$dir.lock" make -s -j2 -C "$TOP" -f tools/testing/host/ccbctl/fuzz.mk CC=clang GPIOD=none ZIP=1 \
		CCBCTL_BUILD="$dir" "$dir"/fuzz-{capture,session,learn,map} \
		CFLAGS='-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all' >/dev/null
	cd "$dir"
	sow
	for target in capture session learn map; do
		run_fuzzer $target 2
	done
}
