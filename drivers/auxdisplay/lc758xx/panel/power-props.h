/* SPDX-License-Identifier: GPL-2.0-only */
/* The properties of the oscillator and the supplies */
#ifndef LC758XX_POWER_PROPS_H
#define LC758XX_POWER_PROPS_H

#include <linux/types.h>

#include "panel.h"

/**
 * struct lc758xx_power_props - how a panel is switched
 * @vdd_rise_ms: how long a switched VDD takes to rise, and to fall
 * @vlcd_fall_ms: how long a switched VLCD takes to fall
 * @retain: leave the panel as it is at shutdown
 */
struct lc758xx_power_props {
	u32 vdd_rise_ms;
	u32 vlcd_fall_ms;
	bool retain;
};

int lc758xx_power_read(struct lc758xx_power_props *props, struct lc758xx_panel *panel);
int lc758xx_power_set_clock_rate(struct lc758xx_panel *panel, unsigned long rate);

#endif /* LC758XX_POWER_PROPS_H */
