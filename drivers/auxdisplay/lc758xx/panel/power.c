// SPDX-License-Identifier: GPL-2.0-only
/* Supplies, oscillator, INH and RES */

#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/of.h>
#include <linux/regulator/consumer.h>
#include <linux/time64.h>

#include "bus/ccb.h"
#include "power.h"

/* The least for the RES pulse, and from the last transfer to the rise of INH */
#define LC758XX_PIN_WAIT_US	10

/* Panels that clock each other in a longer row than this are taken to have a host's clock. */
#define LC758XX_CLOCK_CHAIN	8

/* Not msleep(), which counts from a jiffy that may be stale, and can then end early. */
static void lc758xx_wait_for_supply(u32 ms)
{
	usleep_range(ms * USEC_PER_MSEC, (ms + 1) * USEC_PER_MSEC);
}

static int lc758xx_supply_on(struct regulator *supply)
{
	return supply ? regulator_enable(supply) : 0;
}

/* Returns whether that cut it, which it does not if it is shared or has no switch. */
static bool lc758xx_supply_off(struct regulator *supply)
{
	int ret;

	if (!supply)
		return false;

	ret = regulator_disable(supply);

	return !ret && regulator_is_enabled(supply) <= 0;
}

static void lc758xx_vdd_off(struct lc758xx_power *power)
{
	bool falling = lc758xx_supply_off(power->vdd);

	/* The chip resets only if VDD has really gone before it comes back. */
	if (falling)
		lc758xx_wait_for_supply(power->props->vdd_rise_ms);
}

static void lc758xx_supplies_off(struct lc758xx_power *power)
{
	bool falling = lc758xx_supply_off(power->vlcd);

	/* VLCD must be gone before VDD, and a sleeping chip draws only microamps from it. */
	if (falling && power->vdd)
		lc758xx_wait_for_supply(power->props->vlcd_fall_ms);
	lc758xx_vdd_off(power);
}

static void lc758xx_set_powered(struct lc758xx_power *power, bool on)
{
	power->on = on;
	ccb_enable(power->flusher->ccb, on);
}

/* The clock may be another panel's port, which switches in the background. */
static void lc758xx_wait_for_clock(struct lc758xx_power *power)
{
	if (power->clk)
		lc758xx_wait_for_flushes();
}

static int lc758xx_power_on(struct lc758xx_power *power)
{
	struct lc758xx_panel *panel = power->flusher->panel;
	bool rises = power->vdd && regulator_is_enabled(power->vdd) <= 0;
	int ret;

	ret = lc758xx_supply_on(power->vdd);
	if (ret)
		return dev_err_probe(panel->dev, ret, "cannot enable vdd\n");

	if (rises)
		lc758xx_wait_for_supply(power->props->vdd_rise_ms);
	else
		fsleep(LC758XX_PIN_WAIT_US);

	ret = lc758xx_supply_on(power->vlcd);
	if (ret) {
		lc758xx_vdd_off(power);
		return dev_err_probe(panel->dev, ret, "cannot enable vlcd\n");
	}

	ret = clk_prepare_enable(power->clk);
	if (ret) {
		lc758xx_supplies_off(power);
		return dev_err_probe(panel->dev, ret, "cannot enable the clock\n");
	}
	lc758xx_wait_for_clock(power);

	if (panel->config.chip->flags & LC758XX_RES_BLOCKS_BUS)
		gpiod_set_value_cansleep(power->reset, 0);

	lc758xx_set_powered(power, true);
	return 0;
}

static void lc758xx_power_off(struct lc758xx_power *power)
{
	lc758xx_set_powered(power, false);
	gpiod_set_value_cansleep(power->enable, 0);
	gpiod_set_value_cansleep(power->reset, 1);
	clk_disable_unprepare(power->clk);
	lc758xx_wait_for_clock(power);
	lc758xx_supplies_off(power);
}

int lc758xx_power_start(struct lc758xx_power *power)
{
	bool stayed_on = power->on;
	int ret;

	if (!stayed_on) {
		ret = lc758xx_power_on(power);
		if (ret)
			return ret;
	}

	/* INH, and RES on a segment chip, keep the glass dark until it has all its data. */
	lc758xx_flusher_start(power->flusher, stayed_on);
	ccb_wait_ready(power->flusher->ccb);
	fsleep(LC758XX_PIN_WAIT_US);
	gpiod_set_value_cansleep(power->reset, 0);
	gpiod_set_value_cansleep(power->enable, 1);

	return 0;
}

void lc758xx_power_stop(struct lc758xx_power *power, enum lc758xx_rest rest)
{
	bool asleep;

	if (!power->on)
		return;

	asleep = lc758xx_flusher_stop(power->flusher, rest);

	/* A chip whose clock output is in use stays awake, and keeps its power. */
	if (asleep && rest >= LC758XX_DOZE)
		lc758xx_power_off(power);
}

void lc758xx_power_shutdown(struct lc758xx_power *power)
{
	enum lc758xx_rest rest = LC758XX_RETAIN;

	if (!power->props->retain)
		rest = LC758XX_DARK;
	else if (power->clock_halts)
		rest = LC758XX_STANDBY;	/* awake without a clock, it would leave DC on the glass */

	lc758xx_power_stop(power, rest);
}

static void lc758xx_power_remove(void *data)
{
	struct lc758xx_power *power = data;

	lc758xx_power_stop(power, LC758XX_DARK);
	if (power->on)
		lc758xx_power_off(power);
}

int lc758xx_power_probe(struct lc758xx_power *power)
{
	int ret;

	ret = lc758xx_power_start(power);
	if (ret)
		return ret;

	return devm_add_action_or_reset(power->flusher->panel->dev, lc758xx_power_remove, power);
}

static int lc758xx_get_supply(struct device *dev, const char *name, struct regulator **supply)
{
	struct regulator *found = devm_regulator_get_optional(dev, name);

	if (!IS_ERR(found))
		*supply = found;
	else if (PTR_ERR(found) != -ENODEV)
		return dev_err_probe(dev, PTR_ERR(found), "cannot get %s-supply\n", name);

	return 0;
}

/* Only a fixed clock outlives the host, and the oscillator of another panel. */
static bool lc758xx_clock_halts(struct device *dev)
{
	struct device_node *source, *np = of_node_get(dev_of_node(dev));
	unsigned int hops;
	bool halts;

	for (hops = 0; hops < LC758XX_CLOCK_CHAIN && of_match_node(lc758xx_chips, np); hops++) {
		source = of_parse_phandle(np, "clocks", 0);
		of_node_put(np);
		if (!source)
			return false;
		np = source;
	}

	halts = !of_device_is_compatible(np, "fixed-clock");
	of_node_put(np);
	return halts;
}

static int lc758xx_get_clock(struct lc758xx_power *power, struct lc758xx_panel *panel)
{
	struct device *dev = panel->dev;

	if (!panel->config.ext_clock)
		return 0;

	power->clk = devm_clk_get(dev, NULL);
	if (IS_ERR(power->clk))
		return dev_err_probe(dev, PTR_ERR(power->clk), "cannot get the clock\n");

	power->clock_halts = lc758xx_clock_halts(dev);
	if (power->props->retain && power->clock_halts)
		dev_warn(dev, "retain-state-shutdown: the glass will go dark, as its clock stops at halt\n");

	return lc758xx_power_set_clock_rate(panel, clk_get_rate(power->clk));
}

/* Takes the clock, the supplies and the pins, and switches nothing on. */
int lc758xx_power_get(struct lc758xx_power *power, struct lc758xx_flusher *flusher,
		      const struct lc758xx_power_props *props)
{
	struct lc758xx_panel *panel = flusher->panel;
	unsigned int flags = panel->config.chip->flags;
	struct device *dev = panel->dev;
	int ret;

	power->flusher = flusher;
	power->props = props;

	ret = lc758xx_get_clock(power, panel);
	if (ret)
		return ret;

	ret = lc758xx_get_supply(dev, "vdd", &power->vdd);
	if (ret)
		return ret;

	if (flags & LC758XX_HAS_VLCD)
		ret = lc758xx_get_supply(dev, "vlcd", &power->vlcd);
	if (ret)
		return ret;

	if (flags & LC758XX_HAS_INH)
		power->enable = devm_gpiod_get_optional(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR(power->enable))
		return dev_err_probe(dev, PTR_ERR(power->enable), "cannot get enable-gpios\n");

	if (flags & LC758XX_HAS_RES)
		power->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(power->reset))
		return dev_err_probe(dev, PTR_ERR(power->reset), "cannot get reset-gpios\n");

	return 0;
}
