/* SPDX-License-Identifier: GPL-2.0-only */
/* A way to use charlcd that a driver can leave at any time */
#ifndef LC758XX_COMPAT_LCD_H
#define LC758XX_COMPAT_LCD_H

#include "charlcd.h"

/**
 * struct lc758xx_lcd_client - a display behind /dev/lcd
 * @ops: called one at a time; cursor, blink, fontsize and lines are not used
 * @first_open: called in place of the clear that charlcd does when first opened
 * @space: printed for a space that was written, to tell it from charlcd's padding
 * @width: for &struct charlcd
 * @height: the same
 * @drvdata: the same
 * @charlcd: set by lc758xx_lcd_attach()
 */
struct lc758xx_lcd_client {
	const struct charlcd_ops *ops;
	void (*first_open)(struct charlcd *lcd);
	unsigned char space;
	int width;
	int height;
	void *drvdata;
	struct charlcd *charlcd;
};

int lc758xx_lcd_attach(struct lc758xx_lcd_client *client);
void lc758xx_lcd_detach(void);

#endif /* LC758XX_COMPAT_LCD_H */
