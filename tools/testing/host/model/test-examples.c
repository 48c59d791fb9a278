// SPDX-License-Identifier: GPL-2.0-only
/* The datasheets' worked examples give what the datasheets say they give. */
#include "host.h"

static void send_characters(const char *text)
{
	char hex[3];

	for (; *text; text++) {
		snprintf(hex, sizeof(hex), "%02X", *text);
		send(hex);
	}
}

/* Both examples write 19 cells; the LC75818's goes on to shift undefined ones into view. */
static void check_shifted(unsigned int by, const char *shown)
{
	char defined[20];

	if (by + model.chip->digits > 19)
		CHECK_VIOLATION(VP_UNDEFINED);
	snprintf(defined, sizeof(defined), "%.*s", (int)(18 - by), state("text"));
	CHECK_STR(defined, shown);
}

/* Steps 22 to 32, which the LC75812 and LC75818 share */
static void check_shifting(const char *on, const char *const shown[7])
{
	send("00 20");
	CHECK_STATE("text", "");
	send(on);
	CHECK_STATE("text", shown[0]);
	for (unsigned int by = 1; by <= 6; by++) {
		send("C1");
		check_shifted(by, shown[by]);
	}
	send("00 00 48");
	CHECK_STATE("mode", "sleep");
	CHECK_STATE("text", "");
	send(on);
	check_shifted(6, shown[6]);
	send("00 20");
	CHECK_STATE("text", shown[0]);
}

TEST(the_lc75818_example_shows_what_its_datasheet_lists)
{
	static const char *const shown[] = {
		" SANYO LSI LC758", "SANYO LSI LC7581", "ANYO LSI LC75818", "NYO LSI LC75818",
		"YO LSI LC75818", "O LSI LC75818", " LSI LC75818",
	};

	plug("lc75818");
	send("80 / 20 00 A1");
	send_characters("SANYO LSI LC75818");
	send("20 A0");
	check_shifting("FF FF 41", shown);
}

static const char *const lc75812_shown[] = {
	" SANYO LSI LC", "SANYO LSI LC7", "ANYO LSI LC75", "NYO LSI LC758", "YO LSI LC7581",
	"O LSI LC75812", " LSI LC75812",
};

TEST(the_lc75812_example_shows_what_its_datasheet_lists)
{
	plug("lc75812");
	send("80 / 20 00 A1");
	send_characters("SANYO LSI LC75812");
	send("20 A0");
	check_shifting("FF 1F 41", lc75812_shown);
}

TEST(the_lc75812_example_shows_the_same_by_super_increment)
{
	plug("lc75812");
	send("80 / 20 53 41 4E 59 4F 20 4C 53 49 20 4C 43 00 A2 / 37 35 38 31 32 20 0D A2");
	check_shifting("FF 1F 41", lc75812_shown);
}

TEST(the_lc75810_example_scrolls_left_and_then_up_to_its_second_line)
{
	plug("lc75810");
	send("01 80 / 53 00 A1");
	send_characters("ANYO IC LC75810 LCD DRIVER     DOT MATRIX TYPE");
	send("20 A0 / 00 00 00 20 / FF FF 41");
	CHECK_STATE("text", "SANYO IC LC75810");

	send("03 00 C0");
	CHECK_STATE("scroll_x", "3");
	for (unsigned int step = 54; step <= 74; step++)
		send("03 00 C0");
	CHECK_STATE("scroll_x", "0");
	CHECK_STATE("text", "75810 LCD DRIVER");

	send("00 00 00 20 / 00 02 C0");
	CHECK_STATE("scroll_y", "2");
	CHECK_STATE("text_below", "DOT MATRIX TYPE");
	send("00 02 C0 / 00 02 C0 / 00 02 C0");
	CHECK_STATE("scroll_y", "0");
	CHECK_STATE("text", "DOT MATRIX TYPE");

	send("00 00 48");
	CHECK_STATE("mode", "sleep");
	send("FF FF 41 / 00 00 00 20");
	CHECK_STATE("text", "SANYO IC LC75810");
}

TEST(the_lc75810_example_with_six_dots_has_thirteen_digits)
{
	plug("lc75810");
	send("05 80 / 53 00 A1");
	send_characters("ANYO LC75810 LCD DRIVER ");
	send("20 A0 / 00 00 00 20 / FF 1F 41");
	CHECK_STATE("text", "SANYO LC75810");
	for (unsigned int step = 44; step <= 65; step++)
		send("03 00 C0");
	CHECK_STATE("text", "10 LCD DRIVER");
}

TEST(the_lc75808_control_data_sets_port_3)
{
	plug("lc75808");
	send("00 01 20");
	CHECK_STATE("ports", "0010");
	send("00 00 20");
	CHECK_STATE("ports", "0000");
}
