// SPDX-License-Identifier: GPL-2.0-only
/* The running device tree. */
#include <dirent.h>
#include <endian.h>
#include <stdlib.h>
#include <string.h>

#include "dt.h"

#define DT_BASE		"/firmware/devicetree/base"
#define CELLS_MAX	64

const char *system_root(void)
{
	return secure_getenv("CCBCTL_ROOT") ?: "";
}

const char *system_path(const char *path)
{
	return format("%s%s", system_root(), path);
}

const char *dt_path(const char *node)
{
	const char *base = strstr(node, DT_BASE);

	return base ? base + strlen(DT_BASE) : NULL;
}

int dt_cells(const char *node, const char *property, uint32_t *cells, unsigned int most)
{
	uint32_t raw[CELLS_MAX + 1];
	int length = read_file(format("%s/%s", node, property), raw, sizeof(raw));
	unsigned int count;

	if (length < 0)
		return -1;
	for (count = 0; count < most && count < length / sizeof(*raw); count++)
		cells[count] = be32toh(raw[count]);
	return count;
}

uint32_t dt_number(const char *node, const char *property, uint32_t fallback)
{
	dt_cells(node, property, &fallback, 1);
	return fallback;
}

const struct lc758xx_chip *dt_chip(const char *node)
{
	char list[256];
	int length = read_file(format("%s/compatible", node), list, sizeof(list));

	for (const char *name = list; name - list < length; name += strlen(name) + 1)
		if (after(name, "onnn,") && chip_find(name))
			return chip_find(name);
	return NULL;
}

bool dt_enabled(const char *node)
{
	const char *status = read_line(format("%s/status", node));

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

static int is_child(const struct dirent *entry)
{
	return entry->d_type == DT_DIR && *entry->d_name != '.';
}

static bool walk(const char *top, bool (*visit)(const char *node, void *context), void *context)
{
	char *node = must(strdup(top));
	struct dirent **children = NULL;
	int count = scandir(node, &children, is_child, alphasort);
	bool done = count >= 0 && visit(node, context);

	for (int i = 0; i < count; i++) {
		done = done || walk(format("%s/%s", node, children[i]->d_name), visit, context);
		free(children[i]);
	}
	free(children);
	free(node);
	return done;
}

bool dt_walk(bool (*visit)(const char *node, void *context), void *context)
{
	return walk(system_path("/sys" DT_BASE), visit, context);
}

/* A list of numbers from 1 as a mask */
static unsigned int read_set(const char *node, const char *property, unsigned int fallback)
{
	uint32_t cells[LC758XX_MAX_PORTS];
	int count = dt_cells(node, property, cells, ARRAY_SIZE(cells));
	unsigned int set = count < 0 ? fallback : 0;

	for (int i = 0; i < count; i++)
		if (cells[i] && cells[i] <= LC758XX_MAX_PORTS)
			set |= 1 << (cells[i] - 1);
	return set;
}

bool dt_read_config(const char *node, struct lc758xx_config *config)
{
	const struct lc758xx_chip *chip = dt_chip(node);

	if (!chip || !lc758xx_config_init(config, chip, dt_number(node, "onnn,duty", 0)))
		return false;
	config->ports |= read_set(node, "onnn,ports", 0);
	config->scan_lines = read_set(node, "onnn,scan-lines", config->scan_lines);
	config->wide_font = chip->insn && dt_number(node, "onnn,dot-width", 0) == 6;
	return true;
}

static uint16_t d_number(uint32_t cell)
{
	return cell <= SEGMENTS_MAX ? cell : 0;
}

static bool read_digit(const char *node, void *context)
{
	uint32_t cells[14], position = dt_number(node, "reg", DIGITS_MAX);
	int count = dt_cells(node, "segments", cells, ARRAY_SIZE(cells));
	struct glass *glass = context;
	uint16_t *strokes;

	if (position >= DIGITS_MAX || !dt_enabled(node))
		return false;
	strokes = glass->strokes[position];
	for (int i = 0; i < count; i++)
		strokes[i] = d_number(cells[i]);
	if (count == 7)
		strokes[STROKE_G2] = strokes[STROKE_G1];
	strokes[STROKE_DOT] = d_number(dt_number(node, "onnn,dot", 0));
	strokes[STROKE_COLON] = d_number(dt_number(node, "onnn,colon", 0));
	if (glass->digits <= position)
		glass->digits = position + 1;
	return false;
}

static bool read_icon(const char *node, void *context)
{
	unsigned int d = d_number(dt_number(node, "reg", 0));
	struct glass *glass = context;

	if (d && dt_enabled(node))
		COPY(glass->icons[d], read_line(format("%s/label", node)) ?:
				      read_line(format("%s/function", node)) ?: format("D%u", d));
	return false;
}

void dt_read_glass(const char *node, struct glass *glass)
{
	memset(glass, 0, sizeof(*glass));
	walk(format("%s/digits", node), read_digit, glass);
	walk(format("%s/leds", node), read_icon, glass);
}
