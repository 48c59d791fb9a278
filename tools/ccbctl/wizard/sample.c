// SPDX-License-Identifier: GPL-2.0-only
/* Text on the real glass from the map so far, as the driver would draw it. */
#include <stdio.h>
#include <string.h>

#include "driver/driver.h"
#include "glass/draw.h"
#include "lib/error.h"
#include "lib/str.h"
#include "pattern.h"
#include "sample.h"

/* The first few serve whole digits of 7, 14 and 16 strokes. The rest are for odd ones. */
#define CANDIDATES "PLHJKNZTY[]ABCDEFGIMQRSVWX0123456789-_/\\'|abcdefgpqstuz"

static void add_cell(struct dt_node *node, const char *name, uint32_t cell)
{
	dt_patch(node, name, 4 * dt_cell_count(dt_prop(node, name)), cell, 4);
}

static void describe_digit(struct dt_node *node, const struct glass *glass, const uint16_t *strokes)
{
	unsigned int size = digit_size(strokes);

	for (unsigned int i = 0; i < size; i++)
		add_cell(node, "segments", strokes[ffs(strokes_at(size, i)) - 1]);
	add_cell(node, "onnn,dot", strokes[STROKE_DOT]);
	add_cell(node, "onnn,colon", strokes[STROKE_COLON]);
	for (unsigned int d = 1; d <= SEGMENTS_MAX; d++) {
		if (glass->joins[d] && strokes_of(strokes, glass->joins[d])) {
			add_cell(node, "onnn,joined", glass->joins[d]);
			add_cell(node, "onnn,joined", d);
		}
	}
}

/* A panel for driver_draw() that has only @field, or NULL */
static struct dt_node *panel_of(const struct dialogue *dialogue, const struct field *field)
{
	struct dt_node *panel = dt_add(NULL, ""), *group = dt_add(panel, "digits");
	unsigned int columns = field->columns ? field_width(field) * dot_width(field) : 0;

	dt_set_string(group, "onnn,align", align_names[field->align]);
	if (field->capitals)
		dt_set(group, "onnn,capitals", "", 0);
	if (columns)
		add_cell(group, "onnn,dot-width", dot_width(field));
	/* From the end, so that the property grows only once */
	for (unsigned int i = columns * DOT_ROWS; i--;)
		dt_patch(group, "onnn,dots", 4 * i, field->dots[i / DOT_ROWS][i % DOT_ROWS], 4);
	for (unsigned int i = 0; i < field->digits; i++) {
		struct dt_node *digit = dt_add(group, "digit");

		add_cell(digit, "reg", i);
		describe_digit(digit, &dialogue->map->glass, field->strokes[i]);
	}
	return driver_take_glass(panel, &dialogue->panel->config) ? panel : NULL;
}

/* A text that is too long moves on by one character with each picture. */
static int play(struct dialogue *dialogue, struct dt_node *panel, const char *text)
{
	const char *rest = text;
	int ret = INPUT_NOT_YET;

	while (ret == INPUT_NOT_YET) {
		struct picture picture;

		driver_draw(panel, NULL, rest, &picture);
		rest = picture.moves && *rest ? rest + (printable_length(rest) ?: 1) : text;
		ret = panel_set_segments(dialogue->panel, picture.lit) ?:
		      await_input(dialogue, NULL, PICTURE_MS);
	}
	return ret;
}

/* Without a name, the main field or else the first that has anything */
static const struct field *field_for_text(const struct glass *glass, const char *name)
{
	for (unsigned int i = 0; i <= glass->named; i++)
		if (field_width(&glass->fields[i]) &&
		    (!*name || !strcmp(name, glass->fields[i].name)))
			return &glass->fields[i];
	return NULL;
}

static struct dt_node *prepare_text(const struct dialogue *dialogue, const char **text)
{
	char name[FIELD_NAME_MAX_BYTES + 1] = "";
	const struct field *field;

	if (after(*text, "field ")) {
		*text = after(*text, "field ");
		if (parse_field_name(text, name))
			return NULL;
		*text += !!**text;
	}
	field = field_for_text(&dialogue->map->glass, name);
	if (field)
		return panel_of(dialogue, field);
	fail(STATUS_USAGE, "the map has no %s%s yet", *name ? "field " : "digits or dots", name);
	return NULL;
}

int show_text(struct dialogue *dialogue, const char *text)
{
	/* The next line takes the place of this one. */
	const char *words = FORMAT("%s", text);
	struct dt_node *panel;
	struct picture picture;
	int ret = map_load(dialogue->map);

	if (ret)
		return ret;
	panel = prepare_text(dialogue, &words);
	if (!panel) {
		printf("%s.\n", last_error());
		return INPUT_LINE;
	}

	driver_draw(panel, NULL, words, &picture);
	draw_digits(stdout, &dialogue->map->glass, picture.lit);
	fputs("The glass should look like this. Press Enter to go on> ", stdout);
	ret = play(dialogue, panel, words);
	dialogue->line = "";
	return ret;
}

/* Whether the strokes @lit part two that every letter so far has lit or left dark together */
static bool tells_more(const uint32_t lit_by[STROKES], uint32_t lit)
{
	for (int i = 0; i < STROKES; i++)
		for (int j = 0; j < STROKES; j++)
			if (lit_by[i] == lit_by[j] && lit & 1 << i && !(lit & 1 << j))
				return true;
	return false;
}

/*
 * Fills in @letters, and a digit of @shapes for each, whose lit strokes are D1. The marks stay
 * dark, so a stroke that differs from them is lit by some letter.
 */
static void choose_letters(struct dt_node *panel, const uint16_t *strokes, char *letters,
			   struct field *shapes)
{
	uint32_t lit_by[STROKES] = { 0 };

	for (const char *c = CANDIDATES; *c; c++) {
		struct picture picture;
		uint32_t lit = 0;

		driver_draw(panel, NULL, FORMAT("%c", *c), &picture);
		for (int i = 0; i < STROKE_DOT; i++)
			lit |= (strokes[i] && lc758xx_test_segment(picture.lit, strokes[i])) << i;
		if (!tells_more(lit_by, lit))
			continue;
		for (int i = 0; i < STROKES; i++) {
			shapes->strokes[shapes->digits][i] = lit >> i & 1;
			lit_by[i] |= (lit >> i & 1) << shapes->digits;
		}
		letters[shapes->digits++] = *c;
	}
}

int ask_letters(struct dialogue *dialogue, const struct digit_place *place)
{
	const uint16_t *strokes = strokes_in(dialogue->map, place);
	uint8_t first[LC758XX_SEGMENT_BYTES] = { 0 };
	struct field alone = { .digits = 1 };
	char letters[STROKES + 1] = "";
	struct glass shapes = { 0 };
	struct dt_node *panel;

	memcpy(alone.strokes, strokes, sizeof(*alone.strokes));
	panel = panel_of(dialogue, &alone);
	if (!panel)
		return -STATUS_BAD_FILE;
	choose_letters(panel, strokes, letters, shapes.fields);

	lc758xx_assign_segment(first, 1, true);
	printf("A check before guessing: %s shows %s, one letter at a time.\n",
	       DIGIT_WORDS(place->field, place->digit), letters);
	draw_digits(stdout, &shapes, first);
	fputs("Does each look like its picture? [y, n]> ", stdout);
	return play(dialogue, panel, letters);
}
