/* SPDX-License-Identifier: GPL-2.0-only */
/* Who has which pin, by a device tree. */
#ifndef CCBCTL_TREE_PINS_H
#define CCBCTL_TREE_PINS_H

#include "node.h"

enum pin_kind {
	PIN_LINE,	/* of a GPIO controller */
	PIN_PAD,	/* of a BeagleBone's multiplexer, by its register */
	PIN_SELECT,	/* of an SPI controller */
};

struct pin_claim {
	struct pin_claim *next;
	enum pin_kind kind;
	struct dt_node *provider;	/* the controller, or a pin group within it */
	uint32_t number;
	struct dt_node *user;
	const struct dt_prop *prop;	/* of @user */
};

/* The claims of @top and of each enabled node below it. Those of one node follow one another. */
struct pin_claim *find_pin_claims(struct dt_node *top);

static inline bool claims_line(const struct pin_claim *claim, const struct dt_node *controller)
{
	return claim->kind == PIN_LINE && dt_is_below(claim->provider, controller);
}

#endif
