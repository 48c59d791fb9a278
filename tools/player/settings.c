// SPDX-License-Identifier: GPL-2.0-only
/* The roles of keys and icons, and the file in which the user changes them. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/error.h"
#include "lib/file.h"
#include "lib/number.h"
#include "lib/reader.h"
#include "panel/keynames.h"
#include "settings.h"

#define NAMED_ICONS_MAX 128

struct settings settings = { .key_step = 5, .knob_step = 2 };

static const char *const key_role_names[] = {
	[DO_NOTHING] = "none", [DO_PLAY] = "play", [DO_STOP] = "stop", [DO_NEXT] = "next",
	[DO_PREVIOUS] = "previous", [DO_LOUDER] = "louder", [DO_SOFTER] = "softer",
	[DO_MUTE] = "mute", [DO_SHUFFLE] = "shuffle", [DO_REPEAT] = "repeat",
	[DO_SOURCE] = "source", [DO_ALL] = "all", NULL
};

static const char *const icon_role_names[] = {
	[ICON_NONE] = "none", [ICON_PLAYING] = "playing", [ICON_PAUSED] = "paused",
	[ICON_SHUFFLE] = "shuffle", [ICON_REPEAT] = "repeat", [ICON_MUTE] = "mute",
	[ICON_VOLUME] = "volume", [ICON_BLUETOOTH] = "bluetooth", NULL
};

/* Many faceplates set the volume with a knob that bypasses the chip, but all have number keys. */
static const unsigned short usual_keys[][10] = {
	[DO_PLAY] = { KEY_PLAY, KEY_PLAYPAUSE, KEY_PLAYCD, KEY_PAUSE, KEY_PAUSECD, KEY_OK,
		      KEY_SELECT, KEY_ENTER, KEY_CD },
	[DO_STOP] = { KEY_STOP, KEY_STOPCD, KEY_NUMERIC_6 },
	[DO_NEXT] = { KEY_NEXT, KEY_NEXTSONG, KEY_FORWARD, KEY_FASTFORWARD, KEY_CHANNELUP,
		      KEY_RIGHT, BTN_DPAD_RIGHT },
	[DO_PREVIOUS] = { KEY_PREVIOUS, KEY_PREVIOUSSONG, KEY_BACK, KEY_REWIND, KEY_CHANNELDOWN,
			  KEY_LEFT, BTN_DPAD_LEFT },
	[DO_LOUDER] = { KEY_VOLUMEUP, KEY_UP, BTN_DPAD_UP, KEY_NUMERIC_2 },
	[DO_SOFTER] = { KEY_VOLUMEDOWN, KEY_DOWN, BTN_DPAD_DOWN, KEY_NUMERIC_1 },
	[DO_MUTE] = { KEY_MUTE, KEY_NUMERIC_5 },
	[DO_SHUFFLE] = { KEY_SHUFFLE, KEY_NUMERIC_3 },
	[DO_REPEAT] = { KEY_MEDIA_REPEAT, KEY_NUMERIC_4 },
	[DO_SOURCE] = { KEY_MODE, KEY_AUX, KEY_TAPE },
};

static const char *const usual_icons[] = {
	[ICON_PLAYING] = "play playing in",
	[ICON_PAUSED] = "pause paused",
	[ICON_SHUFFLE] = "shuffle random rdm",
	[ICON_REPEAT] = "repeat rpt",
	[ICON_MUTE] = "mute att",
	[ICON_BLUETOOTH] = "bluetooth bt",
};

/* What the file gives */
static struct given {
	bool set;
	unsigned char role;
} by_kd[KEYS_MAX + 1], by_code[KEY_CNT];

static bool any_key_given;

static struct named_icon {
	char *name;
	enum icon_role role;
	bool seen;
} named_icons[NAMED_ICONS_MAX];

static unsigned int named_icon_count;

static bool has_word(const char *words, const char *word)
{
	return strcasestr(FORMAT(" %s ", words), FORMAT(" %s ", word));
}

static int find_role(const struct reader *reader, const char *const *names, const char *word)
{
	char known[256] = "";

	for (int role = 0; names[role]; role++) {
		if (!strcasecmp(names[role], word))
			return role;
		APPEND(known, " %s", names[role]);
	}
	return reader_fail(reader, "unknown role '%s'; choose from%s", SHOWN(word), known);
}

static int give_key(const struct reader *reader, const char *name, const char *word)
{
	const char *number = after(name, "KD");
	unsigned int kd = 0, code = key_code(name);
	int role = find_role(reader, key_role_names, word);

	if (!code && !(number && parse_uint(number, 1, KEYS_MAX, &kd)))
		return reader_fail(reader, "unknown key '%s'; 'ccbctl keys' shows the names",
				   SHOWN(name));
	if (role < 0)
		return role;
	*(code ? &by_code[code] : &by_kd[kd]) = (struct given) { true, role };
	any_key_given = true;
	return 0;
}

static int give_icon(const struct reader *reader, const char *name, const char *word)
{
	int role = find_role(reader, icon_role_names, word);

	if (role < 0)
		return role;
	if (named_icon_count == NAMED_ICONS_MAX)
		return reader_fail(reader, "at most %u icons can be named", NAMED_ICONS_MAX);
	named_icons[named_icon_count++] = (struct named_icon) { must(strdup(name)), role };
	return 0;
}

static int read_step(const struct reader *reader, const char *value, unsigned int *step)
{
	if (!parse_uint(value, 1, 50, step))
		return reader_fail(reader, "a step is from 1 to 50, not '%s'", SHOWN(value));
	return 0;
}

static int read_setting(struct reader *reader)
{
	char *value = reader->line, *name;

	value[strcspn(value, "#")] = '\0';
	for (char *tab; (tab = strchr(value, '\t'));)
		*tab = ' ';
	name = trim(strsep(&value, "="));
	if (!value && !*name)
		return 0;
	value = value ? trim(value) : "";
	if (!*value)
		return reader_fail(reader, "'%s' has no value; write NAME = VALUE", SHOWN(name));

	if (after(name, "key "))
		return give_key(reader, trim(name + strlen("key ")), value);
	if (after(name, "icon "))
		return give_icon(reader, trim(name + strlen("icon ")), value);
	if (!strcasecmp(name, "key-step"))
		return read_step(reader, value, &settings.key_step);
	if (!strcasecmp(name, "knob-step"))
		return read_step(reader, value, &settings.knob_step);

	if (!strcasecmp(name, "panel")) {
		COPY(settings.panels, value);
	} else if (!strcasecmp(name, "knob")) {
		if (*value != '/')
			return reader_fail(reader, "the knob is a path in /dev/input, not '%s'",
					   SHOWN(value));
		COPY(settings.knob, value);
	} else if (!strcasecmp(name, "clock")) {
		if (strcmp(value, "12") && strcmp(value, "24"))
			return reader_fail(reader, "the clock is 12 or 24, not '%s'", SHOWN(value));
		settings.hours = atoi(value);
	} else {
		return reader_fail(reader, "unknown setting '%s'; choose from %s", SHOWN(name),
				   "key NAME, icon NAME, key-step, knob, knob-step, clock, panel");
	}
	return 0;
}

int settings_read(const char *path)
{
	static struct reader reader;
	const char *name = path ?: SYSTEM_PATH(SETTINGS_FILE);
	int ret = 0, fd = open(name, O_RDONLY | O_CLOEXEC);
	struct stat file;

	if (fd < 0 && !path && errno == ENOENT)
		return 0;
	if (fd < 0 || fstat(fd, &file))
		return fail(STATUS_BAD_FILE, "cannot read %s: %m", SHOWN(name));
	if (file.st_size || !S_ISREG(file.st_mode)) {
		ret = reader_start(&reader, fd, name);
		while (!ret && (ret = reader_next(&reader)) > 0)
			ret = read_setting(&reader);
	}
	close(fd);
	return ret;
}

static bool locate_chosen(const char *device, struct panel *panel)
{
	return (!*settings.panels || has_word(settings.panels, device)) &&
	       panel_locate(device, panel);
}

int settings_panels(struct panel **panels)
{
	char *rest = FORMAT("%s", settings.panels), *name;
	struct panel panel;

	while ((name = strsep(&rest, " ")))
		if (*name && !panel_locate(name, &panel))
			return fail(STATUS_NO_PANEL, "no panel is called '%s'; see 'ccbctl list'",
				    SHOWN(name));
	return panel_scan(locate_chosen, panels);
}

enum key_role settings_key(unsigned int kd, unsigned int code)
{
	if (by_kd[kd].set)
		return by_kd[kd].role;
	if (!code || code >= KEY_CNT)
		return DO_NOTHING;
	if (by_code[code].set)
		return by_code[code].role;
	for (size_t role = 0; role < ARRAY_SIZE(usual_keys); role++)
		for (const unsigned short *usual = usual_keys[role]; *usual; usual++)
			if (*usual == code)
				return role;
	/* Without a keymap nothing is known of any key, so each must do everything. */
	return code == key_default(kd) && !any_key_given ? DO_ALL : DO_NOTHING;
}

enum icon_role settings_icon(const char *name, bool is_bar)
{
	const char *colon = strrchr(name, ':'), *last_part = colon ? colon + 1 : name;
	enum icon_role found = is_bar ? ICON_VOLUME : ICON_NONE;

	for (size_t role = 0; role < ARRAY_SIZE(usual_icons); role++)
		if (usual_icons[role] && has_word(usual_icons[role], last_part))
			found = role;
	for (struct named_icon *icon = named_icons; icon < named_icons + named_icon_count; icon++) {
		if (!strcasecmp(icon->name, name) || !strcasecmp(icon->name, last_part)) {
			found = icon->role;
			icon->seen = true;
		}
	}
	return found;
}

void settings_warn_of_icons(void)
{
	for (struct named_icon *icon = named_icons; icon < named_icons + named_icon_count; icon++) {
		if (!icon->seen)
			warnx("the glass has no icon '%s'; see 'ccbctl icon'", SHOWN(icon->name));
		icon->seen = true;
	}
}
