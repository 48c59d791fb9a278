// SPDX-License-Identifier: GPL-2.0-only
/* The chip that probe drives, and what it answers while a key is held. */
#include <linux/types.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "lib/wait.h"
#include "target.h"

/* The chip scans a second time if its two samples disagree. One more is the margin. */
#define SILENT_SCANS	3

static void send_encoded(struct lc758xx_encoder *encoder, const struct lc758xx_transfer *xfer)
{
	struct target *target = (void *)encoder - offsetof(struct target, encoder);
	uint8_t data[1 + sizeof(xfer->data)] = { };

	memcpy(data + target->padded, xfer->data, xfer->len);
	bus_write(&target->bus, target->config.address, data, target->padded + xfer->len);
	if (xfer->exec_ns)
		bus_wait(xfer->exec_ns * (s64)LC758XX_EXEC_HZ /
			 lc758xx_slowest_hz(target->config.chip, target->oscillator_hz));
}

void target_init(struct target *target)
{
	target->encoder.config = &target->config;
	target->encoder.send = send_encoded;
	lc758xx_state_init(&target->state, &target->config);
}

/* Everything is sent each time, so a wire that is mended meanwhile takes effect. */
void target_send(struct target *target)
{
	lc758xx_forget(&target->encoder);
	lc758xx_encode(&target->encoder, &target->state);
	bus_listen(&target->bus);
}

void target_start(struct target *target)
{
	/* The line was requested low, which has reset the chip if it is RES. */
	pause_ms(1);
	if (target->config.chip->flags & LC758XX_HAS_RES)
		bus_set(&target->bus, BUS_RUN, true);
	target_send(target);

	/* INH stays low until the RAM holds a picture. */
	pause_ms(1);
	bus_set(&target->bus, BUS_RUN, true);
}

u64 target_read(struct target *target, bool *asleep)
{
	const struct lc758xx_chip *chip = target->config.chip;
	uint8_t data[sizeof(u64)];

	bus_read(&target->bus, LC758XX_KEY_ADDRESS(target->config.address), data,
		 lc758xx_key_bytes(chip));
	return lc758xx_decode_keys(chip, data, asleep);
}

/* Not by --oscillator, which may be the very thing that is wrong */
s64 target_scan_ns(const struct target *target)
{
	const struct lc758xx_chip *chip = target->config.chip;

	return chip->scan_cycles * NS_PER_S / LC758XX_MIN_OSC_HZ(chip);
}

bool target_must_stop(const struct target *target)
{
	return interrupted() || target->bus.error;
}

bool target_asks(struct target *target)
{
	s64 end = now_ns() + SILENT_SCANS * target_scan_ns(target);
	bool late;

	/* The last look comes after the time is up, however long this program was held up. */
	do {
		late = now_ns() > end;
		if (bus_key_request(&target->bus))
			return true;
	} while (!late && pause_ms(1));
	return false;
}

static enum key_answer next_answer(struct target *target, u64 *keys)
{
	bool asleep;

	if (!target_asks(target))
		return HEARD_NOTHING;
	*keys = target_read(target, &asleep);
	return asleep ? HEARD_ASLEEP : HEARD_AWAKE;
}

enum key_answer target_answer(struct target *target)
{
	enum key_answer answer;
	u64 keys;

	/* The first read may be of a scan that began earlier. */
	answer = next_answer(target, &keys);
	if (answer != HEARD_NOTHING)
		answer = next_answer(target, &keys);

	if (target_must_stop(target))
		return HEARD_CHANGE;
	/* A key on a scan line that is switched off may read as 0. */
	if (answer == HEARD_NOTHING || !keys)
		return HEARD_NOTHING;
	return keys == 1ULL << (target->key - 1) ? answer : HEARD_CHANGE;
}

enum key_answer target_find_key(struct target *target)
{
	enum key_answer answer;
	u64 keys;

	if (next_answer(target, &keys) == HEARD_NOTHING)
		return HEARD_NOTHING;
	if (__builtin_popcountll(keys) != 1)
		return HEARD_CHANGE;

	target->key = __builtin_ffsll(keys);
	answer = target_answer(target);
	if (answer == HEARD_AWAKE || answer == HEARD_ASLEEP)
		return answer;
	target->key = 0;
	return HEARD_CHANGE;
}
