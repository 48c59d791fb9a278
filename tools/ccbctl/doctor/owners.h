/* SPDX-License-Identifier: GPL-2.0-only */
/* ccbctl doctor: what else is meant to have a panel's pin. */
#ifndef CCBCTL_OWNERS_H
#define CCBCTL_OWNERS_H

#include "tree/node.h"

/*
 * Reports each enabled node but @node, and each gpio= line of config.txt, that has @line of
 * @controller. False after a fault.
 */
bool check_owners(struct dt_node *node, const char *pin, struct dt_node *controller, uint32_t line);

#endif
