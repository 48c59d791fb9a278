// SPDX-License-Identifier: GPL-2.0-only
/* The common segment chips. Bit numbers are counted off the datasheets' figures, from 0. */
#include "host.h"

/* With INH low from power-up, as the datasheets ask */
static void plug_inhibited(const char *chip)
{
	plug(chip);
	pin(VP_INH, 0);
}

static void release_inh(void)
{
	now += 10 * US;
	pin(VP_INH, 1);
}

TEST(a_chip_without_a_reset_shows_garbage_until_it_has_its_data)
{
	plug("lc75823");
	CHECK_STATE("mode", "undefined");
	CHECK(*state("lit_list"));
	send_bits(160, "0 155");
	CHECK_STATE("lit_list", "1,156");
}

TEST(inh_may_rise_only_10_us_after_the_last_transfer)
{
	plug_inhibited("lc75823");
	CHECK_STATE("mode", "inhibit");
	pin(VP_INH, 1);
	CHECK_VIOLATION(VP_UNDEFINED);
	pin(VP_INH, 0);
	send_bits(160, "");
	now += 9 * US;
	pin(VP_INH, 1);
	CHECK_VIOLATION(VP_EARLY);
}

TEST(the_lc75823_has_dr_inverted_and_ignores_its_last_bit)
{
	plug("lc75823");
	send_bits(160, "159");
	CHECK_STATE("bias", "2");
	send_bits(160, "156 157");
	CHECK_STATE("bias", "3");
	CHECK_STATE("mode", "off");
	send_bits(160, "158");
	CHECK_STATE("mode", "sleep");
}

TEST(the_lc75824_has_twelve_ports_that_work_asleep_but_not_inhibited)
{
	plug_inhibited("lc75824");
	/* D45, D49, CU, P0, P1, DR */
	send_bits(64, "44 48 54 55 56 59");
	send_bits(64, "0 63");
	send_bits(64, "51 62");
	send_bits(64, "47 62 63");
	CHECK_STATE("ports", "000000000000");
	release_inh();
	CHECK_STATE("ports", "000000000001");
	CHECK_STATE("lit_list", "49,53,156,204");
	CHECK_STATE("low_current", "1");
	CHECK_STATE("bias", "2");
	send_bits(64, "0 58 61");
	CHECK_STATE("mode", "sleep");
	CHECK_STATE("ports", "1-----------");
	send_bits(64, "55 56 58");
	CHECK_VIOLATION(VP_VALUE);
}

TEST(the_lc75874_takes_four_transfers_of_80_bits)
{
	plug_inhibited("lc75874");
	/* D5, D68, P2 */
	send_bits(80, "4 67 73");
	send_bits(80, "67 79");
	send_bits(80, "63 78");
	send_bits(80, "63 78 79");
	release_inh();
	CHECK_STATE("lit_list", "68,136,200,264");
	CHECK_STATE("ports", "01------");
	send_bits(80, "76");
	CHECK_STATE("mode", "off");
}

TEST(dt_decides_how_the_lc75847_cuts_its_other_transfers)
{
	plug("lc75847");
	/* CT0, CT2, DT, FC */
	send_bits(128, "107 118 120 122 123");
	send_bits(128, "104 127");
	send_bits(128, "104 126");
	CHECK_STATE("lit_list", "108,213,318");
	CHECK_STATE("contrast", "5");
	CHECK_STATE("frame_divider", "192");
	send_bits(128, "126 127");
	CHECK_VIOLATION(VP_LENGTH);

	send_bits(128, "");
	CHECK_STATE("mode", "undefined");
	send_bits(128, "103 127");
	send_bits(128, "0 126");
	send_bits(128, "103 126 127");
	CHECK_STATE("lit_list", "212,213,420");
	send_bits(128, "118 119 120");
	CHECK_VIOLATION(VP_VALUE);
}

TEST(the_lc75826s_last_two_pins_need_dn_and_the_last_is_lost_to_a_clock)
{
	for (unsigned int external = 0; external < 2; external++) {
		plug_in("lc75826", (struct vp_board){ .external_hz = external * 38000 });
		pin(VP_OSC, external);
		send_bits(72, external ? "67" : "");
		send_bits(72, "71");
		send_bits(72, "47 70");
		send_bits(72, "47 51 55 70 71");
		CHECK_STATE("lit_list", "152,200");
		send_bits(72, external ? "63 67" : "63");
		CHECK_STATE("lit_list", external ? "152,200,204" : "152,200,204,208");
	}
}

TEST(the_lc75883_has_ports_and_keys_and_no_keys_under_res)
{
	plug("lc75883");
	/* D10, P0, P1 */
	send_bits(72, "9 56 66 67");
	send_bits(72, "56 71");
	CHECK_STATE("mode", "reset");
	send_bits(72, "50 56 70");
	CHECK_STATE("lit_list", "57,114,165");
	CHECK_STATE("ports", "0001");
	command("press 30");
	now += 20 * MS;
	CHECK_EQ(read_keys(32), BIT(29));
	pin(VP_RES, 0);
	now += 20 * MS;
	CHECK_STATE("do", "1");
}
