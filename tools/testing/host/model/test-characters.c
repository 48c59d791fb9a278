// SPDX-License-Identifier: GPL-2.0-only
/* What the worked examples leave out of the character chips. */
#include "host.h"

TEST(the_lc75812_dcram_wraps_at_52)
{
	plug("lc75812");
	send("80 / 41 42 33 A2 / 00 20 / C5 / 03 00 41");
	CHECK_STATE("text", "AB");
}

TEST(a_glyph_has_cd1_at_its_top_left_and_a_row_for_each_spare_common)
{
	plug("lc75818");
	send("82 / 01 02 00 00 00 10 03 E0 / 03 00 A0 / 00 20 / 01 00 41");
	CHECK_STATE("text", "{03}");
	CHECK_STATE("glyphs", "0:100100000000000001");
	send("80");
	CHECK_STATE("glyphs", "0:10010000000000");
}

TEST(a_double_write_stores_two_glyphs)
{
	plug("lc75810");
	send("00 80 / 1F 00 00 00 00 00 04 E0 03 00 00 00 00 09 E1");
	CHECK_STATE("cgram4", "1f000000000000");
	CHECK_STATE("cgram9", "001f0000000000");
}

TEST(accessories_shift_only_when_asked)
{
	plug("lc75818");
	send("80 / 11 00 61 / 02 / 04 60 / 00 20 / 03 00 42");
	CHECK_STATE("lit_list", "1,5,7");
	send("C1");
	CHECK_STATE("lit_list", "1,5,7");
	send("C2");
	CHECK_STATE("lit_list", "2,8");
}

TEST(the_lc75810_gives_its_last_accessories_to_the_commons)
{
	plug("lc75810");
	send("00 80 / 01 0 0 0 0 0 0 0 0 E0 60 / 00 00 00 20 / FF FF 42");
	CHECK_STATE("lit_list", "1,78,79,80");
	send("00 82");
	CHECK_STATE("lit_list", "1,78");
}

TEST(the_lc75810_scrolls_right_and_down_round_its_four_lines)
{
	plug("lc75810");
	send("02 80 / 00 00 00 20 / 01 00 C1");
	CHECK_STATE("ac", "15");
	send("00 08 C2");
	CHECK_STATE("ac", "63");
}

TEST(res_makes_the_lc75810_forget_and_inh_only_darkens)
{
	plug("lc75810");
	send("00 80");
	pin(VP_RES, 0);
	now += US;
	pin(VP_RES, 1);
	CHECK_STATE("mode", "reset");

	plug("lc75818");
	send("80 / 41 00 A0 / 00 20 / 01 00 41 / 7F 91");
	pin(VP_INH, 0);
	CHECK_STATE("text", "");
	CHECK_STATE("ports", "0000");
	pin(VP_INH, 1);
	CHECK_STATE("text", "A");
	CHECK_STATE("ports", "1001");
}

TEST(lc75812_ports_cost_scan_lines_and_carry_pwm)
{
	plug("lc75812");
	/* P1: PWM, 32/64. P3: fosc/8. PF = 10. */
	send("80 / 1F 00 08 F5 5F 90");
	CHECK_STATE("ports", "P-C");
	CHECK_STATE("pwm1", "32");
	CHECK_STATE("pwm_divider", "256");
	CHECK_STATE("scan_lines", "0111110");
	send("00 00 48");
	CHECK_STATE("ports", "?-?");
}

TEST(a_close_outside_increment_mode_is_too_short_and_spoils_the_cell_that_it_names)
{
	plug("lc75818");
	send("80 / 41 3F A0 / 3F 20 / 01 00 41");
	CHECK_STATE("text", "A");
	send("3F A0");
	CHECK(strcmp(state("text"), "A"));
	CHECK_VIOLATION(VP_LENGTH);
}

TEST(only_the_matching_close_ends_increment_mode)
{
	plug("lc75818");
	command("increment adram");
	send("3F A0");
	CHECK_STATE("increment_mode", "1");
	send("0F 60");
	CHECK_STATE("increment_mode", "0");
}
