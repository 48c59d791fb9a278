/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of the kernel's <linux/kernel.h> that the driver's pure code uses */
#ifndef LC758XX_TOOLS_KERNEL_H
#define LC758XX_TOOLS_KERNEL_H

#include_next <linux/kernel.h>

#include <linux/types.h>

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif

static inline int hex_to_bin(unsigned char c)
{
	if (c >= '0' && c <= '9')
		return c - '0';

	c |= 'a' - 'A';
	return c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1;
}

#endif
