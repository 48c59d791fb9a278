/* SPDX-License-Identifier: GPL-2.0-only */
/* What people need to know of a chip, and the driver does not. */
#ifndef CCBCTL_PARTS_H
#define CCBCTL_PARTS_H

#include "chip/chip.h"

/* Beside a row of the driver's table. The lists have a space between names. */
struct chip_facts {
	const char *name;
	const char *vdd;
	const char *shifter;	/* whether a 3.3 V host needs a level shifter */
	const char *standing;	/* what our knowledge of it rests on */
	const char *adjuster_vlcd;	/* what any contrast but the highest needs, or NULL */
	const char *clones;	/* shown by a datasheet or by code to take the same transfers */
	const char *markings;	/* only said to be the same chip */
};

/* A chip without such a row */
struct other_part {
	const char *names;
	const char *what;
	unsigned int address;	/* of a segment chip that a layout can describe */
	const char *transfers;	/* or NULL */
};

const struct chip_facts *chip_facts(const struct lc758xx_chip *chip);
/* Ends with an empty row. */
extern const struct other_part other_parts[];

#endif
