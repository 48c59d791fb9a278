/* SPDX-License-Identifier: GPL-2.0-only */
/* ccbctl doctor: bus nodes, which panels may share. */
#ifndef CCBCTL_BUSES_H
#define CCBCTL_BUSES_H

#include "tree/node.h"

/* Reports the bus node of a device on the kernel's bus type @bus; false if @node is none. */
bool check_bus_node(struct dt_node *node, const char *bus, const char *device);
/* Reports why an SPI bus node has no device. */
void explain_idle_spi(struct dt_node *node);

#endif
