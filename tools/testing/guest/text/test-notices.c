// SPDX-License-Identifier: GPL-2.0-only
/* Notices, scroll_mode and lines, on every kind of field */
#include "../access/member.h"

#define ALPHABET	"ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define KINDS		"lc75810", "lc75818", "clock_glass", "dot_glass"

static const char *visible(void)
{
	return trimmed(attr_read("visible_text"));
}

static const char *window(unsigned int from)
{
	return format("%.*s", atoi(attr_read("num_chars")), ALPHABET + from);
}

TEST_EACH(a_notice_covers_a_scrolling_text_which_then_goes_on_where_it_was, COUNTED_ONLY, KINDS)
{
	load_quiet(scene);
	CHECK_STR(attr_read("notice_ms"), "2000");
	set("message", ALPHABET);
	sleep_ms(1020);
	CHECK_STR(visible(), window(2));
	set("notice", "55\n");
	sleep_ms(1950);
	CHECK_STR(visible(), "55");
	CHECK_STR(attr_read("notice"), "55");
	CHECK_STR(attr_read("message"), ALPHABET);
	sleep_ms(100);
	CHECK_STR(visible(), window(2));
	CHECK_STR(attr_read("notice"), "");
	sleep_ms(500);
	CHECK_STR(visible(), window(3));
}

TEST(what_is_written_under_a_notice_shows_afterwards_and_does_not_prolong_it, COUNTED_ONLY)
{
	load_quiet("lc75812");
	set("notice_ms", "300");
	set("notice", "VOL 55");
	for (int i = 0; i < 10; i++) {
		if (i % 2)
			to_lcd(format("\frow %d\n", i));
		else
			set("message", format("message %d", i));
		sleep_ms(25);
	}
	CHECK_PANEL("text", "VOL 55");
	sleep_ms(80);
	CHECK_PANEL("text", "row 9");
	CHECK(!strstr(panel_history("text"), "message"));
	CHECK_EQ(transfers_within(1000), 0);
}

TEST(an_empty_notice_ends_one_and_a_refused_one_changes_nothing)
{
	char text[1026] = "";

	load_quiet("lc75818");
	set("message", "Title");
	set("notice_ms", "4294967295");
	set("notice", "one");
	set("notice", "two");
	CHECK_EQ(attr_write("notice", "%s", (char *)memset(text, 'x', 1025)), EMSGSIZE);
	CHECK_EQ(file_write_bytes(attr_path("notice"), "\xff\xfeH\0", 4), EILSEQ);
	CHECK_CONTAINS(klog(), "notice: longer than 1024 bytes");
	WAIT_PANEL("text", "two");
	set("notice", "\n");
	WAIT_PANEL("text", "Title");
	/* It is freed with the panel. */
	set("notice", "three");
}

TEST(a_long_notice_scrolls_through_once_and_then_waits_for_its_time, COUNTED_ONLY)
{
	load_quiet("lc75812");
	set("message", "Title");
	set("scroll_step_ms", "100");
	for (int ms = 0; ms <= 3000; ms += 3000) {
		mark();
		set("notice_ms", format("%d", ms));
		set("notice", "ABCDEFGHIJKLMNO\vend");
		sleep_ms((ms ?: 1300) - 50);
		CHECK_STR(panel_history("text"),
			  "Title|ABCDEFGHIJKLM|BCDEFGHIJKLMN|CDEFGHIJKLMNO|end");
		sleep_ms(100);
		CHECK_PANEL("text", "Title");
	}
}

TEST(a_notice_that_cannot_scroll_ends_on_time, COUNTED_ONLY)
{
	static const char *const stops[][2] = { { "mode", "off" }, { "scroll_step_ms", "0" } };

	load_quiet("lc75818");
	for (unsigned int i = 0; i < ARRAY_SIZE(stops); i++) {
		set("mode", "on");
		set("notice", ALPHABET);
		set(stops[i][0], stops[i][1]);
		sleep_ms(1950);
		CHECK_STR(attr_read("notice"), ALPHABET);
		sleep_ms(100);
		CHECK_STR(attr_read("notice"), "");
	}
}

TEST(a_member_gives_a_further_field_a_notice_and_lets_it_rest)
{
	load_for_member("text_fields");
	be_member();
	set("fields/side/scroll_mode", "rest\n");
	set("fields/side/notice_ms", "600000");
	set("fields/side/message", "7");
	set("fields/side/notice", "1");
	CHECK_STR(attr_read("scroll_mode"), "loop");
	be_root();
	WAIT_PANEL("lit_list", "42,43");
	set("fields/side/notice", "\n");
	WAIT_PANEL("lit_list", "41,42,43");
}

TEST_EACH(in_rest_a_long_line_rests_scrolls_to_its_end_rests_and_starts_again, COUNTED_ONLY, KINDS)
{
	int width;

	load_quiet(scene);
	width = atoi(attr_read("num_chars"));
	set("scroll_step_ms", "100");
	set("scroll_mode", "rest");
	set("message", format("%.*s", width + 3, ALPHABET));
	sleep_ms(380);
	CHECK_STR(visible(), window(0));
	sleep_ms(340);
	CHECK_STR(visible(), window(3));
	sleep_ms(250);
	CHECK_STR(visible(), window(3));
	sleep_ms(300);
	CHECK_STR(visible(), window(0));

	set("message", "A");
	CHECK_EQ(transfers_within(1000), 0);
}

TEST_EACH(in_rest_a_title_with_a_running_time_scrolls_to_its_end, COUNTED_ONLY, "lc75810",
	  "lc75818")
{
	bool reached = false;

	load_quiet(scene);
	set("scroll_mode", "rest");
	for (int s = 595; s < 605; s++) {
		set("message", format("Blinding Lights - Weeknd %d:%02d", s / 60, s % 60));
		sleep_ms(1000);
		reached |= !!strstr(visible(), "Weeknd 10:0");
	}
	CHECK(reached);
	set("message", "Blinding Nights - Weeknd 10:05");
	CHECK_STR(visible(), "Blinding Nights");
}

TEST(ccbctl_shows_a_notice_over_a_title_that_rests, COUNTED_ONLY)
{
	load_quiet("lc75812");
	CHECK_EQ(sh("echo 'Blinding Lights' | ccbctl text --rest -"), 0);
	CHECK_EQ(sh("ccbctl text --for 0.5 'VOL 55'"), 0);
	CHECK_STR(attr_read("notice_ms"), "2000");
	sleep_ms(400);
	CHECK_PANEL("text", "VOL 55");
	sleep_ms(200);
	CHECK_PANEL("text", "Blinding Ligh");
	sleep_ms(5000);
	CHECK_CONTAINS(panel_history("text"), "linding Light|inding Lights|Blinding Ligh");
}
