// SPDX-License-Identifier: GPL-2.0-only
/* The wires: give the chips the host's writes and the passing of time, and the host DO. */
#include <linux/irq.h>
#include <linux/minmax.h>
#include <linux/timekeeping.h>

#include "vpanel.h"

#define POSTED_DELAY_NS 10000

DEFINE_RAW_SPINLOCK(vpanel_lock);

static bool host_sees_high(const struct vpanel *p)
{
	return p->do_level ^ vpanel_inverts(p, VP_DO);
}

/* Edges are latched even while masked, as real controllers do. */
static void latch_edge(struct vpanel *p)
{
	unsigned int edge = host_sees_high(p) ? IRQ_TYPE_EDGE_RISING : IRQ_TYPE_EDGE_FALLING;

	for (unsigned int line = VP_DI; line <= VP_DO; line++)
		if (vpanel_carries_do(p, line) && p->irq.type[line] & edge)
			p->irq.latched |= BIT(line);
}

unsigned long vpanel_irq_asserted(const struct vpanel *p)
{
	unsigned int level = host_sees_high(p) ? IRQ_TYPE_LEVEL_HIGH : IRQ_TYPE_LEVEL_LOW;
	unsigned long lines = p->irq.latched;

	for (unsigned int line = VP_DI; line <= VP_DO; line++)
		if (vpanel_carries_do(p, line) && p->irq.type[line] & level)
			lines |= BIT(line);
	return lines & p->irq.unmasked;
}

void vpanel_rearm(struct vpanel *p)
{
	u64 due = min(p->posted_due, p->press_due);

	if (p->model->keys.scan_ends_at)
		due = min(due, p->model->keys.scan_ends_at);
	/* Noise costs a real host nothing while its interrupt is masked. */
	if (p->model->noise.period_ns && p->irq.unmasked)
		due = min(due, p->model->noise.edge_at);
	if (vpanel_irq_asserted(p))
		due = min(due, max(p->model->now, p->irq.not_before));
	/* A timer that comes too soon only looks and rearms. */
	if (due >= p->timer_due || p->trace.record_only)
		return;
	p->timer_due = due;
	hrtimer_start(&p->timer, ns_to_ktime(due), HRTIMER_MODE_ABS_HARD);
}

/* DO is open drain: low if any chip on it pulls. */
static bool shared_do_wire(struct vpanel *p, bool (*look)(struct vp_model *m, u64 now), u64 now)
{
	bool level = look(p->model, now);

	for (struct vpanel *guest = p->guests; guest; guest = guest->next_guest)
		if (!guest->own_do)
			level &= look(guest->model, now);
	return level;
}

bool vpanel_sample_do(struct vpanel *p, u64 now)
{
	return shared_do_wire(p, vp_do_sample, now);
}

static void follow_do(struct vpanel *chip, u64 now)
{
	struct vpanel *p = chip->host && !chip->own_do ? chip->host : chip;
	bool level = shared_do_wire(p, vp_do_level, now);

	if (level == p->do_level)
		return;
	p->do_level = level;
	if (p->trace.on)
		vpanel_trace(&p->trace, VP_DO, level, p->model->now);
	latch_edge(p);
	if (p != chip)
		vpanel_rearm(p);
}

static void follow_clock_port(struct vpanel *p, u64 now)
{
	if (!p->clocked)
		return;
	vp_pin(p->clocked->model, VP_OSC, vp_outputs_clock(p->model), now);
	vpanel_rearm(p->clocked);
}

static void apply_to_chip(struct vpanel *p, unsigned int pin, bool level, u64 now)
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
		follow_clock_port(p, now);
		vpanel_rearm(p);
	}
}

void vpanel_apply(struct vpanel *p, unsigned int pin, bool level, u64 now)
{
	apply_to_chip(p, pin, level, now);
	for (struct vpanel *guest = p->guests; guest; guest = guest->next_guest)
		if (vpanel_reaches_guest(guest, pin))
			apply_to_chip(guest, pin, level, now);
}

void vpanel_flush_writes(struct vpanel *p, u64 now)
{
	now = min(now, p->posted_due);
	p->posted_due = VP_NEVER;
	for (unsigned int i = 0; i < p->posted_count; i++)
		vpanel_apply(p, p->posted[i].pin, p->posted[i].level, now);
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
		vpanel_apply(p, pin, level, now);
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
	follow_clock_port(p, now);
	return now;
}
