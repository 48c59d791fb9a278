/* SPDX-License-Identifier: GPL-2.0-only */
/* What a user says about a segment or a key, at the prompt or in a map file. */
#ifndef CCBCTL_ANSWER_H
#define CCBCTL_ANSWER_H

#include <stdint.h>

#include "glass/glass.h"

#define ANSWER_STROKES_MAX	32
#define ANSWER_COLUMNS_MAX	(DIGITS_MAX * 5)
#define ANSWER_SIZE		2560	/* holds the longest in words */

struct digit_place {
	char field[FIELD_NAME_MAX_BYTES + 1];	/* "" for the main digits */
	unsigned int digit;			/* from 1 */
};

struct dot_place {
	char field[FIELD_NAME_MAX_BYTES + 1];
	unsigned int column, row;		/* from 1; 0 for no dot */
};

struct segment_answer {
	unsigned int count;
	struct {
		struct digit_place place;
		uint32_t strokes;	/* a bit per enum stroke: "middle" is G1 and G2 */
	} parts[ANSWER_STROKES_MAX];
	struct dot_place dot;
	char icon[NAME_MAX_BYTES + 1];
	unsigned int step;		/* from 1, if @icon names a bar */
};

struct key_answer {
	unsigned int code;
	char note[NAME_MAX_BYTES + 1];
};

/*
 * "nothing", or parts joined by +: strokes such as "digit 2, top stroke", "2a"
 * or "field clock 2a", and last "icon FM" or "step 3 of level". Or a dot
 * alone: "column 3 row 2", "field clock column 3 row 2".
 */
int parse_segment_answer(const char *text, struct segment_answer *answer);
/* "digit 2" or "field clock 2". A bare number is in the field that @place has. */
int parse_digit_place(const char *text, struct digit_place *place);
/* Takes the first word of *@text. */
int parse_field_name(const char **text, char name[FIELD_NAME_MAX_BYTES + 1]);
/* A key's name, and perhaps a quoted note */
int parse_key_answer(const char *text, struct key_answer *answer);
/* Bare, or in double quotes with \" and \\ */
int parse_name(const char *text, char name[NAME_MAX_BYTES + 1]);

/* Whether both name the same stroke, dot, icon or step */
bool answers_overlap(const struct segment_answer *a, const struct segment_answer *b);

/* The forms that are written to the file */
char *segment_answer_words(char text[ANSWER_SIZE], const struct segment_answer *answer);
char *key_answer_words(char text[ANSWER_SIZE], const struct key_answer *answer);
char *digit_words(char text[ANSWER_SIZE], const char *field, unsigned int digit);
#define DIGIT_WORDS(field, digit) digit_words(BUFFER(ANSWER_SIZE), field, digit)
char *dot_words(char text[ANSWER_SIZE], const struct dot_place *dot);
#define DOT_WORDS(dot) dot_words(BUFFER(ANSWER_SIZE), dot)
/* @strokes is one stroke, or both halves of one. */
const char *stroke_words(unsigned int strokes);
/* Adds any set of strokes to @answer, which has room. */
void answer_add(struct segment_answer *answer, const struct digit_place *place, uint32_t strokes);

#endif
