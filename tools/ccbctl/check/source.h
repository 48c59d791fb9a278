/* SPDX-License-Identifier: GPL-2.0-only */
/* The tree that a panel's source describes, with nothing of a board in it. */
#ifndef CCBCTL_CHECK_SOURCE_H
#define CCBCTL_CHECK_SOURCE_H

#include "tree/node.h"

/*
 * Adds @source to @tree. It is a .dts or .dtbo file, or the name of a shipped panel or of a chip.
 * @parameters is a list such as "duty=3,ce=5". Returns an error of fail().
 */
int add_source(struct dt_node *tree, const char *source, const char *parameters);

#endif
