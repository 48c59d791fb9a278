// SPDX-License-Identifier: GPL-2.0-only
/* The panels' keys and the knob, as orders to the current source. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/error.h"
#include "panel/keynames.h"
#include "panel/keypad.h"
#include "sources/source.h"
#include "keys.h"
#include "loop.h"
#include "settings.h"
#include "show.h"

#define HOLD_MS		600
#define HOLD_REPEAT_MS	200
#define CLICK_GAP_MS	400
#define KNOB_STEPS_MAX	100

struct open_keypad {
	struct keypad keypad;
	char path[PATH_MAX];
	sd_event_source *watch;
	struct open_keypad *next;
};

/* The key that went down last */
static struct {
	unsigned int kd;
	enum key_role role;
	bool held;
	unsigned int clicks;
	bool turns_up;	/* the way that DO_ALL last moved the volume */
} press = { .turns_up = true };

static struct open_keypad *keypads;
static sd_event_source *knob_watch;
static bool keys_ready;
static char keys_news[NEWS_SIZE];

static void step_volume(int step)
{
	if (!source_current())
		show_source();
	else if (!source_step_volume(step))
		show_volume();
}

static void act(enum key_role role)
{
	struct source *source = source_current();

	if (!source) {
		show_source();
		return;
	}
	switch (role) {
	case DO_PLAY:
		source_toggle();
		break;
	case DO_STOP:
		source->send(source, ORDER_STOP, 0);
		break;
	case DO_NEXT:
		source->send(source, ORDER_NEXT, 0);
		break;
	case DO_PREVIOUS:
		source->send(source, ORDER_PREVIOUS, 0);
		break;
	case DO_LOUDER:
		step_volume(settings.key_step);
		break;
	case DO_SOFTER:
		step_volume(-settings.key_step);
		break;
	case DO_MUTE:
		if (!source_mute())
			show_volume();
		break;
	case DO_SHUFFLE:
		source->send(source, ORDER_SHUFFLE, !source->now.shuffle);
		break;
	case DO_REPEAT:
		source->send(source, ORDER_REPEAT, !source->now.repeat);
		break;
	case DO_SOURCE:
		source_pick_next();
		show_source();
		break;
	case DO_NOTHING:
	case DO_ALL:
		break;
	}
}

static void key_is_held(struct timer *timer)
{
	enum key_role role = press.role;

	if (role == DO_ALL) {
		press.turns_up ^= !press.held;
		role = press.turns_up ? DO_LOUDER : DO_SOFTER;
	}
	press.held = true;
	press.clicks = 0;
	if (role == DO_PLAY) {
		act(DO_STOP);
	} else if (role == DO_LOUDER || role == DO_SOFTER) {
		act(role);
		timer_start(timer, HOLD_REPEAT_MS);
	}
}

static void clicks_have_ended(struct timer *timer)
{
	act(press.clicks == 1 ? DO_PLAY : press.clicks == 2 ? DO_NEXT : DO_PREVIOUS);
	press.clicks = 0;
}

static struct timer hold_timer = { key_is_held }, click_timer = { clicks_have_ended };

static void key_down(const struct keystroke *stroke)
{
	timer_stop(&click_timer);
	timer_start(&hold_timer, HOLD_MS);
	if (stroke->kd != press.kd)
		press.clicks = 0;
	press.kd = stroke->kd;
	press.role = settings_key(stroke->kd, stroke->code);
	press.held = false;

	if (press.role == DO_NOTHING)
		warnx("KD%u (%s) has no role; see 'man lc758xx-player'", stroke->kd,
		      stroke->code ? KEY_NAME(stroke->code) : "no name");
	/* These two wait to see whether the key is held. */
	else if (press.role != DO_PLAY && press.role != DO_ALL)
		act(press.role);
}

static void key_up(const struct keystroke *stroke)
{
	bool is_click = timer_runs(&hold_timer) && !press.held;

	if (stroke->kd != press.kd)
		return;
	timer_stop(&hold_timer);
	if (is_click && press.role == DO_PLAY)
		act(DO_PLAY);
	if (is_click && press.role == DO_ALL) {
		press.clicks++;
		timer_start(&click_timer, CLICK_GAP_MS);
	}
}

static void keys_failed(void)
{
	tell(keys_news, last_error());
	keys_ready = false;
}

static void close_keypad(struct open_keypad *open)
{
	struct open_keypad **link = &keypads;

	while (*link != open)
		link = &(*link)->next;
	*link = open->next;
	sd_event_source_disable_unref(open->watch);
	keypad_close(&open->keypad);
	free(open);
}

static int read_keypad(sd_event_source *watch, int fd, uint32_t events, void *data)
{
	struct open_keypad *open = data;
	struct keystroke stroke;
	int ret = keypad_next(&open->keypad, &stroke);

	if (ret < 0) {
		keys_failed();
		timer_stop(&hold_timer);
		close_keypad(open);
	} else if (ret && stroke.pressed) {
		key_down(&stroke);
	} else if (ret) {
		key_up(&stroke);
	}
	return 0;
}

static int attach_keypad(const struct panel *panel)
{
	struct open_keypad *open;
	int ret;

	for (open = keypads; open; open = open->next)
		if (!strcmp(open->path, panel->event))
			return 0;
	open = must(calloc(1, sizeof(*open)));
	COPY(open->path, panel->event);
	open->next = keypads;
	keypads = open;

	ret = keypad_open(&open->keypad, panel, !settings.share_keys);
	if (!ret)
		ret = loop_watch(&open->watch, open->keypad.fd, open->path, read_keypad, open);
	if (ret)
		close_keypad(open);
	return ret;
}

static int read_knob(sd_event_source *watch, int fd, uint32_t events, void *unused)
{
	struct input_event event;
	ssize_t count = read(fd, &event, sizeof(event));

	if (count < 0 && errno == EAGAIN)
		return 0;
	if (count != sizeof(event)) {
		fail(STATUS_SYSTEM, "the knob %s is gone", SHOWN(settings.knob));
		keys_failed();
		knob_watch = sd_event_source_disable_unref(knob_watch);
		close(fd);
	} else if (event.type == EV_ABS) {
		tell(keys_news, "the knob gives positions; it needs rotary-encoder,relative-axis");
	} else if (event.type == EV_REL && event.value >= -KNOB_STEPS_MAX &&
		   event.value <= KNOB_STEPS_MAX) {
		step_volume(event.value * (int)settings.knob_step);
	}
	return 0;
}

static int attach_knob(void)
{
	int ret, fd = open(settings.knob, O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	if (fd < 0)
		return fail(STATUS_SYSTEM, "cannot open the knob %s: %m%s", SHOWN(settings.knob),
			    errno == EACCES ? "; this user must be in the group input" : "");
	ret = loop_watch(&knob_watch, fd, settings.knob, read_knob, NULL);
	if (ret)
		close(fd);
	return ret;
}

void keys_attach(void)
{
	struct panel *panels;
	int count = settings_panels(&panels);
	bool failed = false;

	if (*settings.knob && !knob_watch)
		failed |= attach_knob();
	for (int i = 0; i < count; i++)
		if (*panels[i].event)
			failed |= attach_keypad(&panels[i]);
	if (count > 0)
		free(panels);

	/* A missing panel is for the glass to report. */
	if (count > 0)
		tell(keys_news, failed ? last_error() : "");
	keys_ready = count > 0 && !failed;
}

bool keys_are_ready(void)
{
	return keys_ready;
}
