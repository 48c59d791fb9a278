/* SPDX-License-Identifier: GPL-2.0-only */
/* The charlcd protocol, for kernels built without charlcd. No I/O and no locks. */
#ifndef LC758XX_COMPAT_STANDIN_H
#define LC758XX_COMPAT_STANDIN_H

#include <linux/types.h>

#include "charlcd.h"
#include "lcd-escape.h"

/**
 * struct standin - a display and the bytes on their way to it
 * @lcd: the display
 * @flash: carries out the escape that lights the backlight for a while
 * @lit: the backlight is to be on, flash aside
 * @flashing: a flash is on
 * @escape: the one in progress
 */
struct standin {
	struct charlcd lcd;
	void (*flash)(struct standin *standin);
	bool lit;
	bool flashing;
	struct lcd_escape escape;
};

void standin_take(struct standin *standin, char c);
void standin_clear(struct charlcd *lcd);

#endif /* LC758XX_COMPAT_STANDIN_H */
