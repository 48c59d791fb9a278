// SPDX-License-Identifier: GPL-2.0-only
/* Putting a chip on a bus, provided that it can be told from the others */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/property.h>

#include "compat/compat.h"
#include "gpio.h"
#include "node.h"

static bool ccb_listens_to(const struct ccb_chip *chip, u8 address)
{
	u8 read_address = chip->address + 1;

	return address == chip->address || (chip->dout && address == read_address);
}

static int ccb_check_address(const struct ccb_chip *chip, u8 address)
{
	const struct ccb_chip *other;

	list_for_each_entry(other, &chip->bus->chips, link) {
		if (other == chip || other->ce.gpio != chip->ce.gpio)
			continue;

		if (ccb_listens_to(other, address))
			return dev_err_probe(chip->dev, -EBUSY,
					     "%s has address %02Xh on the same CE: give one of them its own\n",
					     dev_name(other->dev), address);
	}

	return 0;
}

/* A key request does not say which chip made it, and spoils the reads of another. */
static int ccb_check_do(const struct ccb_chip *chip, const struct gpio_desc *dout)
{
	const struct ccb_chip *other;

	list_for_each_entry(other, &chip->bus->chips, link) {
		if (other->dout == dout)
			return dev_err_probe(chip->dev, -EBUSY,
					     "%s answers on the same DO: give each its own do-gpios\n",
					     dev_name(other->dev));
	}

	return 0;
}

static int ccb_join(struct ccb_chip *chip)
{
	int ret;

	guard(mutex)(&chip->bus->lock);

	ret = ccb_check_address(chip, chip->address);
	if (ret)
		return ret;

	list_add_tail(&chip->link, &chip->bus->chips);
	return 0;
}

static void ccb_leave(void *data)
{
	struct ccb_chip *chip = data;

	guard(mutex)(&chip->bus->lock);

	list_del(&chip->link);
}

/**
 * ccb_attach - put a panel's chip on its bus, until the panel is unbound
 * @dev: the panel: the child of a bus node, or one that names its own lines
 * @address: the chip's address for writes
 * @three_wire: its DI and DO are one line
 *
 * Return: the chip, or an error pointer; the reason is logged.
 */
struct ccb_chip *ccb_attach(struct device *dev, u8 address, bool three_wire)
{
	struct ccb_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	struct ccb_bus *bus = ccb_bus_of(dev);
	int ret;

	if (!chip)
		return ERR_PTR(-ENOMEM);

	if (!bus) {
		bus = ccb_gpio_create(dev, three_wire);
		if (IS_ERR(bus))
			return ERR_CAST(bus);
	}

	chip->bus = bus;
	chip->dev = dev;
	chip->address = address;
	mutex_init(&chip->lock);

	if (bus->transport->get_ce) {
		ret = bus->transport->get_ce(chip);
		if (ret)
			return ERR_PTR(ret);
	}

	ret = ccb_join(chip);
	if (ret)
		return ERR_PTR(ret);

	ret = devm_add_action_or_reset(dev, ccb_leave, chip);
	if (ret)
		return ERR_PTR(ret);

	return chip;
}

/* A chip that only the device tree describes may have no keys, and a neighbour that does. */
static bool ccb_takes_bus_do(const struct ccb_chip *chip)
{
	struct device *owner = chip->bus->dev;
	bool alone = owner == chip->dev || device_get_child_node_count(owner) == 1;

	return alone || !device_property_present(chip->dev, "onnn,address") ||
	       device_property_present(chip->dev, "linux,keymap");
}

/**
 * ccb_attach_do - let a chip with keys answer, at its next address
 * @chip: the chip
 *
 * Return: 1 if it now has a DO, 0 if none is wired, or a negative error.
 */
int ccb_attach_do(struct ccb_chip *chip)
{
	struct ccb_bus *bus = chip->bus;
	struct gpio_desc *dout = NULL;
	int ret;

	ret = ccb_get_do(chip->dev, &dout);
	if (ret)
		return ret;

	if (!dout && ccb_takes_bus_do(chip))
		dout = bus->dout;
	if (!dout)
		return 0;

	guard(mutex)(&bus->lock);

	ret = ccb_check_address(chip, chip->address + 1);
	if (ret)
		return ret;

	ret = ccb_check_do(chip, dout);
	if (ret)
		return ret;

	chip->dout = dout;
	return 1;
}
