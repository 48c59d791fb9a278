// SPDX-License-Identifier: GPL-2.0-only
/* Panels that the driver runs, through sysfs. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "driver/driver.h"
#include "lib/error.h"
#include "lib/str.h"
#include "panel.h"

bool panel_open(const char *device, struct panel *panel)
{
	if (!panel_locate(device, panel))
		return false;
	panel->node = dt_of_device(panel->dir);
	return driver_read_config(panel->node, &panel->config);
}

int panel_list(struct panel **panels)
{
	return panel_scan(panel_open, panels);
}

static bool on_one_bus(const struct panel *panels, int count)
{
	struct dt_node *bus = panels->node->parent;

	for (int i = 1; i < count; i++)
		if (panels[i].node->parent != bus)
			return false;
	return count > 1 && dt_bus(bus) != DT_NO_BUS;
}

int panel_find_suited(const char *name, bool (*suits)(const struct panel *panel),
		      struct panel *panel)
{
	struct panel *panels;
	int count = panel_list(&panels), matches = 0;
	char known[1024] = "";

	if (count < 0)
		return count;
	name = name ?: getenv("CCBCTL_PANEL") ?: "";
	if (*name || !on_one_bus(panels, count))
		suits = NULL;
	for (int i = 0; i < count; i++) {
		APPEND(known, "%s%s (%s)", i ? ", " : "", panels[i].name,
		       panels[i].config.chip->name);
		if (!strcmp(name, panels[i].name)) {
			*panel = panels[i];
			matches = 1;
			break;
		}
		if (suits && !suits(&panels[i]))
			continue;
		if (!*name || chip_find(name) == panels[i].config.chip) {
			*panel = panels[i];
			matches++;
		}
	}
	free(panels);
	if (!matches && *name)
		return fail(STATUS_NO_PANEL, "no panel is called '%s'; running: %s", SHOWN(name),
			    known);
	return matches == 1 ? 0 : fail(STATUS_NO_PANEL, "choose with --panel: %s", known);
}

int panel_find(const char *name, struct panel *panel)
{
	return panel_find_suited(name, NULL, panel);
}

int panel_get_segments(const struct panel *panel, uint8_t lit[LC758XX_SEGMENT_BYTES])
{
	char *hex = PANEL_GET(panel, "segments");

	if (!hex)
		return -STATUS_SYSTEM;
	for (int i = 0; i < LC758XX_SEGMENT_BYTES; i++)
		lit[i] = strtoul(hex, &hex, 16);
	return 0;
}

int panel_set_segments(const struct panel *panel, const uint8_t lit[LC758XX_SEGMENT_BYTES])
{
	uint8_t usable[LC758XX_SEGMENT_BYTES];
	char hex[2 * LC758XX_SEGMENT_BYTES + 1] = "";

	usable_segments(&panel->config, usable);
	for (unsigned int i = 0; 8 * i < lc758xx_num_segments(&panel->config); i++)
		APPEND(hex, "%02x", lit[i] & usable[i]);
	return panel_set(panel, "segments", hex);
}
