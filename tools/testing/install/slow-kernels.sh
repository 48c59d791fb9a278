# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Builds inside a kernel tree, and the BeagleBone's pads in a running kernel.

TREE=$CACHE/in-tree
REQUIRED=(MMU ARCH_MULTIPLATFORM ARCH_MULTI_V7 AEABI MODULES OF GPIOLIB INPUT AUXDISPLAY)

# A tree of links to the newest kernel, with the driver dropped in as install.md says.
drop_in() {
	local source dir=$TREE/source/drivers/auxdisplay
	need flex bison bc rsync
	need_compiler armhf
	source=$("$RIG/kernel" source debug)
	if [[ $(cat "$TREE/origin" 2>/dev/null) != "$(head -n5 "$source/Makefile")" ]]; then
		rm -rf "$TREE"
		mkdir -p "$TREE"
		cp -as "$source" "$TREE/source"
		sed -i '/^if AUXDISPLAY$/a source "drivers/auxdisplay/lc758xx/Kconfig"' "$dir/Kconfig"
		# shellcheck disable=SC2016
		sed -i '$a obj-$(CONFIG_LC758XX) += lc758xx/' "$dir/Makefile"
		head -n5 "$source/Makefile" >"$TREE/origin"
	fi
	rsync -rc --delete "$TOP"/{Kbuild,Kconfig,drivers} "$dir/lc758xx"
}

kbuild() {
	make -s -C "$TREE/source" O="$TREE/$1" ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf- \
		-j"$(nproc)" "${@:2}"
}

# configure NAME SYMBOL[=m]...: those and nothing else
configure() {
	local name=$1
	shift
	printf 'CONFIG_%s\n' "${REQUIRED[@]}" "$@" | sed '/=/!s/$/=y/' >wanted
	kbuild "$name" KCONFIG_ALLCONFIG="$PWD/wanted" allnoconfig
	same "$(grep -vxFf "$TREE/$name/.config" wanted)" ''
}

# A whole kernel, so that a symbol it lacks fails the modules' link.
bare_kernel() {
	drop_in
	configure bare LC758XX=m LC758XX_KEYS=m
	! grep -E '^CONFIG_(FB|PWM|NEW_LEDS|BACKLIGHT_CLASS_DEVICE)=' "$TREE/bare/.config" ||
		fail 'the kernel is not bare'
	kbuild bare vmlinux modules
}

test_the_driver_builds_in_and_out_of_a_tree_without_fbdev_pwm_leds_or_backlight() {
	locked "$TREE.lock" bare_kernel
	same "$(grep -c lc758xx "$TREE/bare/modules.order")" 3
	cp -r "$TOP"/{Kbuild,drivers} .
	# Without the exports of the modules that were just built in the tree
	cp -as "$TREE/bare" kernel
	sed -i /lc758xx/d kernel/Module.symvers
	make -s -C "$TREE/source" O="$PWD/kernel" M="$PWD" ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf- \
		-j"$(nproc)" modules
	same "$(echo ./*.ko)" './lc758xx-keys.ko ./lc758xx-lcd.ko ./lc758xx.ko'
}

built_in() {
	drop_in
	configure full LC758XX LC758XX_KEYS LC758XX_FB FB FB_DEVICE PWM NEW_LEDS LEDS_CLASS \
		BACKLIGHT_CLASS_DEVICE HD44780
	kbuild full drivers/auxdisplay/
}

test_the_driver_builds_into_a_kernel_with_charlcd_fbdev_and_pwm() {
	local symbols name
	locked "$TREE.lock" built_in
	symbols=$(arm-linux-gnueabihf-nm -u "$TREE/full/drivers/auxdisplay/lc758xx/built-in.a")
	for name in charlcd_register register_framebuffer pwmchip_add input_register_device; do
		holds "$symbols" $name
	done
}

# pads_with CELLS: the kernel's pinctrl-single works on RAM, so the pads can be read back.
pads_with() {
	cat >bone.dtsi <<END
/ {
	reserved-memory {
		#address-cells = <2>; #size-cells = <2>; ranges;
		pads@4e000000 { reg = <0 0x4e000000 0 0x200000>; no-map; };
	};
	am33xx_pinmux: pinmux@4e000000 {
		compatible = "pinctrl-single";
		reg = <0 0x4e000000 0 0x238>;
		#pinctrl-cells = <$1>;
		pinctrl-single,register-width = <32>;
		pinctrl-single,function-mask = <0x7f>;
	};
	ocp: ocp { };
	gpio0: gpio1: panel {
		compatible = "lc758xx-vpanel"; vpanel,chip = "lc75818"; gpio-controller; #gpio-cells = <2>;
	};
};
END
	# shellcheck disable=SC2016
	"$RIG/guest" --dtsi bone.dtsi --overlay "$DTS/bbb/lc758xx-lc75818.dtbo" --timeout 240 6.1-armhf \
		<(echo 'sleep 1; grep -o "4e000... 000000[1-7]." /sys/kernel/debug/pinctrl/4e000000*/pins') | xargs
}

test_the_beaglebone_pads_get_mode_7_on_kernels_with_one_pinctrl_cell_or_two() {
	local header pad offset wanted=()
	header=$("$RIG/kernel" source debug)/include/dt-bindings/pinctrl/am33xx.h
	# GPMC_AD10 is gpio0 26, and AD12 to AD15 are gpio1 12 to 15. DO is pulled up.
	for pad in 10:27 12:27 13:27 14:37 15:27; do
		offset=$(awk -v name="AM335X_PIN_GPMC_AD${pad%:*}" '$2 == name { print $3 }' "$header")
		wanted+=("$(printf '%x 000000%s' $((0x4e000000 + offset - 0x800)) "${pad#*:}")")
	done
	same "$(pads_with 1)" "${wanted[*]}"
	same "$(pads_with 2)" "${wanted[*]}"
}
