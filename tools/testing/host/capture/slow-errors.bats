# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154
#
# Both kinds of error, on many seeds. The counts go to the build folder's ccbctl-errors.txt.

. "$BATS_TEST_DIRNAME/../ccbctl/lib.sh"
# shellcheck source=tools/testing/host/capture/errors.sh
. "$TESTING/host/capture/errors.sh"

@test "thousands_of_seeded_captures_get_no_wrong_answer" {
	{ count_invented 200 && count_refused 20 && count_upset 20; } | tee "$BUILD/ccbctl-errors.txt"
	same "$(grep -c ', 0 wrong answers' "$BUILD/ccbctl-errors.txt")" 3
}
