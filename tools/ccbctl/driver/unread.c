// SPDX-License-Identifier: GPL-2.0-only
/* Properties that the driver never asked for, which the kernel ignores in silence. */
#include <ctype.h>

#include "kernel.h"
#include "unread.h"

#define NAME_LENGTH_MAX	64

/* How many letters must be added, dropped or changed to make one name the other */
static unsigned int edit_distance(const char *a, const char *b)
{
	unsigned int row[NAME_LENGTH_MAX + 1], length = strnlen(b, NAME_LENGTH_MAX);

	for (unsigned int j = 0; j <= length; j++)
		row[j] = j;
	for (; *a; a++) {
		unsigned int diagonal = row[0]++;

		for (unsigned int j = 1; j <= length; j++) {
			unsigned int changed = diagonal + (tolower((u8)*a) != b[j - 1]);

			diagonal = row[j];
			row[j] = min(row[j], row[j - 1]) + 1;
			row[j] = min(row[j], changed);
		}
	}
	return row[length];
}

/* A vendor's prefix that is missing, or too many, counts as one slip. */
static unsigned int slips(const char *name, const char *meant)
{
	const char *bare = strchr(name, ','), *bare_meant = strchr(meant, ',');

	return min(edit_distance(name, meant),
		   edit_distance(bare ? bare + 1 : name, bare_meant ? bare_meant + 1 : meant) + 1);
}

static void report_property(struct dt_node *node, const char *name)
{
	bool ours = after(name, "onnn,");
	/* The kernel reads others' properties too, so only a near miss is worth a word. */
	unsigned int fewest = ours ? strlen(name) / 3 + 1 : 2;
	const struct question *nearest = NULL, *elsewhere = NULL;
	char hint[PATH_MAX] = "";

	for (const struct question *asked = kernel_log.questions; asked; asked = asked->next) {
		if (!strcmp(asked->name, name) && asked->node == node)
			return;
		if (!strcmp(asked->name, name) && asked->node) {
			elsewhere = asked;
		} else if (asked->node == node && !dt_has(node, asked->name) &&
			   slips(name, asked->name) < fewest) {
			fewest = slips(name, asked->name);
			nearest = asked;
		}
	}

	if (ours && elsewhere)
		APPEND(hint, "; it belongs in %s", elsewhere->node->name);
	else if (nearest)
		APPEND(hint, "; did you mean %s?", nearest->name);
	if (ours || nearest)
		log_remark(ours ? REMARK_FAULT : REMARK_WARNING, node, "%s: nothing reads this%s",
			   name, hint);
}

void report_unread(struct dt_node *node)
{
	for (const struct dt_prop *prop = dt_props(node); prop; prop = prop->next)
		report_property(node, prop->name);
}
