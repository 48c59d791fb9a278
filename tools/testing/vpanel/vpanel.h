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

#include "model/model.h"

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
	int (*to_irq)(struct gpio_chip *gc, unsigned int line);	/* gpiolib's own */
	struct clk_hw clock;
	struct hrtimer timer;
	bool inverting;
	bool posts_writes;
	bool has_miso;
	bool clock_refuses;
	bool expander_dead;
	bool irq_late;

	struct mutex debugfs_lock;	/* snapshot, and switching the trace */
	struct vp_model *snapshot;

	/* vpanel_lock protects all that follows. */
	struct list_head link;
	struct vpanel *host;		/* the panel whose lines this chip hangs on */
	struct vpanel *guests, *next_guest;
	bool own_ce, own_do;
	struct vpanel *clocked;		/* the panel whose OSC is on this one's clock port */
	unsigned int spi_good, spi_bad;	/* so many SPI transfers work, and then so many fail */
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
	return line == VP_DO || (line == VP_DI && p->model->board.three_wire) ||
	       (line == VP_MISO && p->has_miso);
}

static inline bool vpanel_reaches_guest(const struct vpanel *guest, unsigned int pin)
{
	return pin == VP_CL || pin == VP_DI || (pin == VP_CE && !guest->own_ce);
}

/* violations.c */
extern struct dentry *vpanel_debugfs;
void vpanel_violations_init(void);
void vpanel_keep_violations(const struct vp_ledger *ledger);

/* scenes.c */
extern const struct file_operations vpanel_scene_fops;
void vpanel_unload_scene(void);

/* panel.c */
extern struct platform_driver vpanel_driver;
struct vpanel *vpanel_named_by(struct device *dev, const char *property);

/* spi.c */
extern struct platform_driver vpanel_spi_driver;

/* monitor.c */
extern struct platform_driver vpanel_monitor_driver;

/* wires.c. All of them want the lock held, which is one for all panels as they may be wired up. */
extern raw_spinlock_t vpanel_lock;
void vpanel_apply(struct vpanel *p, unsigned int pin, bool level, u64 now);
bool vpanel_sample_do(struct vpanel *p, u64 now);
unsigned long vpanel_irq_asserted(const struct vpanel *p);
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
void vpanel_irq_deliver(struct vpanel *p, unsigned long lines);

/* trace.c */
extern const struct file_operations vpanel_trace_fops;
int vpanel_trace_start(struct vpanel *p, bool record_only);
int vpanel_trace_stop(struct vpanel *p);

#define VPANEL_TRACE_ENTRIES	(1024 * 1024)
#define VPANEL_TRACE_TIME_SHIFT	6
/* Added to the pin of a recorded edge whose time is in nanoseconds since the one before */
#define VPANEL_TRACE_RELATIVE	16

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
