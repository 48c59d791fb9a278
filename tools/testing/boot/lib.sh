# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# For the tests that boot a guest of their own.

# shellcheck source=tools/testing/rig/harness/bats.sh
. "$(dirname "${BASH_SOURCE[0]}")/../rig/harness/bats.sh"

KERNEL=6.12-arm64

setup_file() {
	build_overlays
}

# Fills ./files with udev, our rules, and a user inside and one outside the group.
udev_files() {
	local packages
	packages=$("$RIG/debian" unpack bookworm arm64 udev libc6 libacl1 libblkid1 libcap2 libkmod2 \
		libselinux1 libpcre2-8-0 liblzma5 libzstd1 libssl3)
	mkdir -p files/{bin,etc,lib/{aarch64-linux-gnu,systemd,udev/rules.d}}
	cp "$packages"/{,usr/}lib/aarch64-linux-gnu/lib{c,acl,blkid,cap,kmod,selinux,pcre2-8,lzma,zstd,crypto}.so.? \
		files/lib/aarch64-linux-gnu 2>/dev/null || true
	cp "$packages/lib/ld-linux-aarch64.so.1" files/lib
	cp "$packages/bin/udevadm" files/bin
	ln -sf ../../bin/udevadm files/lib/systemd/systemd-udevd
	cp "$packages"/lib/udev/rules.d/{50-udev-default,80-drivers}.rules \
		"$TOP/tools/install/70-lc758xx.rules" files/lib/udev/rules.d
	# As on Raspberry Pi OS
	echo 'SUBSYSTEM=="input", GROUP="input", MODE="0660"' >files/lib/udev/rules.d/99-board.rules
	cp "$TOP/tools/install/lc758xx-permit" files/lib/udev
	cp "$RIG/harness/guest.sh" files/lib.sh
	printf '%s::%d:%d::/:/bin/sh\n' root 0 0 member 1000 1000 stranger 1001 1001 >files/etc/passwd
	printf '%s\n' root::0: video::44: input::101: lc758xx::990:member >files/etc/group
}

# boot_pi_3 QEMU END [ARGUMENT...]: ./pi.dtb and ./initramfs, until ./console has END, as this
# machine cannot power itself off. Its register writes go to ./trace.
boot_pi_3() {
	local qemu
	: >console
	# Counted time, or the emulator's own pauses would split a text over two flushes
	timeout 240 "$1" -M raspi3b -nic none -display none -monitor none -icount shift=2,sleep=off \
		-kernel "$KIMAGE" -dtb pi.dtb -initrd initramfs -serial file:console -no-reboot \
		-trace memory_region_ops_write -D trace -append "earlycon=pl011,0x3f201000 keep_bootcon
		maxcpus=1 cryptomgr.notests mitigations=off nokaslr audit=0 lsm= ${*:3}
		initcall_blacklist=load_system_certificate_list,init_kprobe_trace,bcm2835_power_driver_init" &
	qemu=$!
	while kill -0 $qemu && ! grep -q "$2" console; do
		sleep 0.2
	done
	kill $qemu || true
	wait $qemu || true
	holds "$(<console)" "$2"
}
