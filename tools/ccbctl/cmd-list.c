// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl list */
#include "command.h"
#include "panel.h"

#define ROW "%-12s %-8s %-5s %-6s %-9s %-6s %s\n"

static const char *names_only;

static void print_panel(const struct panel *panel)
{
	const char *const nodes[3] = { panel_lcd(panel), panel_fb(panel), panel_event(panel) };
	const struct lc758xx_config *config = &panel->config;
	char devices[512] = "";

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++)
		if (nodes[i])
			APPEND(devices, "%s%s", *devices ? " " : "", nodes[i]);
	printf(ROW, panel->name, config->chip->name, format("1/%u", config->duty->commons),
	       format("%u", panel_number(panel, "num_chars")),
	       format("%u", lc758xx_num_segments(config)), panel_get(panel, "mode") ?: "?",
	       *devices ? devices : "-");
}

static int run(char **operands)
{
	const struct panel *panels;
	int count = panel_list(&panels);

	if (count < 0)
		return count;
	if (!names_only)
		printf(ROW, "NAME", "CHIP", "DUTY", "CHARS", "SEGMENTS", "MODE", "DEVICES");
	for (int i = 0; i < count; i++) {
		if (names_only)
			puts(panels[i].name);
		else
			print_panel(&panels[i]);
	}
	return 0;
}

const struct command list_command = {
	.name = "list",
	.operands = "",
	.summary = "list the running panels",
	.details = "List the panels that the driver runs, with their device nodes.\n",
	.options = { { "names", 0, NULL, "print only their names", &names_only } },
	.run = run,
};
