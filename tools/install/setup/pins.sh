# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Who has the pins that an overlay needs, for lc758xx-setup.

# The GPIOs of a Pi's header that no usual bus has, the default ones first
SPARE_PINS='22 23 24 25 27 5 6 16 26 17 12 13 4'

# By pin: what our overlay needs it for, and who else has it. By line, as in "ce": its GPIO.
declare -A needed=() owners=() line_pin=()

# survey [SOURCE DTBO PARAMETERS]...: of our overlays, which come after all others. The SOURCE of
# the one in question is "ours". Sets selects, unseen and the three tables.
survey() {
	local kind pin what
	needed=() owners=() line_pin=() unseen=''
	ccbctl boot pins "$overlay_dir" "$@" >"$work/pins"
	while IFS=$'\t' read -r kind pin what; do
		case $kind in
		selects) read -ra selects <<<"$pin" ;;
		taken) : "${owners[$pin]:=$what}" ;;
		ours) note_need "$pin" "$what" ;;
		unseen) unseen+="${unseen:+; }$pin" ;;
		esac
	done <"$work/pins"
}

# note_need PIN PROPERTY
note_need() {
	local -A lines=([ce]=ce [cs]=ce [cl]=cl [di]=di [do]='do' [enable]=inh [reset]=res)
	local line=${lines[${2%-gpios}]-}
	if [[ $2 == cs-gpios && -v line_pin[ce] ]]; then
		line=cs1
	fi
	if [[ $line && ! -v line_pin[$line] ]]; then
		line_pin[$line]=${1#GPIO }
		needed[$1]=$line
	fi
	: "${needed[$1]:=}"
}

# Our overlay has to give SPI0 a whole list of selects, so it is told what the second one was.
second_select() {
	[[ ! -v given[cs1] && ! -v given[no_cs1] ]] || return 0
	case ${#selects[@]}:${selects[1]-} in
	0: | 2:7) ;;
	1:) echo no_cs1 ;;
	2:*) echo "cs1=${selects[1]}" ;;
	*) die "SPI0 has ${#selects[@]} chip selects, and spi can keep only two: see wiring.md for an overlay of your own" ;;
	esac
}

# SPI0 keeps the pins of its selects in its pin group, wherever we move the selects.
check_own_pins() {
	local line pin users=()
	if [[ -v given[spi] ]]; then
		users=([9]=MISO [10]=MOSI [11]=SCLK)
		[[ ${line_pin[ce]-} == 8 ]] || users[8]=SPI0
		[[ ${line_pin[cs1]-} == 7 || ${selects[*]:-8 7} != *' 7' ]] || users[7]=SPI0
		for pin in "${!users[@]}"; do
			: "${needed[GPIO $pin]:=}"
		done
	fi
	for line in cs1 ce cl di 'do' inh res; do
		pin=${line_pin[$line]-}
		[[ $pin ]] || continue
		[[ ! ${users[pin]-} ]] || die "${users[pin]} and $line are both on GPIO $pin"
		users[pin]=$line
	done
}

# One line for each pin that is both needed and taken
clashes() {
	local pin name
	for pin in "${!needed[@]}"; do
		[[ ${owners[$pin]-} ]] || continue
		name=$(sed -n "s/.* use(\(P[0-9_]*\), ${pin#pad },.*/\1/p;T;q" "$DTS/bbb/board.dtsi")
		echo "${name:-$pin}${needed[$pin]:+ (${needed[$pin]^^})} belongs to ${owners[$pin]}"
	done | sort -V
}

free_pins() {
	local pin
	for pin in $SPARE_PINS; do
		[[ ${owners[GPIO $pin]-} || ${needed[GPIO $pin]+y} ]] || echo "$pin"
	done
}

# print_command PANEL PARAMETER...: before the installation there is only make.
print_command() {
	if [[ ${LC758XX_MAKE_VARIABLE-} ]]; then
		printf '  sudo make install %s=%q PARAMS="%s"\n' "$LC758XX_MAKE_VARIABLE" "$1" "${*:2}"
	else
		echo "  sudo lc758xx-setup${root:+ --root $(printf %q "$root")} enable$(printf ' %q' "$@")"
	fi
}

# without REGEX WORD...: those that do not match, one a line
without() {
	printf '%s\n' "${@:2}" | grep -vE "^($1)(=|\$)|^\$" || true
}

# move_lines PANEL PARAMETER...: prints the command with a free GPIO for each line that is taken.
move_lines() {
	local words=("${@:2}") free pin line
	mapfile -t free < <(free_pins)
	for pin in $(printf '%s\n' "${!needed[@]}" | tr ' ' _ | sort -V); do
		pin=${pin//_/ } line=${needed[$pin]-}
		[[ ${owners[$pin]-} ]] || continue
		[[ $line && $line != cs1 && " $offered " == *" $line "* && ${free[0]-} ]] || return 1
		# SPI0 would keep it.
		[[ ! -v given[spi] || $pin != 'GPIO 8' ]] || return 1
		mapfile -t words < <(without "$line" "${words[@]}")
		words+=("$line=${free[0]}")
		free=("${free[@]:1}")
	done
	print_command "$1" "${words[@]}"
}

# other_wiring PANEL PARAMETER...: the same for a Pi without SPI, or a BeagleBone's other header.
other_wiring() {
	local words answer
	[[ ! ${LC758XX_TRYING-} && (-v given[spi] || $board == bbb) ]] || return 1
	mapfile -t words < <(without 'spi|p9|ce|cs1|no_cs1' "${@:2}")
	[[ -v given[spi] || -v given[p9] ]] || words+=(p9)
	if answer=$(LC758XX_TRYING=1 "$0" --root "$root/" --dry-run enable "$1" "${words[@]}" 2>&1); then
		print_command "$1" "${words[@]}"
	else
		grep '^  sudo ' <<<"$answer"
	fi
}

# refuse_clashes [PANEL PARAMETER...]
refuse_clashes() {
	local found command free
	found=$(clashes)
	if [[ ! $found ]]; then
		[[ ! $unseen ]] || echo "These may have a pin of the panel's, and cannot be seen from here: $unseen."
		return 0
	fi
	if $force; then
		warn "$found"
		return
	fi
	{
		echo "lc758xx-setup: ${found//$'\n'/$'\n'lc758xx-setup: }"
		if (($#)) && command=$(move_lines "$@" || other_wiring "$@"); then
			printf '%s\n' 'Nothing was changed. Wire the panel to pins that are free:' "$command"
		else
			[[ $board == bbb ]] || free=$(free_pins | xargs)
			echo "Nothing was changed.${free:+ These GPIOs are free: $free.}"
		fi
		echo 'If the owner is gone or does not use the pin, add --force.'
	} >&2
	exit 1
}
