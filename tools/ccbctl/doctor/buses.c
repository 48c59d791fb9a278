// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl doctor: bus nodes, which panels may share. */
#include <stdint.h>

#include "lib/file.h"
#include "lib/str.h"
#include "panel/dt.h"
#include "binding.h"
#include "buses.h"
#include "report.h"
#include "wiring.h"

static void check_children(struct dt_node *node, const char *driver, const char *device)
{
	char log[LOG_SIZE] = "", names[512] = "";
	const char *idle = NULL;

	/* The child of a bus node is a platform device with the node's own name. */
	for (struct dt_node *child = dt_children(node); child; child = child->next) {
		const char *folder = FORMAT("/sys/bus/platform/devices/%s", child->name);

		if (!dt_enabled(child))
			continue;
		APPEND(names, "%s%s", *names ? ", " : "", child->name);
		if (dt_of_device(SYSTEM_PATH(folder)) != child)
			idle = child->name;
	}
	if (!*names) {
		finding("bus", VERDICT_FAULT, "%s carries no panel", device);
		remedy("give %s an enabled child for each chip, then reboot", DT_PATH(node));
	} else if (idle) {
		read_log(driver, device, log);
		finding("bus", VERDICT_FAULT, "%s has made no device of %s%s%s", device, idle,
			*log ? ": " : "", log);
		remedy("give the node %s a name that no other device has, then reboot", idle);
	} else {
		finding("bus", VERDICT_OK, "%s carries %s", device, names);
	}
}

bool check_bus_node(struct dt_node *node, const char *bus, const char *device)
{
	bool spi = dt_bus(node) == DT_SPI_BUS;
	const char *driver = spi ? "ccb-spi" : "ccb-gpio";

	if (!dt_bus(node))
		return false;
	finding("overlay", VERDICT_OK, "%s is a bus on %s", DT_PATH(node),
		spi ? "SPI" : "GPIO lines");
	check_description(node);
	if (!exists(SYSTEM_PATH(FORMAT("/sys/bus/%s/drivers/%s/%s", bus, driver, device)))) {
		check_unbound(node, bus, driver, device);
		return true;
	}
	check_children(node, driver, device);
	check_pins(node, true, "");
	if (spi && !dt_has(node->parent, "cs-gpios"))
		finding("pins", VERDICT_NOTE, "%s; if the glass stays blank, give it cs-gpios",
			"CE is the controller's own chip select, which may drop between words");
	return true;
}

static bool report_rival(struct dt_node *ours)
{
	uint32_t select = dt_number(ours, "reg", 0);

	for (struct dt_node *node = dt_children(ours->parent); node; node = node->next) {
		if (node == ours || !dt_enabled(node) || dt_number(node, "reg", ~select) != select)
			continue;
		finding("bus", VERDICT_FAULT, "%s has chip select %u, which %s needs",
			DT_PATH(node), select, ours->name);
		remedy("disable %s in the overlay, or use another chip select, then reboot",
		       node->name);
		return true;
	}
	return false;
}

void explain_idle_spi(struct dt_node *node)
{
	struct dt_node *controller = node->parent;

	if (!dt_enabled(controller)) {
		finding("bus", VERDICT_FAULT, "the SPI controller %s is disabled",
			DT_PATH(controller));
		remedy("set the controller's status = \"okay\" in the overlay, then reboot");
	} else if (!report_rival(node)) {
		finding("bus", VERDICT_FAULT, "the SPI controller %s has made no device of %s",
			DT_PATH(controller), node->name);
		remedy("load the controller's driver; 'sudo dmesg | grep -i spi' may say more");
	}
}
