/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The interfaces change the wanted state under a lock and return. The flusher
 * sends the chip whatever differs from what it last got.
 */
#ifndef LC758XX_PANEL_H
#define LC758XX_PANEL_H

#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "chip/config.h"
#include "chip/state.h"
#include "compat/compat.h"

#define LC758XX_NAME	"lc758xx"

struct device;
struct lc758xx_source;

/**
 * struct lc758xx_source_ops - called with the panel's lock held; any may be NULL
 * @draw: adds to the picture
 * @tick: the time given to lc758xx_schedule() has come
 * @refresh: the chip is about to be sent everything again
 * @restart: the mode has changed, or the flusher starts
 * @settle: the flusher stops after one last picture
 */
struct lc758xx_source_ops {
	void (*draw)(struct lc758xx_source *source, struct lc758xx_state *state);
	void (*tick)(struct lc758xx_source *source, ktime_t now);
	void (*refresh)(struct lc758xx_source *source);
	void (*restart)(struct lc758xx_source *source);
	void (*settle)(struct lc758xx_source *source);
};

/**
 * struct lc758xx_source - something that lights the glass, or acts at a set time
 * @panel: whose glass
 * @ops: what it does
 * @node: in &lc758xx_panel.sources
 * @due: the time of its next tick, or KTIME_MAX
 */
struct lc758xx_source {
	struct lc758xx_panel *panel;
	const struct lc758xx_source_ops *ops;
	struct list_head node;
	ktime_t due;
};

/**
 * struct lc758xx_panel - a chip, and what is wanted of it
 * @dev: its device
 * @config: its wiring
 * @osc_hz: nominal oscillator frequency
 * @slowest_hz: the slowest that it may really run
 * @timer: queues @work
 * @work: the flusher's
 * @lock: also guards the state of every source
 * @want: the wanted state, less what @sources draw
 * @sources: in the order in which they were added
 * @blanked: show nothing although the mode is on, until the mode is next set
 * @changed: something has changed since the last flush began
 * @timer_paused: @timer must not be started, as a flush is under way or the flusher has stopped
 * @timer_due: when @timer fires, or KTIME_MAX
 */
struct lc758xx_panel {
	struct device *dev;
	struct lc758xx_config config;
	u32 osc_hz;
	u32 slowest_hz;
	struct hrtimer timer;
	struct work_struct *work;

	struct mutex lock;	/* protects all below */
	struct lc758xx_state want;
	struct list_head sources;
	bool blanked;
	bool changed;
	bool timer_paused;
	ktime_t timer_due;
};

void lc758xx_panel_init(struct lc758xx_panel *panel, struct device *dev);
int lc758xx_source_add(struct lc758xx_panel *panel, struct lc758xx_source *source,
		       const struct lc758xx_source_ops *ops);

/* These need the panel's lock. */
void lc758xx_changed(struct lc758xx_panel *panel);
void lc758xx_schedule(struct lc758xx_source *source, ktime_t when);
void lc758xx_set_mode(struct lc758xx_panel *panel, enum lc758xx_mode mode);
void lc758xx_set_blanked(struct lc758xx_panel *panel, bool blanked);
enum lc758xx_mode lc758xx_get_mode(const struct lc758xx_panel *panel);
void lc758xx_compose(struct lc758xx_panel *panel, struct lc758xx_state *state);

/* So do these, which are the flusher's. */
void lc758xx_panel_tick(struct lc758xx_panel *panel, ktime_t now);
void lc758xx_panel_rearm(struct lc758xx_panel *panel);
void lc758xx_panel_refresh(struct lc758xx_panel *panel);
void lc758xx_panel_restart(struct lc758xx_panel *panel);
void lc758xx_panel_settle(struct lc758xx_panel *panel);

#endif /* LC758XX_PANEL_H */
