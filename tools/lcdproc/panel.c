// SPDX-License-Identifier: GPL-2.0-only
/* A panel's files */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdd.h"
#include "panel.h"

#define BACKLIGHT_DIR	"/sys/class/backlight"
#define NO_CURSOR	"\033[Lc\033[Lb"

/* Returns the bytes read, or -1. */
static int read_at(int dir, const char *name, void *buf, size_t size)
{
	int fd = openat(dir, name, O_RDONLY | O_CLOEXEC), length = read(fd, buf, size);

	if (fd >= 0)
		close(fd);
	return length;
}

static int number_at(int dir, const char *name)
{
	char text[16] = "";

	read_at(dir, name, text, sizeof(text) - 1);
	return strtoul(text, NULL, 10) & INT_MAX;
}

static int folder_at(int dir, const char *name)
{
	return openat(dir, name, O_PATH | O_DIRECTORY | O_CLOEXEC);
}

static void drop(int *fd)
{
	if (*fd >= 0)
		close(*fd);
	*fd = -1;
}

static void dial_open(struct dial *dial, int dir, const char *name, const char *max)
{
	dial->fd = openat(dir, name, O_WRONLY | O_CLOEXEC);
	dial->max = max ? number_at(dir, max) : 0;
	dial->found = number_at(dir, name);
	dial->value = dial->found;
}

static void dial_write(struct dial *dial, int value)
{
	if (dial->fd >= 0 && value != dial->value && dprintf(dial->fd, "%d\n", value) > 0)
		dial->value = value;
}

int dial_found(const struct dial *dial)
{
	return dial->max ? (long long)dial->found * LCDD_FULL / dial->max : LCDD_FULL;
}

void dial_set(struct dial *dial, int level, bool round_up)
{
	int value = ((long long)level * dial->max + LCDD_FULL / 2) / LCDD_FULL;

	/* Thousandths are too coarse to name every step of a fine backlight. */
	if (level && level == dial_found(dial))
		value = dial->found;
	dial_write(dial, value ?: level && round_up);
}

/* The panel's own backlight has its name; another driver's is named by a phandle. */
static void open_backlight(struct panel *panel, int device)
{
	DIR *all = opendir(BACKLIGHT_DIR);
	unsigned int wanted = 0, phandle;
	struct dirent *entry;

	read_at(device, "of_node/backlight", &wanted, sizeof(wanted));
	while (all && panel->backlight.fd < 0 && (entry = readdir(all))) {
		int dir = folder_at(dirfd(all), entry->d_name);

		phandle = 0;
		read_at(dir, "device/of_node/phandle", &phandle, sizeof(phandle));
		if (wanted ? phandle == wanted : !strcmp(entry->d_name, panel->name))
			dial_open(&panel->backlight, dir, "brightness", "max_brightness");
		drop(&dir);
	}
	if (all)
		closedir(all);
}

static void open_keys(struct panel *panel)
{
	char path[PATH_MAX];
	glob_t found;

	snprintf(path, sizeof(path), PANEL_DRIVER_DIR "/%s/lc758xx-keys*/input/input*/event*",
		 panel->name);
	if (glob(path, 0, NULL, &found))
		return;
	snprintf(path, sizeof(path), "/dev/input%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);
	panel->keys = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
}

/* The folder of the device @name, or of its @field if that is not "" */
static int folder_of(const char *name, const char *field)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), PANEL_DRIVER_DIR "/%s%s%s", name, *field ? "/fields/" : "",
		 field);
	return folder_at(AT_FDCWD, path);
}

/* Rather than dots, as a character chip has, and a field with onnn,dots */
static bool has_digits(int device, const char *field)
{
	char path[PATH_MAX];
	bool digits;
	int node;

	snprintf(path, sizeof(path), "of_node/%s%s", *field ? "fields/" : "digits", field);
	node = folder_at(device, path);
	digits = node >= 0 && faccessat(node, "onnn,dots", F_OK, 0);
	drop(&node);
	return digits;
}

void panel_open_rest(struct panel *panel)
{
	int device = folder_of(panel->name, ""), text = folder_of(panel->name, panel->field);
	char charset[8] = "";

	/* LCDd scrolls by itself, and a line that is spelt out may not fit. */
	if (panel->scroll.fd < 0) {
		dial_open(&panel->scroll, text, "scroll_step_ms", NULL);
		dial_write(&panel->scroll, 0);
	}
	if (panel->contrast.fd < 0)
		dial_open(&panel->contrast, device, "contrast", "max_contrast");
	if (panel->backlight.fd < 0)
		open_backlight(panel, device);
	if (panel->keys < 0)
		open_keys(panel);
	panel->segments = has_digits(device, panel->field);
	read_at(text, "charset", charset, sizeof(charset) - 1);
	panel->has_cursor = !panel->segments && !strcmp(charset, "utf-8\n");
	drop(&text);
	drop(&device);
}

static bool open_named(struct panel *panel, const char *name)
{
	int error, text = folder_of(name, panel->field);

	panel->message = text < 0 ? -1 : openat(text, "message", O_WRONLY | O_CLOEXEC);
	error = errno;

	if (panel->message >= 0) {
		memmove(panel->name, name, strlen(name) + 1);
		panel->width = number_at(text, "num_chars");
		panel_open_rest(panel);
	}
	drop(&text);
	errno = error;
	return panel->message >= 0;
}

bool panel_open(struct panel *panel)
{
	struct dirent **entries = NULL;
	int count, error = ENOENT;
	bool found = false;

	panel->message = -1;
	panel->keys = -1;
	panel->scroll.fd = -1;
	panel->contrast.fd = -1;
	panel->backlight.fd = -1;
	if (*panel->name)
		return open_named(panel, panel->name);

	count = scandir(PANEL_DRIVER_DIR, &entries, NULL, alphasort);
	for (int i = 0; i < count; i++) {
		found = found || open_named(panel, entries[i]->d_name);
		if (!found && errno == EACCES)
			error = errno;
		free(entries[i]);
	}
	free(entries);
	errno = error;
	return found;
}

/* It admits one opener, so it is not kept open. */
static bool write_dev_lcd(const char *bytes)
{
	int fd = open("/dev/lcd", O_WRONLY | O_CLOEXEC);
	bool done = fd >= 0 && write(fd, bytes, strlen(bytes)) >= 0;

	drop(&fd);
	return done;
}

static void hide_cursor(struct panel *panel)
{
	if (panel->cursor_on && write_dev_lcd(NO_CURSOR))
		panel->cursor_on = false;
}

bool panel_show(struct panel *panel, const char *text)
{
	hide_cursor(panel);
	return dprintf(panel->message, "%s\n", text) >= 0;
}

bool panel_show_cursor(struct panel *panel, const char *text, int x, bool underline)
{
	char bytes[PATH_MAX];

	snprintf(bytes, sizeof(bytes), "\f%s\033[Lx%d;%s", text, x - 1,
		 underline ? "\033[LC\033[Lb" : "\033[Lc\033[LB");
	if (!panel->has_cursor || !write_dev_lcd(bytes))
		return false;
	panel->cursor_on = true;
	return true;
}

void panel_close(struct panel *panel)
{
	hide_cursor(panel);
	dial_write(&panel->scroll, panel->scroll.found);
	dial_write(&panel->backlight, panel->backlight.found);
	drop(&panel->scroll.fd);
	drop(&panel->contrast.fd);
	drop(&panel->backlight.fd);
	drop(&panel->keys);
	drop(&panel->message);
}
