/* SPDX-License-Identifier: GPL-2.0-only */
/* The players that are running, and the one of them that the panel follows. */
#ifndef PLAYER_SOURCE_H
#define PLAYER_SOURCE_H

#include <linux/types.h>

#include "track.h"

#define SOURCE_NAME_SIZE	32
#define NO_VOLUME		(-1)
#define FULL_VOLUME		100

/* In rising order of their claim to the panel */
enum play_state { STOPPED, PAUSED, PLAYING };

struct playback {
	enum play_state state;
	int volume;
	bool shuffle, repeat;
	unsigned int number;	/* of the track, or 0 */
	struct track track;
};

enum order {
	ORDER_TOGGLE,
	ORDER_STOP,
	ORDER_NEXT,
	ORDER_PREVIOUS,
	ORDER_VOLUME,	/* these three take a value */
	ORDER_SHUFFLE,
	ORDER_REPEAT,
};

struct source {
	char name[SOURCE_NAME_SIZE];
	const char *short_name;	/* for narrow glass, or NULL */
	bool is_home;		/* has the keys until another has played */
	bool is_bluetooth;
	/* Does not wait for the player. */
	void (*send)(struct source *source, enum order order, int value);

	/* Only source.c changes the rest. */
	struct playback now;
	struct source *next;
	bool listed;
	int volume_asked, volume_before_mute;
	u64 volume_asked_ms, play_asked_ms;
};

/* A source is listed from its first update until it is withdrawn. */
void source_update(struct source *source, const struct playback *playback);
void source_withdraw(struct source *source);

/* NULL if no player is running */
struct source *source_current(void);
/* Whether that one has played or was picked, rather than merely being there */
bool source_is_chosen(void);

/* These need a current source. */
void source_toggle(void);
void source_pick_next(void);
/* These return false if there was no volume to set, or no room to move it. */
bool source_step_volume(int step);
bool source_mute(void);

#endif
