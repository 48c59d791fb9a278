// SPDX-License-Identifier: GPL-2.0-only
/* The character chips through sysfs and the device tree */
#include "../lib/steps.h"

#define ALPHABET "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

static const char *window(const char *text, unsigned int from, unsigned int width)
{
	char cells[17] = "";

	for (unsigned int i = 0; i < width; i++)
		cells[i] = text[(from + i) % strlen(text)];
	return trimmed(cells);
}

TEST(every_duty_frame_rate_and_font_width_is_set)
{
	static const struct {
		const char *scene;
		int duty, divider, dots, chars;
	} panels[] = {
		{ "lc75810", 8, 3072, 5, 16 }, { "lc75810_9", 9, 1728, 5, 15 },
		{ "lc75810_10", 10, 3840, 5, 15 }, { "lc75810_wide", 8, 1536, 6, 13 },
		{ "lc75812", 8, 3072, 5, 13 }, { "lc75812_9", 9, 864, 5, 12 },
		{ "lc75812_fast", 8, 1536, 5, 13 }, { "lc75818", 8, 3072, 5, 16 },
		{ "lc75818_9", 9, 3456, 5, 16 }, { "lc75818_10", 10, 1920, 5, 16 },
		{ "narrow", 8, 3072, 5, 8 },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(panels); i++) {
		puts(panels[i].scene);
		scene_load(panels[i].scene);
		CHECK_EQ(panel_int("duty"), panels[i].duty);
		CHECK_EQ(panel_int("frame_divider"), panels[i].divider);
		CHECK_EQ(panel_int("dot_width"), panels[i].dots);
		CHECK_EQ(atoi(attr_read("num_chars")), panels[i].chars);
		to_lcd(ALPHABET);
		WAIT_PANEL("text", window(ALPHABET, 0, panels[i].chars));
		scene_unload();
	}
}

TEST_EACH(contrast_runs_from_palest_to_the_adjuster_bypassed, 0, CHARACTER_CHIPS, "lc75808")
{
	scene_load(scene);
	CHECK_STR(attr_read("max_contrast"), "11");
	CHECK_STR(attr_read("contrast"), "11");
	CHECK_PANEL("contrast", "bypass");
	for (int step = 0; step <= 10; step++) {
		set("contrast", format("%d\n", step));
		WAIT_PANEL("contrast", format("%d", 10 - step));
	}
}

TEST(the_initial_contrast_comes_from_the_device_tree)
{
	scene_load("narrow");
	CHECK_PANEL("contrast", "6");
}

TEST(a_bad_attribute_value_is_named_in_the_log_and_changes_nothing)
{
	static const char *const cases[][3] = {
		{ "contrast", "12", "contrast: must be a number from 0 to 11" },
		{ "refresh_ms", "-1", "refresh_ms: must be a number" },
		{ "scroll_step_ms", "4294967296", "scroll_step_ms: must be a number" },
		{ "notice_ms", "2s", "notice_ms: must be a number" },
		{ "scroll_mode", "bounce", "scroll_mode: must be loop or rest" },
		{ "mode", "dim", "mode: must be on, off or sleep" },
		{ "segments", "ff f", "two hex digits" },
		{ "segments", "0102030405060708090a0b", "more bytes than" },
	};

	load_quiet("lc75818");
	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *before = strdup(attr_read(cases[i][0]));

		CHECK_EQ(attr_write(cases[i][0], "%s", cases[i][1]), EINVAL);
		CHECK_EQ(klog_count(cases[i][2]), 1);
		CHECK_STR(attr_read(cases[i][0]), before);
	}
	panel_settle();
	CHECK_EQ(panel_int("writes"), 0);
}

TEST_EACH(text_written_asleep_shows_on_waking, 0, CHARACTER_CHIPS)
{
	load_quiet(scene);
	set("mode", "sleep");
	WAIT_PANEL("mode", "sleep");
	set("message", "dr€am");
	set("contrast", "3");
	set("refresh_ms", "30");
	WAIT_UNTIL(counter("refreshes") > 1);
	set("refresh_ms", "0");
	CHECK_STR(attr_read("mode"), "sleep");
	CHECK_STR(panel_history("mode"), "on|sleep");
	set("mode", "on");
	WAIT_PANEL("text", "dr{08}am");
	CHECK_STR(panel_history("text"), "|dr{08}am");
	CHECK_PANEL("contrast", "7");
}

static void expect_cost(const char *message, const char *transfers)
{
	mark();
	set("message", message);
	WAIT_PANEL("text", message);
	panel_settle();
	CHECK_STR(panel_transfers(), transfers);
}

TEST(the_lc75818_gets_single_and_increment_writes_of_changed_cells_only)
{
	load_quiet("lc75818");
	expect_cost(" S", "42: 53 01 A0");
	expect_cost(" SANY O", "42: 41 02 A1\n42: 4E\n42: 59 A0\n42: 4F 06 A0");
	expect_cost(" SANY O", "");
}

TEST(the_lc75812_gets_super_increment_writes)
{
	load_quiet("lc75812");
	expect_cost("#", "42: 23 00 A0");
	expect_cost("SANYO.LSI.LC.", "42: 53 41 4E 59 4F 2E 4C 53 49 2E 4C 43 2E 00 A2");
}

TEST(the_lc75810_gets_super_increment_and_double_glyph_writes)
{
	load_quiet("lc75810");
	expect_cost("  AB", "4E: 41 42 02 A2");
	mark();
	set("message", "äöü");
	WAIT_PANEL("text", "{08}{09}{0a}");
	CHECK_PANEL("glyphs", "0:0a000e010f110f 1:0a000e1111110e 2:0a00111111130d");
	CHECK_EQ(panel_int("n_cgram"), 2);
	CHECK_EQ(panel_int("n_double"), 1);
}

TEST(the_font_leaves_the_users_glyphs_alone)
{
	scene_load("lc75818");
	to_lcd(ESC "[LG71f111f;");
	set("message", "\7àáâãäåæçè");
	WAIT_PANEL("text", "{07}{08}{09}{0a}{0b}{0c}{0d}{0e}{0f}e");
	CHECK_PANEL("cgram7", "1f111f00000000");
}

TEST(a_message_may_have_1024_bytes_and_no_more)
{
	char text[5001] = "";

	scene_load("lc75818");
	set("scroll_step_ms", "0");
	memset(text, 'x', 1024);
	set("message", format("%s\n", text));
	CHECK_STR(attr_read("message"), text);
	set("message", "kept");
	text[1024] = 'y';
	CHECK_EQ(attr_write("message", "%s", text), EMSGSIZE);
	memset(text, 'z', 5000);
	CHECK_EQ(attr_write("message", "%s", text), EMSGSIZE);
	CHECK_CONTAINS(klog(), "message: longer than 1024 bytes");
	CHECK_STR(attr_read("message"), "kept");
	WAIT_PANEL("text", "kept");
}

TEST_EACH(a_long_message_scrolls_a_short_one_stops_and_none_blanks, 0, CHARACTER_CHIPS)
{
	load_quiet(scene);
	CHECK_STR(attr_read("scroll_step_ms"), "500");
	set("scroll_step_ms", "30");
	set("message", ALPHABET ALPHABET ALPHABET "..");
	WAIT_UNTIL(panel_int("n_shift") > 8);
	set("message", "abc");
	WAIT_PANEL("text", "abc");
	WAIT_PANEL("scroll_x", "0");
	CHECK_EQ(transfers_within(200), 0);
	set("message", "\n");
	WAIT_PANEL("text", "");
}

/* 140 steps go twice round DCRAM and five times round the text. */
TEST_EACH(scrolling_costs_one_cell_and_one_shift_a_step, COUNTED_ONLY, "lc75812", "lc75818",
	  "narrow")
{
	unsigned int width, steps = 0;

	load_quiet(scene);
	width = atoi(attr_read("num_chars"));
	set("scroll_step_ms", "0");
	set("message", ALPHABET);
	mark();
	set("scroll_step_ms", "10");
	sleep_ms(1405);
	set("scroll_step_ms", "0");
	panel_settle();
	for (char *frames = strdup(panel_history("text")); frames; steps++)
		CHECK_STR(strsep(&frames, "|"), window(ALPHABET, steps, width));
	CHECK_RANGE(steps, 135, 141);
	CHECK_EQ(panel_int("n_shift"), steps - 1);
	CHECK_RANGE(panel_int("writes"), steps - 1, 2 * (steps - 1));
}

TEST_EACH(the_lc75810_glides_dot_by_dot, COUNTED_ONLY, "lc75810", "lc75810_wide")
{
	load_quiet(scene);
	set("scroll_step_ms", "60");
	set("message", ALPHABET);
	sleep_ms(135);
	CHECK_STR(panel_history("scroll_x"), "0|1|2|3|4|5|0|1|2|3|4|5|0|1");
	CHECK_EQ(panel_int("n_shift"), 13);
	sleep_ms(4020);
	set("scroll_step_ms", "0");
	WAIT_PANEL("scroll_x", "0");
	CHECK_PANEL("text", trimmed(attr_read("visible_text")));
	CHECK_RANGE(panel_int("ac"), 3, 5);
}

TEST(lines_roll_up_on_the_lc75810, COUNTED_ONLY)
{
	load_quiet("lc75810");
	set("scroll_step_ms", "80");
	set("message", "one\ntwo\n");
	sleep_ms(450);
	CHECK_PANEL("lines", "2");
	CHECK_STR(panel_history("scroll_y"), "0|1|2|3|4|5|6|7|0");
	CHECK_STR(panel_history("text_below"), "|two|");
	CHECK_PANEL("text", "two");

	set("message", "1\n2\n3\n4\n5");
	WAIT_PANEL("lines", "4");
	mark();
	sleep_ms(2500);
	CHECK_STR(panel_history("text"), "1|2|3|4|5|1|2");
	to_lcd("plain\n");
	WAIT_PANEL("lines", "1");
	CHECK_PANEL("text", "plain");
}

TEST_EACH(a_long_line_among_several_scrolls_to_its_end_first, 0, "lc75810_10", "lc75818")
{
	scene_load(scene);
	set("scroll_step_ms", "100");
	set("message", "0123456789abcdefgh\r\nend\r\nthird");
	WAIT_PANEL("text", window("0123456789abcdefgh", 18 - atoi(attr_read("num_chars")),
				  atoi(attr_read("num_chars"))));
	WAIT_PANEL("text", "end");
	WAIT_PANEL("text", "third");
}

TEST(scrolling_rests_while_the_display_is_off)
{
	load_quiet("lc75818");
	set("scroll_step_ms", "10");
	set("message", ALPHABET);
	set("mode", "off");
	CHECK_EQ(transfers_within(100), 0);
	set("mode", "on");
	WAIT_UNTIL(panel_int("n_shift") > 2);
}

TEST_EACH(accessory_segments_stay_put_while_text_scrolls, 0, "icons_lc75810", "icons_lc75812",
	  "icons_lc75818")
{
	load_quiet(scene);
	set("segments", "01 00 00 00 00 00 00 80");
	put_file(led_path("stereo", "brightness"), "1");
	WAIT_PANEL("lit_list", "1,7,64");
	CHECK_CONTAINS(attr_read("segments"), "41 00 00 00 00 00 00 80 00");
	mark();
	set("scroll_step_ms", "10");
	set("message", ALPHABET);
	for (int count = 0; count <= 20; count++)
		WAIT_UNTIL(panel_int("n_shift") > count);
	set("scroll_step_ms", "0");
	CHECK_STR(panel_history("lit_list"), "1,7,64");
	put_file(led_path("stereo", "brightness"), "0");
	WAIT_PANEL("lit_list", "1,64");
}

TEST(an_accessory_beyond_a_narrow_glass_still_lights)
{
	scene_load("narrow");
	set("message", "12345678");
	set("segments", "00000000000000000080");
	WAIT_PANEL("lit_list", "80");
	CHECK_PANEL("text", "12345678");
}

TEST(attributes_that_a_panel_cannot_serve_are_absent)
{
	static const char *const scenes[] = { "lc75818", "lc75808", "clock_glass" };
	static const char *const present[][2] = {
		{ "charset", "y--" }, { "contrast", "yy-" }, { "max_contrast", "yy-" },
		{ "map_seg7", "--y" }, { "map_seg14", "---" }, { "message", "y-y" },
		{ "num_chars", "y-y" }, { "scroll_step_ms", "y-y" }, { "visible_text", "y-y" },
		{ "notice", "y-y" }, { "notice_ms", "y-y" }, { "scroll_mode", "y-y" },
		{ "mode", "yyy" }, { "refresh_ms", "yyy" }, { "segments", "yyy" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(scenes); i++) {
		int count = 0;

		scene_load(scenes[i]);
		for (unsigned int j = 0; j < ARRAY_SIZE(present); j++) {
			bool wanted = present[j][1][i] == 'y';

			if (file_exists(attr_path(present[j][0])) != wanted)
				FAIL("%s is wrong about %s", scenes[i], present[j][0]);
			count += wanted;
		}
		CHECK_EQ(atoi(sh_output("find %s -maxdepth 1 -type f | grep -cEv '%s'",
					attr_path(""), "driver_override|modalias|uevent")), count);
		scene_unload();
	}
}
