/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding an LC75806's layout by its answers. */
#ifndef CCBCTL_SEARCH_H
#define CCBCTL_SEARCH_H

#include "target.h"

#define FOUND_TEXT_SIZE	128

struct found_layout {
	unsigned int count;
	char transfers[LC758XX_MAX_TRANSFERS][FOUND_TEXT_SIZE];
	bool usual_dds;		/* they end as those of the chip table do */
};

/*
 * @fresh: since it was switched on, the chip has had only the chip table's layout. Prints what it
 * learns on the way, and why it fails. The result is still to be confirmed.
 */
bool search_layout(struct target *target, bool fresh, struct found_layout *found);

#endif
