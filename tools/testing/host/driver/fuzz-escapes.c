// SPDX-License-Identifier: GPL-2.0-only
/* No bytes written to the stand-in /dev/lcd may print off the row or define a font slot. */
#include "chip/state.h"
#include "font/cells.h"
#include "fuzz.h"
#include "text/parse.h"
#include "standin.h"

static int print(struct charlcd *lcd, int c)
{
	assert(lcd->addr.x < (unsigned long)lcd->width && c >= 0 && c <= 0xff);
	return c >= 0xc0;
}

static int redefine_char(struct charlcd *lcd, char *esc)
{
	const char *end = strchr(esc, ';');
	unsigned int code;
	u64 dots;

	assert(*esc == 'G' && strlen(esc) <= CHARLCD_ESCAPE_MAX - 2);
	if (end && !lc758xx_parse_glyph(esc + 1, end - esc - 1, &code, &dots))
		assert(code < LC758XX_USER_GLYPHS &&
		       !(dots >> LC758XX_GLYPH_ROWS * LC758XX_GLYPH_COLUMNS));
	return !!end;
}

static int go(struct charlcd *lcd, unsigned int x, unsigned int y) { return 0; }
static int act(struct charlcd *lcd) { return 0; }
static int shift(struct charlcd *lcd, enum charlcd_shift_dir dir) { return 0; }
static void light(struct charlcd *lcd, enum charlcd_onoff on) { }
static void flash(struct standin *standin) { }

int fuzz_one(const u8 *data, size_t size)
{
	static const struct charlcd_ops ops = {
		.backlight = light, .print = print, .gotoxy = go, .home = act, .clear_display = act,
		.init_display = act, .shift_cursor = shift, .shift_display = shift,
		.redefine_char = redefine_char,
	};
	struct standin standin = {
		.lcd = { .ops = &ops, .width = 13, .height = 1 },
		.flash = flash,
	};

	while (size--)
		standin_take(&standin, *data++);

	standin_take(&standin, '\n');
	assert(!standin.escape.open && !standin.lcd.addr.x && !standin.lcd.addr.y);
	return 0;
}
