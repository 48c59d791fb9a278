# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154
#
# Overlay parameters, for lc758xx-setup. The firmware skips a bad one in silence
# and the driver objects only after the reboot, so they are checked here.

# What "ccbctl chips" says of the chip in hand, and the parameters that the user gave
declare -A fact=() given=()

# read_chip MARKING: fails, and ccbctl says why, if that is no chip of ours.
read_chip() {
	local fields=(name kind duties chars keys line contrast) values i
	values=$(IFS=,; ccbctl chips --field "${fields[*]}" -- "$1") || return 1
	IFS=$'\t' read -ra values <<<"$values"
	for i in "${!fields[@]}"; do
		fact[${fields[i]}]=${values[i]}
	done
}

# split_parameters PARAMETER...: fills "given", and checks their form.
split_parameters() {
	local parameter name
	for parameter; do
		name=${parameter%%=*}
		[[ $name =~ ^[a-z][a-z0-9_]*$ ]] || die "no parameter '$name'; see lc758xx-setup(8)"
		[[ ! -v given[$name] ]] || die "$name is given twice"
		if [[ $name =~ ^(invert|spi|p9|autorepeat|wakeup|no_.*)$ ]]; then
			[[ $parameter == "$name" ]] || die "$name takes no value"
		else
			[[ $parameter =~ ^$name=[0-9]+$ ]] || die "'$parameter' should be $name=NUMBER"
		fi
		given[$name]=${parameter#*=}
	done
}

# The parameters that make sense for this chip's stock overlay
stock_parameters() {
	local lines=${fact[line]#none} line
	echo speed duty spi oscillator
	((fact[contrast] == 0)) || echo contrast
	[[ ${fact[kind]} != character ]] || echo width
	((fact[keys] == 0)) || { echo autorepeat && lines+=' do'; }
	if [[ $board == bbb ]]; then
		echo p9
		((fact[keys] == 0)) || echo wakeup
		return
	fi
	[[ ${fact[kind]} != character ]] || echo no_text
	echo ce
	[[ -v given[spi] ]] && echo cs1 no_cs1 || echo cl di invert
	for line in $lines; do
		echo "$line no_$line"
	done
}

# source_parameters DTBO: those of a panel source. board.dtsi gives it the label.
source_parameters() {
	[[ $board == bbb ]] || overlay_facts "$1" parameter
	[[ $(overlay_label "$1" lc758xx_bus) ]] || return 0
	echo spi
	[[ $board == bbb ]] || return 0
	echo p9 speed oscillator
	((${fact[contrast]-1} == 0)) || echo contrast
	! overlay_has "$1" 'do-gpios|onnn,three-wire' || echo autorepeat wakeup
}

# in_range NAME MIN MAX. No leading zero: the firmware would read it as octal.
in_range() {
	[[ -v given[$1] ]] || return 0
	if [[ ! ${given[$1]} =~ ^(0|[1-9][0-9]{0,8})$ ]] || ((given[$1] < $2 || given[$1] > $3)); then
		die "$1 must be a number from $2 to $3, not '${given[$1]}'"
	fi
}

check_duty_and_width() {
	local duties chars i
	read -ra duties <<<"${fact[duties]}"
	read -ra chars <<<"${fact[chars]}"
	for i in "${!duties[@]}"; do
		[[ ${duties[i]} == "${given[duty]-${duties[0]}}" ]] || continue
		in_range width 1 "${chars[i]}"
		return
	done
	die "the duty of the ${fact[name]} is one of: $(xargs -n1 <<<"${fact[duties]}" | sort -n | xargs)"
}

# check_parameters OFFERED...: leaves them in "offered".
check_parameters() {
	local name slowest=1000
	offered=$*
	for name in "${!given[@]}"; do
		[[ " $* " == *" $name "* ]] ||
			die "no parameter '$name' for this panel on this board${given[spi]+, with spi};" \
				"it takes: ${*:-none}"
	done
	if [[ -v fact[name] ]]; then
		check_duty_and_width
		in_range contrast 0 "${fact[contrast]}"
	fi
	# The AM335x's SPI controller divides 48 MHz by 32768 at most.
	[[ $board != bbb || ! -v given[spi] ]] || slowest=1464
	in_range speed $slowest 3125000
	for name in ce cl di 'do' inh res cs1; do
		in_range "$name" 0 27
	done
}

# bake_parameters DTBO: U-Boot has none, so they go into the file.
bake_parameters() {
	local panel keys bus name speed='onnn,bus-frequency-hz'
	panel=$(overlay_label "$1" lc758xx)
	keys=$(overlay_label "$1" lc758xx_keys)
	bus=$(overlay_label "$1" lc758xx_bus)
	! overlay_has "$1" onnn,ccb-spi || speed=spi-max-frequency
	for name in "${!given[@]}"; do
		case $name in
		duty | contrast) fdtput -t u "$1" "$panel" "onnn,$name" "${given[$name]}" ;;
		oscillator) fdtput -t u "$1" "$panel" onnn,oscillator-hz "${given[oscillator]}" ;;
		width) fdtput -t u "$1" "$panel" display-width-chars "${given[width]}" ;;
		speed) fdtput -t u "$1" "$bus" "$speed" "${given[speed]}" ;;
		autorepeat) fdtput "$1" "${keys:-$panel}" autorepeat ;;
		wakeup) fdtput "$1" "${keys:-$panel}" wakeup-source ;;
		esac
	done
}
