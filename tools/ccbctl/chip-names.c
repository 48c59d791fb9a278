// SPDX-License-Identifier: GPL-2.0-only
/* The driver's chips by name, and the numbering of their keys. */
#include <ctype.h>
#include <string.h>

#include "chips.h"

const struct lc758xx_chip *const chips[CHIP_COUNT] = {
	&lc75806_chip, &lc75808_chip, &lc75810_chip, &lc75812_chip,
	&lc75818_chip, &lc75853_chip, &lc75854_chip,
};

const struct lc758xx_chip *chip_find(const char *name)
{
	name = after(name, "onnn,") ?: name;
	for (int i = 0; i < CHIP_COUNT; i++) {
		const char *suffix = after(name, chips[i]->name);

		if (!suffix || strlen(suffix) > 3)
			continue;
		while (isalpha((uint8_t)*suffix))
			suffix++;
		if (!*suffix)
			return chips[i];
	}
	return NULL;
}

int chip_configure(struct lc758xx_config *config, const char *name, const char *duty)
{
	const struct lc758xx_chip *chip = chip_find(name);
	unsigned int commons = 0;
	char known[80] = "";

	if (!chip) {
		for (int i = 0; i < CHIP_COUNT; i++)
			APPEND(known, " %s", chips[i]->name);
		return fail(STATUS_USAGE, "unknown chip '%s'; choose from%s", shown(name), known);
	}
	if ((!duty || parse_uint(after(duty, "1/") ?: duty, 1, 99, &commons)) &&
	    lc758xx_config_init(config, chip, commons))
		return 0;

	for (int i = 0; i < LC758XX_MAX_DUTIES && chip->duties[i].commons; i++)
		APPEND(known, " %u", chip->duties[i].commons);
	return fail(STATUS_USAGE, "the %s has no duty '%s'; choose from%s", chip->name, shown(duty),
		    known);
}

const char *chip_caveat(const struct lc758xx_chip *chip)
{
	if (chip->flags & LC758XX_UNCONFIRMED)
		return format("the %s's bit positions are unconfirmed", chip->name);
	if (chip == &lc75853_chip)
		return "the LC75853's K0, K1, P0, P1 and DR are inferred from the LC75854";
	if (chip == &lc75812_chip || chip == &lc75818_chip)
		return format("the %s's key-read layout is inferred from its siblings", chip->name);
	return NULL;
}

void usable_segments(const struct lc758xx_config *config, uint8_t usable[LC758XX_SEGMENT_BYTES])
{
	memset(usable, 0xff, LC758XX_SEGMENT_BYTES);
	lc758xx_mask_segments(config, usable);
}

const char *key_place(unsigned int kd)
{
	return format("KD%u (KS%u, KI%u)", kd, key_row(kd) + 1, key_column(kd) + 1);
}
