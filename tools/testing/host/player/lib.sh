# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# The player under sanitizers, on a folder that stands for a panel, with buses and an MPD of its own.

# shellcheck source=tools/testing/rig/harness/bats.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../rig/harness/bats.sh"

PROGRAMS=$BUILD/player-checked
PATH=$PROGRAMS:$PATH
TIME='[0-2][0-9]:[0-5][0-9]'
# Not every test starts these servers, and none may reach the host's.
export DBUS_SYSTEM_BUS_ADDRESS=unix:path=$BATS_TEST_TMPDIR/system
export DBUS_SESSION_BUS_ADDRESS=unix:path=$BATS_TEST_TMPDIR/session
export MPD_HOST=$BATS_TEST_TMPDIR/mpd CCBCTL_ROOT=$BATS_TEST_TMPDIR/root
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99
DRIVER=$CCBCTL_ROOT/sys/bus/platform/drivers/lc758xx
LCD=$DRIVER/lcd

build_programs() {
	make -s -C "$TOP" player CCBCTL_BUILD="$PROGRAMS" PLAYER="$PROGRAMS/lc758xx-player" \
		CROSS_COMPILE= CFLAGS='-g -Werror -fsanitize=address,undefined -fno-sanitize-recover=all'
	gcc -D_GNU_SOURCE -Wall -Werror -o "$PROGRAMS/phone" "$HERE/phone.c" -lsystemd
	gcc -D_GNU_SOURCE -Wall -Werror -o "$PROGRAMS/station" "$HERE/station.c"
}

setup_file() {
	[[ ! -e $BATS_SUITE_TMPDIR/built ]] || return 0
	need make gcc libc6-dev pkg-config libmpdclient-dev libsystemd-dev flac mandoc dbus-daemon dbus-bin
	need_without_service mpd mpc mpv mpv-mpris shairport-sync
	locked "$PROGRAMS.lock" build_programs
	touch "$BATS_SUITE_TMPDIR/built"
}

# Debian starts shairport-sync as it installs it, which would offer this host as a speaker.
need_without_service() {
	local root=()
	((EUID == 0)) || root=(sudo)
	if [[ -d /run/systemd/system && $(missing_packages shairport-sync) ]]; then
		"${root[@]}" systemctl mask shairport-sync
	fi
	need "$@"
}

# spawn NAME COMMAND...: until the end of the test. Its ID is in $pid[NAME], its output in NAME.log.
declare -gA pid
spawn() {
	"${@:2}" <&0 >>"$1.log" 2>&1 3>&- &
	pid[$1]=$!
}

# end NAME [SIGNAL]
end() {
	local id=${pid[$1]}
	unset "pid[$1]"
	kill "-${2-KILL}" "$id"
	wait "$id" 2>/dev/null || [[ ${2-KILL} == KILL ]]
}

# The player must still be running, and end well.
teardown() {
	local name status=0
	[[ ! ${pid[player]-} ]] || end player TERM || status=1
	for name in "${!pid[@]}"; do
		end "$name" 2>/dev/null || true
	done
	[[ ! -e player.log ]] || cat player.log
	return $status
}

# expect PATTERN COMMAND...: waits for COMMAND to print what matches.
expect() {
	local deadline=$((SECONDS + 60)) got
	# shellcheck disable=SC2053
	until got=$("${@:2}" 2>&1 || true) && [[ $got == $1 ]]; do
		((SECONDS < deadline)) || fail "${*:2}: got ${got@Q}, expected $1"
		sleep 0.03
	done
}

# has FILE PATTERN: of the panel
has() {
	expect "$2" cat "$LCD/$1"
}

logs() {
	expect "*$1*" cat player.log
}

# field FOLDER WIDTH: it shows whatever it is given.
field() {
	mkdir -p "$LCD/$1"
	echo "$2" >"$LCD/$1/num_chars"
	echo loop >"$LCD/$1/scroll_mode"
	touch "$LCD/$1"/{message,notice}
	ln -s message "$LCD/$1/visible_text"
}

# icon NAME [STEPS]
icon() {
	mkdir -p "$LCD/leds/lcd::$1"
	echo "${2-1}" >"$LCD/leds/lcd::$1/max_brightness"
	echo 0 >"$LCD/leds/lcd::$1/brightness"
}

lit() {
	has "leds/lcd::$1/brightness" "$2"
}

# panel WIDTH: with keys
panel() {
	mkdir -p "$LCD"/{of_node,lc758xx-keys.0/input/input0/event0} root/dev/input
	field . "$1"
	mkfifo root/dev/input/event0
	exec 7<>root/dev/input/event0
}

# event TYPE CODE VALUE: a struct input_event, on a little-endian host
event() {
	local time bytes
	printf -v time '%0*d' $(($(getconf LONG_BIT) / 4)) 0
	printf -v bytes '\\x%02x' "$1" 0 $(($2 & 255)) $(($2 >> 8)) \
		$(($3 & 255)) $(($3 >> 8 & 255)) $(($3 >> 16 & 255)) $(($3 >> 24 & 255))
	printf '%b' "$time$bytes" >event
	cat event
}

code_of() {
	echo $(($(awk -v name="$1" '$2 == name { print $3 }' /usr/include/linux/input-event-codes.h)))
}

# stroke KEY LEVEL: as the driver reports KD1, or the KD of that BTN_TRIGGER_HAPPY
stroke() {
	local index=0
	[[ $1 != BTN_TRIGGER_HAPPY* ]] || index=$((${1#BTN_TRIGGER_HAPPY} - 1))
	event 4 4 $((index + 3 * (index / 5)))
	event 1 "$(code_of "$1")" "$2"
}

# The events of each call arrive at once, so that a busy host cannot make a click a hold.
tap() {
	local key
	for key; do
		stroke "$key" 1
		stroke "$key" 0
	done >events
	cat events >&7
}

push() {
	stroke "$1" "$2" >events
	cat events >&7
}

# player [SETTING...]: a pipe cannot be grabbed.
player() {
	printf '%s\n' "$@" >settings
	spawn player lc758xx-player --share --settings settings
}

# song NAME TAG=VALUE...: ten minutes of silence
song() {
	mkdir -p music
	head -c 4800000 /dev/zero | flac -sf -0 --no-utf8-convert --force-raw-format --endian=little \
		--sign=signed --channels=1 --bps=8 --sample-rate=8000 -o "music/$1.flac" - \
		"${@:2}"
}

two_songs() {
	song 1 -T ARTIST=Björk -T TITLE=Jóga
	song 2 -T ARTIST=Кино -T 'TITLE=Звезда по имени Солнце'
}

# start_mpd [MIXER]: with the songs queued
start_mpd() {
	mkdir -p music
	printf '%s\n' "music_directory \"$PWD/music\"" "db_file \"$PWD/db\"" 'zeroconf_enabled "no"' \
		"bind_to_address \"$MPD_HOST\"" 'audio_output {' 'type "null"' 'name "none"' \
		"mixer_type \"${1-software}\"" '}' >mpd.conf
	spawn mpd mpd --no-daemon --stderr mpd.conf
	expect '*repeat: off*' mpc status
	mpc -q update --wait
	mpc -q add /
	[[ ${1-} ]] || mpc -q volume 50
}

mpd_is() {
	expect "$2" mpc status "$1"
}

# Debian 12's mpc calls this state paused.
mpd_is_stopped() {
	expect 'volume:*' mpc status
}

# start_bus system | session
start_bus() {
	rm -f "$1"
	echo "<busconfig><listen>unix:path=$PWD/$1</listen><policy context='default'><allow own='*'/>
		<allow send_destination='*'/><allow receive_sender='*'/></policy></busconfig>" >"$1.conf"
	spawn "$1" dbus-daemon --nofork --config-file="$1.conf"
	expect "$1" ls "$1"
}

start_mpv() {
	spawn mpv mpv --no-config --script=/usr/lib/mpv-mpris/mpris.so --no-terminal --vo=null \
		--ao=null --ytdl=no --volume=50 --idle "$@"
}

# start_station [NAME [TITLE]]: leaves its address in $url
start_station() {
	: >station.log
	song ../broadcast --no-padding
	spawn station station "$@" <broadcast.flac
	expect '[0-9]*' cat station.log
	url=http://listener:secret@127.0.0.1:$(<station.log)/radio/live
	export no_proxy=127.0.0.1
}

start_phone() {
	mkfifo orders
	exec 8<>orders
	spawn phone phone <orders
}

# on_phone LINE...: see phone.c
on_phone() {
	printf '%s\n' "$@" >&8
}
