// SPDX-License-Identifier: GPL-2.0-only
/* Pictures of a glass in a terminal. */
#include <ctype.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "lib/str.h"
#include "draw.h"

#define DIGIT_ROWS	5
#define DIGIT_COLUMNS	7
#define DIGITS_ACROSS	11
#define DOTS_ACROSS	60

/*
 * For each character cell of a digit, which stroke it shows and as what. 'a' is
 * STROKE_A1; a capital is where that stroke meets its other half.
 */
static const char cell_strokes[DIGIT_ROWS][DIGIT_COLUMNS + 1] = {
	" aAb   ", "hklmcr ", " iIj   ", "gnopdr ", " eEf q ",
};

static const char cell_marks[DIGIT_ROWS][DIGIT_COLUMNS + 1] = {
	" ---   ", "|\\|/|. ", " ---   ", "|/|\\|' ", " --- . ",
};

static bool is_lit(const uint8_t *lit, unsigned int d)
{
	return d && lc758xx_test_segment(lit, d);
}

static bool cell_is_lit(const uint16_t strokes[STROKES], const uint8_t *lit, char cell)
{
	if (isupper(cell))
		return is_lit(lit, strokes[cell - 'A']) && is_lit(lit, strokes[cell - 'A' + 1]);
	return cell != ' ' && is_lit(lit, strokes[cell - 'a']);
}

static void draw_row(FILE *out, const struct field *field, const uint8_t *lit, unsigned int first,
		     unsigned int count, int row)
{
	fputs("| ", out);
	for (unsigned int digit = first; digit < first + count; digit++)
		for (int i = 0; i < DIGIT_COLUMNS; i++)
			fputc(cell_is_lit(field->strokes[digit], lit, cell_strokes[row][i]) ?
			      cell_marks[row][i] : ' ', out);
	fputs("|\n", out);
}

static void draw_rule(FILE *out, unsigned int width)
{
	fputc('+', out);
	while (width--)
		fputc('-', out);
	fputs("+\n", out);
}

void draw_characters(FILE *out, const char *text, unsigned int width)
{
	draw_rule(out, width);
	fputc('|', out);
	for (unsigned int cell = 0; cell < width; cell++) {
		int length = printable_length(text);

		fprintf(out, "%.*s", length ?: 1, length ? text : *text ? "?" : " ");
		text += length ?: !!*text;
	}
	fputs("|\n", out);
	draw_rule(out, width);
}

static void draw_caption(FILE *out, const struct field *field, bool charlcd)
{
	char notes[64] = "";

	if (field->align)
		APPEND(notes, ", align %s", align_names[field->align]);
	APPEND(notes, "%s%s", field->capitals ? ", capitals" : "", charlcd ? ", /dev/lcd" : "");
	if (*field->name)
		fprintf(out, "Field %s%s:\n", SHOWN(field->name), notes);
	else if (*notes)
		fprintf(out, "Digits%s:\n", notes);
}

static void draw_field(FILE *out, const struct field *field, const uint8_t *lit)
{
	for (unsigned int first = 0; first < field->digits; first += DIGITS_ACROSS) {
		unsigned int count = field->digits - first;

		if (count > DIGITS_ACROSS)
			count = DIGITS_ACROSS;
		draw_rule(out, count * DIGIT_COLUMNS + 1);
		for (int row = 0; row < DIGIT_ROWS; row++)
			draw_row(out, field, lit, first, count, row);
		draw_rule(out, count * DIGIT_COLUMNS + 1);
	}
}

static void draw_dots(FILE *out, const struct field *field, const uint8_t *lit, unsigned int first)
{
	for (unsigned int y = 0; y < DOT_ROWS; y++) {
		for (unsigned int x = first; x < first + DOTS_ACROSS && x < field->columns; x++) {
			unsigned int d = field->dots[x][y];

			if (x == first || (!field->gapless && x % dot_width(field) == 0))
				fputc(' ', out);
			fputc(is_lit(lit, d) ? '#' : d ? '.' : ' ', out);
		}
		fputc('\n', out);
	}
	fputc('\n', out);
}

void draw_digits(FILE *out, const struct glass *glass, const uint8_t *lit)
{
	for (unsigned int i = 0; i <= glass->named; i++) {
		const struct field *field = &glass->fields[i];

		if (!field_width(field))
			continue;
		draw_caption(out, field, !i && glass->charlcd);
		draw_field(out, field, lit);
		for (unsigned int first = 0; first < field->columns; first += DOTS_ACROSS)
			draw_dots(out, field, lit, first);
	}
}

static void draw_bars(FILE *out, const struct glass *glass, const uint8_t *lit)
{
	for (unsigned int d = 1; d <= SEGMENTS_MAX; d++) {
		uint16_t numbers[BAR_STEPS_MAX];
		unsigned int count = glass->steps[d] ? glass_led(glass, d, numbers) : 0;

		if (!count)
			continue;
		fprintf(out, "Bar %s: ", SHOWN(glass->icons[d]));
		for (unsigned int i = 0; i < count; i++)
			fputc(is_lit(lit, numbers[i]) ? '#' : '.', out);
		fputc('\n', out);
	}
}

void draw_icons(FILE *out, const struct glass *glass, const uint8_t *lit)
{
	bool named = false, any = false;

	for (unsigned int d = 1; d <= SEGMENTS_MAX; d++) {
		if (!*glass->icons[d] || glass->steps[d])
			continue;
		if (!named)
			fputs("Icons:", out);
		named = true;
		if (is_lit(lit, d))
			fprintf(out, " [%s]", SHOWN(glass->icons[d]));
		any |= is_lit(lit, d);
	}
	if (named)
		fputs(any ? "\n" : " none\n", out);
	draw_bars(out, glass, lit);
}

void draw_matrix(FILE *out, const struct lc758xx_config *config, const uint8_t *lit)
{
	unsigned int commons = config->duty.commons;
	unsigned int pins = (config->duty.segments + commons - 1) / commons;
	bool reversed = config->chip->flags & LC758XX_COM1_LAST;
	uint8_t usable[LC758XX_SEGMENT_BYTES];
	char heading[SEGMENTS_MAX + 10] = "";

	usable_segments(config, usable);
	for (unsigned int pin = 0; pin < pins; pin += 10)
		APPEND(heading, "S%-9u", pin + 1);
	fprintf(out, "      %s\n", trim(heading));
	for (unsigned int common = 1; common <= commons; common++) {
		fprintf(out, "COM%-3u", common);
		for (unsigned int d = reversed ? commons + 1 - common : common;
		     d <= config->duty.segments; d += commons)
			fputc(is_lit(lit, d) ? '#' : is_lit(usable, d) ? '.' : 'x', out);
		fputc('\n', out);
	}
}
