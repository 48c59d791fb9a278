# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Fills the folder $files with as much of Debian 13 as a guest needs to run systemd and sudo.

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
	packages=$("$RIG/debian" closure trixie "$DEB_ARCH" systemd udev dash coreutils sudo $1)
	# shellcheck disable=SC2086
	debian=$("$RIG/debian" unpack trixie "$DEB_ARCH" $packages)
	while read -r file; do
		: "${libraries[${file##*/}]=$file}"
	done < <(cd "$debian/usr" && find lib libexec -name '*.so*' -xtype f)
	take bin/{dash,cp,sudo,systemctl,udevadm} lib/systemd/systemd{,-executor} \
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

# Debian's own service and settings, with an output that needs no sound card
add_mpd_service() {
	install -Dm644 -t "$files/usr/lib/systemd/system" "$debian"/usr/lib/systemd/system/mpd.{service,socket}
	install -Dm644 -t "$files/etc" "$debian/etc/mpd.conf"
	install -Dm644 -t "$files/etc/default" "$debian/etc/default/mpd"
	printf '%s\n' 'zeroconf_enabled "no"' 'audio_output {' 'type "null"' 'name "none"' \
		'mixer_type "software"' '}' >"$files/etc/mpd_local.conf"
	mkdir -p "$files"/var/lib/mpd/{music,playlists}
}

# song FILE ARTIST TITLE: ten minutes of silence
song() {
	head -c 4800000 /dev/zero | flac -s --no-utf8-convert --force-raw-format --endian=little \
		--sign=signed --channels=1 --bps=8 --sample-rate=8000 -T "ARTIST=$2" -T "TITLE=$3" -o "$1" -
}
