/* SPDX-License-Identifier: GPL-2.0-only */
/* A cursor as the HD44780 has it, drawn over the dots of a character */
#ifndef LC758XX_CURSOR_H
#define LC758XX_CURSOR_H

#include <linux/bits.h>
#include <linux/types.h>

#include "chip/state.h"

/**
 * struct lc758xx_cursor - a cursor
 * @column: the character that it is on; none if the glass is not so wide
 * @underline: the lowest row of that character is lit
 * @blinks: the character takes turns with a block
 * @block: it is the block's turn
 */
struct lc758xx_cursor {
	unsigned int column;
	bool underline;
	bool blinks;
	bool block;
};

static inline bool lc758xx_cursor_is_on(const struct lc758xx_cursor *cursor)
{
	return cursor->underline || cursor->blinks;
}

/* What @cursor lights in a character of @rows, in the form of &lc758xx_state.glyphs */
static inline u64 lc758xx_cursor_dots(const struct lc758xx_cursor *cursor, unsigned int rows)
{
	unsigned int dots = rows * LC758XX_GLYPH_COLUMNS;

	if (cursor->blinks && cursor->block)
		return GENMASK_ULL(dots - 1, 0);

	return cursor->underline ? GENMASK_ULL(dots - 1, dots - LC758XX_GLYPH_COLUMNS) : 0;
}

#endif /* LC758XX_CURSOR_H */
