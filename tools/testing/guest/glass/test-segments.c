// SPDX-License-Identifier: GPL-2.0-only
/* The segment chips through sysfs: raw segments, digits and icons */
#include "../lib/steps.h"

static const char *all_on(void)
{
	char *text = strdup(attr_read("segments"));

	for (char *c = text; *c; c++)
		*c = *c == ' ' ? ' ' : 'f';
	return text;
}

static const char *numbers(int first, int last)
{
	static char list[4096];
	int length = 0;

	for (int d = first; d <= last; d++)
		length += sprintf(list + length, length ? ",%d" : "%d", d);
	return format("%s", list);
}

TEST(each_d_number_lights_its_own_segment_at_every_duty, COUNTED_ONLY)
{
	static const struct {
		const char *scene;
		int duty, count;
	} panels[] = {
		{ "whole_lc75806", 4, 304 }, { "whole_lc75806_3", 3, 231 },
		{ "whole_lc75808", 8, 480 }, { "whole_lc75808_9", 9, 540 },
		{ "whole_lc75808_10", 10, 600 }, { "whole_lc75853", 3, 126 },
		{ "whole_lc75854", 4, 164 },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(panels); i++) {
		int count = panels[i].count;

		puts(panels[i].scene);
		scene_load(panels[i].scene);
		CHECK_EQ(panel_int("duty"), panels[i].duty);
		/* Each plane lights the D numbers that have one bit set, so no two look alike. */
		for (int plane = 0; plane < 10; plane++) {
			char hex[151] = "";

			for (int byte = 0; byte * 8 < count; byte++) {
				int value = 0;

				for (int bit = 0; bit < 8 && byte * 8 + bit < count; bit++)
					value |= ((byte * 8 + bit + 1) >> plane & 1) << bit;
				sprintf(hex + 2 * byte, "%02x", value);
			}
			set("segments", hex);
			WAIT_PANEL("lit", hex);
		}
		scene_unload();
	}
}

TEST(bias_and_frame_rate_come_from_the_device_tree)
{
	static const char *const cases[][3] = {
		{ "lc75806", "frame_divider", "384" },
		{ "whole_lc75806_3", "frame_divider", "768" },
		{ "lc75806_576", "frame_divider", "576" },
		{ "lc75806_288", "frame_divider", "288" },
		{ "lc75806_192", "frame_divider", "192" },
		{ "lc75853", "bias", "3" },
		{ "whole_lc75853", "bias", "2" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		scene_load(cases[i][0]);
		CHECK_PANEL(cases[i][1], cases[i][2]);
		scene_unload();
	}
}

TEST(the_lc75806_says_once_that_its_layout_is_unconfirmed_and_has_seven_contrasts)
{
	scene_load("lc75806");
	CHECK_EQ(klog_count("frame layout is unconfirmed"), 1);
	CHECK_STR(attr_read("max_contrast"), "6");
	for (int step = 0; step <= 6; step++) {
		set("contrast", format("%d", step));
		WAIT_PANEL("contrast", format("%d", 6 - step));
	}
}

TEST_EACH(only_the_changed_transfer_is_sent, 0, SEGMENT_CHIPS)
{
	load_quiet(scene);
	set("segments", "01");
	WAIT_PANEL("lit_list", "1");
	set("segments", "01\n");
	panel_settle();
	CHECK_EQ(panel_int("writes"), 1);
}

TEST_EACH(a_whole_frame_arrives_within_30_ms, COUNTED_ONLY, "whole_lc75806", "whole_lc75808_10")
{
	load_quiet(scene);
	set("segments", all_on());
	panel_settle();
	CHECK_EQ(panel_int("writes"), 4);
	CHECK_RANGE(panel_int("frame_span_us"), 1, 30000);
}

TEST(display_data_leaves_key_lines_and_ports_alone)
{
	static const struct {
		const char *scene, *ports;
		int first, last;
	} panels[] = {
		{ "shared_lc75806", "010-----0", 13, 296 },
		{ "shared_lc75853", "01--", 7, 120 },
		{ "shared_lc75854", "0100", 17, 160 },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(panels); i++) {
		int port;

		load_quiet(panels[i].scene);
		port = port_open(1, true);
		mark();
		set("segments", all_on());
		WAIT_PANEL("lit_list", numbers(panels[i].first, panels[i].last));
		CHECK_STR(sh_output("tr -d ' ' <%s", attr_path("segments")), panel_get("lit"));
		tap(evdev_open(), 6, KD(6));
		set("segments", "\n");
		WAIT_PANEL("lit_list", "");
		CHECK_STR(panel_history("ports"), panels[i].ports);
		close(port);
		scene_unload();
	}
}

/* The wiring of clock_glass; strokes a to g, then the dot and the colon */
static const int clock_wiring[4][9] = {
	{ 1, 2, 3, 4, 5, 6, 7, 8 },
	{ 101, 102, 103, 104, 105, 106, 107, 108, 150 },
	{ 15, 14, 13, 12, 11, 10, 9, 16 },
	{ 41, 42, 43, 44, 45, 46, 47 },
};

/* The lit_list for four digits' strokes, separated by '|', and one more D number or 0 */
static const char *clock_shows(const char *strokes, int extra)
{
	bool lit[165] = { };
	char list[400] = "";
	int digit = 0;

	lit[extra] = true;
	for (; *strokes; strokes++) {
		if (*strokes == '|')
			digit++;
		else
			lit[clock_wiring[digit][strchrnul("abcdefg.:", *strokes) -
						(const char *)"abcdefg.:"]] = true;
	}
	for (unsigned int d = 1; d < ARRAY_SIZE(lit); d++)
		if (lit[d])
			sprintf(list + strlen(list), *list ? ",%u" : "%u", d);
	return format("%s", list);
}

TEST(marks_use_the_dots_and_colons_of_the_glass)
{
	static const char *const cases[][3] = {
		{ "12:34", "bc|abdeg:|abcdg|bcfg", "12:34" },
		{ "101.7", "bc|abcdef|bc.|abc", "101.7" },
		{ ".5", ".|acdfg", " .5" },
		{ "1..2", "bc.|.|abdeg", "1. .2" },
		{ "21°", "abdeg|bc|abfg", "21°" },
		{ "ÉÀ", "adefg|abcefg", "EA" },
		{ "1:2", "bc|:|abdeg", "1 :2" },
	};

	scene_load("clock_glass");
	CHECK_STR(attr_read("num_chars"), "4");
	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		set("message", cases[i][0]);
		WAIT_PANEL("lit_list", clock_shows(cases[i][1], 0));
		CHECK_STR(trimmed(attr_read("visible_text")), cases[i][2]);
	}
}

TEST(marks_travel_with_scrolling_text_and_an_icon_disturbs_neither, COUNTED_ONLY)
{
	static const char *const frames[] = {
		"bc|abc|bc|dg", "abc|bc:|bcfg.|abdeg", "bc|:|bcfg.|abdeg", "dg|bcfg.|abdeg",
	};

	load_quiet("clock_glass");
	set("scroll_step_ms", "100");
	set("message", "171:4.2");
	sleep_ms(30);
	for (unsigned int i = 0; i < ARRAY_SIZE(frames); i++) {
		CHECK_PANEL("lit_list", clock_shows(frames[i], i % 2 ? 60 : 0));
		put_file(led_path("fm", "brightness"), i % 2 ? "0" : "1");
		sleep_ms(10);
		CHECK_PANEL("lit_list", clock_shows(frames[i], i % 2 ? 0 : 60));
		sleep_ms(90);
	}
}

TEST(a_map_can_leave_strokes_out_share_them_and_mix_digit_kinds)
{
	scene_load("odd_glass");
	CHECK_PANEL("lit_list", "1,2,200");
	set("message", "12");
	WAIT_PANEL("lit_list", "1,2,5,6,8,10,200");
	set("message", " _");
	WAIT_PANEL("lit_list", "5,200");
	set("message", "  H");
	WAIT_PANEL("lit_list", "22,23,25,26,27,28,200");
	set("message", "  °");
	WAIT_PANEL("lit_list", "21,22,26,27,28,200");
}

TEST_EACH(a_character_map_can_be_replaced_whole, 0, "map_seg7", "map_seg14")
{
	size_t width = strcmp(scene, "map_seg7") ? 2 : 1;
	unsigned char map[300];

	scene_load("odd_glass");
	set("message", " --");
	CHECK_EQ(read(open(attr_path(scene), O_RDONLY), map, sizeof(map)), 128 * width);
	memset(map, 0, sizeof(map));
	map['-' * width + width - 1] = 2;
	CHECK_EQ(file_write_bytes(attr_path(scene), map, 100), EINVAL);
	CHECK_EQ(file_write_bytes(attr_path(scene), map, 128 * width), 0);
	WAIT_PANEL("lit_list", width == 1 ? "6,27,28,200" : "10,22,200");
}

TEST(a_segment_is_lit_if_text_an_icon_or_a_pixel_lights_it)
{
	scene_load("clock_glass");
	set("message", "1");
	put_file(led_path("red:status", "brightness"), "1");
	set("segments", "03 00 00 00 00 00 00 10");
	WAIT_PANEL("lit_list", "1,2,3,61");
	CHECK_CONTAINS(attr_read("segments"), "07 00 00 00 00 00 00 10 00");
	set("message", "\n");
	put_file(led_path("red:status", "brightness"), "0");
	WAIT_PANEL("lit_list", "1,2,61");
	set("segments", "00");
	WAIT_PANEL("lit_list", "");
}

TEST(a_kernel_trigger_blinks_an_icon)
{
	load_quiet("clock_glass");
	put_file(led_path("lcd::d62", "trigger"), "timer");
	put_file(led_path("lcd::d62", "delay_on"), "50");
	put_file(led_path("lcd::d62", "delay_off"), "50");
	WAIT_UNTIL(strstr(panel_history("lit_list"), "62||62||62"));
}
