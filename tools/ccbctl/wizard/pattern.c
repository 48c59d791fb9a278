// SPDX-License-Identifier: GPL-2.0-only
/*
 * Guessing the wiring of a digit from the digits that a map has.
 *
 * A glass repeats one digit's wiring further along the segment pins. Digits
 * that are wired to its other edge take the same pins in reverse.
 */
#include <stdlib.h>
#include <string.h>

#include "pattern.h"

const uint16_t *strokes_in(const struct map *map, const struct digit_place *place)
{
	static const uint16_t none[STROKES];

	for (unsigned int i = 0; i <= map->glass.named; i++)
		if (!strcmp(map->glass.fields[i].name, place->field) && place->digit >= 1 &&
		    place->digit <= DIGITS_MAX)
			return map->glass.fields[i].strokes[place->digit - 1];
	return none;
}

static uint32_t known_strokes(const uint16_t *strokes)
{
	return ~strokes_of(strokes, 0) & (OUTER_STROKES | INNER_STROKES);
}

static unsigned int lowest(const uint16_t *strokes)
{
	unsigned int least = SEGMENTS_MAX;

	for (int i = 0; i < STROKE_DOT; i++)
		if (strokes[i] && strokes[i] < least)
			least = strokes[i];
	return least;
}

/* Moves @model so that its D@from becomes D@to, which need not be open. */
static bool lay_out(const struct map *map, const uint8_t *usable, const uint16_t *model, int from,
		    int to, bool mirrored, struct guess *guess)
{
	int commons = map->config.duty.commons;

	if (mirrored && (to - from) % commons)
		return false;
	memset(guess->strokes, 0, sizeof(guess->strokes));
	guess->stride = mirrored ? 0 : abs(to - from);
	for (int i = 0; i < STROKE_DOT; i++) {
		int pins = (model[i] - 1) / commons - (from - 1) / commons;
		int d = model[i] + to - from - (mirrored ? 2 * pins * commons : 0);

		if (!model[i])
			continue;
		if (d < 1 || d > SEGMENTS_MAX || !lc758xx_test_segment(usable, d) ||
		    (d != to && map->segment_line[d]))
			return false;
		guess->strokes[i] = d;
	}
	return true;
}

/* The outline may be known while the diagonals are still to come. */
static bool is_finished(const uint16_t *strokes, unsigned int d)
{
	return draws_an_8(strokes) &&
	       (digit_size(strokes) == 7 || !(strokes_of(strokes, 0) & INNER_STROKES) ||
		!strokes_of(strokes, d - 1));
}

/* The nearest free place: to the right, unless the digits so far came from there */
static bool next_place(const struct map *map, struct digit_place *place)
{
	struct digit_place right = *place, left = *place;

	right.digit++;
	left.digit--;
	if (left.digit && !known_strokes(strokes_in(map, &left)) &&
	    known_strokes(strokes_in(map, &right))) {
		*place = left;
		return true;
	}
	while (known_strokes(strokes_in(map, place)))
		place->digit++;
	return place->digit <= DIGITS_MAX;
}

bool guess_next_digit(const struct map *map, const uint8_t *usable, const struct digit_place *last,
		      unsigned int stride, unsigned int d, struct guess *guess)
{
	unsigned int commons = map->config.duty.commons;
	const uint16_t *model = strokes_in(map, last);
	unsigned int first = lowest(model);

	/* Digits lie whole pins apart, unless the glass shows otherwise or the duty is unknown. */
	if (!stride || (commons > 1 && !(stride % commons)))
		stride = commons;
	if (!is_finished(model, d) || map->segment_line[d] || d < first || (d - first) % stride)
		return false;
	guess->place = *last;
	guess->model = *last;
	return next_place(map, &guess->place) &&
	       lay_out(map, usable, model, first, d, false, guess);
}

bool guess_rest_of_digit(const struct map *map, const uint8_t *usable,
			 const struct digit_place *place, unsigned int d, struct guess *guess)
{
	const uint16_t *strokes = strokes_in(map, place);
	uint32_t known = known_strokes(strokes);
	unsigned int nearest = SEGMENTS_MAX;
	struct digit_place other = *place;

	if (!known || known & ~strokes_of(strokes, d))
		return false;

	/* Another field's digits are mostly of another kind. */
	for (other.digit = 1; other.digit <= DIGITS_MAX; other.digit++) {
		const uint16_t *model = strokes_in(map, &other);
		unsigned int from = model[ffs(known) - 1], distance = abs((int)(d - from));
		struct guess candidate = { .place = *place, .model = other };

		if (!draws_an_8(model) || !distance || distance >= nearest ||
		    strokes_of(model, from) != known)
			continue;
		if (lay_out(map, usable, model, from, d, false, &candidate) ||
		    lay_out(map, usable, model, from, d, true, &candidate)) {
			*guess = candidate;
			nearest = distance;
		}
	}
	return nearest < SEGMENTS_MAX;
}
