/* SPDX-License-Identifier: GPL-2.0-only */
/* The charlcd protocol, for kernels built without charlcd. No I/O and no locks. */
#ifndef LC758XX_COMPAT_STANDIN_H
#define LC758XX_COMPAT_STANDIN_H

#include <linux/types.h>

#include "charlcd.h"

/**
 * struct standin - a display and the bytes on their way to it
 * @lcd: the display
 * @flash: carries out the escape that lights the backlight for a while
 * @lit: the backlight is to be on, flash aside
 * @flashing: a flash is on
 * @dark: the display is turned off
 * @in_escape: an escape has begun
 * @escape_len: bytes in @escape
 * @escape: what has followed ESC, as a string
 */
struct standin {
	struct charlcd lcd;
	void (*flash)(struct standin *standin);
	bool lit;
	bool flashing;
	bool dark;
	bool in_escape;
	unsigned int escape_len;
	char escape[CHARLCD_ESCAPE_MAX + 1];
};

void standin_take(struct standin *standin, char c);
void standin_clear(struct charlcd *lcd);

#endif /* LC758XX_COMPAT_STANDIN_H */
