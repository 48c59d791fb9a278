// SPDX-License-Identifier: GPL-2.0-only
/* The digits and dots of segment glass, side by side */
#include "demo.h"

#define FIELD_GAP 2

/* A letter is a part of struct glass_digit, from 'a'. A capital is where two halves meet. */
static const char large[PICTURE_HEIGHT][13] = {
	"            ",
	" aaaAbbb    ",
	"hk  l  mc   ",
	"h k l m c   ",
	"h k l m c r ",
	"h  klm  c   ",
	" iiiIjjj    ",
	"g  nop  d   ",
	"g n o p d r ",
	"g n o p d   ",
	"gn  o  pd   ",
	" eeeEfff  q ",
};

static const char small[PICTURE_HEIGHT][13] = {
	"          ",
	"          ",
	"          ",
	" aaAbb    ",
	"h     c   ",
	"h     c r ",
	"h     c   ",
	" iiIjj    ",
	"g     d   ",
	"g     d r ",
	"g     d   ",
	" eeEff  q ",
};

static enum dot dot_of(const struct glass_digit *digit, char letter, const char *lit)
{
	bool joint = letter < 'a';
	const unsigned int *d = &digit->d[letter - (joint ? 'A' : 'a')];

	if (!d[0] || !d[joint])
		return DOT_NONE;
	return glass_is_lit(lit, d[0]) && glass_is_lit(lit, d[joint]) ? DOT_LIT : DOT_UNLIT;
}

static bool is_small(const struct glass_field *field)
{
	for (unsigned int i = 0; i < field->count; i++)
		if (field->digits[i].size > 7)
			return false;
	return *field->name;
}

/* With a gap after each character, unless the glass has a dark column for that */
static void plot_dots(struct picture *picture, const struct glass_field *field, const char *lit)
{
	for (unsigned int x = 0; x < field->columns && picture->width + 2 < PICTURE_WIDTH; x++) {
		for (unsigned int y = 0; y < 7; y++) {
			unsigned int d = field->dots[x][y];

			if (d)
				picture->dots[y + 2][picture->width] =
					glass_is_lit(lit, d) ? DOT_LIT : DOT_UNLIT;
		}
		picture->width += field->pitch == 5 && x % 5 == 4 ? 2 : 1;
	}
}

static void plot_field(struct picture *picture, const struct glass_field *field, const char *lit)
{
	const char (*shape)[13] = is_small(field) ? small : large;
	unsigned int pitch = strlen(*shape), caption_end = picture->width + 2 * strlen(field->name);

	picture->captions[picture->width] = field->name;
	plot_dots(picture, field, lit);
	for (unsigned int i = 0; i < field->count && picture->width + pitch < PICTURE_WIDTH; i++) {
		for (unsigned int y = 0; y < PICTURE_HEIGHT; y++)
			for (unsigned int x = 0; x < pitch; x++)
				if (shape[y][x] != ' ')
					picture->dots[y][picture->width + x] =
						dot_of(&field->digits[i], shape[y][x], lit);
		picture->width += pitch;
	}
	if (picture->width < caption_end && caption_end < PICTURE_WIDTH)
		picture->width = caption_end;
}

void plot_digits(struct picture *picture, const struct glass *glass)
{
	const char *lit = panel_get("lit");

	picture->height = PICTURE_HEIGHT;
	picture->width = 2;
	for (unsigned int i = 0; i < glass->field_count; i++) {
		if (picture->width + FIELD_GAP >= PICTURE_WIDTH)
			break;
		picture->width += i ? FIELD_GAP : 0;
		plot_field(picture, &glass->fields[i], lit);
	}
}
