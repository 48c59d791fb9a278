/* SPDX-License-Identifier: GPL-2.0-only */
/* Panels that the driver runs, through sysfs. */
#ifndef CCBCTL_PANEL_H
#define CCBCTL_PANEL_H

#include <stdint.h>

#include "device.h"
#include "dt.h"

/* False unless the driver runs this platform device. */
bool panel_open(const char *device, struct panel *panel);
/* Returns their number. They are in name order, for the caller to free. Fails if there are none. */
int panel_list(struct panel **panels);
/* The one with this device or chip name; with NULL, $CCBCTL_PANEL or the only one. */
int panel_find(const char *name, struct panel *panel);
/* Likewise, but of the chips of one faceplate, on one bus node, the one that @suits. */
int panel_find_suited(const char *name, bool (*suits)(const struct panel *panel),
		      struct panel *panel);

int panel_get_segments(const struct panel *panel, uint8_t lit[LC758XX_SEGMENT_BYTES]);
int panel_set_segments(const struct panel *panel, const uint8_t lit[LC758XX_SEGMENT_BYTES]);

#endif
