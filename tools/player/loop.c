// SPDX-License-Identifier: GPL-2.0-only
/* The event loop, its timers, and the log. */
#include <err.h>
#include <string.h>

#include "lib/error.h"
#include "lib/str.h"
#include "loop.h"

#define TIMER_ACCURACY_US 1000

void insist(int ret)
{
	if (ret < 0)
		errx(STATUS_SYSTEM, "cannot wait for events: %s", strerror(-ret));
}

sd_event *loop(void)
{
	static sd_event *event;

	if (!event)
		insist(sd_event_new(&event));
	return event;
}

u64 loop_ms(void)
{
	uint64_t us;

	insist(sd_event_now(loop(), CLOCK_MONOTONIC, &us));
	return us / 1000;
}

int loop_watch(sd_event_source **watch, int fd, const char *path, sd_event_io_handler_t readable,
	       void *data)
{
	if (sd_event_add_io(loop(), watch, fd, EPOLLIN, readable, data) < 0)
		return fail(STATUS_SYSTEM, "%s is no input device", SHOWN(path));
	return 0;
}

static int timer_expired(sd_event_source *source, uint64_t now, void *data)
{
	struct timer *timer = data;

	timer_stop(timer);
	timer->expired(timer);
	return 0;
}

void timer_start(struct timer *timer, unsigned int ms)
{
	timer_stop(timer);
	insist(sd_event_add_time_relative(loop(), &timer->source, CLOCK_MONOTONIC, ms * 1000ULL,
					  TIMER_ACCURACY_US, timer_expired, timer));
}

void timer_stop(struct timer *timer)
{
	timer->source = sd_event_source_disable_unref(timer->source);
}

bool timer_runs(const struct timer *timer)
{
	return timer->source;
}

void tell(char last[NEWS_SIZE], const char *news)
{
	if (*news && strncmp(last, news, NEWS_SIZE - 1))
		warnx("%s", news);
	format(last, NEWS_SIZE, "%s", news);
}
