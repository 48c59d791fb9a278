// SPDX-License-Identifier: GPL-2.0-only
/* Panels that the driver runs, through sysfs. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "advice.h"
#include "panel.h"

int fail_access(const char *verb, const char *path)
{
	bool denied = errno == EACCES;
	int ret = fail_errno("cannot %s %s", verb, path);

	if (!denied)
		return ret;
	return fail(STATUS_SYSTEM, "%s; use sudo, or join the group " ADVICE_GROUP, last_error());
}

static bool describe(struct panel *panel, const char *name)
{
	COPY(panel->name, name);
	COPY(panel->dir, system_path(format(DRIVER_DIR "/%s", name)));
	return realpath(format("%s/of_node", panel->dir), panel->node) && dt_path(panel->node) &&
	       dt_read_config(panel->node, &panel->config);
}

int panel_list(const struct panel **panels)
{
	static struct panel found[PANELS_MAX];
	struct dirent **entries = NULL;
	int total = scandir(system_path(DRIVER_DIR), &entries, NULL, alphasort), count = 0;

	for (int i = 0; i < total; i++) {
		if (count < PANELS_MAX)
			count += describe(&found[count], entries[i]->d_name);
		free(entries[i]);
	}
	free(entries);
	*panels = found;
	return count ?: fail(STATUS_NO_PANEL, "no panel is running; 'ccbctl doctor' says why");
}

int panel_find(const char *name, const struct panel **panel)
{
	const struct panel *panels;
	int count = panel_list(&panels), matches = 0;
	char known[1024] = "";

	if (count < 0)
		return count;
	name = name ?: getenv("CCBCTL_PANEL") ?: "";
	for (int i = 0; i < count; i++) {
		APPEND(known, "%s%s (%s)", i ? ", " : "", panels[i].name,
		       panels[i].config.chip->name);
		if (!strcmp(name, panels[i].name)) {
			*panel = &panels[i];
			return 0;
		}
		if (!*name || chip_find(name) == panels[i].config.chip) {
			*panel = &panels[i];
			matches++;
		}
	}
	if (!matches)
		return fail(STATUS_NO_PANEL, "no panel is called '%s'; running: %s", shown(name),
			    known);
	return matches == 1 ? 0 : fail(STATUS_NO_PANEL, "choose with --panel: %s", known);
}

bool panel_has(const struct panel *panel, const char *attribute)
{
	return exists(format("%s/%s", panel->dir, attribute));
}

const char *panel_get(const struct panel *panel, const char *attribute)
{
	const char *path = format("%s/%s", panel->dir, attribute);
	char text[PATH_MAX];
	int length = read_file(path, text, sizeof(text));

	if (length < 0) {
		fail_access("read", path);
		return NULL;
	}
	return format("%.*s", length - (length && text[length - 1] == '\n'), text);
}

int panel_set(const struct panel *panel, const char *attribute, const char *value)
{
	const char *line = format("%s\n", value), *path = format("%s/%s", panel->dir, attribute);
	int ret = 0, fd = open(path, O_WRONLY | O_TRUNC | O_CLOEXEC);

	if (fd < 0 || write(fd, line, strlen(line)) < 0)
		ret = fail_access("write", path);
	if (fd >= 0)
		close(fd);
	return ret;
}

unsigned int panel_number(const struct panel *panel, const char *attribute)
{
	return strtoul(read_line(format("%s/%s", panel->dir, attribute)) ?: "", NULL, 10);
}

int panel_get_segments(const struct panel *panel, uint8_t lit[LC758XX_SEGMENT_BYTES])
{
	char *hex = (char *)panel_get(panel, "segments");

	if (!hex)
		return -STATUS_SYSTEM;
	for (int i = 0; i < LC758XX_SEGMENT_BYTES; i++)
		lit[i] = strtoul(hex, &hex, 16);
	return 0;
}

int panel_set_segments(const struct panel *panel, const uint8_t lit[LC758XX_SEGMENT_BYTES])
{
	uint8_t usable[LC758XX_SEGMENT_BYTES];
	char hex[2 * LC758XX_SEGMENT_BYTES + 1] = "";

	usable_segments(&panel->config, usable);
	for (unsigned int i = 0; 8 * i < lc758xx_num_segments(&panel->config); i++)
		APPEND(hex, "%02x", lit[i] & usable[i]);
	return panel_set(panel, "segments", hex);
}

static const char *device_node(const struct panel *panel, const char *pattern, const char *dir)
{
	const char *path = find_path(panel->dir, pattern);

	return path ? system_path(format("%s%s", dir, strrchr(path, '/'))) : NULL;
}

const char *panel_lcd(const struct panel *panel)
{
	return panel_has(panel, "charset") ? system_path("/dev/lcd") : NULL;
}

const char *panel_fb(const struct panel *panel)
{
	return device_node(panel, "graphics/fb[0-9]*", "/dev");
}

const char *panel_event(const struct panel *panel)
{
	return device_node(panel, "lc758xx-keys*/input/input*/event*", "/dev/input");
}
