// SPDX-License-Identifier: GPL-2.0-only
/* A panel's keys by KD number, whatever its keymap makes of them. */
#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <linux/types.h>
#include <unistd.h>

#include "lib/error.h"
#include "keypad.h"

#define ROW_SHIFT	3
#define AUTOREPEAT	2

int keypad_open(struct keypad *keypad, const struct panel *panel, bool grab)
{
	const char *path = panel->event;

	*keypad = (struct keypad) { .fd = -1 };
	if (!*path && !panel->config.chip->key_rows)
		return fail(STATUS_NO_PANEL, "the %s has no keys", panel->config.chip->name);
	if (!*path)
		return fail(STATUS_NO_PANEL, "%s has no key device; 'ccbctl doctor' says why",
			    panel->name);
	keypad->fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (keypad->fd < 0)
		return fail_access("open", path);
	if (grab && ioctl(keypad->fd, EVIOCGRAB, 1)) {
		int ret = fail_errno("cannot take the keys of %s from other programs", path);

		keypad_close(keypad);
		return ret;
	}
	return 0;
}

int keypad_next(struct keypad *keypad, struct keystroke *stroke)
{
	struct input_event event;
	ssize_t count;

	while ((count = read(keypad->fd, &event, sizeof(event))) == sizeof(event)) {
		unsigned int kd = keypad->scanned, scan = event.value;
		bool mapped = event.type == EV_KEY;

		if (mapped && event.value == AUTOREPEAT)
			continue;
		keypad->scanned = 0;
		if (event.type == EV_MSC && event.code == MSC_SCAN)
			keypad->scanned = key_number(scan >> ROW_SHIFT, scan % (1 << ROW_SHIFT));
		if (!kd || kd > KEYS_MAX)
			continue;

		/* A key without a code sends only its scan code, at press and at release. */
		stroke->kd = kd;
		stroke->code = mapped ? event.code : 0;
		stroke->pressed = mapped ? event.value : !(keypad->held >> (kd - 1) & 1);
		keypad->held &= ~(1ULL << (kd - 1));
		keypad->held |= (u64)stroke->pressed << (kd - 1);
		return 1;
	}
	if (count >= 0)
		return fail(STATUS_SYSTEM, "the keys are gone");
	return errno == EAGAIN ? 0 : fail_errno("cannot read the keys");
}

void keypad_close(struct keypad *keypad)
{
	if (keypad->fd >= 0)
		close(keypad->fd);
	keypad->fd = -1;
}
