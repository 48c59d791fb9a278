# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# For the tests of lc758xx-setup: boot files in a scratch root.

# shellcheck source=tools/testing/rig/harness/bats.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../rig/harness/bats.sh"

MARK='# Added by lc758xx-setup'
LIVE=root/sys/firmware/devicetree/base

setup_file() {
	build_overlays
	use_plain_ccbctl
}

installer() {
	"$TOP/tools/install/lc758xx-setup" --root root "$@"
}

# pi TEXT, bone TEXT: a root whose boot configuration is TEXT, with \n and such.
pi() {
	CONFIG=root/boot/firmware/config.txt OVERLAYS=root/boot/firmware/overlays
	mkdir -p $OVERLAYS
	printf %b "$1" >$CONFIG
}

bone() {
	CONFIG=root/boot/uEnv.txt OVERLAYS=root/lib/firmware
	mkdir -p root/boot $OVERLAYS
	printf %b "$1" >$CONFIG
}

config_is() {
	same "$(cat "$CONFIG" && echo .)" "$(printf %b "$1.")"
}

fingerprint() {
	find root -type f -exec md5sum {} + | sort
}

# rejected MESSAGE ARGUMENT...: and nothing is changed.
rejected() {
	local before
	before=$(fingerprint)
	refuses "$1" installer "${@:2}"
	same "$(fingerprint)" "$before"
}

add_on() {
	echo '/dts-v1/; /plugin/; &{/lcd} { linux,keymap = <0x160>; };' >"$1"
}

# panel_source CHIP [DEFINES [PROPERTIES]]
panel_source() {
	printf '%s\n' '/dts-v1/; /plugin/;' "#define CHIP $1" "${2-}" '#include "board.dtsi"' "&lc758xx { ${3-} };"
}

# merge DTBO...: leaves merged.dtb
merge() {
	dtc -@ -q -o bare.dtb "$RIG/schema/bare.dts"
	fdtoverlay -i bare.dtb -o merged.dtb "$@"
}
