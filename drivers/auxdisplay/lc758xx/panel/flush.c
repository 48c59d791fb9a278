// SPDX-License-Identifier: GPL-2.0-only
/* The flusher: the one place that writes to the chip */

#include <linux/atomic.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/hrtimer.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "bus/ccb.h"
#include "flush.h"

#define CREATE_TRACE_POINTS
#include "trace.h"
#undef CREATE_TRACE_POINTS

#define LC758XX_REFRESH_MS	2000

#define LC758XX_CPU_PERCENT	40	/* the share of one CPU that all flushers have together */
#define LC758XX_CREDIT_MS	100	/* how much idle time a flusher can save up */
#define LC758XX_WAKE_UP_US	50	/* an allowance for the timer and the switch of tasks */
#define LC758XX_SLEEP_OVERHEAD	3	/* the same, as a factor, if each edge sleeps */

/* Unbound, as the flusher spins; high priority, as a segment frame has 30 ms. */
static struct workqueue_struct *lc758xx_queue;
static atomic_t lc758xx_running_flushers;

int lc758xx_flusher_create_queue(void)
{
	lc758xx_queue = alloc_workqueue(LC758XX_NAME, WQ_UNBOUND | WQ_HIGHPRI, 0);

	return lc758xx_queue ? 0 : -ENOMEM;
}

void lc758xx_flusher_destroy_queue(void)
{
	destroy_workqueue(lc758xx_queue);
}

static void lc758xx_schedule_refresh(struct lc758xx_flusher *flusher, ktime_t from)
{
	u32 ms = flusher->refresh_ms;

	lc758xx_schedule(&flusher->refresh, ms ? ktime_add_ms(from, ms) : KTIME_MAX);
}

void lc758xx_set_refresh(struct lc758xx_flusher *flusher, u32 ms)
{
	flusher->refresh_ms = ms;
	lc758xx_schedule_refresh(flusher, ktime_get());
	lc758xx_changed(flusher->panel);
}

/* The chip cannot be read back, so assume the worst of it now and then. */
static void lc758xx_refresh(struct lc758xx_source *source, ktime_t now)
{
	struct lc758xx_flusher *flusher = container_of(source, struct lc758xx_flusher, refresh);

	flusher->refreshes++;
	lc758xx_forget(&flusher->encoder);
	lc758xx_panel_refresh(flusher->panel);
	lc758xx_schedule_refresh(flusher, now);
}

static const struct lc758xx_source_ops lc758xx_refresh_ops = {
	.tick = lc758xx_refresh,
};

static void lc758xx_flusher_send(struct lc758xx_encoder *enc, const struct lc758xx_transfer *xfer)
{
	struct lc758xx_flusher *flusher = container_of(enc, struct lc758xx_flusher, encoder);
	struct lc758xx_panel *panel = flusher->panel;
	struct ccb_transfer *chain = flusher->chain;
	unsigned int i, last = flusher->chain_len;

	/* What follows a lost transfer could mean something else without it. */
	if (flusher->send_error)
		return;

	chain[last] = (struct ccb_transfer){ .data = xfer->data, .len = xfer->len };
	if (xfer->exec_ns)
		chain[last].busy_ns = DIV64_U64_ROUND_UP((u64)xfer->exec_ns * LC758XX_EXEC_HZ,
							 panel->slowest_hz);

	if (xfer->chained) {
		memcpy(flusher->chain_bytes[last], xfer->data, LC758XX_CHAINED_BYTES);
		chain[last].data = flusher->chain_bytes[last];
		flusher->chain_len++;
		return;
	}

	flusher->send_error = ccb_write(flusher->ccb, chain, last + 1);
	flusher->chain_len = 0;
	for (i = 0; i <= last; i++)
		trace_lc758xx_transfer(panel->dev, panel->config.address, chain[i].data,
				       chain[i].len);
}

static bool lc758xx_puts_out_clock(const struct lc758xx_config *config,
				   const struct lc758xx_state *state)
{
	unsigned int port = config->chip->clock_port;

	return port && state->port[port - 1] >= LC758XX_PORT_CLOCK_DIV2;
}

/* Whether the chip is to sleep is settled here, under the panel's lock, where key reads see it. */
static void lc758xx_decide_sleep(struct lc758xx_flusher *flusher, struct lc758xx_state *state)
{
	/* Sleep would stop the clock under whatever runs on it. */
	if (state->mode == LC758XX_SLEEP && lc758xx_puts_out_clock(&flusher->panel->config, state))
		state->mode = LC758XX_OFF;

	flusher->asleep = state->mode == LC758XX_SLEEP;
	flusher->has_slept |= flusher->asleep;
}

static void lc758xx_assume_nothing(struct lc758xx_flusher *flusher)
{
	memset(&flusher->encoder.shadow, 0, sizeof(flusher->encoder.shadow));
}

static void lc758xx_transmit(struct lc758xx_flusher *flusher, struct lc758xx_state *state)
{
	lockdep_assert_held(&flusher->lock);

	flusher->flushes++;
	flusher->send_error = 0;
	lc758xx_encode(&flusher->encoder, state);
	ccb_listen(flusher->ccb);

	/* Part of a transfer may have been any instruction. */
	if (flusher->send_error)
		lc758xx_assume_nothing(flusher);
	lc758xx_backoff_note(&flusher->backoff, flusher->send_error, flusher->panel->dev,
			     "write to the chip");
}

/*
 * The most CPU that a flush can have used. Usually that is all of its time,
 * since a bus may spin. A slow bus sleeps, and then the task's own time is the
 * better guide, although that lags by up to a tick and leaves out interrupts.
 */
static u64 lc758xx_flush_cost(u64 elapsed_ns, u64 task_ns)
{
	return min(elapsed_ns, task_ns * LC758XX_SLEEP_OVERHEAD + TICK_NSEC) +
	       LC758XX_WAKE_UP_US * NSEC_PER_USEC;
}

/*
 * The one bound on the CPU: each flush is paid for with rest. Idle time before
 * it counts, up to a limit, so that only a steady run of flushes is held back.
 */
static void lc758xx_charge(struct lc758xx_flusher *flusher, ktime_t began, u64 cost_ns)
{
	unsigned int sharers = atomic_read(&lc758xx_running_flushers);
	ktime_t from = max(flusher->rested_at, ktime_sub_ms(began, LC758XX_CREDIT_MS));

	flusher->rested_at = ktime_add_ns(from, div_u64(cost_ns * sharers * 100,
							LC758XX_CPU_PERCENT));
}

static void lc758xx_take_rest(struct lc758xx_flusher *flusher)
{
	s64 left_us = ktime_us_delta(flusher->rested_at, ktime_get());

	if (left_us <= 0)
		return;

	flusher->resting = true;
	fsleep(left_us);
	flusher->resting = false;
}

/**
 * lc758xx_flush() - bring the chip up to date before returning
 * @flusher: does nothing while it is stopped
 *
 * Return: 0, or the error of the bus. The wanted state is then sent once the bus works again.
 */
int lc758xx_flush(struct lc758xx_flusher *flusher)
{
	struct lc758xx_panel *panel = flusher->panel;
	struct lc758xx_state state;
	u64 task_began, task_ns;
	ktime_t began;

	guard(mutex)(&flusher->lock);

	if (!flusher->running)
		return 0;

	lc758xx_take_rest(flusher);

	mutex_lock(&panel->lock);
	began = ktime_get();
	task_began = current->se.sum_exec_runtime;
	lc758xx_panel_tick(panel, began);
	lc758xx_compose(panel, &state);
	lc758xx_decide_sleep(flusher, &state);
	mutex_unlock(&panel->lock);

	if (!lc758xx_backoff_pausing(&flusher->backoff))
		lc758xx_transmit(flusher, &state);

	mutex_lock(&panel->lock);
	if (flusher->backoff.error)
		lc758xx_schedule(&flusher->refresh, flusher->backoff.retry_at);
	lc758xx_panel_rearm(panel);
	mutex_unlock(&panel->lock);

	task_ns = current->se.sum_exec_runtime - task_began;
	lc758xx_charge(flusher, began, lc758xx_flush_cost(ktime_get() - began, task_ns));

	return flusher->backoff.error;
}

/* The same for a caller that must not wait for the bus */
void lc758xx_flush_soon(struct lc758xx_flusher *flusher)
{
	queue_work(lc758xx_queue, &flusher->work);
}

/* Wait for every flush that has been queued, of any panel. */
void lc758xx_wait_for_flushes(void)
{
	flush_workqueue(lc758xx_queue);
}

static void lc758xx_work(struct work_struct *work)
{
	lc758xx_flush(container_of(work, struct lc758xx_flusher, work));
}

static enum hrtimer_restart lc758xx_timer(struct hrtimer *timer)
{
	queue_work(lc758xx_queue, container_of(timer, struct lc758xx_panel, timer)->work);

	return HRTIMER_NORESTART;
}

static void lc758xx_set_running(struct lc758xx_flusher *flusher, bool running)
{
	guard(mutex)(&flusher->lock);

	if (running != flusher->running)
		atomic_add(running ? 1 : -1, &lc758xx_running_flushers);
	flusher->running = running;
	flusher->backoff.retry_at = 0;
}

/*
 * Send everything, and keep the chip up to date from then on. Unless it has
 * @stayed_on since the flusher stopped, it may be in any state.
 */
void lc758xx_flusher_start(struct lc758xx_flusher *flusher, bool stayed_on)
{
	struct lc758xx_panel *panel = flusher->panel;

	if (stayed_on)
		lc758xx_forget(&flusher->encoder);
	else
		lc758xx_assume_nothing(flusher);

	mutex_lock(&panel->lock);
	lc758xx_schedule_refresh(flusher, ktime_get());
	lc758xx_panel_restart(panel);
	mutex_unlock(&panel->lock);

	lc758xx_set_running(flusher, true);
	lc758xx_flush(flusher);

	/* No writer caused that flush, so none should wait for it to be paid for. */
	guard(mutex)(&flusher->lock);
	flusher->rested_at = 0;
}

/* A clock output stays, for its consumer to stop. */
static void lc758xx_lower_ports(struct lc758xx_state *state)
{
	unsigned int i;

	for (i = 0; i < LC758XX_MAX_PORTS; i++) {
		if (state->port[i] < LC758XX_PORT_CLOCK_DIV2)
			state->port[i] = LC758XX_PORT_LOW;
	}
}

/* Returns once the chip has executed its last instruction, and tells whether it sleeps. */
bool lc758xx_flusher_stop(struct lc758xx_flusher *flusher, enum lc758xx_rest rest)
{
	struct lc758xx_panel *panel = flusher->panel;
	struct lc758xx_state state;

	lc758xx_set_running(flusher, false);

	mutex_lock(&panel->lock);
	lc758xx_panel_settle(panel);
	lc758xx_compose(panel, &state);
	if (rest >= LC758XX_STANDBY)
		state.mode = LC758XX_SLEEP;
	if (rest >= LC758XX_DOZE)
		state.scan = false;
	if (rest >= LC758XX_DARK)
		lc758xx_lower_ports(&state);
	lc758xx_decide_sleep(flusher, &state);
	mutex_unlock(&panel->lock);

	cancel_work_sync(&flusher->work);

	guard(mutex)(&flusher->lock);
	lc758xx_transmit(flusher, &state);
	ccb_wait_ready(flusher->ccb);

	return state.mode == LC758XX_SLEEP;
}

/* Takes the chip's place on the bus, but sends nothing yet. */
int lc758xx_flusher_init(struct lc758xx_flusher *flusher, struct lc758xx_panel *panel)
{
	flusher->ccb = ccb_attach(panel->dev, panel->config.address,
				  device_property_read_bool(panel->dev, "onnn,three-wire"));
	if (IS_ERR(flusher->ccb))
		return PTR_ERR(flusher->ccb);

	flusher->panel = panel;
	flusher->queue = lc758xx_queue;
	flusher->encoder.config = &panel->config;
	flusher->encoder.send = lc758xx_flusher_send;
	flusher->refresh_ms = LC758XX_REFRESH_MS;
	mutex_init(&flusher->lock);
	INIT_WORK(&flusher->work, lc758xx_work);
	hrtimer_setup(&panel->timer, lc758xx_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	panel->work = &flusher->work;

	return lc758xx_source_add(panel, &flusher->refresh, &lc758xx_refresh_ops);
}
