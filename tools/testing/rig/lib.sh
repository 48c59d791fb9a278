# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# What every script of the rig shares: folders, messages, host packages, locks.

say() {
	echo "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 1
}

not_debian() {
	die "this needs Debian 12 or 13; elsewhere, run: docker run --rm -it -v \"\$PWD:/src\" -w /src" \
		"debian:13 sh -c 'apt-get update && apt-get install -y make && make demo' (or make test)"
}

command -v dpkg-query >/dev/null || not_debian

RIG=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
TESTING=$(dirname "$RIG")
TOP=$(cd "$TESTING/../.." && pwd)
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/lc758xx
BUILD=$(realpath -m "${BUILD:-$TOP/build}")
# Of a real LC75853. The tests that need them skip without them.
RECORDINGS=${RECORDINGS:-$TOP/../shared/captures}
RECORDING=$RECORDINGS/lc75853-head-unit.vcd
WHOLE_RECORDING=$RECORDINGS/lc75853-head-unit-whole.vcd

# A calling make's variables must not leak into Kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL MAKEOVERRIDES

# locked FILE COMMAND...: run COMMAND while no other run holds FILE.
locked() {
	local file=$1
	shift
	mkdir -p "${file%/*}"
	(
		flock 9
		"$@" 9>&-
	) 9>"$file"
}

# mirror SUFFIX: the URI of the host's first source for a Debian suite with that suffix, if any.
mirror() {
	local suites='bullseye|bookworm|trixie|forky|stable|testing|sid|unstable'
	# shellcheck disable=SC2016
	apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
		awk -v suite="^($suites)$1\$" '$1 ~ suite && !found++ { print $2 }'
}

missing_packages() {
	local package
	for package; do
		grep -qx installed <(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) ||
			echo "$package"
	done
}

install_packages() {
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=600)
	[[ $(mirror '') ]] || not_debian
	((EUID == 0)) || apt=(sudo "${apt[@]}")
	say "Installing $*"
	"${apt[@]}" update >&2
	"${apt[@]}" install -y --no-install-recommends "$@" >&2
}

# need PACKAGE...: install those that the host lacks. The only use of sudo.
need() {
	local missing
	[[ $(dpkg-query -W -f '${db:Status-Status}\n' "$@" 2>&1 | sort -u) != installed ]] || return 0
	mapfile -t missing < <(missing_packages "$@")
	((${#missing[@]} == 0)) || locked "$CACHE/lock/host" install_packages "${missing[@]}"
}

# triplet DEBIAN-ARCH
triplet() {
	case $1 in
	arm64) echo aarch64-linux-gnu ;;
	armhf) echo arm-linux-gnueabihf ;;
	armel) echo arm-linux-gnueabi ;;
	*) die "unknown architecture $1" ;;
	esac
}

# need_compiler DEBIAN-ARCH
need_compiler() {
	if [[ $(dpkg --print-architecture) == "$1" ]]; then
		need make gcc libc6-dev
	else
		need make gcc libc6-dev "gcc-$(triplet "$1")" "libc6-dev-$1-cross"
	fi
}

# whole_kernels SUITE ARCH BUILD-ARCH SERIES FLAVOUR: see the script of that name.
whole_kernels() (
	lists=$(mktemp -d)
	trap 'rm -rf "$lists"' EXIT
	"$RIG/debian" list "$1" "$2" >"$lists/target" &&
		"$RIG/debian" list "$1" "$3" >"$lists/host" &&
		"$RIG/whole-kernels" "$4" "$5" "$lists/target" "$lists/host"
)

# commit_all FOLDER: makes it a repository.
commit_all() {
	git init -q "$1"
	git -C "$1" add .
	git -C "$1" -c user.name=test -c user.email=test@example.org commit -qm test
}

# snapshot FOLDER: makes it a repository of the work tree as it is now, committed or not.
snapshot() {
	need git
	mkdir -p "$1"
	git -C "$TOP" ls-files -z --cached --others --exclude-standard |
		tar -C "$TOP" --null --ignore-failed-read -T - -cf - | tar -C "$1" -xf -
	commit_all "$1"
}

# build_ccbctl NAME VARIABLE=VALUE...: leaves $BUILD/ccbctl-NAME/ccbctl
build_ccbctl() {
	local dir=$BUILD/ccbctl-$1 output
	shift
	need libfdt-dev
	output=$(locked "$dir.lock" make -s -j2 -C "$TOP" -f tools/ccbctl/ccbctl.mk tools \
		CCBCTL_BUILD="$dir" CCBCTL="$dir/ccbctl" "$@" 2>&1) || die "$output"
}

# host_tests NAME PATTERN GCC-ARGUMENT...: builds tests in C under the sanitizers, and runs them.
host_tests() {
	need gcc libc6-dev
	mkdir -p "$BUILD/host"
	gcc -std=gnu2x -O1 -g -Wall -Werror -fsanitize=address,undefined -fno-sanitize-recover=all \
		-o "$BUILD/host/$1" "$RIG"/harness/*.c "${@:3}" && "$BUILD/host/$1" "$2"
}
