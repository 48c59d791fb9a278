// SPDX-License-Identifier: GPL-2.0-only
/* The fields and icons of the panels. Only what changes is written. */
#include <dirent.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "lib/error.h"
#include "glass.h"
#include "loop.h"

#define TIME_SIZE 32

static const char *const field_folders[FIELD_ROLES] = {
	[MAIN_FIELD] = "",
	[CLOCK_FIELD] = "fields/clock/",
	[PRESET_FIELD] = "fields/preset/",
	[SOURCE_FIELD] = "fields/source/",
};

/* From the best to the worst */
static const struct time_form {
	unsigned int hours;
	const char *between;
} time_forms[] = {
	{ 24, ":" }, { 24, "." }, { 24, " " }, { 24, "" },
	{ 12, ":" }, { 12, "." }, { 12, " " }, { 12, "" },
};

struct field {
	const struct panel *panel;
	unsigned int width;
	bool written;
	char text[MESSAGE_MAX + 1];
};

struct icon {
	const struct panel *panel;
	char brightness[NAME_MAX + sizeof("leds//brightness")];
	enum icon_role role;
	int steps, lit;
};

static struct {
	struct panel *panels;
	struct field fields[FIELD_ROLES];
	struct icon *icons;
	unsigned int icon_count;
	const struct time_form *time_form;
	bool ready;
} glass;

static bool found_looping;
static char glass_news[NEWS_SIZE];

static void glass_failed(void)
{
	tell(glass_news, last_error());
	glass.ready = false;
}

static void glass_write(const struct panel *panel, const char *attribute, const char *value)
{
	if (glass.ready && panel && panel_set(panel, attribute, value))
		glass_failed();
}

/* Of several panels that have a field, the widest gets its text. */
static void find_fields(const struct panel *panel)
{
	for (int role = 0; role < FIELD_ROLES; role++) {
		const char *num_chars = FORMAT("%snum_chars", field_folders[role]);
		unsigned int width = panel_number(panel, num_chars);

		if (width > glass.fields[role].width)
			glass.fields[role] = (struct field) { panel, width };
	}
}

static void find_icons(const struct panel *panel)
{
	DIR *leds = opendir(FORMAT("%s/leds", panel->dir));
	struct dirent *led;

	if (!leds)
		return;
	while ((led = readdir(leds))) {
		int steps = panel_number(panel, FORMAT("leds/%s/max_brightness", led->d_name));
		struct icon icon = { panel, .steps = steps, .lit = -1 };

		icon.role = steps ? settings_icon(led->d_name, steps > 1) : ICON_NONE;
		if (icon.role == ICON_NONE)
			continue;
		APPEND(icon.brightness, "leds/%s/brightness", led->d_name);
		glass.icons = must(reallocarray(glass.icons, glass.icon_count + 1, sizeof(icon)));
		glass.icons[glass.icon_count++] = icon;
	}
	closedir(leds);
}

static int find_glass(void)
{
	const struct panel *panel;
	struct panel *panels;
	int count = settings_panels(&panels);

	if (count < 0)
		return count;
	glass.panels = panels;
	for (int i = 0; i < count; i++) {
		find_fields(&panels[i]);
		find_icons(&panels[i]);
	}
	panel = glass.fields[MAIN_FIELD].panel;
	if (!panel)
		return fail(STATUS_NO_PANEL, "%s has no digits yet; 'ccbctl map' finds them",
			    panels->name);
	if (!panel_has(panel, "scroll_mode"))
		return fail(STATUS_NO_PANEL, "the running driver is too old; reboot to replace it");

	settings_warn_of_icons();
	found_looping |= !strcmp(PANEL_GET(panel, "scroll_mode") ?: "", "loop");
	return panel_set(panel, "scroll_mode", "rest");
}

bool glass_is_ready(void)
{
	return glass.ready;
}

unsigned int glass_width(enum field_role role)
{
	return glass.fields[role].width;
}

static void write_message(enum field_role role, const char *text)
{
	glass_write(glass.fields[role].panel, FORMAT("%smessage", field_folders[role]), text);
}

static bool is_new_text(enum field_role role, const char *text)
{
	struct field *field = &glass.fields[role];
	bool same = field->written && !strcmp(field->text, text);

	COPY(field->text, text);
	field->written = true;
	return field->panel && !same;
}

/*
 * Only the driver knows which strokes and marks each digit has, so it is given
 * the text and asked what came of it. A notice would hide the answer.
 */
static bool shows_whole(enum field_role role, const char *text)
{
	const char *visible = FORMAT("%svisible_text", field_folders[role]);

	write_message(role, text);
	return strstr(PANEL_GET(glass.fields[role].panel, visible) ?: "", text);
}

void glass_text(enum field_role role, const char *text)
{
	if (is_new_text(role, text))
		write_message(role, text);
}

void glass_number(enum field_role role, const char *text)
{
	if (is_new_text(role, text) && !shows_whole(role, text))
		write_message(role, "");
}

static char *spell_time(char text[TIME_SIZE], const struct time_form *form, int hour, int minute)
{
	if (form->hours == 12)
		return format(text, TIME_SIZE, "%2d%s%02d", (hour + 11) % 12 + 1, form->between,
			      minute);
	return format(text, TIME_SIZE, "%02d%s%02d", hour, form->between, minute);
}

/* The best form whose latest time the field can show. Many clocks begin with a mere "1". */
static const struct time_form *find_time_form(enum field_role role)
{
	const struct time_form *best = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(time_forms); i++) {
		const struct time_form *form = &time_forms[i];
		int hour = form->hours == 12 ? 12 : 23;

		if (settings.hours && form->hours != settings.hours)
			continue;
		if (shows_whole(role, spell_time(BUFFER(TIME_SIZE), form, hour, 59)))
			return form;
		best = best ?: form;
	}
	return best;
}

static enum field_role time_field(void)
{
	return glass_width(CLOCK_FIELD) ? CLOCK_FIELD : MAIN_FIELD;
}

void glass_time(const struct tm *time)
{
	char text[TIME_SIZE];

	spell_time(text, glass.time_form, time->tm_hour, time->tm_min);
	glass_text(time_field(), text);
}

void glass_notice(const char *text)
{
	glass_write(glass.fields[MAIN_FIELD].panel, "notice", text);
}

void glass_icons(enum icon_role role, int per_cent)
{
	for (unsigned int i = 0; i < glass.icon_count; i++) {
		struct icon *icon = &glass.icons[i];
		int lit = per_cent > 0 ? (per_cent * icon->steps + 99) / 100 : 0;

		if (icon->role == role && icon->lit != lit) {
			glass_write(icon->panel, icon->brightness, FORMAT("%d", lit));
			icon->lit = lit;
		}
	}
}

void glass_attach(void)
{
	free(glass.panels);
	free(glass.icons);
	memset(&glass, 0, sizeof(glass));
	if (find_glass()) {
		glass_failed();
		return;
	}
	glass.ready = true;
	glass_notice("");
	glass.time_form = find_time_form(time_field());
	if (glass.ready)
		tell(glass_news, FORMAT("using %s", glass.fields[MAIN_FIELD].panel->name));
}

void glass_release(void)
{
	for (int role = 0; role < FIELD_ROLES; role++)
		glass_text(role, "");
	for (unsigned int i = 0; i < glass.icon_count; i++)
		glass_icons(glass.icons[i].role, 0);
	if (found_looping)
		glass_write(glass.fields[MAIN_FIELD].panel, "scroll_mode", "loop");
}
