/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's files. They stay open, because LCDd gives up root once its drivers are loaded. */
#ifndef LCDPROC_PANEL_H
#define LCDPROC_PANEL_H

#include <limits.h>
#include <stdbool.h>

#define PANEL_DRIVER_DIR	"/sys/bus/platform/drivers/lc758xx"

/* A numeric attribute. The panel has none if @fd is -1. */
struct dial {
	int fd;
	int max;
	int found;	/* its value when it was opened */
	int value;
};

struct panel {
	char name[NAME_MAX + 1];	/* "" takes the first that shows text */
	char field[NAME_MAX + 1];	/* "" for the main text */
	int width;
	bool segments;
	bool has_cursor;		/* its text is dots, and is also /dev/lcd */
	bool cursor_on;
	int message, keys;		/* or -1 */
	struct dial scroll, contrast, backlight;
};

/* These return false with errno set. */
bool panel_open(struct panel *panel);
bool panel_show(struct panel *panel, const char *text);
/* With the kernel's cursor in column @x, from 1. Another program may have /dev/lcd open. */
bool panel_show_cursor(struct panel *panel, const char *text, int x, bool underline);
/* Leaves scrolling and the backlight as they were found. */
void panel_close(struct panel *panel);
/* Tries again for what is missing: keys and backlight may come late, and permissions one by one. */
void panel_open_rest(struct panel *panel);

/* In thousandths. With @round_up, only level 0 gives step 0. */
int dial_found(const struct dial *dial);
void dial_set(struct dial *dial, int level, bool round_up);

#endif
