# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# Builds inside a kernel tree.

. "$BATS_TEST_DIRNAME/lib.sh"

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
	rsync -rc --delete "$TOP"/{Kbuild,Kconfig,dkms.conf,drivers} "$dir/lc758xx"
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

@test "the_driver_builds_in_and_out_of_a_tree_without_fbdev_pwm_leds_or_backlight" {
	locked "$TREE.lock" bare_kernel
	same "$(grep -c lc758xx "$TREE/bare/modules.order")" 3
	cp -r "$TOP"/{Kbuild,dkms.conf,drivers} .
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

@test "the_driver_builds_into_a_kernel_with_charlcd_fbdev_and_pwm" {
	local symbols name
	locked "$TREE.lock" built_in
	symbols=$(arm-linux-gnueabihf-nm -u "$TREE/full/drivers/auxdisplay/lc758xx/built-in.a")
	for name in charlcd_register register_framebuffer pwmchip_add input_register_device; do
		holds "$symbols" $name
	done
}
