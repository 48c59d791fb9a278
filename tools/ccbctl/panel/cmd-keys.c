// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl keys */
#include <poll.h>
#include <stdio.h>

#include "lib/command.h"
#include "lib/error.h"
#include "lib/wait.h"
#include "keynames.h"
#include "keypad.h"
#include "panel.h"

#define LONG_MS		600
#define REPEAT_MS	200

static const char *panel_name, *count_text, *share, *plain, *long_text;

/* A key that is down, in the plain form */
struct hold {
	s64 due_ms;	/* of its next event; 0 if it is up */
	unsigned int code;
	bool is_long;
};

static s64 now_ms(void)
{
	return now_ns() / 1000000;
}

static void print_event(const char *event, unsigned int code, unsigned int kd)
{
	printf("%s %s KD%u\n", event, code ? KEY_NAME(code) : "-", kd);
}

static void print_plain(const struct keystroke *stroke, struct hold *hold, unsigned int long_ms)
{
	if (!stroke->pressed && hold->due_ms && !hold->is_long)
		print_event("short", stroke->code, stroke->kd);
	print_event(stroke->pressed ? "press" : "release", stroke->code, stroke->kd);
	*hold = (struct hold) { stroke->pressed ? now_ms() + long_ms : 0, stroke->code };
}

/* Prints what is due for the keys that are down. Returns the time until more is, or -1. */
static int print_held(struct hold holds[KEYS_MAX])
{
	s64 now = now_ms(), wait = -1;

	for (struct hold *hold = holds; hold < holds + KEYS_MAX; hold++) {
		if (!hold->due_ms)
			continue;
		if (hold->due_ms <= now) {
			print_event(hold->is_long ? "repeat" : "long", hold->code,
				    hold - holds + 1);
			hold->is_long = true;
			hold->due_ms = now + REPEAT_MS;
		}
		if (wait < 0 || hold->due_ms - now < wait)
			wait = hold->due_ms - now;
	}
	return wait;
}

static bool has_keys(const struct panel *panel)
{
	return *panel->event;
}

static int run(char **operands)
{
	unsigned int count = 0, released = 0, long_ms = LONG_MS;
	struct hold holds[KEYS_MAX] = { };
	struct panel panel;
	struct keystroke stroke;
	struct keypad keypad;
	int ret;

	if (long_text && !plain)
		return fail(STATUS_USAGE, "--long needs --plain");
	ret = option_number("count", count_text, 1, INT_MAX, &count) ?:
	      option_number("long", long_text, 1, 60000, &long_ms) ?:
	      panel_find_suited(panel_name, has_keys, &panel) ?:
	      keypad_open(&keypad, &panel, !share);
	if (ret)
		return ret;
	catch_signals();
	setlinebuf(stdout);
	if (!plain)
		fprintf(stderr, "Press keys on %s; Ctrl-C ends.\n", panel.name);

	while (ret >= 0 && !interrupted() && (!count || released < count)) {
		ret = keypad_next(&keypad, &stroke);
		if (!ret)
			poll(&(struct pollfd) { .fd = keypad.fd, .events = POLLIN }, 1,
			     print_held(holds));
		if (ret <= 0)
			continue;
		if (plain)
			print_plain(&stroke, &holds[stroke.kd - 1], long_ms);
		else
			printf("%-8s %-16s %s\n", stroke.pressed ? "press" : "release",
			       KEY_PLACE(stroke.kd),
			       stroke.code ? KEY_NAME(stroke.code) : "no key code");
		released += !stroke.pressed;
	}
	keypad_close(&keypad);
	return ret < 0 ? ret : 0;
}

const struct command keys_command = {
	.name = "keys",
	.operands = "",
	.summary = "print keys as they are pressed",
	.details = "Print each press and release with its KD number, KS and KI lines and name.\n"
		   "Meanwhile the keys reach no other program, so none types or powers off.\n"
		   "--plain prints lines such as 'press KEY_OK KD13'. Between press and release\n"
		   "comes either short, or long and then a repeat every 200 ms.\n",
	.options = {
		PANEL_OPTION(&panel_name),
		{ "count", 'n', "N", "end after N releases", &count_text },
		{ "share", 0, NULL, "let other programs see the keys too", &share },
		{ "plain", 0, NULL, "one event a line, for scripts", &plain },
		{ "long", 0, "MS", "when a press becomes long (600)", &long_text },
	},
	.run = run,
};
