// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl doctor: who owns the pins, and the level of DO. */
#include <linux/kernel.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/advice.h"
#include "lib/error.h"
#include "lib/file.h"
#include "lib/str.h"
#include "lib/wait.h"
#include "probe/gpio-lookup.h"
#include "owners.h"
#include "report.h"
#include "wiring.h"

#define DO_SAMPLES	20
#define DO_SAMPLE_MS	13	/* out of step with key scans and the driver's retries */

static const char *const pins[][2] = {
	{ "ce-gpios", "CE" }, { "cl-gpios", "CL" }, { "di-gpios", "DI" }, { "do-gpios", "DO" },
	{ "enable-gpios", "INH" }, { "reset-gpios", "RES" }, { "backlight-gpios", "backlight" },
};

struct wiring {
	uint32_t cells[3];	/* the controller's phandle, the line, its flags */
	struct gpio_place place;
	bool has_chip;
};

static bool read_wiring(struct dt_node *node, const char *property, struct wiring *wiring)
{
	memset(wiring, 0, sizeof(*wiring));
	if (dt_cells(node, property, wiring->cells, ARRAY_SIZE(wiring->cells)) < 2)
		return false;
	wiring->place.offset = wiring->cells[1];
	wiring->has_chip = gpio_chip_of_phandle(wiring->cells[0], &wiring->place);
	return true;
}

/* Reports a line that the driver could not have got. */
static bool check_free(const char *pin, const struct gpio_place *place)
{
	struct gpio_v2_line_info info;

	if (gpio_line_info(place, &info)) {
		finding("pins", VERDICT_UNKNOWN, "%s: %s", pin, last_error());
		return false;
	}
	if (!(info.flags & GPIO_V2_LINE_FLAG_USED))
		return true;

	finding("pins", VERDICT_FAULT, "%s (%s:%u) belongs to '%s'", pin, place->chip,
		place->offset, GPIO_OWNER(&info));
	remedy("free %s:%u from '%s', or move %s to another pin, then reboot", place->chip,
	       place->offset, GPIO_OWNER(&info), pin);
	return false;
}

void check_pins(struct dt_node *node, bool bound, const char *log)
{
	struct wiring wirings[ARRAY_SIZE(pins)];
	char list[512] = "";
	bool good = true;

	if (strstr(log, "already requested by")) {
		finding("pins", VERDICT_FAULT, "%s", log);
		remedy("turn off the other user of that pin, or choose another pin, then reboot");
		return;
	}

	for (size_t i = 0; i < ARRAY_SIZE(pins); i++) {
		const struct gpio_place *place = &wirings[i].place;

		if (!read_wiring(node, pins[i][0], &wirings[i]))
			continue;
		if (!wirings[i].has_chip) {
			finding("pins", bound ? VERDICT_UNKNOWN : VERDICT_FAULT,
				"%s is on a GPIO controller that is not running", pins[i][1]);
			good = false;
			continue;
		}
		for (size_t j = 0; j < i; j++) {
			if (memcmp(wirings[i].cells, wirings[j].cells, 2 * sizeof(uint32_t)))
				continue;
			finding("pins", VERDICT_FAULT, "%s and %s are both %s:%u", pins[j][1],
				pins[i][1], place->chip, place->offset);
			remedy("give %s a pin of its own in the overlay, then reboot", pins[i][1]);
			good = false;
		}
		/* A driver that has bound holds all of its lines. */
		good &= bound || check_free(pins[i][1], place);
		good &= check_owners(node, pins[i][1], gpio_chip_node(place), place->offset);
		APPEND(list, "%s%s %s:%u", *list ? ", " : "", pins[i][1], place->chip,
		       place->offset);
	}
	/* A bus node or its child may have no line of its own. */
	if (good && (*list || (!dt_bus(node) && !dt_bus(node->parent))))
		finding("pins", VERDICT_OK, "%s: %s", bound ? "held by the driver" : "free", list);
}

/*
 * The driver holds the line, so only debugfs can tell its level: 0, 1 or -1.
 * Older kernels number the lines there from the base in the chip's heading.
 */
static int read_level(const struct gpio_place *place)
{
	FILE *file = fopen(SYSTEM_PATH("/sys/kernel/debug/gpio"), "re");
	unsigned long wanted = ULONG_MAX;
	char line[256];
	int level = -1;

	while (file && fgets(line, sizeof(line), file)) {
		const char *heading = after(line, place->chip), *number = after(line, " gpio-");
		const char *state = strrchr(line, ')');

		if (heading && *heading == ':')
			wanted = strtoul(after(heading, ": GPIOs ") ?: "", NULL, 10) +
				 place->offset;
		else if (after(line, "gpiochip"))
			wanted = ULONG_MAX;
		else if (number && state && strtoul(number, NULL, 10) == wanted)
			level = strstr(state, " hi") ? 1 : strstr(state, " lo") ? 0 : -1;
	}
	if (file)
		fclose(file);
	return level;
}

static void check_level(const struct wiring *wiring)
{
	bool inverted = wiring->cells[2] & 1;

	for (int i = 0; i < DO_SAMPLES; i++) {
		int level = wiring->has_chip ? read_level(&wiring->place) : -1;

		if (level < 0) {
			finding("DO", VERDICT_UNKNOWN, "its level is in debugfs, which needs root");
			return;
		}
		if (level != inverted) {
			finding("DO", VERDICT_OK, "high, as it is between key presses");
			return;
		}
		pause_ms(DO_SAMPLE_MS);
	}
	finding("DO", VERDICT_FAULT, "stays low");
	remedy("check the chip's power, DO's pull-up to 3.3 V, and that DI and DO are not swapped");
}

/* Only GPIO bank 0 wakes an AM335x from suspend to RAM, though the kernel accepts any line. */
static void check_wakeup(struct dt_node *node, const struct wiring *wiring)
{
	const char *bank = wiring->has_chip ? DT_PATH(gpio_chip_node(&wiring->place)) : NULL;

	if (!dt_machine_is("ti,am33xx") || !dt_has(node, "wakeup-source") || !bank ||
	    strstr(bank, "/target-module@7000/") || strstr(bank, "/gpio@44e07000"))
		return;
	finding("DO", VERDICT_NOTE, "not in GPIO bank 0, so a key cannot wake this board; %s",
		"use the P9 wiring: " ADVICE_ENABLE " CHIP p9 wakeup");
}

void check_do(const struct panel *panel)
{
	struct dt_node *node = panel->node, *bus = node->parent;
	bool three_wire = dt_has(node, "onnn,three-wire");
	const struct lc758xx_chip *chip = panel->config.chip;
	struct wiring wiring;

	if (!chip->key_rows) {
		finding("DO", VERDICT_OK, "the %s has none", chip->name);
		return;
	}
	/* Nothing says that a described chip has keys, so the bus's DO may be another's. */
	if (!read_wiring(node, three_wire ? "di-gpios" : "do-gpios", &wiring) &&
	    (!dt_bus(bus) || (chip->flags & LC758XX_DESCRIBED && !*panel->event) ||
	     !read_wiring(bus, "do-gpios", &wiring))) {
		finding("DO", VERDICT_NOTE, "not in the overlay, so there are no keys");
		return;
	}
	if (!*panel->event) {
		finding("DO", VERDICT_FAULT, "wired, but there is no input device");
		remedy("sudo modprobe -a lc758xx-keys evdev");
	} else if (three_wire) {
		finding("DO", VERDICT_NOTE, "shares DI's line; 3-wire mode is unconfirmed");
	} else {
		check_level(&wiring);
	}
	check_wakeup(node, &wiring);
}
