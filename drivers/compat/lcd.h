/* SPDX-License-Identifier: GPL-2.0-only */
/* /dev/lcd as one row of a terminal, which a driver can leave at any time */
#ifndef LC758XX_COMPAT_LCD_H
#define LC758XX_COMPAT_LCD_H

#include <linux/compiler.h>
#include <linux/types.h>

#include "charlcd.h"

struct lc758xx_lcd_client;

/**
 * struct lc758xx_lcd_ops - called one at a time; a column is at most the width
 * @print: takes one byte with the cursor at @column, and returns where the cursor is then
 * @end_row: blanks the row from the cursor on, for a newline or otherwise; @move follows
 * @carriage_return: goes to column 0
 * @move: goes to a column
 * @select_row: goes to the one row that exists, or to one that does not
 * @clear: blanks the row, goes to its start, and undoes any shift
 * @first_open: called in place of the clear that charlcd does when first opened
 * @shift: moves the row by one column
 * @display: turns the display on or off
 * @underline: likewise the line under the cursor
 * @blink: likewise the blinking of its cell
 * @backlight: likewise
 * @define_glyph: takes what stands between "ESC[LG" and ";"
 */
struct lc758xx_lcd_ops {
	unsigned int (*print)(struct lc758xx_lcd_client *client, unsigned int column, u8 byte);
	void (*end_row)(struct lc758xx_lcd_client *client, bool newline);
	void (*carriage_return)(struct lc758xx_lcd_client *client);
	void (*move)(struct lc758xx_lcd_client *client, unsigned int column);
	void (*select_row)(struct lc758xx_lcd_client *client, bool exists);
	void (*clear)(struct lc758xx_lcd_client *client);
	void (*first_open)(struct lc758xx_lcd_client *client);
	void (*shift)(struct lc758xx_lcd_client *client, bool left);
	void (*display)(struct lc758xx_lcd_client *client, bool on);
	void (*underline)(struct lc758xx_lcd_client *client, bool on);
	void (*blink)(struct lc758xx_lcd_client *client, bool on);
	void (*backlight)(struct lc758xx_lcd_client *client, bool on);
	void (*define_glyph)(struct lc758xx_lcd_client *client, const char *text, size_t len);
};

/**
 * struct lc758xx_lcd_client - a display behind /dev/lcd
 * @ops: what it does
 * @width: its columns
 * @charlcd: set by lc758xx_lcd_attach()
 */
struct lc758xx_lcd_client {
	const struct lc758xx_lcd_ops *ops;
	unsigned int width;
	struct charlcd *charlcd;
};

int lc758xx_lcd_attach(struct lc758xx_lcd_client *client);
void lc758xx_lcd_detach(void);

/* The client has gone home by itself. charlcd has no call for that, and no lock. */
static inline void lc758xx_lcd_rewind(struct lc758xx_lcd_client *client)
{
	WRITE_ONCE(client->charlcd->addr.x, 0);
	WRITE_ONCE(client->charlcd->addr.y, 0);
}

#endif /* LC758XX_COMPAT_LCD_H */
