/* SPDX-License-Identifier: GPL-2.0-only */
/* The dialogue of ccbctl map. */
#ifndef CCBCTL_WIZARD_H
#define CCBCTL_WIZARD_H

#include "panel/panel.h"
#include "map/mapfile.h"

/*
 * Keeps map->path up to date. A map that @is_new starts from that of the running panel. Returns 1
 * at the end, 0 if the user quits, or an error.
 */
int wizard_run(struct map *map, const struct panel *panel, bool is_new);

#endif
