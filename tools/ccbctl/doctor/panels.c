// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl doctor: the overlay, and for each panel its binding, permissions and state. */
#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "boot/lines.h"
#include "lib/advice.h"
#include "lib/file.h"
#include "lib/str.h"
#include "access.h"
#include "binding.h"
#include "buses.h"
#include "panels.h"
#include "report.h"
#include "voltage.h"
#include "wiring.h"

static bool explain_idle_node(struct dt_node *node)
{
	struct dt_node *parent = node->parent;
	bool enabled;

	if (!dt_chip(node))
		return false;
	if (dt_enabled(node) && dt_bus(parent))
		node = parent;
	enabled = dt_enabled(node);
	if (enabled && dt_bus(node) == DT_SPI_BUS) {
		explain_idle_spi(node);
		return true;
	}
	finding("overlay", VERDICT_FAULT, "%s is %s", DT_PATH(node),
		enabled ? "where the kernel makes no device" : "disabled");
	remedy("%s in the overlay, then reboot",
	       enabled ? "move the node to the root" : "set status = \"okay\"");
	return true;
}

static void explain_missing_overlay(void)
{
	const struct boot_line *ours = NULL;

	for (struct dt_node *node = dt_running(); node; node = dt_next(node, dt_running()))
		if (explain_idle_node(node))
			return;
	for (const struct boot_line *line = boot_lines(); line; line = line->next)
		if (is_our_overlay(boot_overlay(line)) && (!ours || !ours->applies))
			ours = line;

	finding("overlay", VERDICT_FAULT, "the device tree has no panel%s",
		ours ? FORMAT(", though %s asks for one", SHOWN(ours->file)) : "");
	if (!ours)
		remedy(ADVICE_ENABLE " CHIP ('ccbctl chips' lists them), then reboot");
	else if (ours->applies)
		remedy("sudo reboot. If you have, check the lc758xx line in %s", SHOWN(ours->file));
	else
		remedy("move line %u of %s out of %s, which is not for this board, then reboot",
		       ours->number, SHOWN(ours->file), SHOWN(ours->section));
}

static void check_glass(const struct panel *panel)
{
	const char *mode = PANEL_GET(panel, "mode") ?: "on";
	unsigned int top = panel_number(panel, "max_contrast");
	unsigned int contrast = panel_number(panel, "contrast");

	if (strcmp(mode, "on")) {
		finding("glass", VERDICT_FAULT, "the mode is '%s'", mode);
		remedy("echo on > %s", SHELL_WORD(FORMAT("%s/mode", panel->dir)));
	} else if (contrast < top / 2) {
		finding("glass", VERDICT_NOTE, "contrast %u of %u may be too faint", contrast, top);
	} else if (!panel_has(panel, "message")) {
		finding("glass", VERDICT_NOTE, "on, but text needs digits; see 'ccbctl map'");
	} else {
		finding("glass", VERDICT_OK, "on");
	}
	if (panel->config.chip->flags & LC758XX_UNCONFIRMED &&
	    !dt_has(panel->node, "onnn,transfers"))
		finding("glass", VERDICT_NOTE, "%s", CHIP_CAVEAT(panel->config.chip));
}

static bool check_panel(struct dt_node *node, const char *bus, const char *device)
{
	const struct lc758xx_chip *chip = dt_chip(node);
	struct panel panel;

	/* The device of the keys may share the node. */
	if (!chip || after(device, "lc758xx-keys"))
		return false;
	if (strcmp(bus, "platform")) {
		finding("overlay", VERDICT_FAULT, "%s is itself an SPI device", DT_PATH(node));
		remedy("make it the child of an \"onnn,ccb-spi\" node, then reboot");
		return true;
	}

	finding("overlay", VERDICT_OK, "%s is %s", DT_PATH(node),
		chip->flags & LC758XX_DESCRIBED ? "a chip that onnn,transfers describes" :
						  FORMAT("an %s", chip->name));
	if (!dt_bus(node->parent))
		check_description(node);
	if (!panel_open(device, &panel)) {
		check_unbound(node, bus, "lc758xx", device);
		return true;
	}
	finding("binding", VERDICT_OK, "the driver runs %s", device);
	check_pins(node, true, "");
	check_do(&panel);
	check_permissions(&panel);
	check_glass(&panel);
	check_voltage(&panel);
	return true;
}

/* Whether @check knew any of the devices on the kernel's bus type @bus */
static bool check_devices(const char *bus,
			  bool (*check)(struct dt_node *node, const char *bus, const char *name))
{
	const char *dir = FORMAT("%s/sys/bus/%s/devices", system_root(), bus);
	struct dirent **entries = NULL;
	int count = scandir(dir, &entries, NULL, alphasort);
	bool any = false;

	for (int i = 0; i < count; i++) {
		struct dt_node *node = dt_of_device(FORMAT("%s/%s", dir, entries[i]->d_name));

		if (node)
			any |= check(node, bus, entries[i]->d_name);
		free(entries[i]);
	}
	free(entries);
	return any;
}

/* Buses first, as their faults are the cause of their panels'. */
void check_panels(void)
{
	bool any = check_devices("platform", check_bus_node);

	any |= check_devices("spi", check_bus_node);
	any |= check_devices("platform", check_panel);
	any |= check_devices("spi", check_panel);
	if (!any)
		explain_missing_overlay();
}
