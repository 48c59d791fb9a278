// SPDX-License-Identifier: GPL-2.0-only
/* The cursor of /dev/lcd */
#include "../lib/glass.h"
#include "../lib/steps.h"

#define BLOCK "1f1f1f1f1f1f1f"

TEST_EACH(the_cursor_underlines_the_character_that_it_is_on, BOTH_CHARLCDS, CHARACTER_CHIPS)
{
	load_quiet(scene);
	to_lcd("T-" ESC "[LC");
	WAIT_PANEL("text", "T-{0f}");
	WAIT_PANEL("glyphs", "2:0000000000001f");
	to_lcd("\r");
	WAIT_PANEL("text", "{0f}-");
	WAIT_PANEL("glyphs", "0:1f04040404041f");
	CHECK_STR(trimmed(attr_read("visible_text")), "T-");
	to_lcd(ESC "[LR");
	WAIT_PANEL("text", " {0f}-");
	to_lcd(ESC "[Ly1;");
	WAIT_PANEL("text", " T-");
	to_lcd(ESC "[Ly0;" ESC "[Lc" ESC "[LL");
	WAIT_PANEL("text", "T-");
}

TEST(the_underline_is_in_the_lowest_row_that_the_glass_has)
{
	load_quiet("lc75818_10");
	to_lcd("T\r" ESC "[LC");
	WAIT_PANEL("glyphs", "0:1f040404040404001f");
}

TEST_EACH(the_cell_of_the_cursor_blinks, BOTH_CHARLCDS, CHARACTER_CHIPS)
{
	load_quiet(scene);
	to_lcd("ab\r" ESC "[LB");
	WAIT_UNTIL(strstr(panel_history("text"), "{0f}b|ab|{0f}b|ab"));
	CHECK_PANEL("cgram15", BLOCK);
}

TEST(dots_have_the_cursor_too, BOTH_CHARLCDS)
{
	load_quiet("dot_glass");
	to_lcd("-" ESC "[LC");
	WAIT_DOTS("", "..........\n..........\n..........\n#####.....\n"
		      "..........\n..........\n.....#####\n");
	to_lcd(ESC "[LB");
	WAIT_UNTIL(strstr(glass_dots(""), ".....#####\n##########\n"));
	WAIT_UNTIL(strstr(glass_dots(""), "..........\n#####.....\n"));
}

TEST(the_cursor_takes_none_of_the_users_glyphs, BOTH_CHARLCDS)
{
	load_quiet("lc75818");
	for (int code = 0; code < 8; code++)
		to_lcd(format(ESC "[LG%d%02x;", code, code + 1));
	to_lcd("\1\7àáâãäåæç\r" ESC "[LC");
	WAIT_UNTIL(!strncmp(panel_get("text"), "{0f}{07}", 8));
	WAIT_PANEL("cgram15", "0200000000001f");
	to_lcd(ESC "[Lc");
	WAIT_UNTIL(!strcmp(trimmed(attr_read("visible_text")), "\ufffd\ufffdàáâãäåæç"));

	CHECK_EQ(file_write_bytes("/dev/lcd", "\f\0\1\2\3\4\5\6\7" ESC "[LC", 13), 0);
	WAIT_PANEL("text", "{00}{01}{02}{03}{04}{05}{06}{07}{0f}");
	for (int code = 0; code < 8; code++)
		CHECK_PANEL(format("cgram%d", code), format("%02x000000000000", code + 1));
}

TEST(reinitialising_hides_the_cursor_until_it_is_asked_for_again, BOTH_CHARLCDS)
{
	load_quiet("lc75818");
	to_lcd(ESC "[LC" ESC "[LB" ESC "[LIa");
	WAIT_PANEL("text", "a");
	to_lcd(ESC "[LC");
	WAIT_PANEL("text", "a{0f}");
}

static void expect_no_wakeups(void)
{
	long long flushes;

	sleep_ms(500);
	flushes = counter("flushes");
	sleep_ms(2000);
	CHECK_EQ(counter("flushes"), flushes);
}

TEST(nothing_wakes_up_for_a_cursor_that_does_not_blink_on_the_glass, COUNTED_ONLY)
{
	static const char *const stills[] = { ESC "[Lb" ESC "[LC", ESC "[Lx16;", ESC "[Ld" };

	load_quiet("lc75818");
	for (unsigned int i = 0; i < ARRAY_SIZE(stills); i++) {
		to_lcd(ESC "[LIa" ESC "[LB");
		CHECK_RANGE(transfers_within(2000), 4, 12);
		to_lcd(stills[i]);
		expect_no_wakeups();
	}
	to_lcd(ESC "[LD");
	set("message", "text");
	expect_no_wakeups();
	CHECK_PANEL("text", "text");
	scene_unload();

	load_quiet("text_fields");
	to_lcd("1" ESC "[LB");
	expect_no_wakeups();
}
