# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154
#
# Maps that the wizard of each release saves, opened by today's.

. "$BATS_TEST_DIRNAME/../host/ccbctl/map.sh"
. "$BATS_TEST_DIRNAME/lib.sh"

setup_file() {
	need bsdutils
	use_plain_ccbctl
	export PATH=${CCBCTL%/*}:$PATH
}

# opens_whole COMMIT ANSWER...: with these answers besides those that every release takes
opens_whole() {
	local strokes=(1{a..g} '1 colon' 2{a,b,c,d,e,f,g1,g2,h,i,j,k,l,m} '3a + 3d' n)
	has_releases || skip "this clone lacks the releases"
	unpack_release "$1" old
	make -s -C old -f tools/ccbctl/ccbctl.mk tools CCBCTL=ccbctl GPIOD=none ZIP=0 CFLAGS=-O0 \
		CROSS_COMPILE=
	fake_panel lcd lc75853
	cells 0x00000201 0x00010002 0x040402d9 >"$node/linux,keymap"
	printf '%s\n' '' "${strokes[@]}" '2 dot + icon "FM #1"' 'icon Grüße' "${@:2}" 'done' 'done' |
		old/ccbctl map my.map
	same "$(grep -c . <(sed '1,/^$/d' my.map))" $((3 + ${#strokes[@]} + 2 + $# - 1))
	mv my.dts old.dts
	cp my.map old.map

	at_a_terminal 'text 12' '' 'goto 2m' 'done' 'done' n
	says 'D22 of 126 [digit 2 bottom right diagonal]>' 'should look like this'
	cmp my.map old.map
	diff old.dts my.dts
}

FIELDS=('field clock 1b' '4a1' 'step 1 of level' 'step 2 of level' 'align clock mark' capitals charlcd)

@test "a_map_saved_by_8b6eeed_opens_whole" {
	opens_whole 8b6eeed
}

@test "a_map_saved_by_f15d133_opens_whole" {
	opens_whole f15d133 "${FIELDS[@]}"
}

@test "a_map_saved_by_f2e8a2c_opens_whole" {
	opens_whole f2e8a2c "${FIELDS[@]}" 1a 'field big column 6 row 7' 'gapless big'
}
