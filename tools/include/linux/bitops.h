/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of the kernel's <linux/bitops.h> that the driver's pure code uses */
#ifndef LC758XX_TOOLS_BITOPS_H
#define LC758XX_TOOLS_BITOPS_H

#include <linux/types.h>

#define hweight32(x)	((unsigned int)__builtin_popcount(x))
#define hweight64(x)	((unsigned int)__builtin_popcountll(x))
#define __ffs(x)	((unsigned int)__builtin_ctzl(x))

static inline unsigned int fls64(u64 x)
{
	return x ? 64 - __builtin_clzll(x) : 0;
}

static inline unsigned int fls(u32 x)
{
	return fls64(x);
}

#endif
