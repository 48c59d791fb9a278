# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# A scratch root with Raspberry Pi's own trees and overlays, and a firmware that boots it.
# That merges with Raspberry Pi's dtmerge if it is on the PATH, and else with ccbctl's own code.

. "$BATS_TEST_DIRNAME/lib.sh"

PI_TREES=${PI_TREES:-$TOP/../shared/boards}
MODELS=(2708-rpi-zero-w 2710-rpi-3-b 2711-rpi-4-b 2712-rpi-5-b)
PI_4=${MODELS[2]} PI_5=${MODELS[3]}

setup_file() {
	build_overlays
	use_plain_ccbctl
	gcc -std=gnu2x -D_GNU_SOURCE -Wall -Werror -I"$TOP/tools/ccbctl" -o "$BATS_FILE_TMPDIR/firmware" \
		"$TESTING/host/setup/firmware.c" "${CCBCTL%/*}"/tools/ccbctl/{lib,tree}.unit.o -lfdt
}

# merge_by_ccbctl DTBO|- PARAMETER...: into merged.dtb
merge_by_ccbctl() {
	"$BATS_FILE_TMPDIR/firmware" merge merged.dtb "$@"
}

merge_by_dtmerge() {
	dtmerge merged.dtb merged.dtb "$@"
}

# Boots $model, and leaves merged.dtb. An overlay takes the dtparam lines up to the next dtoverlay line.
boot() {
	local line scope=(-) words merger=merge_by_ccbctl
	! command -v dtmerge >/dev/null || merger=merge_by_dtmerge
	cat "$PI_TREES/bcm$model.dtb" >merged.dtb
	while read -r line; do
		IFS=, read -ra words <<<"${line#*=}"
		if [[ $line == dtparam=* ]]; then
			scope+=("${words[@]}")
		elif [[ $line == dtoverlay=* ]]; then
			[[ ${scope[*]} == - ]] || $merger "${scope[@]}"
			scope=(-)
			[[ ! ${words[0]-} ]] || scope=("$OVERLAYS/${words[0]}.dtbo" "${words[@]:1}")
		fi
	done < <(cat "$CONFIG" && printf '\ndtoverlay=\n')
}

# Makes merged.dtb the running tree.
run_it() {
	rm -rf $LIVE
	mkdir -p $LIVE
	"$BATS_FILE_TMPDIR/firmware" run merged.dtb $LIVE
}

# real_pi MODEL TEXT: it runs the bare tree, and its config.txt is TEXT.
real_pi() {
	[[ -d $PI_TREES/overlays ]] || skip "no trees of Raspberry Pi's in $PI_TREES"
	model=$1
	pi "$2"
	install -m 644 "$PI_TREES"/overlays/* "$OVERLAYS"
	cat "$PI_TREES/bcm$model.dtb" >merged.dtb
	run_it
}

# at LABEL[/CHILD]: its path in merged.dtb
at() {
	echo "$(fdtget merged.dtb /__symbols__ "${1%%/*}")${1#"${1%%/*}"}"
}

# lines_of NODE PROPERTY: "22:0" for GPIO 22 with flags 0
lines_of() {
	fdtget merged.dtb "$1" "$2" | xargs -n3 | awk '{ print $2 ":" $3 }' | xargs
}

# group_pins NODE: of the pin groups that it selects
group_pins() {
	local phandle group gpio
	gpio=$(at gpio)
	for phandle in $(fdtget merged.dtb "$1" pinctrl-0 | xargs -n1 | uniq); do
		for group in $(fdtget -l merged.dtb "$gpio" | grep lc758xx); do
			[[ $(fdtget merged.dtb "$gpio/$group" phandle) != "$phandle" ]] ||
				fdtget merged.dtb "$gpio/$group" brcm,pins
		done
	done | xargs
}

# take_advice ARGUMENT...: they are refused, and the command that is offered works. Prints its words.
take_advice() {
	local words
	! installer "$@" 2>refusal || fail "accepted: $*"
	read -ra words < <(sed -n 's/^  sudo lc758xx-setup .* enable //p' refusal) || fail "$(<refusal)"
	installer enable "${words[@]}" >&2
	echo "${words[*]}"
}
