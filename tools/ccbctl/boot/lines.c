// SPDX-License-Identifier: GPL-2.0-only
/* The lines of config.txt or uEnv.txt, as the boot loader reads them. */
#include <ctype.h>
#include <fnmatch.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "lib/file.h"
#include "panel/dt.h"
#include "lines.h"

#define PI_COLUMNS	98	/* the firmware ignores the rest */
#define FILES_MAX	16	/* they may include one another */
#define BOM		"\xef\xbb\xbf"

/* A section for a model replaces the one before it. All others hold until [all]. */
struct boot_reader {
	struct boot_line **end;
	const char *folder;
	bool is_pi;
	unsigned int files;
	char model[PI_COLUMNS + 1], others[PATH_MAX];
	/* Of an include that some boards skip. Its file's [all] cannot bring those back. */
	const char *outer;
	bool within, skipped;
};

static bool is_for_this_model(const char *section)
{
	static const char *const models[][2] = {
		{ "*Zero 2*", "[pi0][pi0w][pi02]" },
		{ "*Zero W*", "[pi0][pi0w]" },
		{ "*Zero*", "[pi0]" },
		{ "*Module 3*", "[pi3][pi3+][cm3][cm3+]" },
		{ "*Module 4*", "[pi4][cm4][cm4s]" },
		{ "*Module 5*", "[pi5][cm5]" },
		{ "*Pi 2 *", "[pi2]" },
		{ "*Pi 3 *", "[pi3][pi3+]" },
		{ "*Pi 4 *", "[pi4]" },
		{ "*Pi 400*", "[pi4][pi400]" },
		{ "*Pi 5 *", "[pi5]" },
		{ "*Pi 500*", "[pi5][pi500]" },
	};
	const char *model = dt_string(dt_running(), "model") ?: "";

	for (size_t i = 0; i < ARRAY_SIZE(models); i++)
		if (!fnmatch(models[i][0], model, 0))
			return strcasestr(models[i][1], section);
	return true;
}

static void enter_section(struct boot_reader *reader, const char *section)
{
	if (!strcasecmp(section, "[all]")) {
		*reader->model = *reader->others = '\0';
		if (!reader->within)
			reader->outer = "";
	} else if (!fnmatch("\\[@(pi|cm)[0-9]*", section, FNM_EXTMATCH | FNM_CASEFOLD)) {
		COPY(reader->model, section);
	} else if (!strstr(reader->others, section)) {
		APPEND(reader->others, "%s", section);
	}
}

static void squeeze(char *text)
{
	char *to = text;

	for (; *text && *text != '#'; text++)
		if (!isspace((uint8_t)*text))
			*to++ = *text;
	*to = '\0';
}

static void read_boot_file(struct boot_reader *reader, const char *name);

static void read_included(struct boot_reader *reader, const struct boot_line *line,
			  const char *name)
{
	const struct boot_reader before = *reader;

	reader->outer = line->section;
	reader->within = *line->section;
	reader->skipped = !line->applies;
	read_boot_file(reader, name);
	reader->within = before.within;
	reader->skipped = before.skipped;
	if (line->applies)
		return;
	COPY(reader->model, before.model);
	COPY(reader->others, before.others);
}

static void take_line(struct boot_reader *reader, struct boot_line line)
{
	const char *included = strchr(line.text, '=') ? NULL : after(line.text, "include");
	const char *long_form = after(line.text, "device_tree_");
	bool parked = strcasestr(reader->others, "[none]");
	const char *own = FORMAT("%s%s", reader->model, reader->others);

	if (reader->is_pi && *line.text == '[')
		enter_section(reader, line.text);
	if (!*line.text || *line.text == '[' || (parked && !*reader->outer))
		return;

	if (long_form && (after(long_form, "overlay=") || after(long_form, "param=")))
		line.text = dt_strdup(FORMAT("dt%s", long_form));
	else
		line.text = dt_strdup(line.text);
	line.section = dt_strdup(FORMAT("%s%s", reader->outer, after(own, reader->outer) ?: own));
	line.applies = is_for_this_model(reader->model) && !parked && !reader->skipped &&
		       !strcasestr(reader->others, "[tryboot]");
	*reader->end = memcpy(dt_alloc(sizeof(line)), &line, sizeof(line));
	reader->end = &(*reader->end)->next;

	if (reader->is_pi && included)
		read_included(reader, &line, included);
}

static void read_boot_file(struct boot_reader *reader, const char *name)
{
	struct boot_line line = { .file = dt_strdup(FORMAT("%s/%s", reader->folder, name)) };
	FILE *file = reader->files++ < FILES_MAX ? fopen(SYSTEM_PATH(line.file), "re") : NULL;
	char *buffer = NULL;
	size_t size;

	while (file && getline(&buffer, &size, file) > 0) {
		char *text = buffer + (!line.number++ && after(buffer, BOM) ? strlen(BOM) : 0);

		if (reader->is_pi)
			text[strnlen(text, PI_COLUMNS)] = '\0';
		squeeze(text);
		line.text = text;
		take_line(reader, line);
	}
	free(buffer);
	if (file)
		fclose(file);
}

struct boot_line *boot_lines(void)
{
	static struct boot_line *first;
	struct boot_reader reader = { .end = &first, .folder = "/boot/firmware", .outer = "" };

	if (first)
		return first;
	if (!exists(SYSTEM_PATH("/boot/firmware/config.txt")))
		reader.folder = "/boot";
	reader.is_pi = exists(SYSTEM_PATH(FORMAT("%s/config.txt", reader.folder)));
	read_boot_file(&reader, reader.is_pi ? "config.txt" : "uEnv.txt");
	return first;
}

const char *boot_setting(const char *name)
{
	const char *value = NULL, *start = FORMAT("%s=", name);

	for (const struct boot_line *line = boot_lines(); line; line = line->next)
		if (line->applies)
			value = after(line->text, start) ?: value;
	return value;
}

const char *boot_overlay(const struct boot_line *line)
{
	if (!fnmatch("@(uboot_overlay_addr[0-7]|dtb_overlay)=?*", line->text, FNM_EXTMATCH))
		return basename(strchr(line->text, '=') + 1);
	return after(line->text, "dtoverlay=");
}

bool is_our_overlay(const char *overlay)
{
	return overlay && !fnmatch("lc758xx?([-,:.]*)", overlay, FNM_EXTMATCH);
}

uint64_t boot_gpios(const struct boot_line *line)
{
	const char *list = after(line->text, "gpio=");
	uint64_t gpios = 0;

	for (char *end; list && isdigit((uint8_t)*list); list = *end == ',' ? end + 1 : NULL) {
		unsigned long gpio = strtoul(list, &end, 10);
		unsigned long last = *end == '-' ? strtoul(end + 1, &end, 10) : gpio;

		for (; gpio <= last && gpio < 64; gpio++)
			gpios |= 1ULL << gpio;
	}
	return gpios;
}
