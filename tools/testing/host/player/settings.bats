# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154
#
# The player's options, its settings file and its man page

. "$BATS_TEST_DIRNAME/lib.sh"

MAN=$TOP/tools/player/lc758xx-player.1

# stops STATUS MESSAGE ARGUMENT...
stops() {
	local status=0 said
	said=$(timeout 60 lc758xx-player "${@:3}" 2>&1) || status=$?
	holds "$said" "$2"
	same $status "$1"
}

@test "a_bad_line_stops_the_player_with_its_number_and_the_reason_and_changes_nothing" {
	local line reason
	panel 8
	echo Hello >"$LCD/message"
	while IFS='|' read -r line reason; do
		printf '# Mine\n\n%s\n' "$line" >settings
		stops 4 "lc758xx-player: settings:3: $reason" --settings settings
	done <<-END
		key KD36 = play|unknown key 'KD36'
		key plai = play|unknown key 'plai'
		key KD1 = dance|unknown role 'dance'; choose from none play stop
		icon ring = louder|unknown role 'louder'; choose from none playing
		key KD1 play|'key KD1 play' has no value
		knob =|'knob' has no value
		knob = event3|the knob is a path
		clock = 13|the clock is 12 or 24
		key-step = -5|a step is from 1 to 50
		= 1|unknown setting ''
		volume = 1|unknown setting 'volume'
	END
	same "$(cat "$LCD"/{message,scroll_mode} | xargs)" 'Hello loop'
}

@test "the_usual_file_is_read_and_a_named_one_must_exist" {
	mkdir -p root/etc
	echo nonsense >root/etc/lc758xx-player.conf
	stops 4 lc758xx-player.conf:1:
	stops 4 'cannot read absent: No such file' -s absent
	stops 2 "see 'lc758xx-player --help'" --colour
	stops 2 "unexpected 'lcd'" lcd
}

@test "the_settings_may_be_saved_by_any_editor" {
	panel 8
	printf '\xef\xbb\xbfClock\t=\t12  # as in America\r\nKEY\tkd3=Next\r' | iconv -f UTF-8 -t UTF-16LE >settings
	TZ=UTC$(($(date -u +%-H) - 14)) spawn player lc758xx-player --share -s settings
	has message ' [23]:[0-5][0-9]'
}

@test "the_widest_panel_gets_the_text_unless_the_settings_name_another" {
	panel 8
	mkdir -p "$DRIVER/wide/of_node"
	LCD=$DRIVER/wide field . 12
	player 'panel = lcd'
	has message "$TIME"
	end player TERM
	player
	LCD=$DRIVER/wide has message "$TIME"
	has message ''
	end player TERM
	player 'panel = lcd other'
	logs "no panel is called 'other'"
}

@test "the_man_page_is_well_formed_and_its_example_and_keys_are_the_players" {
	local key
	quiet mandoc -T lint -W warning "$MAN"
	while read -r key; do
		grep -qw "$key" "$MAN" || fail "the man page lacks $key"
	done < <(sed -n '/usual_keys\[\]/,/^};/p' "$TOP/tools/player/settings.c" | grep -oE '(KEY|BTN)_\w+')
	panel 8
	player "$(sed -n '/^\.EX/,/^\.EE/{/^\./!p}' "$MAN" | sed 's/\\-/-/g; /^knob =/d')"
	logs 'using lcd'
}
