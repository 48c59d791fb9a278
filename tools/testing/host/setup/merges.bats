# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# What a Pi's firmware makes of our lines, on Raspberry Pi's own trees.

. "$BATS_TEST_DIRNAME/pi.sh"

LINE=dtoverlay=lc758xx,lc75818

panel_is_on_gpio_and_spi_is() {
	boot
	same "$(lines_of /lcd cl-gpios) $(fdtget merged.dtb "$(at spi0)" status)" "23:0 $1"
}

@test "the_stock_overlays_parameters_reach_the_tree_of_every_model" {
	real_pi "$PI_4" ''
	for model in "${MODELS[@]}"; do
		echo dtoverlay=lc758xx,lc75806,ce=5,do=6,res=12,invert,duty=3,autorepeat >"$CONFIG"
		installer install-overlays
		boot
		same "$(for line in ce cl di 'do' reset; do lines_of /lcd $line-gpios; done | xargs)" \
			'5:1 23:1 24:1 6:0 12:0'
		same "$(fdtget merged.dtb /lcd compatible /lcd onnn,duty /lcd autorepeat | xargs)" 'onnn,lc75806 3'
		same "$(group_pins /lcd)" '5 23 24 6'

		echo $LINE,spi,ce=5,speed=1000000 >"$CONFIG"
		boot
		same "$(lines_of "$(at spi0)" cs-gpios) / $(group_pins "$(at spi0/ccb@0)")" '5:0 7:1 / 25'
		same "$(fdtget merged.dtb "$(at spi0/ccb@0)" spi-max-frequency)" 1000000
		same "$(lines_of "$(at spi0/ccb@0/lcd)" enable-gpios)" 27:0
		# The kernel takes a select's polarity from the first child that has it, disabled or not.
		same "$(fdtget -l merged.dtb "$(at spi0)" | head -n1)" ccb@0
	done
}

@test "a_dtparam_line_for_spi_after_ours_goes_to_the_board" {
	real_pi "$PI_4" ''
	installer enable lc75818
	echo dtparam=spi=on >>"$CONFIG"
	panel_is_on_gpio_and_spi_is okay
	sed -i s/spi=on/spi=off/ "$CONFIG"
	panel_is_on_gpio_and_spi_is disabled
}

@test "the_manuals_handwritten_lines_end_their_scope" {
	real_pi "$PI_4" ''
	installer install-overlays
	{ manual install ini && echo dtparam=spi=on; } >"$CONFIG"
	boot
	same "$(lines_of /lcd ce-gpios) $(fdtget merged.dtb "$(at spi0)" status)" '5:1 okay'
}

# upgraded BEFORE AFTER: and a second upgrade changes no more.
upgraded() {
	pi "$1"
	installer install-overlays
	config_is "$2"
	installer install-overlays
	config_is "$2"
}

# Both releases wrote the same lines.
@test "an_upgrade_ends_the_scope_of_the_releases_lines_where_they_stand" {
	local old="[cm4]\n$MARK\n[all]\n$LINE,ce=5"
	upgraded "$old\ndtparam=spi=on\n" "$old\ndtoverlay=\ndtparam=spi=on\n"
	same "$(<"$CONFIG".lc758xx-backup)" "$(printf %b "$old\ndtparam=spi=on")"
	upgraded "$old\ndtoverlay=lc758xx-addon\n[pi4]\n" "$old\ndtoverlay=lc758xx-addon\ndtoverlay=\n[pi4]\n"
	upgraded "a=1\r\n$LINE" "a=1\r\n$LINE\r\ndtoverlay=\r\n"
	upgraded "$LINE\ndtparam=spi=off\ndtoverlay=dwc2\n" "$LINE\ndtoverlay=\ndtparam=spi=off\ndtoverlay=dwc2\n"
	real_pi "$PI_4" "$MARK\n$LINE\ndtparam=spi=on\n"
	installer install-overlays
	panel_is_on_gpio_and_spi_is okay
}

@test "dtparam_lines_that_are_meant_for_the_panel_stay_with_it" {
	local own="$LINE\ndtparam=ce=5\n# wired so\ndtparam=invert\n"
	upgraded "${own}dtparam=audio=on\n" "${own}dtoverlay=\ndtparam=audio=on\n"
	add_on keys.dts
	installer add keys.dts
	config_is "# wired so\ndtparam=audio=on\n$MARK\n$LINE,ce=5,invert\ndtoverlay=lc758xx-addon\ndtoverlay=\n"
}

# As the first of its kind, an empty dtoverlay line turns a HAT's own overlay off.
@test "our_empty_dtoverlay_line_leaves_with_us_and_the_users_stay" {
	pi "dtoverlay=\n$LINE\ndtoverlay=\ndtoverlay=dwc2\ndtoverlay=\n"
	installer disable
	config_is 'dtoverlay=\ndtoverlay=dwc2\ndtoverlay=\n'
}

# selects_after LINE SELECTS PANEL...
selects_after() {
	echo "$1" >"$CONFIG"
	installer enable "${@:3}"
	boot
	same "$(lines_of "$(at spi0)" cs-gpios)" "$2"
}

@test "spi_leaves_the_second_select_as_spi0_1cs_or_spi0_2cs_made_it" {
	for model in "$PI_4" "$PI_5"; do
		real_pi "$model" ''
		selects_after dtoverlay=spi0-1cs 5:0 lc75818 spi ce=5 do=7
		selects_after dtoverlay=spi0-2cs,cs1_pin=16 '8:0 16:1' lc75818 spi do=7
	done
	selects_after dtoverlay=spi0-1cs 5:0 radio spi ce=5
	selects_after dtoverlay=spi0-2cs,cs1_pin=16 '8:0 16:1' radio spi
	rejected 'cs1 and do are both on GPIO 16' enable lc75818 spi do=16
	# The running tree has our old choice, which must not outlive its cause.
	run_it
	selects_after '' '8:0 7:1' lc75818 spi

	dtc -q -@ -o "$OVERLAYS"/three.dtbo <<<'/dts-v1/; /plugin/;
		&spi0 { cs-gpios = <&gpio 8 1>, <&gpio 7 1>, <&gpio 6 1>; };'
	echo dtoverlay=three >"$CONFIG"
	rejected 'SPI0 has 3 chip selects' enable lc75818 spi
}

@test "the_manuals_second_panel_and_the_first_each_keep_their_pins" {
	real_pi "$PI_5" ''
	manual install dts >second.dts
	installer enable lc75818
	installer add second.dts
	boot
	same "$(group_pins /lcd) / $(group_pins /lcd2)" '22 23 24 25 / 5 6 16 26'
	same "$(lines_of /lcd ce-gpios) $(lines_of /lcd2 ce-gpios)" '22:0 5:0'

	run_it
	installer add second.dts
	rejected 'GPIO 5 (CE) belongs to the add-on (lcd2)' enable lc75818 ce=5
	sed /DO_PIN/d second.dts >same-pin.dts
	rejected 'GPIO 25 (DO) belongs to the panel (lcd)' add same-pin.dts
	sed /PANEL_NODE/d second.dts >same-name.dts
	holds "$(installer --dry-run add same-name.dts 2>&1)" 'warning: same-name.dts overwrites the panel lcd'
}

@test "a_3_wire_source_leaves_gpio_25_free_and_pulls_di_up" {
	local properties
	real_pi "$PI_4" 'gpio=25=op,dh\n'
	for properties in '' '/delete-property/ do-gpios; di-gpios = <&gpio 24 6>;'; do
		panel_source 75812 '' "onnn,three-wire; $properties" >three.dts
		installer enable three.dts di=5 autorepeat
		boot
		same "$(group_pins /lcd) / $(lines_of /lcd di-gpios)" '22 23 5 / 5:6'
		same "$(fdtget merged.dtb "$(at gpio/lc758xx-bus-pins)" brcm,pull)" '1 1 2'
		same "$(fdtget -p merged.dtb /lcd | grep -c do-gpios)" 0
	done
	rejected "no parameter 'invert'" enable three.dts invert
	panel_source 75812 '' 'onnn,boot-text = "onnn,three-wire;";' >text.dts
	rejected 'GPIO 25 (DO)' enable text.dts
}

@test "the_manuals_spi_example_works_as_printed" {
	real_pi "$PI_4" ''
	manual wiring dts 2 >spi.dts
	installer enable spi.dts
	for model in "${MODELS[@]}"; do
		boot
		same "$(fdtget merged.dtb "$(at spi0)" status "$(at spi0/spidev@0)" status | xargs)" 'okay disabled'
		same "$(lines_of "$(at spi0)" cs-gpios)" '8:0 7:1'
		same "$(fdtget merged.dtb "$(at spi0/ccb@0/lcd)" compatible)" onnn,lc75808
	done
}

# The pins that are taken at the next boot, each with the node that has it
owners() {
	CCBCTL_ROOT=root "$CCBCTL" boot pins "$OVERLAYS" | sed -E 's/\t[^\t]* \(/ (/' | sort
}

@test "the_installer_gives_each_pin_the_owner_that_it_has_after_dtmerge" {
	local entry words compared=0
	command -v dtmerge >/dev/null || skip 'dtmerge is not on the PATH'
	for model in "${MODELS[@]}"; do
		real_pi "$model" ''
		mv "$LIVE" bare
		for entry in $(basename -s .dtbo "$PI_TREES"/overlays/*.dtbo) rotary-encoder,pin_a=23,pin_b=0x18 \
			spi0-1cs,cs0_pin=5,no_miso spi0-2cs,cs1_pin=6,i2c1=on spi0-cs,cs1_pin=22 \
			sc16is752-spi1,int_pin=24 sc16is750-spi0; do
			IFS=, read -ra words <<<"$entry"
			cat "$PI_TREES/bcm$model.dtb" >merged.dtb
			if ! merge_by_dtmerge "$OVERLAYS/${words[0]}.dtbo" "${words[@]:1}"; then
				echo "# dtmerge refuses $entry on $model" >&3
				continue
			fi
			: >"$CONFIG"
			run_it
			owners >by-dtmerge
			rm -r "$LIVE"
			cp -rl bare "$LIVE"
			echo "dtoverlay=$entry" >"$CONFIG"
			grep -q GPIO by-dtmerge
			owners | diff by-dtmerge - || fail "$entry on $model"
			compared=$((compared + 1))
		done
		rm -r bare root
	done
	echo "# $compared merges compared" >&3
	((compared > 60))
}
