// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bus's waits on clocks that no emulated machine has. All times are in nanoseconds.
 * This is a program of its own, because it stands in for the kernel's clocks.
 */
#include <linux/types.h>

#include "../../../rig/harness/test.h"

#define NSEC_PER_USEC	1000
#define TICK_NSEC	4000000
#define READING_NS	20

#define ktime_t		long long
#define s64		long long
#define preempt_disable()
#define preempt_enable()
#define set_current_state(state)
#define HRTIMER_MODE_ABS 0

static long long now, slept, sched_tick, ktime_tick;

static long long read_clock(long long tick)
{
	now += READING_NS;
	return now / tick * tick;
}

static u64 local_clock(void)
{
	return read_clock(sched_tick);
}

static ktime_t ktime_get(void)
{
	return read_clock(ktime_tick);
}

/* A delay loop, which may be a few per cent fast */
static void udelay(unsigned int us)
{
	now += us * 960;
}

static void schedule_hrtimeout(const ktime_t *alarm, int mode)
{
	long long due = (*alarm + ktime_tick - 1) / ktime_tick * ktime_tick;

	CHECK_EQ(mode, HRTIMER_MODE_ABS);
	if (due > now) {
		slept += due - now;
		now = due;
	}
}

#include "bus/wait.c"

/* A wait of @ns that begins @early before both clocks tick */
static void check_wait(u32 ns, long long early, long long spare, bool from_a_transfer)
{
	long long began = (now / TICK_NSEC + 3) * TICK_NSEC - early;

	now = began;
	slept = 0;
	if (from_a_transfer)
		ccb_wait_until(ccb_now_at_most() + ns);
	else
		ccb_wait(ns);

	CHECK_RANGE(now - began, ns, ns + 2 * ktime_tick + 1000 + spare);
	CHECK_RANGE(now - began - slept, 0, (ns > CCB_SPIN_LIMIT_NS ? 3000 : ns) + spare);
}

/* No wait may be short, or spin for over @spare longer than it needs to. */
static void check_waits(long long sched_clock_tick, long long ktime_get_tick, long long spare)
{
	static const u32 waits[] = { 160, 1000, 1500, 10000, 27000, 500000 };

	sched_tick = sched_clock_tick;
	ktime_tick = ktime_get_tick;

	/* A tick falls into the first measurement. */
	now = TICK_NSEC - 1000;
	ccb_measure_clocks();

	for (unsigned int i = 0; i < ARRAY_SIZE(waits); i++) {
		for (long long early = 0; early < TICK_NSEC; early += 7 + early / 100) {
			check_wait(waits[i], early, spare, false);
			if (waits[i] >= 1500)
				check_wait(waits[i], early, spare + 1000, true);
		}
	}
}

TEST(waits_are_never_short_and_spin_little_on_a_19_mhz_clock)
{
	check_waits(52, 52, 200);
}

TEST(waits_are_never_short_and_spin_little_on_a_1_mhz_clock)
{
	check_waits(1000, 1000, 1900);
}

TEST(waits_are_never_short_and_spin_little_with_a_sched_clock_of_jiffies)
{
	check_waits(4000000, 52, 2000);
}

TEST(waits_are_never_short_and_spin_little_with_only_jiffies)
{
	check_waits(4000000, 4000000, 2000);
}

int main(int argc, char **argv)
{
	static const struct test_hooks none;

	test_run_matching(&none, argc > 1 ? argv[1] : "");
	return test_finish();
}
