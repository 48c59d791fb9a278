// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl text */
#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/command.h"
#include "lib/error.h"
#include "lib/number.h"
#include "lib/reader.h"
#include "lib/str.h"
#include "panel.h"

#define UTF8_TAIL_MAX	3
#define NOTICE_MAX_S	86400

static const char *panel_name, *field, *step, *seconds, *rest;
static unsigned int notice_ms;

/* @text has room for more than a message may hold, so that excess shows. */
static int join(char **words, char *text, size_t size)
{
	for (int i = 0; words[i]; i++)
		append(text, size, "%s%s", i ? " " : "", words[i]);
	if (strlen(text) > MESSAGE_MAX)
		return fail(STATUS_USAGE, "the text is longer than %d bytes", MESSAGE_MAX);
	return 0;
}

/* Fails unless the panel has the text that was asked for. */
static int check_field(const struct panel *panel)
{
	struct dirent **entries = NULL;
	int count = scandir(FORMAT("%s/fields", panel->dir), &entries, NULL, alphasort);
	bool found = !field && panel_has(panel, "message");
	char known[1024] = "";

	for (int i = 0; i < count; i++) {
		const char *name = entries[i]->d_name;

		if (*name != '.') {
			APPEND(known, "%s%s", *known ? ", " : "", name);
			found |= field && !strcmp(field, name);
		}
		free(entries[i]);
	}
	free(entries);

	if (found)
		return 0;
	if (field)
		return fail(STATUS_NO_PANEL, "%s has no field '%s'; its fields: %s", panel->name,
			    SHOWN(field), *known ? known : "none");
	if (*known)
		return fail(STATUS_NO_PANEL, "choose a field of %s with --field: %s", panel->name,
			    known);
	return fail(STATUS_NO_PANEL, "%s has no digits yet; 'ccbctl map' finds them", panel->name);
}

static const char *in_field(char buf[PATH_MAX], const char *attribute)
{
	return field ? format(buf, PATH_MAX, "fields/%s/%s", field, attribute) : attribute;
}

static int set(const struct panel *panel, const char *attribute, const char *value)
{
	return panel_set(panel, in_field(BUFFER(PATH_MAX), attribute), value);
}

/* A notice takes its time when it is written, so other programs get theirs back at once. */
static int show(const struct panel *panel, const char *text)
{
	const char *usual;
	int ret;

	if (!seconds)
		return set(panel, "message", text);

	usual = PANEL_GET(panel, in_field(BUFFER(PATH_MAX), "notice_ms"));
	if (!usual)
		return -STATUS_SYSTEM;
	ret = set(panel, "notice_ms", FORMAT("%u", notice_ms));
	if (ret)
		return ret;
	ret = set(panel, "notice", text);
	return set(panel, "notice_ms", usual) ?: ret;
}

static int read_seconds(void)
{
	const char *end;
	s64 ms;

	if (!seconds)
		return 0;

	end = parse_decimal(seconds, 3, &ms);
	if (!end || *end || ms < 1 || ms > NOTICE_MAX_S * 1000)
		return fail(STATUS_USAGE, "--for takes 0.001 to %d seconds, not '%s'", NOTICE_MAX_S,
			    SHOWN(seconds));
	notice_ms = ms;
	return 0;
}

/* Returns whether @line was too long. Bytes that are not UTF-8 are characters by themselves. */
static bool cut(char *line)
{
	size_t end = MESSAGE_MAX;

	if (strlen(line) <= MESSAGE_MAX)
		return false;
	while (end > MESSAGE_MAX - UTF8_TAIL_MAX && (line[end] & 0xc0) == 0x80)
		end--;
	line[(line[end] & 0xc0) == 0xc0 ? end : MESSAGE_MAX] = '\0';
	return true;
}

static int follow(const struct panel *panel)
{
	static struct reader reader;
	bool warned = false, warned_of_nul = false;
	int ret = reader_follow(&reader, STDIN_FILENO, "standard input");

	while (!ret && (ret = reader_next(&reader)) > 0) {
		if (reader.binary) {
			if (!warned_of_nul)
				notice("line %llu has a NUL byte; it and any others are left out",
				       reader.number);
			warned_of_nul = true;
			ret = 0;
			continue;
		}
		if (cut(reader.line) && !warned) {
			notice("line %llu is longer than %d bytes; it and any others are cut",
			       reader.number, MESSAGE_MAX);
			warned = true;
		}
		ret = show(panel, reader.line);
	}
	return ret ?: reader.number ? 0 : show(panel, "");
}

static bool has_dev_lcd(const struct panel *panel)
{
	return *panel->lcd;
}

static int run(char **operands)
{
	char text[MESSAGE_MAX + 4] = "";
	struct panel panel;
	unsigned int ms;
	int ret;

	ret = option_number("scroll", step, 0, 60000, &ms) ?: read_seconds() ?:
	      join(operands, text, sizeof(text)) ?:
	      panel_find_suited(panel_name, has_dev_lcd, &panel) ?: check_field(&panel);
	if (!ret && step)
		ret = set(&panel, "scroll_step_ms", FORMAT("%u", ms));
	if (!ret && rest)
		ret = set(&panel, "scroll_mode", "rest");
	if (ret)
		return ret;
	return strcmp(text, "-") ? show(&panel, text) : follow(&panel);
}

const struct command text_command = {
	.name = "text",
	.operands = "TEXT...",
	.least = 1,
	.most = INT_MAX,
	.summary = "show text",
	.details = "Show up to 1024 bytes of text. Long text scrolls, and '' blanks the glass.\n"
		   "- shows each line of standard input as it arrives, in UTF-8 or UTF-16.\n"
		   "Put -- before text that starts with a hyphen.\n",
	.options = {
		PANEL_OPTION(&panel_name),
		{ "field", 'f', "NAME", "a further group of digits, such as a clock", &field },
		{ "scroll", 's', "MS", "time for each character; 0 does not scroll", &step },
		{ "rest", 0, NULL, "long text rests at each end instead of looping", &rest },
		{ "for", 0, "SECONDS", "show it as a notice; the text under it returns", &seconds },
	},
	.run = run,
};
