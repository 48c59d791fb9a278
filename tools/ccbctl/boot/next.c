// SPDX-License-Identifier: GPL-2.0-only
/* The device tree of the next boot. */
#include <linux/kernel.h>
#include <string.h>

#include "lib/error.h"
#include "lib/file.h"
#include "panel/dt.h"
#include "tree/merge.h"
#include "lines.h"
#include "next.h"

/* The overlay that takes the dtparam lines, until the next dtoverlay line */
struct scope {
	struct dt_node *tree, *overlay;
	const char *source;
};

/* Where a BeagleBone has the trees of the kernel that it boots */
static const char *kernel_trees(void)
{
	return dt_strdup(SYSTEM_PATH(FORMAT("/boot/dtbs/%s", boot_setting("uname_r") ?: "")));
}

struct dt_node *board_tree(const char *overlays)
{
	const char *bone = boot_setting("dtb") ?: "am335x-boneblack.dtb";

	return dt_running() ?: dt_load(FORMAT("%s/../bcm2711-rpi-4-b.dtb", overlays)) ?:
	       dt_load(FORMAT("%s/%s", kernel_trees(), bone)) ?: dt_add(NULL, "");
}

void forget_panels(struct dt_node *tree)
{
	for (struct dt_node *node = dt_children(tree); node; node = node->next) {
		bool on_spi = dt_bus(node) == DT_SPI_BUS && !strcmp(node->name, "ccb@0");
		bool at_root = node == dt_child(dt_root(tree), "lcd") ||
			       node == dt_child(dt_root(tree), "ccb");

		if (on_spi) {
			dt_set_string(tree, "status", "disabled");
			dt_set(tree, "cs-gpios", "", 0);
		}
		if (on_spi || (at_root && (dt_chip(node) || dt_bus(node))))
			dt_remove(node);
		else
			forget_panels(node);
	}
}

/* A parameter that the overlay lacks goes to the board's tree. Returns one that neither has. */
static const char *apply_parameters(struct scope *scope, const char *list)
{
	char *rest = dt_strdup(list);
	const char *unknown = NULL;

	for (const char *word; (word = strsep(&rest, ",:"));)
		if (*word && !dt_apply_parameter(scope->overlay, word, NULL) &&
		    !dt_apply_parameter(scope->tree, word, dt_strdup(FORMAT("dtparam=%s", word))))
			unknown = word;
	return unknown;
}

static bool open_scope(struct scope *scope, const char *path, const char *source)
{
	scope->overlay = dt_load(path);
	scope->source = dt_strdup(source);
	if (scope->overlay)
		dt_link(scope->tree, scope->overlay);
	return scope->overlay;
}

static const char *close_scope(struct scope *scope)
{
	struct dt_node *overlay = scope->overlay;

	scope->overlay = NULL;
	return overlay ? dt_merge(scope->tree, overlay, scope->source) : NULL;
}

int load_overlay(struct dt_node *tree, const char *path, const char *parameters, const char *source)
{
	struct scope scope = { .tree = tree };
	const char *unknown, *missing;

	if (!open_scope(&scope, path, source))
		return -STATUS_BAD_FILE;
	unknown = apply_parameters(&scope, parameters);
	missing = close_scope(&scope);
	if (unknown)
		return fail(STATUS_USAGE, "%s has no parameter '%s'", SHOWN(source),
			    SHOWN(unknown));
	if (missing)
		return fail(STATUS_FOUND_FAULT, "%s adds to %s, which is not there", SHOWN(source),
			    SHOWN(missing));
	return 0;
}

/* The name that overlay_map.dtb has for this kind of Pi, or NULL if that is not known */
static const char *map_platform(void)
{
	static const char *const chips[][2] = {
		{ "brcm,bcm2835", "bcm2835" }, { "brcm,bcm2836", "bcm2835" },
		{ "brcm,bcm2837", "bcm2835" }, { "brcm,bcm2711", "bcm2711" },
		{ "brcm,bcm2712", "bcm2712" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (dt_machine_is(chips[i][0]))
			return chips[i][1];
	return NULL;
}

/* What the firmware loads for @name, with any parameters of its own; NULL if it refuses to. */
static const char *map_overlay(struct dt_node *map, const char *name)
{
	struct dt_node *entry = dt_child(map, name);
	const char *platform = map_platform();
	const char *own = platform ? dt_string(entry, platform) : NULL;

	if (!entry || own)
		return own && *own ? own : name;
	if (dt_has(entry, "renamed"))
		return dt_string(entry, "renamed");
	return platform || dt_has(entry, "deprecated") ? NULL : name;
}

static bool open_pi_overlay(struct scope *scope, const char *folder, struct dt_node *map,
			    const char *entry)
{
	int length = strcspn(entry, ",:");
	const char *name = FORMAT("%.*s", length, entry), *mapped = map_overlay(map, name);
	int mapped_length = strcspn(mapped ?: "", ",");

	if (!mapped)
		return true;
	if (!open_scope(scope, FORMAT("%s/%.*s.dtbo", folder, mapped_length, mapped),
			FORMAT("dtoverlay=%s", name)))
		return false;
	apply_parameters(scope, mapped + mapped_length);
	apply_parameters(scope, entry + length);
	return true;
}

/* U-Boot takes a path as it is, and looks for a bare name among the kernel's overlays first. */
static bool open_cape(struct scope *scope, const char *folder, const char *path)
{
	const char *name = basename(path);

	return (*path == '/' && open_scope(scope, SYSTEM_PATH(path), name)) ||
	       open_scope(scope, FORMAT("%s/overlays/%s", kernel_trees(), name), name) ||
	       open_scope(scope, FORMAT("%s/%s", folder, name), name);
}

void load_others(struct dt_node *tree, const char *overlays, void (*unseen)(const char *what))
{
	struct dt_node *map = dt_load(FORMAT("%s/overlay_map.dtb", overlays));
	struct scope scope = { .tree = tree };

	for (const struct boot_line *line = boot_lines(); line; line = line->next) {
		const char *entry = boot_overlay(line), *parameters = after(line->text, "dtparam=");
		bool seen;

		if (parameters && line->applies)
			apply_parameters(&scope, parameters);
		if (!entry || !line->applies)
			continue;
		close_scope(&scope);
		if (!*entry || is_our_overlay(entry))
			continue;
		if (after(line->text, "dtoverlay="))
			seen = open_pi_overlay(&scope, overlays, map, entry);
		else
			seen = open_cape(&scope, overlays, strchr(line->text, '=') + 1);
		if (!seen)
			unseen(line->text);
	}
	close_scope(&scope);
}
