# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/rig/harness/guest.sh
# The tests are called by name.
# shellcheck disable=SC2317
#
# The recipes, in the order of this file, as the user "maker" in the examples' folder
. /lib.sh

# follow BLOCK: of the page, to its end
follow() {
	touch "/tmp/followed-$1"
	su maker -c "PATH=$PATH; cd /examples && sh -e /page/$1"
}

# start BLOCK: the same, until the end of the test
start() {
	touch "/tmp/followed-$1"
	setsid su maker -c "PATH=$PATH; cd /examples && sh -e /page/$1" &
	end_with_test "-$!"
}

state() {
	mpc status '%state% %songpos%'
}

volume() {
	mpc volume | tr -dc 0-9
}

test_the_ip_address_shows_though_the_panel_and_the_network_come_late() {
	insmod /dummy.ko numdummies=1
	ip address add 192.0.2.7/32 dev dummy0
	follow the-ip-address-at-boot-1
	sleep 2
	expect active systemctl is-active lc758xx-ip
	ip link set dummy0 arp off up
	expect 1 grep -c -m1 'no panel is running' /tmp/log
	echo load radio >/sys/kernel/debug/vpanel/scene
	expect 192.0.2.7 panel text
	expect inactive systemctl is-active lc758xx-ip
	expect enabled systemctl is-enabled lc758xx-ip
	ip link set dummy0 down
}

test_the_clock_shows_the_time_as_it_changes() {
	date -s 12:34:57 >/dev/null
	start a-clock-1
	expect 12:34 panel text
	expect 12:35 panel text
}

start_mpd() {
	# Or an earlier title could pass for the next.
	echo >"$LCD/message"
	systemctl start mpd
	mpc -q update --wait
	mpc -q clear
	mpc -q add 1.flac 2.flac
	mpc -q volume 50
}

# The example script, with its keys ready
start_script() {
	start_mpd
	mpc -q play 1
	: >/tmp/log
	setsid su maker -c "PATH=$PATH /examples/lc758xx-mpd" >>/tmp/log 2>&1 &
	end_with_test "-$!"
	sleep 1
}

# tap KD VALUE COMMAND...: pressing that key makes COMMAND print VALUE.
tap() {
	hold "$1" 0.1
	shift
	expect "$@"
}

test_mpds_title_follows_the_song_to_its_end_and_the_keys_steer() {
	start_script
	expect 'Björk - Jóga' shown
	hold 2 0.1
	expect_part 'Кино'
	echo 200 >"$LCD/scroll_step_ms"
	expect_part 'Солнце'
	tap 3 'Björk - Jóga' shown
	tap 1 'paused 1' state
	tap 1 'playing 1' state
	tap 5 45 volume
	hold 4 5
	expect 100 volume
	hold 1 1
	expect stopped mpc status '%state%'
	expect '' shown
}

# The keys are those of board.dtsi.
test_every_usual_name_of_a_key_works_the_script() {
	local kd
	start_script
	for kd in 6 7 8 9 10 11 12; do
		tap $kd 'paused 1' state
		mpc -q play
	done
	for kd in 13 14; do
		tap $kd stopped mpc status '%state%'
		mpc -q play
	done
	for kd in 15 16 17 18 19; do
		tap $kd 'playing 2' state
		tap $((kd + 5)) 'playing 1' state
	done
	tap 25 55 volume
	tap 26 50 volume
	expect '' cat /tmp/log
}

test_a_key_that_does_nothing_is_logged_by_name() {
	start_script
	tap 27 1 grep -c '^KD27 (KEY_RADIO) does nothing' /tmp/log
	tap 28 1 grep -c '^KD28 (no name) does nothing' /tmp/log
	expect 'playing 1' state
}

test_the_mpd_service_does_the_same_and_outlives_mpd() {
	start_mpd
	cp /examples/lc758xx-mpd /usr/local/bin
	cp /examples/lc758xx-mpd.service /etc/systemd/system
	systemctl start lc758xx-mpd
	sleep 3
	tap 1 'Björk - Jóga' shown
	systemctl stop mpd
	sleep 1
	start_mpd
	sleep 5
	mpc -q play 2
	expect_part 'Кино'
	tap 3 'Björk - Jóga' shown
	systemctl stop lc758xx-mpd
	expect '' pidof ccbctl
}

test_the_player_obeys_its_settings() {
	start_mpd
	mpc -q play 1
	follow the-player-1
	expect 'Björk - Jóga' shown
	: >/tmp/log
	follow the-player-2
	expect 1 grep -c "found MPD" /tmp/log
	tap 27 'Shuffle on' shown
	mpc -q random off
	systemctl stop lc758xx-player
}

test_lcdproc_shows_its_screens() {
	start lcdproc-1
	: >/tmp/screens
	for screen in '██ TIME' '[0-9][MG] .*%' '^  *[0-9][0-9]:[0-9][0-9]$'; do
		until grep -q "$screen" /tmp/screens; do
			[ "$(wc -l </tmp/screens)" -lt 200 ] || fail "no $screen in: $(sort -u /tmp/screens)"
			shown >>/tmp/screens
			sleep 0.5
		done
	done
	systemctl stop lcdproc
}

# click FIRST SECOND: one contact closes and opens before the other.
click() {
	local level contact
	for level in low high; do
		for contact; do
			echo "fault do_$level" >"${PANEL%/*}/contact_$contact/control"
			sleep 0.02
		done
	done
}

test_the_knob_sets_the_volume() {
	follow a-volume-knob-1
	cmp /boot/firmware/overlays/knob.dtbo /knob.dtbo
	expect dtoverlay=knob tail -n1 /boot/firmware/config.txt
	insmod /rotary_encoder.ko
	udevadm settle
	start_mpd
	: >/tmp/log
	follow a-volume-knob-2
	expect 1 grep -c "found MPD" /tmp/log
	click a b
	click a b
	expect 54 volume
	click b a
	expect 52 volume
	systemctl stop lc758xx-player
}

load_panel() {
	echo unload >/sys/kernel/debug/vpanel/scene
	echo "load panel_$1" | tr - _ >/sys/kernel/debug/vpanel/scene
	udevadm settle
}

# The glass must say the same: D10 is the 1 that is all of the first digit, and D1 the colon.
test_the_hondas_clock_is_right_at_every_hour() {
	local hour wanted
	load_panel honda-accord
	start a-clock-2
	for hour in $(seq 0 23); do
		wanted=$(((hour + 11) % 12 + 1))
		date -s "$hour:59:00" >/dev/null
		expect "$(printf %2d:59 $wanted)" cat "$LCD/fields/clock/visible_text"
		expect $((wanted > 9)) sh -c "grep -cE '^lit_list=1,(.*,)?10,' $PANEL/state"
	done
}

# works PANEL CHIP [PLAY NEXT PREVIOUS [LOUDER SOFTER]]: the numbers of its keys on that chip
works() {
	local chip=/sys/kernel/debug/vpanel/$2
	echo "$1" | tee -a /tmp/tried
	load_panel "$1"
	start_script
	expect 1 grep -c '^Björk - Jóga' "$LCD/message"
	if [ $# -gt 2 ]; then
		PANEL=$chip tap "$3" 'paused 1' state
		PANEL=$chip tap "$3" 'playing 1' state
	fi
	if [ $# -gt 3 ]; then
		PANEL=$chip tap "$4" 'playing 2' state
		PANEL=$chip tap "$5" 'playing 1' state
	fi
	if [ $# -gt 5 ]; then
		PANEL=$chip tap "$6" 55 volume
		PANEL=$chip tap "$7" 50 volume
	fi
	kill -9 "-$!"
}

test_every_shipped_panel_works_the_script_unedited() {
	: >/tmp/tried
	works clarion-drx7375r panel2 11 15 14 12 13
	works faceplate panel 12 15 14
	works kenwood-kdc-5060r panel 16 18 21 11 12
	works kenwood-kdc-mp6090r panel 19 12 17 1 2
	works radio panel 13 12 11
	works scott-mcx80 panel
	works toyota-86120-08010 panel 25 28 27
	works honda-accord panel 17
	expect "$(sort /shipped)" sort /tmp/tried
}

test_without_a_keymap_a_long_press_of_any_key_skips() {
	load_panel honda-accord
	start_script
	hold 23 1
	expect 'playing 2' state
}

test_every_block_of_the_page_was_run() {
	expect "$(ls /page)" sh -c 'ls /tmp | sed -n s/^followed-//p'
}

start_udev
# systemd leaves escape codes on the console.
echo
run_cases "${pattern-}" '' true
