/* SPDX-License-Identifier: GPL-2.0-only */
/* What the transports share: a bus's DO, and the panels under a bus node */
#ifndef LC758XX_CCB_NODE_H
#define LC758XX_CCB_NODE_H

#include "rules.h"
#include "transport.h"

void ccb_bus_init(struct ccb_bus *bus, struct device *dev, const struct ccb_transport *transport);
int ccb_get_do(struct device *dev, struct gpio_desc **dout);
int ccb_add_panels(struct ccb_bus *bus);
void ccb_keep_panels(struct ccb_bus *bus);
struct ccb_bus *ccb_bus_of(struct device *panel);

#endif /* LC758XX_CCB_NODE_H */
