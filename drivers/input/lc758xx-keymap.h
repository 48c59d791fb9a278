/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading and checking linux,keymap */
#ifndef LC758XX_KEYMAP_H
#define LC758XX_KEYMAP_H

#include <linux/types.h>

#define LC758XX_MAX_KEYS	35

struct device;

/* @keymap has room for LC758XX_MAX_KEYS entries. */
int lc758xx_read_keymap(struct device *dev, unsigned int rows, unsigned int columns,
			unsigned int scan_lines, u32 *keymap);

#endif /* LC758XX_KEYMAP_H */
