// SPDX-License-Identifier: GPL-2.0-only
/* Text on the dot-matrix characters of an instruction chip */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "characters.h"
#include "font/font.h"
#include "font/slots.h"
#include "glass/field.h"

/**
 * struct lc758xx_chars - a row of characters
 * @field: its text
 * @slots: CGRAM
 * @rows: of dots in a character
 */
struct lc758xx_chars {
	struct lc758xx_field field;
	struct lc758xx_slots slots;
	unsigned int rows;
};

static struct lc758xx_chars *to_lc758xx_chars(struct lc758xx_field *field)
{
	return container_of(field, struct lc758xx_chars, field);
}

/* The cells on the glass, row after row, and their codes. Returns the length of a row. */
static unsigned int lc758xx_chars_assign(struct lc758xx_field *field, u16 *cells, u8 *codes)
{
	const struct lc758xx_marquee *mq = lc758xx_field_front(field);
	unsigned int columns = field->face.width + (mq->view.dot_x ? 1 : 0);
	struct lc758xx_slots *slots = &to_lc758xx_chars(field)->slots;
	unsigned int i, rows = mq->view.dot_y ? 2 : 1;

	for (i = 0; i < rows; i++)
		lc758xx_marquee_frame(mq, i, field->step_ms, &cells[i * columns], columns);
	slots->has_cursor = lc758xx_field_cursor(field);
	lc758xx_slots_assign(slots, cells, rows * columns, codes);

	return columns;
}

/*
 * These chips have no cursor, so a glyph stands in for the character under it. The ROM
 * cannot be read: our font has its letters, and a raw code stays blank.
 */
static void lc758xx_chars_draw_cursor(struct lc758xx_chars *chars,
				      const struct lc758xx_cursor *cursor,
				      struct lc758xx_state *state)
{
	u64 dots = lc758xx_cursor_dots(cursor, chars->rows);
	u8 *code = &state->codes[0][cursor->column];

	if (!dots)
		return;

	if (*code < LC758XX_GLYPHS)
		dots |= state->glyphs[*code];
	else if (lc758xx_in_rom(*code))
		dots |= lc758xx_font_dots(*code);

	/* The slot keeps this while the plain character has its turn, which saves a transfer. */
	chars->slots.glyphs[LC758XX_CURSOR_SLOT] = dots;
	state->glyphs[LC758XX_CURSOR_SLOT] = dots;
	*code = LC758XX_CURSOR_SLOT;
}

static void lc758xx_chars_draw(struct lc758xx_field *field, struct lc758xx_state *state)
{
	const struct lc758xx_cursor *cursor = lc758xx_field_cursor(field);
	u16 cells[sizeof(state->codes)];
	u8 codes[sizeof(state->codes)];
	unsigned int columns = lc758xx_chars_assign(field, cells, codes);

	state->view = lc758xx_field_front(field)->view;
	memcpy(state->codes[0], codes, columns);
	if (state->view.dot_y)
		memcpy(state->codes[1], &codes[columns], columns);
	memcpy(state->glyphs, to_lc758xx_chars(field)->slots.glyphs, sizeof(state->glyphs));
	if (cursor)
		lc758xx_chars_draw_cursor(to_lc758xx_chars(field), cursor, state);
}

/* A letter that got no glyph slot shows as another. */
static void lc758xx_chars_shown(struct lc758xx_field *field, u16 *cells)
{
	u16 all[sizeof_field(struct lc758xx_state, codes)];
	u8 codes[ARRAY_SIZE(all)];

	lc758xx_chars_assign(field, all, codes);
	memcpy(cells, all, field->face.width * sizeof(*cells));
}

static void lc758xx_chars_define_glyph(struct lc758xx_field *field, unsigned int code, u64 dots)
{
	lc758xx_slots_define(&to_lc758xx_chars(field)->slots, code, dots);
}

static const struct lc758xx_field_ops lc758xx_chars_ops = {
	.draw = lc758xx_chars_draw,
	.shown = lc758xx_chars_shown,
	.define_glyph = lc758xx_chars_define_glyph,
};

int lc758xx_chars_add(struct lc758xx_glass *glass)
{
	const struct lc758xx_config *config = &glass->panel->config;
	const struct lc758xx_insn_set *insn = config->chip->insn;
	struct lc758xx_chars *chars;

	chars = devm_kzalloc(glass->panel->dev, sizeof(*chars), GFP_KERNEL);
	if (!chars)
		return -ENOMEM;

	chars->field.face.width = config->width;
	chars->field.marquee.dcram = insn->dcram;
	chars->field.marquee.roll_dots = insn->dot_scroll ? config->duty.commons : 0;
	/* One common is the accessory segments'. */
	chars->rows = config->duty.commons - 1;
	glass->text = &chars->field;

	return lc758xx_field_add(glass->panel, &chars->field, &lc758xx_chars_ops);
}
