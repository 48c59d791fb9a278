# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# What is built for a kernel that is newer than any whose source we have read.

. "$BATS_TEST_DIRNAME/../lib.sh"

# choices VERSION PATCHLEVEL: those of features.mk, for such a kernel with a charlcd
choices() {
	# shellcheck disable=SC2016
	make -s -f "$TOP/drivers/compat/features.mk" VERSION="$1" PATCHLEVEL="$2" CONFIG_CHARLCD=m \
		--eval='show: ; @echo $(filter %_STANDIN %_INTERNALS,$(ccflags-y))' show
}

@test "private_layouts_are_relied_on_up_to_the_bound_and_no_further" {
	local major minor
	IFS=. read -r major minor < <(sed -n 's/^LC758XX_READ_UP_TO ?= //p' "$TOP/drivers/compat/features.mk")
	same "$(choices 6 1) $(choices 6 18) $(choices "$major" "$minor")" \
		"$(echo -DHAVE_KNOWN_INTERNALS{,,})"
	same "$(choices "$major" $((minor + 1))) $(choices "$major" 100) $(choices $((major + 1)) 0)" \
		"$(echo -DLC758XX_STANDIN{,,})"
}

# The guest tests of debug-standin run these modules.
@test "beyond_the_bound_the_modules_use_no_charlcd_no_hook_and_no_stand_in_backlight" {
	local within beyond part
	use_kernel debug
	within=$("${CROSS_COMPILE}nm" "$("$RIG/build" driver debug)"/*.ko)
	beyond=$("${CROSS_COMPILE}nm" "$("$RIG/build" driver debug-standin)"/*.ko)
	for part in 'U charlcd_register' 'U class_interface_register' ' d none.'; do
		holds "$within" "$part"
		[[ $beyond != *"$part"* ]] || fail "beyond the bound there is still '$part'"
	done
}

# As if a kernel within the bound made its node in another way
@test "where_the_hook_into_charlcd_does_not_fire_the_probe_fails_cleanly" {
	use_kernel debug
	cp -rL "$TOP"/{Kbuild,dkms.conf,drivers} .
	sed -i 's/MINOR(dev->devt) == LCD_MINOR/false/' drivers/compat/lcd-node.c
	make -s -j2 -C "$KDIR" M="$PWD" ARCH="$ARCH" CROSS_COMPILE="$CROSS_COMPILE" LC758XX_READ_UP_TO=999 modules
	"$RIG/guest" --modules . --timeout 300 debug <(cat <<'END'
. /lib.sh
echo load lc75818 >/sys/kernel/debug/vpanel/scene
expect 1 sh -c 'dmesg | grep -c "in a way that we cannot guard"'
[ ! -e $LCD ] && [ ! -e /dev/lcd ] || fail 'the panel is there'
rmmod lc758xx_keys lc758xx lc758xx_lcd
finish
END
	)
}
