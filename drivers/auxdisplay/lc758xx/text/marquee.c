// SPDX-License-Identifier: GPL-2.0-only
/*
 * One long line scrolls round and round. Several lines take turns: each rests,
 * scrolls to its end if it is long, rests again, and gives way to the next. One
 * long line that is set to rest takes turns with itself.
 */

#include <linux/string.h>
#include <linux/types.h>

#include "font/cells.h"
#include "marquee.h"

/* Go to the beginning of the line that starts at cell @start. */
static void lc758xx_marquee_seek(struct lc758xx_marquee *mq, unsigned int start)
{
	const struct lc758xx_message *message = mq->message;
	unsigned int end = start;

	while (end < message->count && message->cells[end] != LC758XX_CELL_NEWLINE)
		end++;

	mq->line = lc758xx_plan_line(mq->face, &message->cells[start], end - start,
				     !mq->rests && end - start == message->count);
	mq->position = mq->line.first;
}

/* The cell at which the line after the present one starts; 0 after the last */
static unsigned int lc758xx_marquee_next_start(const struct lc758xx_marquee *mq)
{
	const struct lc758xx_message *message = mq->message;
	unsigned int i = mq->line.cells - message->cells + mq->line.length;

	while (i < message->count) {
		if (message->cells[i++] == LC758XX_CELL_NEWLINE)
			return i;
	}

	return 0;
}

static void lc758xx_marquee_next_line(struct lc758xx_marquee *mq)
{
	unsigned int start = lc758xx_marquee_next_start(mq);

	mq->line_number = start ? mq->line_number + 1 : 0;
	lc758xx_marquee_seek(mq, start);
}

static bool lc758xx_marquee_takes_turns(const struct lc758xx_marquee *mq)
{
	if (!mq->message)
		return false;

	return mq->line_number || lc758xx_marquee_next_start(mq) || (mq->rests && mq->line.scrolls);
}

static bool lc758xx_marquee_at_end(const struct lc758xx_marquee *mq)
{
	return lc758xx_marquee_takes_turns(mq) && mq->position >= mq->line.last;
}

/* The rings of the 4-line structure have no spare cell to glide in from. */
static unsigned int lc758xx_marquee_structure(struct lc758xx_marquee *mq)
{
	unsigned int lines = 0;
	bool fits = true;

	if (!mq->roll_dots || !lc758xx_marquee_takes_turns(mq))
		return 1;

	do {
		lines++;
		fits &= !mq->line.scrolls;
		lc758xx_marquee_next_line(mq);
	} while (mq->line_number);

	return lines > 2 && fits ? 4 : 2;
}

/* Go back to whole characters. */
void lc758xx_marquee_settle(struct lc758xx_marquee *mq)
{
	mq->view.dot_x = 0;
	mq->view.dot_y = 0;
}

static void lc758xx_marquee_set_view(struct lc758xx_marquee *mq)
{
	unsigned int lines = lc758xx_marquee_structure(mq);

	if (lines != mq->view.lines)
		mq->view = (struct lc758xx_view) { .lines = lines };
	lc758xx_marquee_settle(mq);
}

/* Show @message from its beginning. It must stay until another takes its place. */
void lc758xx_marquee_start(struct lc758xx_marquee *mq, const struct lc758xx_message *message)
{
	mq->message = message;
	mq->line_number = 0;
	lc758xx_marquee_seek(mq, 0);
	lc758xx_marquee_set_view(mq);
}

/* Show @message, which has as many lines as the last, from where that had got to. */
void lc758xx_marquee_resume(struct lc758xx_marquee *mq, const struct lc758xx_message *message)
{
	const struct lc758xx_marquee was = *mq;
	bool rolling = was.view.dot_y;

	lc758xx_marquee_start(mq, message);
	while (mq->line_number < was.line_number && lc758xx_marquee_next_start(mq))
		lc758xx_marquee_next_line(mq);

	if (mq->line.period)
		mq->position = was.position;
	while (!mq->line.period && mq->position < mq->line.last &&
	       (rolling || mq->position < was.position))
		mq->position = lc758xx_next_position(mq->face, &mq->line, mq->position);

	if (mq->view.lines == was.view.lines)
		mq->view = was.view;
	if (lc758xx_marquee_at_end(mq))
		mq->view.dot_x = 0;
}

/* Show @frame as it is. It must stay until something else takes its place. */
void lc758xx_marquee_hold(struct lc758xx_marquee *mq, const u16 *frame)
{
	mq->message = NULL;
	mq->line = (struct lc758xx_line) { .cells = frame };
	lc758xx_marquee_set_view(mq);
}

/* Time until the next step, when a whole cell takes @step_ms. Returns 0 if there is none. */
u64 lc758xx_marquee_delay_us(const struct lc758xx_marquee *mq, u32 step_ms)
{
	bool between = mq->view.dot_x || mq->view.dot_y;
	unsigned int parts = 1;

	if (!lc758xx_marquee_takes_turns(mq)) {
		if (!mq->line.scrolls)
			return 0;
	} else if (!between && (mq->position == mq->line.first || lc758xx_marquee_at_end(mq))) {
		return (u64)step_ms * 1000 * LC758XX_REST_STEPS;
	}

	if (mq->roll_dots)
		parts = mq->view.dot_y ? mq->roll_dots : LC758XX_DOT_PITCH;

	/* step_ms * 1000 / parts, without a 64-bit division */
	return (u64)(step_ms / parts) * 1000 + step_ms % parts * 1000 / parts;
}

/* Whether the next step would start the text again */
bool lc758xx_marquee_is_through(const struct lc758xx_marquee *mq)
{
	return lc758xx_marquee_at_end(mq) && !lc758xx_marquee_next_start(mq);
}

/* Move one dot towards the next line. Returns whether that is reached. */
static bool lc758xx_marquee_roll(struct lc758xx_marquee *mq)
{
	struct lc758xx_view *view = &mq->view;

	if (mq->roll_down) {
		if (!view->dot_y) {
			view->line = (view->line + view->lines - 1) % view->lines;
			view->dot_y = mq->roll_dots;
		}
		view->dot_y--;
		return !view->dot_y;
	}

	view->dot_y++;
	if (view->dot_y < mq->roll_dots)
		return false;

	view->dot_y = 0;
	view->line = (view->line + 1) % view->lines;
	return true;
}

void lc758xx_marquee_step(struct lc758xx_marquee *mq)
{
	struct lc758xx_view *view = &mq->view;

	if (lc758xx_marquee_at_end(mq)) {
		if (lc758xx_marquee_roll(mq))
			lc758xx_marquee_next_line(mq);
	} else if (mq->line.scrolls) {
		if (mq->roll_dots)
			view->dot_x = (view->dot_x + 1) % LC758XX_DOT_PITCH;
		if (view->dot_x)
			return;

		if (mq->dcram)
			view->column = (view->column + 1) % (mq->dcram / view->lines);
		mq->position = lc758xx_next_position(mq->face, &mq->line, mq->position);
	}
}

static void lc758xx_put_colons_out(u16 *frame, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		if (frame[i] == ':')
			frame[i] = ' ';
		frame[i] &= ~LC758XX_CELL_COLON;
	}
}

/**
 * lc758xx_marquee_frame() - what is on the glass now
 * @mq: the marquee
 * @row: 0; or, during a roll, 1 for the lower of the two lines
 * @moving: it is being stepped
 * @frame: gets the cells
 * @count: the width of the face; one more during a glide
 */
void lc758xx_marquee_frame(const struct lc758xx_marquee *mq, unsigned int row, bool moving,
			   u16 *frame, unsigned int count)
{
	/* While the text rolls down, the next line is the upper one. */
	unsigned int row_of_next = mq->roll_down && mq->view.dot_y ? 0 : 1;
	struct lc758xx_marquee shown = *mq;

	if (!mq->message) {
		memcpy(frame, mq->line.cells, count * sizeof(*frame));
		lc758xx_dash_misread(mq->face, frame);
		return;
	}

	if (row == row_of_next)
		lc758xx_marquee_next_line(&shown);
	lc758xx_place(mq->face, &shown.line, shown.position, moving, frame, count);
	if (mq->message->colons_out)
		lc758xx_put_colons_out(frame, count);
}
