// SPDX-License-Identifier: GPL-2.0-only
/* One panel: gives the model the host's writes, and the passing of time. */
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/timekeeping.h>
#include <linux/vmalloc.h>

#include "vpanel.h"

#define POSTED_DELAY_NS 10000
#define PRESS_DELAY_NS (500 * NSEC_PER_MSEC)

static void follow_do(struct vpanel *p, u64 now)
{
	bool level = vp_do_level(p->model, now);

	if (level == p->do_level)
		return;
	p->do_level = level;
	if (p->trace.on)
		vpanel_trace(&p->trace, VP_DO, level, p->model->now);
	vpanel_irq_latch(p);
}

void vpanel_rearm(struct vpanel *p)
{
	u64 due = min(p->posted_due, p->press_due);

	if (p->model->keys.scan_ends_at)
		due = min(due, p->model->keys.scan_ends_at);
	if (vpanel_irq_asserted(p))
		due = min(due, max(p->model->now, p->irq.not_before));
	/* A timer that comes too soon only looks and rearms. */
	if (due >= p->timer_due || p->trace.record_only)
		return;
	p->timer_due = due;
	hrtimer_start(&p->timer, ns_to_ktime(due), HRTIMER_MODE_ABS_HARD);
}

static void apply(struct vpanel *p, unsigned int pin, bool level, u64 now)
{
	struct vp_model *m = p->model;
	bool moves_do = m->bus.reading || m->board.three_wire || (pin != VP_CL && pin != VP_DI);

	if (m->pin[pin] == level)
		return;
	if (moves_do)
		follow_do(p, now);
	vp_pin(m, pin, level, now);
	if (p->trace.on)
		vpanel_trace(&p->trace, pin, level, m->now);
	if (moves_do) {
		follow_do(p, now);
		vpanel_rearm(p);
	}
}

void vpanel_flush_writes(struct vpanel *p, u64 now)
{
	now = min(now, p->posted_due);
	p->posted_due = VP_NEVER;
	for (unsigned int i = 0; i < p->posted_count; i++)
		apply(p, p->posted[i].pin, p->posted[i].level, now);
	p->posted_count = 0;
}

void vpanel_write(struct vpanel *p, unsigned int pin, bool level)
{
	/* The same clock as ktime_get(), without a word to lockdep */
	u64 now = ktime_get_mono_fast_ns();

	if (p->trace.record_only) {
		vpanel_record(&p->trace, pin, level);
		return;
	}
	if (!p->posts_writes || pin == VP_OSC) {
		apply(p, pin, level, now);
		return;
	}
	if (now >= p->posted_due || p->posted_count == VPANEL_POSTED)
		vpanel_flush_writes(p, now);
	p->posted[p->posted_count++] = (struct vpanel_write){ pin, level };
	if (p->posted_count == 1) {
		p->posted_due = now + POSTED_DELAY_NS;
		vpanel_rearm(p);
	}
}

u64 vpanel_catch_up(struct vpanel *p)
{
	u64 now = ktime_get_ns();

	/* The model's time must wait for the recorded writes. */
	if (p->trace.record_only)
		return p->model->now;
	if (now >= p->posted_due)
		vpanel_flush_writes(p, now);
	if (now >= p->press_due) {
		vp_hold_keys(p->model, p->model->keys.held | p->press_keys, p->press_due);
		p->press_due = VP_NEVER;
		p->press_keys = 0;
	}
	follow_do(p, now);
	return now;
}

static enum hrtimer_restart timer_expired(struct hrtimer *timer)
{
	struct vpanel *p = container_of(timer, struct vpanel, timer);
	unsigned long lines = 0;

	raw_spin_lock(&p->lock);
	if (vpanel_catch_up(p) >= p->irq.not_before)
		lines = vpanel_irq_asserted(p);
	raw_spin_unlock(&p->lock);

	if (lines)
		vpanel_irq_deliver(p, lines);

	raw_spin_lock(&p->lock);
	/* 0 keeps the timer off for good. */
	if (p->timer_due)
		p->timer_due = VP_NEVER;
	vpanel_rearm(p);
	raw_spin_unlock(&p->lock);
	return HRTIMER_NORESTART;
}

static void free_memory(void *data)
{
	struct vpanel *p = data;

	if (p->model)
		vpanel_keep_violations(&p->model->ledger);
	vfree(p->model);
	vfree(p->snapshot);
	vfree(p->trace.entries);
}

static void stop(void *data)
{
	struct vpanel *p = data;

	vpanel_trace_stop(p);
	raw_spin_lock_irq(&p->lock);
	p->timer_due = 0;
	vpanel_flush_writes(p, ktime_get_ns());
	raw_spin_unlock_irq(&p->lock);
	hrtimer_cancel(&p->timer);
	cancel_work_sync(&p->irq.nested_work);
}

static int build_model(struct vpanel *p)
{
	struct device *dev = p->dev;
	const struct vp_chip *chip;
	const char *name = "";
	struct vp_board board = {
		.three_wire = device_property_present(dev, "vpanel,three-wire"),
		.diodes = device_property_present(dev, "vpanel,diodes"),
		.switched_supplies = device_property_present(dev, "vpanel,switched-supplies"),
	};

	device_property_read_string(dev, "vpanel,chip", &name);
	chip = vp_find_chip(name);
	if (!chip)
		return dev_err_probe(dev, -EINVAL, "no chip is called \"%s\"\n", name);
	device_property_read_u32(dev, "vpanel,oscillator-hz", &board.oscillator_hz);
	device_property_read_u32(dev, "vpanel,external-clock-hz", &board.external_hz);
	device_property_read_u32(dev, "vpanel,min-interval-ns", &board.min_interval_ns);

	p->model = vzalloc(sizeof(*p->model));
	p->snapshot = vmalloc(sizeof(*p->snapshot));
	if (!p->model || !p->snapshot)
		return -ENOMEM;
	vp_init(p->model, chip, &board);
	return 0;
}

static int vpanel_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct vpanel *p = devm_kzalloc(dev, sizeof(*p), GFP_KERNEL);

	if (!p)
		return -ENOMEM;
	platform_set_drvdata(pdev, p);
	p->dev = dev;
	p->inverting = device_property_present(dev, "vpanel,inverting");
	p->posts_writes = device_property_present(dev, "vpanel,posted-writes");
	p->do_level = true;
	p->posted_due = VP_NEVER;
	p->press_due = VP_NEVER;
	p->timer_due = VP_NEVER;
	mutex_init(&p->debugfs_lock);
	raw_spin_lock_init(&p->lock);
#ifdef lockdep_set_notrack_class
	/* It is taken for every edge, and tracking it would slow the debug kernel's bus. */
	lockdep_set_notrack_class(&p->lock);
#endif
#ifdef HAVE_HRTIMER_SETUP
	hrtimer_setup(&p->timer, timer_expired, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
#else
	hrtimer_init(&p->timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
	p->timer.function = timer_expired;
#endif

	return devm_add_action_or_reset(dev, free_memory, p) ?:
	       build_model(p) ?:
	       vpanel_irq_init(p) ?:
	       vpanel_gpio_init(p) ?:
	       devm_add_action_or_reset(dev, stop, p) ?:
	       vpanel_clock_init(p) ?:
	       vpanel_debugfs_init(p);
}

/* A panel is older than its consumers, so they have been shut down by now. */
static void vpanel_shutdown(struct platform_device *pdev)
{
	vpanel_print_state(platform_get_drvdata(pdev));
}

/* Wake-up interrupts are armed by now, however long the way here has taken. */
static int vpanel_suspend_noirq(struct device *dev)
{
	struct vpanel *p = dev_get_drvdata(dev);

	raw_spin_lock_irq(&p->lock);
	if (p->press_keys)
		p->press_due = ktime_get_ns() + PRESS_DELAY_NS;
	vpanel_rearm(p);
	raw_spin_unlock_irq(&p->lock);
	return 0;
}

static const struct dev_pm_ops vpanel_pm_ops = {
	.suspend_noirq = vpanel_suspend_noirq,
};

static const struct of_device_id vpanel_of_match[] = {
	{ .compatible = "lc758xx-vpanel" },
	{ }
};
MODULE_DEVICE_TABLE(of, vpanel_of_match);

struct platform_driver vpanel_driver = {
	.probe = vpanel_probe,
	.shutdown = vpanel_shutdown,
	.driver = {
		.name = "vpanel",
		.of_match_table = vpanel_of_match,
		.pm = &vpanel_pm_ops,
	},
};
