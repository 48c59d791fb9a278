/* SPDX-License-Identifier: GPL-2.0-only */
/* Panels that the driver runs, through sysfs. */
#ifndef CCBCTL_PANEL_H
#define CCBCTL_PANEL_H

#include "dt.h"

#define PANELS_MAX	16
#define MESSAGE_MAX	1024
#define DRIVER_DIR	"/sys/bus/platform/drivers/lc758xx"

struct panel {
	char name[NAME_MAX + 1];	/* of its platform device */
	char dir[PATH_MAX], node[PATH_MAX];
	struct lc758xx_config config;
};

/* In name order; the array lasts until the next call. Fails if there are none. */
int panel_list(const struct panel **panels);
/* The one with this device or chip name; with NULL, $CCBCTL_PANEL or the only one. */
int panel_find(const char *name, const struct panel **panel);

bool panel_has(const struct panel *panel, const char *attribute);
/* The contents less the final newline, from format(), or NULL after fail(). */
const char *panel_get(const struct panel *panel, const char *attribute);
int panel_set(const struct panel *panel, const char *attribute, const char *value);
/* A numeric attribute, or 0 if the panel has none. */
unsigned int panel_number(const struct panel *panel, const char *attribute);
int panel_get_segments(const struct panel *panel, uint8_t lit[LC758XX_SEGMENT_BYTES]);
int panel_set_segments(const struct panel *panel, const uint8_t lit[LC758XX_SEGMENT_BYTES]);

/* Its nodes in /dev, from format(), or NULL */
const char *panel_lcd(const struct panel *panel);
const char *panel_fb(const struct panel *panel);
const char *panel_event(const struct panel *panel);

/* As fail_errno(), with the remedy if permission was denied */
int fail_access(const char *verb, const char *path);

#endif
