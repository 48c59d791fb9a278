/* SPDX-License-Identifier: GPL-2.0-only */
/* Where an escape of charlcd begins and ends. No I/O and no locks. */
#ifndef LC758XX_COMPAT_LCD_ESCAPE_H
#define LC758XX_COMPAT_LCD_ESCAPE_H

#include <linux/string.h>
#include <linux/types.h>

#include "charlcd.h"

#define LCD_ESC		0x1b

/**
 * struct lcd_escape - the escape that the last byte belongs to; starts as all zeros
 * @open: more bytes will belong to it
 * @len: bytes in @text; 0 if the last byte was ESC, or part of no escape
 * @text: what has followed ESC, as a string
 */
struct lcd_escape {
	bool open;
	unsigned int len;
	char text[CHARLCD_ESCAPE_MAX + 1];
};

/* The letter after "ESC[L", or 0 */
static inline char lcd_escape_command(const struct lcd_escape *escape)
{
	return escape->len > 2 && !strncmp(escape->text, "[L", 2) ? escape->text[2] : 0;
}

static inline bool lcd_escape_is_complete(const struct lcd_escape *escape)
{
	char command = lcd_escape_command(escape);

	if (!command)
		return !strcmp(escape->text, "[2J") || !strcmp(escape->text, "[H");
	if (strchr("xyG", command))
		return escape->text[escape->len - 1] == ';';

	return strchr("DdCcBb+-*FfNnlrLRkI", command);
}

/* A newline gets the writer out of any escape. */
static inline void lcd_escape_take(struct lcd_escape *escape, char byte)
{
	if (!escape->open || byte == '\n') {
		*escape = (struct lcd_escape) { .open = byte == LCD_ESC };
		return;
	}

	escape->text[escape->len++] = byte;
	escape->open = escape->len < CHARLCD_ESCAPE_MAX && !lcd_escape_is_complete(escape);
}

#endif /* LC758XX_COMPAT_LCD_ESCAPE_H */
