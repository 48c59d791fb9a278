/* SPDX-License-Identifier: GPL-2.0-only */
/* The DO line and key reads */
#ifndef LC758XX_KEYSCAN_H
#define LC758XX_KEYSCAN_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "keyline.h"
#include "panel/flush.h"

/**
 * struct lc758xx_keyscan - changed only by calls of the key matrix, which makes one at a time
 * @flusher: of the chip; NULL if no DO is wired
 * @irq: interrupt of DO, or 0
 * @line: judges the reads
 * @read_at: end of the last one
 * @backoff: of reads
 * @reads: statistics
 * @bad_reads: statistics
 */
struct lc758xx_keyscan {
	struct lc758xx_flusher *flusher;
	int irq;
	struct lc758xx_keyline line;
	ktime_t read_at;
	struct lc758xx_backoff backoff;
	u64 reads;
	u64 bad_reads;
};

int lc758xx_keyscan_get_line(struct lc758xx_keyscan *scan, struct lc758xx_flusher *flusher);
int lc758xx_keyscan_probe(struct lc758xx_keyscan *scan);

#endif /* LC758XX_KEYSCAN_H */
