# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# The kernel's own spi-dw-core and spi-bcm2835, under a panel source for a Raspberry Pi.

. "$BATS_TEST_DIRNAME/../lib.sh"

OVERLAYS=${OVERLAYS:-$DTS}
PI_3=$TOP/../shared/boards/bcm2710-rpi-3-b.dtb

# overlay TEXT: makes panel.dtbo, an LC75818 on SPI0, with TEXT at the end of its source.
overlay() {
	printf '%s\n' '/dts-v1/;' '/plugin/;' '#define CHIP 75818' '#define CCB_SPI_BUS' \
		'#include "board.dtsi"' '&lc758xx { onnn,boot-text = "LCD READY"; };' "$1" >panel.dts
	"$TOP/tools/install/build-overlay" panel.dts panel.dtbo -I "$OVERLAYS/include" -I "$OVERLAYS/rpi"
}

# Debian leaves spi-dw-core out, so it is built from their source.
@test "text_and_keys_cross_the_pi_5s_spi_driver" {
	local source out=$BUILD/$KERNEL/designware
	use_kernel $KERNEL
	source=$("$RIG/kernel" source $KERNEL)
	mkdir -p "$out" files
	cp -p "$TESTING/boot/spi/designware.c" "$out"
	echo 'obj-m := designware.o' >"$out/Kbuild"
	make -s -C "$KDIR" M="$out" ARCH="$ARCH" CROSS_COMPILE="$CROSS_COMPILE" \
		KCFLAGS="-Werror -I$source/drivers/spi" modules
	cp "$out/designware.ko" files

	# This board has no pin controller.
	overlay '&lc758xx_bus { pinctrl-0; }; &lc758xx_spi { pinctrl-0; };'
	"$RIG/guest" --dtsi "$TESTING/boot/spi/pi5.dtsi" --overlay panel.dtbo --files files --timeout 240 \
		$KERNEL "$TESTING/boot/spi/pi5.sh"
}

# Prints the path of a QEMU whose Pi has an SPI controller, which Debian 12's own lacks.
qemu_with_spi() {
	need qemu-system-arm
	if [[ $(qemu-system-aarch64 --version) == *'version 7.'* ]]; then
		echo "$("$RIG/debian" unpack bookworm-backports host qemu-system-arm)/usr/bin/qemu-system-aarch64"
	else
		echo qemu-system-aarch64
	fi
}

pi_3_initramfs() {
	local driver file n=10
	driver=$("$RIG/build" driver $KERNEL)
	mkdir -p files/{bin,dev,modules}
	cp "$("$RIG/debian" unpack bookworm arm64 busybox-static)/bin/busybox" files/bin
	cp "$TESTING/boot/spi/pi3-init" files/init
	# shellcheck disable=SC2046
	for file in $(modprobe -C /dev/null -d "$KROOT" -S "$KRELEASE" -q --show-depends -a spi-bcm2835 \
		$(modinfo -F depends "$driver"/lc758xx{-lcd,}.ko | tr , ' ') |
		awk '$1 == "insmod" && !seen[$2]++ { print $2 }') "$driver"/lc758xx{-lcd,}.ko; do
		n=$((n + 1))
		xz -dcf "$file" >files/modules/$n.ko
	done
	"${CROSS_COMPILE}strip" --strip-debug files/modules/*
	(cd files && find . | cpio --quiet -o -H newc -R 0:0) >initramfs
}

@test "text_crosses_a_pi_3s_spi_driver_and_stays_at_halt" {
	local qemu sent
	[[ -e $PI_3 ]] || skip "Raspberry Pi's device tree is not at $PI_3"
	need cpio xz-utils
	use_kernel $KERNEL
	qemu=$(qemu_with_spi)
	pi_3_initramfs
	overlay '&lc758xx { retain-state-shutdown; };'
	fdtoverlay -i "$PI_3" -o pi.dtb panel.dtbo

	boot_pi_3 "$qemu" 'System halted' loglevel=4 panic=-1 panic_on_warn=1

	sent=$(awk -v CE=8 -v INH=27 -f "$RIG/frames.awk" trace | tr '\n' /)
	# 1/8 duty first; "LCD" in increment mode; display on; INH; "Hello"; and INH stays high.
	[[ $sent == '42: 80/'*'42: 4C 00 A1/42: 43/42: 44/'*'42: FF FF 43/'*'INH 1/'*\
'42: 48 00 A1/42: 65/42: 6C/42: 6C/42: 6F/'* && $sent != *'INH 0'* ]] || fail "$sent"
}
