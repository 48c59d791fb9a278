// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl check */
#include <fnmatch.h>
#include <string.h>

#include "driver/driver.h"
#include "glass/draw.h"
#include "glass/read.h"
#include "lib/command.h"
#include "lib/error.h"
#include "lib/file.h"
#include "panel/device.h"
#include "panel/dt.h"
#include "tree/pins.h"
#include "source.h"

static const char *sample, *field, *parameters, *quiet;

static void print_remark(enum remark kind, struct dt_node *node, const char *text)
{
	static const char *const kinds[] = { "note: ", "warning: ", "" };

	if (kind != REMARK_NOTE || !quiet)
		printf("%s: %s%s\n", SHOWN(node->name), kinds[kind], text);
}

/* A misspelt one too, which no driver would say a word about */
static bool is_meant_for_us(struct dt_node *node)
{
	const char *name = dt_string(node, "compatible") ?: "";

	return driver_binds_to(node) || !fnmatch("onnn,@(lc|ccb|pt|sc)*", name, FNM_EXTMATCH);
}

/* Returns the number of faults, and counts the nodes that are ours. */
static unsigned int check_below(struct dt_node *node, unsigned int *ours)
{
	unsigned int faults = 0;

	if (!dt_enabled(node))
		return 0;
	if (is_meant_for_us(node)) {
		++*ours;
		return driver_check(node, print_remark);
	}
	for (struct dt_node *child = dt_children(node); child; child = child->next)
		faults += check_below(child, ours);
	return faults;
}

static bool is_our_line(const struct pin_claim *claim)
{
	return claim->kind == PIN_LINE && driver_binds_to(claim->user) &&
	       !fnmatch("*-gpios", claim->prop->name, 0);
}

/* The kernel gives a line out once. */
static unsigned int check_lines(struct dt_node *tree)
{
	unsigned int faults = 0;

	for (const struct pin_claim *a = find_pin_claims(tree); a; a = a->next) {
		for (const struct pin_claim *b = a->next; b && is_our_line(a); b = b->next) {
			if (!is_our_line(b) || a->provider != b->provider || a->number != b->number)
				continue;
			print_remark(REMARK_FAULT, b->user,
				     FORMAT("%s: is the same line as %s of %s",
					    SHOWN(b->prop->name), SHOWN(a->prop->name),
					    SHOWN(a->user->name)));
			faults++;
		}
	}
	return faults;
}

static bool draw_panel(struct dt_node *node)
{
	static struct glass glass;
	struct picture picture;

	if (!driver_draw(node, field, sample, &picture))
		return false;
	printf("\n%s:\n", SHOWN(node->name));
	dt_read_glass(node, &glass);
	if (field || !dt_chip(node)->insn)
		draw_digits(stdout, &glass, picture.lit);
	else
		draw_characters(stdout, picture.text, picture.width);
	draw_icons(stdout, &glass, picture.lit);
	if (picture.moves)
		puts("This is the first frame: the text then moves on.");
	return true;
}

static int draw_panels(struct dt_node *tree)
{
	bool any = false;

	for (struct dt_node *node = tree; node; node = dt_next(node, tree))
		any |= draw_panel(node);
	if (any)
		return 0;
	if (field)
		return fail(STATUS_NO_PANEL, "there is no field '%s'", SHOWN(field));
	return fail(STATUS_NO_PANEL, "the glass has no digits yet; see 'ccbctl map'");
}

static int run(char **operands)
{
	bool is_folder = **operands && exists(FORMAT("%s/.", *operands));
	struct dt_node *tree = is_folder ? dt_load_folder(*operands) : dt_add(NULL, "");
	unsigned int ours = 0, faults;
	int ret = 0;

	if (sample && strlen(sample) > MESSAGE_MAX)
		return fail(STATUS_USAGE, "the text is longer than %d bytes", MESSAGE_MAX);
	if (!is_folder)
		ret = add_source(tree, operands[0], parameters ?: "");
	if (!ret && operands[1])
		ret = add_source(tree, operands[1], "");
	if (ret == -STATUS_FOUND_FAULT && !operands[1])
		return fail(-ret, "%s; name the panel before an add-on", last_error());
	if (ret)
		return ret;

	faults = check_below(tree, &ours) + check_lines(tree);
	if (!ours)
		return fail(STATUS_BAD_FILE, "%s describes no LC758xx panel", SHOWN(*operands));
	if (faults)
		return STATUS_FOUND_FAULT;
	if (!quiet)
		puts("The driver accepts this description.");
	return sample ? draw_panels(tree) : 0;
}

const struct command check_command = {
	.name = "check",
	.operands = "SOURCE [ADD-ON]",
	.summary = "say what the driver would say of a panel source",
	.details = "Run the driver's own checks on a description, before the reboot, and name any\n"
		   "property that nothing reads. SOURCE is a .dts or .dtbo file, a shipped panel\n"
		   "or a chip. This needs no panel, and cannot see the wires.\n",
	.least = 1,
	.most = 2,
	.options = {
		{ "text", 't', "TEXT", "draw the glass with this text on it", &sample },
		{ "field", 'f', "NAME", "put the text in this field", &field },
		{ "parameters", 0, "LIST", "for a Pi's overlay, as in duty=3,ce=5", &parameters },
		{ "quiet", 'q', NULL, "print only faults and warnings", &quiet },
	},
	.run = run,
};
