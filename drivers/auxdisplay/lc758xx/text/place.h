/* SPDX-License-Identifier: GPL-2.0-only */
/* From a line of text and a position to what each digit shows. No I/O and no locks. */
#ifndef LC758XX_PLACE_H
#define LC758XX_PLACE_H

#include <linux/types.h>

#define LC758XX_MAX_DIGITS	64

enum lc758xx_align {
	LC758XX_ALIGN_LEFT,
	LC758XX_ALIGN_RIGHT,
	LC758XX_ALIGN_MARK,
};

/**
 * struct lc758xx_face - what the glass of a field can show
 * @width: its digits or characters
 * @roman: it has strokes, so it shows every script in Latin letters
 * @dots: bit n is set if digit n has a dot after it
 * @colons: the same for colons
 * @align: where a line goes that is shorter than the field
 * @can_draw: whether a digit can draw a numeral or one of "-.,:"; NULL if all can
 */
struct lc758xx_face {
	int width;
	bool roman;
	u64 dots;
	u64 colons;
	enum lc758xx_align align;
	bool (*can_draw)(const struct lc758xx_face *face, unsigned int digit, u16 c);
};

/**
 * struct lc758xx_line - a line of text, and the positions that it takes on a face
 * @cells: its characters; a dot or colon is one of them
 * @length: their number
 * @compact: marks take no digit of their own, unless a number needs them to
 * @scrolls: no one position shows all of it
 * @period: cells from its start to its next start if it scrolls round, else 0
 * @first: its first position
 * @last: its last, unless it scrolls round
 *
 * A position is the index of the cell on the first digit. At -n, the line starts on digit n.
 */
struct lc758xx_line {
	const u16 *cells;
	int length;
	bool compact;
	bool scrolls;
	int period;
	int first;
	int last;
};

u16 lc758xx_marks_at(const struct lc758xx_face *face, unsigned int digit);
u16 lc758xx_mark_of(u16 cell);
u16 lc758xx_mark_between(u16 before, u16 cell, u16 after);

struct lc758xx_line lc758xx_plan_line(const struct lc758xx_face *face, const u16 *cells,
				      int length, bool round);
int lc758xx_next_position(const struct lc758xx_face *face, const struct lc758xx_line *line,
			  int position);
void lc758xx_place(const struct lc758xx_face *face, const struct lc758xx_line *line, int position,
		   bool moving, u16 *frame, int count);
void lc758xx_dash_misread(const struct lc758xx_face *face, u16 *frame);

#endif /* LC758XX_PLACE_H */
