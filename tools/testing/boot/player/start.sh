# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/rig/harness/guest.sh
#
# In the guest: starts the system bus and MPD, and then the player, which has no panel yet.
. /lib.sh

load_panel() {
	echo unload >/sys/kernel/debug/vpanel/scene
	echo "load panel_$1" | tr - _ >/sys/kernel/debug/vpanel/scene
	udevadm settle
	# The player waits for the last of those events, and then a little longer.
	sleep 1
}

start_udev
mkdir -p /run/dbus
dbus-daemon --system --nosyslog
systemctl start mpd
mpc -q update --wait
mpc -q add 1.flac 2.flac
systemctl start lc758xx-player
expect 1 grep -c 'found MPD' /tmp/log
# systemd leaves escape codes on the console.
echo
