# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2119,SC2154
#
# The player with Debian's mpv and shairport-sync, and with a mock of BlueZ

. "$BATS_TEST_DIRNAME/lib.sh"

with_mpv() {
	panel 12
	two_songs
	start_bus session
	player
	start_mpv music/{1,2}.flac
	has message 'Björk - Jóga'
}

@test "mpv_on_the_session_bus_is_shown_and_obeys_the_keys" {
	icon repeat
	with_mpv
	tap KEY_VOLUMEUP KEY_VOLUMEUP
	has notice 'Volume 60'
	tap KEY_NEXT
	has message $'Звезда по имени Солнце\vКино'
	tap KEY_PREVIOUS
	has message 'Björk - Jóga'
	tap KEY_MEDIA_REPEAT
	lit repeat 1
	tap KEY_OK
	has notice Pause
	has message "$TIME"
	tap KEY_OK
	has message 'Björk - Jóga'
	tap KEY_STOP
	has message "$TIME"
}

@test "mpv_shows_the_host_of_a_stream_without_tags" {
	panel 12
	start_bus session
	start_station
	start_mpv "$url"
	player
	has message 127.0.0.1
}

@test "a_player_on_a_bus_may_hang_or_die_and_so_may_the_bus" {
	with_mpv
	kill -STOP "${pid[mpv]}"
	tap KEY_VOLUMEUP
	has message "$TIME"
	# A bus allows each program only so many unanswered calls.
	spawn monitor dbus-monitor --session member=GetAll
	sleep 4
	[[ $(<monitor.log) == *NameLost* && $(<monitor.log) != *GetAll* ]]
	kill -CONT "${pid[mpv]}"
	has message 'Björk - Jóga'
	end mpv
	has message "$TIME"
	start_mpv music/1.flac
	has message 'Björk - Jóga'
	end session
	has message "$TIME"
	end mpv || true
	start_bus session
	start_mpv music/1.flac
	has message 'Björk - Jóga'
}

@test "the_panel_follows_the_player_that_last_began_and_names_it" {
	with_mpv
	start_mpd
	mpc -q play 2
	has message 'Звезда*'
	has notice MPD
	tap KEY_OK
	mpd_is %state% paused
	has message 'Björk - Jóga'
	has notice mpv
	tap KEY_MODE
	has notice MPD
	tap KEY_OK
	mpd_is %state% playing
	mpc -q stop
	has message "$TIME"
}

# In a network of its own, as it listens on every interface
start_shairport() {
	unshare --net --map-current-user true || skip 'this user may not make a network namespace'
	touch shairport.conf
	spawn monitor dbus-monitor --system "interface=org.mpris.MediaPlayer2.Player"
	expect '*NameLost*' cat monitor.log
	spawn shairport unshare --net --map-current-user shairport-sync -u -c shairport.conf -o stdout
	logs 'found AirPlay'
}

@test "shairport_sync_is_found_on_the_system_bus_and_its_volume_is_set_by_its_method" {
	panel 12
	player
	logs 'the system bus'
	start_bus system
	start_shairport
	tap KEY_VOLUMEUP
	expect '*member=SetVolume*double 0.05*' cat monitor.log
	tap KEY_NEXT
	expect '*member=Next*' cat monitor.log
	has message "$TIME"
	has notice ''
}

@test "the_play_key_moves_on_from_a_player_that_ignored_it" {
	panel 12
	two_songs
	start_bus system
	player
	start_shairport
	start_mpd
	logs 'found MPD'
	tap KEY_MODE
	has notice AirPlay
	tap KEY_OK
	expect '*member=PlayPause*' cat monitor.log
	mpd_is_stopped
	sleep 2.2
	tap KEY_OK
	has message 'Björk - Jóga'
}

with_phone() {
	start_bus system
	start_phone
	player
	on_phone ready connect 'Title Hello' 'Artist Adele' 'Status playing'
	has message '*Hello*'
}

@test "a_phone_is_shown_and_obeys_the_keys_though_it_has_no_toggle" {
	icon bluetooth && icon random && field fields/preset 2 && field fields/source 4
	panel 16
	with_phone
	has message 'Adele - Hello'
	has fields/preset/message 7
	has fields/source/message BT
	lit bluetooth 1
	tap KEY_OK
	has notice Pause
	tap KEY_OK
	has notice ''
	tap KEY_NEXT KEY_PREVIOUS KEY_VOLUMEDOWN
	has notice 'Volume 95'
	tap KEY_SHUFFLE
	lit random 1
	tap KEY_MEDIA_REPEAT KEY_STOP
	expect 'Pause Play Next Previous Volume 121 Shuffle alltracks Repeat alltracks Stop' xargs -a phone.log
	on_phone 'Volume 64'
	has notice 'Volume 50'
	on_phone disconnect
	lit bluetooth 0
	has fields/source/message ''
}

@test "a_sender_that_pauses_as_stopped_keeps_the_keys_until_it_leaves" {
	panel 12
	two_songs
	start_mpd
	with_phone
	on_phone 'Status stopped'
	has message "$TIME"
	tap KEY_OK
	has message '*Hello*'
	mpd_is_stopped
	on_phone disconnect
	has message "$TIME"
	tap KEY_OK
	has message 'Björk - Jóga'
}

@test "a_title_from_a_bus_stays_text" {
	local long
	panel 12
	with_phone
	printf -v long 'ab %.0s' {1..30000}
	on_phone 'Artist ' $'Title \t\e[LG0ff;\r\v\x02 x '
	has message '\[LG0ff; x'
	on_phone "Title $long"
	has message "${long:0:500}"
	on_phone 'Title  '
	has message Bluetooth
}

@test "a_player_that_was_not_ready_for_the_first_question_is_asked_again" {
	panel 12
	start_bus system
	start_phone
	on_phone connect 'Title Hello' 'Status playing'
	expect '*playing*' dbus-send --system --print-reply --dest=org.bluez \
		/org/bluez/hci0/dev_02_00_00_00_00_01/player0 org.freedesktop.DBus.Properties.GetAll string:
	player
	logs 'Bluetooth: '
	on_phone ready
	has message Hello
}
