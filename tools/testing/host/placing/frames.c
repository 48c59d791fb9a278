// SPDX-License-Identifier: GPL-2.0-only
/* Runs the driver's marquee over a glass. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "font/cells.h"
#include "glass.h"
#include "text/marquee.h"

static const struct glass *in_use;

static bool can_draw(const struct lc758xx_face *face, unsigned int digit, u16 c)
{
	return strchr(in_use->draws[digit], c) ||
	       (strchr(".:", c) && strchr(in_use->marks[digit], c));
}

/* What the digits make of @cells, as in fields/digits.c */
static struct frame shown(const u16 *cells)
{
	struct frame frame = { };

	for (int i = 0; i < in_use->width; i++) {
		char c = cells[i], mark = cells[i] & LC758XX_CELL_DOT ? '.' :
					  cells[i] & LC758XX_CELL_COLON ? ':' : 0;

		if (strchr(in_use->marks[i], c)) {
			mark = c;
			c = ' ';
		}
		frame.digit[i] = strchr(SIGNS, c) && !strchr(in_use->draws[i], c) ? ' ' : c;
		frame.mark[i] = strchr(in_use->marks[i], mark) ? mark : 0;
	}
	return frame;
}

int frames_of(const struct glass *glass, const char *text, enum motion motion,
	      struct frame frames[FRAMES_MAX])
{
	struct lc758xx_face face = { glass->width, true, 0, 0, glass->align, can_draw };
	struct lc758xx_marquee mq = { .face = &face, .rests = motion == REST };
	struct lc758xx_message *message = malloc(lc758xx_message_size(100));
	int count = 0, starts = 0;
	u16 cells[DIGITS_MAX];
	char bytes[100];

	in_use = glass;
	for (int i = 0; i < glass->width; i++) {
		face.dots |= !!strchr(glass->marks[i], '.') << i;
		face.colons |= !!strchr(glass->marks[i], ':') << i;
	}
	snprintf(bytes, sizeof(bytes), motion == LINES ? "%s\vOK" : "%s", text);
	lc758xx_message_init(message, &face, bytes, strlen(bytes));
	lc758xx_marquee_start(&mq, message);

	for (;; lc758xx_marquee_step(&mq)) {
		/* A loop is over when the start of the text is on the first digit once more. */
		starts += mq.line.period && !mq.position;
		if (starts == 2)
			break;
		CHECK(count < FRAMES_MAX);
		lc758xx_marquee_frame(&mq, 0, motion != STILL, cells, face.width);
		frames[count++] = shown(cells);
		if (!lc758xx_marquee_delay_us(&mq, motion != STILL) ||
		    lc758xx_marquee_is_through(&mq))
			break;
	}
	free(message);
	return count;
}

int main(int argc, char **argv)
{
	static const struct test_hooks none;

	test_run_matching(&none, argc > 1 ? argv[1] : "");
	return test_finish();
}
