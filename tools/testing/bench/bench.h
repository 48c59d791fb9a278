/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCH_H
#define BENCH_H

#include "../guest/lib/guest.h"

/* Where the time of the last recorded update went */
struct profile {
	long long span_ns;	/* first edge to last */
	long long wire_ns;	/* the part of that inside transfers */
	long long clocks;
};

/* Bytes allocated and not freed */
struct memory {
	long long by_driver;
	long long in_all;
};

long long now_ns(void);
/* The time that the CPU has not been idle, interrupts included */
long long busy_ns(void);
long long median(long long *values, unsigned int count);
struct profile profile_recording(void);
void memory_watch(void);
struct memory memory_kept(void);

#endif
