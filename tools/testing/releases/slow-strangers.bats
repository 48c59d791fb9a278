# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# Every mixture of a release's three modules with today's, as a stale initramfs can load them.

. "$BATS_TEST_DIRNAME/../boot/lib.sh"
. "$BATS_TEST_DIRNAME/lib.sh"

mix_with_the_release() {
	local today
	has_releases || skip 'this clone lacks the releases'
	use_kernel $KERNEL
	unpack_release "$(variant)" release
	KCFLAGS=-g0 make -s -C release -j2 modules KDIR="$KDIR" ARCH="$ARCH" CROSS_COMPILE="$CROSS_COMPILE" \
		BUILD=build/modules
	today=$("$RIG/build" driver $KERNEL)
	install -D -t files/old release/build/modules/*.ko
	install -D -t files/new "$today"/*.ko
	"$RIG/guest" --files files --timeout 300 $KERNEL "$HERE/strangers.sh"
}

@test "modules_of_different_releases_refuse_each_other/8b6eeed" { mix_with_the_release; }
@test "modules_of_different_releases_refuse_each_other/f15d133" { mix_with_the_release; }
@test "modules_of_different_releases_refuse_each_other/f2e8a2c" { mix_with_the_release; }
