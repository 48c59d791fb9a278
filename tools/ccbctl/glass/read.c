// SPDX-License-Identifier: GPL-2.0-only
/* A glass as a device tree describes it. */
#include <linux/kernel.h>
#include <stdint.h>
#include <string.h>

#include "lib/str.h"
#include "panel/dt.h"
#include "read.h"

static uint16_t d_number(uint32_t cell)
{
	return cell <= SEGMENTS_MAX ? cell : 0;
}

static void read_digit(struct dt_node *node, struct field *field)
{
	uint32_t cells[STROKE_DOT], position = dt_number(node, "reg", DIGITS_MAX);
	int count = dt_cells(node, "segments", cells, ARRAY_SIZE(cells));
	uint16_t *strokes;

	if (position >= DIGITS_MAX || !dt_enabled(node))
		return;
	strokes = field->strokes[position];
	for (int i = 0; i < count; i++)
		for (int stroke = 0; stroke < STROKE_DOT; stroke++)
			if (strokes_at(count, i) & 1 << stroke)
				strokes[stroke] = d_number(cells[i]);
	strokes[STROKE_DOT] = d_number(dt_number(node, "onnn,dot", 0));
	strokes[STROKE_COLON] = d_number(dt_number(node, "onnn,colon", 0));
	if (field->digits <= position)
		field->digits = position + 1;
}

static void read_joined(struct dt_node *digit, struct glass *glass)
{
	const struct dt_prop *pairs = dt_prop(digit, "onnn,joined");

	for (size_t i = 0; i + 1 < dt_cell_count(pairs) && dt_enabled(digit); i += 2)
		glass->joins[d_number(dt_cell(pairs, i + 1))] = d_number(dt_cell(pairs, i));
}

static void read_dots(struct dt_node *node, struct field *field)
{
	uint32_t cells[DOT_COLUMNS_MAX * DOT_ROWS];
	int count = dt_cells(node, "onnn,dots", cells, ARRAY_SIZE(cells));

	field->gapless = dt_number(node, "onnn,dot-width", 5) == 6;
	field->columns = count > 0 ? count / DOT_ROWS : 0;
	for (int i = 0; i < count; i++)
		field->dots[i / DOT_ROWS][i % DOT_ROWS] = d_number(cells[i]);
}

static void read_field(struct dt_node *node, struct glass *glass, struct field *field)
{
	const char *align = dt_string(node, "onnn,align") ?: "";

	for (enum align i = 0; i < ALIGNS; i++)
		if (!strcmp(align, align_names[i]))
			field->align = i;
	field->capitals = dt_has(node, "onnn,capitals");
	read_dots(node, field);
	for (struct dt_node *digit = dt_children(node); digit; digit = digit->next) {
		read_digit(digit, field);
		read_joined(digit, glass);
	}
}

static void read_named_field(struct dt_node *node, struct glass *glass)
{
	int index;

	if (!dt_enabled(node) || !(dt_children(node) || dt_has(node, "onnn,dots")))
		return;
	index = glass_field(glass, node->name);
	if (index > 0)
		read_field(node, glass, &glass->fields[index]);
}

static void read_led(struct dt_node *node, struct glass *glass)
{
	uint32_t cells[BAR_STEPS_MAX];
	int count = dt_cells(node, "reg", cells, ARRAY_SIZE(cells));

	for (int i = 0; i < count && dt_enabled(node); i++) {
		unsigned int d = d_number(cells[i]);

		COPY(glass->icons[d], dt_string(node, "label") ?:
				      dt_string(node, "function") ?:
				      FORMAT("D%u", *cells));
		glass->steps[d] = count > 1 ? i + 1 : 0;
	}
}

void dt_read_glass(struct dt_node *node, struct glass *glass)
{
	memset(glass, 0, sizeof(*glass));
	glass->charlcd = dt_has(node, "onnn,charlcd");
	read_field(dt_child(node, "digits"), glass, glass->fields);
	for (struct dt_node *field = dt_children(dt_child(node, "fields"));
	     field; field = field->next)
		read_named_field(field, glass);
	for (struct dt_node *led = dt_children(dt_child(node, "leds")); led; led = led->next)
		read_led(led, glass);
}
