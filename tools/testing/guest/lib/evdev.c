// SPDX-License-Identifier: GPL-2.0-only
/* The driver's input device. */
#include <poll.h>
#include <sys/ioctl.h>
#include <time.h>

#include "guest.h"

int evdev_open(void)
{
	int clock = CLOCK_MONOTONIC, fd;
	const char *event;

	WAIT_UNTIL((event = file_find(attr_path("*/input/input*/event*"))));
	fd = open(format("/dev/input%s", strrchr(event, '/')), O_RDWR | O_CLOEXEC);
	CHECK(fd >= 0);
	/* Event times are then comparable with now_us(). */
	CHECK(!ioctl(fd, EVIOCSCLOCKID, &clock));
	return fd;
}

bool evdev_next(int fd, struct input_event *event, unsigned int timeout_ms)
{
	struct pollfd readable = { .fd = fd, .events = POLLIN };

	return poll(&readable, 1, timeout_ms) == 1 &&
	       read(fd, event, sizeof(*event)) == sizeof(*event);
}

static bool next_key(int fd, struct input_event *event, unsigned int ms)
{
	long long deadline = now_us() + ms * 1000LL, left = ms;

	while (evdev_next(fd, event, left > 0 ? left : 0)) {
		if (event->type == EV_KEY)
			return true;
		if (event->type == EV_SYN && event->code == SYN_DROPPED)
			FAIL("evdev dropped events");
		left = (deadline - now_us()) / 1000;
	}
	return false;
}

void evdev_expect(const char *where, int fd, int code, int value)
{
	struct input_event event;

	if (!next_key(fd, &event, patience_ms()))
		fail_at(where, "key %d never went to %d", code, value);
	if (event.code != code || event.value != value)
		fail_at(where, "key %d went to %d, not key %d to %d", event.code, event.value, code,
			value);
}

void evdev_expect_none(const char *where, int fd, unsigned int ms)
{
	struct input_event event;

	if (next_key(fd, &event, ms))
		fail_at(where, "key %d went to %d, unbidden", event.code, event.value);
}
