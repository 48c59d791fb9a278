// SPDX-License-Identifier: GPL-2.0-only
/* The key matrix and its scan. */
#include "private.h"

#define KEYS_PER_LINE	5
#define LINE_MASK	0x1f

u8 vp_scan_lines(const struct vp_model *m)
{
	return m->control.keys_enabled && m->pin[VP_INH] ? m->control.scan_lines : 0;
}

static u8 held_on_line(const struct vp_model *m, unsigned int line)
{
	return m->keys.held >> (line * KEYS_PER_LINE) & LINE_MASK;
}

/* Without diodes a scan pulse also comes back through every line that shares a held column. */
static u8 sense_line(const struct vp_model *m, unsigned int line)
{
	u8 columns = held_on_line(m, line), before = 0;

	while (!m->board.diodes && columns != before) {
		before = columns;
		for (unsigned int other = 0; other < m->chip->scan_lines; other++)
			if (held_on_line(m, other) & columns)
				columns |= held_on_line(m, other);
	}
	return columns;
}

static u64 sense(const struct vp_model *m)
{
	u8 lines = vp_scan_lines(m);
	u64 keys = 0;

	for (unsigned int line = 0; m->keys.held && line < m->chip->scan_lines; line++)
		if (lines & BIT(line))
			keys |= (u64)sense_line(m, line) << (line * KEYS_PER_LINE);
	return keys;
}

static void start_scan(struct vp_model *m, u64 at)
{
	struct vp_keys *k = &m->keys;
	u32 hz = vp_clock_hz(m);

	k->first_sample = hz ? sense(m) : 0;
	k->scan_ends_at = k->first_sample ?
			  at + div_u64(m->chip->scan_cycles * 1000000000ULL, hz) : 0;
}

static void advance_noise(struct vp_model *m)
{
	struct vp_noise *n = &m->noise;

	while (n->period_ns && n->edge_at <= m->now) {
		u64 ns;

		n->low = !n->low;
		ns = n->low ? n->low_ns : n->period_ns - n->low_ns;
		/* Anything up to twice the mean */
		n->edge_at += n->random ? 1 + (ns * vp_random(m) >> 15) : ns;
	}
}

/* The chip scans twice, and starts again if the two disagree. */
void vp_advance(struct vp_model *m, u64 now)
{
	struct vp_keys *k = &m->keys;

	if (now > m->now)
		m->now = now;
	advance_noise(m);
	while (k->scan_ends_at && k->scan_ends_at <= m->now) {
		if (sense(m) != k->first_sample) {
			start_scan(m, k->scan_ends_at);
			continue;
		}
		k->data = k->first_sample;
		k->sleep_acknowledge = m->control.asleep;
		k->request = true;
		k->request_at = k->scan_ends_at;
		k->scan_ends_at = 0;
	}
}

void vp_keys_update(struct vp_model *m)
{
	struct vp_keys *k = &m->keys;

	if (!m->control.keys_enabled || !m->pin[VP_INH]) {
		k->request = false;
		k->data = 0;
		k->scan_ends_at = 0;
	} else if (!k->request && (!k->scan_ends_at || !vp_clock_hz(m))) {
		start_scan(m, m->now);
	}
}

void vp_hold_keys(struct vp_model *m, u64 keys, u64 now)
{
	vp_advance(m, now);
	m->keys.held = keys;
	vp_keys_update(m);
}
