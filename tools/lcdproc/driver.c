// SPDX-License-Identifier: GPL-2.0-only
/*
 * LCDd's driver for the panels of lc758xx
 *
 * Each frame is one write to the message attribute, so it needs no glyphs of
 * its own, and works on every kind of glass. Only a frame with a cursor goes to
 * /dev/lcd, which has one.
 */
#include <errno.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "keys.h"
#include "lcdd.h"
#include "panel.h"
#include "screen.h"
#include "settings.h"

#define GROUP		"lc758xx"
#define GROUPS_MAX	64
#define START_WAIT_MS	5000	/* at boot, LCDd may be up before the panel */
#define START_POLL_MS	100
#define CHECK_MS	1000
#define BEAT_MS		500
#define TURN_MS		2000
#define UNSET		-1

const char *api_version = "0.5";
const char *symbol_prefix = "lc758xx_";
int stay_in_foreground;
int supports_multiple = 1;

struct display {
	struct panel panel;
	struct screen screen;
	struct keys keys;
	int contrast, brightness[2];	/* with the backlight off, and on */
	char shown[SCREEN_TEXT_SIZE];
	struct cursor shown_cursor;	/* the kernel's */
	long long checked_ms;
	int error;			/* why the panel last did not open */
	char info[2 * NAME_MAX];
};

/* NULL for an LCDd whose record we do not know */
static struct lcdd_services *services_of(struct lcdd *lcdd)
{
	for (int count = LCDD_ENTRIES_MIN; count <= LCDD_ENTRIES_MAX; count++)
		if (lcdd->entries[count - 1] == lc758xx_get_info)
			return (struct lcdd_services *)(lcdd->entries + count);
	return NULL;
}

static const char *section_of(struct lcdd *lcdd)
{
	return services_of(lcdd)->section;
}

static struct display *display_of(struct lcdd *lcdd)
{
	return services_of(lcdd)->private_data;
}

static struct screen *screen_of(struct lcdd *lcdd)
{
	return &display_of(lcdd)->screen;
}

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static bool read_settings(const struct lcdd_services *lcdd, struct display *display)
{
	struct panel *panel = &display->panel;
	char key[8];

	for (int kd = 1; kd <= KEYS_MAX; kd++) {
		snprintf(key, sizeof(key), "KD%d", kd);
		if (!setting_name(lcdd, key, display->keys.names[kd - 1], KEY_NAME_SIZE))
			return false;
	}
	return setting_name(lcdd, "Panel", panel->name, sizeof(panel->name)) &&
	       setting_name(lcdd, "Field", panel->field, sizeof(panel->field)) &&
	       setting_number(lcdd, "Lines", 1, SCREEN_LINES_MAX, &display->screen.lines) &&
	       setting_number(lcdd, "Contrast", 0, LCDD_FULL, &display->contrast) &&
	       setting_number(lcdd, "Brightness", 0, LCDD_FULL, &display->brightness[true]) &&
	       setting_number(lcdd, "OffBrightness", 0, LCDD_FULL, &display->brightness[false]);
}

/* LCDd is about to become nobody. In the panels' group it can still open one that comes back. */
static void join_group(void)
{
	const struct group *group = getgrnam(GROUP);
	gid_t groups[GROUPS_MAX + 1];
	int count = getgroups(GROUPS_MAX, groups);

	if (!group || geteuid() || count < 0)
		return;
	groups[count] = group->gr_gid;
	if (setgroups(count + 1, groups))
		report(REPORT_WARNING, "cannot join the group " GROUP ": %s", strerror(errno));
}

static bool find_panel(const struct lcdd_services *lcdd, struct panel *panel)
{
	for (int ms = 0; !panel_open(panel); ms += START_POLL_MS) {
		if (ms < START_WAIT_MS) {
			usleep(START_POLL_MS * 1000);
			continue;
		}
		report(REPORT_ERROR, "%s: cannot write %s/%s/%s%s%smessage: %s; %s", lcdd->section,
		       PANEL_DRIVER_DIR, *panel->name ? panel->name : "*",
		       *panel->field ? "fields/" : "", panel->field, *panel->field ? "/" : "",
		       strerror(errno), errno == EACCES ? "join the group " GROUP :
		       "'ccbctl list' shows the panels that have text");
		return false;
	}
	return true;
}

int lc758xx_init(struct lcdd *lcdd)
{
	struct lcdd_services *services = services_of(lcdd);
	struct display *display;
	struct panel *panel;

	if (!services) {
		report(REPORT_ERROR, "lc758xx: this LCDd's interface is unknown; use 0.5.9");
		return -1;
	}
	display = calloc(1, sizeof(*display));
	if (!display)
		return -1;
	panel = &display->panel;
	display->screen.lines = 1;
	display->checked_ms = -CHECK_MS;
	display->contrast = UNSET;
	display->brightness[true] = UNSET;
	if (!read_settings(services, display) || !find_panel(services, panel)) {
		free(display);
		return -1;
	}
	join_group();

	services->private_data = display;
	display->screen.width = panel->width;
	display->screen.segments = panel->segments;
	screen_clear(&display->screen);
	snprintf(display->info, sizeof(display->info), "lc758xx: %s, %d %s", panel->name,
		 panel->width, panel->segments ? "digits" : "characters");
	report(REPORT_NOTICE, "%s", display->info);
	return 0;
}

void lc758xx_close(struct lcdd *lcdd)
{
	panel_close(&display_of(lcdd)->panel);
	free(display_of(lcdd));
	services_of(lcdd)->private_data = NULL;
}

const char *lc758xx_get_info(struct lcdd *lcdd)
{
	return display_of(lcdd)->info;
}

int lc758xx_width(struct lcdd *lcdd)
{
	return screen_of(lcdd)->width;
}

int lc758xx_height(struct lcdd *lcdd)
{
	return screen_of(lcdd)->lines;
}

int lc758xx_cellwidth(struct lcdd *lcdd)
{
	return CELL_WIDTH;
}

int lc758xx_cellheight(struct lcdd *lcdd)
{
	return CELL_HEIGHT;
}

void lc758xx_clear(struct lcdd *lcdd)
{
	screen_clear(screen_of(lcdd));
}

static bool reopen(struct lcdd *lcdd)
{
	struct display *display = display_of(lcdd);
	int error = panel_open(&display->panel) ? 0 : errno;

	if (!error)
		report(REPORT_WARNING, "%s: %s is back", section_of(lcdd), display->panel.name);
	else if (error == EACCES && error != display->error)
		report(REPORT_WARNING, "%s: the group " GROUP " may not write to %s yet",
		       section_of(lcdd), display->panel.name);
	display->error = error;
	return !error;
}

/* Shows line @y with the kernel's cursor on it, if that can be had. */
static bool show_cursor(struct display *display, int y, bool again)
{
	const struct cursor *cursor = &display->screen.cursor, *was = &display->shown_cursor;
	char text[SCREEN_TEXT_SIZE];

	screen_text(&display->screen, y, text);
	if (!again && cursor->x == was->x && cursor->underline == was->underline &&
	    !strcmp(text, display->shown))
		return true;
	if (!panel_show_cursor(&display->panel, text, cursor->x, cursor->underline))
		return false;

	strcpy(display->shown, text);
	display->shown_cursor = *cursor;
	return true;
}

/* Returns false if the panel has gone. With @again, even an unchanged frame is written. */
static bool show(struct display *display, long long now, bool again)
{
	struct screen *screen = &display->screen;
	char text[SCREEN_TEXT_SIZE];
	int y;

	screen_finish(screen);
	y = screen_line(screen, now / TURN_MS);
	if (y == screen->cursor.y && show_cursor(display, y, again))
		return true;
	if (y == screen->cursor.y && now / BEAT_MS % 2)
		screen_draw_cursor(screen);

	screen_text(screen, y, text);
	if (!again && !display->shown_cursor.x && !strcmp(text, display->shown))
		return true;

	strcpy(display->shown, text);
	display->shown_cursor = (struct cursor) { };
	return panel_show(&display->panel, text);
}

/* An unchanged frame is written once a second, which tells whether the panel is still there. */
void lc758xx_flush(struct lcdd *lcdd)
{
	struct display *display = display_of(lcdd);
	struct panel *panel = &display->panel;
	long long now = now_ms();
	bool check = now - display->checked_ms >= CHECK_MS;

	if (check) {
		display->checked_ms = now;
		if (panel->message < 0 && !reopen(lcdd))
			return;
		panel_open_rest(panel);
		if (display->contrast != UNSET)
			dial_set(&panel->contrast, display->contrast, false);
	}

	if (panel->message >= 0 && !show(display, now, check)) {
		report(REPORT_WARNING, "%s: %s has gone: %s", section_of(lcdd), panel->name,
		       strerror(errno));
		panel_close(panel);
	}
}

void lc758xx_string(struct lcdd *lcdd, int x, int y, const char *text)
{
	screen_string(screen_of(lcdd), x, y, text);
}

void lc758xx_chr(struct lcdd *lcdd, int x, int y, char c)
{
	screen_put(screen_of(lcdd), x, y, (unsigned char)c);
}

void lc758xx_hbar(struct lcdd *lcdd, int x, int y, int cells, int level, int pattern)
{
	screen_hbar(screen_of(lcdd), x, y, cells, level);
}

void lc758xx_vbar(struct lcdd *lcdd, int x, int y, int cells, int level, int pattern)
{
	screen_vbar(screen_of(lcdd), x, y, cells, level);
}

void lc758xx_num(struct lcdd *lcdd, int x, int numeral)
{
	screen_big(screen_of(lcdd), x, numeral == LCDD_COLON ? ':' : '0' + numeral);
}

int lc758xx_icon(struct lcdd *lcdd, int x, int y, int icon)
{
	return screen_icon(screen_of(lcdd), x, y, icon) ? 0 : -1;
}

void lc758xx_cursor(struct lcdd *lcdd, int x, int y, int kind)
{
	if (kind != CURSOR_OFF)
		screen_cursor(screen_of(lcdd), x, y, kind == CURSOR_UNDERLINE);
}

/* Digits are too few to spare one, and have no heart. */
void lc758xx_heartbeat(struct lcdd *lcdd, int on)
{
	struct screen *screen = screen_of(lcdd);

	if (on && !screen->segments)
		screen_icon(screen, screen->width, 1,
			    now_ms() / BEAT_MS % 2 ? ICON_HEART_FILLED : ICON_HEART_OPEN);
}

/* What was asked for, not the chip's step: the menu moves by less than one. */
int lc758xx_get_contrast(struct lcdd *lcdd)
{
	struct display *display = display_of(lcdd);

	if (display->contrast == UNSET)
		return dial_found(&display->panel.contrast);
	return display->contrast;
}

void lc758xx_set_contrast(struct lcdd *lcdd, int level)
{
	display_of(lcdd)->contrast = level;
	dial_set(&display_of(lcdd)->panel.contrast, level, false);
}

int lc758xx_get_brightness(struct lcdd *lcdd, int on)
{
	struct display *display = display_of(lcdd);

	if (display->brightness[!!on] == UNSET)
		return dial_found(&display->panel.backlight) ?: LCDD_FULL;
	return display->brightness[!!on];
}

void lc758xx_set_brightness(struct lcdd *lcdd, int on, int level)
{
	display_of(lcdd)->brightness[!!on] = level;
}

/* Called for every frame */
void lc758xx_backlight(struct lcdd *lcdd, int on)
{
	dial_set(&display_of(lcdd)->panel.backlight, lc758xx_get_brightness(lcdd, on), true);
}

const char *lc758xx_get_key(struct lcdd *lcdd)
{
	return keys_next(&display_of(lcdd)->keys, &display_of(lcdd)->panel.keys);
}
