/* SPDX-License-Identifier: GPL-2.0-only */
/* Questions that a chip can answer through its key reads, while one key is held. */
#ifndef CCBCTL_TRIALS_H
#define CCBCTL_TRIALS_H

#include "target.h"

enum trial_result {
	TRIAL_NOT_TOLD,
	TRIAL_CONFIRMED,
	TRIAL_CONTRADICTED,
	TRIAL_SPOILT,		/* the key did not stay down */
};

struct trial {
	enum trial_result result;
	char why[160];
};

[[gnu::format(printf, 2, 3)]] struct trial trial_ends(enum trial_result result, const char *fmt,
						      ...);

/* Each leaves the chip as it found it. */
struct trial try_sleep_bits(struct target *target);
struct trial try_key_scan_bits(struct target *target);
/* Only for a chip that has confirmed the sleep bits */
struct trial try_length(struct target *target);
/* Sets @needed_hz to the value that onnn,oscillator-hz needs, or to 0 if all is well without. */
struct trial try_oscillator(struct target *target, unsigned int *needed_hz);

#endif
