// SPDX-License-Identifier: GPL-2.0-only
/* A recording of a car radio and its LC75853N, replayed into the model. */
#include <stdlib.h>

#include "host.h"

#define TICK_NS		100
#define FIRST_TRANSFER	(1900 * MS)
#define FIRST_REQUEST	4165677800ULL
/* The recording's scans take 15.8 ms, give or take 0.1 %. */
#define OSCILLATOR_HZ	50550
#define SCAN_NS		(800 * 1000 * MS / OSCILLATOR_HZ)
#define SCAN_TOLERANCE	(50 * US)
#define RELEASE		(4331 * MS)

static bool real_do = true;

/* Returns false at the end; the level of DO is noted, and the others go to the model. */
static bool replay_line(FILE *vcd, char *signal, bool *level)
{
	static const unsigned int pins[] = { ['e'] = VP_CE, ['l'] = VP_CL, ['i'] = VP_DI };
	static u64 next_key_change = FIRST_REQUEST - SCAN_NS;
	char line[80];

	*signal = 0;
	if (!fgets(line, sizeof(line), vcd))
		return false;
	if (line[0] == '#') {
		now = strtoull(line + 1, NULL, 10) * TICK_NS;
		if (now >= next_key_change) {
			vp_hold_keys(&model, model.keys.held ^ BIT(24), next_key_change);
			next_key_change = model.keys.held ? RELEASE : VP_NEVER;
		}
	} else if (line[0] == '0' || line[0] == '1') {
		*signal = line[1];
		*level = line[0] == '1';
		if (*signal != 'o')
			vp_pin(&model, pins[(int)*signal], *level, now);
		else
			real_do = *level;
	}
	return true;
}

static FILE *open_capture(void)
{
	FILE *vcd = fopen(getenv("CAPTURE") ?: "", "r");

	if (!vcd)
		skip("the recording is not beside the checkout");
	plug_in("lc75853", (struct vp_board){ .oscillator_hz = OSCILLATOR_HZ });
	return vcd;
}

TEST(the_recording_is_accepted_whole_and_ends_in_its_states)
{
	FILE *vcd = open_capture();
	bool level;
	char signal;

	while (replay_line(vcd, &signal, &level))
		;
	CHECK_STATE("transfers", "520");
	CHECK_STATE("n_bank", "516");
	CHECK_STATE("reads", "4");
	/* Asleep from 1.92 s; awake with the segments off from 2.63 s */
	CHECK_EQ(model.frame[0].mode, VP_RESET);
	CHECK_EQ(model.frame[1].mode, VP_SLEEP);
	CHECK_EQ(model.frame_at[1] / (10 * MS), 192);
	CHECK_EQ(model.frame[2].mode, VP_OFF);
	CHECK_EQ(model.frame_at[2] / (10 * MS), 263);
	/* The key switches the radio on: D0 DD 02, 70 55 and 06 04 0B. */
	CHECK_STATE("mode", "on");
	CHECK_STATE("lit_list",
		    "29,31,32,33,35,36,37,39,40,42,47,48,49,51,53,55,57,86,87,95,101,102,104");
	fclose(vcd);
}

/*
 * The recording does not show the finger. KD25 goes down one scan before the
 * first request and up before the last read; the other three requests, and
 * every bit, are the model's own.
 */
TEST(do_follows_the_recorded_chip)
{
	unsigned int requests = 0, compared = 0;
	FILE *vcd = open_capture();
	bool level;
	char signal;

	while (replay_line(vcd, &signal, &level)) {
		if (now < FIRST_TRANSFER)
			continue;
		if (signal == 'o' && !level && !model.pin[VP_CE]) {
			u64 due = model.keys.request ? model.keys.request_at :
						       model.keys.scan_ends_at;

			CHECK_RANGE(now, due - SCAN_TOLERANCE, due + SCAN_TOLERANCE);
			requests++;
		} else if (signal == 'l' && level) {
			CHECK_EQ(vp_do_level(&model, now), real_do);
			compared++;
		}
	}
	CHECK_EQ(requests, 4);
	CHECK_EQ(compared, 516 * 64 + 4 * 41 + 1);
	CHECK_EQ(vp_do_level(&model, now), real_do);
	fclose(vcd);
}
