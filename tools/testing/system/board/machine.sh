# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The board: QEMU's virt machine, with this script as its firmware. Works in the current folder.

# shellcheck source=tools/testing/rig/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../rig/lib.sh"

PATH=$PATH:/usr/sbin:/sbin
QEMU=(qemu-system-aarch64 -M virt -cpu cortex-a53 -m 2048 -nic none -display none -monitor none)
# In the order of loading
ROOT_MODULES=(virtio_blk crc16 crc32c_generic mbcache jbd2 ext4)
# From the Pi's GPIO numbers to the emulated controller's lines and flags. Those lines are pulled
# down, so DO is inverted to rest high.
declare -gA WIRES=([22]='0 0' [23]='1 0' [24]='2 0' [25]='4 1' [27]='5 0')

need qemu-system-arm device-tree-compiler e2fsprogs fakeroot cpio xz-utils

# make_disk FILE SIZE FOLDER
make_disk() {
	rm -f "$1"
	fakeroot mke2fs -q -t ext4 -O ^has_journal -d "$3" "$1" "$2" >/dev/null
}

on_disk() {
	debugfs -R "$1" root.img 2>/dev/null
}

# The newest kernel on the disk, with its initramfs
load_kernel() {
	local release
	release=$(on_disk 'ls -p /boot' | sed -n 's|.*/vmlinuz-\([^/]*\)/.*|\1|p' | sort -V | tail -n1)
	rm -f initrd
	on_disk "dump /boot/vmlinuz-$release vmlinuz"
	on_disk "dump /boot/initrd.img-$release initrd"
	[[ -s initrd ]] || make_first_initramfs "$release"
}

# For the boot that installs Debian
make_first_initramfs() {
	local release=$1 module
	mkdir -p initramfs/{dev,root}
	on_disk "rdump /usr/lib/modules/$release/kernel ."
	for module in "${ROOT_MODULES[@]}"; do
		find kernel -name "$module.ko.xz" -exec xz -dc {} + >"initramfs/$module.ko"
	done
	cp "$("$RIG/debian" unpack bookworm arm64 busybox-static)/bin/busybox" initramfs
	cat >initramfs/init <<END
#!/busybox sh
for module in ${ROOT_MODULES[*]}; do /busybox insmod /\$module.ko; done
/busybox mount -t devtmpfs devtmpfs /dev
/busybox mount -t ext4 /dev/vda /root
/busybox mount -t devtmpfs devtmpfs /root/dev
exec /busybox switch_root /root /bootstrap
END
	chmod +x initramfs/init
	(cd initramfs && find . | cpio --quiet -o -H newc -R 0:0) >initrd
}

# Applies the stock overlay if config.txt names it. It knows only the parameter that changes nothing.
load_device_tree() {
	local entry line phandle pin
	timeout 60 "${QEMU[@]}" -M dumpdtb=virt.dtb 2>/dev/null
	{ dtc -q -O dts virt.dtb && echo '/ { gpio: pl061@9030000 { }; };'; } | dtc -q -@ -o board.dtb
	entry=$(on_disk 'cat /boot/firmware/config.txt' | sed -n 's/^dtoverlay=\(.\)/\1/p')
	[[ $entry ]] || return 0
	[[ $entry == lc758xx,lc75818 ]] || die "this firmware cannot apply dtoverlay=$entry"
	on_disk 'dump /boot/firmware/overlays/lc758xx.dtbo overlay.dtbo'
	fdtoverlay -i board.dtb -o board.dtb overlay.dtbo
	fdtput -d board.dtb /lcd pinctrl-0 pinctrl-names
	# With its ports the panel is a GPIO controller, whose driver an initramfs of MODULES=dep takes.
	fdtput board.dtb /lcd gpio-controller
	fdtput board.dtb /lcd '#gpio-cells' 2
	for line in ce cl di 'do' enable; do
		read -r phandle pin _ < <(fdtget board.dtb /lcd $line-gpios)
		# shellcheck disable=SC2086
		fdtput board.dtb /lcd $line-gpios "$phandle" ${WIRES[$pin]}
	done
}

# boot ARGUMENTS DISK...: until it reboots or powers off. The pins' changes go to ./pins.
boot() {
	local arguments=$1 disk drives=()
	shift
	load_kernel
	load_device_tree
	for disk; do
		drives+=(-drive "file=$disk,if=virtio,format=raw,readonly=on")
	done
	timeout --foreground 14400 "${QEMU[@]}" -no-reboot -serial stdio -kernel vmlinuz -initrd initrd \
		-dtb board.dtb -drive file=root.img,if=virtio,format=raw,cache=unsafe "${drives[@]}" \
		-trace pl061_set_output -D pins -append "root=/dev/vda rw fsck.mode=skip
		console=ttyAMA0 quiet panic=-1 nokaslr
		mitigations=off cryptomgr.notests audit=0 lsm= init_on_alloc=0 nowatchdog norandmaps
		systemd.show_status=0 systemd.default_timeout_start_sec=3600
		systemd.default_device_timeout_sec=3600 udev.event_timeout=3600 $arguments" </dev/null |
		sed -u 's/\r//g'
}
