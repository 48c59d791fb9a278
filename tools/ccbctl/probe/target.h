/* SPDX-License-Identifier: GPL-2.0-only */
/* The chip that probe drives, and what it answers while a key is held. */
#ifndef CCBCTL_TARGET_H
#define CCBCTL_TARGET_H

#include "chips/names.h"
#include "bus.h"

#define NS_PER_MS	1000000LL
#define NS_PER_S	1000000000LL

struct target {
	struct lc758xx_encoder encoder;
	struct lc758xx_config config;
	struct lc758xx_state state;
	struct bus bus;
	unsigned int oscillator_hz;	/* as the user gave it, or 0 */
	unsigned int key;		/* the KD number of the held key, or 0 */
	bool padded;			/* each transfer begins with a spare byte */
};

enum key_answer {
	HEARD_NOTHING,
	HEARD_AWAKE,
	HEARD_ASLEEP,
	HEARD_CHANGE,	/* the keys have changed, or probe must end */
};

/* Call once @target has its configuration, and again when that changes. */
void target_init(struct target *target);
/* Sends all of the state. */
void target_send(struct target *target);
/* The same as the first thing, with INH or RES where each must be. */
void target_start(struct target *target);
/* Returns the keys, KD1 in bit 0. Call only when the chip asks. */
u64 target_read(struct target *target, bool *asleep);
/* The longest that a key scan takes */
s64 target_scan_ns(const struct target *target);
bool target_must_stop(const struct target *target);

/* Waits for as long as a chip with a key can take to ask for a read. */
bool target_asks(struct target *target);
/* Sets the target's key, if the chip reports a single one steadily. */
enum key_answer target_find_key(struct target *target);
/* What the chip says of that key in a scan that begins after this call */
enum key_answer target_answer(struct target *target);

#endif
