// SPDX-License-Identifier: GPL-2.0-only
/* Text on digits of 7, 14 or 16 strokes, in any wiring */

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/overflow.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "digits.h"
#include "font/cells.h"
#include "glass/field.h"
#include "panel/props.h"

#define LC758XX_MAX_JOINED	16

/* The parts of a digit are its strokes, and then these. */
enum {
	LC758XX_PART_DOT = LC758XX_MAX_STROKES,
	LC758XX_PART_COLON,
	LC758XX_PARTS,
};

/* A further bit, which lights with any of @parts */
struct lc758xx_joined {
	u32 parts;
	u16 d;
};

/**
 * struct lc758xx_digit - one character's place
 * @d: the D number of each part; 0 where the glass has nothing
 * @joined_count: number of @joined
 * @joined: for parts that are made of several bits
 * @shapes: which strokes draw each character
 */
struct lc758xx_digit {
	u16 d[LC758XX_PARTS];
	u8 joined_count;
	struct lc758xx_joined *joined;
	struct lc758xx_shapes shapes;
};

/**
 * struct lc758xx_digits - a group of digits
 * @field: its text
 * @glass: where it is
 * @capitals: lower case is drawn as capitals
 * @digit: from the left
 */
struct lc758xx_digits {
	struct lc758xx_field field;
	struct lc758xx_glass *glass;
	bool capitals;
	struct lc758xx_digit digit[];
};

static struct lc758xx_digits *to_lc758xx_digits(struct lc758xx_field *field)
{
	return container_of(field, struct lc758xx_digits, field);
}

/* The strokes of digit @index for the character @c; none if it cannot draw that */
static u16 lc758xx_digits_strokes(const struct lc758xx_digits *digits, unsigned int index, u16 c)
{
	return lc758xx_shape(&digits->digit[index].shapes, &digits->glass->maps->strokes,
			     c == LC758XX_CELL_DEGREE ? LC758XX_SHAPE_DEGREE : c);
}

/* What digit @index can show of @cell */
static u16 lc758xx_digits_cell(const struct lc758xx_digits *digits, unsigned int index, u16 cell)
{
	u16 has = lc758xx_marks_at(&digits->field.face, index);
	u16 c = cell & ~LC758XX_CELL_MARKS;

	if (lc758xx_mark_of(c) & has)
		return ' ' | lc758xx_mark_of(c);

	if (digits->capitals)
		c = toupper(c);
	if (!lc758xx_digits_strokes(digits, index, c))
		c = ' ';

	return c | (cell & has);
}

static bool lc758xx_digits_can_draw(const struct lc758xx_face *face, unsigned int index, u16 c)
{
	const struct lc758xx_digits *digits;

	digits = container_of(face, struct lc758xx_digits, field.face);

	return lc758xx_digits_cell(digits, index, c) != ' ';
}

static void lc758xx_digits_shown(struct lc758xx_field *field, u16 *cells)
{
	unsigned int i;

	for (i = 0; i < field->face.width; i++)
		cells[i] = lc758xx_digits_cell(to_lc758xx_digits(field), i, cells[i]);
}

static void lc758xx_digit_light(const struct lc758xx_digit *digit, u32 parts, u8 *segments)
{
	unsigned int i;

	for (i = 0; i < LC758XX_PARTS; i++) {
		if (digit->d[i] && parts & BIT(i))
			lc758xx_assign_segment(segments, digit->d[i], true);
	}
	for (i = 0; i < digit->joined_count; i++) {
		if (parts & digit->joined[i].parts)
			lc758xx_assign_segment(segments, digit->joined[i].d, true);
	}
}

static void lc758xx_digits_draw(struct lc758xx_field *field, struct lc758xx_state *state)
{
	struct lc758xx_digits *digits = to_lc758xx_digits(field);
	u16 cells[LC758XX_MAX_DIGITS];
	unsigned int i;

	lc758xx_field_visible(field, cells);

	for (i = 0; i < field->face.width; i++) {
		u32 parts = lc758xx_digits_strokes(digits, i, cells[i] & ~LC758XX_CELL_MARKS);

		if (cells[i] & LC758XX_CELL_DOT)
			parts |= BIT(LC758XX_PART_DOT);
		if (cells[i] & LC758XX_CELL_COLON)
			parts |= BIT(LC758XX_PART_COLON);
		lc758xx_digit_light(&digits->digit[i], parts, state->segments);
	}
}

static const struct lc758xx_field_ops lc758xx_digits_ops = {
	.draw = lc758xx_digits_draw,
	.shown = lc758xx_digits_shown,
};

/* Read the @count D numbers of the property @name, if there is one. */
static int lc758xx_digit_read(struct lc758xx_panel *panel, struct fwnode_handle *node,
			      const char *name, u16 *out, int count)
{
	u32 numbers[LC758XX_MAX_STROKES];
	int i, ret;

	if (!fwnode_property_present(node, name))
		return 0;

	if (fwnode_property_count_u32(node, name) != count ||
	    fwnode_property_read_u32_array(node, name, numbers, count))
		return dev_err_probe(panel->dev, -EINVAL, "%pfwP: %s must be one D number\n",
				     node, name);

	for (i = 0; i < count; i++) {
		ret = numbers[i] ? lc758xx_props_check_segment(panel, node, numbers[i]) : 0;
		if (ret)
			return ret;
		out[i] = numbers[i];
	}

	return 0;
}

/* The parts whose own D number is @d */
static u32 lc758xx_digit_parts(const struct lc758xx_digit *digit, u32 d)
{
	unsigned int i;
	u32 parts = 0;

	for (i = 0; i < LC758XX_PARTS; i++) {
		if (d && digit->d[i] == d)
			parts |= BIT(i);
	}

	return parts;
}

static int lc758xx_digit_join(struct lc758xx_panel *panel, struct fwnode_handle *node,
			      struct lc758xx_digit *digit)
{
	int i, ret, count = fwnode_property_count_u32(node, "onnn,joined");
	u32 numbers[2 * LC758XX_MAX_JOINED];

	if (!fwnode_property_present(node, "onnn,joined"))
		return 0;

	if (count < 2 || count % 2 || count > ARRAY_SIZE(numbers) ||
	    fwnode_property_read_u32_array(node, "onnn,joined", numbers, count))
		return dev_err_probe(panel->dev, -EINVAL,
				     "%pfwP: onnn,joined must be 1 to %u pairs of D numbers\n",
				     node, LC758XX_MAX_JOINED);

	digit->joined_count = count / 2;
	digit->joined = devm_kcalloc(panel->dev, count / 2, sizeof(*digit->joined), GFP_KERNEL);
	if (!digit->joined)
		return -ENOMEM;

	for (i = 0; i < digit->joined_count; i++) {
		u32 first = numbers[2 * i], second = numbers[2 * i + 1];

		ret = lc758xx_props_check_segment(panel, node, second);
		if (ret)
			return ret;
		if (!lc758xx_digit_parts(digit, first))
			return dev_err_probe(panel->dev, -EINVAL,
					     "%pfwP: onnn,joined: D%u is no stroke or mark of this digit\n",
					     node, first);
		if (lc758xx_digit_parts(digit, second))
			return dev_err_probe(panel->dev, -EINVAL,
					     "%pfwP: onnn,joined: D%u is already a stroke or mark of this digit\n",
					     node, second);

		digit->joined[i].parts = lc758xx_digit_parts(digit, first);
		digit->joined[i].d = second;
	}

	return 0;
}

static int lc758xx_digit_parse(struct fwnode_handle *node, void *data)
{
	int ret, count = max(fwnode_property_count_u32(node, "segments"), 0);
	struct lc758xx_digits *digits = data;
	struct lc758xx_panel *panel = digits->glass->panel;
	unsigned int width = digits->field.face.width;
	struct lc758xx_digit *digit;
	u32 reg;

	if (fwnode_property_read_u32(node, "reg", &reg))
		return dev_err_probe(panel->dev, -EINVAL, "%pfwP: reg is missing\n", node);
	if (reg >= width || digits->digit[reg].shapes.count)
		return dev_err_probe(panel->dev, -EINVAL,
				     "%pfwP: reg %u: the digits must be numbered 0 to %u, each once\n",
				     node, reg, width - 1);
	if (count != 7 && count != 14 && count != 16)
		return dev_err_probe(panel->dev, -EINVAL,
				     "%pfwP: segments has %d numbers, not 7 or 14, nor 16\n",
				     node, count);

	digit = &digits->digit[reg];
	ret = lc758xx_digit_read(panel, node, "segments", digit->d, count) ?:
	      lc758xx_digit_read(panel, node, "onnn,dot", &digit->d[LC758XX_PART_DOT], 1) ?:
	      lc758xx_digit_read(panel, node, "onnn,colon", &digit->d[LC758XX_PART_COLON], 1) ?:
	      lc758xx_digit_join(panel, node, digit);
	if (ret)
		return ret;

	lc758xx_shapes_fit(&digit->shapes, digit->d, count, false);
	digits->glass->maps->has_seg7 |= count == 7;
	digits->glass->maps->has_seg14 |= count > 7;
	digits->field.face.dots |= digit->d[LC758XX_PART_DOT] ? BIT_ULL(reg) : 0;
	digits->field.face.colons |= digit->d[LC758XX_PART_COLON] ? BIT_ULL(reg) : 0;
	return 0;
}

/* One digit that would garble lower case puts its whole field in capitals. */
static void lc758xx_digits_agree(struct lc758xx_digits *digits)
{
	struct lc758xx_digit *digit, *end = digits->digit + digits->field.face.width;
	bool partial = false;

	for (digit = digits->digit; digit < end; digit++)
		partial |= digit->shapes.capitals_only;
	if (!partial)
		return;

	digits->capitals = true;
	for (digit = digits->digit; digit < end; digit++)
		lc758xx_shapes_fit(&digit->shapes, digit->d, digit->shapes.count, true);
}

static int lc758xx_maps_add(struct lc758xx_glass *glass)
{
	if (glass->maps)
		return 0;

	glass->maps = devm_kzalloc(glass->panel->dev, sizeof(*glass->maps), GFP_KERNEL);
	if (!glass->maps)
		return -ENOMEM;

	glass->maps->strokes = lc758xx_kernel_maps;
	return 0;
}

/* Make a field of the @width digits within @group. */
struct lc758xx_field *lc758xx_digits_add(struct lc758xx_glass *glass, struct fwnode_handle *group,
					 unsigned int width)
{
	struct lc758xx_digits *digits;
	int ret;

	digits = devm_kzalloc(glass->panel->dev, struct_size(digits, digit, width), GFP_KERNEL);
	if (!digits)
		return ERR_PTR(-ENOMEM);

	digits->glass = glass;
	digits->capitals = fwnode_property_read_bool(group, "onnn,capitals");
	digits->field.face.width = width;
	digits->field.face.roman = true;
	digits->field.face.can_draw = lc758xx_digits_can_draw;

	ret = lc758xx_maps_add(glass) ?: lc758xx_props_for_each(group, lc758xx_digit_parse, digits);
	if (ret)
		return ERR_PTR(ret);

	lc758xx_digits_agree(digits);

	ret = lc758xx_field_add(glass->panel, &digits->field, &lc758xx_digits_ops);

	return ret ? ERR_PTR(ret) : &digits->field;
}
