// SPDX-License-Identifier: GPL-2.0-only
/* The files of a running panel. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/advice.h"
#include "lib/error.h"
#include "lib/file.h"
#include "lib/str.h"
#include "device.h"

int fail_access(const char *verb, const char *path)
{
	bool denied = errno == EACCES;
	int ret = fail_errno("cannot %s %s", verb, path);

	if (!denied)
		return ret;
	return fail(STATUS_SYSTEM, "%s; use sudo, or join the group " ADVICE_GROUP, last_error());
}

static void find_device(char buf[PATH_MAX], const struct panel *panel, const char *pattern,
			const char *dir)
{
	const char *path = FIND_PATH(panel->dir, pattern);

	if (path)
		format(buf, PATH_MAX, "%s%s%s", system_root(), dir, strrchr(path, '/'));
}

bool panel_locate(const char *device, struct panel *panel)
{
	memset(panel, 0, sizeof(*panel));
	COPY(panel->name, device);
	COPY(panel->dir, SYSTEM_PATH(FORMAT(DRIVER_DIR "/%s", device)));
	if (!panel_has(panel, "of_node"))
		return false;

	if (panel_has(panel, "charset") || panel_has(panel, "of_node/onnn,charlcd"))
		COPY(panel->lcd, SYSTEM_PATH("/dev/lcd"));
	find_device(panel->fb, panel, "graphics/fb[0-9]*", "/dev");
	find_device(panel->event, panel, "lc758xx-keys*/input/input*/event*", "/dev/input");
	return true;
}

int panel_scan(bool (*take)(const char *device, struct panel *panel), struct panel **panels)
{
	struct dirent **entries = NULL;
	int total = scandir(SYSTEM_PATH(DRIVER_DIR), &entries, NULL, alphasort), count = 0;

	*panels = total > 0 ? must(calloc(total, sizeof(**panels))) : NULL;
	for (int i = 0; i < total; i++) {
		count += take(entries[i]->d_name, &(*panels)[count]);
		free(entries[i]);
	}
	free(entries);
	if (count)
		return count;
	free(*panels);
	return fail(STATUS_NO_PANEL, "no panel is running; 'ccbctl doctor' says why");
}

bool panel_has(const struct panel *panel, const char *attribute)
{
	return exists(FORMAT("%s/%s", panel->dir, attribute));
}

char *panel_get(char buf[PATH_MAX], const struct panel *panel, const char *attribute)
{
	const char *path = FORMAT("%s/%s", panel->dir, attribute);
	int length = read_file(path, buf, PATH_MAX);

	if (length < 0) {
		fail_access("read", path);
		return NULL;
	}
	if (length && buf[length - 1] == '\n')
		buf[length - 1] = '\0';
	return buf;
}

int panel_set(const struct panel *panel, const char *attribute, const char *value)
{
	const char *line = FORMAT("%s\n", value), *path = FORMAT("%s/%s", panel->dir, attribute);
	int ret = 0, fd = open(path, O_WRONLY | O_TRUNC | O_CLOEXEC);

	if (fd < 0 || write(fd, line, strlen(line)) < 0)
		ret = fail_access("write", path);
	if (fd >= 0)
		close(fd);
	return ret;
}

unsigned int panel_number(const struct panel *panel, const char *attribute)
{
	return strtoul(READ_LINE(FORMAT("%s/%s", panel->dir, attribute)) ?: "", NULL, 10);
}
