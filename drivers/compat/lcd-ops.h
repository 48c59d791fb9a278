/* SPDX-License-Identifier: GPL-2.0-only */
/* From charlcd's operations to those of the attached client */
#ifndef LC758XX_COMPAT_LCD_OPS_H
#define LC758XX_COMPAT_LCD_OPS_H

#include <linux/types.h>

#include "lcd.h"

extern const struct charlcd_ops lc758xx_charlcd_ops;

void lc758xx_lcd_connect(struct charlcd *lcd, struct lc758xx_lcd_client *client, bool unopened);
void lc758xx_lcd_disconnect(void);

/* These are for one writer at a time. */
void lc758xx_lcd_announce(u8 byte, bool muted);
bool lc758xx_lcd_in_escape(void);
void lc758xx_lcd_forget_bytes(void);

#endif /* LC758XX_COMPAT_LCD_OPS_H */
