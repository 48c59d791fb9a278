/* SPDX-License-Identifier: GPL-2.0-only */
/* The wizard's questions about keys. */
#ifndef CCBCTL_MAP_KEYS_H
#define CCBCTL_MAP_KEYS_H

#include "dialogue.h"

/* The keys named in this run, to undo */
struct named_keys {
	unsigned int kd[KEYS_MAX], count;
};

/* Returns an enum input: INPUT_LINE once the user has said "done", "back", "goto" or "text". */
int ask_keys(struct dialogue *dialogue, struct named_keys *named);

#endif
