# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# Documentation/getting-started.md, command by command, with an LC75854 that nobody has mapped.
#
# The installer's commands run here, on a folder that stands for the Pi's card. The others run in
# a guest, with the overlays that the card named at the last "sudo reboot". Of "make install",
# which has tests of its own, only the part that touches the card is run.

. "$BATS_TEST_DIRNAME/../lib.sh"

overlays=() player=false

# What each D number lights, in the wizard's words: the digits of a real glass
glass() {
	sed -n '/^\tdigits {/,/^\t};/s/.*segments = <\(.*\)>;/\1/p' "$DTS/panels/scott-mcx80.dts" |
		awk 'BEGIN { split("a b c d e f g1 g2 h i j k l m", strokes) }
		{ for (i = 1; i <= NF; i++) lights[$i] = lights[$i] " + " NR strokes[i] }
		END { for (d in lights) print "D" d "=\"" substr(lights[d], 4) "\"" }'
}

reboot_the_pi() {
	local name
	overlays=()
	while read -r name; do
		cp "card/boot/firmware/overlays/$name.dtbo" .
		overlays+=(--overlay "$name.dtbo")
	done < <(sed -n 's/^dtoverlay=\(.\+\)/\1/p' card/boot/firmware/config.txt)
	# The guest has no pin controller to wait for.
	echo '/dts-v1/; /plugin/; &{/lcd} { pinctrl-0; };' | dtc -q -o no-pinctrl.dtbo
	overlays+=(--overlay no-pinctrl.dtbo)
}

# Runs the commands that have gathered, and fetches what they wrote.
run_in_the_guest() {
	local memory=256
	[[ -s commands ]] || return 0
	rm -rf files
	if $player; then
		memory=1024
		add_debian ''
		add_mpd_service
		add_sound_card
		add_player
		mkdir -p files/home
		song files/home/song.flac Björk Jóga
	else
		udev_files
	fi
	mkdir -p files/usr/bin files/home
	"$TESTING/guest/ccbctl/guest-files" "$PWD/files"
	cp "$("$RIG/debian" unpack bookworm arm64 bsdutils)/usr/bin/script" files/usr/bin
	mv commands files
	glass >files/glass
	for n in 1 2 3 4; do
		manual getting-started console $n
	done >files/transcript

	"$RIG/guest" --dtsi "$TESTING/boot/guide/header.dtsi" "${overlays[@]}" --files files \
		--memory $memory $KERNEL "$TESTING/boot/guide/guest.sh" | tee console >>"$BUILD/guide/consoles"
	sed -n 's/^radio.dts: //p' console >radio.dts
}

follow() {
	local words
	read -ra words <<<"$1"
	case $1 in
	'sudo make install') "$TOP/tools/install/lc758xx-setup" --root card install-overlays ;;
	'ccbctl chips '*) "$CCBCTL" "${words[@]:1}" >/dev/null ;;
	'sudo apt install mpd mpc') player=true ;;
	'sudo lc758xx-setup '*)
		run_in_the_guest
		"$TOP/tools/install/lc758xx-setup" --root card "${words[@]:2}" >/dev/null
		;;
	'sudo reboot')
		run_in_the_guest
		reboot_the_pi
		;;
	*) echo "$1" >>commands ;;
	esac
}

# A step that fails ends the reading, so its test fails and so do those of the later steps.
follow_the_guide() {
	local line guide
	set -euo pipefail
	shopt -s inherit_errexit
	. "$BATS_TEST_DIRNAME/../systemd.sh"
	files=$PWD/files
	touch card/boot/firmware/config.txt
	manual getting-started dts 1 >panel.dts

	# A here-document becomes one line, with \n for each line end.
	mapfile -t guide < <(awk '/^```/ { inside = $0 == "```sh"; next } !inside { next }
		/<<END$/ { ORS = "\\n" } /^END$/ { ORS = "\n" } 1' "$TOP/Documentation/getting-started.md")
	for line in "${guide[@]}"; do
		follow "$line"
	done
	run_in_the_guest
	echo 'reached: the end' >>consoles
}

setup_file() {
	build_overlays
	use_plain_ccbctl
	rm -rf "$BUILD/guide"
	mkdir -p "$BUILD/guide/card/boot/firmware/overlays"
	cd "$BUILD/guide"
	# As a job, so that set -e holds within it
	follow_the_guide >>consoles 2>&1 &
	wait $! || true
}

reached() {
	grep -qx "reached: $1" "$BUILD/guide/consoles" || fail "$(tail -n 40 "$BUILD/guide/consoles")"
}

@test "the_guides_probe_lights_the_glass_and_reads_a_key_after_the_install" {
	reached probe
}

@test "the_guides_wizard_maps_the_glass_and_names_the_keys" {
	reached map
}

@test "the_guides_hello_is_on_the_mapped_glass" {
	reached hello
}

@test "the_guide_ends_with_a_key_that_pauses_the_player" {
	reached player
	reached 'the end'
}
