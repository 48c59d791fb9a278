/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's own reading of a description, run on a tree of ours. */
#ifndef CCBCTL_DRIVER_H
#define CCBCTL_DRIVER_H

#include <linux/types.h>

#include "chip/config.h"
#include "chip/state.h"
#include "tree/node.h"

enum remark {
	REMARK_NOTE,
	REMARK_WARNING,
	REMARK_FAULT,
};

typedef void remark_fn(enum remark kind, struct dt_node *node, const char *text);

/* Whether one of the driver's compatibles is that of @node: it is a panel or a bus node. */
bool driver_binds_to(struct dt_node *node);

/* How the chip is wired. False if @node is none of our chips, or the driver would refuse that. */
bool driver_read_config(struct dt_node *node, struct lc758xx_config *config);

/*
 * Tells @remark what the driver would log of @node, and of the panels on it if it is a bus node.
 * Then it names the properties that the driver did not ask for. Returns the number of faults.
 */
unsigned int driver_check(struct dt_node *node, remark_fn *remark);

/* Reads only the fields of @node, for driver_draw(). False after fail() if they are refused. */
bool driver_take_glass(struct dt_node *node, const struct lc758xx_config *config);

/* The glass with the first frame of a text, and with the icons that start lit */
struct picture {
	uint8_t lit[LC758XX_SEGMENT_BYTES];
	char text[512];		/* the field's characters, without dots and colons */
	unsigned int width;
	bool moves;
};

/*
 * Writes @text to @field, or with NULL the main one, of a panel that driver_check() has accepted.
 * False if it has no such field.
 */
bool driver_draw(struct dt_node *panel, const char *field, const char *text,
		 struct picture *picture);

#endif
