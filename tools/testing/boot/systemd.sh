# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Fills the folder $files with as much of Debian 13 as a guest needs to run systemd, sudo, MPD and D-Bus.

KERNEL=6.12-arm64
export BUILD
need binutils flac
paths=$("$RIG/kernel" env "$KERNEL")
set -a
eval "$paths"
set +a
triplet=${CROSS_COMPILE%-}

# take FILE...: from below /usr in Debian's packages, with the libraries that they need
take() {
	local file name
	for file; do
		[[ ! -e $files/usr/$file ]] || continue
		install -D "$debian/usr/$file" "$files/usr/$file"
		for name in $(readelf -d "$debian/usr/$file" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'); do
			take "${libraries[$name]?is needed by $file}"
		done
	done
}

# add_debian 'PACKAGE...' FILE...: leaves the unpacked packages in $debian.
add_debian() {
	local packages file
	local -A libraries
	# shellcheck disable=SC2086
	packages=$("$RIG/debian" closure trixie "$DEB_ARCH" systemd udev dash coreutils sudo \
		mpd mpc dbus-daemon dbus-system-bus-common $1)
	# shellcheck disable=SC2086
	debian=$("$RIG/debian" unpack trixie "$DEB_ARCH" $packages)
	while read -r file; do
		: "${libraries[${file##*/}]=$file}"
	done < <(cd "$debian/usr" && find lib libexec -name '*.so*' -xtype f)
	take bin/{dash,cp,date,tee,sudo,systemctl,systemd-sysusers,udevadm,mpd,mpc,dbus-daemon} \
		lib/systemd/systemd{,-executor} \
		libexec/sudo/sudoers.so "${@:2}"
	# The rig's own C library is older, and is found first.
	install -D "$debian/usr/lib/$triplet/libc.so.6" "$files/lib/$triplet/libc.so.6"
	cp "$debian/usr/lib/$triplet"/ld-linux-* "$files/lib"
	# As update-alternatives would
	find "$files/usr/lib/$triplet" -mindepth 2 -name 'lib[bl][la][ap]*.so.3' \
		-exec mv -t "$files/usr/lib/$triplet" {} +

	install -Dt "$files/usr/lib/udev/rules.d" "$TOP/tools/install/70-lc758xx.rules" \
		"$debian"/usr/lib/udev/rules.d/{50-udev-default,60-input-id,60-persistent-input}.rules
	install -Dt "$files/usr/lib/udev" "$TOP/tools/install/lc758xx-permit"
	install -Dm644 -t "$files/usr/lib/systemd/system" \
		"$debian"/usr/lib/systemd/system/{sysinit,basic,multi-user}.target
	cp "$TESTING/boot/systemd-init" "$files/init"
}

# Debian's own service and settings, which have no output
add_mpd_service() {
	install -Dm644 -t "$files/usr/lib/systemd/system" "$debian"/usr/lib/systemd/system/mpd.{service,socket}
	install -Dm644 -t "$files/etc" "$debian/etc/mpd.conf"
	install -Dm644 -t "$files/etc/default" "$debian/etc/default/mpd"
	mkdir -p "$files"/var/lib/mpd/{music,playlists}
}

add_silent_output() {
	printf '%s\n' 'zeroconf_enabled "no"' 'audio_output {' 'type "null"' 'name "none"' \
		'mixer_type "software"' '}' >"$files/etc/mpd_local.conf"
}

# Debian's loopback card and ALSA's settings
add_sound_card() {
	local dir=$CACHE/packages/sound-$KRELEASE
	locked "$dir.lock" fetch_sound_modules "$dir"
	cp -r "$dir" "$files/sound"
	mkdir -p "$files/usr/share"
	cp -r "$debian/usr/share/alsa" "$files/usr/share"
}

# The rig's kernels have had their sound drivers removed.
fetch_sound_modules() {
	local image name
	[[ ! -d $1 ]] || return 0
	need xz-utils
	image=$("$RIG/debian" search bookworm "$DEB_ARCH" "^linux-image-${KRELEASE//+/\\+}(-unsigned)?\$")
	rm -rf "$1.new"
	"$RIG/debian" extract bookworm "$DEB_ARCH" "$1.new/image" "${image%%$'\n'*}"
	for name in soundcore snd snd-timer snd-pcm snd-aloop; do
		xz -dcf "$(find "$1.new/image" -name "$name.ko*")" >"$1.new/$name.ko"
	done
	rm -rf "$1.new/image"
	mv "$1.new" "$1"
}

# lc758xx-player as it is installed, and the system bus.
add_player() {
	local headers libraries=$debian/usr/lib/$triplet
	headers=$("$RIG/debian" unpack trixie "$DEB_ARCH" libmpdclient-dev libsystemd-dev)
	make -s -C "$TOP" player CC="${CROSS_COMPILE}gcc" CFLAGS=-Werror \
		CCBCTL_BUILD="$files.build" PLAYER="$files/usr/bin/lc758xx-player" \
		PLAYER_CFLAGS="-isystem $headers/usr/include" \
		PLAYER_LIBS="-Wl,--allow-shlib-undefined $libraries/libmpdclient.so.2 $libraries/libsystemd.so.0" >&2
	install -Dm644 -t "$files/usr/lib/systemd/system" "$TOP/tools/player/lc758xx-player.service"
	install -Dm644 "$TOP/tools/player/lc758xx-player.sysusers" "$files/usr/lib/sysusers.d/lc758xx-player.conf"
	install -Dm644 -t "$files/usr/lib/sysusers.d" "$debian/usr/lib/sysusers.d/dbus.conf"
	install -Dm644 -t "$files/usr/share/dbus-1" "$debian/usr/share/dbus-1/system.conf"
}

# song FILE ARTIST TITLE: ten minutes of silence
song() {
	head -c 4800000 /dev/zero | flac -s --no-utf8-convert --force-raw-format --endian=little \
		--sign=signed --channels=1 --bps=8 --sample-rate=8000 -T "ARTIST=$2" -T "TITLE=$3" -o "$1" -
}
