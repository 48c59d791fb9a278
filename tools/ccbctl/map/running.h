/* SPDX-License-Identifier: GPL-2.0-only */
/* The glass of a running panel, as lines of a map. */
#ifndef CCBCTL_RUNNING_H
#define CCBCTL_RUNNING_H

#include "tree/node.h"
#include "mapfile.h"

/* Adds it to a map without D lines, and names what no line can say. Returns the D lines added. */
unsigned int map_add_running(struct map *map, struct dt_node *panel);

#endif
