// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's calls for properties and for its log, answered from a tree of ours. */
#include <stdarg.h>

#include "kernel.h"

struct kernel_log kernel_log;

struct fwnode_handle *handle_of(struct dt_node *node)
{
	static struct fwnode_handle *handles;
	struct fwnode_handle *handle = handles;

	while (handle && handle->node != node)
		handle = handle->next;
	if (handle || !node)
		return handle;

	handle = dt_alloc(sizeof(*handle));
	COPY(handle->name, node->name);
	handle->node = node;
	handle->next = handles;
	handles = handle;
	return handle;
}

static struct dt_node *node_of(const struct fwnode_handle *handle)
{
	return handle ? handle->node : NULL;
}

static struct dt_prop *ask(const struct fwnode_handle *handle, const char *name)
{
	struct question *question = dt_alloc(sizeof(*question));

	*question = (struct question) { kernel_log.questions, node_of(handle), dt_strdup(name) };
	kernel_log.questions = question;
	return dt_prop(node_of(handle), name);
}

bool fwnode_property_present(const struct fwnode_handle *handle, const char *name)
{
	return ask(handle, name);
}

int fwnode_property_count_u32(const struct fwnode_handle *handle, const char *name)
{
	const struct dt_prop *prop = ask(handle, name);

	return prop && prop->size % sizeof(u32) == 0 ? (int)dt_cell_count(prop) : -EINVAL;
}

int fwnode_property_read_u32_array(const struct fwnode_handle *handle, const char *name,
				   u32 *values, size_t count)
{
	const struct dt_prop *prop = ask(handle, name);

	if (!prop || dt_cell_count(prop) < count)
		return prop ? -EOVERFLOW : -EINVAL;
	dt_cells(node_of(handle), name, values, count);
	return 0;
}

int fwnode_property_read_string_array(const struct fwnode_handle *handle, const char *name,
				      const char **values, size_t most)
{
	const struct dt_prop *prop = ask(handle, name);
	const char *string = NULL;
	size_t count = 0;

	if (!prop)
		return -EINVAL;
	while (count < most && (string = dt_next_string(prop, string))) {
		if (string + strlen(string) == prop->value + prop->size)
			return -EILSEQ;
		values[count++] = string;
	}
	return count ? (int)count : -ENODATA;
}

int fwnode_property_read_string(const struct fwnode_handle *handle, const char *name,
				const char **value)
{
	return min(fwnode_property_read_string_array(handle, name, value, 1), 0);
}

int match_string(const char *const *strings, size_t count, const char *string)
{
	for (size_t i = 0; i < count; i++)
		if (!strcmp(strings[i], string))
			return i;
	return -EINVAL;
}

int fwnode_property_match_string(const struct fwnode_handle *handle, const char *name,
				 const char *string)
{
	const char *strings[16];
	int count = fwnode_property_read_string_array(handle, name, strings, ARRAY_SIZE(strings));

	return count < 0 ? count : match_string(strings, count, string);
}

bool next_available_child(const struct fwnode_handle *handle, struct fwnode_handle **child,
			  bool first)
{
	struct dt_node *node = first ? dt_children(node_of(handle)) : (*child)->node->next;

	while (node && !dt_enabled(node))
		node = node->next;
	*child = handle_of(node);
	return node;
}

/* The kernel ignores what follows the @. */
struct fwnode_handle *fwnode_get_named_child_node(const struct fwnode_handle *handle,
						  const char *name)
{
	struct fwnode_handle *child;

	fwnode_for_each_available_child_node(handle, child)
		if (!strcmp(FORMAT("%.*s", (int)strcspn(child->name, "@"), child->name), name))
			break;
	return child;
}

unsigned int device_get_child_node_count(const struct device *dev)
{
	struct fwnode_handle *child;
	unsigned int count = 0;

	fwnode_for_each_available_child_node(dev->of_node, child)
		count++;
	return count;
}

bool of_device_is_compatible(const struct device_node *handle, const char *compatible)
{
	return dt_is_compatible(node_of(handle), compatible);
}

struct device_node *of_get_parent(const struct device_node *handle)
{
	return handle ? handle_of(handle->node->parent) : NULL;
}

struct device_node *of_parse_phandle(const struct device_node *handle, const char *name, int index)
{
	return handle_of(dt_by_phandle(node_of(handle), dt_cell(ask(handle, name), index)));
}

struct dt_prop *gpio_property(struct device *dev, const char *line)
{
	return ask(dev->of_node, FORMAT("%s-gpios", line)) ?:
	       ask(dev->of_node, FORMAT("%s-gpio", line));
}

int gpiod_count(struct device *dev, const char *line)
{
	return dt_cell_count(gpio_property(dev, line)) ? 1 : -ENOENT;
}

static void log_line(enum remark kind, struct dt_node *node, const char *fmt, va_list args)
{
	char plain[1024], text[1024], *at;

	COPY(plain, fmt);
	while ((at = strstr(plain, "%pfwP"))) {
		at[1] = 's';
		memmove(at + 2, at + 5, strlen(at + 5) + 1);
	}
	vsnprintf(text, sizeof(text), plain, args);
	/* It may quote the description. */
	for (at = trim(text); *at; at += printable_length(at))
		if (!printable_length(at))
			*at = '?';
	kernel_log.faults += kind == REMARK_FAULT;
	if (kernel_log.remark)
		kernel_log.remark(kind, node, text);
}

void log_remark(enum remark kind, struct dt_node *node, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	log_line(kind, node, fmt, args);
	va_end(args);
}

int dev_err_probe(const struct device *dev, int error, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	log_line(REMARK_FAULT, dev->of_node->node, fmt, args);
	va_end(args);
	return error;
}

void dev_warn(const struct device *dev, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	log_line(REMARK_WARNING, dev->of_node->node, fmt, args);
	va_end(args);
}

void dev_notice(const struct device *dev, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	log_line(REMARK_NOTE, dev->of_node->node, fmt, args);
	va_end(args);
}
