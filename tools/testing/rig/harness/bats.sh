# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# Every bats file starts from here. Each test runs in an empty folder, under "set -euo pipefail".

# shellcheck source=tools/testing/rig/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"
# shellcheck source=tools/testing/rig/harness/assert.sh
. "$RIG/harness/assert.sh"

HERE=$BATS_TEST_DIRNAME
DTS=$TOP/dts-overlays
PATH=$PATH:/usr/sbin:/sbin
unset CHIP PANEL PARAMS SUDO_USER

setup() {
	set -euo pipefail
	shopt -s inherit_errexit
	cd "$BATS_TEST_TMPDIR" || return
	exec </dev/null
}

# quiet COMMAND...: it succeeds, and has nothing to say.
quiet() {
	local said
	said=$("$@" 2>&1) || fail "$* failed: $said"
	[[ ! $said ]] || fail "$said"
}

# What follows the slash in the test's name
variant() {
	echo "${BATS_TEST_DESCRIPTION#*/}"
}

use_kernel() {
	local paths
	paths=$("$RIG/kernel" env "$1")
	eval "$paths"
}

# manual PAGE LANGUAGE [N]: the page's Nth example in that language
manual() {
	awk -v fence="\`\`\`$2" -v n="${3-1}" '/^```/ { inside = $0 == fence && ++seen == n; next }
		inside' "$TOP/Documentation/$1.md"
}

build_overlays() {
	need make cpp linux-libc-dev device-tree-compiler
	locked "$BUILD/overlays.lock" make -s -C "$TOP" overlays
}

# For the tests in which the installer asks ccbctl
use_plain_ccbctl() {
	need make gcc libc6-dev libzip-dev pkg-config
	build_ccbctl plain GPIOD=none CFLAGS=-O0 CROSS_COMPILE=
	export CCBCTL=$BUILD/ccbctl-plain/ccbctl
}
