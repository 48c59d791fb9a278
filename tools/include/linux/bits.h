/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of the kernel's <linux/bits.h> that the driver's pure code uses */
#ifndef LC758XX_TOOLS_BITS_H
#define LC758XX_TOOLS_BITS_H

#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))
#define GENMASK_ULL(high, low)	((2ULL << (high)) - BIT_ULL(low))

#endif
