// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl probe, on a panel that no driver has. */
#include "../lib/steps.h"
#include "test-ccbctl.h"

#define LINES "--ce panel:0 --cl panel:1 --di panel:2"

static struct terminal terminal;

static void light_and_press(const char *program, const char *chip, const char *options, int kd)
{
	bool characters = chip[5] == '1';

	terminal_start(&terminal,
		       format("%s probe --chip %s " LINES " %s", program, chip, options));
	terminal_expect(&terminal, strchr(program, '2') ? "libgpiod 2." : "libgpiod 1.6");
	WAIT_UNTIL(strstr(panel_history("lit"), "ffffffffffffffff"));
	if (characters)
		WAIT_UNTIL(strstr(panel_history("text"), format("LC%s", chip + 2)));
	if (kd) {
		key_press(kd);
		terminal_expect(&terminal, format("press    KD%d ", kd));
		sleep_ms(1200);		/* held across a redraw */
		key_release(kd);
		terminal_expect(&terminal, format("release  KD%d ", kd));
	}
	terminal_interrupt(&terminal);
	CHECK_EQ(terminal_finish(&terminal), 0);
	CHECK_CONTAINS(terminal.text, kd ? "The chip answered" : "No key was read");
	CHECK(!strstr(terminal.text, "press"));
	CHECK_PANEL("lit_list", "");
	CHECK_PANEL("ce", "0");
}

TEST_EACH(ccbctl_probe_lights_the_chip_and_reads_a_key, COUNTED_ONLY, "lc75806", "lc75808",
	  "lc75812", "lc75818", "lc75853", "lc75854")
{
	scene_load_panels(scene);
	light_and_press("ccbctl", scene,
			scene[5] == '5' ? "--do panel:3" : "--do panel:3 --inh panel:4",
			strcmp(scene, "lc75812") ? 30 : 35);
}

/* Until it has had every transfer, such a chip shows garbage unless INH is low. */
TEST_EACH(ccbctl_probe_lights_a_chip_without_keys, COUNTED_ONLY, "lc75823", "lc75824", "lc75826",
	  "lc75847", "lc75874")
{
	scene_load_panels(scene);
	light_and_press("ccbctl", strcmp(scene, "lc75823") ? scene : "PT6523", "--inh panel:4", 0);
}

TEST(ccbctl_probe_takes_an_lc75883_out_of_reset, COUNTED_ONLY)
{
	scene_load_panels("lc75883");
	light_and_press("ccbctl", "lc75883", "--do panel:3 --res panel:4", 30);
}

TEST(ccbctl_probe_drives_a_chip_from_its_layout, COUNTED_ONLY)
{
	scene_load_panels("lc75853");
	light_and_press("ccbctl", "ccb-segments",
			"--do panel:3 --address 42 --transfers 'D1-42 0*10 SC 0 00; "
			"D43-84 0*12 01; D85-126 0*12 10'", 25);
}

TEST(ccbctl_probe_takes_an_lc75810_out_of_reset)
{
	scene_load_panels("lc75810");
	light_and_press("ccbctl", "lc75810", "--res panel:4 --duty 10", 0);
	CHECK_PANEL("duty", "10");
}

TEST_EACH(ccbctl_probe_works_through_an_inverter, COUNTED_ONLY, "ccbctl", "ccbctl-gpiod2")
{
	scene_load_panels("ccbctl_inverting");
	light_and_press(scene, "lc75818", "--do panel:3 --invert", 1);
}

TEST_EACH(ccbctl_probe_works_on_three_wires, COUNTED_ONLY, "ccbctl", "ccbctl-gpiod2")
{
	scene_load_panels("three_wire_lc75812");
	light_and_press(scene, "lc75812", "--three-wire", 35);
	scene_unload();
	scene_load_panels("three_wire_lc75806");
	light_and_press(scene, "lc75806", "--three-wire", 1);
}

TEST(ccbctl_probe_with_libgpiod_2_keeps_its_timing_over_posted_writes, COUNTED_ONLY)
{
	scene_load_panels("ccbctl_posted");
	light_and_press("ccbctl-gpiod2", "lc75853", "--do panel:3", 25);
}

TEST(ccbctl_probe_reports_a_stuck_do_and_no_key)
{
	scene_load_panels("lc75853");
	panel_do("fault do_low");
	terminal_start(&terminal, "ccbctl probe -c lc75853 " LINES " --do panel:3 --seconds 2");
	CHECK_EQ(terminal_finish(&terminal), 1);
	CHECK_CONTAINS(terminal.text, "DO stays low");
	CHECK(!strstr(terminal.text, "press  "));
}

TEST_EACH(ccbctl_verify_hears_a_chip_confirm_its_layout, COUNTED_ONLY, "lc75818", "lc75854",
	  "three_wire_lc75812")
{
	bool three_wire = strchr(scene, '_');

	scene_load_panels(scene);
	terminal_start(&terminal, format("ccbctl probe --verify -c %s " LINES " %s",
					 strstr(scene, "lc758"),
					 three_wire ? "--three-wire" : "--do panel:3"));
	terminal_expect(&terminal, "Then press Enter");
	key_press(7);
	terminal_type(&terminal, "");
	CHECK_EQ(terminal_finish(&terminal), 0);
	CHECK_CONTAINS(terminal.text, "With KD7 (KS2, KI2) held");
	CHECK_CONTAINS(terminal.text, "The chip agrees");
	CHECK(!strstr(terminal.text, "not told"));
}

TEST_EACH(ccbctl_verify_finds_the_layout_of_an_lc75806_that_contradicts_ours, COUNTED_ONLY,
	  "ccbctl_longer", "ccbctl_short_dd")
{
	const char *report;

	allow_violation("length");
	allow_violation("value");
	allow_violation("clock");
	allow_violation("forbidden");
	scene_load_panels(scene);
	key_press(12);
	CHECK_EQ(sh("ccbctl probe --verify --seconds 1 -c lc75806 " LINES
		    " --do panel:3 </dev/null >/tmp/report"), 1);
	report = file_read("/tmp/report");
	puts(report);
	CHECK_CONTAINS(report, "The chip contradicts");
	CHECK_CONTAINS(report, strstr(scene, "longer") ? "\"D229-304 0*25 011\";" :
							 "\"D229-304 0*18 11\";");
	CHECK_CONTAINS(panel_history("lit_list"), "|1,2,3,4,5,6,7,8,9,10,");

	key_release(12);
	panel_do("power_loss");
	scene_load(scene);
	set("segments", "81");
	WAIT_PANEL("lit_list", "1,8");
	tap(evdev_open(), 3, KD(3));
}

TEST(ccbctl_probe_says_so_when_a_wrong_layout_puts_the_chip_to_sleep, COUNTED_ONLY)
{
	const char *layout = "D1-44 0001 0*6 00; D45-84 0*14 01; D85-124 0*14 10; D125-164 0*14 11";

	scene_load_panels("lc75854");
	key_press(30);
	terminal_start(&terminal, format("ccbctl probe -c lc75854 %s --transfers '%s'",
					 LINES " --do panel:3 --seconds 2", layout));
	CHECK_EQ(terminal_finish(&terminal), 1);
	CHECK_CONTAINS(terminal.text, "Run this again with --verify");
	CHECK(!strstr(terminal.text, "DO stays low"));
}

static void refused(const char *lines, int status, const char *message)
{
	terminal_start(&terminal, format("ccbctl probe -c lc75818 %s", lines));
	CHECK_EQ(terminal_finish(&terminal), status);
	CHECK_CONTAINS(terminal.text, message);
}

TEST(ccbctl_probe_refuses_lines_that_are_wrong_or_taken)
{
	scene_load_panels("lc75818");
	refused(LINES " --do panel:99", 2, "has lines 0 to 8");
	refused(LINES " --do panel:0", 2, "CE and DO are both");
	refused(LINES " --do GPIO99", 2, "there is no GPIO line 'GPIO99'");
	refused(LINES " --do 3", 2, "more than one chip");
	refused(LINES " --do 22", 2, "there is no GPIO line '22'");
	refused(LINES " --verify", 2, "--verify needs --do");
	refused(LINES " --verify -c lc75810", 2, "has no keys");
	refused(LINES " --oscillator 38k", 2, "is not within 150k to 600k");
	CHECK_EQ(panel_int("bits"), 0);
	scene_load("lc75818");
	refused(LINES, 5, "is in use by");
}
