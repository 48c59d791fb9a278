/* SPDX-License-Identifier: GPL-2.0-only */
/* Device trees in memory, compiled or running. They last until the program ends. */
#ifndef CCBCTL_NODE_H
#define CCBCTL_NODE_H

#include <stdint.h>

#include "lib/str.h"

struct dt_prop {
	struct dt_prop *next;
	const char *name;
	char *value;		/* with a NUL after its @size bytes */
	size_t size;
	const char *source;	/* who set it, if not the board's own tree */
};

struct dt_node {
	struct dt_node *parent, *next;
	const char *name;
	struct dt_node *merged;	/* of an overlay's node: where it went */
	/* Use dt_children() and dt_props(), which read @folder when it is first needed. */
	struct dt_node *children;
	struct dt_prop *props;
	const char *folder;
};

/* The root of a .dtb or .dtbo, or NULL after fail() */
struct dt_node *dt_load(const char *path);
/* The root of a tree that is laid out in folders, as sysfs does it; NULL if there is none */
struct dt_node *dt_load_folder(const char *path);

/* All that take a node take NULL for one that has nothing. */
struct dt_node *dt_children(struct dt_node *node);
struct dt_prop *dt_props(struct dt_node *node);

/* The node at @path below @node, or NULL */
struct dt_node *dt_child(struct dt_node *node, const char *path);
/* The node after @node in a walk through @top and all below it, or NULL */
struct dt_node *dt_next(struct dt_node *node, struct dt_node *top);
struct dt_node *dt_root(struct dt_node *node);
/* The node with this phandle in the tree of @node, or NULL */
struct dt_node *dt_by_phandle(struct dt_node *node, uint32_t phandle);
/* Whether @node is @top, or within it */
bool dt_is_below(const struct dt_node *node, const struct dt_node *top);
char *dt_path(char buf[PATH_MAX], const struct dt_node *node);
#define DT_PATH(node) dt_path(BUFFER(PATH_MAX), node)

struct dt_prop *dt_prop(struct dt_node *node, const char *name);
bool dt_has(struct dt_node *node, const char *name);
/* 0 past the end */
uint32_t dt_cell(const struct dt_prop *prop, size_t index);
size_t dt_cell_count(const struct dt_prop *prop);
/* How many cells were read, or -1 without the property */
int dt_cells(struct dt_node *node, const char *name, uint32_t *cells, unsigned int most);
uint32_t dt_number(struct dt_node *node, const char *name, uint32_t fallback);
/* The first string, or NULL without the property */
const char *dt_string(struct dt_node *node, const char *name);
/* The string after @string, or with NULL the first; NULL at the end */
const char *dt_next_string(const struct dt_prop *prop, const char *string);
bool dt_is_compatible(struct dt_node *node, const char *compatible);
bool dt_enabled(struct dt_node *node);

/* Zeroed memory that lasts as long as the trees */
void *dt_alloc(size_t size);
char *dt_strdup(const char *text);
/* The new node comes first, as in the boot loaders' trees. With no @parent it is a root. */
struct dt_node *dt_add(struct dt_node *parent, const char *name);
void dt_remove(struct dt_node *node);
struct dt_prop *dt_set(struct dt_node *node, const char *name, const void *value, size_t size);
struct dt_prop *dt_set_string(struct dt_node *node, const char *name, const char *text);
/* Writes a big-endian number of @bytes at @offset, and makes the property as long as that needs. */
struct dt_prop *dt_patch(struct dt_node *node, const char *name, size_t offset, uint64_t number,
			 unsigned int bytes);
void dt_unset(struct dt_node *node, const char *name);

#endif
