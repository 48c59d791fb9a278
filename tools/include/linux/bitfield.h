/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of the kernel's <linux/bitfield.h> that the driver's pure code uses */
#ifndef LC758XX_TOOLS_BITFIELD_H
#define LC758XX_TOOLS_BITFIELD_H

#include <linux/types.h>

static inline u64 FIELD_PREP(u64 mask, u64 value)
{
	return value << __builtin_ctzll(mask) & mask;
}

#endif
