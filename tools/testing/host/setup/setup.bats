# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2030,SC2031
#
# lc758xx-setup, on boot files in a scratch root.

. "$BATS_TEST_DIRNAME/lib.sh"

LINE='dtoverlay=lc758xx,lc75818\ndtoverlay='

# round_trip BEFORE ENABLED [AFTER]: enabling twice gives one line, and removal none.
round_trip() {
	installer enable lc75818
	installer enable lc75818
	config_is "$2"
	same "$(cat "$CONFIG.lc758xx-backup" && echo .)" "$(printf %b "$1.")"
	installer remove-overlays
	config_is "${3-$1}"
	same "$(find "$OVERLAYS" -name 'lc758xx*')" ''
}

pi_round_trip() {
	pi "$1"
	round_trip "$@"
}

@test "a_plain_config_gets_one_line_and_loses_it_again" {
	pi_round_trip 'dtparam=audio=on\n' "dtparam=audio=on\n$MARK\n$LINE\n"
}

@test "an_empty_config_gets_the_line" {
	pi_round_trip '' "$MARK\n$LINE\n"
}

@test "a_crlf_config_stays_crlf" {
	pi_round_trip 'a=1\r\n[cm4]\r\n' "a=1\r\n[cm4]\r\n$MARK\r\n[all]\r\n${LINE/\\n/\\r\\n}\r\n"
}

@test "a_config_without_a_final_newline_keeps_its_last_line" {
	pi_round_trip 'a=1' "a=1\n$MARK\n$LINE\n" 'a=1\n'
}

@test "a_config_that_ends_in_a_section_gets_all_first" {
	pi_round_trip '[all]\n[cm4]\notg_mode=1\n' "[all]\n[cm4]\notg_mode=1\n$MARK\n[all]\n$LINE\n"
}

@test "a_section_after_a_byte_order_mark_counts" {
	pi_round_trip '\xef\xbb\xbf[pi4]\n' "\xef\xbb\xbf[pi4]\n$MARK\n[all]\n$LINE\n"
}

@test "a_config_that_ends_in_all_gets_no_second_one" {
	pi_round_trip '[cm4]\n[all]\n' "[cm4]\n[all]\n$MARK\n$LINE\n"
}

@test "a_config_that_ends_in_an_include_gets_all_first" {
	pi_round_trip 'include more.txt\n' "include more.txt\n$MARK\n[all]\n$LINE\n"
}

@test "settings_added_after_our_line_stay_in_the_all_section" {
	pi '[cm4]\n'
	installer enable lc75818
	echo gpu_mem=16 >>$CONFIG
	installer disable
	config_is '[cm4]\n[all]\ngpu_mem=16\n'
}

@test "a_handwritten_line_is_replaced_and_similar_ones_are_kept" {
	local others='#dtoverlay=lc758xx\ndtoverlay=lc758xxl\ndtoverlay=hd44780-lcd\n'
	pi "  dtoverlay=lc758xx,lc75806 # mine\n$others"
	installer enable lc75818
	config_is "$others$MARK\n$LINE\n"
}

@test "a_stub_is_left_alone_for_the_real_config" {
	pi 'a=1\n'
	echo 'The file you are looking for has moved to /boot/firmware/config.txt' | tee stub >root/boot/config.txt
	round_trip 'a=1\n' "a=1\n$MARK\n$LINE\n"
	cmp stub root/boot/config.txt
}

@test "a_stub_with_the_boot_partition_unmounted_is_refused" {
	mkdir -p root/boot/firmware
	echo 'The file you are looking for has moved to /boot/firmware/config.txt' >root/boot/config.txt
	rejected 'is the boot partition mounted?' enable lc75818
}

@test "a_symlinked_config_stays_a_link_and_keeps_its_mode" {
	CONFIG=root/boot/real.txt OVERLAYS=root/boot/overlays
	mkdir -p $OVERLAYS
	echo a=1 >$CONFIG
	chmod 640 $CONFIG
	ln -s real.txt root/boot/config.txt
	round_trip 'a=1\n' "a=1\n$MARK\n$LINE\n"
	same "$(readlink root/boot/config.txt) $(stat -c %a $CONFIG)" 'real.txt 640'
}

@test "a_link_out_of_the_root_is_refused" {
	pi ''
	echo a=1 >outside
	ln -sf "$PWD/outside" $CONFIG
	rejected outside enable lc75818
	same "$(<outside)" a=1
}

@test "a_config_that_cannot_be_edited_safely_is_refused" {
	pi '\xff\xfea\0=\0'
	rejected UTF-16 enable lc75818
	pi 'a=1\r[cm4]\r'
	rejected 'bare CR' enable lc75818
	pi 'os_prefix=current/\n'
	rejected os_prefix enable lc75818
}

@test "a_failed_write_leaves_the_config_whole" {
	pi 'a=1\n'
	ln -s /dev/full $CONFIG.lc758xx-new
	refuses 'cannot write' installer enable lc75818
	config_is 'a=1\n'
}

@test "a_machine_without_boot_files_cannot_enable_but_can_remove" {
	mkdir root
	rejected 'found neither' enable lc75818
	installer remove-overlays >said
	holds "$(<said)" 'left alone'
}

@test "installing_the_overlays_does_not_touch_the_config" {
	pi 'a=1\n'
	installer install-overlays
	config_is 'a=1\n'
	diff -r -x '*.dts*' $OVERLAYS "$DTS/rpi"
}

@test "a_dry_run_changes_nothing" {
	local before
	pi 'a=1\n'
	before=$(fingerprint)
	installer --dry-run enable radio ce=5
	same "$(fingerprint)" "$before"
}

@test "every_parameter_that_setup_writes_is_one_that_the_overlay_has" {
	local words word
	pi ''
	while read -ra words; do
		installer enable "${words[@]}"
		config_is "$MARK\ndtoverlay=lc758xx$(printf ,%s "${words[@]}")\ndtoverlay=\n"
		for word in "${words[@]}"; do
			fdtget -t bx $OVERLAYS/lc758xx.dtbo /__overrides__ "${word%=*}"
		done
	done <<END
lc75806 res=4 contrast=6 duty=3 no_do
lc75808 duty=10 no_inh ce=27
lc75810 no_res no_text width=16 ce=25
lc75812 ce=0 cl=1 di=2 do=3 inh=4 duty=9 width=12 speed=3125000 invert
lc75818 contrast=0
lc75853 autorepeat
lc75854 spi ce=22 do=23
lc75847 duty=3 contrast=6 inh=25
lc75883 res=5
END
}

@test "a_bad_chip_or_parameter_is_named_and_changes_nothing" {
	pi 'a=1\n'
	rejected "unknown panel 'lc75819'" enable lc75819
	rejected 'unknown panel' enable 'lc75806 lc75808'
	rejected 'unknown panel' enable $'lc75818\ninitramfs x'
	rejected "no parameter 'dutty'" enable lc75818 dutty=8
	rejected "no parameter 'do'" enable lc75810 do=4
	rejected "no parameter 'width'" enable lc75808 width=4
	rejected "no parameter 'duty'" enable radio duty=9
	rejected 'one of: 8 9' enable lc75812 duty=10
	rejected 'from 1 to 12' enable lc75812 width=13 duty=9
	rejected 'from 0 to 6' enable lc75806 contrast=7
	rejected 'from 1000 to 3125000' enable lc75818 speed=99999999999999999999
	rejected 'from 0 to 27' enable lc75818 ce=28
	rejected "not '010'" enable lc75818 ce=010
	rejected 'both on GPIO 23' enable lc75818 ce=23
	rejected "no parameter 'autorepeat'" enable lc75823 autorepeat
	rejected "no parameter 'p9'" enable lc75818 p9
	rejected 'unknown panel' enable onnn,ccb-segments
	rejected 'unknown panel' enable ../panels/radio
	rejected 'twice' enable lc75818 ce=4 ce=5
	rejected 'takes no value' enable lc75818 invert=0
	rejected 'should be ce=NUMBER' enable lc75818 ce=4,cl=5
	rejected 'should be ce=NUMBER' enable lc75818 $'ce=4\nkernel=x'
	# shellcheck disable=SC2016
	rejected 'should be ce=NUMBER' enable lc75818 'ce=a[$(touch ran)]'
	[[ ! -e ran ]]
}

@test "a_marking_is_taken_as_it_is_printed" {
	local marking
	pi ''
	for marking in LC75818PT-8560:18 75823:23 'LC 75808W:08' CS75823:23 LD5203:23; do
		installer enable "${marking%:*}"
		config_is "$MARK\ndtoverlay=lc758xx,lc758${marking#*:}\ndtoverlay=\n"
	done
	rejected "$("$CCBCTL" chips LC75834 2>&1)" enable LC75834
}

@test "a_source_saved_as_utf_16_gets_one_line_that_says_so" {
	pi ''
	panel_source 75818 | iconv -t UTF-16 >wide.dts
	rejected UTF-16 enable wide.dts
	same "$(installer enable wide.dts 2>&1 | wc -l)" 1
	{ printf '\xef\xbb\xbf' && panel_source 75818; } >marked.dts
	installer enable marked.dts
}

@test "a_line_past_the_firmwares_98_columns_is_refused" {
	pi ''
	rejected '98 columns' enable lc75818 ce=10 cl=11 di=12 do=13 inh=14 duty=10 width=16 \
		speed=3125000 contrast=11 invert
}

@test "an_example_takes_the_place_of_the_stock_overlay" {
	pi ''
	installer enable lc75818
	installer enable radio ce=5
	config_is "$MARK\ndtoverlay=lc758xx-radio,ce=5\ndtoverlay=\n"
}

@test "a_users_panel_source_is_compiled_for_either_board_whatever_its_name" {
	# shellcheck disable=SC2016
	local name='-my "glass" $(x),1.dts'
	printf '%s\r\n' '/dts-v1/; /plugin/;' '#define CHIP 75854' '#include "board.dtsi"' >"./$name"
	pi ''
	installer enable "$name"
	config_is "$MARK\ndtoverlay=lc758xx-custom\ndtoverlay=\n"
	same "$(fdtget -p $OVERLAYS/lc758xx-custom.dtbo /__fixups__)" gpio
	rm -r root
	bone 'enable_uboot_overlays=1\n'
	installer enable "$name"
	holds "$(<$CONFIG)" addr4=/lib/firmware/lc758xx-custom.dtbo
	holds "$(fdtget -p $OVERLAYS/lc758xx-custom.dtbo /__fixups__)" am33xx_pinmux
}

@test "a_bad_source_is_refused_with_its_line" {
	pi ''
	printf '/dts-v1/; /plugin/;\n&{/} { oops };\n' >bad.dts
	rejected bad.dts:2 enable bad.dts
	rejected 'cannot read' enable none.dts
	echo '/dts-v1/; / { };' >tree.dts
	rejected 'not an overlay' enable tree.dts
	add_on keys.dts
	rejected "use 'lc758xx-setup add'" enable keys.dts
	rejected 'no panel is enabled' add keys.dts
}

@test "an_add_on_follows_the_panel_and_outlives_new_parameters" {
	pi 'a=1\r\n'
	add_on keys.dts
	installer enable lc75853 ce=5
	installer add keys.dts
	installer add keys.dts
	config_is "a=1\r\n$MARK\r\ndtoverlay=lc758xx,lc75853,ce=5\r\ndtoverlay=lc758xx-addon\r\ndtoverlay=\r\n"
	installer enable lc75853 ce=6
	config_is "a=1\r\n$MARK\r\ndtoverlay=lc758xx,lc75853,ce=6\r\ndtoverlay=lc758xx-addon\r\ndtoverlay=\r\n"
	"$RIG/schema/validate-overlay" $OVERLAYS/lc758xx{,-addon}.dtbo
	installer disable
	config_is 'a=1\r\n'
}

@test "uenv_gets_the_first_free_slot" {
	local text='enable_uboot_overlays=1\nuboot_overlay_addr4=BB-UART1-00A0.dtbo\n#uboot_overlay_addr5=x\n'
	bone "$text"
	round_trip "$text" "$text$MARK\nuboot_overlay_addr5=/lib/firmware/lc758xx-lc75818.dtbo\n"
}

@test "our_uenv_line_never_ends_in_a_cr" {
	bone 'enable_uboot_overlays=1\r\n'
	round_trip 'enable_uboot_overlays=1\r\n' \
		"enable_uboot_overlays=1\r\n$MARK\nuboot_overlay_addr4=/lib/firmware/lc758xx-lc75818.dtbo\n"
}

@test "a_uenv_without_room_or_with_overlays_off_is_refused" {
	bone "enable_uboot_overlays=1\n$(printf 'uboot_overlay_addr%d=x.dtbo\\n' 4 5 6 7)"
	rejected 'all in use' enable lc75818
	bone '#enable_uboot_overlays=1\n'
	rejected 'set enable_uboot_overlays=1' enable lc75818
}

@test "beaglebone_parameters_are_built_into_the_overlay_and_an_add_on_follows" {
	bone 'enable_uboot_overlays=1\n'
	rejected "no parameter 'ce'" enable lc75812 ce=5
	installer enable lc75812 duty=9 width=11
	add_on keys.dts
	installer add keys.dts
	installer install-overlays
	same "$(grep addr $CONFIG | xargs)" \
		'uboot_overlay_addr4=/lib/firmware/lc758xx-custom.dtbo uboot_overlay_addr5=/lib/firmware/lc758xx-addon.dtbo'
	merge $OVERLAYS/lc758xx-{custom,addon}.dtbo
	same "$(fdtget merged.dtb /lcd onnn,duty /lcd display-width-chars /lcd linux,keymap | xargs)" '9 11 352'
}

@test "an_overlay_whose_target_the_board_lacks_is_refused" {
	bone 'enable_uboot_overlays=1\n'
	mkdir -p $LIVE/__symbols__
	printf 'ti,am625\0' >$LIVE/compatible
	rejected 'no AM335x' enable lc75818
	printf 'ti,am335x-bone\0ti,am33xx\0' >$LIVE/compatible
	touch $LIVE/__symbols__/{gpio0,gpio1,am33xx_pinmux}
	rejected '&ocp' enable lc75818
	touch $LIVE/__symbols__/ocp
	installer enable lc75818
	add_on keys.dts
	rejected 'adds to /lcd' add keys.dts
	mkdir $LIVE/lcd
	installer add keys.dts
}

@test "a_source_that_the_driver_would_refuse_is_refused_at_once_unless_forced" {
	local board
	for board in pi bone; do
		rm -rf root
		$board 'enable_uboot_overlays=1\n'
		panel_source 75854 '' 'onnn,duty = <3>;' >panel.dts
		rejected 'lcd: onnn,duty: the LC75854 has no 1/3 duty' enable panel.dts
		panel_source 75854 '' 'onnn,halfbias;' >panel.dts
		rejected 'did you mean onnn,half-bias?' enable panel.dts spi
		holds "$(installer --force enable panel.dts 2>&1)" 'warning: lcd: onnn,halfbias: nothing reads this'
		holds "$(<"$CONFIG")" lc758xx-custom
	done
}

@test "an_add_on_is_checked_with_its_panel_and_that_panels_parameters" {
	pi ''
	echo '/dts-v1/; /plugin/; &{/lcd} { leds { led { reg = <400>; }; }; };' >icon.dts
	installer enable lc75847 duty=3
	rejected 'led: D400 is not within D1 to D318' add icon.dts
	installer enable lc75847
	installer add icon.dts
	rejected "That is with the add-on, which 'lc758xx-setup disable' drops" enable lc75847 duty=3
}
