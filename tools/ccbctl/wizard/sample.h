/* SPDX-License-Identifier: GPL-2.0-only */
/* Text on the real glass from the map so far, as the driver would draw it. */
#ifndef CCBCTL_SAMPLE_H
#define CCBCTL_SAMPLE_H

#include "dialogue.h"

/* Both return an enum input. */

/* Shows "TEXT" or "field NAME TEXT" until the user types a line. */
int show_text(struct dialogue *dialogue, const char *text);
/* Shows letters in which no two bits of the digit could change places, and asks about them. */
int ask_letters(struct dialogue *dialogue, const struct digit_place *place);

#endif
