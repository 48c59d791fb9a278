// SPDX-License-Identifier: GPL-2.0-only
/* Device trees in memory: finding things in them, and changing them. */
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "lib/error.h"
#include "node.h"

/* An overlay whose fragments copy one another can double with each of them. */
#define TREE_MEMORY_MAX	(256 << 20)

struct dt_node *dt_child(struct dt_node *node, const char *path)
{
	size_t length;

	path += strspn(path, "/");
	length = strcspn(path, "/");
	if (!length)
		return node;
	for (struct dt_node *child = dt_children(node); child; child = child->next)
		if (!strncmp(child->name, path, length) && !child->name[length])
			return dt_child(child, path + length);
	return NULL;
}

struct dt_node *dt_next(struct dt_node *node, struct dt_node *top)
{
	if (dt_children(node))
		return node->children;
	while (node != top && !node->next)
		node = node->parent;
	return node == top ? NULL : node->next;
}

struct dt_node *dt_root(struct dt_node *node)
{
	while (node && node->parent)
		node = node->parent;
	return node;
}

/* A node that overlays were merged into answers to their phandles too. */
struct dt_node *dt_by_phandle(struct dt_node *node, uint32_t phandle)
{
	struct dt_node *root = dt_root(node);

	for (node = root; node && phandle; node = dt_next(node, root)) {
		const struct dt_prop *phandles = dt_prop(node, "phandle");

		for (size_t i = 0; i < dt_cell_count(phandles); i++)
			if (dt_cell(phandles, i) == phandle)
				return node;
	}
	return NULL;
}

bool dt_is_below(const struct dt_node *node, const struct dt_node *top)
{
	while (node && node != top)
		node = node->parent;
	return node;
}

char *dt_path(char buf[PATH_MAX], const struct dt_node *node)
{
	*buf = '\0';
	if (node->parent && node->parent->parent)
		dt_path(buf, node->parent);
	append(buf, PATH_MAX, "/%s", node->name);
	return buf;
}

struct dt_prop *dt_prop(struct dt_node *node, const char *name)
{
	for (struct dt_prop *prop = dt_props(node); prop; prop = prop->next)
		if (!strcmp(prop->name, name))
			return prop;
	return NULL;
}

bool dt_has(struct dt_node *node, const char *name)
{
	return dt_prop(node, name);
}

size_t dt_cell_count(const struct dt_prop *prop)
{
	return prop ? prop->size / sizeof(fdt32_t) : 0;
}

uint32_t dt_cell(const struct dt_prop *prop, size_t index)
{
	return index < dt_cell_count(prop) ? fdt32_ld((const fdt32_t *)prop->value + index) : 0;
}

int dt_cells(struct dt_node *node, const char *name, uint32_t *cells, unsigned int most)
{
	const struct dt_prop *prop = dt_prop(node, name);
	unsigned int count;

	for (count = 0; count < most && count < dt_cell_count(prop); count++)
		cells[count] = dt_cell(prop, count);
	return prop ? (int)count : -1;
}

uint32_t dt_number(struct dt_node *node, const char *name, uint32_t fallback)
{
	dt_cells(node, name, &fallback, 1);
	return fallback;
}

const char *dt_string(struct dt_node *node, const char *name)
{
	const struct dt_prop *prop = dt_prop(node, name);

	return prop ? prop->value : NULL;
}

const char *dt_next_string(const struct dt_prop *prop, const char *string)
{
	if (!prop)
		return NULL;
	string = string ? string + strlen(string) + 1 : prop->value;
	return string < prop->value + prop->size ? string : NULL;
}

bool dt_is_compatible(struct dt_node *node, const char *compatible)
{
	for (const char *name = NULL; (name = dt_next_string(dt_prop(node, "compatible"), name));)
		if (!strcasecmp(name, compatible))
			return true;
	return false;
}

bool dt_enabled(struct dt_node *node)
{
	const char *status = dt_string(node, "status");

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

void *dt_alloc(size_t size)
{
	static struct block {
		struct block *next;
		max_align_t bytes[];
	} *blocks;
	static size_t total;
	struct block *block;

	total += sizeof(*block) + size;
	block = must(total > TREE_MEMORY_MAX ? NULL : calloc(1, sizeof(*block) + size));
	block->next = blocks;
	blocks = block;
	return block->bytes;
}

char *dt_strdup(const char *text)
{
	return strcpy(dt_alloc(strlen(text) + 1), text);
}

struct dt_node *dt_add(struct dt_node *parent, const char *name)
{
	struct dt_node *node = dt_alloc(sizeof(*node));

	node->name = dt_strdup(name);
	node->parent = parent;
	node->next = dt_children(parent);
	if (parent)
		parent->children = node;
	return node;
}

void dt_remove(struct dt_node *node)
{
	struct dt_node **link = &node->parent->children;

	while (*link != node)
		link = &(*link)->next;
	*link = node->next;
}

/* Where the property is linked, or would be */
static struct dt_prop **prop_link(struct dt_node *node, const char *name)
{
	struct dt_prop **link = &node->props;

	dt_props(node);
	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	return link;
}

struct dt_prop *dt_set(struct dt_node *node, const char *name, const void *value, size_t size)
{
	struct dt_prop **link = prop_link(node, name);

	if (!*link) {
		*link = dt_alloc(sizeof(**link));
		(*link)->name = dt_strdup(name);
	}
	(*link)->value = memcpy(dt_alloc(size + 1), value, size);
	(*link)->size = size;
	return *link;
}

struct dt_prop *dt_set_string(struct dt_node *node, const char *name, const char *text)
{
	return dt_set(node, name, text, strlen(text) + 1);
}

struct dt_prop *dt_patch(struct dt_node *node, const char *name, size_t offset, uint64_t number,
			 unsigned int bytes)
{
	struct dt_prop *prop = dt_prop(node, name) ?: dt_set(node, name, "", 0);

	if (prop->size < offset + bytes) {
		prop->value = memcpy(dt_alloc(offset + bytes + 1), prop->value, prop->size);
		prop->size = offset + bytes;
	}
	for (; bytes--; number >>= 8)
		prop->value[offset + bytes] = (char)number;
	return prop;
}

void dt_unset(struct dt_node *node, const char *name)
{
	struct dt_prop **link = prop_link(node, name);

	if (*link)
		*link = (*link)->next;
}
