// SPDX-License-Identifier: GPL-2.0-only
/* Any writes: a reasoned refusal, or a layout from which the driver's encoder makes them again. */
#include <assert.h>
#include <string.h>

#include "../ccbctl/fuzz.h"
#include "learn/learn.h"
#include "lib/bits.h"
#include "lib/error.h"
#include "lib/str.h"

#define WRITES_MAX 256

static struct frame sent;
static unsigned int sent_count;

/* Each write is a byte of its length, address and the pause before it, and then its data. */
static void record(struct recording *recording, unsigned int address, const uint8_t *data,
		   size_t size)
{
	s64 ns = 0;

	while (size && recording->count < WRITES_MAX) {
		size_t bytes = *data % LC758XX_TRANSFER_BYTES + 1;
		struct transfer transfer = { .address_bits = ADDRESS_BITS, .bits = 8 * bytes };

		if (bytes >= size)
			break;
		ns += *data & 0x80 ? 100000000 : 1000000;
		transfer.start_ns = ns;
		transfer.address = address + !!(*data & 0x40);
		memcpy(transfer.data, data + 1, bytes);
		recording_add(recording, &transfer);
		data += bytes + 1;
		size -= bytes + 1;
	}
}

static void receive(struct lc758xx_encoder *encoder, const struct lc758xx_transfer *transfer)
{
	memcpy(sent.rows[sent_count++], transfer->data, transfer->len);
}

static void encode(const struct lc758xx_config *config, const struct plan *plan,
		   const struct frame *frame)
{
	struct lc758xx_encoder encoder = { config, receive };
	struct lc758xx_state state;
	unsigned int d = 0;

	lc758xx_state_init(&state, config);
	for (unsigned int i = 0; i < plan->count; i++)
		for (unsigned int at = 0; at < plan->parts[i].display; at++)
			lc758xx_assign_segment(state.segments, ++d, bit_at(frame->rows[i], at));
	sent = (struct frame) { };
	sent_count = 0;
	lc758xx_encode(&encoder, &state);
}

static void check(const struct lesson *lesson)
{
	const char *transfers[LC758XX_MAX_TRANSFERS];
	struct lc758xx_layout_error error;
	struct playback playback = { };
	struct lc758xx_config config;
	size_t pictures = 0;

	for (unsigned int i = 0; i < lesson->plan.count; i++)
		transfers[i] = lesson->transfers[i];
	assert(!chip_configure(&config, "ccb-segments", NULL));
	assert(lc758xx_config_set_layout(&config, transfers, lesson->plan.count, &error));
	while (plan_play(&lesson->plan, &playback)) {
		encode(&config, &lesson->plan, &playback.frame);
		pictures += frame_equal(&sent, &playback.frame);
	}
	/* With a known layout, pictures count while the glass is off too. */
	assert(lesson->known || (pictures >= lesson->controls.pictures && pictures));
}

/* The first byte is the address, and the second chooses the options. */
int fuzz_one(const uint8_t *data, size_t size)
{
	static struct write writes[WRITES_MAX];
	struct lesson lesson = { .recording = { .name = "input", .writes = writes } };
	struct learn_options options = { .address = -1, .dd_bits = -1 };
	size_t length;
	char *source;
	FILE *out;

	if (size < 2)
		return 0;
	for (unsigned int i = 0; lc758xx_chips[i].data; i++)
		if (i + 1 == data[1] % 16)
			options.chip = lc758xx_chips[i].data;
	options.pictures = data[1] & 0x10;
	if (data[1] & 0x20)
		options.address = data[0];

	judge_start(&lesson.recording.judge);
	record(&lesson.recording, data[0], data + 2, size - 2);
	out = open_memstream(&source, &length);
	if (learn_recorded(&lesson, &options, out))
		assert(after(last_error(), "input") && is_printable(last_error()) && !ftell(out));
	else if (lesson.plan.count)
		check(&lesson);
	judge_print_bus(&lesson.recording.judge, out);
	judge_print_chips(&lesson.recording.judge, out);
	fclose(out);
	free(source);
	judge_end(&lesson.recording.judge);
	return 0;
}
