// SPDX-License-Identifier: GPL-2.0-only
/* Glass from the shipped overlays and from wirings, with the driver's own shapes */
#include <glob.h>
#include <libfdt.h>
#include <stdio.h>

#include "glass.h"
#include "text/shapes.h"

static struct glass fields[64];
static int field_count;

static void fit_digit(struct glass *glass, int digit, const u16 *segments, int count)
{
	struct lc758xx_shapes shapes;
	char *end = glass->draws[digit];

	lc758xx_shapes_fit(&shapes, segments, count, false);
	for (const char *c = SIGNS; *c; c++) {
		if (lc758xx_shape(&shapes, &lc758xx_kernel_maps, *c))
			*end++ = *c;
	}
	*end = '\0';
}

void wire_digit(struct glass *glass, int digit, const char *wiring)
{
	u16 segments[7];

	for (int i = 0; i < 7; i++)
		segments[i] = wiring[i] == '-' ? 0 : wiring[i];
	fit_digit(glass, digit, segments, 7);
}

static void read_digit(const void *fdt, int node, struct glass *glass)
{
	int size, digit = fdt32_ld(fdt_getprop(fdt, node, "reg", NULL));
	const fdt32_t *list = fdt_getprop(fdt, node, "segments", &size);
	u16 segments[LC758XX_MAX_STROKES];

	for (int i = 0; i < size / 4; i++)
		segments[i] = fdt32_ld(&list[i]);
	fit_digit(glass, digit, segments, size / 4);
	if (fdt_getprop(fdt, node, "onnn,dot", NULL))
		strcat(glass->marks[digit], ".");
	if (fdt_getprop(fdt, node, "onnn,colon", NULL))
		strcat(glass->marks[digit], ":");
	glass->width++;
}

/* No shipped field lacks a dot, so each of its characters draws everything. */
static void read_dots(const void *fdt, int node, struct glass *glass)
{
	const fdt32_t *pitch = fdt_getprop(fdt, node, "onnn,dot-width", NULL);
	int size, columns = pitch ? fdt32_ld(pitch) : 5;
	const fdt32_t *list = fdt_getprop(fdt, node, "onnn,dots", &size);

	for (int i = 0; list && i < size / 4; i++) {
		CHECK(fdt32_ld(&list[i]));
		glass->width = i / 7 / columns + 1;
		strcpy(glass->draws[glass->width - 1], SIGNS);
	}
}

static void read_overlay(const char *path)
{
	static u64 fdt[16384];
	const char *base = strrchr(path, '/') + 1;
	FILE *file = fopen(path, "r");
	int child;

	CHECK(file && fread(fdt, 1, sizeof(fdt), file) && !fdt_check_header(fdt));
	fclose(file);
	for (int node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL)) {
		const char *align = fdt_getprop(fdt, node, "onnn,align", NULL) ?: "left";
		struct glass *glass = &fields[field_count];

		read_dots(fdt, node, glass);
		fdt_for_each_subnode(child, fdt, node) {
			if (fdt_getprop(fdt, child, "segments", NULL))
				read_digit(fdt, child, glass);
		}
		if (!glass->width)
			continue;
		glass->align = *align == 'l' ? 0 : *align == 'r' ? 1 : 2;
		snprintf(glass->name, sizeof(glass->name), "%.*s/%s", (int)strcspn(base, "."), base,
			 fdt_get_name(fdt, node, NULL));
		field_count++;
	}
}

int shipped_glass(const struct glass **all)
{
	glob_t files;

	if (!field_count) {
		CHECK(!glob(PANELS "/*.dtbo", 0, NULL, &files));
		for (size_t i = 0; i < files.gl_pathc; i++)
			read_overlay(files.gl_pathv[i]);
		globfree(&files);
	}
	*all = fields;
	return field_count;
}

const struct glass *shipped(const char *name)
{
	const struct glass *all;

	for (int i = shipped_glass(&all); i--;) {
		if (strstr(all[i].name, name))
			return &all[i];
	}
	FAIL("no field is called %s", name);
}
