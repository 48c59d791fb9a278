# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# Which initramfs is rebuilt. tools/testing/system/board runs the real initramfs-tools.

. "$BATS_TEST_DIRNAME/../../rig/harness/bats.sh"

# refresh COMMAND: with ./boot in the system's place, and COMMAND as update-initramfs.
# An image is the list of its files.
refresh() {
	mkdir -p bin
	ln -sf /bin/cat bin/lsinitramfs
	printf '#!/bin/sh\necho "$*" >>calls\n%s\n' "$1" | install /dev/stdin bin/update-initramfs
	: >calls
	# shellcheck disable=SC2016
	PATH=$PWD/bin:$PATH unshare --map-root-user --mount sh -c \
		'mount --bind boot /boot && exec "$0"' \
		"$TOP/tools/install/refresh-initramfs"
}

three_kernels() {
	unshare --map-root-user --mount true || skip 'this needs a user namespace'
	mkdir boot
	touch boot/vmlinuz-6.{1,2,3}
	echo usr/lib/modules/6.1/updates/dkms/lc758xx.ko.xz | tee boot/initrd.img-6.1{,.dpkg-bak}
	echo usr/lib/udev/rules.d/70-lc758xx.rules >boot/initrd.img-6.2
	echo usr/lib/modules/6.3/updates/dkms/lc758xx-keys.ko >boot/initrd.img-6.3
}

@test "every_initramfs_that_holds_a_module_of_ours_is_rebuilt_and_no_other" {
	three_kernels
	# shellcheck disable=SC2016
	quiet refresh 'touch /boot/new && mv /boot/new "/boot/initrd.img-$3"'
	same "$(xargs <calls)" '-u -k 6.1 -u -k 6.3'
}

@test "an_initramfs_that_was_not_rebuilt_is_named_with_the_remedy" {
	three_kernels
	refuses 'sudo update-initramfs -c -k 6.1' refresh 'exit 1'
	refuses '/boot/initrd.img-6.3 may still hold the earlier driver' refresh 'exit 0'
}
