// SPDX-License-Identifier: GPL-2.0-only
/* The port that can put out the oscillator, divided by 2 or 8, as a clock provider */

#include <linux/clk-provider.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "clk.h"

/* The clock framework's prepare lock protects @divider. */
struct lc758xx_clk {
	struct clk_hw hw;
	struct lc758xx_ports *ports;
	unsigned int divider;
};

static struct lc758xx_clk *to_lc758xx_clk(struct clk_hw *hw)
{
	return container_of(hw, struct lc758xx_clk, hw);
}

/*
 * This runs under the clock framework's lock, which some SPI controllers take
 * for each transfer. So unlike the other ports it cannot wait for the chip.
 */
static void lc758xx_clk_output(struct lc758xx_clk *clk, enum lc758xx_port function)
{
	struct lc758xx_panel *panel = clk->ports->panel;

	mutex_lock(&panel->lock);
	panel->want.port[panel->config.chip->clock_port - 1] = function;
	mutex_unlock(&panel->lock);

	lc758xx_flush_soon(clk->ports->flusher);
}

static int lc758xx_clk_prepare(struct clk_hw *hw)
{
	struct lc758xx_clk *clk = to_lc758xx_clk(hw);

	lc758xx_clk_output(clk, clk->divider == 2 ? LC758XX_PORT_CLOCK_DIV2 :
						    LC758XX_PORT_CLOCK_DIV8);

	return 0;
}

static void lc758xx_clk_unprepare(struct clk_hw *hw)
{
	lc758xx_clk_output(to_lc758xx_clk(hw), LC758XX_PORT_LOW);
}

static unsigned long lc758xx_clk_recalc_rate(struct clk_hw *hw, unsigned long parent_rate)
{
	struct lc758xx_clk *clk = to_lc758xx_clk(hw);

	return clk->ports->panel->osc_hz / clk->divider;
}

static unsigned int lc758xx_clk_divider(const struct lc758xx_panel *panel, unsigned long rate)
{
	bool has_eighth = panel->config.chip->flags & LC758XX_HAS_CLOCK_DIV8;

	return has_eighth && rate < panel->osc_hz / 2 ? 8 : 2;
}

static int lc758xx_clk_determine_rate(struct clk_hw *hw, struct clk_rate_request *req)
{
	struct lc758xx_panel *panel = to_lc758xx_clk(hw)->ports->panel;

	req->rate = panel->osc_hz / lc758xx_clk_divider(panel, req->rate);

	return 0;
}

static int lc758xx_clk_set_rate(struct clk_hw *hw, unsigned long rate, unsigned long parent_rate)
{
	struct lc758xx_clk *clk = to_lc758xx_clk(hw);

	clk->divider = lc758xx_clk_divider(clk->ports->panel, rate);

	return 0;
}

static const struct clk_ops lc758xx_clk_ops = {
	.prepare = lc758xx_clk_prepare,
	.unprepare = lc758xx_clk_unprepare,
	.recalc_rate = lc758xx_clk_recalc_rate,
	.determine_rate = lc758xx_clk_determine_rate,
	.set_rate = lc758xx_clk_set_rate,
};

int lc758xx_clk_probe(struct lc758xx_ports *ports)
{
	unsigned int port = ports->panel->config.chip->clock_port;
	struct device *dev = ports->panel->dev;
	struct clk_init_data init = {
		.name = dev_name(dev),
		.ops = &lc758xx_clk_ops,
		.flags = CLK_SET_RATE_GATE,
	};
	struct lc758xx_clk *clk;
	int ret;

	if (!device_property_present(dev, "#clock-cells"))
		return 0;

	ret = lc758xx_port_claim(ports, port - 1);
	if (ret)
		return ret;

	clk = devm_kzalloc(dev, sizeof(*clk), GFP_KERNEL);
	if (!clk)
		return -ENOMEM;

	device_property_read_string(dev, "clock-output-names", &init.name);
	clk->hw.init = &init;
	clk->ports = ports;
	clk->divider = 2;

	ret = devm_clk_hw_register(dev, &clk->hw);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the clock output\n");

	return devm_of_clk_add_hw_provider(dev, of_clk_hw_simple_get, &clk->hw);
}
