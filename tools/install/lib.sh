# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# What install, uninstall, stage and build-deb share.

HERE=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
TOP=${HERE%/tools/install}
# shellcheck source=/dev/null
. "$TOP/dkms.conf"
# shellcheck disable=SC2153
VERSION=$PACKAGE_VERSION
GROUP=lc758xx
LOCAL=/usr/local
MANIFEST=$LOCAL/share/lc758xx/manifest
CCBCTL=${CCBCTL:-$TOP/tools/ccbctl/ccbctl}
LCDPROC=${LCDPROC:-$TOP/tools/lcdproc/lc758xx.so}
PLAYER=${PLAYER-$TOP/tools/player/lc758xx-player}
BUILD_PACKAGES=(make device-tree-compiler pkg-config libfdt-dev libgpiod-dev libzip-dev
	libmpdclient-dev libsystemd-dev)

PATH=$PATH:/usr/sbin:/sbin
umask 022
# A calling make's variables must not leak into Kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL MAKEOVERRIDES

die() {
	echo "lc758xx: $*" >&2
	exit 1
}

is_installed() {
	[[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

run_apt() {
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=300)
	((EUID == 0)) || apt=(sudo "${apt[@]}")
	[[ ${lists_are_fresh-} ]] || "${apt[@]}" update
	lists_are_fresh=yes
	"${apt[@]}" "$@"
}

# find_missing PACKAGE...: sets "missing", and fails if none is.
find_missing() {
	local package
	missing=()
	for package; do
		is_installed "$package" || missing+=("$package")
	done
	((${#missing[@]}))
}

# get_packages PACKAGE...: install those that are missing.
get_packages() {
	find_missing "$@" || return 0
	echo "Installing ${missing[*]}"
	run_apt install -y --no-install-recommends "${missing[@]}" || die "cannot install ${missing[*]}"
}

# The running system, as root, and not in dpkg's way.
check_owner() {
	[[ ! ${DESTDIR-} ]] || die "this changes the running system, so it takes no DESTDIR"
	[[ ${PREFIX:-$LOCAL} == "$LOCAL" ]] ||
		die "on the running system, PREFIX is always $LOCAL. For another, also give DESTDIR"
	((EUID == 0)) || die "this needs root: use sudo"
	! is_installed lc758xx || die "the lc758xx package is installed: use apt, or remove it first"
}

# Removes the modules and files of an earlier "make install", of any version.
remove_installed() {
	local path
	for path in /var/lib/dkms/lc758xx/[0-9]*; do
		[[ ! -d $path ]] || dkms remove "lc758xx/${path##*/}" --all
	done
	[[ -e $MANIFEST ]] || return 0
	# Deepest first. A folder that others have put files in stays.
	sort -r "$MANIFEST" | while IFS= read -r path; do
		if [[ -d $path ]]; then
			rmdir --ignore-fail-on-non-empty "$path"
		else
			rm -f "$path"
		fi
	done
}

udev_runs() {
	[[ -S /run/udev/control ]]
}

systemd_runs() {
	[[ -d /run/systemd/system ]]
}
