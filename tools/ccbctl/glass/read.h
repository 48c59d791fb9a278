/* SPDX-License-Identifier: GPL-2.0-only */
/* A glass as a device tree describes it. */
#ifndef CCBCTL_READ_H
#define CCBCTL_READ_H

#include "tree/node.h"
#include "glass.h"

void dt_read_glass(struct dt_node *node, struct glass *glass);

#endif
