/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures of a glass in a terminal. */
#ifndef CCBCTL_DRAW_H
#define CCBCTL_DRAW_H

#include <stdio.h>

#include "glass.h"

void draw_characters(FILE *out, const char *text, unsigned int width);
/* Every field that has digits */
void draw_digits(FILE *out, const struct glass *glass, const uint8_t *lit);
/* Icons and bars */
void draw_icons(FILE *out, const struct glass *glass, const uint8_t *lit);
/* Segment pins across, commons down */
void draw_matrix(FILE *out, const struct lc758xx_config *config, const uint8_t *lit);

#endif
