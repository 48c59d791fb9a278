// SPDX-License-Identifier: GPL-2.0-only
/* The commands by which a test plays the user, or the environment. */
#include "private.h"

static const char *const fault_names[] = {
	[VP_NO_FAULT] = "none",
	[VP_DO_LOW] = "do_low",
	[VP_DO_HIGH] = "do_high",
	[VP_ABSENT] = "absent",
	[VP_SWAPPED] = "swapped",
	[VP_UNPLUGGED] = "unplugged",
	[VP_POWERING] = "powering",
};

/* Steps over @word if it comes next. */
static bool take_word(const char **line, const char *word)
{
	size_t length = strlen(word);

	if (strncmp(*line, word, length) || ((*line)[length] && (*line)[length] != ' '))
		return false;
	*line += length + strspn(*line + length, " ");
	return true;
}

static bool take_number(const char **line, u32 *value, bool hex)
{
	int length = 0;

	if (sscanf(*line, hex ? "%x%n" : "%u%n", value, &length) < 1)
		return false;
	*line += length + strspn(*line + length, " ");
	return true;
}

static bool change_keys(struct vp_model *m, const char *line, bool press)
{
	u64 keys = !press && take_word(&line, "all") ? ~0ULL : 0;
	u32 kd;

	while (take_number(&line, &kd, false)) {
		if (kd < 1 || kd > m->chip->scan_lines * 5U)
			return false;
		keys |= BIT_ULL(kd - 1);
	}
	if (*line || !keys)
		return false;
	vp_hold_keys(m, press ? m->keys.held | keys : m->keys.held & ~keys, m->now);
	return true;
}

static bool set_number(const char *line, u32 *setting)
{
	u32 value;

	if (!take_number(&line, &value, false) || *line || !value)
		return false;
	*setting = value;
	return true;
}

static bool set_fault(struct vp_model *m, const char *line)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(fault_names); i++) {
		if (!take_word(&line, fault_names[i]))
			continue;
		m->next_fault = i;
		m->clocks_to_fault = 0;
		if (take_word(&line, "until")) {
			if (!set_number(line, &m->clocks_to_fault))
				return false;
			m->next_fault = VP_NO_FAULT;
		} else if (*line) {
			return set_number(line, &m->clocks_to_fault);
		}
		vp_set_fault(m, i);
		return true;
	}
	return false;
}

static bool set_noise(struct vp_model *m, const char *line)
{
	bool random = take_word(&line, "random");
	u32 period_us = 0, low_us = 0;

	if (!take_word(&line, "off") &&
	    (!take_number(&line, &period_us, false) || !take_number(&line, &low_us, false) ||
	     !low_us || low_us >= period_us || period_us > 4000000))
		return false;
	if (*line)
		return false;

	/* The host may be about to read what the last pulse asked for. */
	m->host_misled |= m->noise.period_ns;
	m->noise = (struct vp_noise) {
		.period_ns = period_us * 1000, .low_ns = low_us * 1000, .random = random,
		.edge_at = m->now + period_us * 1000ULL,
	};
	return true;
}

static bool leave_incrementing(struct vp_model *m, const char *line)
{
	struct vp_characters *c = &m->characters;
	bool adram = !strcmp(line, "adram") && m->chip->adram;

	if (!m->chip->characters || (!adram && strcmp(line, "dcram")))
		return false;
	/* Whoever left it there had set it up. */
	if (!c->started) {
		c->started = true;
		m->control.duty = 8;
	}
	m->control.asleep = false;
	c->incrementing = adram ? VP_ADRAM : VP_DCRAM;
	c->next_address = 3;
	m->host_misled = true;
	vp_outputs_changed(m);
	return true;
}

static bool send(struct vp_model *m, const char *line)
{
	u8 data[VP_MAX_BYTES];
	unsigned int bytes = 0;
	u32 address, byte;

	if (!take_number(&line, &address, true))
		return false;
	while (bytes < sizeof(data) && take_number(&line, &byte, true))
		data[bytes++] = byte;
	if (*line)
		return false;
	vp_send(m, address, data, bytes, m->now);
	return true;
}

bool vp_command(struct vp_model *m, const char *line, u64 now)
{
	vp_advance(m, now);
	if (take_word(&line, "press"))
		return change_keys(m, line, true);
	if (take_word(&line, "release"))
		return change_keys(m, line, false);
	if (take_word(&line, "oscillator"))
		return set_number(line, &m->board.oscillator_hz);
	if (take_word(&line, "min_interval"))
		return set_number(line, &m->board.min_interval_ns);
	if (take_word(&line, "fault"))
		return set_fault(m, line);
	if (take_word(&line, "noise"))
		return set_noise(m, line);
	if (take_word(&line, "increment"))
		return leave_incrementing(m, line);
	if (take_word(&line, "send"))
		return send(m, line);

	if (!strcmp(line, "power_loss"))
		vp_power_loss(m, now);
	else if (!strcmp(line, "corrupt"))
		vp_corrupt(m, now);
	else if (!strcmp(line, "leading_zero"))
		m->bus.leading_zero = true;
	else if (!strcmp(line, "stale_reads"))
		m->bus.stale_reads = true;
	else if (!strcmp(line, "clear"))
		vp_clear(m);
	else
		return take_word(&line, "power_loss") && set_number(line, &m->clocks_to_power_loss);
	return true;
}
