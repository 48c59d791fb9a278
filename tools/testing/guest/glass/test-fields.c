// SPDX-License-Identifier: GPL-2.0-only
/* Fields, alignment, capitals, 16 strokes, bars and /dev/lcd on segment glass */
#include "../lib/glass.h"
#include "../lib/steps.h"

static const char *visible(const char *field)
{
	return attr_read(*field ? format("fields/%s/visible_text", field) : "visible_text");
}

TEST(each_field_has_its_own_text_and_width)
{
	scene_load("field_glass");
	CHECK_STR(sh_output("cd %s && echo *", attr_path("fields/right")),
		  "message notice notice_ms num_chars scroll_mode scroll_step_ms visible_text");
	CHECK_STR(attr_read("num_chars"), "4");
	CHECK_STR(attr_read("fields/mark/num_chars"), "5");
	set("message", "1");
	set("fields/right/message", "777");
	WAIT_STROKES("right", "abc|abc|abc");
	WAIT_STROKES("", "bc");
	CHECK_STR(attr_read("fields/right/message"), "777");
	CHECK_STR(attr_read("message"), "1");
	set("fields/right/message", "\n");
	WAIT_PANEL("lit_list", "2,3");
}

TEST(a_glass_may_have_only_fields)
{
	scene_load("only_a_field");
	CHECK(!file_exists(attr_path("message")));
	set("fields/clock/message", "7");
	WAIT_PANEL("lit_list", "1,2,3");
}

TEST(fields_scroll_independently, COUNTED_ONLY)
{
	static const char *const frames[][2] = {
		{ "0123", "456" }, { "1234", "456" }, { "2345", "456" }, { "345 ", "567" },
		{ "45 0", "567" }, { "5 01", "567" }, { " 012", "67 " },
	};

	load_quiet("field_glass");
	set("scroll_step_ms", "200");
	set("fields/right/scroll_step_ms", "600");
	set("message", "012345");
	set("fields/right/message", "4567");
	sleep_ms(60);
	for (unsigned int i = 0; i < ARRAY_SIZE(frames); i++) {
		CHECK_STR(visible(""), frames[i][0]);
		CHECK_STR(visible("right"), frames[i][1]);
		/* A write to a third restarts neither. */
		set("fields/mark/message", format("%u", i));
		sleep_ms(200);
	}
	set("fields/right/scroll_step_ms", "0");
	WAIT_STROKES("", "abdeg|abcdg|bcfg|acdfg");
	WAIT_STROKES("right", "acdefg|abc");
}

TEST(a_text_that_fits_is_aligned)
{
	static const char *const cases[][4] = {
		{ "right", "7", "  7", "||abc" },
		{ "right", "1.7", " 1.7", "|bc.|abc" },
		{ "right", "17.1", "17.1", "bc|abc.|bc" },
		{ "mark", "1:17", "  1:17", "||bc:|bc|abc" },
		{ "mark", "1.7", "   1.7", "|||bc.|abc" },
		{ "mark", "1171.7", "1171.7", "bc|bc|abc|bc.|abc" },
		{ "mark", "1:1.7", "  1:1.7", "||bc:|bc.|abc" },
		{ "mark", "17", "17   ", "bc|abc" },
		/* On the dot, its end would fall off the glass. */
		{ "mark", "1.71", "1.71 ", "bc|e|abc|bc" },
	};

	scene_load("field_glass");
	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		printf("%s: %s\n", cases[i][0], cases[i][1]);
		set(format("fields/%s/message", cases[i][0]), cases[i][1]);
		WAIT_STROKES(cases[i][0], cases[i][3]);
		CHECK_STR(visible(cases[i][0]), cases[i][2]);
		CHECK_STR(attr_read(format("fields/%s/message", cases[i][0])), cases[i][1]);
	}
}

TEST(each_line_of_a_message_is_aligned)
{
	scene_load("field_glass");
	set("fields/right/scroll_step_ms", "100");
	set("fields/right/message", "1\n77");
	WAIT_UNTIL(strstr(panel_history("lit_list"), "|51,52,53,61,62,63|62,63"));
}

TEST(capitals_are_drawn_only_in_the_field_that_asks_for_them)
{
	scene_load("field_glass");
	set("fields/small/message", "hé");
	set("fields/capitals/message", "hé");
	WAIT_STROKES("small", "efg1l|deg1k");
	WAIT_STROKES("capitals", "bcefg|adefg1");
	CHECK_STR(visible("capitals"), "HE");
}

TEST(digits_of_16_strokes_show_text)
{
	scene_load("field_glass");
	set("fields/sixteen/message", "Up5");
	WAIT_STROKES("sixteen", "bcdef|a1efg1i|acdfg");
	set("fields/sixteen/message", "[");
	WAIT_PANEL("lit_list", "202,206,212,215");
}

TEST(a_bar_lights_its_first_steps_in_the_order_of_reg)
{
	static const char *const levels[] = { "", "303", "301,303", "301,302,303" };

	scene_load("field_glass");
	for (int level = 3; level >= 0; level--) {
		put_file(led_path("level", "brightness"), format("%d", level));
		WAIT_PANEL("lit_list", levels[level]);
	}
}

TEST(accessory_segments_make_a_bar_too)
{
	scene_load("accessory_bar");
	WAIT_PANEL("lit_list", "5,10,15");
	put_file(led_path("level", "brightness"), "2");
	WAIT_PANEL("lit_list", "5,10");
}

TEST(dev_lcd_writes_the_digits_and_leaves_the_fields_alone, BOTH_CHARLCDS)
{
	scene_load("field_glass");
	set("fields/right/message", "1");
	to_lcd("\f1717");
	WAIT_STROKES("", "bc|abc|bc|abc");
	to_lcd(ESC "[Lx1;4");
	WAIT_STROKES("", "bc|bcfg|bc|abc");
	CHECK_STR(visible(""), "1417");
	to_lcd("\f");
	WAIT_PANEL("lit_list", "62,63");
	set("message", "7");
	WAIT_STROKES("", "abc");
}

TEST(dev_lcd_uses_the_marks_and_capitals_of_the_glass_but_is_not_aligned, BOTH_CHARLCDS)
{
	scene_load("panel_toyota_86120_08010");
	to_lcd("\f1:7\n");
	WAIT_STROKES("", "bc|ad|abc");
	to_lcd("\f   87.9\n");
	WAIT_STROKES("", "|||abcdefg|abc.|abcdfg");
	to_lcd("\fbas 1\n");
	WAIT_STROKES("", "abcdgil|abcefg|acdfg||bc");
}

TEST(segment_glass_has_no_dev_lcd_unless_it_asks)
{
	scene_load("clock_glass");
	CHECK(lcd_is_bound());
	CHECK(!file_exists("/dev/lcd"));
}

TEST(a_field_refuses_what_message_refuses_and_keeps_its_text)
{
	char text[1026] = "";

	scene_load("field_glass");
	set("fields/right/message", "1");
	memset(text, '8', sizeof(text) - 1);
	CHECK(attr_write("fields/right/message", "%s", text));
	CHECK_EQ(attr_write("fields/right/scroll_step_ms", "soon"), EINVAL);
	CHECK_STR(attr_read("fields/right/message"), "1");
	WAIT_PANEL("lit_list", "62,63");
}

TEST(the_driver_unbinds_while_every_field_scrolls)
{
	static const char *const fields[] = { "right", "mark", "small", "capitals", "sixteen" };
	int fd;

	scene_load("field_glass");
	for (unsigned int i = 0; i < ARRAY_SIZE(fields); i++) {
		set(format("fields/%s/scroll_step_ms", fields[i]), "20");
		set(format("fields/%s/message", fields[i]), "0123456789");
	}
	fd = open(attr_path("fields/mark/message"), O_WRONLY);
	sleep_ms(100);
	CHECK_EQ(lcd_unbind(), 0);
	CHECK_EQ(write(fd, "1", 1), -1);
	CHECK(!file_exists(attr_path("fields")));
	CHECK_EQ(transfers_within(100), 0);
	CHECK_EQ(lcd_bind(), 0);
	CHECK_STR(attr_read("fields/mark/message"), "");
}

TEST(a_bad_field_or_bar_fails_probe_with_the_node_and_the_reason)
{
	static const char *const mistakes[][3] = {
		{ "align", "digits: onnn,align must be left, right or mark" },
		{ "align_type", "clock: onnn,align must be left, right or mark" },
		{ "empty", "clock: the field has no digits" },
		{ "strokes", "digit@0: segments has 15 numbers, not 7 or 14, nor 16",
		  "fields/clock" },
		{ "number", "digit@0: D127 is not within D1 to D126", "fields/clock" },
		{ "gap", "digit@2: reg 2: the digits must be numbered 0 to 1", "fields/clock" },
		{ "many", "more than 8 fields" },
		{ "chip", "clock: the LC75818 has no segment digits" },
		{ "charlcd", "onnn,charlcd: segment glass needs a digits map" },
		{ "step", "led@1: D200 is not within D1 to D126" },
		{ "step_twice", "led@1: D1 is already an LED" },
		{ "steps", "led@1: a bar has at most 64 steps" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(mistakes); i++) {
		int named = klog_count("fields/clock");

		puts(mistakes[i][0]);
		scene_load(format("bad_field_%s", mistakes[i][0]));
		CHECK_CONTAINS(klog(), mistakes[i][1]);
		CHECK(!mistakes[i][2] || klog_count(mistakes[i][2]) > named);
		CHECK(!lcd_is_bound());
		CHECK_EQ(panel_int("transfers"), 0);
		scene_unload();
	}
}
