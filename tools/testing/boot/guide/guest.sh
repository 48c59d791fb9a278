# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/rig/harness/guest.sh
#
# The guide's reader, for one boot: types each line of /commands, looks at the glass and presses
# keys. /transcript has the dialogue that the guide prints, and /glass what each D number lights.
. /lib.sh

# Only the boot with the player has sudo and systemd.
type_in() {
	if [ -e /usr/bin/sudo ]; then
		as maker "PATH=$PATH; cd /home; $1"
	elif [ "${1#sudo }" != "$1" ]; then
		eval "exec ${1#sudo }"
	else
		as member "PATH=$PATH; cd /home; $1"
	fi
}

# printed PATTERN: these lines of the guide's dialogue were on the screen.
printed() {
	grep -E "$1" /transcript >/tmp/wanted
	expect '' grep -vxFf /tmp/screen /tmp/wanted
}

try_it() {
	type_in "$1" >/tmp/screen &
	expect 1 grep -c -m1 ffffffffffffffff $PANEL/history
	hold 6 0.2
	printed '^press'
	kill -INT $!
	wait $!
	expect 1 grep -c 'The chip answered' /tmp/screen
	echo reached: probe
}

# Waits for a question that is not the one on line $asked, and leaves it in $question.
await_question() {
	local tries=1000 last
	while tries=$((tries - 1)) && [ $tries -gt 0 ]; do
		last=$(awk 'END { print NR ":" $0 }' /tmp/screen)
		case $last in
		"$asked":*) ;;
		*'> ') asked=${last%%:*} question=${last#*:} && return ;;
		esac
		sleep 0.01
	done
	fail "no new question: $(tail -n 5 /tmp/screen)" >&2
}

# The glass has eight digits that are wired alike.
answer_the_wizard() {
	local asked=0 question d line
	# shellcheck source=/dev/null
	. /glass
	eval "$(sed -n 's/^\(D[0-9]*\) of [0-9]*> \(.*\)/\1="\2"/p' /transcript)"
	while await_question; do
		case $question in
		'Press Enter'*) echo ;;
		'Does each look'* | 'Is that digit '[2-8]'?'*) echo y ;;
		'Is that'*) echo n ;;
		D[0-9]*)
			d=${question%% *}
			expect "${d#D}" panel lit_list >&2
			eval "echo \"\${$d-nothing}\""
			;;
		*) break ;;
		esac
	done
	sed -n '/^KD/,$p' /transcript | while read -r line; do
		case $line in
		KD*)
			expect 'Press a key, or type done> ' tail -n1 /tmp/screen >&2
			hold "$(echo "${line%% *}" | tr -d KD)" 0.1
			;;
		esac
		expect "${line%%> *}> " tail -n1 /tmp/screen >&2
		echo "${line#*> }"
		expect 1 grep -cxF "$line" /tmp/screen >&2
	done
}

map_it() {
	expect 2 panel bias
	: >/tmp/screen
	# At a terminal, as the wizard checks and guesses only there
	answer_the_wizard | type_in "script -qec 'stty -onlcr; $1' /dev/null" >/tmp/screen
	printed '> '
	sed 's/^/radio.dts: /' /home/radio.dts
	echo reached: map
}

# In the first digit, the strokes of an H and no others
say_hello() {
	type_in "$1"
	expect HELLO shown
	expect 3,4,5,11,14,15 sh -c "sed -n 's/^lit_list=//p' $PANEL/state | cut -d, -f1-6"
	echo reached: hello
}

play_it() {
	type_in "$1"
	expect_part JOGA
	expect_part BJORK
	expect playing mpc status %state%
	expect 1 grep -c "^state: RUNNING" /proc/asound/Headphones/pcm0p/sub0/status
	hold 10 0.1
	expect "VOL 95" shown
	expect 'volume: 95%' mpc volume
	hold 6 0.1
	expect paused mpc status %state%
	expect PAUSE shown
	expect_part "^ *$(date +%H).\?[0-5][0-9] *\$"
	echo reached: player
}

# As on a Pi without a screen, the card that works is not the default one.
load_sound_card() {
	local name
	for name in soundcore snd snd-timer snd-pcm; do
		insmod "/sound/$name.ko"
	done
	insmod /sound/snd-aloop.ko index=1 id=Headphones
	udevadm settle
}

chmod 777 /home
start_udev
[ ! -d /sound ] || load_sound_card
# systemd leaves escape codes on the console.
echo
while read -r command <&3; do
	case $command in
	*'ccbctl probe '*) try_it "$command" ;;
	*'ccbctl map '*) map_it "$command" ;;
	*/dev/lcd) say_hello "$command" ;;
	*'--now lc758xx-player') play_it "$command" ;;
	*) type_in "$(printf %b "$command")" >/tmp/screen 2>&1 || fail "$command: $(cat /tmp/screen)" ;;
	esac
done 3</commands
finish
