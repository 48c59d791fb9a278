# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# lc758xx-setup beside whatever else has a Pi's pins.

. "$BATS_TEST_DIRNAME/pi.sh"

# beside LINE CLASH ADVICE
beside() {
	echo "$1" >"$CONFIG"
	rejected "$2" enable lc75818
	same "$(take_advice enable lc75818)" "$3"
}

@test "the_default_pins_are_refused_beside_a_sound_card_and_free_ones_are_offered" {
	real_pi "$PI_4" ''
	beside dtoverlay=iqaudio-dacplus 'GPIO 22 (CE) belongs to dtoverlay=iqaudio-dacplus' 'lc75818 ce=5'
	beside dtoverlay=hifiberry-amp3 'GPIO 23 (CL) belongs to dtoverlay=hifiberry-amp3' 'lc75818 cl=5'
	beside dtoverlay=pisound 'GPIO 25 (DO) belongs to dtoverlay=pisound' 'lc75818 di=5 do=6'
	real_pi "$PI_5" ''
	beside dtoverlay=hifiberry-studio-dac8x 'GPIO 27 (INH) belongs to dtoverlay=hifiberry-studio-dac8x' \
		'lc75818 ce=5 cl=6 di=16 do=17 inh=12'
}

@test "a_sound_card_that_leaves_the_default_pins_alone_is_no_obstacle_on_any_model" {
	for model in "${MODELS[@]}"; do
		real_pi "$model" 'dtparam=spi=on,i2c1=on\ndtoverlay=hifiberry-dacplus\ndtoverlay=absent\n'
		installer enable lc75818
	done
	rejected 'GPIO 18 (CE) belongs to dtoverlay=hifiberry-dacplus' enable lc75818 ce=18
	rejected 'GPIO 9 (CE) belongs to dtparam=spi=on' enable lc75818 ce=9
}

@test "an_overlays_parameters_say_which_pins_it_has" {
	real_pi "$PI_4" ''
	beside $'dtoverlay=rotary-encoder,pin_a=23\ndtparam=pin_b=24\ndtoverlay=rotary-encoder,pin_a=5,pin_b=6' \
		'GPIO 24 (DI) belongs to dtoverlay=rotary-encoder (rotary@17)' 'lc75818 cl=16 di=26'
	installer enable lc75818 ce=4 cl=16 di=17
}

@test "every_kind_of_parameter_and_of_claim_is_followed" {
	real_pi "$PI_4" ''
	dtc -q -@ -o "$OVERLAYS"/hat.dtbo <<'END'
/dts-v1/; /plugin/;
/ {
	fragment@0 { target = <&gpio>; __dormant__ { hog { gpio-hog; gpios = <22 0>; }; }; };
	fragment@1 {
		target-path = "/";
		__overlay__ {
			a: a { status = "disabled"; interrupt-parent = <&gpio>; interrupts = <23 2>; };
			b: b { some-gpios = <0>, <&gpio 5 0>; };
		};
	};
	__overrides__ {
		hog = <0>, "=0";
		irq = <&a>, "status";
		side = <&b>, "some-gpios:8{left=", <24>, "right=25}", <&a>, "label=x";
		far = <&b>, "some-gpios:8=", <27>;
	};
};
END
	echo dtoverlay=hat,hog=off,irq=off >"$CONFIG"
	installer enable lc75818
	for entry in hog:22 irq:23 side=left:24 side=right:25 far:27; do
		echo "dtoverlay=hat,${entry%:*}" >"$CONFIG"
		same "$(installer enable lc75818 2>&1 | grep -o 'GPIO [0-9]* (')" "GPIO ${entry#*:} ("
	done
}

@test "a_gpio_line_owns_its_pins" {
	pi ''
	beside gpio=25=op,dh 'GPIO 25 (DO) belongs to the line gpio=25=op,dh' 'lc75818 do=5'
	beside 'gpio=5,26-27=ip # buttons' 'GPIO 27 (INH)' 'lc75818 inh=6'
	echo gpio=0-26=a2 >"$CONFIG"
	rejected 'Nothing was changed.' enable lc75818
	same "$(installer enable lc75818 2>&1 | grep -c sudo)" 0
}

@test "included_files_count_and_sections_for_other_models_do_not" {
	real_pi "$PI_4" '[pi5]\ngpio=22=op\n[cm4]\ngpio=23=op\n[none]\ngpio=24=op\n[all]\n#gpio=25=op\ninclude more.txt\n'
	installer enable lc75818
	printf '[pi4]\r\ndtoverlay=iqaudio-dacplus\r\ninclude more.txt\r\n' >"${CONFIG%/*}/more.txt"
	rejected 'GPIO 22 (CE) belongs to dtoverlay=iqaudio-dacplus' enable lc75818
}

@test "a_hat_that_no_boot_file_names_is_found_in_the_running_tree" {
	real_pi "$PI_5" 'dtoverlay=rpi-digiampplus\n'
	boot
	run_it
	beside '' 'GPIO 22 (CE) belongs to the running system (soc@107c000000/sound)' 'lc75818 ce=5'
}

@test "the_running_panel_is_no_obstacle_to_its_successor_but_a_program_that_holds_a_pin_is" {
	real_pi "$PI_4" ''
	installer enable lc75818 spi
	boot
	run_it
	installer enable lc75818 ce=8 cl=25 do=9
	boot
	run_it
	mkdir -p root/sys/kernel/debug
	printf ' gpio-%d (GPIO%-16d%s\n' 520 8 '|ce                  ) out lo' 534 22 ')' \
		535 23 '|lg                  ) in  hi IRQ' >root/sys/kernel/debug/gpio
	installer enable radio spi
	beside '' "GPIO 23 (CL) belongs to 'lg', which holds it now" 'lc75818 cl=5'
}

@test "spi_is_refused_where_a_card_has_its_select_and_gpio_lines_are_offered" {
	real_pi "$PI_4" 'dtoverlay=pisound\n'
	rejected 'chip select 0 of spi@7e204000 belongs to dtoverlay=pisound' enable lc75818 spi do=5
	same "$(take_advice enable lc75818 spi do=5)" 'lc75818 do=5 di=6'
}

@test "a_card_in_another_machine_is_judged_by_its_own_files" {
	real_pi "$PI_4" 'dtoverlay=pisound\ndtparam=i2c1=on\n'
	rm -r root/sys
	rejected 'GPIO 24 (DI) belongs to dtoverlay=pisound' enable lc75818
	cp merged.dtb "${CONFIG%/*}/bcm$PI_4.dtb"
	rejected 'GPIO 2 (DI) belongs to dtparam=i2c1=on' enable lc75818 di=2 do=5
}

@test "force_takes_a_pin_that_seems_taken_and_says_so" {
	pi 'gpio=25=op,dh\n'
	holds "$(installer --force enable lc75818 2>&1)" 'warning: GPIO 25 (DO) belongs to the line'
	installer enable lc75818 --force ce=5
	config_is "gpio=25=op,dh\n$MARK\ndtoverlay=lc758xx,lc75818,ce=5\ndtoverlay=\n"
	rejected 'both on GPIO 23' --force enable lc75818 ce=23
}

@test "an_upgrade_warns_of_a_clash_that_is_there_and_keeps_the_panel" {
	real_pi "$PI_4" "dtoverlay=iqaudio-dacplus\n$MARK\ndtoverlay=lc758xx,lc75818\n"
	installer install-overlays 2>warnings
	holds "$(<warnings)" 'warning: GPIO 22 (CE) belongs to dtoverlay=iqaudio-dacplus'
	config_is "dtoverlay=iqaudio-dacplus\n$MARK\ndtoverlay=lc758xx,lc75818\ndtoverlay=\n"
	sed -i 's/lc75818/&\ndtparam=ce=5/' "$CONFIG"
	same "$(installer install-overlays 2>&1)" ''
}

@test "a_damaged_overlay_of_someone_elses_stops_nothing" {
	real_pi "$PI_4" 'dtoverlay=cut\ndtoverlay=text\ndtoverlay=loop\ngpio=x-y=op\n'
	head -c 700 "$OVERLAYS"/pisound.dtbo >"$OVERLAYS"/cut.dtbo
	echo text >"$OVERLAYS"/text.dtbo
	dtc -q -o "$OVERLAYS"/loop.dtbo <<<'/dts-v1/; /plugin/;
		/ { fragment@0 { target = <&a>; __overlay__ { a: a { a { }; }; }; }; };'
	timeout 60 "$TOP/tools/install/lc758xx-setup" --root root enable lc75818
}

@test "an_overlay_under_its_old_name_has_the_pins_that_it_has_under_the_new_one" {
	real_pi "$PI_4" ''
	beside dtoverlay=sc16is752-spi1,int_pin=24 'GPIO 24 (DI) belongs to dtoverlay=sc16is752-spi1' 'lc75818 di=5'
	beside dtoverlay=spi0-cs,cs1_pin=22 'GPIO 22 (CE) belongs to dtoverlay=spi0-cs' 'lc75818 ce=5'
	rm -r root/sys
	beside dtoverlay=spi0-cs,cs1_pin=22 'GPIO 22 (CE) belongs to dtoverlay=spi0-cs' 'lc75818 ce=5'
}

@test "a_cape_on_a_beaglebones_card_is_found_with_or_without_the_boards_tree" {
	local pads
	bone 'uname_r=6.18.1\nenable_uboot_overlays=1\nuboot_overlay_addr4=cape.dtbo\n'
	mkdir -p root/boot/dtbs/6.18.1/overlays
	# P8_15, in either form, and a setting that has the number of P8_12's pad
	for pads in '0x3c 0x30' '0x3c 0x30 0x40 0x30 0x44 0x30' '0x3c 0x30 4 0x40 0x30 4'; do
		dtc -q -@ -o root/boot/dtbs/6.18.1/overlays/cape.dtbo <<<"/dts-v1/; /plugin/;
			&am33xx_pinmux { pads: cape-pins { pinctrl-single,pins = <$pads>; }; };
			&{/} { encoder { pinctrl-0 = <&pads>; }; };"
		rejected 'P8_15 belongs to cape.dtbo (encoder)' enable lc75818
		same "$(installer enable lc75818 2>&1 | grep -c 'belongs to')" 1
	done
	same "$(take_advice enable lc75818)" 'lc75818 p9'

	: >root/boot/dtbs/6.18.1/overlays/cape.dtbo
	dtc -q -@ -o root/boot/dtbs/6.18.1/am335x-boneblack.dtb <<<'/dts-v1/; / {
		am33xx_pinmux: pinmux { #pinctrl-cells = <2>; pads: pads { pinctrl-single,pins = <0x34 0x30 7>; }; };
		own { pinctrl-0 = <&pads>; }; };'
	rejected 'P8_11 belongs to the board (own)' enable lc75818
}

@test "what_cannot_be_seen_is_named" {
	bone 'enable_uboot_overlays=1\nuboot_overlay_addr4=lost.dtbo\n'
	holds "$(installer enable lc75818)" "cannot be seen from here: the board's own device tree; a HAT or cape that names itself by its EEPROM; uboot_overlay_addr4=lost.dtbo."
	rm -r root
	real_pi "$PI_4" 'dtoverlay=hifiberry-dac\n'
	same "$(installer enable lc75818 | grep -c 'cannot be seen')" 0
}
