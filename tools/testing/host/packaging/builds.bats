# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# The commands that Yocto, Buildroot and packagers run, each on a copy of the work tree.

. "$BATS_TEST_DIRNAME/../../rig/harness/bats.sh"

MODULES='lc758xx-keys.ko lc758xx-lcd.ko lc758xx.ko'

setup_file() {
	need make gcc libc6-dev cpp linux-libc-dev device-tree-compiler pkg-config binutils kmod \
		libfdt-dev libmpdclient-dev libsystemd-dev
}

unpack() {
	snapshot source
	cd source
	# The rig has another meaning for it than the Makefile.
	export -n BUILD
	VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' dkms.conf)
}

# has_the_modules FOLDER: for the rig's kernel, and of today's version
has_the_modules() {
	local file
	same "$(find "$1" -name '*.ko*' -printf '%f\n' | sed 's/\.xz$//' | LC_ALL=C sort | xargs)" "$MODULES"
	while read -r file; do
		same "$(modinfo -F version "$file")" "$VERSION"
		holds "$(modinfo -F vermagic "$file")" "$KRELEASE "
	done < <(find "$1" -name '*.ko*')
}

@test "a_plain_make_prints_the_help_and_builds_nothing" {
	unpack
	holds "$(make)" 'sudo make install'
	same "$(git status --porcelain --ignored)" ''
	refuses 'run make modules first' make modules_install DESTDIR=staged
}

# Its kernel has a folder of sources and one of results, as the debug kernel has.
@test "yoctos_module_class_builds_and_installs_the_modules" {
	local oe_runmake tools
	use_kernel debug
	unpack
	export ARCH CROSS_COMPILE
	oe_runmake=(make -j2 "KERNEL_SRC=${KINCLUDE%/include}")
	tools=(CC="${CROSS_COMPILE}gcc -fuse-ld=bfd" LD="${CROSS_COMPILE}ld.bfd" O="$KDIR"
		OBJCOPY="${CROSS_COMPILE}objcopy" STRIP="${CROSS_COMPILE}strip" KBUILD_EXTRA_SYMBOLS='')
	"${oe_runmake[@]}" clean
	"${oe_runmake[@]}" KERNEL_PATH="${KINCLUDE%/include}" KERNEL_VERSION="$KRELEASE" \
		AR="${CROSS_COMPILE}ar" "${tools[@]}"
	"${oe_runmake[@]}" DEPMOD=echo MODLIB="$PWD/image/lib/modules/$KRELEASE" \
		INSTALL_FW_PATH="$PWD/image/lib/firmware" "${tools[@]}" modules_install
	has_the_modules "image/lib/modules/$KRELEASE"
	grep -q lc758xx_lcd_attach Module.symvers

	# And a packager's way with the same build
	make modules_install KDIR="$KDIR" DESTDIR=staged
	has_the_modules "staged/lib/modules/$KRELEASE"
}

@test "buildroots_kernel_module_builds_and_installs_the_modules" {
	local target
	use_kernel 6.12-arm64
	unpack
	for target in modules modules_install; do
		make -j2 -C "$KDIR" HOSTCC=gcc ARCH="$ARCH" INSTALL_MOD_PATH="$PWD/../target" \
			CROSS_COMPILE="$CROSS_COMPILE" WERROR=0 DEPMOD=true PWD="$PWD/." M="$PWD/." $target
	done
	has_the_modules "../target/lib/modules/$KRELEASE"
}

@test "destdir_stages_without_root_apt_or_dkms" {
	# shellcheck disable=SC2016
	local tool prefix='staged $(touch ran)/opt/panel'
	unpack
	mkdir ../bin
	for tool in apt-get dkms sudo groupadd depmod update-initramfs systemctl; do
		printf '#!/bin/sh\necho %s >>%q\n' $tool "$PWD/ran" | install /dev/stdin "../bin/$tool"
	done
	# A namespace in which this user is nobody
	PATH=$PWD/../bin:$PATH unshare --user --map-user=65534 --map-group=65534 \
		make -j2 install DESTDIR="${prefix%/opt/*}" PREFIX=/opt/panel CFLAGS=-O0
	[[ ! -e ran ]] || fail "it ran $(<ran)"
	same "$("$prefix/bin/ccbctl" --version)" "ccbctl $VERSION"
	holds "$("$prefix/sbin/lc758xx-setup" --help)" toyota-86120-08010
	ls "${prefix%/opt/*}/usr/src/lc758xx-$VERSION/dkms.conf" "$prefix/share/lc758xx/rpi/lc758xx.dtbo"

	grep -qx ExecStart=/opt/panel/bin/lc758xx-player "$prefix/lib/systemd/system/lc758xx-player.service"
	make install DESTDIR=lean PLAYER=
	same "$(ls lean/usr/local/bin) $(find lean -name '*.wants')" 'ccbctl '

	refuses 'do not go with DESTDIR' make install DESTDIR=other CHIP=lc75818
	refuses 'must start with a slash' make install DESTDIR=other PREFIX=usr
	[[ ! -e other ]]
}

@test "a_cross_build_against_a_sysroot_is_staged_in_the_targets_folders" {
	local sysroot file packages
	need_compiler arm64
	packages=$("$RIG/debian" closure bookworm arm64 libc6-dev lib{gpiod,fdt,mpdclient,systemd}-dev)
	# shellcheck disable=SC2086
	sysroot=$("$RIG/debian" unpack bookworm arm64 $packages)
	unpack
	PKG_CONFIG_SYSROOT_DIR=$sysroot PKG_CONFIG_LIBDIR=$sysroot/usr/lib/aarch64-linux-gnu/pkgconfig \
		CC="aarch64-linux-gnu-gcc --sysroot=$sysroot" CFLAGS=-O0 make -j2 all
	make install DESTDIR=staged PREFIX=/usr
	for file in staged/usr/{bin/*,lib/aarch64-linux-gnu/lcdproc/lc758xx.so}; do
		holds "$(readelf -h "$file")" AArch64
	done
	holds "$(readelf -d staged/usr/bin/ccbctl)" libgpiod.so
}
