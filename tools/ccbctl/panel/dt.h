/* SPDX-License-Identifier: GPL-2.0-only */
/* The running device tree, and our nodes in any tree. */
#ifndef CCBCTL_DT_H
#define CCBCTL_DT_H

#include "chips/names.h"
#include "tree/node.h"

/* Its root, or NULL on a system that has none */
struct dt_node *dt_running(void);
/* The node of the device with this folder in sysfs, or NULL */
struct dt_node *dt_of_device(const char *folder);
/* Whether the running tree's root is compatible with @compatible */
bool dt_machine_is(const char *compatible);

const struct lc758xx_chip *dt_chip(struct dt_node *node);

enum dt_bus { DT_NO_BUS, DT_GPIO_BUS, DT_SPI_BUS };

/* Which kind of bus node this is, if any */
enum dt_bus dt_bus(struct dt_node *node);

#endif
