// SPDX-License-Identifier: GPL-2.0-only
/* What the transports share: a bus's DO, and the panels under a bus node */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/string.h>

#include "node.h"

void ccb_bus_init(struct ccb_bus *bus, struct device *dev, const struct ccb_transport *transport)
{
	bus->dev = dev;
	bus->transport = transport;
	mutex_init(&bus->lock);
	INIT_LIST_HEAD(&bus->chips);
}

/* Sets @dout to NULL if @dev names no such line. */
int ccb_get_do(struct device *dev, struct gpio_desc **dout)
{
	struct gpio_desc *line = devm_gpiod_get_optional(dev, "do", GPIOD_IN);

	if (IS_ERR(line))
		return dev_err_probe(dev, PTR_ERR(line), "cannot get do-gpios\n");

	*dout = line;
	return 0;
}

/* Named after its node alone, a panel has the same paths as one that names its own lines. */
static void ccb_add_panel(struct device *dev, struct device_node *node)
{
	const char *name = kbasename(node->full_name);
	struct device *namesake = bus_find_device_by_name(&platform_bus_type, NULL, name);
	struct platform_device *panel;

	if (namesake) {
		dev_err(dev, "%s: another device has this name; rename the node\n", name);
		put_device(namesake);
		return;
	}

	panel = of_platform_device_create(node, name, dev);
	if (!panel)
		dev_err(dev, "%s: cannot add the panel\n", name);
}

static void ccb_remove_panels(void *dev)
{
	device_for_each_child_reverse(dev, NULL, of_platform_device_destroy);
}

/* The last step of a bus node's probe, so that the panels go before its lines do. */
int ccb_add_panels(struct ccb_bus *bus)
{
	struct device *dev = bus->dev;
	struct device_node *node;

	dev_set_drvdata(dev, bus);
	for_each_available_child_of_node(dev->of_node, node)
		ccb_add_panel(dev, node);

	return devm_add_action_or_reset(dev, ccb_remove_panels, dev);
}

/* The panels will outlive the bus node's device. */
void ccb_keep_panels(struct ccb_bus *bus)
{
	devm_remove_action(bus->dev, ccb_remove_panels, bus->dev);
}

/* Returns NULL for a panel that is no child of a bus node. */
struct ccb_bus *ccb_bus_of(struct device *panel)
{
	return ccb_has_bus_node(panel) ? dev_get_drvdata(panel->parent) : NULL;
}
