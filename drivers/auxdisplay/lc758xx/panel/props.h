/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading properties, with an error that names the cause */
#ifndef LC758XX_PROPS_H
#define LC758XX_PROPS_H

#include <linux/types.h>

#include "panel.h"

struct fwnode_handle;

int lc758xx_props_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int lc758xx_props_set(struct device *dev, const char *name, u32 allowed, u32 *mask);
int lc758xx_props_unsupported(struct lc758xx_panel *panel, const char *name, const char *option);
int lc758xx_props_for_each(const struct fwnode_handle *parent,
			   int (*fn)(struct fwnode_handle *node, void *data), void *data);
int lc758xx_props_for_each_in(struct lc758xx_panel *panel, const char *name,
			      int (*fn)(struct fwnode_handle *node, void *data), void *data);
int lc758xx_props_check_segment(struct lc758xx_panel *panel, struct fwnode_handle *node, u32 d);

#endif /* LC758XX_PROPS_H */
