// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl's list, text, show, keys, test, doctor and decode, on a panel that the driver runs. */
#include "test-ccbctl.h"

static struct terminal terminal;

static const char *output_of(const char *command, int status)
{
	terminal_start(&terminal, command);
	if (terminal_finish(&terminal) != status)
		FAIL("%s did not end with %d: %s", command, status, terminal.text);
	return terminal.text;
}

TEST(ccbctl_finds_two_panels_by_name)
{
	scene_load("ccbctl_pair");
	evdev_open();
	CHECK_CONTAINS(sh_output("ccbctl list"),
		       "lcd          LC75818  1/8   16     80        on     /dev/lcd /dev/input/");
	CHECK_CONTAINS(sh_output("ccbctl list"),
		       "lcd2         LC75808  1/8   0      480       on     /dev/fb");
	CHECK_CONTAINS(output_of("ccbctl text Hi", 3), "choose with --panel");
	CHECK_CONTAINS(output_of("ccbctl text -p lcd2 Hi", 3), "no digits yet");
	CHECK_EQ(sh("ccbctl text -p lc75818 Hello world"), 0);
	WAIT_PANEL("text", "Hello world");
	CHECK_EQ(sh("ccbctl text -p lcd ''"), 0);
	WAIT_PANEL("text", "");
}

TEST(ccbctl_show_draws_what_came_through_dev_lcd)
{
	scene_load("lc75812");
	CHECK_EQ(file_write("/dev/lcd", "21°C"), 0);
	CHECK_EQ(attr_write("segments", "07"), 0);
	CHECK_EQ(attr_write("mode", "off"), 0);
	CHECK_STR(sh_output("ccbctl show"),
		  "+-------------+\n"
		  "|21°C         |\n"
		  "+-------------+\n"
		  "Accessory segments: D1-3\n"
		  "The mode is 'off', so the glass is blank.");
}

TEST(ccbctl_show_draws_digits_marks_and_icons)
{
	scene_load("ccbctl_glass");
	CHECK_EQ(sh("ccbctl text 2:X. && echo 1 >/sys/class/leds/FM/brightness"), 0);
	WAIT_PANEL("lit_list", "1,2,4,5,7,8,19,21,22,24,25,30");
	CHECK_STR(sh_output("ccbctl show"),
		  "+---------------+\n"
		  "|  ---          |\n"
		  "|     |.  \\ /   |\n"
		  "|  ---          |\n"
		  "| |    '  / \\   |\n"
		  "|  ---        . |\n"
		  "+---------------+\n"
		  "Icons: [FM]\n"
		  "Lit: D1-2 D4-5 D7-8 D19 D21-22 D24-25 D30");
	CHECK_CONTAINS(sh_output("ccbctl show --matrix"),
		       "COM3  ......##.#..............................xx");
}

TEST(ccbctl_keys_names_mapped_and_unmapped_keys_and_hides_them_from_others)
{
	int other;

	scene_load("ccbctl_glass");
	other = evdev_open();
	terminal_start(&terminal, "ccbctl keys --count 2");
	terminal_expect(&terminal, "Press keys");
	key_press(25);
	terminal_expect(&terminal, "press    KD25 (KS5, KI5)  KEY_CHANNELUP");
	key_press(2);
	terminal_expect(&terminal, "press    KD2 (KS1, KI2)   no key code");
	panel_do("release all");
	CHECK_EQ(terminal_finish(&terminal), 0);
	CHECK_CONTAINS(terminal.text, "release  KD2 (KS1, KI2)");
	CHECK_CONTAINS(terminal.text, "release  KD25 (KS5, KI5)");
	EXPECT_NO_KEY(other, 50);
}

TEST(ccbctl_test_shows_every_pattern_on_characters_and_restores_the_panel, COUNTED_ONLY)
{
	scene_load("lc75818");
	CHECK_EQ(attr_write("message", "Radio"), 0);
	CHECK_EQ(attr_write("contrast", "9"), 0);
	CHECK_EQ(attr_write("mode", "off"), 0);
	panel_settle();
	panel_do("clear");
	CHECK_EQ(sh("ccbctl test --hold 100"), 0);
	WAIT_PANEL("mode", "off");
	CHECK_CONTAINS(panel_history("lit"), "|ffffffffffffffffffff|");
	CHECK_CONTAINS(panel_history("lit"), "|55555555555555555555|");
	CHECK_CONTAINS(panel_history("lit"), "|aaaaaaaaaaaaaaaaaaaa|");
	CHECK_CONTAINS(panel_history("contrast"), "|10|9|8|7|6|5|4|3|2|1|0|bypass|1");
	CHECK_CONTAINS(panel_history("text"), "|123456789:;<=>?@|");
	CHECK_STR(attr_read("message"), "Radio");
	CHECK_STR(attr_read("contrast"), "9");
}

TEST(ccbctl_test_lights_every_dot_and_puts_back_what_came_through_dev_lcd)
{
	scene_load("lc75818");
	CHECK_EQ(attr_write("message", "Older"), 0);
	CHECK_EQ(file_write("/dev/lcd", "Newer"), 0);
	terminal_start(&terminal, "ccbctl test all --hold 60000");
	WAIT_UNTIL(strstr(panel_get("glyphs"), "15:1f1f1f1f1f1f1f"));
	terminal_interrupt(&terminal);
	CHECK_EQ(terminal_finish(&terminal), 0);
	WAIT_PANEL("text", "Newer");
}

TEST(ccbctl_test_puts_text_icons_and_raw_segments_back_after_ctrl_c)
{
	scene_load("ccbctl_glass");
	CHECK_EQ(sh("ccbctl text 1 && echo 1 >/sys/class/leds/FM/brightness"), 0);
	CHECK_EQ(attr_write("segments", "00 00 00 00 01"), 0);
	WAIT_PANEL("lit_list", "2,3,30,33");
	CHECK_CONTAINS(output_of("ccbctl test contrast", 3), "no contrast control");

	terminal_start(&terminal, "ccbctl test checker --hold 60000");
	WAIT_PANEL("lit", "55555555555555555555555555555500");
	terminal_interrupt(&terminal);
	CHECK_EQ(terminal_finish(&terminal), 0);
	WAIT_PANEL("lit_list", "2,3,30,33");
	CHECK_EQ(sh("ccbctl text '' && echo 0 >/sys/class/leds/FM/brightness"), 0);
	WAIT_PANEL("lit_list", "33");
}

TEST(ccbctl_doctor_passes_a_healthy_panel_and_finds_a_stuck_do, COUNTED_ONLY)
{
	scene_load("lc75818");
	evdev_open();
	CHECK_CONTAINS(output_of("ccbctl doctor", 0), "DO           ok");
	CHECK_CONTAINS(terminal.text, "pins         ok     held by the driver: CE gpiochip");
	CHECK_CONTAINS(terminal.text, "Next: ccbctl test");

	panel_do("fault do_low");
	CHECK_CONTAINS(output_of("ccbctl doctor", 1), "Next: check the chip's power");
}

TEST(ccbctl_doctor_names_the_voltage_that_a_contrast_needs, COUNTED_ONLY)
{
	scene_load("lc75808");
	evdev_open();
	CHECK(!strstr(output_of("ccbctl doctor", 0), "VLCD"));
	CHECK_EQ(attr_write("contrast", "8"), 0);
	CHECK_CONTAINS(output_of("ccbctl doctor", 0), "contrast 8 needs 7-11 V");
}

TEST(ccbctl_doctor_names_the_owner_of_a_taken_pin, COUNTED_ONLY)
{
	struct terminal owner;

	scene_load_panels("ccbctl_taken");
	terminal_start(&owner, "gpioset --mode=signal panel 7=0");
	WAIT_UNTIL(strstr(sh_output("gpioinfo panel"), "gpioset"));
	scene_load("ccbctl_taken");
	CHECK_CONTAINS(output_of("ccbctl doctor", 1), ":7) belongs to 'gpioset'");
	CHECK_CONTAINS(terminal.text, "Next: free gpiochip");
	terminal_interrupt(&owner);
	CHECK_EQ(terminal_finish(&owner), 0);
}

TEST(ccbctl_doctor_quotes_the_drivers_reason_for_refusing_an_overlay, COUNTED_ONLY)
{
	scene_load("ccbctl_bad_duty");
	CHECK_CONTAINS(output_of("ccbctl doctor", 1), "Next: correct the overlay");
	CHECK_CONTAINS(strstr(terminal.text, "Next:"), "onnn,duty");
}

TEST_EACH(ccbctl_decode_recognises_the_drivers_traffic, COUNTED_ONLY, "lc75806", "lc75808",
	  "lc75810", "lc75812", "lc75818", "lc75823", "lc75824", "lc75826", "lc75847", "lc75853",
	  "lc75854", "lc75874", "lc75883")
{
	scene_load_panels(scene);
	panel_do("trace on");
	scene_load(scene);
	CHECK_EQ(attr_write("segments", "01 80"), 0);
	WAIT_PANEL("lit_list", "1,16");
	panel_settle();
	panel_do("trace off");
	CHECK_EQ(sh("cp %s /tmp/trace.vcd", panel_path("trace.vcd")), 0);
	CHECK_CONTAINS(sh_output("ccbctl decode /tmp/trace.vcd | grep -m1 Fits"), scene + 2);
	CHECK_CONTAINS(sh_output("ccbctl decode --oscillator 210k -c %s /tmp/trace.vcd", scene),
		       strcmp(scene, "lc75810") ? "D16" : "AD={1 16}");
}
