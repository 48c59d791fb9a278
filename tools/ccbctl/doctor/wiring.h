/* SPDX-License-Identifier: GPL-2.0-only */
/* ccbctl doctor: who owns the pins, and the level of DO. */
#ifndef CCBCTL_WIRING_H
#define CCBCTL_WIRING_H

#include "panel/panel.h"

/* The lines that a panel or bus node names itself. @bound: the driver runs it. */
void check_pins(struct dt_node *node, bool bound, const char *log);
void check_do(const struct panel *panel);

#endif
