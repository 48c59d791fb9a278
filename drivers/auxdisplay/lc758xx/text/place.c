// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a line of text and a position to a frame: one cell for each digit
 *
 * A number is a run of numerals with its sign and its marks. With any of those
 * left out it reads as another: 23:59 as 3:59, or -1.5 as 15. Hence three rules.
 *
 * 1. No frame joins numerals that the text keeps apart, or drops a mark or a
 *    sign from a number. A mark that its digit lacks takes a digit of its own.
 * 2. A number that the face can show whole at some position gets to that
 *    position. The line stands there if that suits all of it, and else scrolls.
 * 3. Dashes stand for a number that fits the face but reads rightly nowhere on
 *    it, and for one that is held where it does not.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "font/cells.h"
#include "place.h"

/* How a number fares on given digits, from worst to best */
enum lc758xx_landing {
	LC758XX_CUT_OFF,
	LC758XX_MISREAD,
	LC758XX_WHOLE,
};

/* The cells from @start up to, but not including, @end */
struct lc758xx_span {
	int start;
	int end;
};

/* A @frame of @count cells, filled up to @digit */
struct lc758xx_pen {
	u16 *frame;
	int count;
	int digit;
};

/* The marks that @digit has, as flags of a cell */
u16 lc758xx_marks_at(const struct lc758xx_face *face, unsigned int digit)
{
	return (face->dots & BIT_ULL(digit) ? LC758XX_CELL_DOT : 0) |
	       (face->colons & BIT_ULL(digit) ? LC758XX_CELL_COLON : 0);
}

/* The flag for the character @cell, or 0 if that is no mark */
u16 lc758xx_mark_of(u16 cell)
{
	if (cell == '.')
		return LC758XX_CELL_DOT;

	return cell == ':' ? LC758XX_CELL_COLON : 0;
}

/* The flag that @cell may set on the cell @before it, in place of taking a digit; or 0 */
u16 lc758xx_mark_between(u16 before, u16 cell, u16 after)
{
	if (before & LC758XX_CELL_MARKS || lc758xx_mark_of(before))
		return 0;
	if (cell == ',' && lc758xx_is_numeral(before) && lc758xx_is_numeral(after))
		return LC758XX_CELL_DOT;

	return lc758xx_mark_of(cell);
}

static u16 lc758xx_cell_at(const struct lc758xx_line *line, int i)
{
	return i >= 0 && i < line->length ? line->cells[i] : ' ';
}

static u16 lc758xx_bare(u16 cell)
{
	return cell & ~LC758XX_CELL_MARKS;
}

static bool lc758xx_is_sign_or_mark(u16 cell)
{
	return lc758xx_bare(cell) == '-' || cell == ',' || lc758xx_mark_of(cell);
}

/* This and the next two find the numbers of a frame as well as those of a text. */
static bool lc758xx_in_number(const struct lc758xx_line *line, int i)
{
	u16 cell = lc758xx_cell_at(line, i), next = lc758xx_cell_at(line, i + 1);

	if (cell == '-' && next == '.')
		next = lc758xx_cell_at(line, i + 2);

	return lc758xx_is_numeral(cell) ||
	       (lc758xx_is_sign_or_mark(cell) && lc758xx_is_numeral(next));
}

static struct lc758xx_span lc758xx_number_round(const struct lc758xx_line *line, int i)
{
	struct lc758xx_span number = { i, i };

	while (lc758xx_in_number(line, number.start - 1))
		number.start--;
	while (lc758xx_in_number(line, number.end))
		number.end++;

	return number;
}

/* Move @number on to the next, if there is one. It starts as all zeros. */
static bool lc758xx_next_number(const struct lc758xx_line *line, struct lc758xx_span *number)
{
	int i;

	for (i = number->end; i < line->length; i++) {
		if (lc758xx_in_number(line, i)) {
			*number = lc758xx_number_round(line, i);
			return true;
		}
	}

	return false;
}

static bool lc758xx_draws(const struct lc758xx_face *face, const u16 *frame, int digit)
{
	return face->can_draw(face, digit, lc758xx_bare(frame[digit]));
}

/* Where the fraction of @number starts, if it is a decimal with one point; else its end */
static int lc758xx_fraction(const u16 *frame, struct lc758xx_span number)
{
	int i, marks = 0, fraction = number.end;

	for (i = number.start; i < number.end - 1; i++) {
		u16 mark = (frame[i] & LC758XX_CELL_MARKS) | lc758xx_mark_of(frame[i]);

		marks += !!mark;
		if (mark == LC758XX_CELL_DOT)
			fraction = i + 1;
	}

	return marks == 1 ? fraction : number.end;
}

/* Whether the digits under @number, which is in @frame, show its value */
static bool lc758xx_reads_rightly(const struct lc758xx_face *face, const u16 *frame,
				  struct lc758xx_span number)
{
	int i, fraction = lc758xx_fraction(frame, number);
	bool after_mark = number.start && frame[number.start - 1] & LC758XX_CELL_MARKS;

	/* /dev/lcd can shift a mark to a digit that lacks it. */
	for (i = number.start - after_mark; i < number.end - 1; i++) {
		if (frame[i] & LC758XX_CELL_MARKS & ~lc758xx_marks_at(face, i))
			return false;
	}

	/* A zero that changes no value may stay blank: 09:05, 433.9250. */
	for (i = number.start; !after_mark && i + 1 < number.end; i++) {
		if (frame[i] != '0' || !lc758xx_is_numeral(frame[i + 1]) ||
		    lc758xx_draws(face, frame, i))
			break;
	}
	while (number.end > fraction && lc758xx_bare(frame[number.end - 1]) == '0' &&
	       !lc758xx_draws(face, frame, number.end - 1))
		number.end--;

	for (; i < number.end; i++) {
		if (!lc758xx_draws(face, frame, i))
			return false;
	}

	return true;
}

/* As lc758xx_next_number(), for those of @frame that would be misread */
static bool lc758xx_next_misread(const struct lc758xx_face *face, const u16 *frame,
				 struct lc758xx_span *number)
{
	const struct lc758xx_line line = { .cells = frame, .length = face->width };

	while (face->can_draw && lc758xx_next_number(&line, number)) {
		if (!lc758xx_reads_rightly(face, frame, *number))
			return true;
	}

	return false;
}

static u16 lc758xx_line_mark(const struct lc758xx_line *line, int i)
{
	if (i <= 0)
		return 0;

	return lc758xx_mark_between(lc758xx_cell_at(line, i - 1), lc758xx_cell_at(line, i),
				    lc758xx_cell_at(line, i + 1));
}

/*
 * Whether cell @i is a mark that never takes a digit, but lights as it passes one
 * that has it. That of a number rides only if it would light all the way.
 */
static bool lc758xx_rides(const struct lc758xx_face *face, const struct lc758xx_line *line, int i)
{
	u16 mark = line->compact ? lc758xx_line_mark(line, i) : 0;
	u64 digits = mark == LC758XX_CELL_DOT ? face->dots : face->colons;
	u64 all_but_last = BIT_ULL(face->width - 1) - 1;

	if (!mark || !digits)
		return false;

	return !lc758xx_in_number(line, i) || (digits & all_but_last) == all_but_last;
}

static struct lc758xx_pen lc758xx_blank_frame(u16 *frame, int count, int digit)
{
	int i;

	for (i = 0; i < count; i++)
		frame[i] = ' ';

	return (struct lc758xx_pen) { frame, count, min(digit, count) };
}

/* Add cell @i of @line to a frame. Returns false if there is no room. */
static bool lc758xx_put_cell(const struct lc758xx_face *face, const struct lc758xx_line *line,
			     int i, bool dashed, struct lc758xx_pen *pen)
{
	u16 cell = lc758xx_cell_at(line, i), mark = lc758xx_line_mark(line, i);

	if (mark && pen->digit && mark & lc758xx_marks_at(face, pen->digit - 1)) {
		pen->frame[pen->digit - 1] |= mark;
		return true;
	}
	if (lc758xx_rides(face, line, i))
		return true;
	if (pen->digit == pen->count)
		return false;

	pen->frame[pen->digit++] = dashed && lc758xx_is_numeral(cell) ? '-' : cell;
	return true;
}

/* The first cell that must be on the glass: the point of .5 may ride on the one before. */
static int lc758xx_number_head(const struct lc758xx_face *face, const struct lc758xx_line *line,
			       struct lc758xx_span number)
{
	return number.start - lc758xx_rides(face, line, number.start);
}

/* How @number fares with its head on @digit */
static enum lc758xx_landing lc758xx_land(const struct lc758xx_face *face,
					 const struct lc758xx_line *line,
					 struct lc758xx_span number, int digit)
{
	u16 frame[LC758XX_MAX_DIGITS];
	struct lc758xx_pen pen = lc758xx_blank_frame(frame, face->width, digit);
	struct lc758xx_span misread = { digit, digit };
	int i;

	for (i = lc758xx_number_head(face, line, number); i < number.end; i++) {
		if (!lc758xx_put_cell(face, line, i, false, &pen))
			return LC758XX_CUT_OFF;
	}

	return lc758xx_next_misread(face, frame, &misread) ? LC758XX_MISREAD : LC758XX_WHOLE;
}

/* One that is too long for the face is not among these: it is read as it passes. */
static bool lc758xx_is_always_misread(const struct lc758xx_face *face,
				      const struct lc758xx_line *line, struct lc758xx_span number)
{
	enum lc758xx_landing best = LC758XX_CUT_OFF;
	int digit;

	for (digit = 0; digit < face->width && best != LC758XX_WHOLE; digit++)
		best = max(best, lc758xx_land(face, line, number, digit));

	return best == LC758XX_MISREAD;
}

/* Fill @count cells of @frame. Returns the digit after the line, or -1 if that goes on. */
static int lc758xx_lay(const struct lc758xx_face *face, const struct lc758xx_line *line,
		       int position, u16 *frame, int count)
{
	struct lc758xx_pen pen = lc758xx_blank_frame(frame, count, max(-position, 0));
	int i = max(position, 0), column = pen.digit;
	struct lc758xx_span number = { };
	bool dashed = false;

	while (i < (line->period ?: line->length)) {
		if (face->can_draw && i >= number.end && lc758xx_in_number(line, i)) {
			number = lc758xx_number_round(line, i);
			dashed = lc758xx_is_always_misread(face, line, number);
			/* A digit saved by an earlier mark must not make it skip a position. */
			if (line->scrolls)
				pen.digit = min(column, count);
		}
		if (!lc758xx_put_cell(face, line, i, dashed, &pen))
			return -1;

		column += !lc758xx_rides(face, line, i);
		if (++i == line->period) {
			i = 0;
			number.end = 0;
		}
	}

	return pen.digit;
}

/* Find the position at which all of @line reads rightly, and that best suits the alignment. */
static bool lc758xx_stand(const struct lc758xx_face *face, struct lc758xx_line *line)
{
	int indent, shortest = face->width + 1;
	u16 frame[LC758XX_MAX_DIGITS];

	/* No digit takes more than a character and a mark. */
	if (line->length > 2 * face->width)
		return false;

	for (indent = 0; indent < face->width; indent++) {
		int end = lc758xx_lay(face, line, -indent, frame, face->width);
		struct lc758xx_span misread = { };

		if (end < 0 || lc758xx_next_misread(face, frame, &misread))
			continue;
		if (face->align == LC758XX_ALIGN_MARK && end - indent >= shortest)
			continue;

		shortest = end - indent;
		line->first = -indent;
		line->last = -indent;
		if (face->align == LC758XX_ALIGN_LEFT)
			break;
	}

	return shortest <= face->width;
}

/* The length of @line without the spaces after it, if it is one number; else with them */
static int lc758xx_unpadded_length(const struct lc758xx_line *line)
{
	struct lc758xx_span number = { };
	int i;

	if (!lc758xx_next_number(line, &number))
		return line->length;

	for (i = 0; i < line->length; i++) {
		if (line->cells[i] != ' ' && (i < number.start || i >= number.end))
			return line->length;
	}

	return number.end;
}

static int lc758xx_previous_position(const struct lc758xx_face *face,
				     const struct lc758xx_line *line, int position)
{
	return position - 1 - lc758xx_rides(face, line, position - 1);
}

/* The position one digit further on */
int lc758xx_next_position(const struct lc758xx_face *face, const struct lc758xx_line *line,
			  int position)
{
	position += 1 + lc758xx_rides(face, line, position + 1);

	return position == line->period ? 0 : position;
}

/* Start earlier or end later, by as little as shows @number whole. */
static void lc758xx_reach(const struct lc758xx_face *face, struct lc758xx_line *line,
			  struct lc758xx_span number)
{
	int position = lc758xx_number_head(face, line, number);
	int digit, nearest = 0, least = -1;

	for (digit = 0; digit < face->width && least; digit++) {
		int beyond = max(line->first - position, 0) + max(position - line->last, 0);

		if ((least < 0 || beyond < least) &&
		    lc758xx_land(face, line, number, digit) == LC758XX_WHOLE) {
			least = beyond;
			nearest = position;
		}
		position = lc758xx_previous_position(face, line, position);
	}

	line->first = min(line->first, nearest);
	line->last = max(line->last, nearest);
}

static void lc758xx_plan_scrolling(const struct lc758xx_face *face, struct lc758xx_line *line,
				   bool round)
{
	u16 final = line->cells[line->length - 1];
	struct lc758xx_span number = { };
	int digit;

	line->scrolls = true;
	line->last = line->length;
	for (digit = 0; digit < face->width && line->last; digit++)
		line->last = lc758xx_previous_position(face, line, line->last);

	/* A number far from both ends passes every digit anyway. */
	while (face->can_draw && lc758xx_next_number(line, &number)) {
		if (number.start <= 2 * face->width || number.start > line->last)
			lc758xx_reach(face, line, number);
	}

	if (!round)
		return;

	/* A space keeps the end of the line out of a number at its start. */
	line->period = line->length;
	if (lc758xx_in_number(line, 0) &&
	    (lc758xx_is_numeral(final) || lc758xx_is_sign_or_mark(final)))
		line->period++;
}

/**
 * lc758xx_plan_line() - decide whether a line stands or scrolls, and where
 * @face: the glass
 * @cells: the line, which the result points to
 * @length: number of @cells
 * @round: if it scrolls, its start follows its end
 *
 * Return: the line, for lc758xx_place()
 */
struct lc758xx_line lc758xx_plan_line(const struct lc758xx_face *face, const u16 *cells,
				      int length, bool round)
{
	struct lc758xx_line line = { .cells = cells, .length = length };

	if (lc758xx_stand(face, &line))
		return line;

	/* Neither a full stop nor the spaces after a lone number are worth scrolling for. */
	line.compact = true;
	line.length = lc758xx_unpadded_length(&line);
	if (lc758xx_stand(face, &line))
		return line;

	line.length = length;
	lc758xx_plan_scrolling(face, &line, round);

	return line;
}

/* Put dashes for the numerals of each number in @frame that would be misread. */
void lc758xx_dash_misread(const struct lc758xx_face *face, u16 *frame)
{
	struct lc758xx_span number = { };
	int i;

	while (lc758xx_next_misread(face, frame, &number)) {
		for (i = number.start; i < number.end; i++) {
			if (lc758xx_is_numeral(frame[i]))
				frame[i] = '-' | (frame[i] & LC758XX_CELL_MARKS);
		}
	}
}

/* A numeral that the digit at the edge cannot draw counts as being off the glass. */
static void lc758xx_blank_edge(const struct lc758xx_face *face, u16 *frame, int digit, int inward)
{
	for (; digit >= 0 && digit < face->width; digit += inward) {
		if (!lc758xx_is_numeral(frame[digit]) || lc758xx_draws(face, frame, digit))
			return;
		frame[digit] = ' ' | (frame[digit] & LC758XX_CELL_MARKS);
	}
}

/* A number that is moving is dark for as long as it would be misread. */
static void lc758xx_blank_misread(const struct lc758xx_face *face, u16 *frame)
{
	struct lc758xx_span number = { };

	lc758xx_blank_edge(face, frame, 0, 1);
	lc758xx_blank_edge(face, frame, face->width - 1, -1);
	while (lc758xx_next_misread(face, frame, &number))
		lc758xx_blank_frame(&frame[number.start], number.end - number.start, 0);
}

/**
 * lc758xx_place() - make the frame that shows a line at a position
 * @face: the glass
 * @line: as planned for it
 * @position: &lc758xx_line.first, or one that lc758xx_next_position() led to
 * @moving: other positions will follow
 * @frame: gets a cell for each digit, with the flag of any mark that is lit after it
 * @count: the width of @face; one more on a character chip that glides
 */
void lc758xx_place(const struct lc758xx_face *face, const struct lc758xx_line *line, int position,
		   bool moving, u16 *frame, int count)
{
	lc758xx_lay(face, line, position, frame, count);

	if (moving && line->scrolls && face->can_draw)
		lc758xx_blank_misread(face, frame);
	else
		lc758xx_dash_misread(face, frame);
}
