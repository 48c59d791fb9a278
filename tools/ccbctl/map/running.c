// SPDX-License-Identifier: GPL-2.0-only
/* The glass of a running panel, as lines of a map. */
#include <stdlib.h>
#include <string.h>

#include "glass/read.h"
#include "lib/error.h"
#include "lib/str.h"
#include "running.h"

/* An option that the map has already is refused as a second line, and so stays. */
static void add_options(struct map *map, const struct field *field, bool charlcd)
{
	const bool has[OPTIONS] = {
		[OPTION_ALIGN] = field->align, [OPTION_CAPITALS] = field->capitals,
		[OPTION_CHARLCD] = charlcd, [OPTION_GAPLESS] = field->gapless,
	};
	struct option option = { .align = field->align };

	COPY(option.field, field->name);
	for (option.kind = 0; option.kind < OPTIONS; option.kind++)
		if (has[option.kind])
			map_edit(map, 0, option_words(BUFFER(ANSWER_SIZE), &option));
}

/* Adds what D@d lights in @field. False if that is more than an answer holds. */
static bool add_from_field(struct segment_answer *answer, const struct glass *glass,
			   const struct field *field, unsigned int d)
{
	struct digit_place place;

	COPY(place.field, field->name);
	for (place.digit = 1; place.digit <= field->digits; place.digit++) {
		const uint16_t *strokes = field->strokes[place.digit - 1];
		uint32_t lit = strokes_of(strokes, d) | strokes_of(strokes, glass->joins[d] ?: d);

		if (answer->count + __builtin_popcount(lit) > ANSWER_STROKES_MAX)
			return false;
		answer_add(answer, &place, lit);
	}
	for (unsigned int i = 0; i < field->columns * DOT_ROWS; i++) {
		if (field->dots[i / DOT_ROWS][i % DOT_ROWS] != d)
			continue;
		if (answer->dot.row)
			return false;
		answer->dot.column = i / DOT_ROWS + 1;
		answer->dot.row = i % DOT_ROWS + 1;
		COPY(answer->dot.field, field->name);
	}
	return true;
}

/* Returns 1 for a line added, 0 if D@d lights nothing known, or an error. */
static int add_segment(struct map *map, const struct glass *glass, unsigned int d)
{
	struct segment_answer answer = { .step = glass->steps[d] };
	bool fits = true;

	COPY(answer.icon, glass->icons[d]);
	for (unsigned int i = 0; i <= glass->named; i++)
		fits &= add_from_field(&answer, glass, &glass->fields[i], d);
	if (!fits || (answer.dot.row && (answer.count || *answer.icon)))
		return fail(STATUS_BAD_FILE, "it lights more than one line can say");
	if (!answer.count && !answer.dot.row && !*answer.icon)
		return 0;
	return map_edit(map, 0, FORMAT("D%u %s", d,
				       segment_answer_words(BUFFER(ANSWER_SIZE), &answer))) ?: 1;
}

/* A map gives every LED a label, which would rename one that has none. */
static void leave_out_nameless(struct dt_node *panel, struct glass *glass)
{
	for (struct dt_node *led = dt_children(dt_child(panel, "leds")); led; led = led->next) {
		const struct dt_prop *reg = dt_prop(led, "reg");

		if (dt_has(led, "label") || !dt_enabled(led))
			continue;
		notice("%s is left out of the map: it has no label", SHOWN(led->name));
		for (size_t i = 0; i < dt_cell_count(reg) && dt_cell(reg, i) <= SEGMENTS_MAX; i++) {
			*glass->icons[dt_cell(reg, i)] = '\0';
			glass->steps[dt_cell(reg, i)] = 0;
		}
	}
}

unsigned int map_add_running(struct map *map, struct dt_node *panel)
{
	struct glass *glass = must(malloc(sizeof(*glass)));
	unsigned int count = 0;

	dt_read_glass(panel, glass);
	leave_out_nameless(panel, glass);
	for (unsigned int i = 0; i <= glass->named; i++)
		if (field_width(&glass->fields[i]))
			add_options(map, &glass->fields[i], !i && glass->charlcd);

	/* A stroke belongs to the first line that names it, so joined bits come last. */
	for (int joined = 0; joined < 2; joined++) {
		for (unsigned int d = 1; d <= SEGMENTS_MAX; d++) {
			int ret = !!glass->joins[d] == joined ? add_segment(map, glass, d) : 0;

			if (ret < 0)
				notice("D%u is left out of the map: %s", d, last_error());
			count += ret > 0;
		}
	}
	free(glass);
	return count;
}
