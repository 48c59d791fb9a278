// SPDX-License-Identifier: GPL-2.0-only
/* The names of Linux's key codes. */
#include <ctype.h>
#include <linux/input.h>
#include <linux/kernel.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "lib/str.h"
#include "keynames.h"

#define PREFIX_LENGTH	4	/* of KEY_ and BTN_ */

#define KEY(name)	{ #name, name, false },
#define ALIAS(name)	{ #name, name, true },

static const struct key {
	const char *name;
	unsigned short code;
	bool alias;
} keys[] = {
#include "keys.inc"	/* made from <linux/input-event-codes.h> */
};

char *key_name(char buf[KEY_NAME_SIZE], unsigned int code)
{
	/* Backwards, as the name of a range comes before that of its first key. */
	for (size_t i = ARRAY_SIZE(keys); i--;)
		if (keys[i].code == code && !keys[i].alias)
			return format(buf, KEY_NAME_SIZE, "%s", keys[i].name);
	return format(buf, KEY_NAME_SIZE, "0x%x", code);
}

/* Upper case without spaces, hyphens and underscores */
static const char *squeeze(const char *name, char out[KEY_NAME_SIZE])
{
	size_t length = 0;

	for (; *name && length < KEY_NAME_SIZE - 1; name++)
		if (!strchr(" _-", *name) || !name[1])
			out[length++] = toupper((uint8_t)*name);
	out[length] = '\0';
	return out;
}

/* What faceplates print, squeezed, and Linux's name for it */
static const char *const usual_names[][2] = {
	{ "PREV", "PREVIOUS" }, { "PLAY/PAUSE", "PLAYPAUSE" },
	{ "NEXTTRACK", "NEXTSONG" }, { "PREVIOUSTRACK", "PREVIOUSSONG" },
	{ "VOL+", "VOLUMEUP" }, { "VOLUME+", "VOLUMEUP" }, { "VOLUP", "VOLUMEUP" },
	{ "VOL-", "VOLUMEDOWN" }, { "VOLUME-", "VOLUMEDOWN" }, { "VOLDOWN", "VOLUMEDOWN" },
	/* As the shipped panels have them */
	{ "FM", "RADIO" }, { "BAND", "RADIO" }, { "AM", "TUNER" }, { "DISP", "INFO" },
	{ "SRC", "MODE" }, { "SOURCE", "MODE" }, { "DSP", "MODE" }, { "EQ", "AUDIO" },
	{ "ATT", "OPTION" }, { "ADJ", "OPTION" }, { "TI", "PROGRAM" }, { "TA", "PROGRAM" },
	{ "SCAN", "CHANNEL" }, { "SCN", "CHANNEL" }, { "RPT", "MEDIAREPEAT" }, { "RDM", "SHUFFLE" },
};

unsigned int key_code(const char *name)
{
	char wanted[KEY_NAME_SIZE], known[KEY_NAME_SIZE], *end;

	if (after(name, "0x")) {
		unsigned long code = strtoul(name, &end, 16);

		return *end || code > KEY_MAX ? 0 : code;
	}
	squeeze(name, wanted);
	for (size_t i = 0; i < ARRAY_SIZE(usual_names); i++)
		if (!strcmp(wanted, usual_names[i][0]))
			COPY(wanted, usual_names[i][1]);
	for (size_t i = 0; i < ARRAY_SIZE(keys); i++) {
		squeeze(keys[i].name, known);
		if (!strcmp(wanted, known) || !strcmp(wanted, after(known, "KEY") ?: known))
			return keys[i].code;
	}
	return 0;
}

char *key_lookalikes(char found[LOOKALIKES_SIZE], const char *name)
{
	char wanted[KEY_NAME_SIZE], known[KEY_NAME_SIZE];
	unsigned int count = 0;

	*found = '\0';
	squeeze(after(name, "KEY_") ?: name, wanted);
	/* Drop letters from the end until some name starts with the rest. */
	for (size_t length = strlen(wanted); length >= 3 && !count; wanted[--length] = '\0') {
		for (size_t i = 0; i < ARRAY_SIZE(keys) && count < LOOKALIKES_MAX; i++) {
			if (after(squeeze(keys[i].name + PREFIX_LENGTH, known), wanted)) {
				append(found, LOOKALIKES_SIZE, " %s", keys[i].name);
				count++;
			}
		}
	}
	return found;
}

const char *key_hazard(unsigned int code)
{
	switch (code) {
	case KEY_POWER:
	case KEY_POWER2:
		return "powers the machine off";
	case KEY_RESTART:
		return "restarts the machine";
	case KEY_SLEEP:
	case KEY_SUSPEND:
		return "suspends the machine";
	case KEY_RFKILL:
	case KEY_WLAN:
	case KEY_BLUETOOTH:
		return "can switch radios off";
	case KEY_ESC ... KEY_VOLUMEUP:	/* the console takes mute and volume for function keys */
	case KEY_KPEQUAL ... KEY_COMPOSE:
	case KEY_KPLEFTPAREN ... KEY_KPRIGHTPAREN:
		return "types on the console";
	default:
		return NULL;
	}
}

unsigned int key_default(unsigned int kd)
{
	return BTN_TRIGGER_HAPPY1 + kd - 1;
}
