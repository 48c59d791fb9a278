# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Whether a compiled overlay fits the running board, for lc758xx-setup.

# overlay_facts DTBO KIND: one a line. KIND is parameter, label, needs, target or has.
overlay_facts() {
	ccbctl boot overlay "$1" | sed -n "s/^$2\t//p"
}

# overlay_has DTBO REGEX: a node's or property's name, or a compatible; not a user's text.
overlay_has() {
	grep -qxE "$2" <(overlay_facts "$1" has)
}

# overlay_label DTBO LABEL: the path of that node in the overlay, or nothing
overlay_label() {
	overlay_facts "$1" label | sed -n "s/^$2\t//p"
}

# target_paths DTBO: of the fragments that apply with no parameter
target_paths() {
	overlay_facts "$1" target | sed '/^&$/d'
}

# check_path PATH-OR-ALIAS
check_path() {
	[[ -d $root$LIVE ]] || return 0
	if [[ $1 == /* ]]; then
		[[ -d $root$LIVE$1 ]] ||
			die "the overlay adds to $1, which this board's device tree lacks;" \
				"enable the panel and reboot first"
	else
		[[ -e $root$LIVE/aliases/${1%%/*} ]] || die "this board's device tree has no alias ${1%%/*}"
	fi
}

# U-Boot gives up booting when an overlay's target is missing, so look first.
check_targets() {
	local label path
	[[ -d $root$LIVE ]] || return 0
	for label in $(overlay_facts "$1" needs); do
		[[ -e $root$LIVE/__symbols__/$label ]] ||
			die "the overlay refers to &$label, which this board's device tree lacks"
	done
	for path in $(target_paths "$1"); do
		check_path "$path"
	done
}

# check_addon DTBO BUS: the panel's path names its bus, and an add-on names that path.
check_addon() {
	local path bus
	for path in $(target_paths "$1"); do
		case $path/ in
		/lcd/*) bus='' ;;
		/ccb/lcd/*) bus=gpio ;;
		*/ccb@0/lcd/*) bus=spi ;;
		*) continue ;;
		esac
		[[ $bus == "$2" ]] ||
			die "the add-on is for $path, where this panel will not be: run 'lc758xx-setup" \
				"disable' first, and add it again, with the new path, after the reboot"
	done
}

# Its compatible list has the Black's too, so the overlay would load, and take Wi-Fi's pins.
check_green_wireless() {
	grep -sqzx ti,am335x-bone-green-wireless "$root$LIVE/compatible" || return 0
	! overlay_has "$1" 'P8_1[1245678]_pinmux' ||
		die "on a Green Wireless the default pins belong to Wi-Fi: use the wiring on P9," \
			"with the parameter p9 or spi"
}

# warn_of_wakeup PANEL-DTBO OTHER-DTBO...: the kernel accepts any pin as a wake-up source.
warn_of_wakeup() {
	local dtbo
	[[ -e $1 ]] && overlay_has "$1" P8_16_pinmux || return 0
	for dtbo; do
		if [[ -e $dtbo ]] && overlay_has "$dtbo" wakeup-source; then
			warn "DO on P8_16 cannot wake the board from suspend to RAM; the wiring on P9 can," \
				"with the parameter p9 or spi"
			return
		fi
	done
}
