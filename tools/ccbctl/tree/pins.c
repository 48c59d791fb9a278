// SPDX-License-Identifier: GPL-2.0-only
/* Who has which pin, by a device tree. */
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "pins.h"

#define GPIO_CELLS	2	/* the line and its flags */
#define PAD_MODE_MAX	7

struct pin_finder {
	struct pin_claim **end;
	struct dt_node *user;
	const struct dt_prop *prop;
};

static void add_claim(struct pin_finder *finder, enum pin_kind kind, struct dt_node *provider,
		      uint32_t number)
{
	struct pin_claim *claim = dt_alloc(sizeof(*claim));

	*claim = (struct pin_claim) { NULL, kind, provider, number, finder->user, finder->prop };
	*finder->end = claim;
	finder->end = &claim->next;
}

/* Each entry is a controller and its cells, or a lone 0. */
static void claim_lines(struct pin_finder *finder, const char *cells_name)
{
	const struct dt_prop *list = finder->prop;

	for (uint64_t i = 0; i + 1 < dt_cell_count(list); i++) {
		struct dt_node *controller = dt_by_phandle(finder->user, dt_cell(list, i));

		if (controller)
			add_claim(finder, PIN_LINE, controller, dt_cell(list, i + 1));
		if (dt_cell(list, i))
			i += dt_number(controller, cells_name, GPIO_CELLS);
	}
}

/* For want of the board's tree: in the form with two cells, the second is a mode. */
static uint32_t guess_pad_cells(const struct dt_prop *pads)
{
	for (size_t i = 2; i < dt_cell_count(pads); i += 3)
		if (dt_cell(pads, i) > PAD_MODE_MAX)
			return 1;
	return dt_cell_count(pads) % 3 ? 1 : 2;
}

static void claim_group(struct pin_finder *finder, struct dt_node *group)
{
	const struct dt_prop *pads = dt_prop(group, "pinctrl-single,pins");
	const struct dt_prop *lines = dt_prop(group, "brcm,pins");
	/* The Pi 5's own form, which counts only without the older one */
	const struct dt_prop *names = dt_cell_count(lines) ? NULL : dt_prop(group, "pins");
	uint64_t cells = dt_number(group->parent, "#pinctrl-cells", guess_pad_cells(pads));

	for (uint64_t i = 0; i < dt_cell_count(pads); i += 1 + cells)
		add_claim(finder, PIN_PAD, group, dt_cell(pads, i));
	for (size_t i = 0; i < dt_cell_count(lines); i++)
		add_claim(finder, PIN_LINE, group, dt_cell(lines, i));
	for (const char *name = NULL; (name = dt_next_string(names, name));)
		if (after(name, "gpio"))
			add_claim(finder, PIN_LINE, group, strtoul(after(name, "gpio"), NULL, 10));
	for (struct dt_node *child = dt_children(group); child; child = child->next)
		claim_group(finder, child);
}

static bool names_lines(const char *name)
{
	return !fnmatch("?(*[-,_])gpio?(s)", name, FNM_EXTMATCH) && fnmatch("*nr-gpios", name, 0);
}

static void claim_property(struct pin_finder *finder)
{
	const struct dt_prop *prop = finder->prop;
	struct dt_node *user = finder->user, *node;

	if (!strcmp(prop->name, "gpios") && dt_has(user, "gpio-hog")) {
		for (size_t i = 0; i < dt_cell_count(prop); i += GPIO_CELLS)
			add_claim(finder, PIN_LINE, user->parent, dt_cell(prop, i));
	} else if (names_lines(prop->name)) {
		claim_lines(finder, "#gpio-cells");
	} else if (!strcmp(prop->name, "interrupts-extended")) {
		claim_lines(finder, "#interrupt-cells");
	} else if (!strcmp(prop->name, "interrupts")) {
		node = dt_by_phandle(user, dt_number(user, "interrupt-parent", 0));
		if (node)
			add_claim(finder, PIN_LINE, node, dt_cell(prop, 0));
	} else if (!strcmp(prop->name, "pinctrl-0")) {
		for (size_t i = 0; i < dt_cell_count(prop); i++) {
			node = dt_by_phandle(user, dt_cell(prop, i));
			if (node)
				claim_group(finder, node);
		}
	} else if (!strcmp(prop->name, "reg") && dt_has(user->parent, "cs-gpios")) {
		add_claim(finder, PIN_SELECT, user->parent, dt_cell(prop, 0));
	}
}

static void claim_below(struct pin_finder *finder, struct dt_node *node)
{
	/* The properties of __symbols__ and __overrides__ have any name. */
	if (!dt_enabled(node) || after(node->name, "__") || !strcmp(node->name, "aliases"))
		return;
	for (struct dt_prop *prop = dt_props(node); prop; prop = prop->next) {
		finder->user = node;
		finder->prop = prop;
		claim_property(finder);
	}
	for (struct dt_node *child = dt_children(node); child; child = child->next)
		claim_below(finder, child);
}

struct pin_claim *find_pin_claims(struct dt_node *top)
{
	struct pin_claim *first = NULL;
	struct pin_finder finder = { .end = &first };

	claim_below(&finder, top);
	return first;
}
