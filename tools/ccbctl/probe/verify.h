/* SPDX-License-Identifier: GPL-2.0-only */
/* ccbctl probe --verify: the chip judges the layout, in a report that its owner can send in. */
#ifndef CCBCTL_VERIFY_H
#define CCBCTL_VERIFY_H

#include "target.h"

/*
 * Waits up to @seconds for a held key. @transfers is the text of --transfers, or NULL. Returns
 * the exit status.
 */
int verify_target(struct target *target, const char *transfers, unsigned int seconds);

#endif
