/* SPDX-License-Identifier: GPL-2.0-only */
/* Text on digits of 7, 14 or 16 strokes, in any wiring */
#ifndef LC758XX_DIGITS_H
#define LC758XX_DIGITS_H

#include <linux/types.h>

#include "glass/glass.h"
#include "text/shapes.h"

struct attribute_group;
struct fwnode_handle;

/**
 * struct lc758xx_maps - the shapes that all digits of a glass share
 * @strokes: of each character
 * @has_seg7: some digit has 7 strokes
 * @has_seg14: some digit has more
 */
struct lc758xx_maps {
	struct lc758xx_stroke_maps strokes;
	bool has_seg7;
	bool has_seg14;
};

extern const struct attribute_group lc758xx_digits_group;

struct lc758xx_field *lc758xx_digits_add(struct lc758xx_glass *glass, struct fwnode_handle *group,
					 unsigned int width);

#endif /* LC758XX_DIGITS_H */
