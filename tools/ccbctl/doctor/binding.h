/* SPDX-License-Identifier: GPL-2.0-only */
/* ccbctl doctor: what the driver makes of a device, and why one has no driver. */
#ifndef CCBCTL_BINDING_H
#define CCBCTL_BINDING_H

#include "tree/node.h"

#define LOG_SIZE 512

/* The kernel's last complaint about @device. False if the log cannot be read. */
bool read_log(const char *driver, const char *device, char log[LOG_SIZE]);
/* Reports a panel or bus node that @driver, on the kernel's bus type @bus, does not run. */
void check_unbound(struct dt_node *node, const char *bus, const char *driver, const char *device);
/* What "ccbctl check" says of a panel with lines of its own, or of a bus node with its panels */
void check_description(struct dt_node *node);

#endif
