/* SPDX-License-Identifier: GPL-2.0-only */
/* What LCDd expects of a driver, and offers it. Debian ships no header for this. */
#ifndef LCDPROC_LCDD_H
#define LCDPROC_LCDD_H

/*
 * LCDd's record of a driver starts with the addresses of the driver's symbols, get_info last.
 * Their number differs, under one API version: 30 in 0.5.9, and 31 since pbar was added.
 */
#define LCDD_ENTRIES_MIN	30
#define LCDD_ENTRIES_MAX	31

struct lcdd {
	void *entries[LCDD_ENTRIES_MAX];
};

/* What follows them. Only the members that we use are named. */
struct lcdd_services {
	const char *section;
	void *file_and_handle[2];
	void *private_data;
	void *store_and_typed_getters[4];
	/* The result lasts until the next call. */
	const char *(*setting)(const char *section, const char *key, int skip, const char *absent);
};

enum { REPORT_ERROR = 1, REPORT_WARNING, REPORT_NOTICE };

/* LCDd's log */
[[gnu::format(printf, 2, 3)]] void report(int level, const char *format, ...);

enum lcdd_icon {
	ICON_BLOCK = 0x100,
	ICON_HEART_OPEN = 0x108, ICON_HEART_FILLED,
	ICON_UP = 0x110, ICON_DOWN, ICON_LEFT, ICON_RIGHT,
	ICON_BOX_OFF = 0x120, ICON_BOX_ON, ICON_BOX_GREY,
	ICON_SELECTOR_LEFT = 0x128, ICON_SELECTOR_RIGHT,
	ICON_ELLIPSIS = 0x130,
	/* These have two cells. */
	ICON_STOP = 0x200, ICON_PAUSE, ICON_PLAY, ICON_REVERSE, ICON_FORWARD, ICON_REWIND,
	ICON_NEXT, ICON_PREVIOUS, ICON_RECORD,
};

enum lcdd_cursor { CURSOR_OFF, CURSOR_UNDERLINE = 5 };	/* the others ask for a block */

#define LCDD_COLON	10	/* among the big numerals */
#define LCDD_FULL	1000	/* bars, contrast and brightness are in thousandths */

/* LCDd looks these up by name. Columns and rows count from 1, and may lie off the glass. */
#pragma GCC visibility push(default)
extern const char *api_version, *symbol_prefix;
extern int stay_in_foreground, supports_multiple;

int lc758xx_init(struct lcdd *lcdd);
void lc758xx_close(struct lcdd *lcdd);
const char *lc758xx_get_info(struct lcdd *lcdd);
int lc758xx_width(struct lcdd *lcdd);
int lc758xx_height(struct lcdd *lcdd);
int lc758xx_cellwidth(struct lcdd *lcdd);
int lc758xx_cellheight(struct lcdd *lcdd);
void lc758xx_clear(struct lcdd *lcdd);
void lc758xx_flush(struct lcdd *lcdd);
void lc758xx_string(struct lcdd *lcdd, int x, int y, const char *text);
void lc758xx_chr(struct lcdd *lcdd, int x, int y, char c);
void lc758xx_hbar(struct lcdd *lcdd, int x, int y, int cells, int level, int pattern);
void lc758xx_vbar(struct lcdd *lcdd, int x, int y, int cells, int level, int pattern);
void lc758xx_num(struct lcdd *lcdd, int x, int numeral);
/* -1 leaves the icon to LCDd, which draws it in ASCII. */
int lc758xx_icon(struct lcdd *lcdd, int x, int y, int icon);
void lc758xx_cursor(struct lcdd *lcdd, int x, int y, int kind);
void lc758xx_heartbeat(struct lcdd *lcdd, int on);
int lc758xx_get_contrast(struct lcdd *lcdd);
void lc758xx_set_contrast(struct lcdd *lcdd, int level);
int lc758xx_get_brightness(struct lcdd *lcdd, int on);
void lc758xx_set_brightness(struct lcdd *lcdd, int on, int level);
void lc758xx_backlight(struct lcdd *lcdd, int on);
const char *lc758xx_get_key(struct lcdd *lcdd);
#pragma GCC visibility pop

#endif
