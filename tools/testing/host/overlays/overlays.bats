# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# The shipped overlays against the kernel's own device trees.

. "$BATS_TEST_DIRNAME/../setup/lib.sh"

# board_tree PATH-UNDER-arch [MORE-SOURCE]: compiles it to board.dtb.
board_tree() {
	SOURCE=$("$RIG/kernel" source debug)
	printf '#include "%s"\n%s\n' "$SOURCE/arch/$1" "${2-}" |
		cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$SOURCE/scripts/dtc/include-prefixes" |
		dtc -q -@ -i "$SOURCE/arch/${1%/*}" -o board.dtb -
}

# line_name PROPERTY [NODE]: what the merged tree calls the line that /lcd has there, else its number.
line_name() {
	local phandle line label node bytes names
	read -r phandle line _ < <(fdtget merged.dtb "${2-/lcd}" "$1")
	for label in gpio gpio{0..2}; do
		node=$(fdtget merged.dtb /__symbols__ "$label" 2>/dev/null) || continue
		[[ $(fdtget merged.dtb "$node" phandle) == "$phandle" ]] || continue
		bytes=$(fdtget -d 0 -t bx merged.dtb "$node" gpio-line-names)
		mapfile -d '' names < <(printf %b "\\x${bytes// /\\x}")
		echo "${names[line]-$label:$line}"
	done
}

# merges FOLDER CE CL DI DO INH-OR-RES: every overlay there lands on these lines.
merges() {
	local folder=$1 overlay panel bus node property
	local -A wanted=([ce]=$2 [cl]=$3 [di]=$4 [do]=$5 [enable]=$6 [reset]=$6)
	for overlay in "$DTS/$folder"/*.dtbo; do
		fdtoverlay -i board.dtb -o merged.dtb "$overlay"
		panel=$(fdtget merged.dtb /__symbols__ lc758xx) bus=${panel%/lcd}
		holds "$(fdtget merged.dtb "$panel" compatible)" onnn,lc758
		same "$(for property in {ce,cl,di}-gpios; do line_name "$property" "${bus:-$panel}"; done | xargs)" "$2 $3 $4"
		for node in $bus "$panel"; do
			for property in $(fdtget -p merged.dtb "$node" | grep -e -gpios); do
				same "$(line_name "$property" "$node")" "${wanted[${property%-gpios}]}"
			done
		done
	done
}

merges_into_pi() {
	board_tree "$@"
	merges rpi GPIO22 GPIO23 GPIO24 GPIO25 GPIO27
}

@test "the_pi_overlays_merge_into_the_pi_zero_tree" {
	merges_into_pi arm/boot/dts/broadcom/bcm2835-rpi-zero-w.dts
}

@test "the_pi_overlays_merge_into_the_pi_3_tree" {
	merges_into_pi arm64/boot/dts/broadcom/bcm2837-rpi-3-b.dts
}

@test "the_pi_overlays_merge_into_the_pi_4_tree" {
	merges_into_pi arm64/boot/dts/broadcom/bcm2711-rpi-4-b.dts
}

# Raspberry Pi's kernel gives the header's controller the label "gpio"; mainline does not.
@test "the_pi_overlays_merge_into_the_pi_5_tree" {
	board_tree arm64/boot/dts/broadcom/bcm2712-rpi-5-b.dts 'gpio: &rp1_gpio { };'
	merges rpi gpio:22 gpio:23 gpio:24 gpio:25 gpio:27
}

# on_p9 MACRO: merges the BeagleBone's stock overlay, built with it.
on_p9() {
	"$TOP/tools/install/build-overlay" "$DTS/bbb/lc758xx.dts" p9.dtbo -I "$DTS/include" -DCHIP=75818 "-D$1"
	fdtoverlay -i board.dtb -o merged.dtb p9.dtbo
}

# pads DTB: the pad registers of the groups that enabled devices use
pads() {
	dtc -q -O dts "$1" | awk -v RS='};' '
		match($0, /pinctrl-single,pins = <[^>]*>/) {
			cells_of_group = substr($0, RSTART + 23, RLENGTH - 24)
			phandle = $0
			sub(/.*phandle = </, "", phandle)
			sub(/>.*/, "", phandle)
			group[phandle] = cells_of_group
			step[phandle] = /lc758xx-pins/ ? 2 : 3
		}
		!/status = "disabled"/ && match($0, /pinctrl-0 = <[^>]*>/) {
			used = used " " substr($0, RSTART + 13, RLENGTH - 14)
		}
		END {
			for (n = split(used, phandles, " "); n; n--)
				for (i = split(group[phandles[n]], cells, " "); i > 0; i -= step[phandles[n]])
					print cells[i - step[phandles[n]] + 1]
		}'
}

# Those that the overlay in merged.dtb shares with the board's own devices
clashes() {
	comm -13 <(pads board.dtb | sort | uniq -d) <(pads merged.dtb | sort | uniq -d) | xargs
}

@test "the_p9_wiring_lands_on_its_header_pins" {
	local line
	board_tree arm/boot/dts/ti/omap/am335x-boneblack.dts
	on_p9 P9_WIRING
	same "$(for line in ce cl di 'do' enable; do line_name $line-gpios; done | cut -d' ' -f1 | xargs)" \
		'P9_17 P9_22 P9_18 P9_11 P9_13'
}

@test "on_a_green_wireless_only_the_default_wiring_shares_pads_with_the_boards_own_devices" {
	local option
	board_tree arm/boot/dts/ti/omap/am335x-bonegreen-wireless.dts
	for option in P9_WIRING CCB_SPI_BUS; do
		on_p9 $option
		holds "$(pads merged.dtb)" 0x15c
		same "$(clashes)" ''
	done
	fdtoverlay -i board.dtb -o merged.dtb "$DTS/bbb/lc758xx-lc75818.dtbo"
	same "$(clashes)" '0x28 0x30 0x34 0x38 0x3c'
}

@test "the_beaglebone_overlays_merge_into_the_beaglebone_black_tree" {
	board_tree arm/boot/dts/ti/omap/am335x-boneblack.dts
	merges bbb P8_11 P8_12 P8_15 P8_16 P8_14
}

# A console acts on codes below 256 and on braille dots; logind on the three others.
@test "no_shipped_keymap_has_a_code_that_a_console_or_logind_acts_on" {
	local overlay entry code seen=0 KEY_POWER2=0x164 KEY_RESTART=0x198 KEY_LOGOFF=0x1b1
	dtc -@ -q -o bare.dtb "$RIG/schema/bare.dts"
	for overlay in "$DTS"/{rpi,bbb}/*.dtbo; do
		fdtoverlay -i bare.dtb -o merged.dtb "$overlay"
		for entry in $(dtc -q -O dts merged.dtb | sed -n 's/^\s*linux,keymap = <\(.*\)>;/\1/p'); do
			code=$((entry & 0xffff)) seen=$((seen + 1))
			((code >= 256 && (code < 0x1f1 || code > 0x1fa) && code != KEY_POWER2 &&
				code != KEY_RESTART && code != KEY_LOGOFF)) || fail "$overlay has code $code"
		done
	done
	((seen))
}

# Armbian compiles a user's overlay with dtc alone.
@test "the_example_for_armbian_merges_into_a_rock_pi_and_as_its_comment_says_into_an_orange_pi" {
	local example=$TOP/examples/armbian.dts property pin
	board_tree arm64/boot/dts/rockchip/rk3308-rock-pi-s.dts
	dtc -@ -q -I dts -O dtb -o example.dtbo "$example"
	sed 's/&gpio[0-9]/\&gpio/' "$example" >plain.dts
	"$RIG/schema/validate-overlay" plain.dts
	fdtoverlay -i board.dtb -o merged.dtb example.dtbo
	same "$(grep -c -e '-gpios = .*/\* pin ' "$example")" 5
	while read -r property pin; do
		holds "$(line_name "$property")" "header1-pin$pin "
	done < <(sed -n 's|^\s*\([a-z]*-gpios\) = .*/\* pin \([0-9]*\).*|\1 \2|p' "$example")

	board_tree arm/boot/dts/allwinner/sun8i-h3-orangepi-pc.dts
	sed 's/<&gpio\([0-9]\)/<\&pio \1/' "$example" | dtc -@ -q -I dts -O dtb -o example.dtbo
	fdtoverlay -i board.dtb -o merged.dtb example.dtbo
	same "$(fdtget merged.dtb /lcd ce-gpios | wc -w)" \
		$(($(fdtget merged.dtb "$(fdtget merged.dtb /__symbols__ pio)" '#gpio-cells') + 1))
}

# Any contrast but the default needs more on VLCD than the guide's 5 V.
@test "no_shipped_overlay_sets_a_contrast" {
	local overlay
	for overlay in "$DTS"/{rpi,bbb}/*.dtbo; do
		dtc -q -O dts -o overlay.dts "$overlay"
		holds "$(<overlay.dts)" onnn,lc758
		same "$(grep -c 'onnn,contrast =' overlay.dts)" 0
	done
}

@test "a_shipped_panel_takes_contrast_and_oscillator_on_either_board" {
	local overlay=$DTS/rpi/lc758xx-kenwood-kdc-mp6090r.dtbo
	pi ''
	installer enable kenwood-kdc-mp6090r contrast=5 oscillator=60000
	config_is "$MARK\ndtoverlay=lc758xx-kenwood-kdc-mp6090r,contrast=5,oscillator=60000\ndtoverlay=\n"
	holds "$(tr -d '\0' <"$overlay")" onnn,contrast:0
	holds "$(tr -d '\0' <"$overlay")" onnn,oscillator-hz:0
	rejected "no parameter 'contrast'" enable toyota-86120-08010 contrast=5
	rejected '0 to 11' enable kenwood-kdc-mp6090r contrast=12
	rejected 'is not within 150000 to 600000' enable lc75818 oscillator=38000
	rejected 'has no such function' enable lc75826 oscillator=38000
	installer enable lc75818 oscillator=300000

	rm -r root
	bone 'enable_uboot_overlays=1\n'
	rejected "no parameter 'contrast'" enable toyota-86120-08010 contrast=5
	installer enable kenwood-kdc-mp6090r contrast=5 oscillator=60000
	dtc -q -O dts -o baked.dts "$OVERLAYS/lc758xx-custom.dtbo"
	holds "$(<baked.dts)" 'onnn,contrast = <0x05>'
	holds "$(<baked.dts)" 'onnn,oscillator-hz = <0xea60>'
}
