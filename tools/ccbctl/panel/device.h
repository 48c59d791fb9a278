/* SPDX-License-Identifier: GPL-2.0-only */
/* The files of a running panel. This needs nothing of the device tree, so the player shares it. */
#ifndef CCBCTL_DEVICE_H
#define CCBCTL_DEVICE_H

#include "chips/names.h"
#include "lib/str.h"

#define MESSAGE_MAX	1024
#define DRIVER_DIR	"/sys/bus/platform/drivers/lc758xx"

struct panel {
	char name[NAME_MAX + 1];	/* of its platform device */
	char dir[PATH_MAX];
	char lcd[PATH_MAX], fb[PATH_MAX], event[PATH_MAX];	/* its nodes in /dev, or "" */
	struct dt_node *node;
	struct lc758xx_config config;
};

/* Fills in all but @node and @config. False unless the driver runs this platform device. */
bool panel_locate(const char *device, struct panel *panel);
/* Returns the number that @take accepts, or fails if none. They are in name order, to be freed. */
int panel_scan(bool (*take)(const char *device, struct panel *panel), struct panel **panels);

bool panel_has(const struct panel *panel, const char *attribute);
/* The contents less the final newline, or NULL after fail(). */
char *panel_get(char buf[PATH_MAX], const struct panel *panel, const char *attribute);
#define PANEL_GET(panel, attribute) panel_get(BUFFER(PATH_MAX), panel, attribute)

int panel_set(const struct panel *panel, const char *attribute, const char *value);
/* A numeric attribute, or 0 if the panel has none. */
unsigned int panel_number(const struct panel *panel, const char *attribute);

/* As fail_errno(), with the remedy if permission was denied */
int fail_access(const char *verb, const char *path);

#endif
