# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# What cannot ask "ccbctl chips" is held to it: the binding, the overlays and the manual.

. "$BATS_TEST_DIRNAME/../setup/lib.sh"

# each_chip FIELDS COMMAND: calls it with those fields of every chip.
each_chip() {
	local rows row values
	mapfile -t rows < <("$CCBCTL" chips --field "$1")
	((${#rows[@]} > 1))
	for row in "${rows[@]}"; do
		IFS=$'\t' read -ra values <<<"$row"
		"$2" "${values[@]}"
	done
}

all_names() {
	"$CCBCTL" chips --field "$1" | xargs -n1 | grep -vx none | sort | xargs
}

# The part numbers of the family and of its clones
part_numbers() {
	grep -oiE '\b([ls]c758|pt65)[0-9]{2}\b' | tr '[:upper:]' '[:lower:]' | sort -u | xargs
}

# wanted KIND KEYS LINE: the optional properties of that chip's stock overlay
wanted() {
	{
		[[ $1 != character ]] || echo onnn,boot-text
		(($2 == 0)) || echo do-gpios
		sed -n 's/inh/enable-gpios/p; s/res/reset-gpios/p' <<<"$3"
	} | sort | xargs
}

optional() {
	grep -E '^(do|enable|reset)-gpios|boot-text' | sort | xargs
}

beaglebone_overlay_fits() {
	merge "$DTS/bbb/lc758xx-$1.dtbo"
	same "$(fdtget merged.dtb /lcd compatible)" "$2"
	same "$1: $(fdtget -p merged.dtb /lcd | optional)" "$1: $(wanted "${@:3}")"
}

@test "the_beaglebone_has_an_overlay_for_each_chip_with_its_lines_and_text" {
	same "$(grep -o '"onnn,lc[0-9]*"' "$DTS/include/lc758xx.h" | part_numbers)" "$(all_names name)"
	each_chip name,compatible,kind,keys,line beaglebone_overlay_fits
}

# Does what the firmware does with the parameter's "+N-N", which switches fragments.
pi_parameters_fit() {
	local overlay=$DTS/rpi/lc758xx.dtbo name value fragment node
	for name in $1 ${2#none}; do
		value=$(fdtget -t bx "$overlay" /__overrides__ "$name")
		value=$(printf %b "\\x${value// /\\x}" | tr -c '[:graph:]' ' ')
		holds "$value " "compatible=$3 "
		same "$name: $(for fragment in 1 2 3 4; do
			node=$(fdtget -l "$overlay" /fragment@$fragment)
			[[ $value != *-$fragment* && ($node == __overlay__ || $value == *+$fragment*) ]] || continue
			fdtget -p "$overlay" "/fragment@$fragment/$node/lcd"
		done | optional)" "$name: $(wanted "${@:4}")"
	done
}

@test "the_pis_overlay_has_a_parameter_for_each_chip_and_clone_with_its_lines_and_text" {
	same "$(fdtget -p "$DTS/rpi/lc758xx.dtbo" /__overrides__ | part_numbers)" "$(all_names name,clones)"
	each_chip name,clones,compatible,kind,keys,line pi_parameters_fit
}

clones_work() {
	local clone
	for clone in ${2#none}; do
		printf '/dts-v1/; /plugin/;\n#define CHIP %s\n#include "board.dtsi"\n' "${clone^^}" >clone.dts
		installer enable clone.dts
		merge "$OVERLAYS/lc758xx-custom.dtbo"
		same "$(fdtget merged.dtb /lcd compatible)" "$3"
		installer enable "${clone^^}"
		holds "$(<"$CONFIG")" "/lc758xx-$1.dtbo"
		echo "$clone" >>tried
	done
}

@test "a_clones_name_works_in_a_panel_source_and_in_setup" {
	bone 'enable_uboot_overlays=1\n'
	each_chip name,clones,compatible clones_work
	same "$(sort tried | xargs)" "$(all_names clones)"
}

@test "the_binding_has_the_compatible_of_each_chip_and_no_other" {
	same "$(sed -sn '/^  compatible:/,/^$/p' "$TOP"/Documentation/devicetree/bindings/*/*.yaml |
		grep -o 'onnn,lc[0-9]*' | sort | xargs)" "$(all_names compatible)"
}

@test "the_manuals_lists_of_chips_are_whole" {
	local page
	for page in README.md Documentation/{chips,wiring}.md; do
		same "$page lacks: $(all_names name,clones | xargs -n1 |
			grep -vxFf <(grep '^|' "$TOP/$page" | part_numbers | xargs -n1) || true)" "$page lacks: "
	done
}

wiring_row_fits() {
	local cells
	IFS='|' read -ra cells < <(grep -m1 "^| ${1^^}\b" "$TOP/Documentation/wiring.md" | tr -d '*' | sed 's/ *| */|/g')
	same "$1: ${cells[2]%%,*}" "$1: $2"
	same "$1: ${cells[3]:+vlcd}" "$1: $(grep -o vlcd <<<"$3" || true)"
	same "$1: ${cells[4]}" "$1: $4"
	same "$1: ${cells[5],,}" "$1: ${5#none}"
	same "$1: ${cells[6]/yes/1}" "$1: $( (($6 == 0)) || echo 1)"
	holds "$(grep -m1 "^| ${1^^}\b" "$TOP/README.md")" "$7"
}

@test "the_wiring_page_gives_each_chips_needs_and_the_readme_its_standing" {
	each_chip name,vdd,features,shifter,line,keys,standing wiring_row_fits
}

@test "the_install_scripts_name_no_chip" {
	same "$(grep -rlE '758[0-9]{2}|pt65' -i "$TOP/tools/install" --exclude='*.8' || true)" ''
}
