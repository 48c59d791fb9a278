# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# make install in the sandbox, dressed as each system in turn. apt is real, with an archive of
# empty packages. DKMS is a script that notes what it is asked; slow-install.bats has the real one.

. "$BATS_TEST_DIRNAME/lib.sh"

prepare() {
	# shellcheck source=tools/testing/host/setup/systems.sh
	. /out/repository/tools/testing/host/setup/systems.sh
	clone
	install -D /dev/stdin /usr/local/sbin/dkms <<'END'
#!/bin/sh
case $1 in
build) mkdir -p "$3/$6/$8" && echo "$8" >>/tmp/built ;;
add) mkdir -p "/var/lib/dkms/$2" 2>/dev/null || true ;;
esac
END
	mkdir -p /tmp/archive
	rm -rf /etc/apt/sources.list.d/*
	echo 'deb [trusted=yes] file:/tmp/archive ./' >/etc/apt/sources.list
	: >/tmp/archive/Packages
	cp /etc/os-release /tmp
}

# runs RELEASE: on a system with no boot files and no other kernel
runs() {
	find /boot /lib/modules/ -mindepth 1 -delete
	rm -rf /etc/{armbian-release,flash-kernel} /etc/kernel/post*.d/zzz-* /tmp/built
	cp --remove-destination /tmp/os-release /etc
	mkdir -p "/lib/modules/$1/kernel"
	wrap uname "-r) echo $1 ;;"
}

# offer NAME VERSION [RELEASE]: a package in the archive, with that kernel's headers
offer() {
	local package=/tmp/$1-$2
	mkdir -p "$package"/{DEBIAN,"${3:+usr/lib/modules/$3/build}"}
	printf '%s\n' "Package: $1" "Version: $2" 'Architecture: all' 'Maintainer: none' \
		'Description: for a test' >"$package/DEBIAN/control"
	dpkg-deb --build "$package" /tmp/archive
	(cd /tmp/archive && apt-ftparchive packages . >Packages)
}

# stops MESSAGE: with no package installed and nothing built
stops() {
	local packages output
	packages=$(dpkg -l)
	! output=$(make install CHIP=lc75818 2>&1) || fail "it installed: $output"
	holds "$output" "$1"
	same "$(dpkg -l)" "$packages"
	[[ ! -e tools/ccbctl/ccbctl && ! -e /usr/local/share ]] || fail "it went on: $output"
	echo "$output"
}

without_headers() {
	runs 6.12.1-v8+
	lay_out_volumio /
	wrap uname '-r) echo 6.12.1-v8+ ;; -m) echo aarch64 ;;'
	wrap getconf 'LONG_BIT) echo 32 ;;'
	stops "Volumio has no package of its kernel's headers" >/tmp/said
	same "$(grep -ci 'upgrade\|64-bit' /tmp/said)" 0
	mv /usr/bin/getconf{.real,}

	# The archive has moved on.
	runs 6.18.1-current-bcm2711
	lay_out_armbian /
	install_package linux-image-current-bcm2711
	offer linux-headers-current-bcm2711 2 6.18.2-current-bcm2711
	stops 'cannot install linux-headers-current-bcm2711=1. If'
}

on_armbian() {
	offer linux-headers-current-bcm2711 1 6.18.1-current-bcm2711
	make install PANEL=radio PARAMS=spi
	same "$(</tmp/built)" 6.18.1-current-bcm2711
	cp -r /boot/firmware/overlays /tmp
	ls /tmp/overlays/lc758xx{,-custom}.dtbo

	# As its kernel package does in an upgrade
	run-parts --exit-on-error --regex '^zz' --arg=6.18.1-current-bcm2711 /etc/kernel/postrm.d
	run-parts --exit-on-error --regex '^zz' --arg=6.18.2-current-bcm2711 /etc/kernel/postinst.d
	diff -r /tmp/overlays /boot/firmware/overlays
	make uninstall
}

on_ubuntu() {
	runs 6.17.0-1003-raspi
	lay_out_ubuntu /
	install_package linux-image-raspi
	offer linux-headers-6.17.0-1003-raspi 1 6.17.0-1003-raspi
	offer linux-headers-raspi 1
	make install CHIP='LC 75808W'
	dpkg -s linux-headers-raspi
	holds "$(</boot/firmware/config.txt)" $'dtoverlay=lc758xx,lc75808\n'
	ls /{boot/firmware/current,etc/flash-kernel/dtbs}/overlays/lc758xx.dtbo
	make uninstall
}

on_volumio_with_headers() {
	runs 6.12.1-v7l+
	lay_out_volumio /
	mkdir /lib/modules/6.12.1-v7l+/build
	echo gpio=25=op,dh >/boot/userconfig.txt
	refuses 'sudo make install CHIP=lc75818 PARAMS="do=5"' make install CHIP=lc75818
	[[ ! -e /tmp/built ]]
	holds "$(make install CHIP=lc75818 PARAMS=--force 2>&1)" 'A Volumio update'
	holds "$(</boot/userconfig.txt)" dtoverlay=lc758xx,lc75818
	holds "$(make install 2>&1)" 'warning: GPIO 25 (DO) belongs to the line gpio=25=op,dh'
	make uninstall
}

on_raspberry_pi_os() {
	local release output
	runs 6.12.9+rpt-rpi-v8
	mkdir -p /boot/firmware/overlays /lib/modules/6.12.{8,9,10}+rpt-rpi-{v8,2712}/{build,kernel} \
		/lib/modules/6.12.11+rpt-rpi-v8/build
	touch /boot/firmware/config.txt
	output=$(make install)
	same "$(sort -V /tmp/built | xargs)" '6.12.9+rpt-rpi-v8 6.12.10+rpt-rpi-v8'
	same "$(grep -o '^\[[0-9]/4' <<<"$output" | xargs)" '[1/4 [2/4 [3/4 [3/4 [4/4'

	# What DKMS is told when the next kernels come
	for release in v8:yes 2712:; do
		same "$(kernelver=6.12.12+rpt-rpi-${release%:*} bash -c \
			'read_conf() { local kernelver; . ./dkms.conf; echo "$AUTOINSTALL"; }; read_conf')" "${release#*:}"
	done
}

each_system() {
	prepare
	without_headers
	on_armbian
	on_ubuntu
	on_volumio_with_headers
	on_raspberry_pi_os
}

@test "armbian_ubuntu_volumio_and_pi_os_install_for_the_kernels_that_they_boot_or_stop_first" {
	need apt-utils dkms pkg-config libgpiod-dev libfdt-dev libzip-dev libmpdclient-dev libsystemd-dev
	ALSO='prepare runs offer stops without_headers on_armbian on_ubuntu on_volumio_with_headers
		on_raspberry_pi_os' sandboxed each_system
}
