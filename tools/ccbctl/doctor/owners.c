// SPDX-License-Identifier: GPL-2.0-only
/*
 * ccbctl doctor: what else is meant to have a panel's pin.
 *
 * The kernel knows only who came first. If that is the panel, it is the sound card that fails.
 */
#include <string.h>

#include "boot/lines.h"
#include "lib/advice.h"
#include "panel/dt.h"
#include "tree/pins.h"
#include "owners.h"
#include "report.h"

static void report_owner(struct dt_node *owner, const char *pin, uint32_t line)
{
	const char *kind = dt_string(owner, "compatible");

	finding("pins", VERDICT_FAULT, "%s (GPIO %u) also belongs to %s%s", pin, line,
		DT_PATH(owner), kind ? FORMAT(" (%s)", SHOWN(kind)) : "");
	remedy("move %s to another pin; " ADVICE_ENABLE " offers free ones", pin);
}

/* Only a note, as the firmware sets the pin once and then leaves it. */
static void report_gpio_lines(const char *pin, uint32_t gpio)
{
	for (const struct boot_line *line = boot_lines(); line && gpio < 64; line = line->next)
		if (line->applies && boot_gpios(line) >> gpio & 1)
			finding("pins", VERDICT_NOTE, "%s (GPIO %u) is also set by the line %s",
				pin, gpio, SHOWN(line->text));
}

bool check_owners(struct dt_node *node, const char *pin, struct dt_node *controller, uint32_t line)
{
	const char *header = dt_string(dt_child(dt_running(), "__symbols__"), "gpio");
	struct dt_node *owner = NULL;

	for (struct dt_node *top = dt_children(dt_running()); top; top = top->next) {
		/* The kernel makes no device below a top-level node that has no compatible. */
		if (!dt_has(top, "compatible"))
			continue;
		for (struct pin_claim *claim = find_pin_claims(top); claim; claim = claim->next) {
			if (!claims_line(claim, controller) || claim->number != line ||
			    claim->user == node || claim->user == owner)
				continue;
			owner = claim->user;
			report_owner(owner, pin, line);
		}
	}
	if (header && dt_child(dt_running(), header) == controller)
		report_gpio_lines(pin, line);
	return !owner;
}
