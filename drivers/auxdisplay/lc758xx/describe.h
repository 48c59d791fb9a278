/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading and checking a panel's description, without touching its hardware */
#ifndef LC758XX_DESCRIBE_H
#define LC758XX_DESCRIBE_H

#include "glass/glass.h"
#include "panel/panel.h"
#include "panel/power-props.h"
#include "ports/port-props.h"

/**
 * struct lc758xx_description - all that a panel's properties say
 * @panel: the chip, its wiring and its first wanted state
 * @power: how it is switched
 * @backlight: how it is lit
 * @glass: its fields
 */
struct lc758xx_description {
	struct lc758xx_panel panel;
	struct lc758xx_power_props power;
	struct lc758xx_backlight_props backlight;
	struct lc758xx_glass glass;
};

int lc758xx_describe(struct lc758xx_description *desc, struct device *dev,
		     const struct lc758xx_chip *chip);

#endif /* LC758XX_DESCRIBE_H */
