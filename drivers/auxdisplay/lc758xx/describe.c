// SPDX-License-Identifier: GPL-2.0-only
/* Reading and checking a panel's description, without touching its hardware */

#include "bus/rules.h"
#include "describe.h"
#include "fields/fields.h"
#include "glass/leds.h"
#include "glass/pixels.h"
#include "panel/wiring.h"

/* Fills in @desc, which is zeroed. Takes no GPIO, supply, clock or interrupt. */
int lc758xx_describe(struct lc758xx_description *desc, struct device *dev,
		     const struct lc758xx_chip *chip)
{
	struct lc758xx_panel *panel = &desc->panel;
	int ret;

	lc758xx_panel_init(panel, dev);
	desc->glass.panel = panel;

	ret = lc758xx_wiring_read(panel, chip);
	if (ret)
		return ret;

	ret = ccb_check_panel(dev);
	if (ret)
		return ret;

	ret = lc758xx_power_read(&desc->power, panel);
	if (ret)
		return ret;

	ret = lc758xx_ports_read(&desc->backlight, panel);
	if (ret)
		return ret;

	ret = lc758xx_pixels_probe(&desc->glass);
	if (ret)
		return ret;

	ret = lc758xx_fields_probe(&desc->glass);
	if (ret)
		return ret;

	return lc758xx_leds_check(panel);
}
