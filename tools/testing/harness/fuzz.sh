# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash

# run_fuzzer TARGET SECONDS [OPTION...]: ./fuzz-TARGET on the corpus in ./TARGET, with a verdict.
run_fuzzer() {
	local target=$1 seconds=$2
	shift 2
	if "./fuzz-$target" -max_total_time="$seconds" -timeout=20 "$@" "$target" \
		>"$target.log" 2>&1; then
		echo "ok fuzz_$target # $(tail -n 1 "$target.log")"
	else
		echo "not ok fuzz_$target # the input is in $PWD"
		tail -n 40 "$target.log" | sed 's/^/# /'
		return 1
	fi
}
