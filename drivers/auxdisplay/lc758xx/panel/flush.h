/* SPDX-License-Identifier: GPL-2.0-only */
/* The flusher: the one place that writes to the chip */
#ifndef LC758XX_FLUSH_H
#define LC758XX_FLUSH_H

#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "backoff.h"
#include "bus/ccb.h"
#include "chip/encode.h"
#include "panel.h"

/* How the flusher leaves the chip when it stops; each goes further than the one before */
enum lc758xx_rest {
	LC758XX_RETAIN,		/* as it is */
	LC758XX_STANDBY,	/* asleep, scanning keys */
	LC758XX_DOZE,		/* asleep, not scanning */
	LC758XX_DARK,		/* the same, with the ports low */
};

/**
 * struct lc758xx_flusher - keeps a chip as its panel wants it
 * @panel: what is wanted
 * @ccb: the chip's place on the bus
 * @queue: shared by all panels, and drained when the module goes
 * @work: queued by the panel's timer
 * @refresh: the periodic resend; this and the next three are under the panel's lock
 * @refresh_ms: its period, or 0
 * @asleep: set before the chip is told to sleep, and cleared before it is told to wake
 * @has_slept: @asleep has been set since a key read last showed the chip awake
 * @lock: keeps flushes in order; taken before the panel's lock or the bus
 * @running: it may flush
 * @rested_at: the time before which another flush would exceed its share of the CPU
 * @resting: a flush waits for that time
 * @encoder: with the shadow of the chip
 * @chain: the transfers of an increment write, which go out together with the last of them
 * @chain_bytes: their data
 * @chain_len: how many wait there
 * @send_error: of the bus, in the flush under way
 * @backoff: of writes; key reads look at its error without the lock
 * @flushes: statistics
 * @refreshes: statistics
 */
struct lc758xx_flusher {
	struct lc758xx_panel *panel;
	struct ccb_chip *ccb;
	struct workqueue_struct *queue;
	struct work_struct work;
	struct lc758xx_source refresh;
	u32 refresh_ms;
	bool asleep;
	bool has_slept;

	struct mutex lock;	/* protects all below */
	bool running;
	ktime_t rested_at;
	bool resting;
	struct lc758xx_encoder encoder;
	struct ccb_transfer chain[LC758XX_DCRAM_CELLS];
	u8 chain_bytes[LC758XX_DCRAM_CELLS][LC758XX_CHAINED_BYTES];
	unsigned int chain_len;
	int send_error;
	struct lc758xx_backoff backoff;
	u64 flushes;
	u64 refreshes;
};

int lc758xx_flusher_create_queue(void);
void lc758xx_flusher_destroy_queue(void);

int lc758xx_flusher_init(struct lc758xx_flusher *flusher, struct lc758xx_panel *panel);
void lc758xx_flusher_start(struct lc758xx_flusher *flusher, bool stayed_on);
bool lc758xx_flusher_stop(struct lc758xx_flusher *flusher, enum lc758xx_rest rest);
int lc758xx_flush(struct lc758xx_flusher *flusher);
void lc758xx_flush_soon(struct lc758xx_flusher *flusher);
void lc758xx_wait_for_flushes(void);

/* Needs the panel's lock. */
void lc758xx_set_refresh(struct lc758xx_flusher *flusher, u32 ms);

#endif /* LC758XX_FLUSH_H */
