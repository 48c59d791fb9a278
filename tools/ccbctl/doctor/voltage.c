// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl doctor: settings that need more voltage than the guide's wiring gives. */
#include "chips/parts.h"
#include "report.h"
#include "voltage.h"

/* Only a meter can tell what VLCD is, so this is never a fault. */
void check_voltage(const struct panel *panel)
{
	const struct lc758xx_chip *chip = panel->config.chip;
	const char *needed = chip_facts(chip)->adjuster_vlcd;
	unsigned int contrast = panel_number(panel, "contrast");

	if (needed && contrast < chip->max_contrast)
		finding("VLCD", VERDICT_NOTE, "contrast %u needs %s there; with less, set it to %u",
			contrast, needed, chip->max_contrast);
}
