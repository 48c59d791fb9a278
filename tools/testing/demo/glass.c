// SPDX-License-Identifier: GPL-2.0-only
/* Draws what the virtual panel shows, in block characters. */
#include "demo.h"

#define WIDTH		98
#define HEIGHT		14
#define DOT_PITCH	6

/* The faceplate of glass.dtsi */
#define DIGITS		7
#define DIGIT_PITCH	14
#define FIRST_ICON	113

#define BACKLIT		"\033[38;5;16;48;5;149m"
#define PLAIN		"\033[m"

static bool canvas[HEIGHT][WIDTH];

static bool has_characters(void)
{
	return !strncmp(panel_get("chip"), "lc7581", 6);
}

static unsigned int hex_byte(const char *hex, unsigned int index)
{
	char digits[3] = "";

	if (strlen(hex) >= 2 * index + 2)
		memcpy(digits, hex + 2 * index, 2);
	return strtoul(digits, NULL, 16);
}

static bool is_lit(const char *lit, unsigned int d)
{
	return hex_byte(lit, (d - 1) / 8) >> (d - 1) % 8 & 1;
}

/* One line of the state's text. Cells slide under the glass, whose gaps have no dots. */
static void plot_line(const char *text, int left, int top, int digits, int rows)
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
			int dots = row < 7 ? rom_glyph(code)[row] : 0;

			if (cgram)
				dots = hex_byte(cgram, row);
			for (int x = left, y = top + row; x < left + 5; x++, dots <<= 1)
				if (dots & 0x10 && x >= 0 && x < digits * DOT_PITCH && y >= 0 &&
				    y < rows && x % DOT_PITCH < 5)
					canvas[y + 2][x + 1] = true;
		}
	}
}

static void plot_characters(void)
{
	int x = -panel_int("scroll_x"), y = -panel_int("scroll_y"), duty = panel_int("duty");
	int digits = panel_int("digits");
	const char *lit = panel_get("lit");
	char text[2][80];

	for (int n = 0; n < digits * 5; n++)
		canvas[0][n / 5 * DOT_PITCH + n % 5 + 1] = is_lit(lit, n + 1);
	snprintf(text[0], sizeof(*text), "%s", panel_get("text"));
	snprintf(text[1], sizeof(*text), "%s", panel_get("text_below"));
	plot_line(text[0], x, y, digits, duty - 1);
	plot_line(text[1], x, y + duty, digits, duty - 1);
}

static void plot_digits(void)
{
	/* Strokes a to n in the order of map_to_14segment.h, the dot and the colon */
	static const char shape[HEIGHT - 1][12] = {
		" aaaaaaa   ",
		"fi  j  kb  ",
		"fi  j  kb  ",
		"f i j k b  ",
		"f i j k b p",
		"f  ijk  b  ",
		" gggg hhh  ",
		"e  lmn  c  ",
		"e l m n c p",
		"e l m n c  ",
		"el  m  nc  ",
		"el  m  nc  ",
		" ddddddd  o",
	};
	const char *lit = panel_get("lit");

	for (int digit = 0; digit < DIGITS; digit++)
		for (int y = 0; y < HEIGHT - 1; y++)
			for (int x = 0; shape[y][x]; x++)
				canvas[y + 1][digit * DIGIT_PITCH + x + 2] = shape[y][x] != ' ' &&
					is_lit(lit, digit * 16 + shape[y][x] - 'a' + 1);
}

static void print_icons(FILE *out, unsigned int width)
{
	static const char *const icons[] = { "FM", "AM", "STEREO", "LOUD", "MUTE" };
	const char *lit = panel_get("lit");

	for (unsigned int i = 0; i < ARRAY_SIZE(icons); i++)
		width -= fprintf(out, "  %*s", (int)strlen(icons[i]),
				 is_lit(lit, FIRST_ICON + i) ? icons[i] : "");
	fprintf(out, "%*s", width, "");
}

/* A character cell is two dots high, and one or two wide. */
static void print_dots(FILE *out, unsigned int y, unsigned int width, unsigned int step)
{
	static const char *const quadrants[16] = {
		" ", "▘", "▝", "▀", "▖", "▌", "▞", "▛",
		"▗", "▚", "▐", "▜", "▄", "▙", "▟", "█",
	};

	for (unsigned int x = 0; x < width * step; x += step)
		fputs(quadrants[canvas[y][x] | canvas[y][x + step - 1] << 1 |
				canvas[y + 1][x] << 2 | canvas[y + 1][x + step - 1] << 3], out);
}

static void print_edge(FILE *out, const char *left, unsigned int width, const char *right)
{
	fputs(left, out);
	while (width--)
		fputs("─", out);
	fprintf(out, "%s\n", right);
}

static unsigned int dot_rows(void)
{
	return has_characters() ? 5 : HEIGHT / 2;
}

unsigned int glass_rows(void)
{
	return dot_rows() + !has_characters() + 2;
}

void glass_draw(FILE *out, unsigned int columns, bool in_colour)
{
	unsigned int step = columns >= WIDTH + 2 ? 1 : 2, width = WIDTH / step;
	unsigned int rows = glass_rows() - 2, dotted = dot_rows();

	memset(canvas, 0, sizeof(canvas));
	if (has_characters()) {
		width = (panel_int("digits") * DOT_PITCH + 2) / step;
		plot_characters();
	} else {
		plot_digits();
	}

	print_edge(out, "┌", width, "┐");
	for (unsigned int row = 0; row < rows; row++) {
		fprintf(out, "│%s", in_colour ? BACKLIT : "");
		if (row < dotted)
			print_dots(out, 2 * row, width, step);
		else
			print_icons(out, width);
		fprintf(out, "%s│\n", in_colour ? PLAIN : "");
	}
	print_edge(out, "└", width, "┘");
}
