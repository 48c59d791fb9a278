// SPDX-License-Identifier: GPL-2.0-only
/*
 * A later byte can change what earlier ones show: it may complete a character,
 * accent a letter or alter a Latin spelling. So a phrase is kept, and placed anew.
 */

#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "font/font.h"
#include "font/roman.h"
#include "phrase.h"

void lc758xx_phrase_start(struct lc758xx_phrase *phrase, unsigned int column)
{
	phrase->start = column;
	phrase->decoder = (struct lc758xx_decoder) { };
	phrase->count = 0;
}

/* A @raw byte is a character code of the chip. */
void lc758xx_phrase_add(struct lc758xx_phrase *phrase, u8 byte, bool raw)
{
	struct lc758xx_cells cells = { phrase->cells, phrase->count, ARRAY_SIZE(phrase->cells) };

	if (raw)
		lc758xx_cells_add(&cells, lc758xx_raw_cell(byte));
	else
		lc758xx_decode(&phrase->decoder, byte, &cells);
	phrase->count = cells.count;
}

/*
 * The short way for most bytes. Takes @byte only if it is its own cell, at the
 * @column where the phrase ends, and changes no other.
 */
bool lc758xx_phrase_add_plain(struct lc758xx_phrase *phrase, u8 byte, unsigned int column)
{
	if (phrase->face->roman || phrase->decoder.pending || column >= phrase->face->width ||
	    !lc758xx_in_rom(byte))
		return false;

	phrase->decoder.joined = false;
	phrase->cells[phrase->count++] = byte;

	return true;
}

/**
 * lc758xx_phrase_place() - write a phrase over a row
 * @phrase: the phrase
 * @ended: as if no more bytes came, so that those which wait are not UTF-8
 * @row: as it was before the phrase
 *
 * Return: the column after the phrase, or one more than the width if it was cut off
 */
unsigned int lc758xx_phrase_place(const struct lc758xx_phrase *phrase, bool ended, u16 *row)
{
	u16 room[2 * LC758XX_PHRASE_CELLS];
	struct lc758xx_cells cells = { room, phrase->count, ARRAY_SIZE(room) };
	struct lc758xx_decoder decoder = phrase->decoder;
	unsigned int i, column = phrase->start;

	memcpy(room, phrase->cells, phrase->count * sizeof(*room));
	if (ended)
		lc758xx_decode_end(&decoder, &cells);
	if (phrase->face->roman)
		lc758xx_romanize(&cells);

	for (i = 0; i < cells.count; i++) {
		u16 mark = 0, after = i + 1 < cells.count ? room[i + 1] : ' ';

		if (column)
			mark = lc758xx_mark_between(row[column - 1], room[i], after) &
			       lc758xx_marks_at(phrase->face, column - 1);
		if (mark) {
			row[column - 1] |= mark;
			continue;
		}
		if (column == phrase->face->width)
			return column + 1;

		row[column++] = room[i] == LC758XX_CELL_NEWLINE ? ' ' : room[i];
	}

	return column;
}
