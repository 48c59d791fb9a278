// SPDX-License-Identifier: GPL-2.0-only
/* Text on a segment chip's dots, in any wiring */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/overflow.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "dots.h"
#include "font/font.h"
#include "glass/field.h"
#include "panel/props.h"

#define LC758XX_DOT_ROWS	7
#define LC758XX_CELL_DOTS	(LC758XX_DOT_ROWS * LC758XX_GLYPH_COLUMNS)

/**
 * struct lc758xx_dot_cell - the dots of one character
 * @d: the D number of each bit of a glyph; 0 where the glass has no dot
 * @present: the bits that have one
 */
struct lc758xx_dot_cell {
	u16 d[LC758XX_CELL_DOTS];
	u64 present;
};

/**
 * struct lc758xx_dots - a row of characters
 * @field: its text
 * @glyphs: the user's, which all fields of a glass share
 * @numerals: their pictures, looked up once
 * @cell: from the left
 */
struct lc758xx_dots {
	struct lc758xx_field field;
	u64 *glyphs;
	u64 numerals[10];
	struct lc758xx_dot_cell cell[];
};

static struct lc758xx_dots *to_lc758xx_dots(struct lc758xx_field *field)
{
	return container_of(field, struct lc758xx_dots, field);
}

/* Where dots are missing, what is left of a numeral must still be closest to that numeral. */
static bool lc758xx_dots_can_draw(const struct lc758xx_face *face, unsigned int index, u16 cell)
{
	const struct lc758xx_dots *dots = container_of(face, struct lc758xx_dots, field.face);
	u64 present = dots->cell[index].present;
	unsigned int i, missing;
	u64 lit;

	if (!lc758xx_is_numeral(cell))
		return lc758xx_font_dots(cell) & present;

	lit = dots->numerals[cell - '0'] & present;
	missing = hweight64(dots->numerals[cell - '0'] & ~present);
	for (i = 0; i < ARRAY_SIZE(dots->numerals); i++) {
		if (i != cell - '0' && hweight64(dots->numerals[i] ^ lit) <= missing)
			return false;
	}

	return hweight64(lit) > missing;
}

static u64 lc758xx_dots_picture(const struct lc758xx_dots *dots, u16 cell)
{
	if (cell < LC758XX_USER_GLYPHS)
		return dots->glyphs[cell];

	return lc758xx_font_dots(lc758xx_font_find(cell));
}

static void lc758xx_dots_shown(struct lc758xx_field *field, u16 *cells)
{
	struct lc758xx_dots *dots = to_lc758xx_dots(field);
	unsigned int i;

	for (i = 0; i < field->face.width; i++) {
		/* There is no ROM for a raw character code to name. */
		if (cells[i] >= LC758XX_CELL_RAW)
			cells[i] = '?';
		if (lc758xx_is_numeral(cells[i]) &&
		    !lc758xx_dots_can_draw(&field->face, i, cells[i]))
			cells[i] = ' ';
		if (!(lc758xx_dots_picture(dots, cells[i]) & dots->cell[i].present))
			cells[i] = ' ';
	}
}

static void lc758xx_dots_draw(struct lc758xx_field *field, struct lc758xx_state *state)
{
	const struct lc758xx_cursor *cursor = lc758xx_field_cursor(field);
	struct lc758xx_dots *dots = to_lc758xx_dots(field);
	u16 cells[LC758XX_MAX_DIGITS];
	unsigned int i, bit;

	lc758xx_field_visible(field, cells);

	for (i = 0; i < field->face.width; i++) {
		u64 lit = lc758xx_dots_picture(dots, cells[i]);

		if (cursor && cursor->column == i)
			lit |= lc758xx_cursor_dots(cursor, LC758XX_DOT_ROWS);
		lit &= dots->cell[i].present;

		for (bit = 0; bit < LC758XX_CELL_DOTS; bit++) {
			if (lit & BIT_ULL(bit))
				lc758xx_assign_segment(state->segments, dots->cell[i].d[bit], true);
		}
	}
}

static void lc758xx_dots_define_glyph(struct lc758xx_field *field, unsigned int code, u64 glyph)
{
	to_lc758xx_dots(field)->glyphs[code] = glyph;
}

static const struct lc758xx_field_ops lc758xx_dots_ops = {
	.draw = lc758xx_dots_draw,
	.shown = lc758xx_dots_shown,
	.define_glyph = lc758xx_dots_define_glyph,
};

/* The columns that a character takes, or an error */
static int lc758xx_dots_pitch(struct device *dev, struct fwnode_handle *group)
{
	u32 pitch;

	if (!fwnode_property_present(group, "onnn,dot-width"))
		return LC758XX_GLYPH_COLUMNS;

	if (fwnode_property_count_u32(group, "onnn,dot-width") != 1 ||
	    fwnode_property_read_u32(group, "onnn,dot-width", &pitch) || pitch < 5 || pitch > 6)
		return dev_err_probe(dev, -EINVAL, "%pfwP: onnn,dot-width must be 5 or 6\n", group);

	return pitch;
}

/* How many characters a list of @count numbers makes, or an error */
static int lc758xx_dots_width(struct device *dev, struct fwnode_handle *group, int count, int pitch)
{
	int columns = count / LC758XX_DOT_ROWS;

	if (count <= 0 || count % LC758XX_DOT_ROWS)
		return dev_err_probe(dev, -EINVAL,
				     "%pfwP: onnn,dots has %d numbers, not 7 for each column\n",
				     group, max(count, 0));

	/* The last character needs no dark column after it. */
	if (columns % pitch && columns % pitch != LC758XX_GLYPH_COLUMNS)
		return dev_err_probe(dev, -EINVAL,
				     "%pfwP: onnn,dots has %d columns, not %d for each character\n",
				     group, columns, pitch);
	if (columns > LC758XX_MAX_DIGITS * pitch)
		return dev_err_probe(dev, -EINVAL, "%pfwP: onnn,dots has more than %u characters\n",
				     group, LC758XX_MAX_DIGITS);

	return DIV_ROUND_UP(columns, pitch);
}

static int lc758xx_dots_wire(struct lc758xx_dots *dots, struct lc758xx_panel *panel,
			     struct fwnode_handle *group, const u32 *list, int count, int pitch)
{
	u8 seen[LC758XX_SEGMENT_BYTES] = { };
	int i, ret;

	for (i = 0; i < count; i++) {
		unsigned int column = i / LC758XX_DOT_ROWS, row = i % LC758XX_DOT_ROWS;
		unsigned int x = column % pitch, bit = row * LC758XX_GLYPH_COLUMNS + x;
		struct lc758xx_dot_cell *cell = &dots->cell[column / pitch];

		if (!list[i])
			continue;

		ret = lc758xx_props_check_segment(panel, group, list[i]);
		if (ret)
			return ret;
		if (lc758xx_test_segment(seen, list[i]))
			return dev_err_probe(panel->dev, -EINVAL,
					     "%pfwP: onnn,dots has D%u twice\n", group, list[i]);
		lc758xx_assign_segment(seen, list[i], true);

		if (x < LC758XX_GLYPH_COLUMNS) {
			cell->d[bit] = list[i];
			cell->present |= BIT_ULL(bit);
		}
	}

	return 0;
}

struct lc758xx_field *lc758xx_dots_add(struct lc758xx_glass *glass, struct fwnode_handle *group)
{
	int i, ret, width, pitch, count = fwnode_property_count_u32(group, "onnn,dots");
	struct lc758xx_panel *panel = glass->panel;
	struct lc758xx_dots *dots;
	u32 *list;

	if (fwnode_property_present(group, "onnn,capitals"))
		return ERR_PTR(dev_err_probe(panel->dev, -EINVAL,
					     "%pfwP: onnn,capitals is not for dots\n", group));

	pitch = lc758xx_dots_pitch(panel->dev, group);
	if (pitch < 0)
		return ERR_PTR(pitch);

	width = lc758xx_dots_width(panel->dev, group, count, pitch);
	if (width < 0)
		return ERR_PTR(width);

	dots = devm_kzalloc(panel->dev, struct_size(dots, cell, width), GFP_KERNEL);
	if (!dots)
		return ERR_PTR(-ENOMEM);

	dots->glyphs = glass->glyphs;
	dots->field.face.width = width;
	dots->field.face.can_draw = lc758xx_dots_can_draw;
	for (i = 0; i < ARRAY_SIZE(dots->numerals); i++)
		dots->numerals[i] = lc758xx_font_dots('0' + i);

	list = kcalloc(count, sizeof(*list), GFP_KERNEL);
	if (!list)
		return ERR_PTR(-ENOMEM);

	ret = fwnode_property_read_u32_array(group, "onnn,dots", list, count) ?:
	      lc758xx_dots_wire(dots, panel, group, list, count, pitch) ?:
	      lc758xx_field_add(panel, &dots->field, &lc758xx_dots_ops);
	kfree(list);

	return ret ? ERR_PTR(ret) : &dots->field;
}
