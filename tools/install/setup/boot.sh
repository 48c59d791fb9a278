# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154
#
# Where each board and system keeps its boot files, for lc758xx-setup.

LIVE=/sys/firmware/devicetree/base
BOM=$'\xef\xbb\xbf'

# Sets board and overlay_dir; copy_dirs, which get our overlays too; main_config, which the boot
# loader reads; and config, which gets our lines. Or sets no_boot, and fails.
find_boot() {
	local compatible=$root$LIVE/compatible
	copy_dirs=()

	# /boot/config.txt may be a link to the first, or a note that it has moved.
	for boot_dir in "$root/boot/firmware" "$root/boot"; do
		[[ -f $boot_dir/config.txt ]] || continue
		board=rpi config=$(realpath "$boot_dir/config.txt")
		main_config=$config
		check_config && read_settings || return
		# Volumio
		if grep -q 'DO NOT EDIT' "$config" && grep -qxF includeuserconfig.txt <(settings '[all]'); then
			config=$(realpath -m "$boot_dir/userconfig.txt")
		fi
		check_config && find_pi_overlays
		return
	done

	no_boot="found neither a Raspberry Pi's config.txt nor a BeagleBone's /boot/uEnv.txt"
	[[ -f $root/boot/uEnv.txt ]] || return 1
	no_boot="this board has a uEnv.txt but no AM335x, which the overlays are for"
	[[ ! -e $compatible ]] || grep -qzx ti,am33xx "$compatible" || return 1
	board=bbb config=$(realpath "$root/boot/uEnv.txt") overlay_dir=$root/lib/firmware
	main_config=$config
	check_config && read_settings
}

check_config() {
	if [[ $config != "$root"/* ]]; then
		no_boot="the boot configuration is a link to $config, outside $root"
	elif grep -sqaP '\x00' "$config"; then
		no_boot="$config is UTF-16 or damaged: save it as plain text"
	elif grep -sqaP '\r[^\r]' "$config"; then
		no_boot="$config has lines that end in a bare CR: save it with LF line ends"
	else
		return 0
	fi
	return 1
}

# Also sets elsewhere, if config.txt sends the firmware to a folder that we cannot follow it to.
find_pi_overlays() {
	local settings prefix dir
	settings=$(settings)
	overlay_dir=$boot_dir/overlays
	elsewhere=$(grep -m1 '^overlay_prefix=.' <<<"$settings") || true
	prefix=$(sed -n 's/^os_prefix=//p' <<<"$settings" | tail -n1)
	if [[ $prefix =~ ^[[:alnum:]_-]+/$ && -d $boot_dir/${prefix}overlays ]]; then
		# The firmware falls back on the first. Ubuntu tries the second at the next boot.
		for dir in "$overlay_dir" "$boot_dir/new/overlays"; do
			[[ ! -d $dir ]] || copy_dirs+=("$dir")
		done
		overlay_dir=$boot_dir/${prefix}overlays
	elif [[ $prefix ]]; then
		elsewhere=os_prefix=$prefix
	fi

	# A new kernel may come with a new folder. Ubuntu's flash-kernel fills that from here;
	# on other systems our kernel hook does.
	spare_dir=$root/var/lib/lc758xx
	[[ ! -d $root/etc/flash-kernel ]] || spare_dir=$root/etc/flash-kernel/dtbs/overlays
	copy_dirs+=("$spare_dir")
	no_boot="there is no $overlay_dir: is the boot partition mounted?"
	[[ ! $elsewhere ]] || no_boot="config.txt sets $elsewhere, and there is no $overlay_dir"
	[[ -d $overlay_dir ]]
}

# The lines that mean something, by "ccbctl boot lines": where each is, as "FILE:NUMBER"; whether
# this board may obey it; its sections; and its text.
read_settings() {
	local -A real=()
	local list file number applies section text
	setting_at=() setting_applies=() setting_section=() setting_text=()
	list=$(ccbctl boot lines 2>/dev/null) ||
		die "$CCBCTL, which reads the boot files, is missing or too old: run 'make tools'"
	[[ $list ]] || return 0
	while IFS=$'\t' read -r file number applies section text; do
		: "${real[$file]:=$(realpath "$root$file")}"
		setting_at+=("${real[$file]}:$number") setting_applies+=("$applies")
		setting_section+=("$section") setting_text+=("$text")
	done <<<"$list"
}

# settings [SECTION]: those that this board may obey, one a line
settings() {
	local i
	for i in "${!setting_text[@]}"; do
		! ${setting_applies[i]} || [[ $# == 1 && ${setting_section[i]} != "$1" ]] || echo "${setting_text[i]}"
	done
}
