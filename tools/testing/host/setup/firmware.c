// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: firmware merge TREE OVERLAY|- [PARAMETER...]	changes TREE, as dtmerge would
 *        firmware run TREE FOLDER			lays it out as sysfs does
 *
 * A boot loader for the tests, on ccbctl's own trees.
 */
#include <err.h>
#include <libfdt.h>
#include <stdio.h>
#include <sys/stat.h>

#include "lib/error.h"
#include "tree/merge.h"

static char blob[1 << 20];

static struct dt_node *load(const char *path)
{
	struct dt_node *tree = dt_load(path);

	if (!tree)
		errx(1, "%s", last_error());
	return tree;
}

static void save(const char *path, const void *bytes, size_t size)
{
	FILE *file = fopen(path, "w");

	if (!file || fwrite(bytes, 1, size, file) != size || fclose(file))
		err(1, "%s", path);
}

static void flatten(struct dt_node *node)
{
	fdt_begin_node(blob, node->name);
	for (struct dt_prop *prop = dt_props(node); prop; prop = prop->next)
		fdt_property(blob, prop->name, prop->value,
			     strcmp(prop->name, "phandle") ? prop->size : sizeof(fdt32_t));
	for (struct dt_node *child = dt_children(node); child; child = child->next)
		flatten(child);
	fdt_end_node(blob);
}

static void lay_out(struct dt_node *node, const char *folder)
{
	mkdir(folder, 0777);
	for (struct dt_prop *prop = dt_props(node); prop; prop = prop->next)
		save(FORMAT("%s/%s", folder, prop->name), prop->value, prop->size);
	for (struct dt_node *child = dt_children(node); child; child = child->next)
		lay_out(child, FORMAT("%s/%s", folder, child->name));
}

int main(int argc, char **argv)
{
	struct dt_node *tree = load(argv[2]), *overlay = NULL;

	if (!strcmp(argv[1], "run")) {
		lay_out(tree, argv[3]);
		return 0;
	}
	if (strcmp(argv[3], "-")) {
		overlay = load(argv[3]);
		dt_link(tree, overlay);
	}
	for (int i = 4; i < argc; i++)
		if (!dt_apply_parameter(overlay, argv[i], NULL) &&
		    !dt_apply_parameter(tree, argv[i], NULL))
			errx(1, "no parameter %s", argv[i]);
	if (overlay && dt_merge(tree, overlay, NULL))
		errx(1, "%s lacks a target", argv[3]);

	fdt_create(blob, sizeof(blob));
	fdt_finish_reservemap(blob);
	flatten(tree);
	if (fdt_finish(blob))
		errx(1, "the tree is too large");
	save(argv[2], blob, fdt_totalsize(blob));
	return 0;
}
