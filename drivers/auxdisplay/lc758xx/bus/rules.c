// SPDX-License-Identifier: GPL-2.0-only
/* What a description must say about the bus. This reads properties and takes no line. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/of.h>
#include <linux/property.h>

#include "rules.h"

/* GPIO_ACTIVE_LOW of dt-bindings/gpio/gpio.h, whose names clash with gpiolib's own */
#define CCB_DT_ACTIVE_LOW	1

/* Whether @dev has @line-gpios, even if the controller is not there yet */
bool ccb_names(struct device *dev, const char *line)
{
	return gpiod_count(dev, line) > 0;
}

static bool ccb_is_child_of(struct device *panel, const char *compatible)
{
	return of_device_is_compatible(dev_of_node(panel->parent), compatible);
}

bool ccb_has_bus_node(struct device *panel)
{
	return ccb_is_child_of(panel, CCB_GPIO_COMPATIBLE) ||
	       ccb_is_child_of(panel, CCB_SPI_COMPATIBLE);
}

static int ccb_get_frequency(struct device *dev, const char *property, u32 *hz)
{
	*hz = CCB_DEFAULT_HZ;
	if (!device_property_present(dev, property))
		return 0;

	if (device_property_count_u32(dev, property) != 1 ||
	    device_property_read_u32(dev, property, hz))
		return dev_err_probe(dev, -EINVAL, "%s: must be one number\n", property);

	if (*hz < CCB_MIN_HZ || *hz > CCB_MAX_HZ)
		return dev_err_probe(dev, -EINVAL, "%s: %u is not within %u to %u\n", property, *hz,
				     CCB_MIN_HZ, CCB_MAX_HZ);

	return 0;
}

static int ccb_need_line(struct device *dev, const char *line)
{
	if (ccb_names(dev, line))
		return 0;

	return dev_err_probe(dev, -ENOENT, "cannot get %s-gpios: it is missing\n", line);
}

static bool ccb_is_inverted(struct device *dev, const char *property)
{
	/* The controller, up to three cells that name the line, and its flags */
	u32 cells[5];
	int count = device_property_count_u32(dev, property);

	return count >= 3 && count <= ARRAY_SIZE(cells) &&
	       !device_property_read_u32_array(dev, property, cells, count) &&
	       (cells[count - 1] & CCB_DT_ACTIVE_LOW);
}

/* @dev is a GPIO bus node, or a panel that names its own lines. */
int ccb_read_gpio_bus(struct device *dev, u32 *hz)
{
	int ret;

	ret = ccb_need_line(dev, "cl");
	if (ret)
		return ret;

	ret = ccb_need_line(dev, "di");
	if (ret)
		return ret;

	return ccb_get_frequency(dev, "onnn,bus-frequency-hz", hz);
}

/* A waiting key pulls MISO low whichever chip is selected. */
static int ccb_check_miso(struct device *dev)
{
	struct device_node *other;
	int ret = 0;

	if (ccb_is_inverted(dev, "do-gpios"))
		return dev_err_probe(dev, -EINVAL, "do-gpios: cannot be inverted on SPI\n");

	/* Of two such nodes the first keeps MISO, whichever probes first. */
	for_each_available_child_of_node(dev_of_node(dev->parent), other) {
		if (other == dev_of_node(dev))
			break;

		if (of_device_is_compatible(other, CCB_SPI_COMPATIBLE) &&
		    fwnode_property_present(of_fwnode_handle(other), "do-gpios")) {
			ret = dev_err_probe(dev, -EBUSY,
					    "do-gpios: %pfwP already answers on MISO\n",
					    of_fwnode_handle(other));
			break;
		}
	}
	of_node_put(other);

	return ret;
}

int ccb_read_spi_bus(struct device *dev, u32 *hz)
{
	static const char *const modes[] = { "spi-cpol", "spi-cpha", "spi-lsb-first", "spi-3wire" };
	unsigned int i;
	int ret;

	if (!device_property_read_bool(dev, "spi-cs-high"))
		return dev_err_probe(dev, -EINVAL, "spi-cs-high: needed, as CE is active high\n");

	for (i = 0; i < ARRAY_SIZE(modes); i++) {
		if (device_property_present(dev, modes[i]))
			return dev_err_probe(dev, -EINVAL, "%s: not on this bus\n", modes[i]);
	}

	ret = ccb_get_frequency(dev, "spi-max-frequency", hz);
	if (ret)
		return ret;

	return ccb_names(dev, "do") ? ccb_check_miso(dev) : 0;
}

/* The child of a GPIO bus node has a CE of its own, or shares that node's. */
static int ccb_check_child_ce(struct device *dev)
{
	struct device_node *provider, *its_bus;
	bool on_this_bus;

	if (!ccb_names(dev, "ce"))
		return ccb_names(dev->parent, "ce") ? 0 : ccb_need_line(dev, "ce");

	provider = of_parse_phandle(dev_of_node(dev), "ce-gpios", 0);
	its_bus = of_get_parent(provider);
	on_this_bus = its_bus == dev_of_node(dev->parent);
	of_node_put(its_bus);
	of_node_put(provider);
	if (on_this_bus)
		return dev_err_probe(dev, -EINVAL,
				     "ce-gpios: a port on the same bus cannot move during a transfer\n");

	return 0;
}

static int ccb_check_child(struct device *dev)
{
	static const char *const shared[] = { "cl-gpios", "di-gpios", "onnn,bus-frequency-hz" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(shared); i++) {
		if (device_property_present(dev, shared[i]))
			return dev_err_probe(dev, -EINVAL, "%s: not in the child of a bus node\n",
					     shared[i]);
	}

	if (device_property_read_bool(dev, "onnn,three-wire"))
		return dev_err_probe(dev, -EINVAL,
				     "onnn,three-wire: not on a bus node, as a key request would pull the others' DI low\n");

	if (!ccb_is_child_of(dev, CCB_SPI_COMPATIBLE))
		return ccb_check_child_ce(dev);

	if (ccb_names(dev, "ce") || ccb_names(dev, "do"))
		return dev_err_probe(dev, -EINVAL,
				     "ce-gpios, do-gpios: on SPI they belong to the bus node; add one for each chip select\n");

	return 0;
}

static int ccb_check_three_wire(struct device *dev)
{
	if (ccb_is_inverted(dev, "di-gpios"))
		return dev_err_probe(dev, -EINVAL,
				     "onnn,three-wire: di-gpios cannot be inverted\n");

	if (ccb_names(dev, "do"))
		return dev_err_probe(dev, -EINVAL,
				     "do-gpios: not with onnn,three-wire, where di-gpios is both\n");

	return 0;
}

int ccb_check_panel(struct device *panel)
{
	u32 hz;
	int ret;

	if (ccb_has_bus_node(panel))
		return ccb_check_child(panel);

	ret = ccb_need_line(panel, "ce");
	if (ret)
		return ret;

	ret = ccb_read_gpio_bus(panel, &hz);
	if (ret)
		return ret;

	if (device_property_read_bool(panel, "onnn,three-wire"))
		return ccb_check_three_wire(panel);

	return 0;
}
