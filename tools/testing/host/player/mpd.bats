# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154
#
# The player with Debian's MPD

. "$BATS_TEST_DIRNAME/lib.sh"

# playing WIDTH [SETTING...]: on a panel that may have been given more already
playing() {
	panel "$1"
	two_songs
	start_mpd
	mpc -q play
	player "${@:2}"
	has message '*Jóga*'
}

@test "artist_and_title_stand_together_if_they_fit_and_else_take_turns" {
	playing 12
	has message 'Björk - Jóga'
	has scroll_mode rest
	mpc -q next
	has message $'Звезда по имени Солнце\vКино'
}

@test "a_title_of_16_characters_on_16_is_sent_with_nothing_added" {
	panel 16
	song 1 -T 'TITLE=Sixteen  letters ' -T 'COMMENT=x'
	song 2 -T 'TITLE=Sixteen letters!'
	start_mpd
	mpc -q play 2
	player
	has message 'Sixteen letters!'
	mpc -q prev
	has message 'Sixteen letters'
}

@test "volume_pause_shuffle_and_stop_give_a_notice_an_icon_and_the_time" {
	icon random && icon rpt && icon att && icon ring 24 && icon stereo
	echo 1 >"$LCD/leds/lcd::stereo/brightness"
	playing 12
	lit ring 12
	mpc -q volume 100
	has notice 'Volume 100'
	lit ring 24
	mpc -q volume 0
	lit att 1
	lit ring 0
	mpc -q random on
	has notice 'Shuffle on'
	lit random 1
	mpc -q repeat on
	has notice 'Repeat on'
	lit rpt 1
	has message 'Björk - Jóga'
	mpc -q pause
	has notice Pause
	has message "$TIME"
	mpc -q play
	has notice ''
	has message 'Björk - Jóga'
	mpc -q stop
	has message "$TIME"
	lit stereo 1
}

@test "every_notice_stands_still_on_four_digits" {
	playing 4
	mpc -q volume 55
	has notice 55
	mpc -q volume 100
	has notice 100
	mpc -q random on
	has notice Shuf
	mpc -q random off
	has notice Off
	mpc -q pause
	has notice Paus
}

@test "fields_show_the_time_the_track_and_the_source_and_are_left_blank_at_the_end" {
	field fields/clock 4 && field fields/preset 2 && field fields/source 4 && icon in
	playing 8
	has fields/clock/message "$TIME"
	has fields/preset/message 1
	has fields/source/message MPD
	mpc -q next
	has fields/preset/message 2
	mpc -q stop
	has message Stop
	has fields/preset/message ''
	mpc -q play
	lit in 1
	end player TERM
	same "$(cat "$LCD"/{.,fields/*}/message "$LCD"/leds/*/brightness "$LCD/scroll_mode" | xargs)" '0 loop'
}

@test "a_clock_that_cannot_show_23_59_counts_to_12" {
	field fields/clock 4
	rm "$LCD/fields/clock/visible_text"
	echo 12.59 >"$LCD/fields/clock/visible_text"
	panel 8
	# It is then between 14:00 and 15:59.
	TZ=UTC$(($(date -u +%-H) - 14)) player
	has fields/clock/message ' [23].[0-5][0-9]'
}

@test "keys_play_skip_stop_and_set_the_volume_shuffle_and_repeat" {
	playing 12
	tap KEY_PLAYPAUSE
	mpd_is %state% paused
	tap KEY_OK
	mpd_is %state% playing
	tap KEY_NEXTSONG
	mpd_is %songpos% 2
	tap KEY_CHANNELDOWN
	mpd_is %songpos% 1
	tap KEY_VOLUMEUP KEY_VOLUMEUP KEY_VOLUMEUP KEY_VOLUMEDOWN
	mpd_is %volume% '*60%'
	has notice 'Volume 60'
	tap KEY_MUTE
	has notice 'Volume 0'
	tap KEY_MUTE
	has notice 'Volume 60'
	tap KEY_SHUFFLE KEY_MEDIA_REPEAT
	mpd_is '%random% %repeat%' 'on on'
	push KEY_VOLUMEUP 1
	mpd_is %volume% 100%
	push KEY_VOLUMEUP 0
	push KEY_PLAY 1
	mpd_is_stopped
	push KEY_PLAY 0
	tap KEY_RADIO
	logs 'KD1 (KEY_RADIO) has no role'
	mpd_is_stopped
}

@test "without_a_keymap_any_key_plays_skips_and_sets_the_volume" {
	local key=BTN_TRIGGER_HAPPY17
	playing 12
	tap $key $key
	mpd_is '%state% %songpos%' 'playing 2'
	tap $key $key $key
	mpd_is '%state% %songpos%' 'playing 1'
	push $key 1
	mpd_is %volume% '* 0%'
	push $key 0
	push $key 1
	mpd_is %volume% '*[1-9]*%'
	push $key 0
	tap $key
	mpd_is %state% paused
}

@test "the_settings_give_roles_to_keys_and_icons_and_name_a_knob" {
	icon auto && icon random && icon ring 10
	playing 12 'key KD7 = next' 'key radio = shuffle' 'key KEY_OK = none' 'icon auto = shuffle' \
		'icon lcd::random = none' 'icon absent = mute' "knob = $PWD/knob" 'knob-step = 3'
	logs "the glass has no icon 'absent'"
	tap KEY_OK BTN_TRIGGER_HAPPY8 BTN_TRIGGER_HAPPY7 KEY_RADIO
	lit auto 1
	lit random 0
	mpd_is '%state% %songpos%' 'playing 2'
	logs 'KD8 (BTN_TRIGGER_HAPPY8) has no role'

	logs 'cannot open the knob'
	mkfifo knob
	exec 8<>knob
	for turn in 1 1 1 -1 2; do
		event 2 7 $turn
	done >turns
	cat turns >&8
	mpd_is %volume% '*62%'
	event 3 0 5 >&8
	logs 'it needs rotary-encoder,relative-axis'
}

@test "a_volume_key_says_so_if_there_is_no_mixer_or_no_player" {
	panel 12
	player
	tap KEY_VOLUMEUP
	has notice 'No player'
	start_mpd none
	logs 'found MPD'
	tap KEY_VOLUMEUP
	has notice 'Fixed volume'
}

# tune_in [NAME [TITLE]]
tune_in() {
	[[ ! ${pid[station]-} ]] || end station
	start_station "$@"
	mpc -q clear
	mpc -q add "$url"
	mpc -q play
}

@test "a_stream_without_tags_shows_the_stations_name_and_else_its_host" {
	panel 12
	song untagged.v2
	start_mpd
	player
	mpc -q play
	has message untagged.v2
	tune_in 'Radio One'
	has message 'Radio One'
	tune_in
	has message 127.0.0.1
	tune_in 'Radio Two' 'A Band - A Song'
	has message $'A Band - A Song\vRadio Two'
}

@test "a_title_stays_text_whatever_its_length_or_bytes" {
	local long
	panel 12
	printf -v long 'é%.0s' {1..20000}
	song 1 -T "TITLE=x$long" -T "ARTIST=$long" -T "COMMENT=$long"
	# shellcheck disable=SC2016
	song 2 -T $'TITLE=\e[2J%s%n\v\x01$(reboot)\u009b\x7f;'
	start_mpd
	player
	mpc -q play
	printf -v long 'é%.0s' {1..249}
	has message "x$long"$'\v'"é$long"
	mpc -q next
	# shellcheck disable=SC2016
	has message '\[2J%s%n $(reboot) ;'
	tune_in $'\xff\xfeCaf\xe9'
	has message '*Caf*'
	iconv -f UTF-8 -t UTF-8 "$LCD/message"
	[[ $(<player.log) != *'lost MPD'* ]]
}

@test "mpd_may_start_late_die_or_hang_and_is_found_again" {
	panel 12
	two_songs
	player
	has message "$TIME"
	start_mpd
	mpc -q play
	has message 'Björk - Jóga'
	end mpd
	has message "$TIME"
	start_mpd
	mpc -q play
	has message 'Björk - Jóga'

	kill -STOP "${pid[mpd]}"
	tap KEY_NEXT KEY_NEXT
	has message "$TIME"
	kill -CONT "${pid[mpd]}"
	has message 'Björk - Jóga'
	tap KEY_VOLUMEUP
	mpd_is '%songpos% %volume%' '1 *55%'
}

@test "the_panel_may_come_late_and_go_away" {
	two_songs
	start_mpd
	mpc -q play
	player
	logs 'no panel is running'
	panel 12
	has message 'Björk - Jóga'
	rm -r root
	exec 7>&-
	mpc -q next
	logs 'cannot write'
	panel 40
	has message 'Кино - Звезда по имени Солнце'
	tap KEY_OK
	mpd_is %state% paused
}
