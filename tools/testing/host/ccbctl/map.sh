# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# What the tests of maps and of the wizard share.

# shellcheck source=tools/testing/host/ccbctl/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

PANEL_DTBO=$DTS/bbb/lc758xx-lc75853.dtbo

map_of() {
	printf '%s\n' 'ccbctl-map 1' 'chip lc75853' 'node /lcd' "$@" >my.map
}

# Leaves the tree of a board that has loaded my.map's overlay after the panel's.
apply() {
	ccbctl map --write my.map
	"$TOP/tools/install/build-overlay" my.dts my.dtbo
	dtc -@ -q -o bare.dtb "$RIG/schema/bare.dts"
	fdtoverlay -i bare.dtb -o tree.dtb "$PANEL_DTBO" my.dtbo
}

# answers LINE...: the wizard's input, after the Enter that follows "all on"
answers() {
	exits 0 ccbctl map my.map < <(printf '%s\n' '' "$@")
}

facts() {
	grep '^K\?D' my.map
}

# bad_map MESSAGE LINE...
bad_map() {
	local message=$1
	shift
	map_of "$@"
	exits 4 ccbctl map --write my.map
	says "$message"
	[[ ! -e my.dts ]] || fail "wrote an overlay"
}

# at_a_terminal LINE...: as answers, but the wizard may guess
at_a_terminal() {
	exits 0 timeout 60 script -qec 'ccbctl map my.map' /dev/null < <(printf '%s\n' '' "$@" quit)
}

# string_list STRING...: a device-tree property
string_list() {
	printf '%s\0' "$@"
}

# unfold DTB PATH FOLDER: a node of a compiled tree, as sysfs lays it out
unfold() {
	local name
	mkdir -p "$3"
	for name in $(fdtget -p "$1" "$2"); do
		printf '%b' "$(fdtget -t bx "$1" "$2" "$name" | sed -E 's/ ?(\w+)/\\x\1/g')" >"$3/$name"
	done
	for name in $(fdtget -l "$1" "$2"); do
		unfold "$1" "$2/$name" "$3/$name"
	done
}

# running_from DTB [PATH]: a running panel with that node, /lcd by default
running_from() {
	fake_panel lcd lc75853
	unfold "$1" "${2-/lcd}" "$node"
}

# shipped PANEL: its overlay in panel.dtbo, and a board that has it in board.dtb
shipped() {
	"$TOP/tools/install/build-overlay" "$DTS/panels/$1.dts" panel.dtbo "-I$DTS/include" "-I$DTS/bbb"
	dtc -@ -q -o bare.dtb "$RIG/schema/bare.dts"
	fdtoverlay -i bare.dtb -o board.dtb panel.dtbo
}

# The first picture of digits in $out
picture() {
	tr -d '\r' <<<"$out" | awk '/\+-+\+$/ { rules++; next } rules == 1'
}
