// SPDX-License-Identifier: GPL-2.0-only
/* The dots of a character chip's glass */
#include "demo.h"
#include "rom.h"

#define DOT_PITCH 6

static unsigned int hex_byte(const char *hex, unsigned int index)
{
	char digits[3] = "";

	if (strlen(hex) >= 2 * index + 2)
		memcpy(digits, hex + 2 * index, 2);
	return strtoul(digits, NULL, 16);
}

/* One line of the state's text. Cells slide under the glass, whose gaps have no dots. */
static void plot_line(struct picture *picture, const char *text, int left, int top, int digits,
		      int rows)
{
	for (; *text; left += DOT_PITCH) {
		unsigned int code = *text;
		const char *cgram = NULL;

		if (code == '{' && strlen(text) >= 4 && text[3] == '}') {
			code = hex_byte(text + 1, 0);
			text += 3;
		}
		text++;
		if (code < 16)
			cgram = panel_get(format("cgram%u", code));
		for (int row = 0; row < rows; row++) {
			int dots = rom_row(code, row);

			if (cgram)
				dots = hex_byte(cgram, row);
			for (int x = left, y = top + row; x < left + 5; x++, dots <<= 1)
				if (dots & 0x10 && x >= 0 && x < digits * DOT_PITCH && y >= 0 &&
				    y < rows && x % DOT_PITCH < 5)
					picture->dots[y + 2][x + 1] = DOT_LIT;
		}
	}
}

void plot_characters(struct picture *picture)
{
	int x = -panel_int("scroll_x"), y = -panel_int("scroll_y"), duty = panel_int("duty");
	int digits = panel_int("digits");
	const char *lit = panel_get("lit");
	char text[2][80];

	picture->width = digits * DOT_PITCH + 2;
	picture->height = 10;
	for (int n = 0; n < digits * 5; n++)
		if (glass_is_lit(lit, n + 1))
			picture->dots[0][n / 5 * DOT_PITCH + n % 5 + 1] = DOT_LIT;
	snprintf(text[0], sizeof(*text), "%s", panel_get("text"));
	snprintf(text[1], sizeof(*text), "%s", panel_get("text_below"));
	plot_line(picture, text[0], x, y, digits, duty - 1);
	plot_line(picture, text[1], x, y + duty, digits, duty - 1);
}
