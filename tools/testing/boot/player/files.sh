# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For the player's tests and its benchmark: a guest with systemd, MPD, two songs, the player as it
# is installed, and each shipped panel as a scene.

# shellcheck source=tools/testing/boot/systemd.sh
. "$TESTING/boot/systemd.sh"

# boot_with_player NAME SCRIPT [OPTION...]
boot_with_player() {
	files=$BUILD/$1
	rm -rf "$files"
	mkdir -p "$files"
	add_debian ''
	add_mpd_service
	add_silent_output
	add_player
	song "$files/var/lib/mpd/music/1.flac" Björk Jóga
	song "$files/var/lib/mpd/music/2.flac" Blur 'Song 2'
	basename -s .dts "$TOP"/dts-overlays/panels/*.dts >"$files/shipped"
	cp "$TESTING/boot/player/start.sh" "$files"
	"$RIG/panels/scenes" >"$files.dtsi"
	"$RIG/guest" --dtsi "$files.dtsi" --files "$files" --memory 1024 --timeout 1200 "${@:3}" "$KERNEL" "$2"
}
