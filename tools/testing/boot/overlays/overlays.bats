# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# The overlays and udev rules in a running kernel, under Debian's own udev.

. "$BATS_TEST_DIRNAME/../lib.sh"

# boot CHIP SOURCE SCRIPT
boot() {
	udev_files
	"$TOP/tools/install/build-overlay" "$2" panel.dtbo -I "$DTS/include" -I "$HERE" \
		-DPANEL_CHIP="\"$1\""
	"$RIG/guest" --overlay panel.dtbo --files files --timeout 240 $KERNEL "$HERE/$3"
}

# source_with PROPERTIES
source_with() {
	printf '/dts-v1/; /plugin/;\n#define CHIP 75812\n#include "board.dtsi"\n&lc758xx { %s };\n' "$1" >panel.dts
}

@test "the_radio_example_lights_dims_runs_the_manuals_programs_and_types_nothing" {
	use_kernel $KERNEL
	mkdir files
	manual programming sh >files/manual.sh
	manual programming c | "${CROSS_COMPILE}gcc" -Wall -Werror -static -x c -o files/manual -
	boot lc75812 "$DTS/panels/radio.dts" radio.sh
}

@test "the_manuals_python_examples_show_text_and_read_keys" {
	local packages
	packages=$("$RIG/debian" unpack bookworm arm64 python3.11-minimal libpython3.11-{minimal,stdlib} \
		python3-evdev libexpat1 libffi8 zlib1g libc6)
	mkdir -p files/{usr/{bin,lib},lib/aarch64-linux-gnu}
	cp "$packages/usr/bin/python3.11" files/usr/bin
	tar -C "$packages/usr/lib" --exclude='sitecustomize.py' -c python3{,.11} | tar -C files/usr/lib -x
	cp "$packages"/lib/aarch64-linux-gnu/lib{m.so.6,z.so.1,expat.so.1} \
		"$packages/usr/lib/aarch64-linux-gnu/libffi.so.8" files/lib/aarch64-linux-gnu
	manual programming python 1 >files/manual-1
	manual programming python 2 >files/manual-2
	source_with ''
	boot lc75812 panel.dts python.sh
}

@test "the_faceplate_example_lights_serves_only_the_group_and_types_nothing" {
	boot lc75853 "$DTS/panels/faceplate.dts" faceplate.sh
}

@test "the_group_writes_the_fields_of_the_toyota_faceplate" {
	boot lc75853 "$DTS/panels/toyota-86120-08010.dts" toyota.sh
}

@test "the_group_switches_the_lights_of_the_kenwood_faceplate" {
	boot lc75883 "$DTS/panels/kenwood-kdc-5060r.dts" kenwood.sh
}

@test "the_manuals_bare_chip_gets_its_vlcd_and_backlight" {
	{ manual wiring dts 3 && manual getting-started dts 2; } | sed 's/&gpio 17/\&panel VP_VLCD/' >panel.dts
	boot lc75812 panel.dts bare.sh
}

@test "the_default_keymap_types_nothing" {
	source_with ''
	boot lc75812 panel.dts stock.sh
}

@test "a_keymap_with_a_low_code_does_type" {
	source_with 'linux,keymap = <KEY_AT(1, 1, KEY_VOLUMEDOWN)>;'
	boot lc75812 panel.dts typing.sh
}

# bone PINCTRL-CELLS MACRO PAD:VALUE...: the stock overlay works, and sets these pads and no others.
bone() {
	local header pad offset wanted=()
	header=$("$RIG/kernel" source debug)/include/dt-bindings/pinctrl/am33xx.h
	for pad in "${@:3}"; do
		offset=$(awk -v name="AM335X_PIN_${pad%:*}" '$2 == name { print $3 }' "$header")
		wanted+=("$(printf '%x 000000%s' $((0x4e000000 + offset - 0x800)) "${pad#*:}")")
	done
	udev_files
	echo "#define PAD_CELLS $1" >cells.dtsi
	"$TOP/tools/install/build-overlay" "$DTS/bbb/lc758xx.dts" bone.dtbo -I "$DTS/include" -DCHIP=75818 "-D$2"
	holds "$("$RIG/guest" --dtsi cells.dtsi --dtsi "$HERE/bone.dtsi" --overlay bone.dtbo \
		--files files --timeout 240 $KERNEL "$HERE/bone.sh")" "pads: ${wanted[*]}."
}

# GPMC_AD10 is gpio0 26, and AD12 to AD15 are gpio1 12 to 15. DO is pulled up.
@test "the_beaglebones_default_wiring_works_on_kernels_with_one_pinctrl_cell_or_two" {
	bone 1 DEFAULT GPMC_AD{10:27,12:27,13:27,14:37,15:27}
	bone 2 DEFAULT GPMC_AD{10:27,12:27,13:27,14:37,15:27}
}

@test "the_beaglebones_wiring_on_p9_works" {
	bone 2 P9_WIRING GPMC_{WAIT0:37,WPN:27} SPI0_{SCLK:27,D1:27,CS0:27}
}

@test "the_beaglebones_wiring_for_spi_works" {
	bone 2 CCB_SPI_BUS GPMC_{WAIT0:37,WPN:27} SPI0_{SCLK:20,D0:30,D1:20,CS0:27}
}

pi_initramfs() {
	local modules=files/lib/modules/$KRELEASE driver file
	udev_files
	mkdir -p files/{dev,proc,sys,tmp} "$modules"
	cp "$("$RIG/debian" unpack bookworm arm64 busybox-static)/bin/busybox" files/bin
	cp "$HERE/pi-init" files/init
	driver=$("$RIG/build" driver $KERNEL)
	cp "$driver"/*.ko "$modules"
	"${CROSS_COMPILE}strip" --strip-debug "$modules"/*.ko
	# shellcheck disable=SC2046
	for file in $(modprobe -C /dev/null -d "$KROOT" -S "$KRELEASE" -q --show-depends -a evdev \
		$(modinfo -F depends "$modules"/*.ko | tr , ' ') | awk '$1 == "insmod" { print $2 }'); do
		xz -dcf "$file" >"$modules/$(basename "$file" .xz)"
	done
	touch "$modules"/modules.{order,builtin,builtin.modinfo}
	depmod -b files "$KRELEASE"
	(cd files && find . | cpio --quiet -o -H newc -R 0:0) >initramfs
}

@test "a_pi_3_loads_the_driver_by_itself_and_sends_the_text_through_its_gpio_registers" {
	local frames
	need qemu-system-arm cpio xz-utils
	use_kernel $KERNEL
	pi_initramfs
	fdtoverlay -i "$KDTBS/broadcom/bcm2837-rpi-3-b.dtb" -o pi.dtb "$DTS/rpi/lc758xx.dtbo"

	boot_pi_3 qemu-system-aarch64 'result: end' loglevel=1
	holds "$(<console)" 'result: bound'

	frames=$(awk -v CE=22 -v CL=23 -v DI=24 -f "$RIG/frames.awk" trace | grep '^42:' | tr '\n' /)
	# 1/8 duty first; "LCD ready" in increment mode; display on; "Hello" from address 0
	[[ $frames == '42: 80/'*'42: 4C 00 A1/42: 43/42: 44/42: 20/42: 72/42: 65/42: 61/42: 64/42: 79/'*\
'42: FF FF 43/'*'42: 48 00 A1/42: 65/42: 6C/42: 6C/42: 6F/'* ]] || fail "$frames"
}
