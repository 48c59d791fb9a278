// SPDX-License-Identifier: GPL-2.0-only
/* Turns the bytes written to /dev/lcd into the calls that the kernel's charlcd would make */

#include <linux/ctype.h>
#include <linux/string.h>
#include <linux/types.h>

#include "standin.h"

#define FAR_AWAY	1000000		/* numbers stop growing here */

static void standin_sync_cursor(struct charlcd *lcd)
{
	lcd->ops->gotoxy(lcd, lcd->addr.x, lcd->addr.y);
}

static void standin_print(struct charlcd *lcd, u8 c)
{
	if (lcd->addr.x < lcd->width && !lcd->ops->print(lcd, c))
		lcd->addr.x++;
}

static void standin_pad(struct charlcd *lcd)
{
	unsigned long x;

	for (x = lcd->addr.x; x < lcd->width; x++)
		lcd->ops->print(lcd, ' ');
}

static void standin_step(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	bool left = dir == CHARLCD_SHIFT_LEFT;
	bool at_edge = left ? lcd->addr.x == 0 : lcd->addr.x >= lcd->width;
	int refused;

	if (at_edge)
		return;

	refused = lcd->ops->shift_cursor(lcd, dir);
	if (!refused)
		lcd->addr.x += left ? -1 : 1;
}

void standin_clear(struct charlcd *lcd)
{
	lcd->ops->clear_display(lcd);
	memset(&lcd->addr, 0, sizeof(lcd->addr));
}

/* Any number of "x<n>" and "y<n>", then ";". Anything else leaves the cursor alone. */
static void standin_go_to(struct charlcd *lcd, const char *text)
{
	typeof(lcd->addr) to = lcd->addr;

	while ((*text == 'x' || *text == 'y') && isdigit((u8)text[1])) {
		unsigned long *axis = *text == 'x' ? &to.x : &to.y;

		*axis = 0;
		for (text++; isdigit((u8)*text); text++) {
			if (*axis < FAR_AWAY)
				*axis = *axis * 10 + *text - '0';
		}
	}

	if (*text == ';') {
		lcd->addr = to;
		standin_sync_cursor(lcd);
	}
}

/* What follows "ESC[L". lcd-ops.c reads the switches for itself, and ignores font and lines. */
static void standin_command(struct standin *standin, char *text)
{
	struct charlcd *lcd = &standin->lcd;

	switch (*text) {
	case '+':
	case '-':
		standin->lit = *text == '+';
		if (!standin->flashing)
			lcd->ops->backlight(lcd, standin->lit ? CHARLCD_ON : CHARLCD_OFF);
		break;
	case '*':
		standin->flash(standin);
		break;
	case 'l':
	case 'r':
		standin_step(lcd, *text == 'l' ? CHARLCD_SHIFT_LEFT : CHARLCD_SHIFT_RIGHT);
		break;
	case 'L':
	case 'R':
		lcd->ops->shift_display(lcd, *text == 'L' ? CHARLCD_SHIFT_LEFT :
							    CHARLCD_SHIFT_RIGHT);
		break;
	case 'k':
		standin_pad(lcd);
		standin_sync_cursor(lcd);
		break;
	case 'I':
		lcd->ops->init_display(lcd);
		break;
	case 'G':
		lcd->ops->redefine_char(lcd, text);
		break;
	case 'x':
	case 'y':
		standin_go_to(lcd, text);
		break;
	}
}

static void standin_escape(struct standin *standin)
{
	struct lcd_escape *escape = &standin->escape;
	struct charlcd *lcd = &standin->lcd;

	if (lcd_escape_command(escape)) {
		standin_command(standin, &escape->text[2]);
	} else if (!strcmp(escape->text, "[2J")) {
		standin_clear(lcd);
	} else if (!strcmp(escape->text, "[H")) {
		memset(&lcd->addr, 0, sizeof(lcd->addr));
		lcd->ops->home(lcd);
	}
}

void standin_take(struct standin *standin, char c)
{
	struct charlcd *lcd = &standin->lcd;

	lcd_escape_take(&standin->escape, c);
	if (standin->escape.open)
		return;
	if (standin->escape.len) {
		standin_escape(standin);
		return;
	}

	switch (c) {
	case '\f':
		standin_clear(lcd);
		break;
	case '\b':
		standin_step(lcd, CHARLCD_SHIFT_LEFT);
		standin_print(lcd, ' ');
		standin_step(lcd, CHARLCD_SHIFT_LEFT);
		break;
	case '\n':
		standin_pad(lcd);
		lcd->addr.y = (lcd->addr.y + 1) % lcd->height;
		lcd->addr.x = 0;
		standin_sync_cursor(lcd);
		break;
	case '\r':
		lcd->addr.x = 0;
		standin_sync_cursor(lcd);
		break;
	default:
		standin_print(lcd, c == '\t' ? ' ' : c);
	}
}
