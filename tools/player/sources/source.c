// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel follows the player that last began to play. When that one stops it
 * keeps the keys, as some senders pause by stopping, unless another is playing.
 */
#include <err.h>

#include "loop.h"
#include "source.h"

/* For this long after an order, a player may not have reported its effect. */
#define ORDER_LAG_MS	1000
/* A second press of the play key between these times means that the first did nothing. */
#define IGNORED_MS	2000
#define FORGOTTEN_MS	15000
/* What unmuting gives if something else muted */
#define QUIET_VOLUME	20

static struct source *sources, *chosen;

static struct source *best_source(void)
{
	struct source *best = sources;

	for (struct source *source = sources; source; source = source->next)
		if (source->now.state > best->now.state ||
		    (source->now.state == best->now.state && source->is_home))
			best = source;
	return best;
}

static void choose_one_that_plays(void)
{
	struct source *best = best_source();

	if (best && best->now.state == PLAYING)
		chosen = best;
}

void source_update(struct source *source, const struct playback *playback)
{
	enum play_state before = source->listed ? source->now.state : STOPPED;

	if (!source->listed) {
		warnx("found %s", source->name);
		source->listed = true;
		source->next = sources;
		sources = source;
	}
	source->now = *playback;
	if (playback->volume == source->volume_asked)
		source->volume_asked_ms = 0;
	if (playback->state == before)
		return;

	source->play_asked_ms = 0;
	if (playback->state == PLAYING)
		chosen = source;
	else if (source == chosen)
		choose_one_that_plays();
}

void source_withdraw(struct source *source)
{
	struct source **link = &sources;

	if (!source->listed)
		return;
	warnx("lost %s", source->name);
	while (*link != source)
		link = &(*link)->next;
	*link = source->next;
	source->listed = false;
	if (source == chosen) {
		chosen = NULL;
		choose_one_that_plays();
	}
}

struct source *source_current(void)
{
	return chosen ?: best_source();
}

bool source_is_chosen(void)
{
	return chosen;
}

void source_pick_next(void)
{
	struct source *source = source_current(), *next = source->next ?: sources;

	if (next != source && source->now.state == PLAYING)
		source->send(source, ORDER_TOGGLE, 0);
	source->play_asked_ms = 0;
	chosen = next;
}

void source_toggle(void)
{
	struct source *source = source_current();
	u64 waited_ms = loop_ms() - source->play_asked_ms;

	if (waited_ms > FORGOTTEN_MS)
		source->play_asked_ms = 0;
	/* Its sender may have left, and many panels have no key to pick another source. */
	if (source->play_asked_ms && waited_ms > IGNORED_MS) {
		source_pick_next();
		source = chosen;
	}
	if (source->now.state != PLAYING && !source->play_asked_ms)
		source->play_asked_ms = loop_ms();
	source->send(source, ORDER_TOGGLE, 0);
}

/* A knob turns faster than a player answers, so steps add to what was last asked for. */
static int expected_volume(const struct source *source)
{
	if (source->volume_asked_ms && loop_ms() - source->volume_asked_ms < ORDER_LAG_MS)
		return source->volume_asked;
	return source->now.volume;
}

static bool ask_for_volume(struct source *source, int volume)
{
	volume = volume < 0 ? 0 : volume > FULL_VOLUME ? FULL_VOLUME : volume;
	if (source->now.volume == NO_VOLUME || volume == expected_volume(source))
		return false;
	source->volume_asked = volume;
	source->volume_asked_ms = loop_ms();
	source->send(source, ORDER_VOLUME, volume);
	return true;
}

bool source_step_volume(int step)
{
	struct source *source = source_current();

	return ask_for_volume(source, expected_volume(source) + step);
}

bool source_mute(void)
{
	struct source *source = source_current();

	if (expected_volume(source) <= 0)
		return ask_for_volume(source, source->volume_before_mute ?: QUIET_VOLUME);
	source->volume_before_mute = expected_volume(source);
	return ask_for_volume(source, 0);
}
