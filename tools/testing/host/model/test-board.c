// SPDX-License-Identifier: GPL-2.0-only
/* What surrounds a chip: supplies that take time, its clock, its connector, its neighbours. */
#include "host.h"

static void plug_with_slow_supplies(void)
{
	plug_in("lc75818", (struct vp_board){
		.switched_supplies = true, .vdd_rise_us = 10000, .vlcd_fall_us = 100000,
	});
}

TEST(nothing_may_come_up_while_vdd_rises)
{
	static const unsigned int pins[] = { VP_VLCD, VP_CL, VP_DI, VP_CE, VP_INH, VP_OSC };

	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(pins); i++) {
		plug_with_slow_supplies();
		pin(VP_INH, 0);
		pin(VP_VDD, 1);
		now += 10 * MS - i % 2 * US;
		pin(pins[i / 2], 1);
		if (i % 2)
			CHECK_VIOLATION(VP_SUPPLY);
	}
}

TEST(vdd_must_outlast_the_fall_of_vlcd)
{
	for (unsigned int early = 0; early < 2; early++) {
		plug_with_slow_supplies();
		pin(VP_VDD, 1);
		now += 10 * MS;
		pin(VP_VLCD, 1);
		pin(VP_VLCD, 0);
		now += 100 * MS - early * US;
		pin(VP_VDD, 0);
	}
	CHECK_VIOLATION(VP_SUPPLY);
}

TEST(an_external_clock_may_stop_only_under_a_sleeping_chip)
{
	for (unsigned int awake = 0; awake < 2; awake++) {
		plug_in("lc75818", (struct vp_board){ .external_hz = 300000 });
		pin(VP_OSC, 1);
		send(awake ? "88" : "88 / 00 00 48");
		pin(VP_OSC, 0);
	}
	CHECK_VIOLATION(VP_CLOCK);
}

TEST(whatever_a_sleeping_chip_disallows_is_counted_even_when_excused)
{
	plug("lc75818");
	send("80 / 00 00 48 / 00 11 / 3F 90");
	CHECK_STATE("while_asleep", "0");
	send("80");
	CHECK_STATE("while_asleep", "1");
	command("fault absent");
	command("fault none");
	send("41 00 A0 / 20 A0 / 80 90");
	CHECK_STATE("while_asleep", "4");
}

TEST(a_panel_unplugged_during_a_read_gives_ones_and_forgets_everything)
{
	plug("lc75808");
	send("3F 00 20");
	command("press 2");
	now += 20 * MS;
	command("fault unplugged 37");
	CHECK_EQ(read_keys(32), BIT(1) | BIT(28) | BIT(29) | BIT(30));
	command("fault powering");
	CHECK_STATE("do", "0");
	command("fault none");
	CHECK_STATE("scan_lines", "000000");
}

TEST(a_neighbours_transfer_is_ignored_unless_it_splits_an_increment_write)
{
	static struct vp_model neighbour;

	plug("lc75818");
	neighbour.chip = vp_find_chip("lc75824");
	vp_share_lines(&model, &neighbour, true);
	send_now(0x42, "80");
	send_now(0x41, "00");
	now += MS;
	CHECK_STATE("transfers", "1");
	send_now(0x45, "00");
	CHECK_VIOLATION(VP_ADDRESS);
	send("41 00 A1");
	send_now(0x41, "00");
	CHECK_VIOLATION(VP_FORBIDDEN);
	/* One on another CE */
	clock_bits(0x42, 16);
	send("41 A0");
	CHECK_VIOLATION(VP_FORBIDDEN);
}

TEST(the_state_tells_of_m_and_a_of_accessory_shifts_and_of_a_cut_last_digit)
{
	plug("lc75812");
	send("81 / 00 20 / 00 10 45 / C2");
	CHECK_STATE("mdata", "1");
	CHECK_STATE("adata", "0");
	CHECK_STATE("ra", "1");
	CHECK_STATE("n_shift_accessories", "1");
	CHECK_STATE("partial_columns", "4");
	send("00 08 46");
	CHECK_STATE("adata", "1");
	CHECK_STATE("partial_columns", "0");

	plug("lc75810");
	send("01 82 / 00 00 00 20 / 00 80 45 / 00 02 C2");
	CHECK_STATE("partial_columns", "3");
	CHECK_STATE("n_scroll_down", "1");
	CHECK_STATE("ac", "32");
}
