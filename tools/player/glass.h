/* SPDX-License-Identifier: GPL-2.0-only */
/* The fields and icons of the panels. Only what changes is written. */
#ifndef PLAYER_GLASS_H
#define PLAYER_GLASS_H

#include <time.h>

#include "settings.h"

enum field_role { MAIN_FIELD, CLOCK_FIELD, PRESET_FIELD, SOURCE_FIELD, FIELD_ROLES };

/* Looks for the panels afresh. */
void glass_attach(void);
/* False until that has worked, and again after a write has failed */
bool glass_is_ready(void);
/* Leaves the glass blank, and scrolling as it was found. */
void glass_release(void);

/* In characters; 0 if there is no such field. What is written to that one is dropped. */
unsigned int glass_width(enum field_role role);
void glass_text(enum field_role role, const char *text);
/* The same, but blank if the digits cannot show all of it */
void glass_number(enum field_role role, const char *text);
/* In the clock field, or else in the main one. The glass must be ready. */
void glass_time(const struct tm *time);
void glass_notice(const char *text);
/* Sets all the icons that have this role. One that is no bar is lit for anything above 0. */
void glass_icons(enum icon_role role, int per_cent);

#endif
