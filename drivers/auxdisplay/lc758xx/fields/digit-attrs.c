// SPDX-License-Identifier: GPL-2.0-only
/* The attributes map_seg7 and map_seg14, as line-display names them */

#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "digits.h"
#include "glass/field.h"

static ssize_t lc758xx_map_show(struct lc758xx_glass *glass, char *buf, const void *map,
				size_t size)
{
	guard(mutex)(&glass->panel->lock);

	memcpy(buf, map, size);

	return size;
}

static ssize_t lc758xx_map_store(struct lc758xx_glass *glass, const char *buf, size_t count,
				 void *map, size_t size)
{
	unsigned int i;

	if (count != size) {
		dev_err_ratelimited(glass->panel->dev, "this character map is %zu bytes, not %zu\n",
				    size, count);
		return -EINVAL;
	}

	guard(mutex)(&glass->panel->lock);

	memcpy(map, buf, size);
	if (glass->text)
		lc758xx_field_start(glass->text);
	for (i = 0; i < glass->field_count; i++)
		lc758xx_field_start(glass->fields[i]);

	return count;
}

static ssize_t map_seg7_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lc758xx_glass *glass = dev_get_drvdata(dev);

	return lc758xx_map_show(glass, buf, &glass->maps->strokes.seg7,
				sizeof(struct seg7_conversion_map));
}

static ssize_t map_seg7_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct lc758xx_glass *glass = dev_get_drvdata(dev);

	return lc758xx_map_store(glass, buf, count, &glass->maps->strokes.seg7,
				 sizeof(struct seg7_conversion_map));
}
static DEVICE_ATTR_RW(map_seg7);

static ssize_t map_seg14_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lc758xx_glass *glass = dev_get_drvdata(dev);

	return lc758xx_map_show(glass, buf, &glass->maps->strokes.seg14,
				sizeof(struct seg14_conversion_map));
}

static ssize_t map_seg14_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	struct lc758xx_glass *glass = dev_get_drvdata(dev);

	return lc758xx_map_store(glass, buf, count, &glass->maps->strokes.seg14,
				 sizeof(struct seg14_conversion_map));
}
static DEVICE_ATTR_RW(map_seg14);

static struct attribute *lc758xx_digits_attrs[] = {
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};

static umode_t lc758xx_digits_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct lc758xx_glass *glass = dev_get_drvdata(kobj_to_dev(kobj));

	if (!glass->maps)
		return 0;

	if (attr == &dev_attr_map_seg7.attr)
		return glass->maps->has_seg7 ? attr->mode : 0;

	return glass->maps->has_seg14 ? attr->mode : 0;
}

const struct attribute_group lc758xx_digits_group = {
	.attrs = lc758xx_digits_attrs,
	.is_visible = lc758xx_digits_is_visible,
};
