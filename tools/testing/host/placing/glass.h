/* SPDX-License-Identifier: GPL-2.0-only */
/* A field's glass, and the frames that a text makes on it */
#ifndef PLACING_GLASS_H
#define PLACING_GLASS_H

#include <stdbool.h>

#include "../../rig/harness/test.h"

#define DIGITS_MAX	16
#define FRAMES_MAX	200
#define SIGNS		"0123456789-.,:"

struct glass {
	char name[200];
	int width;
	int align;			/* left, right, mark */
	char marks[DIGITS_MAX][3];	/* after each digit: any of ".:" */
	char draws[DIGITS_MAX][sizeof(SIGNS)];	/* which of SIGNS it can draw; it has all letters */
};

/* What a digit shows, and the mark that is lit after it or 0 */
struct frame {
	char digit[DIGITS_MAX], mark[DIGITS_MAX];
};

enum motion { LOOP, REST, LINES, STILL };

/* Each frame once, in order, as the driver makes them. LINES adds a second line, which is "OK". */
int frames_of(const struct glass *glass, const char *text, enum motion motion,
	      struct frame frames[FRAMES_MAX]);

/* The fields of the shipped faceplates, named such as "honda-accord/clock". Returns how many. */
int shipped_glass(const struct glass **all);
const struct glass *shipped(const char *name);
/* @wiring has a letter for each of seven strokes, which is its bit, or '-' for none. */
void wire_digit(struct glass *glass, int digit, const char *wiring);

#endif
