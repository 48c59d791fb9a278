# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/boot/player/start.sh
# The tests are called by name.
# shellcheck disable=SC2317
#
# One run of the service lasts through all these tests, while the panels come and go.
. /start.sh

state() {
	mpc status '%state% %songpos%'
}

volume() {
	mpc volume | tr -dc 0-9
}

lit() {
	cat "$LCD/leds/lcd::$1/brightness"
}

field() {
	xargs <"$LCD/fields/$1/visible_text"
}

# tap KD VALUE COMMAND...: pressing that key makes COMMAND print VALUE.
tap() {
	hold "$1" 0.1
	shift
	expect "$@"
}

playing_on() {
	mpc -q volume 50
	mpc -q random off
	mpc -q repeat off
	mpc -q play 1
	load_panel "$1"
	expect 1 grep -c Jóga "$LCD/message"
}

test_the_service_runs_without_root_and_is_let_on_the_system_bus() {
	local player
	player=$(pidof lc758xx-player)
	expect lc758xx-player stat -c %U "/proc/$player"
	expect disabled systemctl is-enabled lc758xx-player
	playing_on radio
	sleep 3
	expect 0 grep -c 'system bus' /tmp/log
}

# works PANEL CHIP PLAY NEXT PREVIOUS LOUDER SOFTER: the numbers of its keys on that chip
works() {
	local panel=$PANEL
	echo "$1" | tee -a /tmp/tried
	playing_on "$1"
	PANEL=${PANEL%/*}/$2
	tap "$3" 'paused 1' state
	tap "$3" 'playing 1' state
	tap "$4" 'playing 2' state
	tap "$5" 'playing 1' state
	tap "$6" 55 volume
	tap "$7" 50 volume
	PANEL=$panel
}

test_every_shipped_panel_with_keys_plays_skips_and_sets_the_volume_unedited() {
	works clarion-drx7375r panel2 11 15 14 12 13
	works faceplate panel 12 15 14 17 16
	works kenwood-kdc-5060r panel 16 18 21 11 12
	works kenwood-kdc-mp6090r panel 19 12 17 1 2
	works radio panel 13 12 11 7 6
	works toyota-86120-08010 panel 25 28 27 17 12
	# The next two tests have these.
	printf '%s\n' honda-accord scott-mcx80 >>/tmp/tried
	expect "$(sort /shipped)" sort /tmp/tried
}

test_the_honda_has_no_keymap_four_digits_and_a_clock_that_ends_at_19() {
	date -s 21:05:00 >/dev/null
	playing_on honda-accord
	expect 9:05 field clock
	date -s 11:59:58 >/dev/null
	expect 12:00 field clock
	expect JOGA shown
	expect 12 lit ring
	hold 17 0.1
	hold 17 0.1
	expect 'playing 2' state
	hold 17 0.7
	expect 45 volume
	expect 45 shown
	tap 17 PAUS shown
}

# No key fails and no write is due, so only udev tells the player of the new panel.
test_a_panel_without_keys_is_found_again() {
	playing_on scott-mcx80
	load_panel scott-mcx80
	expect JOGA shown
	expect 1 field preset
	mpc -q random on
	expect 1 lit random
}

test_the_kenwood_shows_volume_pause_shuffle_and_stop() {
	date -s 23:15:00 >/dev/null
	playing_on kenwood-kdc-mp6090r
	expect 'Björk - Jóga' shown
	expect 1 field preset
	expect 1 lit in
	tap 1 'Volume 55' shown
	expect 'Björk - Jóga' shown
	tap 8 'Shuffle on' shown
	tap 9 1 lit att
	tap 19 Pause shown
	expect 0 lit in
	tap 19 'Björk - Jóga' shown
	tap 5 23:15 shown
}

test_a_title_as_wide_as_the_glass_stands_still() {
	playing_on radio
	expect 12 cat "$LCD/num_chars"
	expect 'Björk - Jóga' shown
	for _ in $(seq 20); do
		sleep 0.3
		[ "$(shown)" = 'Björk - Jóga' ] || fail "it moved: $(shown)"
	done
}

run_cases "${pattern-}" '' true
