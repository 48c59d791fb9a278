/* SPDX-License-Identifier: GPL-2.0-only */
/* Guessing the wiring of a digit from the digits that a map has. */
#ifndef CCBCTL_PATTERN_H
#define CCBCTL_PATTERN_H

#include "map/mapfile.h"

struct guess {
	struct digit_place place, model;
	uint16_t strokes[STROKES];	/* without marks, which differ from digit to digit */
	unsigned int stride;		/* how far it is from its model; 0 if mirrored */
};

/* The D numbers that @map has for the digit at @place */
const uint16_t *strokes_in(const struct map *map, const struct digit_place *place);

/* Each guess uses only D numbers that are @usable and have no answer. */

/*
 * A digit that starts at D@d and is wired like the one at @last. @stride is
 * that of the last guess that was right, or 0.
 */
bool guess_next_digit(const struct map *map, const uint8_t *usable, const struct digit_place *last,
		      unsigned int stride, unsigned int d, struct guess *guess);
/* The rest of the digit at @place, if D@d is all that is known of it */
bool guess_rest_of_digit(const struct map *map, const uint8_t *usable,
			 const struct digit_place *place, unsigned int d, struct guess *guess);

#endif
