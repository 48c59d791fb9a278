// SPDX-License-Identifier: GPL-2.0-only
/* What LCDd has drawn, as characters that the kernel's font has */
#include <string.h>

#include "lcdd.h"
#include "screen.h"

#define BIG_NUMERAL_COLUMNS	3

void screen_clear(struct screen *screen)
{
	memset(screen->big, 0, sizeof(screen->big));
	screen->cursor = (struct cursor) { };
	for (int y = 0; y < screen->lines; y++) {
		for (int x = 0; x < SCREEN_COLUMNS; x++)
			screen->cells[y][x] = ' ';
	}
}

/* A control character would start a new line or an escape, or show a user's glyph. */
void screen_put(struct screen *screen, int x, int y, wchar_t c)
{
	if (x >= 1 && x <= SCREEN_COLUMNS && y >= 1 && y <= screen->lines)
		screen->cells[y - 1][x - 1] = c < ' ' || c == 0x2028 || c == 0x2029 ? ' ' : c;
}

/* The length of the character of UTF-8 beyond ASCII at @text, which goes to @c, or 0 */
static int utf8_at(const unsigned char *text, wchar_t *c)
{
	int length = *text >= 0xf0 ? 4 : *text >= 0xe0 ? 3 : 2;

	if (*text < 0xc2 || *text > 0xf4)
		return 0;
	*c = *text & 0x7f >> length;
	for (int i = 1; i < length; i++) {
		if ((text[i] & 0xc0) != 0x80)
			return 0;
		*c = *c << 6 | (text[i] & 0x3f);
	}
	return length;
}

static bool has_utf8(const unsigned char *text)
{
	wchar_t c;

	while (*text && !utf8_at(text, &c))
		text++;
	return *text;
}

/*
 * The protocol says Latin-1, but many clients send UTF-8. LCDd scrolls that by
 * bytes, which leaves parts of characters at the ends.
 */
void screen_string(struct screen *screen, int x, int y, const char *text)
{
	const unsigned char *at = (const unsigned char *)text;
	bool utf8 = has_utf8(at);

	while (*at && x <= SCREEN_COLUMNS) {
		wchar_t c;
		int length = utf8_at(at, &c);

		if (length || *at < 0x80 || !utf8)
			screen_put(screen, x++, y, length ? c : *at);
		at += length ?: 1;
	}
}

/* Draws @level thousandths of @cells cells from (@x, @y) on. Each dot of a cell has a shape. */
static void bar(struct screen *screen, int x, int y, int dx, int dy, int cells, int level,
		const wchar_t *shapes)
{
	int steps = wcslen(shapes);
	long long dots = ((long long)level * cells * steps + LCDD_FULL / 2) / LCDD_FULL;

	if (x > SCREEN_COLUMNS || y < 1)
		return;
	for (int i = 0; i < cells && i < SCREEN_COLUMNS && dots > 0; i++, dots -= steps)
		screen_put(screen, x + i * dx, y + i * dy,
			   shapes[(dots < steps ? dots : steps) - 1]);
}

void screen_hbar(struct screen *screen, int x, int y, int cells, int level)
{
	const wchar_t *shapes = screen->segments ? L" --==" : L"▏▍▋▊█";

	bar(screen, x, y, 1, 0, cells, level, shapes);
}

void screen_vbar(struct screen *screen, int x, int y, int cells, int level)
{
	const wchar_t *shapes = screen->segments ? L"___====" : L"▁▂▃▄▆▇█";

	bar(screen, x, y, 0, -1, cells, level, shapes);
}

bool screen_icon(struct screen *screen, int x, int y, int icon)
{
	static const struct {
		int first;
		const wchar_t *shapes;
	} groups[] = {
		{ ICON_BLOCK, L"█" }, { ICON_HEART_OPEN, L"♡♥" },
		{ ICON_UP, L"↑↓←→" }, { ICON_BOX_OFF, L"☐☑☒" },
		{ ICON_SELECTOR_LEFT, L"▶◀" }, { ICON_ELLIPSIS, L"⋯" },
		{ ICON_STOP, L"■⏸▶◀⏩⏪⏭⏮●" }, { }
	};

	/* LCDd's '#' is no block on digits. */
	if (screen->segments) {
		if (icon == ICON_BLOCK)
			screen_put(screen, x, y, '=');
		return icon == ICON_BLOCK;
	}

	for (int i = 0; groups[i].shapes; i++) {
		if ((size_t)icon - groups[i].first < wcslen(groups[i].shapes)) {
			screen_put(screen, x, y, groups[i].shapes[icon - groups[i].first]);
			return true;
		}
	}
	return false;
}

void screen_big(struct screen *screen, int x, char c)
{
	if (x >= 1 && x <= SCREEN_COLUMNS)
		screen->big[x - 1] = c;
}

/* Clients leave three columns for a numeral. It needs one here, so those after it close up. */
void screen_finish(struct screen *screen)
{
	int saved = 0, spare = 0;

	for (int x = 0; x < SCREEN_COLUMNS; x++) {
		if (screen->big[x]) {
			screen_put(screen, x + 1 - saved, 1, screen->big[x]);
			spare = screen->big[x] == ':' ? 0 : BIG_NUMERAL_COLUMNS - 1;
		} else if (spare) {
			spare--;
			saved++;
		}
	}
}

void screen_cursor(struct screen *screen, int x, int y, bool underline)
{
	if (x >= 1 && x <= SCREEN_COLUMNS && y >= 1 && y <= screen->lines)
		screen->cursor = (struct cursor) { x, y, underline };
}

void screen_draw_cursor(struct screen *screen)
{
	const struct cursor *cursor = &screen->cursor;

	if (cursor->underline)
		screen_put(screen, cursor->x, cursor->y, '_');
	else
		screen_icon(screen, cursor->x, cursor->y, ICON_BLOCK);
}

/* The columns of a line that reach the glass, less trailing spaces */
static int visible(const struct screen *screen, const wchar_t *line)
{
	int used = 0, end = 0;

	for (int x = 0; x < SCREEN_COLUMNS; x++) {
		used += !screen->segments || (line[x] != '.' && line[x] != ':');
		if (used > screen->width)
			break;
		if (line[x] != ' ')
			end = x + 1;
	}
	return end;
}

static char *put_utf8(char *out, wchar_t c)
{
	int length = c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;

	for (int i = length - 1; i; i--, c >>= 6)
		out[i] = 0x80 | (c & 0x3f);
	out[0] = length == 1 ? c : 0xff00 >> length | c;
	return out + length;
}

int screen_line(const struct screen *screen, unsigned int turn)
{
	int used[SCREEN_LINES_MAX] = { 1 }, count = 0;

	for (int y = 1; y <= screen->lines; y++) {
		if (y == screen->cursor.y || visible(screen, screen->cells[y - 1]))
			used[count++] = y;
	}
	return used[turn % (count ?: 1)];
}

void screen_text(const struct screen *screen, int y, char text[SCREEN_TEXT_SIZE])
{
	const wchar_t *line = screen->cells[y - 1];

	for (int x = 0, end = visible(screen, line); x < end; x++)
		text = put_utf8(text, line[x]);
	*text = '\0';
}
