// SPDX-License-Identifier: GPL-2.0-only
/*
 * From charlcd's operations to those of the attached client
 *
 * charlcd does not say why it calls. A newline arrives as spaces and a move, so
 * CR LF would erase the line that it ends. And it drops a switch that it thinks
 * is set already, although "mode" or ESC[LI may have changed that. So each byte
 * is announced here before charlcd gets it, and the switches are read from there.
 *
 * Nor does it pass on what comes after the last column, where a dot or an accent
 * still belongs to the last character. So it is told of one column more.
 */

#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/string.h>

#include "compat.h"
#include "lcd-escape.h"
#include "lcd-ops.h"

/* Protects the two below, and is held over each call to the client. */
static DEFINE_MUTEX(lcd_client_lock);
static struct lc758xx_lcd_client *lcd_client;
static bool lcd_unopened;

/* The byte that charlcd is working on, and what it is part of. They are the writer's alone. */
static u8 lcd_byte;
static struct lcd_escape lcd_escape;
static bool lcd_muted;

#define LCD_CALL(...)	(lcd_client && !lcd_muted ? lcd_client->ops->__VA_ARGS__ : (void)0)

/* charlcd does not check what the user sets its cursor to. */
static unsigned int lcd_column(unsigned long x)
{
	return lcd_client ? min_t(unsigned long, x, lcd_client->width) : 0;
}

/* charlcd's timer calls this too, so it is never muted. */
static void lcd_backlight(struct charlcd *lcd, enum charlcd_onoff on)
{
	guard(mutex)(&lcd_client_lock);

	if (lcd_client)
		lcd_client->ops->backlight(lcd_client, on == CHARLCD_ON);
}

static int lcd_print(struct charlcd *lcd, int c)
{
	bool padding = lcd_byte == '\n' || lcd_escape_command(&lcd_escape) == 'k';
	unsigned long column;

	guard(mutex)(&lcd_client_lock);

	if (padding || !lcd_client)
		return 0;

	/* A byte can move the cursor any way, and charlcd is about to add one. */
	column = lcd_client->ops->print(lcd_client, lcd_column(lcd->addr.x), c);
	lcd->addr.x = column - 1;

	return 0;
}

/* The arguments are truncated, so charlcd's own cursor is used. */
static int lcd_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	bool newline = lcd_byte == '\n';

	guard(mutex)(&lcd_client_lock);

	/* charlcd erases from the cursor on with an int, in which this could be far below 0. */
	lcd->addr.x = min_t(unsigned long, lcd->addr.x, INT_MAX);

	if (lcd_byte == '\r') {
		LCD_CALL(carriage_return(lcd_client));
		return 0;
	}

	if (newline || lcd_escape_command(&lcd_escape) == 'k')
		LCD_CALL(end_row(lcd_client, newline));
	LCD_CALL(select_row(lcd_client, lcd->addr.y == 0));
	LCD_CALL(move(lcd_client, lcd_column(lcd->addr.x)));

	return 0;
}

static int lcd_home(struct charlcd *lcd)
{
	guard(mutex)(&lcd_client_lock);

	LCD_CALL(select_row(lcd_client, true));
	LCD_CALL(move(lcd_client, 0));

	return 0;
}

static int lcd_clear_display(struct charlcd *lcd)
{
	guard(mutex)(&lcd_client_lock);

	if (lcd_unopened)
		LCD_CALL(first_open(lcd_client));
	else
		LCD_CALL(clear(lcd_client));
	lcd_unopened = false;

	return 0;
}

static int lcd_init_display(struct charlcd *lcd)
{
	guard(mutex)(&lcd_client_lock);

	LCD_CALL(clear(lcd_client));
	LCD_CALL(display(lcd_client, true));
	LCD_CALL(underline(lcd_client, false));
	LCD_CALL(blink(lcd_client, false));

	return 0;
}

static int lcd_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	unsigned long x = lcd->addr.x;

	/* On success charlcd moves its own cursor, after a backspace even from column 0. */
	if (dir == CHARLCD_SHIFT_LEFT && x > 0)
		x--;
	else if (dir == CHARLCD_SHIFT_RIGHT && x + 1 < lcd->width)
		x++;
	else
		return -ERANGE;

	guard(mutex)(&lcd_client_lock);
	LCD_CALL(move(lcd_client, lcd_column(x)));

	return 0;
}

static int lcd_shift_display(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	guard(mutex)(&lcd_client_lock);
	LCD_CALL(shift(lcd_client, dir == CHARLCD_SHIFT_LEFT));

	return 0;
}

/* Gets the escape from its "G" on, after each byte. Returns whether it has ended. */
static int lcd_redefine_char(struct charlcd *lcd, char *esc)
{
	const char *rows = esc + 1;

	if (lcd_escape.open)
		return 0;

	guard(mutex)(&lcd_client_lock);
	LCD_CALL(define_glyph(lcd_client, rows, strchrnul(rows, ';') - rows));

	return 1;
}

static int lcd_ignore_switch(struct charlcd *lcd, enum charlcd_onoff on)
{
	return 0;
}

static int lcd_ignore_fontsize(struct charlcd *lcd, enum charlcd_fontsize size)
{
	return 0;
}

static int lcd_ignore_lines(struct charlcd *lcd, enum charlcd_lines lines)
{
	return 0;
}

/* lc758xx_lcd_announce() works the switches. The glass fixes the font and the number of lines. */
const struct charlcd_ops lc758xx_charlcd_ops = {
	.backlight = lcd_backlight,
	.print = lcd_print,
	.gotoxy = lcd_gotoxy,
	.home = lcd_home,
	.clear_display = lcd_clear_display,
	.init_display = lcd_init_display,
	.shift_cursor = lcd_shift_cursor,
	.shift_display = lcd_shift_display,
	.display = lcd_ignore_switch,
	.cursor = lcd_ignore_switch,
	.blink = lcd_ignore_switch,
	.fontsize = lcd_ignore_fontsize,
	.lines = lcd_ignore_lines,
	.redefine_char = lcd_redefine_char,
};

/* charlcd is about to get @byte. If @muted, the client is not to hear what comes of it. */
void lc758xx_lcd_announce(u8 byte, bool muted)
{
	char command;

	lcd_byte = byte;
	lcd_muted = muted;
	lcd_escape_take(&lcd_escape, byte);

	command = lcd_escape_command(&lcd_escape);
	if (!command)
		return;

	guard(mutex)(&lcd_client_lock);

	if (command == 'D' || command == 'd')
		LCD_CALL(display(lcd_client, command == 'D'));
	else if (command == 'C' || command == 'c')
		LCD_CALL(underline(lcd_client, command == 'C'));
	else if (command == 'B' || command == 'b')
		LCD_CALL(blink(lcd_client, command == 'B'));
}

/* Whether charlcd waits for the rest of an escape */
bool lc758xx_lcd_in_escape(void)
{
	return lcd_escape.open;
}

/* A new charlcd has had no bytes. */
void lc758xx_lcd_forget_bytes(void)
{
	lc758xx_lcd_announce('\n', false);
}

/* @unopened: nobody has opened /dev/lcd since it was registered. */
void lc758xx_lcd_connect(struct charlcd *lcd, struct lc758xx_lcd_client *client, bool unopened)
{
	guard(mutex)(&lcd_client_lock);

	lcd->width = client->width + 1;
	client->charlcd = lcd;
	lc758xx_lcd_rewind(client);

	lcd_client = client;
	lcd_unopened = unopened;
}

void lc758xx_lcd_disconnect(void)
{
	guard(mutex)(&lcd_client_lock);

	lcd_client = NULL;
}
