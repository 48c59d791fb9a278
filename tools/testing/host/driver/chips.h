/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_CHIPS_H
#define UNIT_CHIPS_H

#include <strings.h>

#include "chip/chip.h"

/* The row of the driver's table that has this name, in either case */
static inline const struct lc758xx_chip *table_chip(const char *name)
{
	for (const struct of_device_id *id = lc758xx_chips; id->data; id++) {
		const struct lc758xx_chip *chip = id->data;

		if (!strcasecmp(name, chip->name))
			return chip;
	}
	return NULL;
}

#endif
