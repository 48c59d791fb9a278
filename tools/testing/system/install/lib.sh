# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For tests that install for real: runs a function in the sandbox, with board.sh.

# shellcheck source=tools/testing/rig/harness/bats.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../rig/harness/bats.sh"

setup_file() {
	need make cpp linux-libc-dev device-tree-compiler
}

# sandboxed FUNCTION [KERNEL...]: $ALSO names the functions that it calls.
sandboxed() {
	local kernel
	((EUID == 0)) || skip 'the sandbox needs root'
	unshare --mount true || skip 'the sandbox needs a mount namespace'
	for kernel in 6.12-arm64 "${@:2}"; do
		"$RIG/kernel" env "$kernel" >"$kernel.env"
	done

	snapshot repository

	{
		echo 'shopt -s inherit_errexit; export DEBIAN_FRONTEND=noninteractive'
		cat "$RIG/harness/assert.sh" "$TESTING/system/install/board.sh"
		# shellcheck disable=SC2086
		declare -f "$1" ${ALSO-}
		echo "$1"
	} | timeout 900 "$TESTING/system/install/sandbox" .
}

# modules_run KERNEL: those that the sandbox kept
modules_run() {
	holds "$("$RIG/guest" --modules modules --timeout 240 "$1" <(echo '
		echo load lc75818 >/sys/kernel/debug/vpanel/scene; sleep 1
		echo Hello >/dev/lcd; sleep 1
		grep -E "^(text|violations)=" /sys/kernel/debug/vpanel/panel/state; ls /dev/input') | xargs)" \
		'text=Hello violations=0 event0'
}
