/* SPDX-License-Identifier: GPL-2.0-only */
/* The running device tree. A node is the path of its folder in sysfs. */
#ifndef CCBCTL_DT_H
#define CCBCTL_DT_H

#include <limits.h>

#include "glass.h"

/* $CCBCTL_ROOT, under which all system files are looked for, or "" */
const char *system_root(void);
/* @path below system_root(), from format() */
const char *system_path(const char *path);

/* The path as an overlay would spell it, or NULL for a folder outside the tree */
const char *dt_path(const char *node);
/* How many cells were read, or -1 without the property */
int dt_cells(const char *node, const char *property, uint32_t *cells, unsigned int most);
uint32_t dt_number(const char *node, const char *property, uint32_t fallback);
const struct lc758xx_chip *dt_chip(const char *node);
bool dt_enabled(const char *node);
/* Calls @visit for every node in name order, until it returns true. */
bool dt_walk(bool (*visit)(const char *node, void *context), void *context);

/* False if the node is none of our chips, or has a duty that the chip lacks. */
bool dt_read_config(const char *node, struct lc758xx_config *config);
void dt_read_glass(const char *node, struct glass *glass);

#endif
