// SPDX-License-Identifier: GPL-2.0-only
/* How a segment chip takes its transfers, and what they light. */
#include "private.h"

/* Banks further apart than this belong to different pictures. */
#define FRAME_GAP_NS 100000000

static unsigned int data_bits(const struct vp_layout *l)
{
	return l->first_d ? l->last_d - l->first_d + 1 : 0;
}

static bool matches(const struct vp_layout *l, const struct vp_transfer *t)
{
	unsigned int at = data_bits(l) + l->zeros + l->control_bits;

	if (t->bits != at + strlen(l->dd))
		return false;
	for (const char *dd = l->dd; *dd; dd++)
		if (vp_bit(t->data, at++) != (*dd == '1'))
			return false;
	return true;
}

static bool is_in_use(const struct vp_model *m, const struct vp_layout *l)
{
	return l->part == m->chip->part && !m->board.transfer_count &&
	       (!l->duty || l->duty == m->control.duty);
}

unsigned int vp_segment_count(const struct vp_model *m)
{
	unsigned int count = vp_described_count(&m->board);

	for (const struct vp_layout *l = vp_layouts; l->dd; l++)
		if (is_in_use(m, l))
			count += data_bits(l);
	return count;
}

static bool all_received(const struct vp_model *m)
{
	for (const struct vp_layout *l = vp_layouts; l->dd; l++)
		if (is_in_use(m, l) && !(m->segments.received & BIT(l->index)))
			return false;
	return m->control.duty;
}

static void time_frame(struct vp_model *m, const struct vp_layout *l, const struct vp_transfer *t)
{
	struct vp_segments *s = &m->segments;

	if (!s->last_bank_at || l->index <= s->last_bank || m->now - s->last_bank_at > FRAME_GAP_NS)
		s->frame_began_at = t->start < m->now ? t->start : m->now;
	s->last_bank = l->index;
	s->last_bank_at = m->now;
	if (m->now - s->frame_began_at > m->frame_span)
		m->frame_span = m->now - s->frame_began_at;
}

static void accept(struct vp_model *m, const struct vp_layout *l, const struct vp_transfer *t)
{
	struct vp_segments *s = &m->segments;
	unsigned int count = data_bits(l);

	if (vp_field(t->data, count, l->zeros))
		vp_violate(m, VP_VALUE, "a fixed bit is set in the transfer with DD = %s", l->dd);
	if (count) {
		m->counter[VP_N_BANK]++;
		m->control.duty = l->duty ?: m->control.duty;
		time_frame(m, l, t);
	}
	for (unsigned int i = 0; i < count; i++)
		vp_set_bit(s->ram, l->first_d - 1 + i, vp_bit(t->data, i));
	if (l->control) {
		m->counter[VP_N_CONTROL]++;
		l->control(m, vp_field(t->data, count + l->zeros, l->control_bits));
	}

	s->received |= BIT(l->index);
	if (!s->complete)
		s->complete_at = m->now;
	s->complete = all_received(m);
	if (s->complete)
		m->host_misled = false;
	/* The LC75808 needs only its control data for that. */
	if (m->chip->part != LC75808)
		m->control.keys_enabled = s->complete && !s->keys_disabled;
}

void vp_segments_write(struct vp_model *m, const struct vp_transfer *t)
{
	unsigned int other_duty = 0;

	if (m->board.transfer_count) {
		vp_described_write(m, t);
		return;
	}
	for (const struct vp_layout *l = vp_layouts; l->dd; l++) {
		if (l->part != m->chip->part || !matches(l, t))
			continue;
		if (!m->control.duty || is_in_use(m, l)) {
			accept(m, l, t);
			return;
		}
		other_duty = l->duty;
	}
	if (other_duty)
		vp_violate(m, VP_LENGTH, "data for 1/%u duty at 1/%u", other_duty, m->control.duty);
	else
		vp_violate(m, VP_LENGTH, "no transfer has %u bits and ends in %02Xh", t->bits,
			   t->data[t->bits / 8 - 1]);
}

static void darken_pin(const struct vp_model *m, struct vp_frame *frame, unsigned int pin)
{
	for (unsigned int common = 0; common < m->control.duty; common++)
		vp_set_bit(frame->lit, pin * m->control.duty + common, false);
}

/* The first pins may be ports; the last are KS1, KS2 and, on the LC75806, P9. */
static void darken_shared_pins(const struct vp_model *m, struct vp_frame *frame)
{
	unsigned int pins = vp_segment_count(m) / m->control.duty;

	for (unsigned int pin = 0; pin < m->segments.ports; pin++)
		darken_pin(m, frame, pin);
	if (m->chip->part == LC75806) {
		pins--;
		if (m->control.port[8] != '-')
			darken_pin(m, frame, pins);
	}
	for (unsigned int pin = pins - m->segments.idle_pins; pin < pins; pin++)
		darken_pin(m, frame, pin);
	for (unsigned int line = m->segments.key_pins; m->chip->scan_lines && line < 2; line++)
		darken_pin(m, frame, pins - 2 + line);
}

static void show_data_ports(const struct vp_model *m, struct vp_frame *frame)
{
	const struct vp_segments *s = &m->segments;

	memset(frame->port, '0', m->chip->ports);
	if (!s->complete)
		return;
	for (unsigned int i = 0; i < m->chip->ports; i++)
		frame->port[i] = i < s->ports ? '0' + vp_bit(s->ram, i * m->control.duty) : '-';
	if (m->chip->part == LC75806)
		frame->port[8] = m->control.port[8];
}

void vp_segments_show(const struct vp_model *m, struct vp_frame *frame)
{
	bool shares_pins = m->chip->part != LC75808 && m->chip->part != DESCRIBED;
	unsigned int count = vp_segment_count(m);

	if (shares_pins)
		show_data_ports(m, frame);
	if (frame->mode != VP_ON && frame->mode != VP_GARBAGE)
		return;
	memcpy(frame->lit, m->segments.ram, (count + 7) / 8);
	if (count % 8)
		frame->lit[count / 8] &= BIT(count % 8) - 1;
	if (shares_pins)
		darken_shared_pins(m, frame);
}
