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

_ccbctl_chips() {
	mapfile -t words < <("$program" chips --field "$1" | tr '\t ' '\n' | grep -vx none | sort -uV)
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
	-c | --chip) _ccbctl_chips name,clones ;;
	--duty) _ccbctl_chips duties ;;
	-f | --field)
		[[ $command != chips ]] ||
			mapfile -t words < <("$program" chips ccb-segments | cut -d' ' -f1)
		;;
	-o | --output) compopt -o default 2>/dev/null ;;
	--ce | --cl | --di | --do | --inh | --res | --address | --transfers | --samplerate | --oscillator) ;;
	-n | --count | -s | --scroll | --for | --hold | --seconds | --long | --dd-bits) ;;
	-t | --text | --parameters) ;;
	*)
		if [[ $current == -* ]]; then
			mapfile -t words < <("$program" "$command" --help 2>/dev/null |
				sed -n 's/^  [-a-z, ]\{4\}\(--[a-z-]*\).*/\1/p')
		elif [[ $command == test ]]; then
			words=(all checker contrast charset fields dots bars)
		elif [[ $command == chips ]]; then
			_ccbctl_chips name,clones
		elif [[ $command =~ ^(map|check|decode|learn)$ ]]; then
			compopt -o default 2>/dev/null
		fi
		;;
	esac
	_ccbctl_offer "${words[@]}"
}

complete -F _ccbctl ccbctl
