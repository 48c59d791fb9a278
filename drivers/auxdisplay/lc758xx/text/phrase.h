/* SPDX-License-Identifier: GPL-2.0-only */
/* The bytes that a terminal got since its cursor last jumped, and what they make of its row */
#ifndef LC758XX_PHRASE_H
#define LC758XX_PHRASE_H

#include <linux/types.h>

#include "font/charset.h"
#include "place.h"

/* Enough to overrun any row, with a mark after each digit */
#define LC758XX_PHRASE_CELLS	(2 * LC758XX_MAX_DIGITS + 8)

/**
 * struct lc758xx_phrase - bytes that were written in one place
 * @face: the glass of the row
 * @start: the column at which the phrase starts
 * @decoder: a character in progress
 * @count: number of @cells
 * @cells: the characters before that
 */
struct lc758xx_phrase {
	const struct lc758xx_face *face;
	unsigned int start;
	struct lc758xx_decoder decoder;
	unsigned int count;
	u16 cells[LC758XX_PHRASE_CELLS];
};

void lc758xx_phrase_start(struct lc758xx_phrase *phrase, unsigned int column);
void lc758xx_phrase_add(struct lc758xx_phrase *phrase, u8 byte, bool raw);
bool lc758xx_phrase_add_plain(struct lc758xx_phrase *phrase, u8 byte, unsigned int column);
unsigned int lc758xx_phrase_place(const struct lc758xx_phrase *phrase, bool ended, u16 *row);

#endif /* LC758XX_PHRASE_H */
