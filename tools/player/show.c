// SPDX-License-Identifier: GPL-2.0-only
/* What the glass says of the current source. */
#include <string.h>

#include "sources/source.h"
#include "glass.h"
#include "show.h"

#define WORDINGS(...) ((const char *const []) { __VA_ARGS__, NULL })

static unsigned int characters(const char *utf8)
{
	unsigned int count = 0;

	for (; *utf8; utf8++)
		count += (*utf8 & 0xc0) != 0x80;
	return count;
}

/* The first wording that stands still in the field, or else the last */
static const char *fitting(enum field_role role, const char *const *wordings)
{
	while (wordings[1] && characters(*wordings) > glass_width(role))
		wordings++;
	return *wordings;
}

static void announce(const char *const *wordings)
{
	glass_notice(fitting(MAIN_FIELD, wordings));
}

static void announce_switch(const char *name, const char *short_name, bool on)
{
	const char *state = on ? "on" : "off";

	announce(WORDINGS(FORMAT("%s %s", name, state), FORMAT("%s %s", short_name, state),
			  on ? short_name : "Off"));
}

void show_volume(void)
{
	int volume = source_current()->now.volume;

	if (volume == NO_VOLUME)
		announce(WORDINGS("Fixed volume", "No vol"));
	else
		announce(WORDINGS(FORMAT("Volume %d", volume), FORMAT("Vol %d", volume),
				  FORMAT("Vol%d", volume), FORMAT("%d", volume)));
}

void show_source(void)
{
	const struct source *source = source_current();

	if (source)
		announce(WORDINGS(source->name, source->short_name));
	else
		glass_notice("No player");
}

static void announce_change(const struct playback *before, const struct playback *now)
{
	if (now->state != before->state && now->state != STOPPED)
		announce(now->state == PAUSED ? WORDINGS("Pause", "Paus") : WORDINGS(""));
	else if (now->volume != before->volume && now->volume != NO_VOLUME &&
		 before->volume != NO_VOLUME)
		show_volume();
	else if (now->shuffle != before->shuffle)
		announce_switch("Shuffle", "Shuf", now->shuffle);
	else if (now->repeat != before->repeat)
		announce_switch("Repeat", "Rpt", now->repeat);
}

/* Where the two take turns the title leads, as that is what a skip changes. */
static void show_track(const struct track *track, const char *source_name)
{
	const char *together = FORMAT("%s - %s", track->artist, track->title);
	const char *in_turn = FORMAT("%s\v%s", track->title, track->artist);

	if (*track->artist && *track->title)
		glass_text(MAIN_FIELD, fitting(MAIN_FIELD, WORDINGS(together, in_turn)));
	else
		glass_text(MAIN_FIELD, *track->title ? track->title :
				       *track->artist ? track->artist : source_name);
}

static void show_fields(const struct source *source)
{
	const struct playback *now = &source->now;
	bool has_clock = glass_width(CLOCK_FIELD);
	struct timespec time;

	if (now->state == PLAYING)
		show_track(&now->track, source->name);
	else if (has_clock && now->state == PAUSED)
		glass_text(MAIN_FIELD, fitting(MAIN_FIELD, WORDINGS("Pause", "Paus")));
	else if (has_clock)
		glass_text(MAIN_FIELD, "Stop");

	/* Not time(), which may lag behind the timer that has just rung for a new minute */
	clock_gettime(CLOCK_REALTIME, &time);
	if (has_clock || now->state != PLAYING)
		glass_time(localtime(&time.tv_sec));

	glass_number(PRESET_FIELD,
		     now->state != STOPPED && now->number ? FORMAT("%u", now->number) : "");
	glass_text(SOURCE_FIELD,
		   FORMAT("%.*s", glass_width(SOURCE_FIELD),
			  fitting(SOURCE_FIELD, WORDINGS(source->name, source->short_name))));
}

static void show_icons(const struct source *source)
{
	const struct playback *now = &source->now;

	glass_icons(ICON_PLAYING, 100 * (now->state == PLAYING));
	glass_icons(ICON_PAUSED, 100 * (now->state == PAUSED));
	glass_icons(ICON_SHUFFLE, 100 * now->shuffle);
	glass_icons(ICON_REPEAT, 100 * now->repeat);
	/* shairport-sync has a volume of 0 while it has no sender. */
	glass_icons(ICON_MUTE, 100 * (!now->volume && now->state != STOPPED));
	glass_icons(ICON_VOLUME, now->volume);
	glass_icons(ICON_BLUETOOTH, 100 * source->is_bluetooth);
}

void show_state(void)
{
	static const struct source silence = { .now.volume = NO_VOLUME };
	static struct source before;
	const struct source *source = source_current() ?: &silence;

	if (!strcmp(source->name, before.name))
		announce_change(&before.now, &source->now);
	else if (*before.name && source_is_chosen())
		show_source();
	before = *source;

	if (glass_is_ready()) {
		show_fields(source);
		show_icons(source);
	}
}
