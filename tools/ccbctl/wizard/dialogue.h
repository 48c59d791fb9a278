/* SPDX-License-Identifier: GPL-2.0-only */
/* The wizard's questions and answers, whatever they are about. */
#ifndef CCBCTL_DIALOGUE_H
#define CCBCTL_DIALOGUE_H

#include "panel/keypad.h"
#include "panel/panel.h"
#include "map/mapfile.h"

#define PICTURE_MS 900

/* Errors are negative. */
enum input { INPUT_END, INPUT_LINE, INPUT_KEY, INPUT_NOT_YET };

struct dialogue {
	struct map *map;
	const struct panel *panel;
	const char *line;	/* the last one typed */
	unsigned int kd;	/* the key last pressed */
	uint8_t guessed[LC758XX_SEGMENT_BYTES];	/* the D numbers of the last guess taken */
	bool can_undo;		/* that guess was the last answer */
	char buffer[ANSWER_SIZE];
};

/* Waits for a line or, with a @keypad, a key press. A negative @timeout_ms never runs out. */
int await_input(struct dialogue *dialogue, struct keypad *keypad, int timeout_ms);
int ask(struct dialogue *dialogue, const char *prompt, struct keypad *keypad);
bool said(const struct dialogue *dialogue, const char *word);
bool said_yes(const struct dialogue *dialogue);
/* Or a command that leaves a guess */
bool said_no(const struct dialogue *dialogue);

/* These return 1 if the answer is saved, 0 if it is refused, or an error. */

/* Sets the line of a D or KD number; NULL @words remove it. */
int record(struct dialogue *dialogue, bool key, unsigned int number, const char *words);
/* All of a guess or none. @answer_for says whether D@d is part of @guess, and as what. */
int record_guess(struct dialogue *dialogue, const void *guess,
		 bool (*answer_for)(const void *guess, unsigned int d,
				    struct segment_answer *answer));
/* Removes the lines of the last guess. */
int undo_guess(struct dialogue *dialogue);
/* The line last typed, for which is_option() holds */
int record_option(struct dialogue *dialogue);

/* The answer on a line of the file, for a prompt */
char *so_far(char buf[ANSWER_SIZE], const struct map *map, unsigned int line);
#define SO_FAR(map, line) so_far(BUFFER(ANSWER_SIZE), map, line)

#endif
