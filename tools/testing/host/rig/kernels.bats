# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# The choice of a kernel, on package lists like Debian's.

. "$BATS_TEST_DIRNAME/../../rig/harness/bats.sh"

# offer LIST PACKAGE...
offer() {
	printf 'Package: %s\nVersion: 1\n\n' "${@:2}" >>"$1"
}

# offer_headers ABI FLAVOUR
offer_headers() {
	printf '%s\n' "Package: linux-headers-$1-$2" \
		"Depends: linux-headers-$1-common (= 1), linux-kbuild-$1, gcc-12" '' >>target
}

# offer_whole ABI FLAVOUR
offer_whole() {
	offer_headers "$1" "$2"
	offer target "linux-image-$1-$2"
	offer host "linux-headers-$1-common" "linux-kbuild-$1"
}

chosen() {
	"$RIG/whole-kernels" "$1" "$2" target host | sed -n 1p | cut -d' ' -f"${3-1}"
}

@test "the_newest_whole_kernel_is_chosen_by_number" {
	offer_whole 6.12.99+deb12 arm64
	offer_whole 6.12.122+deb12 arm64
	offer_whole 6.1.0-9 arm64
	offer_whole 6.1.0-59 arm64
	same "$(chosen 6.12 arm64)" 6.12.122+deb12-arm64
	same "$(chosen 6.1 arm64 1-)" \
		'6.1.0-59-arm64 linux-image-6.1.0-59-arm64 linux-headers-6.1.0-59-common linux-kbuild-6.1.0-59'
}

@test "an_unsigned_image_serves_where_the_signed_one_has_lost_its_headers" {
	offer target linux-image-6.12-arm64 linux-headers-6.12-arm64 linux-image-6.12.121+deb12-arm64 \
		linux-image-6.12.122+deb12-arm64-unsigned
	offer_headers 6.12.122+deb12 arm64
	offer host linux-headers-6.12.122+deb12-common linux-kbuild-6.12.122+deb12
	same "$(chosen 6.12 arm64 2)" linux-image-6.12.122+deb12-arm64-unsigned
}

@test "a_kernel_that_lacks_any_part_is_passed_over" {
	local part
	for part in image-6.12.2-arm64 headers-6.12.2-arm64 headers-6.12.2-common kbuild-6.12.2; do
		rm -f target host
		offer_whole 6.12.1 arm64
		offer_whole 6.12.2 arm64
		sed -i "s/^Package: linux-$part\$/Package: other/" target host
		same "$(chosen 6.12 arm64)" 6.12.1-arm64
	done
}

@test "one_flavour_is_not_taken_for_another" {
	offer_whole 6.12.1 arm64
	offer_whole 6.12.2 rt-arm64
	offer_whole 6.12.3 arm64-16k
	same "$(chosen 6.12 arm64) $(chosen 6.12 rt-arm64)" '6.12.1-arm64 6.12.2-rt-arm64'
}

@test "where_no_kernel_is_whole_one_line_says_so" {
	offer_whole 6.1.0-59 arm64
	offer target linux-image-6.12.121+deb12-arm64
	refuses 'no Linux 6.12 for arm64' "$RIG/whole-kernels" 6.12 arm64 target host
	same "$("$RIG/whole-kernels" 6.12 arm64 target host 2>&1 | wc -l)" 1
}
