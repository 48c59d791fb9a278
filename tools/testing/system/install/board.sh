# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Runs in the sandbox, and dresses it as a board. The rig's kernels are its
# kernels, so DKMS cross-builds.

# These tests build ccbctl several times, and never time it.
export CFLAGS=-O0 KCFLAGS=-g0

trap '[[ $? == 0 ]] || tail /var/lib/dkms/lc758xx/*/build/make.log 2>/dev/null' EXIT

# add_kernel NAME
add_kernel() {
	local dir
	# shellcheck source=/dev/null
	. "/out/$1.env"
	dir=/lib/modules/$KRELEASE
	mkdir -p "$dir"
	ln -sfn "$KDIR" "$dir/build"
	touch "$dir"/modules.{order,builtin,builtin.modinfo} "/boot/vmlinuz-$KRELEASE"
}

# wrap COMMAND CASES: answers these arguments itself, and leaves others to the real one.
wrap() {
	[[ -e /usr/bin/$1.real ]] || mv "/usr/bin/$1" "/usr/bin/$1.real"
	printf '#!/bin/sh\ncase "$*" in\n%s\n*) exec /usr/bin/%s.real "$@" ;;\nesac\n' "$2" "$1" >"/usr/bin/$1"
	chmod +x "/usr/bin/$1"
}

# run_kernel NAME
run_kernel() {
	add_kernel "$1"
	wrap uname "-r) echo $KRELEASE ;;"
	wrap strip "*.ko) exec ${CROSS_COMPILE}strip \"\$@\" ;;"
}

# be_a COMPATIBLE...
be_a() {
	mkdir -p /sys/firmware/devicetree/base
	printf '%s\0' "$@" >/sys/firmware/devicetree/base/compatible
}

be_a_pi() {
	CONFIG=/boot/firmware/config.txt
	mkdir -p /boot/firmware/overlays
	printf '[cm4]\notg_mode=1\n' | tee /tmp/config >$CONFIG
	run_kernel 6.12-arm64
}

be_a_beaglebone() {
	CONFIG=/boot/uEnv.txt
	echo enable_uboot_overlays=1 | tee /tmp/config >$CONFIG
	run_kernel 6.1-armhf
}

# As the user "maker" would, from the repository in /out
clone() {
	useradd maker
	git clone -q file:///out/repository /tmp/checkout
	chown -R maker /tmp/checkout
	cd /tmp/checkout || exit
}

# install_package NAME: of whatever is in /tmp/NAME
install_package() {
	mkdir -p "/tmp/$1/DEBIAN"
	printf '%s\n' "Package: $1" 'Version: 1' 'Architecture: all' 'Maintainer: none' \
		'Description: for a test' >"/tmp/$1/DEBIAN/control"
	dpkg-deb --build "/tmp/$1"
	dpkg --install "/tmp/$1.deb"
}

# install_unsupported RELEASE CONFIG: headers that build nothing, and a kernel package's hooks
install_unsupported() {
	local package=/tmp/kernel-$1
	mkdir -p "$package"/{DEBIAN,"usr/lib/modules/$1/build/include","usr/lib/modules/$1/kernel"}
	tr ' ' '\n' <<<"$2" >"$package/usr/lib/modules/$1/build/.config"
	printf '%s\n' '#!/bin/sh -e' /etc/kernel/{,header_}"postinst.d/dkms $1" >"$package/DEBIAN/postinst"
	chmod 755 "$package/DEBIAN/postinst"
	install_package "kernel-$1"
}

install_unsupported_kernels() {
	install_unsupported 5.15.0-old 'CONFIG_OF=y CONFIG_GPIOLIB=y CONFIG_INPUT=y CONFIG_INPUT_MATRIXKMAP=m'
	install_unsupported 6.12.0-no-of 'CONFIG_GPIOLIB=y CONFIG_INPUT=y CONFIG_INPUT_MATRIXKMAP=m'
}

# Prints the kernels that have our modules.
installed_kernels() {
	dkms status lc758xx | awk -F', ' '/: installed/ { print $2 }' | sort | xargs
}

# keep_modules RELEASE: for the rig
keep_modules() {
	mkdir -p /out/modules
	cp "/lib/modules/$1"/updates/dkms/lc758xx* /out/modules
}

nothing_is_left() {
	same "$(find /boot /etc /usr/{bin,sbin,src,local,lib/{firmware,modules,udev,*/lcdproc}} \
		/usr/share/{bash-completion,doc,man} /var/lib/{dkms,lc758xx} /usr/share/lc758xx \
		\( -name '*lc758xx*' -o -name 'ccbctl*' \) ! -name '*.lc758xx-backup' 2>/dev/null)" ''
	same "$(getent group lc758xx)$(getent passwd lc758xx-player)" ''
	cmp /tmp/config "$CONFIG"
}
