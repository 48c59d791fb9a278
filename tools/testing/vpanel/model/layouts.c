// SPDX-License-Identifier: GPL-2.0-only
/* The transfers of the segment chips, and what their control bits mean. */
#include "private.h"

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

/* P0 P1 P2 P3 */
static void set_port_count(struct vp_model *m, u32 *bits, unsigned int most)
{
	unsigned int ports = msb_first(bits, 4);

	if (ports > most)
		vp_violate(m, VP_VALUE, "P0-P3 select %u ports", ports);
	else
		m->segments.ports = ports;
}

/* SC BU */
static void set_off_and_asleep(struct vp_model *m, u32 *bits)
{
	m->control.segments_off = next_bit(bits);
	m->control.asleep = next_bit(bits);
}

static void check_clock_runs(struct vp_model *m)
{
	if (!m->control.asleep && !vp_clock_hz(m))
		vp_violate(m, VP_CLOCK, "normal mode with the clock stopped");
}

/* OC PC90 PC91 S0 S1 K0 K1 P0 P1 P2 P3 SC */
static void lc75806_control_a(struct vp_model *m, u32 bits)
{
	m->control.external_clock = next_bit(&bits);
	vp_check_clock_source(m);
	m->control.port[8] = "01c-"[lsb_first(&bits, 2)];
	set_sleep_and_key_pins(m, &bits);
	set_port_count(m, &bits, 8);
	m->control.segments_off = next_bit(&bits);
	m->control.bias = 3;

	if (m->control.asleep && m->control.port[8] == 'c') {
		m->counter[VP_N_WHILE_ASLEEP]++;
		vp_violate(m, VP_FORBIDDEN, "P9 set to the clock while asleep");
	}
	check_clock_runs(m);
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

void vp_lc75806_control(struct vp_model *m, u32 bits)
{
	lc75806_control_a(m, bits);
	lc75806_control_b(m, bits >> 12);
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

/* S0 S1 K0 K1 P0 P1 SC DR. On the LC75853 and LC75883 most of that is inferred. */
static void lc75854_control(struct vp_model *m, u32 bits)
{
	static const u8 ports[4] = { 0, 2, 3, 4 };

	set_sleep_and_key_pins(m, &bits);
	m->segments.ports = ports[msb_first(&bits, 2)];
	m->control.segments_off = next_bit(&bits);
	m->control.bias = next_bit(&bits) ? 2 : 3;
}

/* DR SC BU, and a bit that does not matter. DR is the other way round from the siblings'. */
static void lc75823_control(struct vp_model *m, u32 bits)
{
	m->control.bias = next_bit(&bits) ? 3 : 2;
	m->control.frame_divider = 384;
	set_off_and_asleep(m, &bits);
}

/* P0 P1 P2 P3 DR SC BU */
static void lc75874_control(struct vp_model *m, u32 bits)
{
	set_port_count(m, &bits, m->chip->ports);
	m->control.bias = next_bit(&bits) ? 2 : 3;
	m->control.frame_divider = 512;
	set_off_and_asleep(m, &bits);
}

/* CU, and then as the LC75874 */
static void lc75824_control(struct vp_model *m, u32 bits)
{
	m->control.low_current = next_bit(&bits);
	lc75874_control(m, bits);
}

/* P0 P1 P2 P3 DR DN FC0 FC1 FC2 OC SC BU. No datasheet: what FC divides by is unknown. */
static void lc75826_control(struct vp_model *m, u32 bits)
{
	bool dn;

	set_port_count(m, &bits, 8);
	m->control.bias = next_bit(&bits) ? 2 : 3;
	dn = next_bit(&bits);
	m->control.fc = lsb_first(&bits, 3);
	m->control.external_clock = next_bit(&bits);
	set_off_and_asleep(m, &bits);

	/* S51 and S52 need DN, and S52 is also the clock input. */
	m->segments.idle_pins = dn ? m->control.external_clock : 2;
	vp_check_clock_source(m);
	check_clock_runs(m);
}

/* P0 P1 P2 P3 CT0 CT1 CT2 DR DT FC SC BU */
static void lc75847_control(struct vp_model *m, u32 bits)
{
	unsigned int duty;

	set_port_count(m, &bits, 8);
	m->control.contrast = lsb_first(&bits, 3);
	if (m->control.contrast > 6)
		vp_violate(m, VP_VALUE, "contrast step %d", m->control.contrast);
	m->control.bias = next_bit(&bits) ? 2 : 3;
	duty = next_bit(&bits) ? 3 : 4;
	m->control.fc = next_bit(&bits);
	m->control.frame_divider = m->control.fc ? 192 : 384;
	set_off_and_asleep(m, &bits);

	/* The other transfers are cut differently at the other duty. */
	if (duty != m->control.duty)
		m->segments.received = 0;
	m->control.duty = duty;
}

const struct vp_layout vp_layouts[] = {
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

	{ LC75823, 3, 0, 1, 156, 0, 4, lc75823_control, "" },

	{ LC75824, 4, 0, 1, 52, 2, 8, lc75824_control, "00" },
	{ LC75824, 4, 1, 53, 104, 10, 0, NULL, "01" },
	{ LC75824, 4, 2, 105, 156, 10, 0, NULL, "10" },
	{ LC75824, 4, 3, 157, 204, 14, 0, NULL, "11" },

	/* From two projects that ran on the chip */
	{ LC75826, 4, 0, 1, 52, 6, 12, lc75826_control, "00" },
	{ LC75826, 4, 1, 53, 104, 18, 0, NULL, "01" },
	{ LC75826, 4, 2, 105, 152, 22, 0, NULL, "10" },
	{ LC75826, 4, 3, 153, 208, 14, 0, NULL, "11" },

	{ LC75847, 0, 0, 1, 108, 6, 12, lc75847_control, "00" },
	{ LC75847, 3, 1, 109, 213, 21, 0, NULL, "01" },
	{ LC75847, 3, 2, 214, 318, 21, 0, NULL, "10" },
	{ LC75847, 4, 1, 109, 212, 22, 0, NULL, "01" },
	{ LC75847, 4, 2, 213, 316, 22, 0, NULL, "10" },
	{ LC75847, 4, 3, 317, 420, 22, 0, NULL, "11" },

	{ LC75853, 3, 0, 1, 42, 4, 8, lc75854_control, "00" },
	{ LC75853, 3, 1, 43, 84, 12, 0, NULL, "01" },
	{ LC75853, 3, 2, 85, 126, 12, 0, NULL, "10" },

	{ LC75854, 4, 0, 1, 44, 2, 8, lc75854_control, "00" },
	{ LC75854, 4, 1, 45, 84, 14, 0, NULL, "01" },
	{ LC75854, 4, 2, 85, 124, 14, 0, NULL, "10" },
	{ LC75854, 4, 3, 125, 164, 14, 0, NULL, "11" },

	{ LC75874, 4, 0, 1, 68, 3, 7, lc75874_control, "00" },
	{ LC75874, 4, 1, 69, 136, 10, 0, NULL, "01" },
	{ LC75874, 4, 2, 137, 200, 14, 0, NULL, "10" },
	{ LC75874, 4, 3, 201, 264, 14, 0, NULL, "11" },

	/* From three projects that ran on the chip */
	{ LC75883, 3, 0, 1, 57, 5, 8, lc75854_control, "00" },
	{ LC75883, 3, 1, 58, 114, 13, 0, NULL, "01" },
	{ LC75883, 3, 2, 115, 171, 13, 0, NULL, "10" },
	{ }
};
