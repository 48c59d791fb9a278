// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl boot: what lc758xx-setup needs to know of boot files and overlays */
#include <string.h>

#include "lib/command.h"
#include "lib/error.h"
#include "lib/file.h"
#include "tree/node.h"
#include "lines.h"
#include "survey.h"

static int print_lines(void)
{
	for (const struct boot_line *line = boot_lines(); line; line = line->next)
		printf("%s\t%u\t%s\t%s\t%s\n", line->file, line->number,
		       line->applies ? "true" : "false", *line->section ? line->section : "[all]",
		       line->text);
	return 0;
}

static void print_fact(const char *kind, const char *name, const char *value)
{
	if (is_printable(name) && is_printable(value))
		printf("%s\t%s%s%s\n", kind, name, *value ? "\t" : "", value);
}

static void print_contents(struct dt_node *fragment)
{
	const char *path = dt_string(fragment, "target-path");

	if (dt_child(fragment, "__overlay__"))
		print_fact("target", path ?: "&", "");
	for (struct dt_node *node = fragment; node; node = dt_next(node, fragment)) {
		print_fact("has", node->name, "");
		for (struct dt_prop *prop = dt_props(node); prop; prop = prop->next)
			print_fact("has", prop->name, "");
		for (const char *name = NULL;
		     (name = dt_next_string(dt_prop(node, "compatible"), name));)
			print_fact("has", name, "");
	}
}

static int print_overlay(const char *path)
{
	struct dt_node *overlay = dt_load(path);

	for (struct dt_prop *prop = dt_props(dt_child(overlay, "__overrides__"));
	     prop; prop = prop->next)
		print_fact("parameter", prop->name, "");
	for (struct dt_prop *prop = dt_props(dt_child(overlay, "__fixups__"));
	     prop; prop = prop->next)
		print_fact("needs", prop->name, "");
	for (struct dt_prop *prop = dt_props(dt_child(overlay, "__symbols__"));
	     prop; prop = prop->next)
		print_fact("label", prop->name, prop->value);
	for (struct dt_node *node = dt_children(overlay); node; node = node->next)
		if (!after(node->name, "__"))
			print_contents(node);
	return overlay ? 0 : -STATUS_BAD_FILE;
}

static int run(char **operands)
{
	if (!strcmp(*operands, "lines") && !operands[1])
		return print_lines();
	if (!strcmp(*operands, "overlay") && operands[1] && !operands[2])
		return print_overlay(operands[1]);
	if (strcmp(*operands, "pins") || !operands[1])
		return fail(STATUS_USAGE, "no such question; see 'ccbctl boot --help'");
	print_survey(operands[1], operands + 2);
	return 0;
}

const struct command boot_command = {
	.name = "boot",
	.operands = "QUESTION",
	.summary = "read the boot files, for lc758xx-setup",
	.details = "The answers are for lc758xx-setup, and their form may change. QUESTION is:\n\n"
		   "  lines         the settings of config.txt or uEnv.txt, with their sections\n"
		   "  overlay FILE  what a compiled overlay has and needs\n"
		   "  pins FOLDER [SOURCE FILE PARAMETERS]...\n"
		   "                who will have which pin, with the overlays in FOLDER, and these\n",
	.least = 1,
	.most = 8,
	.run = run,
};
