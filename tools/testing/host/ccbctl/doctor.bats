# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154
#
# doctor, on folders that stand for half-installed systems.

. "$BATS_TEST_DIRNAME/lib.sh"

RELEASE=6.12.1-rpi

# put PATH [LINE...]
put() {
	local path=root/$1
	shift
	mkdir -p "${path%/*}"
	printf '%b\n' "$@" >"$path"
}

bare_system() {
	export CCBCTL_ROOT=$PWD/root
	put proc/sys/kernel/osrelease "$RELEASE"
	put "lib/modules/$RELEASE/modules.dep" 'kernel/other.ko: updates/lc758xx.ko'
}

next_is() {
	exits 1 ccbctl doctor
	holds "$(tail -n 1 <<<"$out")" "Next: $1"
}

# wired fake_node|fake_panel NAME CHIP: CE, CL and DI are lines 28 to 30 of a running controller.
wired() {
	local gpio=$CCBCTL_ROOT/sys/firmware/devicetree/base/soc/gpio
	"$@"
	put sys/firmware/devicetree/base/soc/compatible 'simple-bus\0'
	mkdir -p "$gpio" root/sys/bus/gpio/devices/gpiochip2
	cells 7 >"$gpio/phandle"
	ln -sfn "$gpio" root/sys/bus/gpio/devices/gpiochip2/of_node
	cells 7 28 0 >"$node/ce-gpios"
	cells 7 29 0 >"$node/cl-gpios"
	cells 7 30 0 >"$node/di-gpios"
}

# Its DO is line 25.
wire_do() {
	mkdir -p "$device/lc758xx-keys.0/input/input3/event3"
	cells 7 25 0 >"$node/do-gpios"
	put dev/input/event3
}

@test "doctor_leads_from_a_bare_system_to_a_running_panel_a_step_at_a_time" {
	bare_system
	next_is "sudo apt install linux-headers-$RELEASE"
	put "lib/modules/$RELEASE/build/Makefile"
	next_is 'sudo make install'
	put var/lib/dkms/lc758xx/0.1.0/source
	next_is 'sudo dkms autoinstall'
	put var/lib/dkms/lc758xx/0.1.0/build/make.log
	next_is "read why the build failed in $CCBCTL_ROOT/var/lib/dkms/lc758xx/0.1.0/build/make.log"
	put "var/lib/dkms/lc758xx/kernel-$RELEASE-aarch64"
	next_is 'sudo depmod'
	put "lib/modules/$RELEASE/modules.dep" 'updates/dkms/lc758xx.ko.xz: a.ko'
	put boot/firmware/config.txt '#dtoverlay=lc758xx,lc75818'
	next_is 'sudo lc758xx-setup enable'
	put sys/firmware/devicetree/base/model 'Raspberry Pi 4 Model B Rev 1.4\0'
	put boot/firmware/config.txt '[pi5]' dtoverlay=lc758xx,lc75818
	next_is 'move line 2 of /boot/firmware/config.txt out of [pi5]'
	put boot/firmware/config.txt 'dtoverlay=lc758xx,lc75818\r'
	next_is 'sudo reboot. If you have, check the lc758xx line in /boot/firmware/config.txt'
	wired fake_node lcd lc75853
	next_is 'sudo modprobe lc758xx'
	rm -r "$device"
	next_is 'move the node to the root'
	printf 'disabled\0' >"$node/status"
	next_is 'set status = "okay"'
	rm -r "$node"
	wired fake_panel lcd lc75853
	echo off >"$device/mode"
	next_is 'echo on > '
	echo on >"$device/mode"
	exits 0 ccbctl doctor
	same "$(cut -d' ' -f1 <<<"$out" | head -n 10 | xargs)" \
		'headers dkms module overlay binding pins DO permissions glass'
	says 'Next: ccbctl test'
}

@test "missing_headers_are_no_fault_while_the_module_runs" {
	bare_system
	wired fake_panel lcd lc75806
	exits 0 ccbctl doctor
	says 'headers      note' 'unconfirmed'
	printf 'D1-8\0' >"$node/onnn,transfers"
	exits 0 ccbctl doctor
	omits unconfirmed
}

@test "doctor_names_an_old_or_removed_kernel" {
	bare_system
	put proc/sys/kernel/osrelease 5.10.9
	next_is 'upgrade the kernel'
	omits bbb.io
	put sys/firmware/devicetree/base/compatible 'ti,am335x-bone\0ti,am33xx\0'
	next_is 'upgrade the kernel: the driver needs 6.1 or later. sudo apt install bbb.io-kernel-6.18-bone'
	put proc/sys/kernel/osrelease 6.6.0
	next_is 'sudo reboot (the running kernel'
}

@test "a_32_bit_userland_is_not_told_to_boot_a_kernel_that_it_may_lack" {
	bare_system
	put proc/sys/kernel/arch aarch64
	put lib/ld-linux-armhf.so.3
	next_is 'install a 64-bit image'
	omits arm_64bit
	put lib/ld-linux-aarch64.so.1
	next_is 'sudo apt install linux-headers'
}

@test "a_beaglebone_is_warned_of_a_key_that_cannot_wake_it" {
	local base=root/sys/firmware/devicetree/base
	bare_system
	wired fake_panel lcd lc75853
	wire_do
	put sys/firmware/devicetree/base/compatible 'ti,am33xx\0'
	exits 0 ccbctl doctor
	omits 'cannot wake'
	touch "$node/wakeup-source"
	exits 0 ccbctl doctor
	says 'cannot wake this board; use the P9 wiring'
	mv $base/soc $base/target-module@7000
	ln -sfn "$PWD/$base/target-module@7000/gpio" root/sys/bus/gpio/devices/gpiochip2/of_node
	exits 0 ccbctl doctor
	omits 'cannot wake'
}

@test "doctor_leads_a_panel_on_spi_to_run_a_step_at_a_time" {
	local spi=sys/firmware/devicetree/base/spi
	bare_system
	mkdir -p root/sys/bus/platform/drivers/lc758xx root/sys/bus/spi/{devices/spi0.0,drivers/ccb-spi}
	put $spi/ccb@0/compatible 'onnn,ccb-spi\0'
	put $spi/ccb@0/spi-cs-high
	put $spi/ccb@0/lcd/compatible 'onnn,lc75823\0'
	put $spi/status 'disabled\0'
	next_is "set the controller's status"
	put $spi/status 'okay\0'
	put $spi/spidev@0/status 'okay\0'
	cells 0 | tee root/$spi/{ccb,spidev}@0/reg >/dev/null
	next_is 'disable spidev@0 in the overlay'
	put $spi/spidev@0/status 'disabled\0'
	next_is "load the controller's driver"
	ln -s "$PWD/root/$spi/ccb@0" root/sys/bus/spi/devices/spi0.0/of_node
	put dev/kmsg
	next_is 'echo spi0.0 | sudo tee /sys/bus/spi/drivers/ccb-spi/bind'
	put dev/kmsg '3,1,1,-;ccb-spi spi0.0: spi-cs-high: needed'
	next_is 'correct the overlay, then reboot: spi-cs-high: needed'
	touch root/sys/bus/spi/drivers/ccb-spi/spi0.0
	next_is 'give the node lcd a name that no other device has'
	fake_panel lcd lc75823
	ln -sfn "$PWD/root/$spi/ccb@0/lcd" "$device/of_node"
	exits 0 ccbctl doctor
	says 'bus          ok     spi0.0 carries lcd' 'own chip select, which may drop'
}

@test "doctor_gives_the_kernels_reason_for_an_unbound_panel" {
	bare_system
	wired fake_node lcd lc75818
	mkdir -p root/sys/bus/platform/drivers/lc758xx
	next_is 'sudo ccbctl doctor'
	put dev/kmsg '3,1,1,-;lc758xx lcd2: not this one' '6,2,1,-;lc758xx lcd: only a remark'
	next_is 'echo lcd | sudo tee'
	put dev/kmsg '3,1,1,-;lc758xx lcd: bad onnn,duty 7' \
		'3,2,1,-;lc758xx lcd: probe with driver lc758xx failed with error -22'
	next_is 'correct the overlay, then reboot: bad onnn,duty 7'
	put dev/kmsg '3,1,1,-;pinctrl-bcm2835 gpio: pin gpio8 already requested by spi0; cannot claim for lcd' \
		'3,2,1,-;lc758xx lcd: Error applying setting, reverse things back'
	next_is 'turn off the other user of that pin'
	says 'pins         FAULT  pin gpio8 already requested by spi0'
	put dev/kmsg
	put sys/kernel/debug/devices_deferred 'lcd\tplatform: supplier vdd not ready'
	next_is 'load the driver of'
	says 'supplier vdd not ready'
}

@test "doctor_names_the_other_owner_of_a_pin_that_the_panel_got_first" {
	local base=sys/firmware/devicetree/base
	bare_system
	wired fake_panel lcd lc75853
	wire_do
	put $base/soc/sound/compatible 'blokaslabs,pisound\0'
	cells 7 12 0 0 7 25 0 >root/$base/soc/sound/reset-gpios
	next_is 'move DO to another pin'
	says 'DO (GPIO 25) also belongs to /soc/sound (blokaslabs,pisound)'
	put $base/soc/status 'disabled\0'
	exits 0 ccbctl doctor
	rm root/$base/soc/status
	cells 8 25 0 >root/$base/soc/sound/reset-gpios
	exits 0 ccbctl doctor

	# Through a pin group: the Pi 5's form, and the older one, which overrules it
	put $base/soc/gpio/group/pins 'gpio2\0gpio25\0'
	cells 9 >root/$base/soc/gpio/group/phandle
	exits 0 ccbctl doctor
	cells 3 9 >root/$base/soc/sound/pinctrl-0
	next_is 'move DO to another pin'
	cells 2 >root/$base/soc/gpio/group/brcm,pins
	exits 0 ccbctl doctor
	cells 2 25 >root/$base/soc/gpio/group/brcm,pins
	next_is 'move DO to another pin'
}

@test "doctor_names_a_gpio_line_that_sets_a_pin_of_the_panel" {
	bare_system
	wired fake_panel lcd lc75853
	wire_do
	put sys/firmware/devicetree/base/__symbols__/gpio '/soc/gpio\0'
	put boot/config.txt '[none]' gpio=25=ip '[all]' 'include userconfig.txt'
	put boot/userconfig.txt '#gpio=25=op' 'gpio=2,26-27=op' 'gpio=4,24-26=op,dh'
	exits 0 ccbctl doctor
	same "$(grep -F gpio= <<<"$out")" \
		'pins         note   DO (GPIO 25) is also set by the line gpio=4,24-26=op,dh'
}

@test "doctor_advises_no_package_that_armbian_or_volumio_lacks" {
	bare_system
	put etc/armbian-release
	next_is "sudo make install, which gets Armbian's"
	put etc/os-release ID=raspbian 'VOLUMIO_ARCH="arm"'
	next_is "put the headers of $RELEASE in"
	says 'Volumio has no package'
}

@test "doctor_reads_do_from_old_and_new_debugfs" {
	bare_system
	wired fake_panel lcd lc75853
	wire_do
	put sys/kernel/debug/gpio 'gpiochip2: GPIOs 512-569, parent: x:' ' gpio-537 (GPIO25 |do ) in  lo IRQ' \
		'gpiochip20: GPIOs 0-30:' ' gpio-25  ( |led ) out hi'
	next_is "check the chip's power"
	put sys/kernel/debug/gpio 'gpiochip2: 58 GPIOs, parent: x:' ' gpio-25  (GPIO25 |do ) in  hi IRQ'
	exits 0 ccbctl doctor
	says 'DO           ok     high' 'DI gpiochip2:30, DO gpiochip2:25'
	cells 7 25 1 >"$node/do-gpios"
	next_is "check the chip's power"
	rm -r "$device"/lc758xx-keys.0
	next_is 'sudo modprobe -a lc758xx-keys evdev'
}

@test "under_sudo_doctor_checks_the_users_own_permissions" {
	((EUID == 0)) || skip "needs root"
	bare_system
	wired fake_panel lcd lc75853
	export SUDO_USER=nobody
	chmod 644 "$device/segments"
	next_is 'sudo make install, which adds the udev rules'
	chgrp audio "$device/segments"
	chmod 664 "$device/segments"
	next_is 'sudo usermod -aG audio nobody'
	chgrp nogroup "$device/segments"
	exits 0 ccbctl doctor
}

@test "doctor_names_a_misspelt_property_of_a_running_panel_and_a_bad_one_without_the_log" {
	bare_system
	wired fake_panel lcd lc75854
	touch "$node/onnn,halfbias"
	next_is 'correct the overlay, then reboot: onnn,halfbias: nothing reads this; did you mean onnn,half-bias?'
	rm "$node/onnn,halfbias" root/sys/bus/platform/drivers/lc758xx/lcd
	cells 3 >"$node/onnn,duty"
	next_is 'correct the overlay, then reboot: onnn,duty: the LC75854 has no 1/3 duty'
}

# installed_modules VERSION...: what modinfo says of lc758xx, its keys and its lcd
installed_modules() {
	mkdir -p bin
	# shellcheck disable=SC2016
	printf '#!/bin/sh\ncase $3 in lc758xx) echo %s ;; *keys) echo %s ;; *) echo %s ;; esac\n' "$@" |
		install /dev/stdin bin/modinfo
	PATH=$PWD/bin:$PATH
}

@test "doctor_names_a_loaded_or_installed_module_of_another_release" {
	bare_system
	wired fake_panel lcd lc75806
	installed_modules 0.5.0 0.5.0 0.5.0
	put sys/module/lc758xx_keys/version 0.5.0
	put sys/module/lc758xx/refcnt 0
	next_is 'sudo reboot. If you have, the initramfs holds the old module: sudo update-initramfs -u'
	says 'lc758xx of a release before 0.4.0 is loaded, but 0.5.0 is installed'
	put sys/module/lc758xx/version 0.4.0
	next_is 'sudo reboot'
	says 'lc758xx of 0.4.0 is loaded'
	put sys/module/lc758xx/version 0.5.0
	exits 0 ccbctl doctor
	installed_modules 0.5.0 0.4.0 0.5.0
	next_is "delete the file that 'modinfo -n lc758xx_keys' names"
}

@test "doctor_names_rpi_update_and_the_way_back" {
	bare_system
	put proc/sys/kernel/osrelease 6.12.60-v8+
	put lib/modules/6.12.60-v8+/modules.dep
	next_is 'sudo apt install linux-headers-6.12.60-v8+'
	put boot/firmware/.firmware_revision
	next_is 'go back to the packaged kernel: sudo apt install --reinstall raspi-firmware'
	says 'a kernel from rpi-update'
}
