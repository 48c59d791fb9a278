// SPDX-License-Identifier: GPL-2.0-only
/* The properties that give a port a use: the clock output and the backlight */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/property.h>

#include "panel/props.h"
#include "port-props.h"

/* pwm-backlight could do this, but it goes out whenever any other display is blanked. */
static int lc758xx_read_levels(struct lc758xx_backlight_props *light, struct lc758xx_panel *panel)
{
	const char *name = "brightness-levels";
	struct device *dev = panel->dev;
	int i, count, ret;

	if (!device_property_present(dev, name))
		return 0;

	if (!(panel->config.chip->flags & LC758XX_HAS_PWM) || !light->port)
		return dev_err_probe(dev, -EINVAL, "%s: needs onnn,backlight-port, with PWM\n",
				     name);

	count = device_property_count_u32(dev, name);
	if (count < 2 || count > LC758XX_PWM_STEPS + 1)
		return dev_err_probe(dev, -EINVAL, "%s: must be 2 to %d numbers\n", name,
				     LC758XX_PWM_STEPS + 1);

	light->levels = devm_kcalloc(dev, count, sizeof(*light->levels), GFP_KERNEL);
	if (!light->levels)
		return -ENOMEM;

	ret = device_property_read_u32_array(dev, name, light->levels, count);
	if (ret)
		return ret;

	for (i = 0; i < count; i++) {
		if (light->levels[0] != 0 || light->levels[i] > LC758XX_PWM_STEPS)
			return dev_err_probe(dev, -EINVAL, "%s: must be 0, then up to %d each\n",
					     name, LC758XX_PWM_STEPS);
	}

	light->max_brightness = count - 1;
	light->brightness = count - 1;

	return lc758xx_props_u32(dev, "default-brightness-level", 0, count - 1, &light->brightness);
}

static int lc758xx_read_backlight(struct lc758xx_backlight_props *light,
				  struct lc758xx_panel *panel, unsigned int free_ports)
{
	struct device *dev = panel->dev;
	bool foreign = device_property_present(dev, "backlight");
	bool on_gpio = device_property_present(dev, "backlight-gpios");
	bool on_port = device_property_present(dev, "onnn,backlight-port");
	int ret;

	if (foreign + on_gpio + on_port > 1)
		return dev_err_probe(dev, -EINVAL,
				     "give only one of backlight, backlight-gpios and onnn,backlight-port\n");

	ret = lc758xx_props_u32(dev, "onnn,backlight-port", 1, LC758XX_MAX_PORTS, &light->port);
	if (ret)
		return ret;

	if (on_port && !(free_ports & BIT(light->port - 1)))
		return dev_err_probe(dev, -EINVAL, "onnn,backlight-port: P%u is not a free port\n",
				     light->port);

	return lc758xx_read_levels(light, panel);
}

int lc758xx_ports_read(struct lc758xx_backlight_props *light, struct lc758xx_panel *panel)
{
	unsigned int clock_port = panel->config.chip->clock_port;
	unsigned int free_ports = panel->config.ports;

	if (device_property_present(panel->dev, "#clock-cells")) {
		if (!(free_ports & BIT(clock_port - 1)))
			return dev_err_probe(panel->dev, -EINVAL,
					     "#clock-cells: needs %u in onnn,ports\n", clock_port);
		free_ports &= ~BIT(clock_port - 1);
	}

	return lc758xx_read_backlight(light, panel, free_ports);
}
