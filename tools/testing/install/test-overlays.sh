# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The shipped overlays against the kernel's own device trees.

# board_tree PATH-UNDER-arch [MORE-SOURCE]: compiles it to board.dtb.
board_tree() {
	SOURCE=$("$RIG/kernel" source debug)
	printf '#include "%s"\n%s\n' "$SOURCE/arch/$1" "${2-}" |
		cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$SOURCE/scripts/dtc/include-prefixes" |
		dtc -q -@ -i "$SOURCE/arch/${1%/*}" -o board.dtb -
}

# line_name PROPERTY: what the merged tree calls the line that /lcd has there, else its number.
line_name() {
	local phandle line label node bytes names
	read -r phandle line _ < <(fdtget merged.dtb /lcd "$1")
	for label in gpio gpio0 gpio1; do
		node=$(fdtget merged.dtb /__symbols__ $label 2>/dev/null) || continue
		[[ $(fdtget merged.dtb "$node" phandle) == "$phandle" ]] || continue
		bytes=$(fdtget -d 0 -t bx merged.dtb "$node" gpio-line-names)
		mapfile -d '' names < <(printf %b "\\x${bytes// /\\x}")
		echo "${names[line]-$label:$line}"
	done
}

# merges FOLDER CE CL DI DO INH-OR-RES: every overlay there lands on these lines.
merges() {
	local folder=$1 overlay property
	local -A wanted=([ce]=$2 [cl]=$3 [di]=$4 [do]=$5 [enable]=$6 [reset]=$6)
	for overlay in "$DTS/$folder"/*.dtbo; do
		fdtoverlay -i board.dtb -o merged.dtb "$overlay"
		holds "$(fdtget merged.dtb /lcd compatible)" onnn,lc758
		for property in $(fdtget -p merged.dtb /lcd | grep -e -gpios); do
			same "$(line_name "$property")" "${wanted[${property%-gpios}]}"
		done
	done
}

merges_into_pi() {
	board_tree "$@"
	merges rpi GPIO22 GPIO23 GPIO24 GPIO25 GPIO27
}

test_the_pi_overlays_merge_into_the_pi_zero_tree() {
	merges_into_pi arm/boot/dts/broadcom/bcm2835-rpi-zero-w.dts
}

test_the_pi_overlays_merge_into_the_pi_3_tree() {
	merges_into_pi arm64/boot/dts/broadcom/bcm2837-rpi-3-b.dts
}

test_the_pi_overlays_merge_into_the_pi_4_tree() {
	merges_into_pi arm64/boot/dts/broadcom/bcm2711-rpi-4-b.dts
}

# Raspberry Pi's kernel gives the header's controller the label "gpio"; mainline does not.
test_the_pi_overlays_merge_into_the_pi_5_tree() {
	board_tree arm64/boot/dts/broadcom/bcm2712-rpi-5-b.dts 'gpio: &rp1_gpio { };'
	merges rpi gpio:22 gpio:23 gpio:24 gpio:25 gpio:27
}

test_the_beaglebone_overlays_merge_into_the_beaglebone_black_tree() {
	board_tree arm/boot/dts/ti/omap/am335x-boneblack.dts
	merges bbb P8_11 P8_12 P8_15 P8_16 P8_14
}

test_each_beaglebone_overlay_has_the_lines_and_text_of_its_chip() {
	local chip wanted
	dtc -@ -q -o bare.dtb "$HERE/bare.dts"
	while read -r chip wanted; do
		fdtoverlay -i bare.dtb -o merged.dtb "$DTS/bbb/lc758xx-$chip.dtbo"
		same "$(fdtget merged.dtb /lcd compatible)" "onnn,$chip"
		same "$(fdtget -p merged.dtb /lcd | grep -oE '^(do|enable|reset)|text' | sort | xargs)" "$wanted"
	done <<END
lc75806 do reset
lc75808 do enable
lc75810 reset text
lc75812 do enable text
lc75818 do enable text
lc75853 do
lc75854 do
END
}

# A console acts on codes below 256 and on braille dots; logind on the three others.
test_no_shipped_keymap_has_a_code_that_a_console_or_logind_acts_on() {
	local overlay entry code seen=0 KEY_POWER2=0x164 KEY_RESTART=0x198 KEY_LOGOFF=0x1b1
	dtc -@ -q -o bare.dtb "$HERE/bare.dts"
	for overlay in "$DTS"/{rpi,bbb}/*.dtbo; do
		fdtoverlay -i bare.dtb -o merged.dtb "$overlay"
		for entry in $(fdtget -d '' merged.dtb /lcd linux,keymap); do
			code=$((entry & 0xffff)) seen=$((seen + 1))
			((code >= 256 && (code < 0x1f1 || code > 0x1fa) && code != KEY_POWER2 &&
				code != KEY_RESTART && code != KEY_LOGOFF)) || fail "$overlay has code $code"
		done
	done
	((seen))
}
