// SPDX-License-Identifier: GPL-2.0-only
/* Reading properties, with an error that names the cause */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "props.h"

/* A list up to this long is never refused for its length, so the number at fault is named. */
#define LC758XX_SHORT_LIST	9

/* Leaves @value alone if the property is absent. */
int lc758xx_props_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	u32 found;

	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 ||
	    device_property_read_u32(dev, name, &found))
		return dev_err_probe(dev, -EINVAL, "%s: must be one number\n", name);

	if (found < min || found > max)
		return dev_err_probe(dev, -EINVAL, "%s: %u is not within %u to %u\n",
				     name, found, min, max);

	*value = found;
	return 0;
}

/* A list of numbers from 1, as a mask. Leaves @mask alone if the property is absent. */
int lc758xx_props_set(struct device *dev, const char *name, u32 allowed, u32 *mask)
{
	int i, count, most = max(fls(allowed), LC758XX_SHORT_LIST);
	u32 numbers[LC758XX_MAX_PORTS];

	if (!device_property_present(dev, name))
		return 0;

	count = device_property_count_u32(dev, name);
	if (count < 1 || count > most ||
	    device_property_read_u32_array(dev, name, numbers, count))
		return dev_err_probe(dev, -EINVAL, "%s: must be 1 to %d numbers\n", name, most);

	*mask = 0;
	for (i = 0; i < count; i++) {
		u32 number = numbers[i];

		if (number < 1 || number > LC758XX_MAX_PORTS || !(allowed & BIT(number - 1)))
			return dev_err_probe(dev, -EINVAL, "%s: %u is not available\n",
					     name, number);
		*mask |= BIT(number - 1);
	}

	return 0;
}

int lc758xx_props_unsupported(struct lc758xx_panel *panel, const char *name, const char *option)
{
	struct fwnode_handle *node = device_get_named_child_node(panel->dev, name);

	if (node || device_property_present(panel->dev, name))
		dev_warn(panel->dev, "%s: ignored, as this kernel lacks CONFIG_%s\n", name, option);

	fwnode_handle_put(node);
	return 0;
}

/* Call @fn for each enabled child of @parent, which may be NULL, until one fails. */
int lc758xx_props_for_each(const struct fwnode_handle *parent,
			   int (*fn)(struct fwnode_handle *node, void *data), void *data)
{
	struct fwnode_handle *node;
	int ret;

	fwnode_for_each_available_child_node(parent, node) {
		ret = fn(node, data);
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
	}

	return 0;
}

/* The same within the panel's child node @name, if there is one */
int lc758xx_props_for_each_in(struct lc758xx_panel *panel, const char *name,
			      int (*fn)(struct fwnode_handle *node, void *data), void *data)
{
	struct fwnode_handle *parent = device_get_named_child_node(panel->dev, name);
	int ret = lc758xx_props_for_each(parent, fn, data);

	fwnode_handle_put(parent);
	return ret;
}

/* Check that the D number @d, found in @node, can be lit. */
int lc758xx_props_check_segment(struct lc758xx_panel *panel, struct fwnode_handle *node, u32 d)
{
	unsigned int count = lc758xx_num_segments(&panel->config);
	u8 usable[LC758XX_SEGMENT_BYTES];

	if (!d || d > count)
		return dev_err_probe(panel->dev, -EINVAL, "%pfwP: D%u is not within D1 to D%u\n",
				     node, d, count);

	memset(usable, 0xff, sizeof(usable));
	lc758xx_mask_segments(&panel->config, usable);
	if (!lc758xx_test_segment(usable, d))
		return dev_err_probe(panel->dev, -EINVAL,
				     "%pfwP: D%u is on a pin taken by onnn,scan-lines, onnn,ports or clocks\n",
				     node, d);

	return 0;
}
