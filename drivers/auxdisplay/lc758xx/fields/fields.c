// SPDX-License-Identifier: GPL-2.0-only
/* Which fields of text a glass has, and how each draws */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>
#include <linux/string.h>

#include "characters.h"
#include "digits.h"
#include "dots.h"
#include "fields.h"
#include "glass/field.h"
#include "panel/props.h"

static int lc758xx_count_node(struct fwnode_handle *node, void *count)
{
	++*(unsigned int *)count;

	return 0;
}

static int lc758xx_read_align(struct device *dev, struct fwnode_handle *group,
			      enum lc758xx_align *align)
{
	static const char *const names[] = {
		[LC758XX_ALIGN_LEFT] = "left",
		[LC758XX_ALIGN_RIGHT] = "right",
		[LC758XX_ALIGN_MARK] = "mark",
	};
	const char *name;
	int ret;

	if (!fwnode_property_present(group, "onnn,align"))
		return 0;

	ret = fwnode_property_read_string(group, "onnn,align", &name) ?:
	      match_string(names, ARRAY_SIZE(names), name);
	if (ret < 0)
		return dev_err_probe(dev, -EINVAL,
				     "%pfwP: onnn,align must be left, right or mark\n", group);

	*align = ret;
	return 0;
}

/* Make @field of the digits or dots of @group. With neither, it is left alone. */
static int lc758xx_read_group(struct lc758xx_glass *glass, struct fwnode_handle *group,
			      struct lc758xx_field **field)
{
	bool has_dots = fwnode_property_present(group, "onnn,dots");
	const struct lc758xx_chip *chip = glass->panel->config.chip;
	struct device *dev = glass->panel->dev;
	unsigned int digits = 0;

	lc758xx_props_for_each(group, lc758xx_count_node, &digits);
	if (!has_dots && fwnode_property_present(group, "onnn,dot-width"))
		return dev_err_probe(dev, -EINVAL, "%pfwP: onnn,dot-width needs onnn,dots\n",
				     group);
	if (!has_dots && !digits)
		return 0;

	if (chip->insn)
		return dev_err_probe(dev, -EINVAL, "%pfwP: the %s has no segment digits\n",
				     group, chip->name);
	if (has_dots && digits)
		return dev_err_probe(dev, -EINVAL, "%pfwP: has both onnn,dots and digits\n", group);
	if (digits > LC758XX_MAX_DIGITS)
		return dev_err_probe(dev, -EINVAL, "%pfwP: more than %u digits\n",
				     group, LC758XX_MAX_DIGITS);

	if (has_dots)
		*field = lc758xx_dots_add(glass, group);
	else
		*field = lc758xx_digits_add(glass, group, digits);
	if (IS_ERR(*field))
		return PTR_ERR(*field);

	return lc758xx_read_align(dev, group, &(*field)->face.align);
}

static int lc758xx_read_main_field(struct lc758xx_glass *glass)
{
	struct device *dev = glass->panel->dev;
	struct fwnode_handle *group = device_get_named_child_node(dev, "digits");
	int ret = lc758xx_read_group(glass, group, &glass->text);

	fwnode_handle_put(group);
	if (ret)
		return ret;

	if (glass->panel->config.chip->insn)
		return lc758xx_chars_add(glass);
	if (!glass->text && device_property_read_bool(dev, "onnn,charlcd"))
		return dev_err_probe(dev, -EINVAL,
				     "onnn,charlcd: segment glass needs a digits map\n");

	return 0;
}

static int lc758xx_read_further_field(struct fwnode_handle *group, void *data)
{
	struct lc758xx_glass *glass = data;
	struct device *dev = glass->panel->dev;
	struct lc758xx_field *field = NULL;
	int ret;

	if (glass->field_count == LC758XX_MAX_FIELDS)
		return dev_err_probe(dev, -EINVAL, "%pfwP: more than %u fields\n",
				     group, LC758XX_MAX_FIELDS);

	ret = lc758xx_read_group(glass, group, &field);
	if (ret)
		return dev_err_probe(dev, ret, "fields/%pfwP: cannot be used\n", group);
	if (!field)
		return dev_err_probe(dev, -EINVAL, "%pfwP: the field has no digits\n", group);

	glass->fields[glass->field_count++] = field;
	field->name = devm_kstrdup(dev, fwnode_get_name(group), GFP_KERNEL);

	return field->name ? 0 : -ENOMEM;
}

int lc758xx_fields_probe(struct lc758xx_glass *glass)
{
	struct lc758xx_panel *panel = glass->panel;

	return lc758xx_read_main_field(glass) ?:
	       lc758xx_props_for_each_in(panel, "fields", lc758xx_read_further_field, glass) ?:
	       lc758xx_field_boot_text(panel, glass->text);
}
