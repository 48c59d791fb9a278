/* SPDX-License-Identifier: GPL-2.0-only */
/* ccbctl doctor: what "ccbctl check" says of a running node. */
#ifndef CCBCTL_DESCRIPTION_H
#define CCBCTL_DESCRIPTION_H

#include "tree/node.h"

/* Of a panel with lines of its own, or of a bus node with its panels. Silent if all is well. */
void check_description(struct dt_node *node);

#endif
