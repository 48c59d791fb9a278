# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# Breaks a copy of the driver, and expects the rig to notice.

. "$BATS_TEST_DIRNAME/../lib.sh"

BUS=drivers/auxdisplay/lc758xx/bus

# run_mutant FUNCTION STATEMENT: the statement becomes the function's first.
run_mutant() {
	local file copy=$BUILD/$KERNEL/mutant
	use_kernel $KERNEL
	mkdir -p "$copy"
	cp -pRL "$TOP"/{Kbuild,dkms.conf,drivers} "$copy"
	file=$(cd "$TOP" && grep -l "^static .*[ *]$1(" "$BUS"/*) || die "$BUS has no function $1"
	sed -e '0,/^#include/s//#include <linux\/bitrev.h>\n&/' \
		-e "/^static .*[ *]$1(/,/^{/s/^{/{ $2/" "$TOP/$file" >"$copy/$file"
	grep -qF "{ $2" "$copy/$file" || die "$file was not changed"
	make -s -C "$KDIR" M="$copy" ARCH="$ARCH" CROSS_COMPILE="$CROSS_COMPILE" -j"$(nproc)" modules &&
		"$RIG/guest" --tests --modules "$copy" $KERNEL \
			<(echo runner text_crosses_a_slow_bus_intact)
}

# is_caught FUNCTION STATEMENT VIOLATION
is_caught() {
	run run_mutant "$1" "$2"
	[[ $status != 0 && $output == *"not ok text_crosses"*"violation of kind $3"* ]] || fail "$output"
}

@test "a_driver_without_its_bus_delay_is_caught" {
	is_caught ccb_wait 'return;' interval:
}

@test "a_driver_that_sends_the_top_bit_first_is_caught" {
	is_caught ccb_send_byte 'byte = __constant_bitrev8(byte);' 'address: a transfer to address 72h'
}
