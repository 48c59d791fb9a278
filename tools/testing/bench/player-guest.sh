# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/boot/player/start.sh
#
# The player follows MPD and the system bus, on the Kenwood KDC-MP6090R.
. /start.sh

MINUTES=3
player=/proc/$(pidof lc758xx-player)

# Each time that a thread went to sleep, it had been woken.
sleeps() {
	awk '/^voluntary_ctxt_switches/ { sum += $2 } END { print sum }' "$player"/task/*/status
}

# wakeups STATE
wakeups() {
	local before
	sleep 5
	before=$(sleeps)
	sleep $((60 * MINUTES))
	awk -v count=$(($(sleeps) - before)) -v minutes=$MINUTES -v state="$1" \
		'BEGIN { printf "| wake-ups a minute, %s | 5 | %.1f |\n", state, count / minutes }'
}

monotonic_ns() {
	awk '/^now at/ { print $3; exit }' /proc/timer_list
}

# From before mpc is started until the chip's last transfer. Both titles stand still for 2 s.
title_to_glass_ns() {
	local start
	start=$(monotonic_ns)
	mpc -q play "$1"
	sleep 1
	expect "$2" shown
	echo $(($(panel last_write_ns) - start))
}

load_panel kenwood-kdc-mp6090r
# Or the periodic refresh would pass for the title.
echo 0 >"$LCD/refresh_ms"
wakeups stopped
mpc -q play 1
wakeups playing
for _ in 1 2 3 4 5 6; do
	title_to_glass_ns 2 'Song 2'
	title_to_glass_ns 1 'Björk - Jóga'
done >/tmp/times
awk '$1 > most { most = $1 } END { printf "| title to glass, worst of %d, ms | 100 | %.1f |\n", NR, most / 1e6 }' /tmp/times
awk '/^VmHWM/ { printf "| resident memory at its peak, MiB | 8 | %.1f |\n", $2 / 1024 }' "$player/status"
