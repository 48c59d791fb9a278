// SPDX-License-Identifier: GPL-2.0-only
/*
 * The upper half of CGRAM is the font's. It borrows the lower half, which is the
 * user's, as long as all of the user's glyphs are blank and none is on the glass.
 */

#include <linux/bits.h>
#include <linux/types.h>

#include "font.h"
#include "roman.h"
#include "slots.h"

#define USER_SLOTS	GENMASK(LC758XX_USER_GLYPHS - 1, 0)

static void lc758xx_slots_give_back(struct lc758xx_slots *slots)
{
	unsigned int slot;

	for (slot = 0; slot < LC758XX_USER_GLYPHS; slot++) {
		if (slots->pictures[slot])
			slots->glyphs[slot] = 0;
		slots->pictures[slot] = 0;
	}
}

/* Set the user's glyph @code. */
void lc758xx_slots_define(struct lc758xx_slots *slots, unsigned int code, u64 dots)
{
	lc758xx_slots_give_back(slots);
	slots->glyphs[code] = dots;
}

static bool lc758xx_slots_wanted(const struct lc758xx_slots *slots, const u16 *cells,
				 unsigned int count)
{
	unsigned int i;

	for (i = 0; i < LC758XX_USER_GLYPHS; i++) {
		if (slots->glyphs[i] && !slots->pictures[i])
			return true;
	}
	for (i = 0; i < count; i++) {
		if (cells[i] < LC758XX_USER_GLYPHS)
			return true;
	}

	return false;
}

static int lc758xx_slots_find(const struct lc758xx_slots *slots, u16 picture)
{
	int slot;

	for (slot = 0; slot < LC758XX_GLYPHS; slot++) {
		if (slots->pictures[slot] == picture)
			return slot;
	}

	return -1;
}

/* Going round keeps the latest glyphs loaded for longest. */
static int lc758xx_slots_take(struct lc758xx_slots *slots, u16 busy)
{
	int i, slot;

	for (i = slots->next; i < slots->next + LC758XX_GLYPHS; i++) {
		slot = (LC758XX_USER_GLYPHS + i) % LC758XX_GLYPHS;
		if (!(busy & BIT(slot))) {
			slots->next = (i + 1) % LC758XX_GLYPHS;
			return slot;
		}
	}

	return -1;
}

/* The picture of @cell if it needs a slot, else 0 and its character code in @code */
static u16 lc758xx_slots_picture(u16 cell, u8 *code)
{
	if (cell >= LC758XX_USER_GLYPHS && cell < LC758XX_CELL_RAW) {
		cell = lc758xx_font_find(cell);
		if (!lc758xx_in_rom(cell))
			return cell;
	}

	*code = cell & 0xff;
	return 0;
}

/**
 * lc758xx_slots_assign() - find the character codes for the glass, and load the glyphs they need
 * @slots: which glyphs are loaded
 * @cells: everything on the glass
 * @count: number of @cells
 * @codes: gets the code of each
 *
 * A glyph keeps its slot while it is shown. With none free, a Latin letter
 * stands in, in @cells too.
 */
void lc758xx_slots_assign(struct lc758xx_slots *slots, u16 *cells, unsigned int count, u8 *codes)
{
	u16 picture, busy = 0;
	unsigned int i;
	int slot;

	if (lc758xx_slots_wanted(slots, cells, count)) {
		lc758xx_slots_give_back(slots);
		busy = USER_SLOTS;
	}
	if (slots->has_cursor) {
		slots->pictures[LC758XX_CURSOR_SLOT] = 0;
		busy |= BIT(LC758XX_CURSOR_SLOT);
	}

	for (i = 0; i < count; i++) {
		picture = lc758xx_slots_picture(cells[i], &codes[i]);
		slot = picture ? lc758xx_slots_find(slots, picture) : -1;
		if (slot >= 0)
			busy |= slots->shown & BIT(slot);
	}

	for (i = 0; i < count; i++) {
		picture = lc758xx_slots_picture(cells[i], &codes[i]);
		if (!picture)
			continue;

		/* Reloading a slot that is still on the glass would show, so try the others. */
		slot = lc758xx_slots_find(slots, picture);
		if (slot < 0)
			slot = lc758xx_slots_take(slots, busy | slots->shown);
		if (slot < 0)
			slot = lc758xx_slots_take(slots, busy);
		if (slot < 0) {
			codes[i] = lc758xx_stand_in(cells[i]);
			if (!lc758xx_in_rom(codes[i]))
				codes[i] = '?';
			cells[i] = codes[i];
			continue;
		}

		if (slots->pictures[slot] != picture)
			slots->glyphs[slot] = lc758xx_font_dots(picture);
		slots->pictures[slot] = picture;
		busy |= BIT(slot);
		codes[i] = slot;
	}

	slots->shown = busy;
}
