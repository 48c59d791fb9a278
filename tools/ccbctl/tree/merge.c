// SPDX-License-Identifier: GPL-2.0-only
/* Linking an overlay to a tree, and merging it. */
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "merge.h"

struct dt_node *dt_named(struct dt_node *base, const char *table, const char *name)
{
	const char *path = dt_string(dt_child(base, table), name), *own = FORMAT("&%s", name);

	return (path && *path ? dt_child(base, path) : NULL) ?: dt_child(base, own) ?:
	       dt_add(base, own);
}

static uint32_t last_phandle(struct dt_node *root)
{
	uint32_t last = 0;

	for (struct dt_node *node = root; node; node = dt_next(node, root)) {
		const struct dt_prop *phandles = dt_prop(node, "phandle");

		for (size_t i = 0; i < dt_cell_count(phandles); i++)
			if (dt_cell(phandles, i) > last)
				last = dt_cell(phandles, i);
	}
	return last;
}

/* The cell at @offset of a property, or NULL if it has none there */
static fdt32_t *cell_at(struct dt_node *node, const char *name, size_t offset)
{
	struct dt_prop *prop = dt_prop(node, name);

	if (!prop || prop->size < sizeof(fdt32_t) || offset > prop->size - sizeof(fdt32_t))
		return NULL;
	return (fdt32_t *)(prop->value + offset);
}

static void shift_cell(fdt32_t *cell, uint32_t shift)
{
	if (cell)
		fdt32_st(cell, fdt32_ld(cell) + shift);
}

/* @fixups mirrors @node, and lists the places at which each property has a phandle. */
static void shift_references(struct dt_node *fixups, struct dt_node *node, uint32_t shift)
{
	for (struct dt_prop *offsets = dt_props(fixups); offsets; offsets = offsets->next)
		for (size_t i = 0; i < dt_cell_count(offsets); i++)
			shift_cell(cell_at(node, offsets->name, dt_cell(offsets, i)), shift);
	for (struct dt_node *child = dt_children(fixups); child; child = child->next)
		shift_references(child, dt_child(node, child->name), shift);
}

/* @use is "PATH:PROPERTY:OFFSET". */
static void fill_reference(struct dt_node *overlay, const char *use, uint32_t phandle)
{
	char *rest = FORMAT("%s", use);
	const char *path = strsep(&rest, ":"), *name = strsep(&rest, ":");
	fdt32_t *cell;

	cell = rest ? cell_at(dt_child(overlay, path), name, strtoul(rest, NULL, 10)) : NULL;
	if (cell)
		fdt32_st(cell, phandle);
}

void dt_link(struct dt_node *base, struct dt_node *overlay)
{
	uint32_t shift = last_phandle(base), last = shift + last_phandle(overlay);

	for (struct dt_node *node = overlay; node; node = dt_next(node, overlay))
		shift_cell(cell_at(node, "phandle", 0), shift);
	shift_references(dt_child(overlay, "__local_fixups__"), overlay, shift);

	for (struct dt_prop *uses = dt_props(dt_child(overlay, "__fixups__"));
	     uses; uses = uses->next) {
		struct dt_node *target = dt_named(base, "__symbols__", uses->name);

		if (!dt_has(target, "phandle"))
			dt_patch(target, "phandle", 0, ++last, sizeof(fdt32_t));
		for (const char *use = NULL; (use = dt_next_string(uses, use));)
			fill_reference(overlay, use, dt_number(target, "phandle", 0));
	}
}

static void add_phandles(struct dt_node *node, const struct dt_prop *phandles)
{
	size_t own = dt_cell_count(dt_prop(node, "phandle"));

	for (size_t i = 0; i < dt_cell_count(phandles); i++)
		dt_patch(node, "phandle", (own + i) * sizeof(fdt32_t), dt_cell(phandles, i),
			 sizeof(fdt32_t));
}

static void merge_node(struct dt_node *from, struct dt_node *to, const char *source)
{
	from->merged = to;
	for (struct dt_prop *prop = dt_props(from); prop; prop = prop->next) {
		if (strcmp(prop->name, "phandle"))
			dt_set(to, prop->name, prop->value, prop->size)->source = source;
		else
			add_phandles(to, prop);
	}
	for (struct dt_node *child = dt_children(from); child; child = child->next)
		merge_node(child, dt_child(to, child->name) ?: dt_add(to, child->name), source);
}

/* Without the board's tree, a stand-in is all that there is of the first part of a path. */
static struct dt_node *below_stand_in(struct dt_node *base, const char *path)
{
	for (struct dt_node *node = dt_children(base); node; node = node->next)
		for (const char *rest = path; rest; rest = strchr(rest + 1, '/'))
			if (*node->name == '&' && rest[1] && dt_child(node, rest))
				return dt_child(node, rest);
	return NULL;
}

static struct dt_node *target_of(struct dt_node *base, struct dt_node *fragment)
{
	const char *path = dt_string(fragment, "target-path") ?: "";
	uint32_t phandle = dt_number(fragment, "target", 0);
	int alias = strcspn(path, "/");

	if (phandle)
		return dt_by_phandle(base, phandle);
	if (alias)
		return dt_child(dt_named(base, "aliases", FORMAT("%.*s", alias, path)),
				path + alias);
	return *path ? dt_child(base, path) ?: below_stand_in(base, path) : NULL;
}

/* A later overlay may use them, where the board has no such label. */
static void export_labels(struct dt_node *base, struct dt_node *overlay)
{
	struct dt_node *labels = dt_child(base, "__symbols__") ?: dt_add(base, "__symbols__");

	for (struct dt_prop *label = dt_props(dt_child(overlay, "__symbols__"));
	     label; label = label->next) {
		const struct dt_node *node = dt_child(overlay, label->value);

		if (node && dt_is_below(node->merged, base) && !dt_has(labels, label->name))
			dt_set_string(labels, label->name, DT_PATH(node->merged));
	}
}

const char *dt_merge(struct dt_node *base, struct dt_node *overlay, const char *source)
{
	const char *missing = NULL;

	/* Fragments that add to the overlay itself come first, as in Raspberry Pi's firmware. */
	for (struct dt_node *fragment = dt_children(overlay); fragment; fragment = fragment->next) {
		struct dt_node *content = dt_child(fragment, "__overlay__");
		struct dt_node *target = dt_by_phandle(overlay, dt_number(fragment, "target", 0));

		if (content && target && !dt_is_below(target, fragment) && target != overlay)
			merge_node(content, target, source);
	}
	for (struct dt_node *fragment = dt_children(overlay); fragment; fragment = fragment->next) {
		struct dt_node *content = dt_child(fragment, "__overlay__"), *target;

		if (!content || content->merged)
			continue;
		target = target_of(base, fragment);
		if (dt_is_below(target, base))
			merge_node(content, target, source);
		else
			missing = dt_string(fragment, "target-path") ?: fragment->name;
	}
	export_labels(base, overlay);
	return missing;
}
