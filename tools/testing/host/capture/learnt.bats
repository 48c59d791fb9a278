# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154,SC2016
#
# Panels from learn, run by the real driver on the virtual panel.

. "$BATS_TEST_DIRNAME/../ccbctl/lib.sh"

# in_guest OPTION...: runs standard input after replay.sh
in_guest() {
	cat "$TESTING/host/capture/replay.sh" - >job
	"$RIG/guest" --timeout 900 "$@" 6.12-arm64 job
}

# labelled LABEL FILE
labelled() {
	sed -n "s/^$1 //p" "$2"
}

# pictures_of FILE guessed|fitted
pictures_of() {
	local options=()
	[[ $2 == fitted ]] || options=(--chip ccb-segments)
	ccbctl learn "${options[@]}" --pictures "$1" | cut -d' ' -f2 | xargs
}

# The recording's distinct frames, as replay.sh prints one
recorded_frames() {
	ccbctl decode --no-fold "$WHOLE_RECORDING" | sed -n 's/.*write, 56 bits: /42: /p' |
		paste -d, - - - | uniq | while read -r frame; do
		tr , '\n' <<<"$frame" | LC_ALL=C sort | xargs
	done
}

@test "the_whole_recording_told_nothing_is_shown_again_byte_for_byte" {
	local frames
	[[ -e $WHOLE_RECORDING ]] || skip "the recording is not beside the checkout"
	holds "$(ccbctl learn "$WHOLE_RECORDING")" 'Known chips that fit: LC75853'
	ccbctl learn --chip ccb-segments "$WHOLE_RECORDING" >panel.dts
	"$TOP/tools/install/build-overlay" panel.dts panel.dtbo -DPANEL_CHIP='"lc75853"' \
		-I "$DTS/include" -I "$TESTING/boot/overlays"
	in_guest --overlay panel.dtbo >log <<-END
		set_mode sleep; frame frame
		set_mode off; frame frame
		set_mode on; show frame $(pictures_of "$WHOLE_RECORDING" guessed)
		all_on all
		settings settings
	END
	# Asleep, blanked, and three pictures
	frames=$(recorded_frames)
	same "$(wc -l <<<"$frames")" 5
	same "$(labelled frame log)" "$frames"
	same "$(labelled all log)" \
		'42: FF FF FF FF 00 00 40 42: FF FF FF FF FF 03 00 42: FF FF FF FF FF 03 80'
	holds "$(labelled settings log)" 'violations=0'
}

# noise SEED BITS: a picture with about a third of its segments lit
noise() {
	awk -v x="$1" -v bits="$2" 'BEGIN {
		for (d = 0; d < bits || d % 8; d++) {
			x = (x * 75 + 74) % 65537
			byte += (d < bits && x % 3 == 0) * 2 ^ (d % 8)
			if (d % 8 == 7) { printf "%02x", byte; byte = 0 }
		} }'
}

# A line for each segment chip at each duty: scene, chip, duty, segments, properties
segment_chips() {
	local chip kind duties segments features i
	ccbctl chips -f name,kind,duties,segments,features |
		while IFS=$'\t' read -r chip kind duties segments features; do
			[[ $kind == segment ]] || continue
			read -ra duties <<<"$duties"
			read -ra segments <<<"$segments"
			# So that a control bit is 1. With one transfer, it already is.
			[[ $features == *half-bias* && $(ccbctl chips -f transfers "$chip") == *';'* ]] &&
				features='onnn,half-bias;' || features=
			for i in "${!duties[@]}"; do
				echo "${chip}_${duties[i]} $chip ${duties[i]} ${segments[i]} $features"
			done
		done
}

@test "the_trace_of_every_segment_chip_is_shown_again_byte_for_byte" {
	local scene chip duty segments properties way
	segment_chips >chips
	while read -r scene chip duty segments properties; do
		echo "SCENE_NO_DO($scene, $chip) &${scene}_lcd { onnn,duty = <$duty>; $properties };" >&3
		cat <<-END
			scene load $scene; usleep 100000
			echo lcd >/sys/bus/platform/drivers/lc758xx/unbind
			echo trace on >\$panel/control
			echo lcd >/sys/bus/platform/drivers/lc758xx/bind
			show $scene-frame $(noise 1 "$segments") $(noise 2 "$segments") $(noise 3 "$segments")
			settings $scene-settings
			set_mode off; set_mode sleep
			echo trace off >\$panel/control
			gzip -1 <\$panel/trace.vcd | base64 | sed 's/^/$scene-trace /'
			scene unload
		END
	done <chips 3>known.dtsi >first
	in_guest --dtsi known.dtsi <first >known

	while read -r scene chip duty _; do
		labelled "$scene-trace" known | base64 -d | gunzip >"$scene.vcd"
		ccbctl learn "$scene.vcd" >"${scene}_fitted.dts"
		holds "$(<"${scene}_fitted.dts")" "Known chips that fit: ${chip^^} at 1/$duty duty"
		ccbctl learn --chip ccb-segments "$scene.vcd" >"${scene}_guessed.dts"
		for way in "${scene}"_{fitted,guessed}; do
			{
				echo "SCENE_NO_DO($way, $chip) &${way}_lcd { compatible = \"onnn,ccb-segments\";"
				sed '1,/^&lc758xx/d' "$way.dts"
			} >&3
			cat <<-END
				scene load $way; usleep 100000
				show $way-frame $(pictures_of "$scene.vcd" "${way##*_}")
				all_on $way-all; settings $way-settings
				scene unload
			END
		done
	done <chips 3>learnt.dtsi >second
	in_guest --dtsi learnt.dtsi <second >learnt

	while read -r scene _; do
		same "$(labelled "$scene-frame" known | sort -u | grep -c '..: ..')" 3
		holds "$(labelled "$scene-settings" known)" violations=0
		for way in "${scene}"_{fitted,guessed}; do
			same "$(labelled "$way-frame" learnt)" "$(labelled "$scene-frame" known)"
			holds "$(labelled "$way-all" learnt)" ': FF FF FF FF'
			same "$(labelled "$way-settings" learnt)" "$(labelled "$scene-settings" known)"
		done
	done <chips
	(($(wc -l <chips) >= 14)) || fail "only $(<chips)"
}
