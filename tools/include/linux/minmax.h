/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of the kernel's <linux/minmax.h> that the driver's pure code uses */
#ifndef LC758XX_TOOLS_MINMAX_H
#define LC758XX_TOOLS_MINMAX_H

#define min(a, b)	({ __auto_type _a = (a); __auto_type _b = (b); _a < _b ? _a : _b; })
#define max(a, b)	({ __auto_type _c = (a); __auto_type _d = (b); _c > _d ? _c : _d; })

#endif
