# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# Breaks a copy of the driver, and expects the rig or the driver itself to notice.

. "$BATS_TEST_DIRNAME/../lib.sh"

# run_mutant FUNCTION STATEMENT SCRIPT: the statement becomes the function's first.
run_mutant() {
	local file copy=$BUILD/$KERNEL/mutant
	use_kernel $KERNEL
	mkdir -p "$copy"
	cp -pRL "$TOP"/{Kbuild,dkms.conf,drivers} "$copy"
	file=$(cd "$TOP" && grep -rl --include='*.[ch]' "^static .*[ *]$1(" drivers) ||
		die "the driver has no function $1"
	sed -e '0,/^#include/s//#include <linux\/bitrev.h>\n&/' \
		-e "/^static .*[ *]$1(/,/^{/s/^{/{ $2/" "$TOP/$file" >"$copy/$file"
	grep -qF "{ $2" "$copy/$file" || die "$file was not changed"
	make -s -C "$KDIR" M="$copy" ARCH="$ARCH" CROSS_COMPILE="$CROSS_COMPILE" -j"$(nproc)" modules &&
		"$RIG/guest" --tests --modules "$copy" $KERNEL <(echo "$3")
}

# is_caught FUNCTION STATEMENT VIOLATION
is_caught() {
	run run_mutant "$1" "$2" 'runner text_crosses_a_slow_bus_intact'
	[[ $status != 0 && $output == *"not ok text_crosses"*"violation of kind $3"* ]] || fail "$output"
}

@test "a_driver_without_its_bus_delay_is_caught" {
	is_caught ccb_wait 'return;' interval:
}

@test "a_driver_that_sends_the_top_bit_first_is_caught" {
	is_caught ccb_send_bytes \
		'u8 t[128]; for (int n = 0; n < len; n++) t[n] = __constant_bitrev8(data[n]); data = t;' \
		'address: a transfer to address 72h'
}

# As on a kernel whose charlcd makes its node in another way
@test "the_probe_fails_cleanly_if_dev_lcd_cannot_be_guarded" {
	local said KERNEL=6.12-armhf-charlcd
	# The guest expands it.
	# shellcheck disable=SC2016
	said=$(run_mutant node_step_in 'if (dev) return 0;' '
		set -e
		echo load lc75818 >/sys/kernel/debug/vpanel/scene
		dmesg
		[ ! -e /dev/lcd ]
		[ ! -e /sys/bus/platform/drivers/lc758xx/lcd ]
		rmmod lc758xx_keys lc758xx lc758xx_lcd
		[ "$(dmesg | grep -c -e WARNING: -e BUG:)" = 0 ]')
	holds "$said" 'makes /dev/lcd in a way that we cannot guard'
	holds "$said" 'cannot register /dev/lcd'
}
