// SPDX-License-Identifier: GPL-2.0-only
/* Reading a device tree: a compiled one through libfdt, the running one from sysfs. */
#include <dirent.h>
#include <libfdt.h>
#include <stdlib.h>

#include "lib/error.h"
#include "lib/file.h"
#include "node.h"

#define BLOB_MAX	(4 << 20)
#define DEPTH_MAX	64	/* the kernel's */

static bool unflatten(const void *blob, int offset, struct dt_node *node, int depth)
{
	struct dt_node **link = &node->children;
	int at, size;

	fdt_for_each_property_offset(at, blob, offset) {
		const char *name, *value = fdt_getprop_by_offset(blob, at, &name, &size);

		if (!value)
			return false;
		dt_set(node, name, value, size);
	}
	fdt_for_each_subnode(at, blob, offset) {
		*link = dt_add(NULL, fdt_get_name(blob, at, NULL) ?: "");
		(*link)->parent = node;
		if (depth == DEPTH_MAX || !unflatten(blob, at, *link, depth + 1))
			return false;
		link = &(*link)->next;
	}
	return true;
}

struct dt_node *dt_load(const char *path)
{
	struct dt_node *root = dt_add(NULL, "");
	char *blob = must(malloc(BLOB_MAX));
	int size = read_file(path, blob, BLOB_MAX), error;

	if (size < 0) {
		fail(STATUS_BAD_FILE, "cannot read %s: %m", SHOWN(path));
		free(blob);
		return NULL;
	}
	/* libfdt 1.6.1 does not look for a name in the nodes of older formats. */
	if (size < (int)FDT_V17_SIZE || fdt_magic(blob) != FDT_MAGIC)
		error = -FDT_ERR_BADMAGIC;
	else if (fdt_version(blob) < 16)
		error = -FDT_ERR_BADVERSION;
	else
		error = fdt_check_full(blob, size);
	if (!error && !unflatten(blob, 0, root, 0))
		error = -FDT_ERR_BADSTRUCTURE;
	free(blob);
	if (!error)
		return root;
	fail(STATUS_BAD_FILE, "%s is damaged, or no compiled device tree (%s)", SHOWN(path),
	     fdt_strerror(error));
	return NULL;
}

struct dt_node *dt_load_folder(const char *path)
{
	struct dt_node *root = exists(path) ? dt_add(NULL, "") : NULL;

	if (root)
		root->folder = dt_strdup(path);
	return root;
}

/* A whole tree is thousands of files, and most commands need one node of it. */
static void read_folder(struct dt_node *node)
{
	const char *folder = node->folder;
	struct dirent **entries = NULL;
	static char value[BLOB_MAX];

	node->folder = NULL;
	for (int i = scandir(folder, &entries, NULL, alphasort) - 1; i >= 0; i--) {
		const char *name = entries[i]->d_name, *path = FORMAT("%s/%s", folder, name);
		int size = entries[i]->d_type == DT_DIR ? -1 : read_file(path, value, BLOB_MAX);

		if (size >= 0)
			dt_set(node, name, value, size);
		else if (*name != '.' && exists(FORMAT("%s/.", path)))
			dt_add(node, name)->folder = dt_strdup(path);
		free(entries[i]);
	}
	free(entries);
}

struct dt_node *dt_children(struct dt_node *node)
{
	if (node && node->folder)
		read_folder(node);
	return node ? node->children : NULL;
}

struct dt_prop *dt_props(struct dt_node *node)
{
	dt_children(node);
	return node ? node->props : NULL;
}
