/* SPDX-License-Identifier: GPL-2.0-only */
/* What LCDd has drawn, as characters that the kernel's font has */
#ifndef LCDPROC_SCREEN_H
#define LCDPROC_SCREEN_H

#include <stdbool.h>
#include <wchar.h>

#define SCREEN_WIDTH_MAX	64
#define SCREEN_LINES_MAX	4
/* On segment glass, a mark after each digit may take no room. */
#define SCREEN_COLUMNS		(2 * SCREEN_WIDTH_MAX)
#define SCREEN_TEXT_SIZE	(4 * SCREEN_COLUMNS + 2)

#define CELL_WIDTH		5
#define CELL_HEIGHT		7

/* There is none while @x is 0. */
struct cursor {
	int x, y;
	bool underline;
};

struct screen {
	int width, lines;
	bool segments;
	wchar_t cells[SCREEN_LINES_MAX][SCREEN_COLUMNS];
	char big[SCREEN_COLUMNS];	/* the big numeral or colon that starts in a column, or 0 */
	struct cursor cursor;
};

/* Columns and rows count from 1. What lies outside is dropped. */
void screen_clear(struct screen *screen);
void screen_put(struct screen *screen, int x, int y, wchar_t c);
void screen_string(struct screen *screen, int x, int y, const char *text);
void screen_hbar(struct screen *screen, int x, int y, int cells, int level);
void screen_vbar(struct screen *screen, int x, int y, int cells, int level);
bool screen_icon(struct screen *screen, int x, int y, int icon);
void screen_big(struct screen *screen, int x, char c);
void screen_cursor(struct screen *screen, int x, int y, bool underline);

/* Turns the big numerals into characters, once all are drawn. */
void screen_finish(struct screen *screen);
/* The line whose @turn it is, among those with something on them */
int screen_line(const struct screen *screen, unsigned int turn);
/* Puts a character that stands for the cursor in its place. */
void screen_draw_cursor(struct screen *screen);
/* Line @y in UTF-8 */
void screen_text(const struct screen *screen, int y, char text[SCREEN_TEXT_SIZE]);

#endif
