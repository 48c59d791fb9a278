/* SPDX-License-Identifier: GPL-2.0-only */
/* One GPIO line, through whichever libgpiod the program was built with. */
#ifndef CCBCTL_LINE_H
#define CCBCTL_LINE_H

#include <stdbool.h>

#define LINE_CONSUMER "ccbctl"

struct line;

/* Such as "libgpiod 2.2", or NULL without one. */
const char *line_library(void);
/* An output starts low and an input is pulled up. Failures set errno. */
struct line *line_request(const char *device, unsigned int offset, bool output, bool inverted);
int line_set(struct line *line, bool level);
int line_get(struct line *line);
void line_release(struct line *line);

#endif
