/* SPDX-License-Identifier: GPL-2.0-only */
/* Registering with charlcd, with our own file operations in front of its */
#ifndef LC758XX_COMPAT_LCD_NODE_H
#define LC758XX_COMPAT_LCD_NODE_H

#include <linux/types.h>

#include "charlcd.h"

int lc758xx_node_register(struct charlcd *lcd, void (*closed)(void));
bool lc758xx_node_try_unregister(struct charlcd *lcd);

#endif /* LC758XX_COMPAT_LCD_NODE_H */
