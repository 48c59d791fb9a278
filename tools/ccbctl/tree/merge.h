/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Putting overlays on a tree, as a boot loader does.
 *
 * fdt_overlay_apply() does not serve: a Raspberry Pi's parameters act between the linking of an
 * overlay and its merging, and the board's tree may not be at hand.
 */
#ifndef CCBCTL_MERGE_H
#define CCBCTL_MERGE_H

#include "node.h"

/*
 * The node that @name stands for in the "__symbols__" or "aliases" of @base. For a name that is
 * not there, an empty node "/&NAME" stands in.
 */
struct dt_node *dt_named(struct dt_node *base, const char *table, const char *name);

/* Gives @overlay phandles of its own, and those of the labels that it uses. */
void dt_link(struct dt_node *base, struct dt_node *overlay);
/* Then "NAME" or "NAME=VALUE", from its __overrides__. False if @tree has no such parameter. */
bool dt_apply_parameter(struct dt_node *tree, const char *parameter, const char *source);
/* Then this. Returns the target of a fragment that had to be left out, or NULL. */
const char *dt_merge(struct dt_node *base, struct dt_node *overlay, const char *source);

#endif
