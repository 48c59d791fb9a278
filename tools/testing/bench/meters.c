// SPDX-License-Identifier: GPL-2.0-only
/* The instruments: time, CPU time, the recorded pins, and allocations. */
#include <time.h>

#include "bench.h"

#define TRACING "/sys/kernel/tracing"

long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

/* The only place where the kernel gives idle time to the nanosecond */
long long busy_ns(void)
{
	const char *idle = strstr(file_read("/proc/timer_list") ?: "", ".idle_sleeptime");

	CHECK(idle);
	return now_ns() - atoll(strchr(idle, ':') + 1);
}

static int ascending(const void *a, const void *b)
{
	const long long *x = a, *y = b;

	return (*x > *y) - (*x < *y);
}

long long median(long long *values, unsigned int count)
{
	qsort(values, count, sizeof(*values), ascending);
	return values[count / 2];
}

struct profile profile_recording(void)
{
	long long time = 0, first = 0, began = 0;
	FILE *vcd = fopen(panel_path("trace.vcd"), "r");
	struct profile profile = { 0 };
	char line[80];

	CHECK(vcd);
	while (fgets(line, sizeof(line), vcd)) {
		if (line[0] == '#')
			time = atoll(line + 1);
		if (!time)
			continue;
		if (!strcmp(line, "1l\n")) {
			profile.clocks++;
			first = first ?: time;
			began = began ?: time;
		} else if (!strcmp(line, "0e\n") && began) {
			profile.wire_ns += time - began;
			profile.span_ns = time - first;
			began = 0;
		}
	}
	fclose(vcd);
	return profile;
}

static void trace_allocations(bool on)
{
	static const char *const events[] = {
		"kmalloc", "kfree", "kmem_cache_alloc", "kmem_cache_free",
	};

	CHECK_EQ(file_write(TRACING "/tracing_on", "0"), 0);
	for (unsigned int i = 0; i < ARRAY_SIZE(events); i++)
		CHECK_EQ(file_write(format(TRACING "/events/kmem/%s/enable", events[i]), "%d", on),
			 0);
	CHECK_EQ(file_write(TRACING "/tracing_on", "%d", on), 0);
}

void memory_watch(void)
{
	CHECK_EQ(sh("echo 16384 >" TRACING "/buffer_size_kb; echo >" TRACING "/trace"), 0);
	trace_allocations(true);
}

struct allocation {
	unsigned long long address;
	long long bytes;
	bool by_driver;
};

struct memory memory_kept(void)
{
	static struct allocation live[4096];
	struct memory kept = { 0 };
	unsigned int count = 0;
	char line[512];
	FILE *trace;

	/* Some of it is freed only after an RCU grace period. */
	sleep_ms(500);
	trace_allocations(false);
	trace = fopen(TRACING "/trace", "r");
	CHECK(trace);
	while (fgets(line, sizeof(line), trace)) {
		const char *pointer = strstr(line, " ptr="), *size = strstr(line, "bytes_alloc=");
		unsigned long long address = pointer ? strtoull(pointer + 5, NULL, 16) : 0;

		for (unsigned int i = 0; address && i < count; i++)
			if (live[i].address == address)
				live[i] = live[--count];
		if (!address || !size)
			continue;
		CHECK(count < ARRAY_SIZE(live));
		live[count++] = (struct allocation){
			.address = address,
			.bytes = atoll(strchr(size, '=') + 1),
			.by_driver = strstr(line, "[lc758xx") || strstr(line, "call_site=devm_") ||
				     strstr(line, "call_site=__devres"),
		};
	}
	fclose(trace);
	while (count--) {
		kept.in_all += live[count].bytes;
		kept.by_driver += live[count].by_driver ? live[count].bytes : 0;
	}
	return kept;
}
