/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of the kernel's <linux/ctype.h> that the driver's pure code uses */
#ifndef LC758XX_TOOLS_CTYPE_H
#define LC758XX_TOOLS_CTYPE_H

#include <ctype.h>

#endif
