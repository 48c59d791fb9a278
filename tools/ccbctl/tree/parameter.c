// SPDX-License-Identifier: GPL-2.0-only
/*
 * The parameters of Raspberry Pi's trees and overlays. Each is a property of __overrides__: a
 * list of phandles, each followed by a string that says what to change in that node.
 */
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "merge.h"

#define OFFSET_MAX	4096
#define NUMBER_MARKS	".;:#"	/* before the offset of a number of 1, 2, 4 and 8 bytes */
#define TYPE_MARKS	NUMBER_MARKS "?!["

struct declaration {
	const char *at, *end;
};

static uint32_t take_cell(struct declaration *rest)
{
	const fdt32_t *cell = (const fdt32_t *)rest->at;

	if (rest->end - rest->at < (int)sizeof(*cell)) {
		rest->at = rest->end;
		return 0;
	}
	rest->at += sizeof(*cell);
	return fdt32_ld(cell);
}

static const char *take_string(struct declaration *rest)
{
	const char *string = rest->at;

	rest->at += strlen(string);
	rest->at += rest->at < rest->end;
	return string;
}

static uint64_t as_number(const char *word)
{
	if (strstr(" y yes on true okay down ", FORMAT(" %s ", word)))
		return 1;
	return strcmp(word, "up") ? strtoull(word, NULL, 0) : 2;
}

/* @switches is a list such as "+1-2=3!4": on, off, as the value, against the value. */
static void switch_fragments(struct dt_node *tree, const char *switches, bool on)
{
	for (char *end; *switches && strchr("+-=!", *switches); switches = end) {
		unsigned long number = strtoul(switches + 1, &end, 10);
		struct dt_node *fragment = dt_child(tree, FORMAT("fragment@%lu", number));
		bool wanted = *switches == '+' || *switches == (on ? '=' : '!');
		struct dt_node *content;

		content = dt_child(fragment, wanted ? "__dormant__" : "__overlay__");
		if (content)
			content->name = wanted ? "__overlay__" : "__dormant__";
	}
}

/* @target is a property's name, and after it the mark of its type. Returns it if it was set. */
static struct dt_prop *assign(struct dt_node *node, const char *target, const char *word)
{
	const char *mark = target + strcspn(target, TYPE_MARKS);
	const char *name = FORMAT("%.*s", (int)(mark - target), target);
	uint64_t number = as_number(word);

	if (*mark && strchr(NUMBER_MARKS, *mark)) {
		size_t offset = strtoul(mark + 1, NULL, 10);
		unsigned int bytes = 1 << strcspn(NUMBER_MARKS, FORMAT("%c", *mark));
		bool is_address = !strcmp(name, "reg");

		if (is_address)
			node->name = dt_strdup(FORMAT("%.*s@%x", (int)strcspn(node->name, "@"),
						      node->name, (uint32_t)number));
		if (offset > OFFSET_MAX || (is_address && !dt_has(node, name)))
			return NULL;
		return dt_patch(node, name, offset, number, bytes);
	}
	if (*mark == (number ? '?' : '!'))
		return dt_set(node, name, "", 0);
	if (*mark == '?' || *mark == '!')
		dt_unset(node, name);
	else if (!strcmp(name, "name"))
		node->name = dt_strdup(word);
	else if (!strcmp(name, "status"))
		return dt_set_string(node, name, number ? "okay" : "disabled");
	else if (!*mark)	/* No pin is given as a string of bytes. */
		return dt_set_string(node, name, word);
	return NULL;
}

/*
 * @table is what follows the brace of "{key=value,key,=default}". A value may be a cell, which
 * breaks the string in two.
 */
static const char *look_up(const char *table, struct declaration *rest, const char *word)
{
	const char *found = NULL, *fallback = word;

	while (*table && *table != '}') {
		int length = strcspn(table, "=,}");
		const char *key = FORMAT("%.*s", length, table), *value = key;
		char text[PATH_MAX];

		table += length;
		if (!strcmp(table, "=")) {
			value = format(text, sizeof(text), "%u", take_cell(rest));
			table = take_string(rest);
		} else if (*table == '=') {
			bool quoted = *++table == '\'';

			table += quoted;
			length = strcspn(table, quoted ? "'" : ",}");
			value = format(text, sizeof(text), "%.*s", length, table);
			table += length + (quoted && table[length]);
		}
		table += *table == ',';
		if (!strcmp(key, word))
			found = dt_strdup(value);
		else if (!*key && *value)
			fallback = dt_strdup(value);
	}
	return found ?: fallback;
}

/* @text may end in a value of its own, or in a table, which then takes the place of @word. */
static struct dt_prop *apply_one(struct dt_node *node, const char *text, struct declaration *rest,
				 const char *word)
{
	const char *literal = text + strcspn(text, "={");
	const char *target = FORMAT("%.*s", (int)(literal - text), text);
	char cell[sizeof("4294967295")];

	if (*literal == '{')
		word = look_up(literal + 1, rest, word);
	else if (!strcmp(literal, "=") && strpbrk(target, NUMBER_MARKS "?!"))
		word = format(cell, sizeof(cell), "%u", take_cell(rest));
	else if (*literal)
		word = literal + 1;
	return node ? assign(node, target, word) : NULL;
}

bool dt_apply_parameter(struct dt_node *tree, const char *parameter, const char *source)
{
	const char *equals = strchrnul(parameter, '='), *word = *equals ? equals + 1 : "on";
	const struct dt_prop *prop = dt_prop(dt_child(tree, "__overrides__"),
					     FORMAT("%.*s", (int)(equals - parameter), parameter));
	struct declaration rest;

	if (!prop)
		return false;
	rest = (struct declaration) { prop->value, prop->value + prop->size };
	while (rest.at < rest.end) {
		uint32_t phandle = take_cell(&rest);
		const char *text = take_string(&rest);
		struct dt_prop *changed = NULL;

		if (phandle)
			changed = apply_one(dt_by_phandle(tree, phandle), text, &rest, word);
		else
			switch_fragments(tree, text, as_number(word));
		if (changed)
			changed->source = source;
	}
	return true;
}
