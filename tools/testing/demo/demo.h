/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DEMO_H
#define DEMO_H

#include "../guest/lib/guest.h"

/* rom.c: seven rows, bit 4 leftmost */
const unsigned char *rom_glyph(unsigned int code);

/* glass.c */
unsigned int glass_rows(void);
/* Draws the panel's glass within @columns; @in_colour is for a terminal. */
void glass_draw(FILE *out, unsigned int columns, bool in_colour);

#endif
