/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DEMO_H
#define DEMO_H

#include "../testing/guest/lib/glass.h"

#define PICTURE_WIDTH	400
#define PICTURE_HEIGHT	12

enum dot { DOT_NONE, DOT_UNLIT, DOT_LIT };

struct picture {
	unsigned int width, height;
	unsigned char dots[PICTURE_HEIGHT][PICTURE_WIDTH];
	/* The name of a field, at its leftmost dot */
	const char *captions[PICTURE_WIDTH];
};

/* characters.c and digits.c; @picture starts zeroed */
void plot_characters(struct picture *picture);
void plot_digits(struct picture *picture, const struct glass *glass);

/* glass.c: draws each panel's glass within @columns, and returns how many rows that took */
unsigned int glass_draw(FILE *out, unsigned int columns, bool in_colour);

#endif
