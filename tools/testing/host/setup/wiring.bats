# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# lc758xx-setup with the other wirings: SPI, a bus node, and the BeagleBone's P9.

. "$BATS_TEST_DIRNAME/lib.sh"

# live COMPATIBLE...: a running tree with the labels of bare.dts
live() {
	mkdir -p $LIVE/{__symbols__,aliases}
	printf '%s\0' "$@" >$LIVE/compatible
	touch $LIVE/__symbols__/{gpio,gpio0,gpio1,am33xx_pinmux,ocp,uart2,spi0}
}

@test "the_pis_stock_overlay_takes_spi_and_keeps_other_lines_off_its_pins" {
	pi ''
	live brcm,bcm2711
	rejected 'no alias spi0' enable lc75818 spi
	installer enable lc75818
	touch $LIVE/aliases/spi0
	installer enable lc75818 spi inh=22
	config_is "$MARK\ndtoverlay=lc758xx,lc75818,spi,inh=22\ndtoverlay=\n"
	rejected "no parameter 'invert' for this panel on this board, with spi" enable lc75818 spi invert
	rejected "no parameter 'cl'" enable lc75818 cl=5 spi
	rejected 'MISO and do are both on GPIO 9' enable lc75818 spi do=9
	rejected 'ce and inh are both on GPIO 8' enable lc75818 spi inh=8
	rejected 'SPI0 and do are both on GPIO 8' enable lc75818 spi ce=5 do=8
	rejected 'cs1 and do are both on GPIO 7' enable lc75818 spi do=7
	rejected 'SPI0 and do are both on GPIO 7' enable lc75818 spi no_cs1 do=7
	rejected 'SPI0 and do are both on GPIO 7' enable lc75818 spi cs1=5 do=7
}

@test "a_shipped_panel_goes_on_the_pis_spi_as_a_copy_that_fits_the_binding" {
	pi ''
	installer enable faceplate spi do=5
	config_is "$MARK\ndtoverlay=lc758xx-custom,do=5\ndtoverlay=\n"
	merge $OVERLAYS/lc758xx-custom.dtbo
	same "$(fdtget merged.dtb /spi cs-gpios | cut -d' ' -f2,3)" '8 0'
	same "$(fdtget merged.dtb /spi/ccb@0 compatible /spi/ccb@0/lcd compatible /spi/spidev@0 status | xargs)" \
		'onnn,ccb-spi onnn,lc75853 disabled'
	"$RIG/schema/validate-overlay" $OVERLAYS/lc758xx-custom.dtbo
}

@test "a_beaglebone_takes_spi_with_the_speed_on_the_bus_and_the_rest_on_the_panel" {
	bone 'enable_uboot_overlays=1\n'
	installer enable lc75812 spi speed=3125000 duty=9 autorepeat wakeup 2>warnings
	same "$(<warnings)" ''
	merge $OVERLAYS/lc758xx-custom.dtbo
	same "$(fdtget merged.dtb /spi/ccb@0 spi-max-frequency /spi/ccb@0/lcd onnn,duty | xargs)" '3125000 9'
	fdtget merged.dtb /spi/ccb@0/lcd autorepeat /spi/ccb@0/lcd wakeup-source
	"$RIG/schema/validate-overlay" $OVERLAYS/lc758xx-custom.dtbo
}

@test "a_beaglebone_refuses_a_speed_that_its_spi_controller_cannot_make" {
	bone 'enable_uboot_overlays=1\n'
	rejected 'from 1464 to 3125000' enable lc75818 spi speed=1463
	installer enable lc75818 spi speed=1464
	installer enable lc75818 speed=1000
}

@test "a_beaglebone_is_offered_its_other_header_when_a_cape_has_a_pad" {
	bone 'enable_uboot_overlays=1\nuboot_overlay_addr0=cape.dtbo\n'
	mkdir -p $LIVE/pinmux
	live ti,am33xx
	printf '/pinmux\0' >$LIVE/__symbols__/am33xx_pinmux
	printf '\0\0\0\2' >"$LIVE/pinmux/#pinctrl-cells"
	# P8_15, and a setting that has the number of P8_12's pad
	dtc -q -@ -o $OVERLAYS/cape.dtbo <<<'/dts-v1/; /plugin/;
		&am33xx_pinmux { pads: cape-pins { pinctrl-single,pins = <0x3c 0x30 4>; }; };
		&{/} { encoder { pinctrl-0 = <&pads>; }; };'
	rejected 'P8_15 belongs to cape.dtbo (encoder)' enable lc75818
	same "$(installer enable lc75818 2>&1 | grep -c 'belongs to')" 1
	rejected 'enable lc75818 duty=9 p9' enable lc75818 duty=9
	installer enable lc75818 duty=9 p9
}

@test "a_beaglebone_takes_a_3_wire_panel_and_a_second_one_on_its_other_header" {
	bone 'enable_uboot_overlays=1\n'
	panel_source 75812 '' 'onnn,three-wire;' >first.dts
	panel_source 75823 $'#define P9_WIRING\n#define PANEL_NODE lcd2' >second.dts
	installer enable first.dts autorepeat
	installer add second.dts
	merge $OVERLAYS/lc758xx-{custom,addon}.dtbo
	same "$(fdtget -t x merged.dtb /pinmux/lc758xx/lc758xx-pins pinctrl-single,pins)" '28 27 30 27 3c 37 34 27'
	same "$(fdtget -t x merged.dtb /pinmux/lc758xx/lc758xx-pins-lcd2 pinctrl-single,pins)" \
		'74 27 150 27 158 27 15c 27'
	same "$(fdtget merged.dtb /lcd di-gpios /lcd2 di-gpios | cut -d' ' -f2- | xargs)" '15 6 4 0'
}

@test "a_source_without_board_dtsi_cannot_be_rewired" {
	pi ''
	echo '/dts-v1/; /plugin/; &{/} { lcd { compatible = "onnn,lc75818"; }; };' >own.dts
	rejected "no parameter 'spi'" enable own.dts spi
}

@test "the_manuals_two_chips_on_one_bus_install_on_either_board_and_either_bus" {
	local board bus
	manual wiring dts 1 >two.dts
	for board in pi bone; do
		for bus in '' spi; do
			rm -rf root
			$board 'enable_uboot_overlays=1\n'
			installer enable two.dts $bus
			merge "$OVERLAYS/lc758xx-custom.dtbo"
			same "$(fdtget -l merged.dtb "${bus:+/spi}/ccb${bus:+@0}" | sort | xargs)" 'lcd lcd2'
		done
	done
	installer enable two.dts
	"$RIG/schema/validate-overlay" "$OVERLAYS/lc758xx-custom.dtbo"
}

@test "the_keys_parameters_go_to_the_chip_of_a_bus_that_has_the_keys" {
	panel_source 75824 "$(printf '#define %s\n' CCB_GPIO_BUS 'CHIP_HAS_DO 1' 'KEYS_NODE lcd2')" >two.dts
	echo '&lc758xx_bus { lcd2 { compatible = "onnn,lc75854"; }; };' >>two.dts
	bone 'enable_uboot_overlays=1\n'
	installer enable two.dts p9 autorepeat wakeup
	merge $OVERLAYS/lc758xx-custom.dtbo
	fdtget merged.dtb /ccb/lcd2 autorepeat /ccb/lcd2 wakeup-source
	pi ''
	installer enable two.dts autorepeat
	same "$(fdtget -t bu $OVERLAYS/lc758xx-custom.dtbo /__overrides__ autorepeat | cut -d' ' -f4)" \
		"$(fdtget $OVERLAYS/lc758xx-custom.dtbo /fragment@101/__overlay__/ccb/lcd2 phandle)"
}

@test "the_source_for_the_manuals_bare_chip_fits_the_binding" {
	{ manual wiring dts 3 && manual getting-started dts 2; } >bare.dts
	pi ''
	installer enable bare.dts
	"$RIG/schema/validate-overlay" $OVERLAYS/lc758xx-custom.dtbo
}

@test "a_chip_that_the_table_lacks_gets_the_lines_that_its_source_asks_for" {
	pi ''
	printf '%s\n' '/dts-v1/; /plugin/;' '#define CHIP OTHER_CHIP' '#define CHIP_HAS_INH 1' \
		'#include "board.dtsi"' '&lc758xx { onnn,address = <0x41>; onnn,transfers = "D1-156 DR SC BU 0"; };' \
		>other.dts
	rejected "no parameter 'do'" enable other.dts do=5
	rejected 'ce and inh are both on GPIO 22' enable other.dts inh=22
	installer enable other.dts inh=5
	merge $OVERLAYS/lc758xx-custom.dtbo
	same "$(fdtget merged.dtb /lcd compatible)" onnn,ccb-segments
}

@test "a_panel_cannot_move_to_spi_from_under_its_add_on" {
	local board
	add_on keys.dts
	for board in pi bone; do
		rm -rf root
		$board 'enable_uboot_overlays=1\n'
		installer enable lc75853
		installer add keys.dts
		rejected 'the add-on is for /lcd' enable lc75853 spi
		installer enable lc75853 autorepeat

		installer disable
		installer enable lc75853 spi
		sed 's|/lcd|/soc/spi@7e204000/ccb@0/lcd|' keys.dts >spi-keys.dts
		installer add spi-keys.dts
		installer enable lc75853 spi autorepeat
		rejected 'where this panel will not be' enable lc75853
	done
}

@test "a_green_wireless_refuses_the_default_pins_and_takes_those_on_p9" {
	bone 'enable_uboot_overlays=1\n'
	live ti,am335x-bone-{green-wireless,green,black} ti,am33xx
	rejected 'belong to Wi-Fi' enable lc75818
	rejected 'belong to Wi-Fi' --dry-run enable lc75818 duty=9
	rejected 'belong to Wi-Fi' enable radio
	installer enable lc75818 p9
	installer enable radio spi
	live ti,am335x-bone-{green,black} ti,am33xx
	installer enable lc75818
}

@test "wake_up_from_a_pin_that_cannot_wake_a_beaglebone_draws_a_warning" {
	bone 'enable_uboot_overlays=1\n'
	same "$(installer enable lc75818 2>&1 >/dev/null)" ''
	holds "$(installer enable lc75818 wakeup 2>&1 >/dev/null)" 'P8_16 cannot wake'
	echo '/dts-v1/; /plugin/; &{/lcd} { wakeup-source; };' >wake.dts
	installer enable lc75818
	holds "$(installer add wake.dts 2>&1 >/dev/null)" 'P8_16 cannot wake'
	same "$(installer enable lc75818 p9 wakeup 2>&1 >/dev/null)" ''
	merge $OVERLAYS/lc758xx-custom.dtbo
	same "$(fdtget merged.dtb /lcd do-gpios | cut -d' ' -f2)" 30
}

@test "a_shipped_faceplate_is_enabled_by_its_name" {
	pi ''
	installer enable toyota-86120-08010 autorepeat
	config_is "$MARK\ndtoverlay=lc758xx-toyota-86120-08010,autorepeat\ndtoverlay=\n"
	rm -r root
	bone 'enable_uboot_overlays=1\n'
	installer enable toyota-86120-08010
	holds "$(<$CONFIG)" addr4=/lib/firmware/lc758xx-toyota-86120-08010.dtbo
}
