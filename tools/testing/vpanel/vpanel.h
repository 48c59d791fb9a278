/* SPDX-License-Identifier: GPL-2.0-only */
/* The virtual panel: a GPIO, interrupt and clock provider with the model behind it. */
#ifndef VPANEL_H
#define VPANEL_H

#include <linux/clk-provider.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>
#include <linux/timex.h>
#include <linux/workqueue.h>

#include "model.h"

#define VPANEL_POSTED 32

struct vpanel_write {
	u8 pin;
	bool level;
};

struct vpanel_irq {
	/* One bit for each line */
	unsigned long unmasked, latched;
	unsigned int type[VP_LINES];
	struct work_struct nested_work;
	u64 not_before;
};

struct vpanel_trace {
	u64 *entries;
	u32 count;
	/* A recording is timed in counter ticks, which are cheaper to read, until it stops. */
	u64 began_at;
	cycles_t began_cycles;
	bool on;
	bool record_only;
	bool overflowed;
};

struct vpanel {
	struct device *dev;
	struct gpio_chip gpio;
	struct clk_hw clock;
	struct hrtimer timer;
	bool inverting;
	bool posts_writes;
	bool clock_refuses;

	struct mutex debugfs_lock;	/* snapshot, and switching the trace */
	struct vp_model *snapshot;

	raw_spinlock_t lock;		/* all that follows */
	struct vp_model *model;
	bool output[VP_LINES];
	bool level[VP_LINES];		/* as the host wrote it */
	bool do_level;
	struct vpanel_write posted[VPANEL_POSTED];
	unsigned int posted_count;
	u64 posted_due;
	u64 press_due;
	u64 press_keys;
	u64 timer_due;
	struct vpanel_irq irq;
	struct vpanel_trace trace;
};

/* Whether the level shifter inverts this line */
static inline bool vpanel_inverts(const struct vpanel *p, unsigned int line)
{
	return p->inverting && line <= VP_DO;
}

static inline bool vpanel_carries_do(const struct vpanel *p, unsigned int line)
{
	return line == VP_DO || (line == VP_DI && p->model->board.three_wire);
}

/* main.c */
extern struct dentry *vpanel_debugfs;
void vpanel_keep_violations(const struct vp_ledger *ledger);

/* scenes.c */
extern const struct file_operations vpanel_scene_fops;
void vpanel_unload_scene(void);

/* panel.c. All but the driver itself want the lock held. */
extern struct platform_driver vpanel_driver;
void vpanel_write(struct vpanel *p, unsigned int pin, bool level);
void vpanel_flush_writes(struct vpanel *p, u64 now);
/* Brings the model and DO up to date; returns the time. */
u64 vpanel_catch_up(struct vpanel *p);
void vpanel_rearm(struct vpanel *p);

int vpanel_gpio_init(struct vpanel *p);
int vpanel_clock_init(struct vpanel *p);
int vpanel_debugfs_init(struct vpanel *p);
void vpanel_print_state(struct vpanel *p);

/* irq.c */
int vpanel_irq_init(struct vpanel *p);
void vpanel_irq_latch(struct vpanel *p);
unsigned long vpanel_irq_asserted(const struct vpanel *p);
void vpanel_irq_deliver(struct vpanel *p, unsigned long lines);

/* trace.c */
extern const struct file_operations vpanel_trace_fops;
int vpanel_trace_start(struct vpanel *p, bool record_only);
int vpanel_trace_stop(struct vpanel *p);

#define VPANEL_TRACE_ENTRIES	(1024 * 1024)
#define VPANEL_TRACE_TIME_SHIFT	5

static inline void vpanel_trace(struct vpanel_trace *trace, unsigned int pin, bool level, u64 now)
{
	if (trace->count < VPANEL_TRACE_ENTRIES)
		trace->entries[trace->count++] = now << VPANEL_TRACE_TIME_SHIFT | pin << 1 | level;
	else
		trace->overflowed = true;
}

/* About as cheap as a register write. It takes no lock: the host must write one line at a time. */
static inline void vpanel_record(struct vpanel_trace *trace, unsigned int pin, bool level)
{
	vpanel_trace(trace, pin, level, get_cycles() - trace->began_cycles);
}

#endif
