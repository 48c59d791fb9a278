/* SPDX-License-Identifier: GPL-2.0-only */
/* A capture in, a report out. */
#ifndef CCBCTL_DECODE_H
#define CCBCTL_DECODE_H

#include <stdio.h>

#include "chips.h"
#include "wire.h"

struct decode_options {
	const struct lc758xx_chip *chip;	/* NULL to suggest one */
	const char *pins[PINS];
	s64 rate_hz;			/* 0 to trust the file */
	s64 oscillator_hz;
	bool invert, raw, unfolded;
	void (*progress)(const struct reader *reader);
};

/* Returns the number of faulty transfers, capped at 1, or an error. */
int decode(int fd, const char *name, const struct decode_options *options, FILE *out);

#endif
