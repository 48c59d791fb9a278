// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl show */
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "lib/bits.h"
#include "lib/command.h"
#include "lib/error.h"
#include "lib/str.h"
#include "panel/panel.h"
#include "draw.h"
#include "read.h"

static const char *panel_name, *matrix;

static int show_characters(const struct panel *panel)
{
	const char *text = PANEL_GET(panel, "visible_text");

	if (!text)
		return -STATUS_SYSTEM;
	draw_characters(stdout, text, panel_number(panel, "num_chars"));
	return 0;
}

static int run(char **operands)
{
	uint8_t lit[LC758XX_SEGMENT_BYTES];
	static struct glass glass;
	struct panel panel;
	char list[4096] = "";
	const char *mode;
	int ret;

	ret = panel_find(panel_name, &panel) ?: panel_get_segments(&panel, lit);
	if (ret)
		return ret;
	dt_read_glass(panel.node, &glass);
	if (panel.config.chip->insn)
		ret = show_characters(&panel);
	else if (glass_has_text(&glass) && !matrix)
		draw_digits(stdout, &glass, lit);
	else
		draw_matrix(stdout, &panel.config, lit);
	if (ret)
		return ret;

	draw_icons(stdout, &glass, lit);
	append_ranges(list, sizeof(list), "D", lit, 0, SEGMENTS_MAX, 1);
	printf("%s: %s\n", panel.config.chip->insn ? "Accessory segments" : "Lit", list);
	mode = PANEL_GET(&panel, "mode");
	if (mode && strcmp(mode, "on"))
		printf("The mode is '%s', so the glass is blank.\n", mode);
	return 0;
}

const struct command show_command = {
	.name = "show",
	.operands = "",
	.summary = "draw the glass in the terminal",
	.details = "Draw what the driver has sent to the glass; the chips cannot be read back.\n",
	.options = {
		PANEL_OPTION(&panel_name),
		{ "matrix", 'm', NULL, "draw segment pins and commons, not digits", &matrix },
	},
	.run = run,
};
