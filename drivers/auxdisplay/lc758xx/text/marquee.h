/* SPDX-License-Identifier: GPL-2.0-only */
/* Which line of a text is on the glass, at which position, for how long. No I/O and no locks. */
#ifndef LC758XX_MARQUEE_H
#define LC758XX_MARQUEE_H

#include <linux/types.h>

#include "chip/state.h"
#include "message.h"
#include "place.h"

#define LC758XX_REST_STEPS	4

/**
 * struct lc758xx_marquee - a text and how far it has scrolled
 * @face: the glass
 * @dcram: cells in the chip's DCRAM; 0 on segment glass
 * @roll_dots: dots from one line to the next if the chip scrolls by dots, else 0
 * @roll_down: the next line comes from above; change it only between lines
 * @rests: a single long line rests at its ends; start again after changing it
 * @message: the text, or NULL while a finished frame stands in @line
 * @line: the line on the glass
 * @line_number: which that is, from 0
 * @position: of that line
 * @view: follows the text round DCRAM, so that the chip's own shift does the moving
 */
struct lc758xx_marquee {
	const struct lc758xx_face *face;
	u8 dcram;
	u8 roll_dots;
	bool roll_down;
	bool rests;
	const struct lc758xx_message *message;
	struct lc758xx_line line;
	unsigned int line_number;
	int position;
	struct lc758xx_view view;
};

void lc758xx_marquee_start(struct lc758xx_marquee *mq, const struct lc758xx_message *message);
void lc758xx_marquee_resume(struct lc758xx_marquee *mq, const struct lc758xx_message *message);
void lc758xx_marquee_hold(struct lc758xx_marquee *mq, const u16 *frame);
void lc758xx_marquee_settle(struct lc758xx_marquee *mq);
u64 lc758xx_marquee_delay_us(const struct lc758xx_marquee *mq, u32 step_ms);
bool lc758xx_marquee_is_through(const struct lc758xx_marquee *mq);
void lc758xx_marquee_step(struct lc758xx_marquee *mq);
void lc758xx_marquee_frame(const struct lc758xx_marquee *mq, unsigned int row, bool moving,
			   u16 *frame, unsigned int count);

#endif /* LC758XX_MARQUEE_H */
