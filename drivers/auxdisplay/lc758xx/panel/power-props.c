// SPDX-License-Identifier: GPL-2.0-only
/* The properties of the oscillator and the supplies */

#include <linux/device.h>
#include <linux/property.h>

#include "power-props.h"
#include "props.h"

#define LC758XX_VDD_RISE_MS	10
#define LC758XX_VLCD_FALL_MS	100
#define LC758XX_MAX_WAIT_MS	10000

static void lc758xx_set_oscillator(struct lc758xx_panel *panel, u32 given_hz)
{
	const struct lc758xx_chip *chip = panel->config.chip;

	panel->osc_hz = given_hz ?: chip->osc_hz;
	panel->slowest_hz = lc758xx_slowest_hz(chip, given_hz);
}

/* An external clock may be another panel's RC oscillator, so it gets the same allowance. */
int lc758xx_power_set_clock_rate(struct lc758xx_panel *panel, unsigned long rate)
{
	const struct lc758xx_chip *chip = panel->config.chip;

	if (chip->osc_hz && (rate < chip->ext_min_hz || rate > LC758XX_MAX_OSC_HZ(chip)))
		return dev_err_probe(panel->dev, -EINVAL, "clocks: %lu Hz is not within %u to %u\n",
				     rate, chip->ext_min_hz, LC758XX_MAX_OSC_HZ(chip));

	lc758xx_set_oscillator(panel, rate);
	return 0;
}

static int lc758xx_read_oscillator(struct lc758xx_panel *panel)
{
	const struct lc758xx_chip *chip = panel->config.chip;
	const char *name = "onnn,oscillator-hz";
	struct device *dev = panel->dev;
	u32 hz = 0;
	int ret;

	panel->config.ext_clock = device_property_present(dev, "clocks");
	if (panel->config.ext_clock && device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s: not with an external clock\n", name);

	ret = lc758xx_props_u32(dev, name, LC758XX_MIN_OSC_HZ(chip), LC758XX_MAX_OSC_HZ(chip), &hz);
	if (ret)
		return ret;

	lc758xx_set_oscillator(panel, hz);
	return 0;
}

int lc758xx_power_read(struct lc758xx_power_props *props, struct lc758xx_panel *panel)
{
	struct device *dev = panel->dev;
	int ret;

	ret = lc758xx_read_oscillator(panel);
	if (ret)
		return ret;

	props->retain = device_property_read_bool(dev, "retain-state-shutdown");
	props->vdd_rise_ms = LC758XX_VDD_RISE_MS;
	props->vlcd_fall_ms = LC758XX_VLCD_FALL_MS;

	ret = lc758xx_props_u32(dev, "onnn,vdd-rise-ms", 1, LC758XX_MAX_WAIT_MS,
				&props->vdd_rise_ms);
	if (ret)
		return ret;

	return lc758xx_props_u32(dev, "onnn,vlcd-fall-ms", 0, LC758XX_MAX_WAIT_MS,
				 &props->vlcd_fall_ms);
}
