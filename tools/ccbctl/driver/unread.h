/* SPDX-License-Identifier: GPL-2.0-only */
/* Properties that the driver never asked for, which the kernel ignores in silence. */
#ifndef CCBCTL_DRIVER_UNREAD_H
#define CCBCTL_DRIVER_UNREAD_H

#include "tree/node.h"

/* For @node alone, once the driver has read it to the end */
void report_unread(struct dt_node *node);

#endif
