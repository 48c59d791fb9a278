// SPDX-License-Identifier: GPL-2.0-only
/* The backlight: ours, on a host GPIO or a port, or another driver's */

#include <linux/backlight.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "backlight.h"
#include "compat/backlight.h"
#include "compat/gpio.h"
#include "pwm.h"

static int lc758xx_backlight_drive(struct lc758xx_backlight *light, unsigned int brightness)
{
	const struct lc758xx_backlight_props *props = &light->props;

	if (light->gpio)
		return gpiod_set_value_cansleep(light->gpio, brightness);

	if (props->levels)
		return lc758xx_pwm_dim(light->ports, props->port - 1, props->levels[brightness]);

	return lc758xx_port_set(light->ports, props->port - 1,
				brightness ? LC758XX_PORT_HIGH : LC758XX_PORT_LOW);
}

static int lc758xx_backlight_update(struct backlight_device *bd)
{
	return lc758xx_backlight_drive(bl_get_data(bd), backlight_get_brightness(bd));
}

static int lc758xx_backlight_read(struct backlight_device *bd)
{
	return backlight_get_brightness(bd);
}

static const struct backlight_ops lc758xx_backlight_ops = {
	.options = BL_CORE_SUSPENDRESUME,
	.update_status = lc758xx_backlight_update,
	.get_brightness = lc758xx_backlight_read,
	COMPAT_BACKLIGHT_IGNORES_DISPLAYS
};

static struct device_node *lc758xx_backlight_node(struct lc758xx_backlight *light)
{
	return of_parse_phandle(dev_of_node(light->ports->panel->dev), "backlight", 0);
}

/*
 * Another driver's backlight may sit on one of our ports, and so cannot exist
 * when we probe. Look for it each time. The caller puts the device.
 */
static struct backlight_device *lc758xx_backlight_find(struct lc758xx_backlight *light)
{
	struct backlight_device *bd = light->device;
	struct device_node *np;

	if (bd) {
		get_device(&bd->dev);
		return bd;
	}

	np = lc758xx_backlight_node(light);
	if (np)
		bd = of_find_backlight_by_node(np);
	of_node_put(np);

	return bd;
}

void lc758xx_backlight_switch(struct lc758xx_backlight *light, bool on)
{
	struct backlight_device *bd = lc758xx_backlight_find(light);

	if (!bd)
		return;

	mutex_lock(&bd->ops_lock);
	if (on && !bd->props.brightness)
		bd->props.brightness = bd->props.max_brightness;
	if (on)
		backlight_enable(bd);
	else
		backlight_disable(bd);
	mutex_unlock(&bd->ops_lock);

	put_device(&bd->dev);
}

/* A backlight that a display refers to starts dark, and leaves it to the display to light it. */
static int lc758xx_backlight_notify(struct notifier_block *nb, unsigned long action, void *dev)
{
	struct lc758xx_backlight *light = container_of(nb, struct lc758xx_backlight, notifier);
	struct device_node *np = lc758xx_backlight_node(light);

	if (action == BUS_NOTIFY_BOUND_DRIVER && np && np == dev_of_node(dev))
		lc758xx_backlight_switch(light, true);
	of_node_put(np);

	return NOTIFY_DONE;
}

static void lc758xx_backlight_unwatch(void *data)
{
	struct lc758xx_backlight *light = data;

	bus_unregister_notifier(&platform_bus_type, &light->notifier);
	lc758xx_backlight_switch(light, false);
}

static int lc758xx_backlight_watch(struct lc758xx_backlight *light)
{
	int ret;

	light->notifier.notifier_call = lc758xx_backlight_notify;
	ret = bus_register_notifier(&platform_bus_type, &light->notifier);
	if (ret)
		return ret;

	lc758xx_backlight_switch(light, true);

	return devm_add_action_or_reset(light->ports->panel->dev, lc758xx_backlight_unwatch, light);
}

static void lc758xx_backlight_off(void *light)
{
	lc758xx_backlight_drive(light, 0);
}

/* Takes the line or the port, and leaves it dark. */
int lc758xx_backlight_get(struct lc758xx_backlight *light, struct lc758xx_ports *ports,
			  const struct lc758xx_backlight_props *props)
{
	struct device *dev = ports->panel->dev;

	light->ports = ports;
	light->props = *props;
	if (!IS_ENABLED(CONFIG_PWM)) {
		lc758xx_props_unsupported(ports->panel, "brightness-levels", "PWM");
		light->props.levels = NULL;
	}

	if (props->port)
		return lc758xx_port_claim(ports, props->port - 1);

	light->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(light->gpio))
		return dev_err_probe(dev, PTR_ERR(light->gpio), "cannot get backlight-gpios\n");

	return 0;
}

int lc758xx_backlight_probe(struct lc758xx_backlight *light)
{
	struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.brightness = light->props.levels ? light->props.brightness : 1,
		.max_brightness = light->props.levels ? light->props.max_brightness : 1,
	};
	struct device *dev = light->ports->panel->dev;
	const char *name = dev_name(dev);
	struct backlight_device *bd;
	int ret;

	if (device_property_present(dev, "backlight"))
		return lc758xx_backlight_watch(light);
	if (!light->gpio && !light->props.port)
		return 0;

	ret = devm_add_action_or_reset(dev, lc758xx_backlight_off, light);
	if (ret)
		return ret;

	/* The name that a pwm-backlight in its place has by convention */
	if (light->props.levels)
		name = devm_kasprintf(dev, GFP_KERNEL, "%s-backlight", name);
	if (!name)
		return -ENOMEM;

	bd = devm_backlight_device_register(dev, name, dev, light, &lc758xx_backlight_ops, &props);
	if (IS_ERR(bd))
		return dev_err_probe(dev, PTR_ERR(bd), "cannot register the backlight\n");

	light->device = bd;

	/* A failing bus fails no probe: the light follows when it recovers. */
	backlight_update_status(bd);
	return 0;
}
