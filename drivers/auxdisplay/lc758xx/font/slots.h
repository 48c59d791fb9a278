/* SPDX-License-Identifier: GPL-2.0-only */
/* From cells to a chip's character codes, sharing its CGRAM between the user and the font */
#ifndef LC758XX_SLOTS_H
#define LC758XX_SLOTS_H

#include <linux/types.h>

#include "cells.h"
#include "chip/state.h"

#define LC758XX_CURSOR_SLOT	(LC758XX_GLYPHS - 1)

/**
 * struct lc758xx_slots - the glyph slots; starts as all zeros
 * @glyphs: what each is to hold, in the form of &lc758xx_state.glyphs
 * @pictures: the font's picture that each holds, or 0
 * @shown: bit n is set if the font's slot n was on the glass last time
 * @next: where the search for a free one starts, counted from the first that is not the user's
 * @has_cursor: the font must leave %LC758XX_CURSOR_SLOT alone
 */
struct lc758xx_slots {
	u64 glyphs[LC758XX_GLYPHS];
	u16 pictures[LC758XX_GLYPHS];
	u16 shown;
	u8 next;
	bool has_cursor;
};

void lc758xx_slots_define(struct lc758xx_slots *slots, unsigned int code, u64 dots);
void lc758xx_slots_assign(struct lc758xx_slots *slots, u16 *cells, unsigned int count, u8 *codes);

#endif /* LC758XX_SLOTS_H */
