// SPDX-License-Identifier: GPL-2.0-only
/* Each kind of violation is noticed, and its legal neighbour is not. */
#include "host.h"

static void two_edges(unsigned int first, bool first_level, unsigned int second, bool level)
{
	now += US;
	vp_pin(&model, first, first_level, now);
	vp_pin(&model, second, level, now + 159);
	now += US;
}

TEST(each_of_the_seven_intervals_has_a_minimum)
{
	plug("lc75818");
	clock_bits(0x42, 8);
	two_edges(VP_DI, 1, VP_CL, 1);
	CHECK_STATE("first_violation", "data setup lasted 159 ns, under 160");
	CHECK_VIOLATION(VP_INTERVAL);
	two_edges(VP_CL, 0, VP_CL, 1);
	CHECK_VIOLATION(VP_INTERVAL);
	pin(VP_CL, 0);
	two_edges(VP_CL, 1, VP_CL, 0);
	CHECK_VIOLATION(VP_INTERVAL);
	two_edges(VP_CL, 1, VP_DI, 0);
	CHECK_VIOLATION(VP_INTERVAL);
	pin(VP_CL, 0);

	clock_bits(0x42, 7);
	pin(VP_DI, 0);
	pin(VP_CL, 1);
	two_edges(VP_CL, 0, VP_CE, 1);
	CHECK_VIOLATION(VP_INTERVAL);
	clock_bits(0, 7);
	pin(VP_DI, 1);
	pin(VP_CL, 1);
	two_edges(VP_CL, 0, VP_CE, 0);
	CHECK_VIOLATION(VP_INTERVAL);
	now += MS;
	clock_bits(0x42, 8);
	two_edges(VP_CE, 1, VP_CL, 1);
	CHECK_VIOLATION(VP_INTERVAL);
}

/* The second transfer is legal @ns after the first, and no sooner. */
static void check_execution_time(const char *first, const char *second, u64 ns)
{
	for (unsigned int early = 0; early < 2; early++) {
		send_now(model.chip->address, first);
		/* One interval has passed since CE fell; another passes before the first clock. */
		now += ns - 320 - early * 10;
		send(second);
		CHECK_EQ(model.ledger.total, early);
	}
	CHECK_VIOLATION(VP_EARLY);
}

TEST(instructions_take_the_time_that_the_datasheets_give)
{
	plug_in("lc75818", (struct vp_board){ .oscillator_hz = 210000 });
	send_now(0x42, "80");
	now += 150 * US;
	send("00 20");
	CHECK_VIOLATION(VP_EARLY);
	check_execution_time("41 00 A0", "00 20", 38572);

	plug("lc75810");
	send("00 80");
	check_execution_time("41 41 41 41 41 41 41 41 00 A2", "00 10", 121500);
	check_execution_time("0 0 0 0 0 0 1 0 0 0 0 0 0 2 E1", "00 10", 40500);
	check_execution_time("01 00 C0", "00 10", 27000);
	check_execution_time("01 00 C0", "01 00 C0", 162000);
	check_execution_time("00 00 48", "00 00 40", 27000);
}

TEST(a_transfer_of_the_wrong_length_is_a_violation)
{
	plug("lc75818");
	send("80 / FF 41");
	CHECK_VIOLATION(VP_LENGTH);
	send_bits(9, "");
	CHECK_VIOLATION(VP_LENGTH);
	plug("lc75854");
	send_bits(64, "");
	CHECK_VIOLATION(VP_LENGTH);
}

TEST(an_address_sent_from_the_wrong_end_is_a_violation)
{
	plug("lc75810");
	send_now(0x72, "00 80");
	CHECK_VIOLATION(VP_ADDRESS);
}

TEST(a_read_without_a_request_is_a_violation)
{
	plug("lc75818");
	send("80 / 3F 90");
	read_keys(32);
	CHECK_VIOLATION(VP_READ);
}

TEST(do_sampled_before_it_settles_is_stale_and_a_violation)
{
	plug("lc75818");
	send("80 / 3F 90");
	command("press 2");
	now += 20 * MS;
	clock_bits(0x43, 8);
	pin(VP_CE, 1);
	clock_bits(0, 1);
	CHECK_EQ(vp_do_sample(&model, now + 1330), 1);
	CHECK_VIOLATION(VP_SAMPLE);
	CHECK_EQ(vp_do_sample(&model, now + 1340), 0);
}

TEST(showing_undefined_memory_is_a_violation)
{
	plug("lc75818");
	send("80 / 41 00 A0 / 00 20 / 01 00 41");
	CHECK_STATE("violations", "0");
	send("03 00 41");
	CHECK_VIOLATION(VP_UNDEFINED);
	send("01 00 43");
	CHECK_VIOLATION(VP_UNDEFINED);
	send("01 00 41 / 05 00 A0");
	CHECK_STATE("first_violation", "the display is on over undefined CGRAM");
	CHECK_VIOLATION(VP_UNDEFINED);
}

TEST(an_instruction_that_cannot_run_now_is_a_violation)
{
	plug("lc75818");
	send("00 20");
	CHECK_VIOLATION(VP_FORBIDDEN);
	send("80 / 00 00 48 / 00 11 / 3F 90");
	CHECK_STATE("violations", "0");
	send("41 00 A0");
	CHECK_VIOLATION(VP_FORBIDDEN);
	send("80 90");
	CHECK_VIOLATION(VP_FORBIDDEN);
	send("00 00 40 / 41 00 A1 / 00 20");
	CHECK_VIOLATION(VP_FORBIDDEN);
}

TEST(a_value_outside_the_datasheets_tables_is_a_violation)
{
	plug("lc75812");
	send("80 / 41 34 A0");
	CHECK_VIOLATION(VP_VALUE);
	send("0B 11");
	CHECK_VIOLATION(VP_VALUE);
	plug("lc75853");
	send_bits(56, "43");
	CHECK_VIOLATION(VP_VALUE);
}

TEST(vlcd_without_vdd_is_a_violation)
{
	plug_in("lc75808", (struct vp_board){ .switched_supplies = true });
	pin(VP_VDD, 1);
	pin(VP_VLCD, 1);
	CHECK_STATE("violations", "0");
	pin(VP_VDD, 0);
	CHECK_VIOLATION(VP_SUPPLY);
}

TEST(driving_the_shared_wire_against_a_request_is_a_violation)
{
	plug_in("lc75812", (struct vp_board){ .three_wire = true });
	pin(VP_DI_DRIVEN, 1);
	send("80 / 00 00 00 E0 0F 90");
	command("press 1");
	now += 20 * MS;
	CHECK_STATE("do", "0");
	CHECK_VIOLATION(VP_CONTENTION);
}

TEST(selecting_a_clock_that_is_not_there_is_a_violation)
{
	plug("lc75818");
	send("88");
	CHECK_VIOLATION(VP_CLOCK);
	plug_in("lc75818", (struct vp_board){ .external_hz = 300000 });
	pin(VP_OSC, 1);
	send("88");
	CHECK_STATE("violations", "0");
	send_now(0x42, "00 00 48");
	pin(VP_OSC, 0);
	CHECK_VIOLATION(VP_CLOCK);
}

TEST(a_power_loss_excuses_the_host_until_the_display_is_back)
{
	plug("lc75818");
	send("80");
	command("power_loss 12");
	send("41 00 A0 / 00 20");
	CHECK_STATE("mode", "reset");
	CHECK_STATE("excused", "2");
	send("80 / 41 00 A0 / 00 20 / 01 00 41 / 03 00 41");
	CHECK_VIOLATION(VP_UNDEFINED);
}
