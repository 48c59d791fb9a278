// SPDX-License-Identifier: GPL-2.0-only
/* The test that the broken drivers of ../../boot/builds must fail. */
#include "../lib/guest.h"

/* The LC75810, because its address does not read the same backwards. */
TEST(text_crosses_a_slow_bus_intact)
{
	scene_load("mutant_bait");
	CHECK_EQ(file_write("/dev/lcd", "Hello"), 0);
	WAIT_PANEL("text", "Hello");
}
