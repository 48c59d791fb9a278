/* SPDX-License-Identifier: GPL-2.0-only */
/* Segment chips, read through the layouts that the driver encodes from. */
#ifndef CCBCTL_EXPLAIN_SEG_H
#define CCBCTL_EXPLAIN_SEG_H

#include <stdint.h>

#include "chips/names.h"
#include "say.h"

/* Which of a duty's transfers came; each mask has a bit for each */
struct coverage {
	uint8_t once, again, in_order;
	uint8_t last;
};

struct segment_explainer {
	struct lc758xx_config duties[LC758XX_MAX_DUTIES];
	struct coverage coverage[LC758XX_MAX_DUTIES];
	unsigned int count;
	int stated;			/* the duty that the DT bits last chose, or -1 */
	bool seen_asleep, seen_awake;	/* by a transfer that holds the sleep bits */
	bool frame_ended;		/* with the last write */
	bool has_further_transfer;	/* after a frame's last, as a bigger sibling has */
};

/* For every duty of @config's chip or, with @only, for @config as it is */
void explain_segments_start(struct segment_explainer *explainer,
			    const struct lc758xx_config *config, bool only);
/* Returns whether the chip would accept it. */
bool explain_segments(struct segment_explainer *explainer, const struct transfer *transfer,
		      struct text *text);
/* The duty that the transfers so far are for */
const struct lc758xx_config *explain_duty(const struct segment_explainer *explainer);
/* Whether the layout is only a guess, and by it the unit never wakes */
bool explain_sleep_is_suspect(const struct segment_explainer *explainer);
#define SUSPECT_SLEEP "by this layout the unit is asleep in every frame, so it is probably wrong"
/* Appends the duty, and which of its transfers never came. */
enum fit explain_coverage(const struct segment_explainer *explainer, struct text *text);

#endif
