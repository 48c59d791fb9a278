// SPDX-License-Identifier: GPL-2.0-only
/* Draws what the virtual panel shows, in block characters. */
#include <ctype.h>

#include "demo.h"

#define BACKLIT		"\033[48;5;149m"
#define BLACK		16
#define PALE		107
#define PLAIN		"\033[m"
/* Many icons beside few digits still get this many columns. */
#define ICON_COLUMNS	76
#define MANY_ICONS	8

struct pen {
	FILE *out;
	bool in_colour;
	unsigned int width, column, rows;
	enum dot ink;
};

static void print_edge(struct pen *pen, const char *left, const char *right)
{
	fputs(left, pen->out);
	for (unsigned int i = 0; i < pen->width; i++)
		fputs("─", pen->out);
	fprintf(pen->out, "%s\n", right);
	pen->rows++;
}

/* One cell. Without colour, what is unlit is left out. */
static void put(struct pen *pen, const char *cell, enum dot ink)
{
	if (pen->column == pen->width)
		return;
	if (!pen->column++) {
		fprintf(pen->out, "│%s", pen->in_colour ? BACKLIT : "");
		pen->ink = DOT_NONE;
	}
	if (pen->in_colour && ink && ink != pen->ink) {
		fprintf(pen->out, "\033[38;5;%dm", ink == DOT_LIT ? BLACK : PALE);
		pen->ink = ink;
	}
	fputs(pen->in_colour || ink == DOT_LIT ? cell : " ", pen->out);
}

static void put_text(struct pen *pen, const char *text, enum dot ink)
{
	for (; *text; text++)
		put(pen, (char[]){ isprint((unsigned char)*text) ? *text : '?', 0 }, ink);
}

static void end_row(struct pen *pen)
{
	while (pen->column < pen->width)
		put(pen, " ", DOT_NONE);
	fprintf(pen->out, "%s│\n", pen->in_colour ? PLAIN : "");
	pen->column = 0;
	pen->rows++;
}

/* A cell is two dots high and @step wide, and has one ink: lit dots hide unlit ones. */
static void print_dots(struct pen *pen, const struct picture *picture, unsigned int step)
{
	static const char *const quadrants[16] = {
		" ", "▘", "▝", "▀", "▖", "▌", "▞", "▛",
		"▗", "▚", "▐", "▜", "▄", "▙", "▟", "█",
	};

	for (unsigned int y = 0; y < picture->height; y += 2) {
		for (unsigned int x = 0; x < picture->width; x += step) {
			unsigned int masks[DOT_LIT + 1] = { };
			enum dot ink;

			for (unsigned int i = 0; i < 4; i++)
				masks[picture->dots[y + i / 2][x + i % 2 * (step - 1)]] |= 1 << i;
			ink = masks[DOT_LIT] ? DOT_LIT : DOT_UNLIT;
			put(pen, quadrants[masks[ink]], masks[ink] ? ink : DOT_NONE);
		}
		end_row(pen);
	}
}

static void print_captions(struct pen *pen, const struct picture *picture, unsigned int step)
{
	for (unsigned int x = 0; x < picture->width; x++) {
		if (!picture->captions[x] || !*picture->captions[x])
			continue;
		while (pen->column < x / step && pen->column < pen->width)
			put(pen, " ", DOT_NONE);
		put_text(pen, picture->captions[x], DOT_UNLIT);
	}
	if (pen->column)
		end_row(pen);
}

static void print_icons(struct pen *pen, const struct glass *glass)
{
	const char *lit = panel_get("lit");

	for (unsigned int i = 0; i < glass->led_count; i++) {
		const struct glass_led *led = &glass->leds[i];
		unsigned int steps = led->steps > 1 ? led->steps : 0;

		if (pen->column && pen->column + 1 + strlen(led->name) + steps >= pen->width)
			end_row(pen);
		put(pen, " ", DOT_NONE);
		put_text(pen, led->name, glass_is_lit(lit, *led->d) ? DOT_LIT : DOT_UNLIT);
		for (unsigned int n = 0; n < steps; n++)
			put(pen, "▪", glass_is_lit(lit, led->d[n]) ? DOT_LIT : DOT_UNLIT);
	}
	if (pen->column)
		end_row(pen);
}

static unsigned int draw_panel(FILE *out, const struct glass *glass, unsigned int columns,
			       bool in_colour)
{
	struct pen pen = { .out = out, .in_colour = in_colour };
	struct picture picture = { };
	unsigned int step;

	if (strstr(file_read(panel_path("state")), "\ncodes="))
		plot_characters(&picture);
	else
		plot_digits(&picture, glass);

	step = columns >= picture.width + 2 ? 1 : 2;
	pen.width = (picture.width + step - 1) / step;
	if (glass->led_count >= MANY_ICONS && pen.width < ICON_COLUMNS)
		pen.width = ICON_COLUMNS;
	if (pen.width + 2 > columns)
		pen.width = columns > 2 ? columns - 2 : 1;

	print_edge(&pen, "┌", "┐");
	print_dots(&pen, &picture, step);
	print_captions(&pen, &picture, step);
	print_icons(&pen, glass);
	print_edge(&pen, "└", "┘");
	return pen.rows;
}

unsigned int glass_draw(FILE *out, unsigned int columns, bool in_colour)
{
	static const struct glass *glasses[2];
	unsigned int rows = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(glasses); i++) {
		use_panel(i + 1);
		if (!file_exists(panel_path("state")))
			break;
		if (!glasses[i])
			glasses[i] = glass_read(attr_path("of_node"));
		rows += draw_panel(out, glasses[i], columns, in_colour);
	}
	use_panel(1);
	return rows;
}
