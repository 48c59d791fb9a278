// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl icon */
#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/command.h"
#include "lib/error.h"
#include "lib/number.h"
#include "lib/str.h"
#include "panel.h"

static const char *panel_name;

static int is_led(const struct dirent *entry)
{
	return entry->d_name[0] != '.';
}

/* "stereo" for lcd::stereo */
static const char *short_name(const char *led)
{
	const char *colon = strrchr(led, ':');

	return colon && colon[1] ? colon + 1 : led;
}

static unsigned int led_number(const struct panel *panel, const char *led, const char *file)
{
	return panel_number(panel, FORMAT("leds/%s/%s", led, file));
}

static void print_icon(const struct panel *panel, const char *led, const char *name)
{
	unsigned int level = led_number(panel, led, "brightness");
	unsigned int steps = led_number(panel, led, "max_brightness");

	if (steps > 1)
		printf("%-16s %u of %u\n", SHOWN(name), level, steps);
	else
		printf("%-16s %s\n", SHOWN(name), level ? "on" : "off");
}

static int set_icon(const struct panel *panel, const char *led, const char *value)
{
	unsigned int steps = led_number(panel, led, "max_brightness"), level = steps;
	int ret;

	if (!strcmp(value, "off"))
		level = 0;
	else if (strcmp(value, "on") && !parse_uint(value, 0, steps, &level))
		return fail(STATUS_USAGE, "%s takes on, off or a number from 0 to %u, not '%s'",
			    SHOWN(led), steps, SHOWN(value));

	/* A trigger would go on working it. */
	ret = panel_has(panel, FORMAT("leds/%s/trigger", led)) ?
	      panel_set(panel, FORMAT("leds/%s/trigger", led), "none") : 0;
	return ret ?: panel_set(panel, FORMAT("leds/%s/brightness", led), FORMAT("%u", level));
}

/* The index of the LED with this whole name, or of the only one with this short name; else -1 */
static int find_icon(struct dirent **leds, int count, const char *name)
{
	int found = -1, matches = 0;

	for (int i = 0; i < count; i++) {
		if (!strcmp(name, leds[i]->d_name))
			return i;
		if (!strcmp(name, short_name(leds[i]->d_name))) {
			found = i;
			matches++;
		}
	}
	return matches == 1 ? found : -1;
}

/* The shortest name by which LED @i is found */
static const char *icon_name(struct dirent **leds, int count, int i)
{
	const char *name = short_name(leds[i]->d_name);

	return find_icon(leds, count, name) == i ? name : leds[i]->d_name;
}

static int act(const struct panel *panel, struct dirent **leds, int count, char **operands)
{
	int i;

	if (!operands[0]) {
		for (i = 0; i < count; i++)
			print_icon(panel, leds[i]->d_name, icon_name(leds, count, i));
		return 0;
	}

	i = find_icon(leds, count, operands[0]);
	if (i < 0)
		return fail(STATUS_NO_PANEL, "%s has no icon '%s'; 'ccbctl icon' lists them",
			    panel->name, SHOWN(operands[0]));
	if (operands[1])
		return set_icon(panel, leds[i]->d_name, operands[1]);

	print_icon(panel, leds[i]->d_name, operands[0]);
	return 0;
}

/* Of the chips of one faceplate, the one with the main text is meant. */
static bool has_dev_lcd(const struct panel *panel)
{
	return *panel->lcd;
}

static int run(char **operands)
{
	struct dirent **leds = NULL;
	struct panel panel;
	int count, ret = panel_find_suited(panel_name, has_dev_lcd, &panel);

	if (ret)
		return ret;

	count = scandir(FORMAT("%s/leds", panel.dir), &leds, is_led, alphasort);
	if (count > 0)
		ret = act(&panel, leds, count, operands);
	else
		ret = fail(STATUS_NO_PANEL, "%s has no icons yet; 'ccbctl map' finds them",
			   panel.name);

	for (int i = 0; i < count; i++)
		free(leds[i]);
	free(leds);
	return ret;
}

const struct command icon_command = {
	.name = "icon",
	.operands = "[NAME [on|off|N]]",
	.most = 2,
	.summary = "list the icons and bars, or set one",
	.details = "List the icons and bars with their states, show one, or set it. N lights the\n"
		   "first N steps of a bar. Setting an icon ends its trigger.\n",
	.options = { PANEL_OPTION(&panel_name) },
	.run = run,
};
