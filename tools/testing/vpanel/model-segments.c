// SPDX-License-Identifier: GPL-2.0-only
/* The transfers of the LC75806, LC75808, LC75853 and LC75854, and what they light. */
#include "model-private.h"

/* Banks further apart than this belong to different pictures. */
#define FRAME_GAP_NS 100000000

struct layout {
	enum vp_part part;
	u8 duty;		/* 0: any */
	u8 index;
	u16 first_d, last_d;	/* 0: no display data */
	u8 zeros;
	u8 control_bits;
	void (*control)(struct vp_model *m, u32 bits);
	const char *dd;		/* in wire order */
};

static bool next_bit(u32 *bits)
{
	bool bit = *bits & 1;

	*bits >>= 1;
	return bit;
}

static unsigned int lsb_first(u32 *bits, unsigned int count)
{
	unsigned int value = *bits & (BIT(count) - 1);

	*bits >>= count;
	return value;
}

static unsigned int msb_first(u32 *bits, unsigned int count)
{
	unsigned int value = 0;

	while (count--)
		value = value << 1 | next_bit(bits);
	return value;
}

/* S0 S1 K0 K1 */
static void set_sleep_and_key_pins(struct vp_model *m, u32 *bits)
{
	static const u8 standby_lines[4] = { 0x3f, 0x20, 0x30, 0x3f };
	static const u8 key_pins[4] = { 0, 1, 2, 2 };
	unsigned int s = msb_first(bits, 2);

	m->segments.key_pins = key_pins[msb_first(bits, 2)];
	m->control.asleep = s;
	m->control.scan_lines = standby_lines[s] & ~(BIT(m->segments.key_pins) - 1);
}

/* OC PC90 PC91 S0 S1 K0 K1 P0 P1 P2 P3 SC */
static void lc75806_control_a(struct vp_model *m, u32 bits)
{
	unsigned int ports;

	m->control.external_clock = next_bit(&bits);
	vp_check_clock_source(m);
	m->control.port[8] = "01c-"[lsb_first(&bits, 2)];
	set_sleep_and_key_pins(m, &bits);
	ports = msb_first(&bits, 4);
	m->control.segments_off = next_bit(&bits);
	m->control.bias = 3;

	if (ports > 8)
		vp_violate(m, VP_VALUE, "P0-P3 select %u ports", ports);
	else
		m->segments.ports = ports;
	if (m->control.asleep && m->control.port[8] == 'c')
		vp_violate(m, VP_FORBIDDEN, "P9 set to the clock while asleep");
	if (!m->control.asleep && !vp_clock_hz(m))
		vp_violate(m, VP_CLOCK, "normal mode with the clock stopped");
}

/* KSC FC0 FC1 FC2 CT0 CT1 CT2 */
static void lc75806_control_b(struct vp_model *m, u32 bits)
{
	static const u16 dividers[8] = { [0] = 384, [1] = 288, [2] = 192, [6] = 768, [7] = 576 };

	m->segments.keys_disabled = next_bit(&bits);
	m->control.frame_divider = dividers[msb_first(&bits, 3)];
	m->control.contrast = lsb_first(&bits, 3);
	if (!m->control.frame_divider || m->control.contrast > 6)
		vp_violate(m, VP_VALUE, "FC or CT is not in the datasheet's table");
}

/* KC1-6 PC1-4 CT0-3 CTC SC SP DT1 DT2 0 0 */
static void lc75808_control(struct vp_model *m, u32 bits)
{
	unsigned int ct, dt;

	m->control.scan_lines = lsb_first(&bits, 6);
	for (unsigned int i = 0; i < 4; i++)
		m->control.port[i] = '0' + next_bit(&bits);
	ct = lsb_first(&bits, 4);
	vp_set_contrast(m, ct, next_bit(&bits));
	m->control.segments_off = next_bit(&bits);
	m->control.asleep = next_bit(&bits);
	dt = lsb_first(&bits, 2);
	if (dt > 2 || bits) {
		vp_violate(m, VP_VALUE, "DT = %u, or a fixed bit is set", dt);
		return;
	}
	if (m->segments.received & 0xf && m->control.duty != 8 + dt)
		vp_violate(m, VP_LENGTH, "DT selects 1/%u duty over data for 1/%u", 8 + dt,
			   m->control.duty);
	m->control.duty = 8 + dt;
	m->control.bias = 4;
	m->control.frame_divider = 64 * m->control.duty;
	m->control.keys_enabled = true;
}

/* S0 S1 K0 K1 P0 P1 SC DR. On the LC75853 all but S0, S1 and SC are inferred. */
static void lc75854_control(struct vp_model *m, u32 bits)
{
	static const u8 ports[4] = { 0, 2, 3, 4 };

	set_sleep_and_key_pins(m, &bits);
	m->segments.ports = ports[msb_first(&bits, 2)];
	m->control.segments_off = next_bit(&bits);
	m->control.bias = next_bit(&bits) ? 2 : 3;
}

static const struct layout layouts[] = {
	/* Unconfirmed: the figure that gives these positions is lost. */
	{ LC75806, 4, 0, 1, 76, 5, 12, lc75806_control_a, "000" },
	{ LC75806, 4, 1, 77, 152, 10, 7, lc75806_control_b, "001" },
	{ LC75806, 4, 2, 153, 228, 17, 0, NULL, "010" },
	{ LC75806, 4, 3, 229, 304, 17, 0, NULL, "011" },
	{ LC75806, 3, 0, 1, 78, 3, 12, lc75806_control_a, "100" },
	{ LC75806, 3, 1, 79, 153, 11, 7, lc75806_control_b, "101" },
	{ LC75806, 3, 2, 154, 231, 15, 0, NULL, "110" },

	{ LC75808, 8, 0, 1, 120, 5, 0, NULL, "000" },
	{ LC75808, 8, 1, 121, 240, 5, 0, NULL, "001" },
	{ LC75808, 8, 2, 241, 360, 5, 0, NULL, "010" },
	{ LC75808, 8, 3, 361, 480, 5, 0, NULL, "011" },
	{ LC75808, 9, 0, 1, 135, 6, 0, NULL, "000" },
	{ LC75808, 9, 1, 136, 270, 6, 0, NULL, "001" },
	{ LC75808, 9, 2, 271, 405, 6, 0, NULL, "010" },
	{ LC75808, 9, 3, 406, 540, 6, 0, NULL, "011" },
	{ LC75808, 10, 0, 1, 150, 7, 0, NULL, "000" },
	{ LC75808, 10, 1, 151, 300, 7, 0, NULL, "001" },
	{ LC75808, 10, 2, 301, 450, 7, 0, NULL, "010" },
	{ LC75808, 10, 3, 451, 600, 7, 0, NULL, "011" },
	{ LC75808, 0, 4, 0, 0, 0, 21, lc75808_control, "100" },

	{ LC75853, 3, 0, 1, 42, 4, 8, lc75854_control, "00" },
	{ LC75853, 3, 1, 43, 84, 12, 0, NULL, "01" },
	{ LC75853, 3, 2, 85, 126, 12, 0, NULL, "10" },

	{ LC75854, 4, 0, 1, 44, 2, 8, lc75854_control, "00" },
	{ LC75854, 4, 1, 45, 84, 14, 0, NULL, "01" },
	{ LC75854, 4, 2, 85, 124, 14, 0, NULL, "10" },
	{ LC75854, 4, 3, 125, 164, 14, 0, NULL, "11" },
};

static unsigned int data_bits(const struct layout *l)
{
	return l->first_d ? l->last_d - l->first_d + 1 : 0;
}

static bool matches(const struct layout *l, const struct vp_transfer *t)
{
	unsigned int at = data_bits(l) + l->zeros + l->control_bits;

	if (t->bits != at + strlen(l->dd))
		return false;
	for (const char *dd = l->dd; *dd; dd++)
		if (vp_bit(t->data, at++) != (*dd == '1'))
			return false;
	return true;
}

static bool is_in_use(const struct vp_model *m, const struct layout *l)
{
	return l->part == m->chip->part && (!l->duty || l->duty == m->control.duty);
}

unsigned int vp_segment_count(const struct vp_model *m)
{
	unsigned int count = 0;

	for (const struct layout *l = layouts; l < layouts + ARRAY_SIZE(layouts); l++)
		if (is_in_use(m, l))
			count += data_bits(l);
	return count;
}

static bool all_received(const struct vp_model *m)
{
	for (const struct layout *l = layouts; l < layouts + ARRAY_SIZE(layouts); l++)
		if (is_in_use(m, l) && !(m->segments.received & BIT(l->index)))
			return false;
	return m->control.duty;
}

static void time_frame(struct vp_model *m, const struct layout *l, const struct vp_transfer *t)
{
	struct vp_segments *s = &m->segments;

	if (!s->last_bank_at || l->index <= s->last_bank || m->now - s->last_bank_at > FRAME_GAP_NS)
		s->frame_began_at = t->start < m->now ? t->start : m->now;
	s->last_bank = l->index;
	s->last_bank_at = m->now;
	if (m->now - s->frame_began_at > m->frame_span)
		m->frame_span = m->now - s->frame_began_at;
}

static void accept(struct vp_model *m, const struct layout *l, const struct vp_transfer *t)
{
	struct vp_segments *s = &m->segments;
	unsigned int count = data_bits(l);

	if (vp_field(t->data, count, l->zeros))
		vp_violate(m, VP_VALUE, "a fixed bit is set in the transfer with DD = %s", l->dd);
	if (count) {
		m->counter[VP_N_BANK]++;
		m->control.duty = l->duty;
		time_frame(m, l, t);
	}
	for (unsigned int i = 0; i < count; i++)
		vp_set_bit(s->ram, l->first_d - 1 + i, vp_bit(t->data, i));
	if (l->control) {
		m->counter[VP_N_CONTROL]++;
		l->control(m, vp_field(t->data, count + l->zeros, l->control_bits));
	}

	s->received |= BIT(l->index);
	s->complete = all_received(m);
	if (s->complete)
		m->host_misled = false;
	/* The LC75808 needs only its control data for that. */
	if (m->chip->part != LC75808)
		m->control.keys_enabled = s->complete && !s->keys_disabled;
}

void vp_segments_write(struct vp_model *m, const struct vp_transfer *t)
{
	for (const struct layout *l = layouts; l < layouts + ARRAY_SIZE(layouts); l++) {
		if (l->part != m->chip->part || !matches(l, t))
			continue;
		if (m->control.duty && !is_in_use(m, l))
			vp_violate(m, VP_LENGTH, "data for 1/%u duty at 1/%u", l->duty,
				   m->control.duty);
		else
			accept(m, l, t);
		return;
	}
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
	for (unsigned int line = m->segments.key_pins; line < 2; line++)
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
	bool shares_pins = m->chip->part != LC75808;
	unsigned int count = vp_segment_count(m);

	if (shares_pins)
		show_data_ports(m, frame);
	if (frame->mode != VP_ON)
		return;
	memcpy(frame->lit, m->segments.ram, (count + 7) / 8);
	if (count % 8)
		frame->lit[count / 8] &= BIT(count % 8) - 1;
	if (shares_pins)
		darken_shared_pins(m, frame);
}
