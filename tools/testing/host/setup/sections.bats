# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# lc758xx-setup among the sections, includes and scopes of config.txt.

. "$BATS_TEST_DIRNAME/lib.sh"

PANEL_LINE=dtoverlay=lc758xx,lc75818
OURS="$MARK\n[all]\n$PANEL_LINE"

pi_4() {
	pi "$1"
	mkdir -p "$LIVE"/{__symbols__,lcd}
	touch "$LIVE"/__symbols__/gpio
	printf 'Raspberry Pi 4 Model B Rev 1.4\0' >"$LIVE"/model
	installer install-overlays >/dev/null
	pi "$1"
	add_on keys.dts
}

@test "a_line_that_is_parked_under_none_stays_there_and_is_not_taken_for_the_panel" {
	local parked='[none]\ndtoverlay=lc758xx,lc75806\n'
	pi_4 "$PANEL_LINE\n$parked"
	installer add keys.dts
	config_is "$parked$OURS\ndtoverlay=lc758xx-addon\ndtoverlay=\n"
	installer disable
	config_is "$parked"
	rejected 'no panel is enabled' add keys.dts
}

@test "lines_for_single_models_are_not_replaced_and_only_this_models_is_disabled" {
	pi_4 "[pi4]\n$PANEL_LINE\n[pi5]\ndtoverlay=lc758xx,lc75806\n[all]\ndtoverlay=\n"
	rejected "line 2 of $PWD/$CONFIG loads a panel only under [pi4]" add keys.dts
	rejected 'only under [pi4]' --force enable lc75812
	installer disable
	config_is '[pi4]\n[pi5]\ndtoverlay=lc758xx,lc75806\n[all]\ndtoverlay=\n'
	rejected 'only under [pi5]' enable lc75812
}

@test "our_line_in_an_included_file_is_found_moved_and_disabled" {
	pi_4 'include more.txt\n'
	printf '%s\n' a=1 "$PANEL_LINE" dtparam=ce=5 >root/boot/firmware/more.txt
	cp root/boot/firmware/more.txt before
	installer disable
	same "$(<root/boot/firmware/more.txt)" a=1
	cp before root/boot/firmware/more.txt
	installer add keys.dts
	same "$(<root/boot/firmware/more.txt)" a=1
	config_is "include more.txt\n$OURS,ce=5\ndtoverlay=lc758xx-addon\ndtoverlay=\n"
}

@test "a_line_that_is_only_partly_the_panels_is_refused_and_outlives_it" {
	pi_4 "$PANEL_LINE\ndtparam=ce=5,audio=on\n"
	rejected 'give each a line of its own' add keys.dts
	installer disable
	config_is 'dtparam=ce=5,audio=on\n'
	pi "$PANEL_LINE\n[pi5]\ndtparam=ce=5\n"
	rejected "is the panel's only in some sections" enable lc75818
	pi "$PANEL_LINE\ndtoverlay=lc758xx-radio\n"
	rejected 'more than one panel' add keys.dts
}

@test "a_parameter_for_the_board_does_not_fall_to_the_overlay_above_ours" {
	pi_4 "dtoverlay=vc4-kms-v3d\n$MARK\n$PANEL_LINE\ndtoverlay=\ndtparam=audio=off\n"
	installer disable
	config_is 'dtoverlay=vc4-kms-v3d\ndtoverlay=\ndtparam=audio=off\n'
}

@test "a_file_that_only_another_model_includes_counts_for_that_model" {
	pi_4 "[pi5]\ninclude more.txt\n[all]\n$PANEL_LINE\ndtparam=audio=off\n"
	printf '%s\n' '[all]' dtoverlay=vc4-kms-v3d >root/boot/firmware/more.txt
	installer disable
	config_is '[pi5]\ninclude more.txt\n[all]\ndtoverlay=\ndtparam=audio=off\n'
	echo "$PANEL_LINE" >>root/boot/firmware/more.txt
	rejected 'more.txt loads a panel only under [pi5]' enable lc75818
}

@test "a_section_that_goes_on_after_volumios_include_is_not_ended" {
	pi_4 '# DO NOT EDIT\ninclude userconfig.txt\nb=2\n'
	echo '[pi5]' >root/boot/firmware/userconfig.txt
	rejected 'end it with [all]' enable lc75818
}

# meanings MODEL: what a Pi obeys, with the overlay that each dtparam line goes to
meanings() {
	awk -v model="[$1]" -v folder="${CONFIG%/*}" '
		function obey(file,    line) {
			while ((getline line <(folder "/" file)) > 0) {
				if (line == "[all]") { other = none = 0 }
				else if (line == "[none]") none = 1
				else if (line ~ /^\[/) other = line != model
				else if (other || none || line ~ /^#/) continue
				else if (line ~ /^include/) obey(substr(line, 9))
				else if (line ~ /^dtoverlay=lc758xx/) { print "ours", line; scope = "" }
				else if (line ~ /^dtoverlay=/) { if ((scope = substr(line, 11)) != "") print line }
				else print line, (line ~ /^dtparam/ ? scope : "")
			}
		}
		BEGIN { obey("config.txt") }'
}

# random_lines COUNT
random_lines() {
	local i choices=('[all]' '[all]' '[all]' '[pi4]' '[pi5]' '[none]' dtoverlay=other dtoverlay=other dtoverlay=
		dtparam=audio=on dtparam=audio=on a=1 "$PANEL_LINE" "$MARK"$'\n[all]\n'"$PANEL_LINE"$'\ndtoverlay=')
	for ((i = 0; i < $1; i++)); do
		echo "${choices[RANDOM % ${#choices[@]}]}"
	done
}

@test "whatever_the_file_every_other_line_keeps_its_meaning_on_every_model" {
	local round command before wanted changed=0
	pi_4 ''
	RANDOM=1
	for ((round = 0; round < ${ROUNDS:-60}; round++)); do
		{ random_lines 4 && echo include more.txt && random_lines 4; } >"$CONFIG"
		random_lines 4 >"${CONFIG%/*}/more.txt"
		tail "${CONFIG%/*}"/*.txt >files
		before=$(for model in pi4 pi5; do meanings $model; done | sed /^ours/d)
		((round % 3)) && command=disable wanted='' || command='enable lc75812' wanted=lc75812
		# shellcheck disable=SC2086
		if installer $command &>said; then
			[[ $(meanings pi4 | sed -n 's/^ours.*,//p') == "$wanted" ]] || fail "$command: $(<files)"
			! grep -q Changed said || changed=$((changed + 1))
		else
			holds "$command $(<said)" 'enable lc75812 lc758xx-setup: line '
			tail "${CONFIG%/*}"/*.txt | cmp - files
		fi
		[[ $(for model in pi4 pi5; do meanings $model; done | sed /^ours/d) == "$before" ]] ||
			fail "$command: $(<files)"
	done
	((changed > 20))
}
