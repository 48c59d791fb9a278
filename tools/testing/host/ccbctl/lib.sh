# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# What the host tests of ccbctl share. They run it with sanitizers, or optimised if they are slow.

# shellcheck source=tools/testing/rig/harness/bats.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../rig/harness/bats.sh"

CHECKED='-Og -g -Werror -fsanitize=address,undefined -fno-sanitize-recover=all'
unset CCBCTL_PANEL CCBCTL_ROOT

setup_file() {
	need make gcc libc6-dev mandoc sigrok-cli bsdutils libzip-dev zip unzip time
	build_overlays
	export CCBCTL_DATA=$TOP
	if [[ $BATS_TEST_FILENAME == */slow-* ]]; then
		build_ccbctl optimised GPIOD=none ZIP=1 CFLAGS='-O2 -Werror'
		export PATH=$BUILD/ccbctl-optimised:$PATH
	else
		build_ccbctl checked GPIOD=none ZIP=1 CFLAGS="$CHECKED"
		export PATH=$BUILD/ccbctl-checked:$PATH ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99
	fi
}

# exits STATUS COMMAND...: leaves what it printed in $out
exits() {
	local wanted=$1 status=0
	shift
	out=$("$@" 2>&1) || status=$?
	((status == wanted)) || fail "status $status, not $wanted, from $*: $out"
}

# says PART...: of $out
says() {
	local part
	for part; do
		holds "$out" "$part"
	done
}

omits() {
	[[ $out != *"$1"* ]] || fail "${1@Q} in: $out"
}

# capture FILE STEP...: see ../capture/capture.awk
capture() {
	local file=$1
	shift
	printf '%s\n' "$@" | awk -f "$TESTING/host/capture/capture.awk" >"$file"
}

# recorded NAME: leaves its path in $file, or skips the test
recorded() {
	file=$RECORDINGS/$1
	[[ -e $file ]] || skip "$1 is not beside the checkout"
}

# zeros COUNT
zeros() {
	printf "%0$1d" 0
}

# rows VCD: a line of nanoseconds and levels for each of its times
rows() {
	awk '/^#/ { if (time != "") print time, v["e"], v["l"], v["i"], v["o"]; time = substr($0, 2) }
		/^[01]/ { v[substr($0, 2)] = substr($0, 1, 1) }
		END { print time, v["e"], v["l"], v["i"], v["o"] }' "$1"
}

# cells NUMBER...: a device-tree property
cells() {
	local number
	for number; do
		printf '%b' "$(printf '%08x' "$number" | sed 's/../\\x&/g')"
	done
}

# fake_node NAME CHIP: a node in a folder that stands for the system, and its device
fake_node() {
	export CCBCTL_ROOT=$PWD/root
	node=$CCBCTL_ROOT/sys/firmware/devicetree/base/$1
	device=$CCBCTL_ROOT/sys/bus/platform/devices/$1
	mkdir -p "$node" "$device"
	printf 'onnn,%s\0' "$2" >"$node/compatible"
	ln -s "$node" "$device/of_node"
}

# fake_panel NAME CHIP: likewise, and bound to the driver
fake_panel() {
	fake_node "$@"
	mkdir -p root/sys/bus/platform/drivers/lc758xx
	ln -s "$device" "root/sys/bus/platform/drivers/lc758xx/$1"
	echo on >"$device/mode"
	echo 00 >"$device/segments"
}
