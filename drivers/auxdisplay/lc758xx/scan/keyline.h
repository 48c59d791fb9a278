/* SPDX-License-Identifier: GPL-2.0-only */
/* Which key reads to believe, and the health of the DO line. No I/O and no locks. */
#ifndef LC758XX_KEYLINE_H
#define LC758XX_KEYLINE_H

#include <linux/ktime.h>
#include <linux/types.h>

struct device;

/**
 * struct lc758xx_key_read - what a request on DO brought
 * @keys: KD1 in bit 0; none if the request was withdrawn, or the data is impossible
 * @first_bit: the one before KD1, which the datasheets leave open
 * @odd: a working chip can give such a read, but a bad contact is more likely to
 */
struct lc758xx_key_read {
	u64 keys;
	bool first_bit;
	bool odd;
};

/**
 * struct lc758xx_keyline - the verdict on all reads so far
 * @dev: for the log
 * @held: the keys that are believed to be down
 * @seen: those of the last read, believed or not
 * @steady: the last that two reads in a row agreed on
 * @first_bit: this chip's usual one
 * @flaws: the health of the line: requests without a key since it was last quiet
 * @first_flaw_at: the time of the first of those
 * @last_flaw_at: and of the last
 * @high_at: when DO was last seen high
 * @log_at: a fault before this time is the one that has been logged
 */
struct lc758xx_keyline {
	struct device *dev;
	u64 held;
	u64 seen;
	u64 steady;
	bool first_bit;
	unsigned int flaws;
	ktime_t first_flaw_at;
	ktime_t last_flaw_at;
	ktime_t high_at;
	ktime_t log_at;
};

void lc758xx_keyline_init(struct lc758xx_keyline *line, struct device *dev);
void lc758xx_keyline_age(struct lc758xx_keyline *line, ktime_t now);
bool lc758xx_keyline_is_wary(const struct lc758xx_keyline *line);
void lc758xx_keyline_judge(struct lc758xx_keyline *line, const struct lc758xx_key_read *read,
			   ktime_t now);
void lc758xx_keyline_release(struct lc758xx_keyline *line);

#endif /* LC758XX_KEYLINE_H */
