// SPDX-License-Identifier: GPL-2.0-only
/* The segment chips, and the key scan. */
#include "host.h"

TEST(the_glass_stays_dark_until_every_transfer_has_come)
{
	plug("lc75808");
	send("00 00 24");
	send_bits(160, "0");
	send_bits(160, "0 159");
	send_bits(160, "158");
	CHECK_STATE("mode", "reset");
	send_bits(160, "149 158 159");
	CHECK_STATE("lit_list", "1,151,600");
	CHECK_STATE("duty", "10");
}

TEST(lc75854_pins_that_serve_as_ports_or_scan_lines_light_nothing)
{
	plug("lc75854");
	send_bits(56, "0 4 8");
	send_bits(56, "55");
	send_bits(56, "54");
	send_bits(56, "31 32 39 54 55");
	CHECK_STATE("lit_list", "1,5,9,156");
	/* K1 and P1 */
	send_bits(56, "0 8 49 51");
	CHECK_STATE("lit_list", "9,156,157");
	CHECK_STATE("ports", "10--");
	CHECK_STATE("scan_lines", "011111");
}

TEST(the_lc75806_counts_ports_from_the_top_bit_and_contrast_from_the_bottom)
{
	plug("lc75806");
	/* D4, PC90 and P2; FC2 and CT0 */
	send_bits(96, "3 82 90 93");
	send_bits(96, "89 90 93 95");
	send_bits(96, "0 77 93 94");
	CHECK_STATE("duty", "3");
	CHECK_STATE("ports", "01------1");
	CHECK_STATE("contrast", "1");
	CHECK_STATE("frame_divider", "288");
	CHECK_STATE("lit_list", "154");
}

static void plug_keypad(bool diodes)
{
	plug_in("lc75808", (struct vp_board){ .diodes = diodes });
	send("3F 00 20");
}

TEST(a_request_comes_one_scan_after_a_press_and_again_after_each_read)
{
	plug_keypad(false);
	command("press 30");
	for (unsigned int i = 0; i < 2; i++) {
		CHECK_EQ(vp_do_level(&model, now + 16 * MS - US), 1);
		now += 16 * MS;
		CHECK_STATE("do", "0");
		CHECK_EQ(read_keys(32), BIT(29));
	}
	command("release all");
	now += 100 * MS;
	CHECK_STATE("do", "1");
}

TEST(keys_that_change_during_a_scan_make_it_a_double_scan)
{
	plug_keypad(false);
	command("press 1");
	now += 10 * MS;
	command("press 8");
	now += 21 * MS;
	CHECK_STATE("do", "1");
	now += MS;
	CHECK_EQ(read_keys(32), BIT(0) | BIT(7));
}

TEST(a_write_hides_a_request_only_while_ce_is_high)
{
	plug_keypad(false);
	command("press 1");
	now += 20 * MS;
	clock_bits(0x42, 8);
	pin(VP_CE, 1);
	CHECK_STATE("do", "1");
	clock_bits(0x20003f, 24);
	pin(VP_CE, 0);
	CHECK_STATE("do", "0");
}

TEST(three_corners_make_a_ghost_unless_there_are_diodes)
{
	for (unsigned int diodes = 0; diodes < 2; diodes++) {
		plug_keypad(diodes);
		command("press 1 2 6");
		now += 20 * MS;
		CHECK_EQ(read_keys(32), diodes ? 0x23 : 0x63);
	}
}

TEST(asleep_only_the_chosen_lines_are_scanned_and_sa_is_set)
{
	plug("lc75808");
	send("20 00 21");
	command("press 1");
	now += 50 * MS;
	CHECK_STATE("do", "1");
	command("press 27");
	now += 20 * MS;
	CHECK_EQ(read_keys(32), BIT(26) | BIT(30));
}

TEST(the_start_command_holds_requests_back_until_a_stop)
{
	plug("lc75812");
	send("80 / 00 00 00 E0 0F 90");
	send_now(0x00, "EC");
	command("press 35");
	now += 20 * MS;
	CHECK_STATE("do", "1");
	send_now(0x00, "E3");
	CHECK_STATE("do", "0");
	CHECK_EQ(read_keys(40), BIT_ULL(34));
}
