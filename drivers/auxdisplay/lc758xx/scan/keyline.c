// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which key reads to believe, and the health of the DO line
 *
 * A chip asks to be read only when it has a key, so a request that brings none
 * is a flaw of the line. The number of flaws since the line was last quiet
 * decides what a press needs: one read, two that agree, or a mended line.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/ktime.h>

#include "keyline.h"

#define LC758XX_FAULTY_FLAWS	3
#define LC758XX_QUIET_MS	1000
#define LC758XX_GRACE_MS	1000	/* DO is rightly low for 0.4 s at power-up */
#define LC758XX_STUCK_MS	500
#define LC758XX_SAME_FAULT_MS	60000

/* The first bit is 1 on the one recorded chip. */
void lc758xx_keyline_init(struct lc758xx_keyline *line, struct device *dev)
{
	*line = (struct lc758xx_keyline) { .dev = dev, .first_bit = true };
}

void lc758xx_keyline_release(struct lc758xx_keyline *line)
{
	line->held = 0;
	line->steady = 0;
	line->seen = 0;
}

/*
 * Whether to make sure that a request lasts before reading: after a flaw, and
 * for the read that may confirm the one before. That delays no press on a quiet line.
 */
bool lc758xx_keyline_is_wary(const struct lc758xx_keyline *line)
{
	return line->flaws || line->seen != line->steady;
}

/* Call before each look at DO. */
void lc758xx_keyline_age(struct lc758xx_keyline *line, ktime_t now)
{
	if (now > ktime_add_ms(line->last_flaw_at, LC758XX_QUIET_MS))
		line->flaws = 0;
}

static void lc758xx_keyline_log(struct lc758xx_keyline *line, ktime_t now)
{
	if (now > ktime_add_ms(line->high_at, LC758XX_STUCK_MS))
		dev_warn(line->dev,
			 "DO is stuck low: check its pull-up, its wiring and the panel's power\n");
	else
		dev_warn(line->dev,
			 "noise on DO: keys are ignored while it lasts; check its pull-up, and keep its wire away from lamps and motors\n");
}

static void lc758xx_keyline_flaw(struct lc758xx_keyline *line, ktime_t now)
{
	if (!line->flaws)
		line->first_flaw_at = now;
	line->last_flaw_at = now;
	line->seen = 0;

	if (line->flaws < LC758XX_FAULTY_FLAWS)
		line->flaws++;
	if (line->flaws < LC758XX_FAULTY_FLAWS)
		return;

	lc758xx_keyline_release(line);
	if (now < ktime_add_ms(line->first_flaw_at, LC758XX_GRACE_MS))
		return;

	if (now >= line->log_at)
		lc758xx_keyline_log(line, now);
	line->log_at = ktime_add_ms(now, LC758XX_SAME_FAULT_MS);
}

void lc758xx_keyline_judge(struct lc758xx_keyline *line, const struct lc758xx_key_read *read,
			   ktime_t now)
{
	bool trusted = !line->flaws && line->seen == line->held;
	bool ordinary = !read->odd && read->first_bit == line->first_bit &&
			hweight64(read->keys & ~line->held) <= 1;

	if (!read->keys) {
		lc758xx_keyline_flaw(line, now);
		return;
	}

	if (line->flaws == LC758XX_FAULTY_FLAWS)
		return;

	/* A real key comes again after the next scan. Chance data does not. */
	if (read->keys == line->seen || (ordinary && trusted))
		line->held = read->keys;

	if (read->keys == line->seen && read->keys != line->steady) {
		line->steady = read->keys;
		line->first_bit = read->first_bit;
	}
	line->seen = read->keys;
}
