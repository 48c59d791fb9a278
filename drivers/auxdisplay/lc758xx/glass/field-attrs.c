// SPDX-License-Identifier: GPL-2.0-only
/* The attributes of a field. Those that line-display has too have its names. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/kobject.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "attrs.h"
#include "field.h"
#include "font/charset.h"

static struct lc758xx_field *lc758xx_attr_field(struct device_attribute *attr)
{
	return container_of(attr, struct dev_ext_attribute, attr)->var;
}

/* Not sysfs_emit(), since byte 0 is a glyph */
static ssize_t lc758xx_text_show(const struct lc758xx_message *message, char *buf)
{
	unsigned int len = 0;

	if (message) {
		len = message->len;
		memcpy(buf, message->bytes, len);
	}
	buf[len] = '\n';

	return len + 1;
}

/* The length of a text without its final newline, or why it is refused */
static int lc758xx_text_length(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	size_t len = count && buf[count - 1] == '\n' ? count - 1 : count;

	if (lc758xx_is_utf16(buf, len)) {
		dev_err_ratelimited(dev, "%s: UTF-16: convert it to UTF-8, or pipe it to 'ccbctl text -'\n",
				    attr->attr.name);
		return -EILSEQ;
	}
	if (len > LC758XX_MESSAGE_MAX) {
		dev_err_ratelimited(dev, "%s: longer than %u bytes\n", attr->attr.name,
				    LC758XX_MESSAGE_MAX);
		return -EMSGSIZE;
	}

	return len;
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lc758xx_field *field = lc758xx_attr_field(attr);

	guard(mutex)(&field->source.panel->lock);

	return lc758xx_text_show(field->message, buf);
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	int len = lc758xx_text_length(dev, attr, buf, count);

	if (len < 0)
		return len;

	return lc758xx_field_set_message(lc758xx_attr_field(attr), buf, len) ?: count;
}

static ssize_t notice_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lc758xx_field *field = lc758xx_attr_field(attr);

	guard(mutex)(&field->source.panel->lock);

	return lc758xx_text_show(field->notice.message, buf);
}

static ssize_t notice_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	int len = lc758xx_text_length(dev, attr, buf, count);

	if (len < 0)
		return len;

	return lc758xx_field_set_notice(lc758xx_attr_field(attr), buf, len) ?: count;
}

static ssize_t notice_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lc758xx_field *field = lc758xx_attr_field(attr);

	guard(mutex)(&field->source.panel->lock);

	return sysfs_emit(buf, "%u\n", field->notice_ms);
}

static ssize_t notice_ms_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	struct lc758xx_field *field = lc758xx_attr_field(attr);
	u32 ms;
	int ret;

	ret = lc758xx_attr_u32(dev, attr, buf, U32_MAX, &ms);
	if (ret)
		return ret;

	guard(mutex)(&field->source.panel->lock);
	field->notice_ms = ms;

	return count;
}

static const char *const lc758xx_scroll_modes[] = { "loop", "rest" };

static ssize_t scroll_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lc758xx_field *field = lc758xx_attr_field(attr);

	guard(mutex)(&field->source.panel->lock);

	return sysfs_emit(buf, "%s\n", lc758xx_scroll_modes[field->marquee.rests]);
}

static ssize_t scroll_mode_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct lc758xx_field *field = lc758xx_attr_field(attr);
	int rests = sysfs_match_string(lc758xx_scroll_modes, buf);

	if (rests < 0) {
		dev_err_ratelimited(dev, "scroll_mode: must be loop or rest\n");
		return rests;
	}

	guard(mutex)(&field->source.panel->lock);
	lc758xx_field_set_rests(field, rests);

	return count;
}

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lc758xx_field *field = lc758xx_attr_field(attr);

	guard(mutex)(&field->source.panel->lock);

	return sysfs_emit(buf, "%u\n", field->step_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct lc758xx_field *field = lc758xx_attr_field(attr);
	u32 ms;
	int ret;

	ret = lc758xx_attr_u32(dev, attr, buf, U32_MAX, &ms);
	if (ret)
		return ret;

	guard(mutex)(&field->source.panel->lock);
	lc758xx_field_set_step(field, ms);

	return count;
}

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", lc758xx_attr_field(attr)->face.width);
}

static ssize_t visible_text_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lc758xx_field *field = lc758xx_attr_field(attr);
	u16 cells[LC758XX_MAX_DIGITS];
	unsigned int i, len = 0;

	guard(mutex)(&field->source.panel->lock);

	lc758xx_field_visible(field, cells);
	for (i = 0; i < field->face.width; i++) {
		len += lc758xx_cell_to_utf8(cells[i] & ~LC758XX_CELL_MARKS, &buf[len]);
		if (cells[i] & LC758XX_CELL_MARKS)
			buf[len++] = cells[i] & LC758XX_CELL_DOT ? '.' : ':';
	}
	buf[len++] = '\n';

	return len;
}

static const struct device_attribute lc758xx_field_attrs[] = {
	__ATTR_RW(message),
	__ATTR_RW(notice),
	__ATTR_RW(notice_ms),
	__ATTR_RO(num_chars),
	__ATTR_RW(scroll_mode),
	__ATTR_RW(scroll_step_ms),
	__ATTR_RO(visible_text),
};

/* A copy of the attributes for one field, as each must know whose it is */
struct lc758xx_field_files {
	struct kobject *parent;
	struct attribute_group group;
	struct attribute *list[ARRAY_SIZE(lc758xx_field_attrs) + 1];
	struct dev_ext_attribute attrs[ARRAY_SIZE(lc758xx_field_attrs)];
};

static void lc758xx_field_files_remove(void *data)
{
	struct lc758xx_field_files *files = data;

	sysfs_remove_group(files->parent, &files->group);
}

static int lc758xx_field_files_add(struct lc758xx_field *field, struct kobject *parent)
{
	struct device *dev = field->source.panel->dev;
	struct lc758xx_field_files *files;
	unsigned int i;

	files = devm_kzalloc(dev, sizeof(*files), GFP_KERNEL);
	if (!files)
		return -ENOMEM;

	for (i = 0; i < ARRAY_SIZE(files->attrs); i++) {
		files->attrs[i].attr = lc758xx_field_attrs[i];
		files->attrs[i].var = field;
		files->list[i] = &files->attrs[i].attr.attr;
		sysfs_attr_init(files->list[i]);
	}
	files->parent = parent;
	files->group.name = field->name;
	files->group.attrs = files->list;

	return sysfs_create_group(parent, &files->group) ?:
	       devm_add_action_or_reset(dev, lc758xx_field_files_remove, files);
}

/* The folder "fields" holds attributes of the device above it. */
static ssize_t lc758xx_folder_show(struct kobject *kobj, struct attribute *attr, char *buf)
{
	struct device_attribute *file = container_of(attr, struct device_attribute, attr);

	return file->show(kobj_to_dev(kobj->parent), file, buf);
}

static ssize_t lc758xx_folder_store(struct kobject *kobj, struct attribute *attr, const char *buf,
				    size_t count)
{
	struct device_attribute *file = container_of(attr, struct device_attribute, attr);

	return file->store ? file->store(kobj_to_dev(kobj->parent), file, buf, count) : -EIO;
}

static const struct sysfs_ops lc758xx_folder_ops = {
	.show = lc758xx_folder_show,
	.store = lc758xx_folder_store,
};

static void lc758xx_folder_release(struct kobject *kobj)
{
	kfree(kobj);
}

static const struct kobj_type lc758xx_folder_type = {
	.sysfs_ops = &lc758xx_folder_ops,
	.release = lc758xx_folder_release,
};

static void lc758xx_folder_remove(void *folder)
{
	kobject_del(folder);
	kobject_put(folder);
}

static int lc758xx_folder_add(struct lc758xx_glass *glass)
{
	struct kobject *folder = kzalloc(sizeof(*folder), GFP_KERNEL);
	struct device *dev = glass->panel->dev;
	unsigned int i;
	int ret;

	if (!folder)
		return -ENOMEM;

	kobject_init(folder, &lc758xx_folder_type);
	ret = devm_add_action_or_reset(dev, lc758xx_folder_remove, folder) ?:
	      kobject_add(folder, &dev->kobj, "fields");
	if (ret)
		return ret;

	for (i = 0; i < glass->field_count; i++) {
		ret = lc758xx_field_files_add(glass->fields[i], folder);
		if (ret)
			return ret;
	}

	return 0;
}

int lc758xx_field_attrs_probe(struct lc758xx_glass *glass)
{
	int ret;

	if (glass->text) {
		ret = lc758xx_field_files_add(glass->text, &glass->panel->dev->kobj);
		if (ret)
			return ret;
	}

	return glass->field_count ? lc758xx_folder_add(glass) : 0;
}
