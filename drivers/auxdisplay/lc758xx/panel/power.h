/* SPDX-License-Identifier: GPL-2.0-only */
/* Supplies, oscillator, INH and RES */
#ifndef LC758XX_POWER_H
#define LC758XX_POWER_H

#include <linux/types.h>

#include "flush.h"
#include "power-props.h"

struct clk;
struct gpio_desc;
struct regulator;

/**
 * struct lc758xx_power - used only by probe, remove and the PM core, which do not overlap
 * @flusher: runs while the chip has power
 * @props: its description
 * @vdd: logic supply; this and the next four may be NULL
 * @vlcd: LCD supply
 * @clk: external clock
 * @enable: INH
 * @reset: RES
 * @clock_halts: @clk may stop when the host does
 * @on: the supplies and the clock are enabled
 */
struct lc758xx_power {
	struct lc758xx_flusher *flusher;
	const struct lc758xx_power_props *props;
	struct regulator *vdd;
	struct regulator *vlcd;
	struct clk *clk;
	struct gpio_desc *enable;
	struct gpio_desc *reset;
	bool clock_halts;
	bool on;
};

int lc758xx_power_get(struct lc758xx_power *power, struct lc758xx_flusher *flusher,
		      const struct lc758xx_power_props *props);
int lc758xx_power_probe(struct lc758xx_power *power);
int lc758xx_power_start(struct lc758xx_power *power);
void lc758xx_power_stop(struct lc758xx_power *power, enum lc758xx_rest rest);
void lc758xx_power_shutdown(struct lc758xx_power *power);

#endif /* LC758XX_POWER_H */
