# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154
#
# Overlay parameters, for lc758xx-setup. The firmware skips a bad one in silence
# and the driver objects only after the reboot, so they are checked here.

CHIPS=(lc75806 lc75808 lc75810 lc75812 lc75818 lc75853 lc75854)
declare -A DUTIES=([lc75806]='3 4' [lc75808]='8 9 10' [lc75810]='8 9 10' [lc75812]='8 9'
	[lc75818]='8 9 10' [lc75853]=3 [lc75854]=4)
declare -A LINES_OF=([lc75806]='do res' [lc75808]='do inh' [lc75810]=res [lc75812]='do inh'
	[lc75818]='do inh' [lc75853]='do' [lc75854]='do')
declare -A MAX_CONTRAST=([lc75806]=6 [lc75808]=11 [lc75810]=11 [lc75812]=11 [lc75818]=11)
declare -A MAX_WIDTH=([lc75810/8]=16 [lc75810/9]=15 [lc75810/10]=15 [lc75812/8]=13 [lc75812/9]=12
	[lc75818/8]=16 [lc75818/9]=16 [lc75818/10]=16)
declare -A PROPERTY=([duty]='onnn,duty' [width]=display-width-chars [contrast]='onnn,contrast'
	[speed]='onnn,bus-frequency-hz')

# offered stock|DTBO CHIP: the parameters that make sense for this overlay.
offered() {
	local line
	if [[ $1 == stock ]]; then
		echo speed duty
		[[ ! ${MAX_CONTRAST[$2]-} ]] || echo contrast
		[[ ! ${MAX_WIDTH[$2/8]-} ]] || echo width
		[[ $board == rpi ]] || return 0
		[[ ! ${MAX_WIDTH[$2/8]-} ]] || echo no_text
		echo ce cl di invert
		for line in ${LINES_OF[$2]}; do
			echo "$line no_$line"
		done
	elif [[ $board == rpi ]]; then
		fdtget -p "$1" /__overrides__ 2>/dev/null || true
	fi
}

# in_range NAME MIN MAX. No leading zero: the firmware would read it as octal.
in_range() {
	[[ -v given[$1] ]] || return 0
	if [[ ! ${given[$1]} =~ ^(0|[1-9][0-9]{0,8})$ ]] || ((given[$1] < $2 || given[$1] > $3)); then
		die "$1 must be a number from $2 to $3, not '${given[$1]}'"
	fi
}

check_pins() {
	local line pin users=()
	for line in ce cl di ${LINES_OF[$1]-}; do
		[[ ! -v given[no_$line] ]] || continue
		in_range "$line" 0 27
		pin=${given[$line]-$(sed -n "s/^#define ${line^^}_PIN //p" "$DTS/rpi/bus.dtsi")}
		[[ ! ${users[pin]-} ]] || die "${users[pin]} and $line are both on GPIO $pin"
		users[pin]=$line
	done
}

# check_parameters stock|DTBO CHIP PARAMETER...
check_parameters() {
	local chip=$2 names parameter name
	local -A given=()
	names=$(offered "$1" "$chip" | xargs)
	shift 2

	for parameter; do
		name=${parameter%%=*}
		[[ $name =~ ^[a-z_]+$ && " $names " == *" $name "* ]] ||
			die "no parameter '$name' for this panel on this board; it takes: ${names:-none}"
		[[ ! -v given[$name] ]] || die "$name is given twice"
		if [[ $name == invert || $name == no_* ]]; then
			[[ $parameter == "$name" ]] || die "$name takes no value"
		else
			[[ $parameter =~ ^$name=[0-9]+$ ]] || die "'$parameter' should be $name=NUMBER"
		fi
		given[$name]=${parameter#*=}
	done

	[[ ! -v given[duty] || " ${DUTIES[$chip]-} " == *" ${given[duty]} "* ]] ||
		die "the duty of the $chip is one of: ${DUTIES[$chip]-}"
	in_range width 1 "${MAX_WIDTH[$chip/${given[duty]-8}]-0}"
	in_range contrast 0 "${MAX_CONTRAST[$chip]-0}"
	in_range speed 1000 3125000
	check_pins "$chip"
}

# bake_parameters DTBO PARAMETER...: U-Boot has none, so they go into the file.
bake_parameters() {
	local dtbo=$1 node parameter
	shift
	node=$(fdtget "$dtbo" /__symbols__ lc758xx)
	for parameter; do
		fdtput -t u "$dtbo" "$node" "${PROPERTY[${parameter%%=*}]}" "${parameter#*=}"
	done
}
