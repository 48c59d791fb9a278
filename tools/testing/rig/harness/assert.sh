# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The assertions of the shell tests. They also run in the sandbox and on the emulated board.

fail() {
	echo "$*" >&2
	exit 1
}

# same ACTUAL EXPECTED
same() {
	[[ $1 == "$2" ]] || fail "got ${1@Q}, expected ${2@Q}"
}

# holds TEXT PART
holds() {
	[[ $1 == *"$2"* ]] || fail "no ${2@Q} in: $1"
}

# refuses MESSAGE COMMAND...
refuses() {
	local message=$1 output
	shift
	if output=$("$@" 2>&1); then
		fail "accepted: $*"
	fi
	holds "$output" "$message"
}
