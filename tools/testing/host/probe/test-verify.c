// SPDX-License-Identifier: GPL-2.0-only
/* What probe --verify says of a chip */
#include <stdlib.h>
#include <string.h>

#include "lib/str.h"
#include "desk.h"

#define KEY_CHIPS "lc75806", "lc75808", "lc75812", "lc75818", "lc75853", "lc75854", "lc75883"

static struct session verify(const char *chip, struct vp_board board, unsigned int kd)
{
	struct session session = { .chip = chip };

	desk_plug(chip, board, kd);
	desk_verify(&session);
	return session;
}

/* The LC75806 is sent its four transfers once with a wrong length, on purpose. */
static void check_no_violation(void)
{
	unsigned int allowed = model.chip->part == LC75806 ? 4 : 0;

	CHECK_EQ(model.ledger.count[VP_LENGTH], allowed);
	CHECK_EQ(model.ledger.total, allowed);
}

TEST_EACH(a_chip_confirms_its_own_layout_with_any_key, 0, KEY_CHIPS)
{
	const struct vp_chip *chip = vp_find_chip(scene);

	for (unsigned int kd = 1; kd <= chip->scan_lines * 5U; kd += 4) {
		struct vp_board board = { .three_wire = chip->three_wire && kd % 8 == 1 };
		struct session s = verify(scene, board, kd);
		bool has_only_k = chip->part >= LC75853;

		CHECK_CONTAINS(s.report, "The chip agrees");
		CHECK_EQ(s.status, 0);
		CHECK_STR(verdict(s.report, "left reset"), "confirmed");
		CHECK_STR(verdict(s.report, "sleep bits"), "confirmed");
		CHECK_STR(verdict(s.report, "key-scan bits"),
			  has_only_k && kd > 10 ? "not told" : "confirmed");
		CHECK_STR(verdict(s.report, "oscillator"), "confirmed");
		CHECK(!strstr(s.report, "onnn,"));
		check_no_violation();
	}
}

TEST(a_chip_that_ran_before_does_not_vouch_for_the_dds)
{
	struct session s = verify("lc75806", (struct vp_board) { }, 30);

	desk_verify(&s);
	CHECK_STR(verdict(s.report, "left reset"), "not told");
	CHECK_EQ(s.status, 0);
}

TEST_EACH(an_unusual_oscillator_is_measured_and_printed_as_the_property, 0, KEY_CHIPS)
{
	unsigned int typical = vp_find_chip(scene)->typical_hz;

	for (unsigned int hz = typical / 2; hz <= typical * 2; hz *= 4) {
		struct session s = verify(scene, (struct vp_board) { .oscillator_hz = hz }, 3);
		unsigned int printed;

		CHECK_CONTAINS(s.report, "onnn,oscillator-hz = <");
		printed = atoi(strchr(s.report, '<') + 1);
		CHECK_RANGE(printed, hz * 0.99, hz * 1.01);
		CHECK_EQ(s.status, 0);
		check_no_violation();

		s.oscillator_hz = printed;
		desk_verify(&s);
		CHECK(!s.status && !strstr(s.report, "onnn,oscillator-hz"));
	}
}

TEST(an_oscillator_out_of_range_or_unlike_the_given_one_is_contradicted)
{
	struct session s = verify("lc75854", (struct vp_board) { .oscillator_hz = 20000 }, 3);

	CHECK_STR(verdict(s.report, "oscillator"), "contradicted");
	CHECK_EQ(s.status, 1);

	s.oscillator_hz = 90000;
	desk_command("oscillator 50000");
	desk_verify(&s);
	CHECK_STR(verdict(s.report, "oscillator"), "contradicted");
	CHECK_CONTAINS(s.report, "onnn,oscillator-hz = <50000>;");
}

TEST(sleep_bits_in_a_wrong_place_are_contradicted_with_any_key)
{
	for (unsigned int zeros = 0; zeros <= 6; zeros++) {
		for (unsigned int kd = 1; kd <= 30; kd += 5) {
			struct session s = {
				.chip = "lc75854",
				.transfers = FORMAT("D1-44 %.*s S0 S1 0*%u 00; D45-84 0*14 01; %s",
						    zeros, "000000", 8 - zeros,
						    "D85-124 0*14 10; D125-164 0*14 11"),
			};

			desk_plug("lc75854", (struct vp_board) { }, kd);
			desk_verify(&s);
			CHECK_STR(verdict(s.report, "sleep bits"),
				  zeros == 2 ? "confirmed" : "contradicted");
			CHECK_EQ(s.status, zeros != 2);
		}
	}
}

TEST(oc_does_not_pass_for_ksc)
{
	struct session s = {
		.chip = "lc75806",
		.transfers = "D1-76 0*5 KSC 00 S0 S1 0*7 000; D77-152 0*17 001; "
			     "D153-228 0*17 010; D229-304 0*17 011",
	};

	desk_plug("lc75806", (struct vp_board) { }, 30);
	desk_verify(&s);
	CHECK_STR(verdict(s.report, "key-scan bits"), "contradicted");
	CHECK_CONTAINS(s.report, "\"D77-152 0*10 KSC FC0 FC1 FC2 CT0 CT1 CT2 001\"");
}

TEST_EACH(without_a_steady_key_nothing_is_told_and_no_layout_printed, 0, "clear", "press 1 2",
	  "fault do_low", "fault absent", "noise 1000 100", "noise random 5000 2000")
{
	struct session s = { .chip = "lc75806" };

	desk_plug("lc75806", (struct vp_board) { }, 0);
	desk_command(scene);
	desk_verify(&s);
	CHECK_EQ(s.status, 1);
	CHECK_CONTAINS(s.report, "The chip did not answer");
	CHECK(!strstr(s.report, "  confirmed") && !strstr(s.report, "contradicted"));
	CHECK(!strstr(s.report, "onnn,"));
	CHECK_RANGE(s.ms, 0, 60000);
}

TEST(a_key_that_comes_up_at_any_time_contradicts_nothing)
{
	for (unsigned int ms = 1; ms < 1200; ms += 23) {
		struct session s = { .chip = "lc75806", .release_ms = ms };

		desk_plug("lc75806", (struct vp_board) { }, 12);
		desk_verify(&s);
		CHECK(!strstr(s.report, "contradict") && !strstr(s.report, "onnn,"));
		CHECK_EQ(s.status == 0, !strstr(s.report, "not told"));
	}
}
