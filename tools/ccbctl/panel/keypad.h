/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's keys by KD number, whatever its keymap makes of them. */
#ifndef CCBCTL_KEYPAD_H
#define CCBCTL_KEYPAD_H

#include <linux/types.h>

#include "device.h"

struct keypad {
	int fd;
	u64 held;		/* KD1 in bit 0 */
	unsigned int scanned;	/* the key whose MSC_SCAN came last and is not yet reported */
};

struct keystroke {
	unsigned int kd;
	unsigned int code;	/* 0 if the keymap leaves the key out */
	bool pressed;
};

/* With @grab, nothing else sees the keys until keypad_close(). */
int keypad_open(struct keypad *keypad, const struct panel *panel, bool grab);
/* Does not wait: 1 with a keystroke, 0 if none is ready, or an error. */
int keypad_next(struct keypad *keypad, struct keystroke *stroke);
void keypad_close(struct keypad *keypad);

#endif
