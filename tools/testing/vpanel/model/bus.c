// SPDX-License-Identifier: GPL-2.0-only
/* The CCB interface: pin timing, framing, and DO. */
#include "private.h"

#define DO_SETTLE_NS	1500

/* The address of the 3-wire commands is in the datasheets; their bytes are unconfirmed. */
#define COMMAND_ADDRESS	0x00
#define COMMAND_START	0xec
#define COMMAND_STOP	0xe3

/* @since is 0 for an edge that has never happened. */
static void check_interval(struct vp_model *m, u64 since, const char *name)
{
	u64 interval = m->now - since;

	if (!since)
		return;
	if (interval < m->min_interval_seen)
		m->min_interval_seen = interval;
	if (interval < m->board.min_interval_ns)
		vp_violate(m, VP_INTERVAL, "%s lasted %llu ns, under %u", name, interval,
			   m->board.min_interval_ns);
}

static bool is_deaf(const struct vp_model *m)
{
	return m->board.fault == VP_ABSENT || m->board.fault >= VP_UNPLUGGED;
}

static bool chip_pulls_do_low(const struct vp_model *m)
{
	if (m->pin[VP_CE])
		return m->bus.reading && !(m->bus.output & 1);
	return m->keys.request && !m->bus.requests_masked;
}

/* An input that nobody drives has the pull-up's level. */
static bool host_di(const struct vp_model *m)
{
	return m->pin[VP_DI] || (m->board.three_wire && !m->pin[VP_DI_DRIVEN]);
}

static bool do_wire(const struct vp_model *m)
{
	if (m->noise.low)
		return false;
	if (m->board.fault != VP_NO_FAULT)
		return m->board.fault != VP_DO_LOW && m->board.fault != VP_POWERING;
	return !chip_pulls_do_low(m) && (!m->board.three_wire || host_di(m));
}

static bool di_wire(const struct vp_model *m)
{
	/* Swapped, the chip's DI hangs on the pull-up that was meant for DO. */
	if (m->board.fault == VP_SWAPPED)
		return true;
	return m->board.three_wire ? do_wire(m) : m->pin[VP_DI];
}

static void check_contention(struct vp_model *m)
{
	bool contending = m->board.three_wire && m->pin[VP_DI_DRIVEN] && m->pin[VP_DI] &&
			  chip_pulls_do_low(m);

	if (contending && !m->bus.contending)
		vp_violate(m, VP_CONTENTION, "the host drives DI high while the chip pulls DO low");
	m->bus.contending = contending;
}

static void unsettle_do(struct vp_model *m)
{
	m->bus.unsettled_level = m->bus.output & 1;
	m->bus.settled_at = m->now + DO_SETTLE_NS;
}

static void clock_rose(struct vp_model *m)
{
	struct vp_bus *bus = &m->bus;
	struct vp_transfer *t = &bus->transfer;

	if (!bus->reading)
		check_interval(m, bus->di_at, "data setup");
	bus->cl_rose_at = m->now;
	if (!m->pin[VP_CE]) {
		bus->address_clock_at[bus->address_bits++ % 8] = m->now;
		t->address = t->address >> 1 | di_wire(m) << 7;
	} else {
		if (t->bits < VP_MAX_BYTES * 8 && (bus->reading ? bus->output & 1 : di_wire(m)))
			t->data[t->bits / 8] |= BIT(t->bits % 8);
		t->bits++;
	}
	if (m->clocks_to_power_loss && !--m->clocks_to_power_loss)
		vp_power_loss(m, m->now);
	if (m->clocks_to_fault && !--m->clocks_to_fault)
		vp_set_fault(m, m->next_fault);
}

static void clock_changed(struct vp_model *m, bool level)
{
	struct vp_bus *bus = &m->bus;

	check_interval(m, bus->cl_at, level ? "CL low" : "CL high");
	if (m->pin[VP_CE])
		check_interval(m, bus->ce_at, "CE setup");
	bus->cl_at = m->now;
	if (level) {
		clock_rose(m);
	} else if (bus->reading) {
		unsettle_do(m);
		bus->output >>= 1;
	}
}

static void data_changed(struct vp_model *m)
{
	if (!m->bus.reading)
		check_interval(m, m->bus.cl_rose_at, "data hold");
	m->bus.di_at = m->now;
}

static unsigned int key_count(const struct vp_model *m)
{
	return m->chip->scan_lines * 5;
}

static void check_started(struct vp_model *m)
{
	if (m->board.three_wire && vp_scan_lines(m) && !m->bus.requests_masked)
		vp_violate(m, VP_FORBIDDEN, "a 3-wire transfer without the start command");
}

/* The first bit is a don't-care; the recorded LC75853 shows 1, and 0 after SA. */
static void begin_read(struct vp_model *m)
{
	const struct vp_keys *k = &m->keys;
	u64 data = k->data | (u64)k->sleep_acknowledge << key_count(m);

	check_started(m);
	if (!k->request) {
		vp_violate(m, VP_READ, "a key read without a request");
		if (!m->bus.stale_reads)
			data = (u64)vp_random(m) << 24 ^ vp_random(m) << 12 ^ vp_random(m);
	}
	m->bus.output = m->control.keys_enabled ? data << 1 | !m->bus.leading_zero : ~0ULL;
	m->bus.reading = true;
}

static void end_read(struct vp_model *m)
{
	/* With CL idling low, one more clock passes over the don't-care bit. */
	unsigned int needed = key_count(m) + 1 + !m->pin[VP_CL];

	m->counter[VP_N_READS]++;
	if (!m->bus.reading)
		return;
	if (m->bus.transfer.bits < needed)
		vp_violate(m, VP_LENGTH, "a key read of %u clocks", m->bus.transfer.bits);
	unsettle_do(m);
	m->bus.reading = false;
	m->bus.requests_masked = false;
	m->keys.request = false;
	vp_keys_update(m);
}

static void three_wire_command(struct vp_model *m, const struct vp_transfer *t)
{
	if (t->bits != 8) {
		vp_violate(m, VP_LENGTH, "a 3-wire command of %u bits", t->bits);
	} else if (t->data[0] == COMMAND_START || t->data[0] == COMMAND_STOP) {
		m->bus.requests_masked = t->data[0] == COMMAND_START;
		m->counter[m->bus.requests_masked ? VP_N_START : VP_N_STOP]++;
	} else {
		vp_violate(m, VP_VALUE, "3-wire command %02Xh", t->data[0]);
	}
}

static void deliver(struct vp_model *m, const struct vp_transfer *t)
{
	if (!m->pin[VP_VDD]) {
		vp_violate(m, VP_SUPPLY, "a transfer while VDD is off");
	} else if (m->chip->part == LC75810 && !m->pin[VP_RES]) {
		vp_violate(m, VP_FORBIDDEN, "a transfer while RES is low");
	} else if (t->address == COMMAND_ADDRESS && m->chip->three_wire) {
		three_wire_command(m, t);
	} else if (t->address != m->chip->address) {
		vp_violate(m, VP_ADDRESS, "a transfer to address %02Xh", t->address);
	} else if (!t->bits || t->bits % 8 || t->bits > VP_MAX_BYTES * 8) {
		vp_violate(m, VP_LENGTH, "a write of %u bits", t->bits);
	} else {
		if (m->chip->characters)
			vp_characters_write(m, t);
		else
			vp_segments_write(m, t);
		vp_outputs_changed(m);
	}
}

static bool is_key_read(const struct vp_model *m)
{
	return m->bus.transfer.address == m->chip->address + 1 && m->chip->scan_lines &&
	       m->pin[VP_VDD];
}

/* Returns true if all of it was for another chip. Of the clocks with CE low, eight count. */
static bool drop_neighbours_traffic(struct vp_model *m)
{
	u8 address = m->bus.transfer.address;
	bool theirs = vp_bit(m->board.neighbours, address) && address != m->chip->address &&
		      !is_key_read(m);

	if (m->characters.incrementing && (theirs || m->bus.address_bits > 8))
		vp_violate(m, VP_FORBIDDEN, "another chip's transfer during an increment write");
	if (m->bus.address_bits > 8)
		m->bus.address_bits = 8;
	return theirs;
}

static void end_transfer(struct vp_model *m)
{
	struct vp_transfer *t = &m->bus.transfer;
	u32 clocks = m->bus.address_bits;

	t->start = m->bus.address_clock_at[clocks < 8 ? 0 : clocks % 8];
	if (m->board.shares_clock && drop_neighbours_traffic(m))
		return;
	m->counter[VP_N_TRANSFERS]++;
	m->counter[VP_N_BITS] += m->bus.address_bits + t->bits;
	m->log[m->logged++ % VP_LOG] = *t;
	if (is_key_read(m)) {
		end_read(m);
		return;
	}
	if (t->address != COMMAND_ADDRESS) {
		m->counter[VP_N_WRITES]++;
		m->last_write_at = m->now;
		check_started(m);
	}
	if (m->bus.address_bits < 8)
		vp_violate(m, VP_LENGTH, "an address of %u bits", m->bus.address_bits);
	else if (!is_deaf(m))
		deliver(m, t);
}

static void enable_changed(struct vp_model *m, bool level)
{
	struct vp_bus *bus = &m->bus;

	check_interval(m, bus->cl_at, level ? "CE wait" : "CE hold");
	bus->ce_at = m->now;
	if (level) {
		if (is_key_read(m) && !is_deaf(m))
			begin_read(m);
		return;
	}
	if (bus->address_bits || bus->transfer.bits)
		end_transfer(m);
	bus->address_bits = 0;
	memset(&bus->transfer, 0, sizeof(bus->transfer));
}

void vp_pin(struct vp_model *m, unsigned int pin, bool level, u64 now)
{
	bool di = host_di(m);

	if (m->pin[pin] == level)
		return;
	vp_advance(m, now);
	check_contention(m);
	m->pin[pin] = level;
	if (level && m->now < m->vdd_up_at)
		vp_check_vdd_is_up(m, pin);
	if (pin == VP_CL)
		clock_changed(m, level);
	else if (pin == VP_CE)
		enable_changed(m, level);
	else if (pin != VP_DI && pin != VP_DI_DRIVEN)
		vp_power_pin_changed(m, pin, level);
	else if (di != host_di(m))
		data_changed(m);
	check_contention(m);
}

bool vp_do_level(struct vp_model *m, u64 now)
{
	vp_advance(m, now);
	check_contention(m);
	return do_wire(m);
}

bool vp_do_sample(struct vp_model *m, u64 now)
{
	bool level = vp_do_level(m, now);

	m->counter[VP_N_DO_SAMPLES]++;
	if (m->now >= m->bus.settled_at || m->board.fault != VP_NO_FAULT)
		return level;
	/* A 3-wire host may read back what it is driving. */
	if (m->board.three_wire && !host_di(m))
		return level;
	vp_violate(m, VP_SAMPLE, "DO sampled %llu ns before it had settled",
		   m->bus.settled_at - m->now);
	return m->bus.unsettled_level;
}

/* A whole write that takes no time and leaves the chip ready for the next. */
void vp_send(struct vp_model *m, u8 address, const u8 *data, unsigned int bytes, u64 now)
{
	struct vp_transfer t = { .start = VP_NEVER, .address = address, .bits = bytes * 8 };

	vp_advance(m, now);
	memcpy(t.data, data, bytes);
	deliver(m, &t);
	m->characters.busy_until = 0;
	m->characters.scroll_busy_until = 0;
}
