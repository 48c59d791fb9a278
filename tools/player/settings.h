/* SPDX-License-Identifier: GPL-2.0-only */
/* The roles of keys and icons, and the file in which the user changes them. */
#ifndef PLAYER_SETTINGS_H
#define PLAYER_SETTINGS_H

#include "panel/device.h"

#define SETTINGS_FILE "/etc/lc758xx-player.conf"

enum key_role {
	DO_NOTHING,
	DO_PLAY,
	DO_STOP,
	DO_NEXT,
	DO_PREVIOUS,
	DO_LOUDER,
	DO_SOFTER,
	DO_MUTE,
	DO_SHUFFLE,
	DO_REPEAT,
	DO_SOURCE,
	DO_ALL,		/* by clicks and holds, like the one button of a headset */
};

enum icon_role {
	ICON_NONE,
	ICON_PLAYING,
	ICON_PAUSED,
	ICON_SHUFFLE,
	ICON_REPEAT,
	ICON_MUTE,
	ICON_VOLUME,
	ICON_BLUETOOTH,
};

struct settings {
	char panels[PATH_MAX];	/* names between spaces, or "" for all */
	char knob[PATH_MAX];
	unsigned int hours;	/* 12, 24, or 0 for the most that the glass can show */
	unsigned int key_step, knob_step;	/* in per cent of the volume */
	bool share_keys;
};

extern struct settings settings;

/* With NULL it reads SETTINGS_FILE, which need not exist. */
int settings_read(const char *path);
/* As panel_scan(), for the panels that the user chose. Fails unless all of those are running. */
int settings_panels(struct panel **panels);
enum key_role settings_key(unsigned int kd, unsigned int code);
/* @name is that of the LED, such as "lcd::random". */
enum icon_role settings_icon(const char *name, bool is_bar);
/* Logs the icons of the file that settings_icon() was never asked about. */
void settings_warn_of_icons(void);

#endif
