# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Bash completion for ccbctl. Commands and options come from its own --help.

# Not compgen -W, which would expand a panel's name.
_ccbctl_offer() {
	local word
	for word; do
		[[ $word != "$current"* ]] || COMPREPLY+=("$word")
	done
}

_ccbctl() {
	local program=$1 current=$2 previous=$3 command=${COMP_WORDS[1]} words=()
	COMPREPLY=()

	if [[ $current == = ]]; then
		current=
	elif [[ $previous == = ]]; then
		previous=${COMP_WORDS[COMP_CWORD - 2]}
	fi

	if ((COMP_CWORD == 1)) || [[ $command == help ]]; then
		mapfile -t words < <("$program" --help | sed -n 's/^  \([a-z]*\) .*/\1/p')
		_ccbctl_offer "${words[@]}" --help --version
		return
	fi

	case $previous in
	-p | --panel) mapfile -t words < <("$program" list --names 2>/dev/null) ;;
	-c | --chip) words=(lc758{06,08,10,12,18,53,54}) ;;
	--duty) words=(3 4 8 9 10) ;;
	-o | --output) compopt -o default 2>/dev/null ;;
	--ce | --cl | --di | --do | --inh | --res | --samplerate | --oscillator) ;;
	-n | --count | -s | --scroll | --hold | --seconds) ;;
	*)
		if [[ $current == -* ]]; then
			mapfile -t words < <("$program" "$command" --help 2>/dev/null |
				sed -n 's/^  [-a-z, ]\{4\}\(--[a-z-]*\).*/\1/p')
		elif [[ $command == test ]]; then
			words=(all checker contrast charset)
		elif [[ $command == map || $command == decode ]]; then
			compopt -o default 2>/dev/null
		fi
		;;
	esac
	_ccbctl_offer "${words[@]}"
}

complete -F _ccbctl ccbctl
