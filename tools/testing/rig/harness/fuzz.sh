# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash

# run_fuzzer TARGET SECONDS [OPTION...]: ./fuzz-TARGET on the corpus in ./TARGET. $FUZZ_SECONDS
# overrides the time.
run_fuzzer() {
	"./fuzz-$1" -max_total_time="${FUZZ_SECONDS:-$2}" -timeout=20 "${@:3}" "$1" >"$1.log" 2>&1 ||
		fail "$(tail -n 40 "$1.log")"$'\n'"The input is in $PWD"
	tail -n 1 "$1.log"
}
