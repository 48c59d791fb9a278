// SPDX-License-Identifier: GPL-2.0-only
/* A capture in, a report out. */
#include <linux/types.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bus/commands.h"
#include "lib/error.h"
#include "lib/str.h"
#include "decode.h"
#include "judge.h"

#define BUS_INTERVAL_NS	160
#define DO_SETTLE_NS	1500

struct decoder {
	const struct decode_options *options;
	FILE *out;
	struct traffic traffic;
	struct fold fold;
	struct judge judge;
	struct explainer chosen;
	s64 last_write_ns;
	u64 transfers, faulty, untimely;
};

static const char *const interval_names[INTERVALS] = {
	[INTERVAL_CL_HIGH] = "CL high",
	[INTERVAL_CL_LOW] = "CL low",
	[INTERVAL_DI_SETUP] = "DI setup",
	[INTERVAL_DI_HOLD] = "DI hold",
	[INTERVAL_CE_WAIT] = "CE wait",
	[INTERVAL_CE_SETUP] = "CE setup",
	[INTERVAL_CE_HOLD] = "CE hold",
	[INTERVAL_DO_SETTLE] = "CL period for DO to settle",
};

/* An interval can be up to a sample longer than it looks: report only what is certain. */
static bool check_interval(const struct decoder *decoder, const char *name, s64 ns,
			   s64 least_ns, struct text *text)
{
	if (ns > least_ns - traffic_resolution_ns(&decoder->traffic))
		return true;
	say(text, "\n! timing: %s %lld ns, needs %lld", name, ns, least_ns);
	return false;
}

static bool check_bus(const struct decoder *decoder, const struct transfer *transfer,
		      struct text *text)
{
	bool timely = true;

	for (int i = 0; i < INTERVALS; i++)
		timely &= check_interval(decoder, interval_names[i], transfer->shortest[i],
					 i == INTERVAL_DO_SETTLE ? DO_SETTLE_NS : BUS_INTERVAL_NS,
					 text);
	return timely;
}

static bool describe_read(struct decoder *decoder, const struct transfer *transfer,
			  struct text *text)
{
	int pin = decoder->traffic.channels[PIN_DO];
	bool fits;

	if (pin < 0) {
		say(text, "key read: DO is not in the capture (see --do)");
		return true;
	}
	fits = explain_keys(decoder->chosen.chip, transfer, text);
	if (transfer->requested || pin == decoder->traffic.channels[PIN_DI])
		return fits;
	say(text, "\n! DO was high, so there was no request and the data is invalid");
	return false;
}

/* Returns false for a fault. */
static bool describe_write(struct decoder *decoder, const struct transfer *transfer,
			   struct text *text, bool *timely)
{
	struct explainer *chosen = &decoder->chosen;
	s64 busy_ns;
	bool fits;

	if (!chosen->chip || chosen->address != transfer->address) {
		say(text, "write, ");
		say_bytes(text, transfer);
		return true;
	}

	fits = explain_write(chosen, transfer, text);
	busy_ns = (s64)chosen->insn.busy_ns * LC758XX_EXEC_HZ / decoder->options->oscillator_hz;
	if (busy_ns)
		*timely = check_interval(decoder, "wait after the instruction before",
					 transfer->start_ns - decoder->last_write_ns, busy_ns,
					 text);
	decoder->last_write_ns = transfer->end_ns;
	return fits;
}

static bool answers_to(const struct explainer *explainer, unsigned int address)
{
	return address == explainer->address ||
	       (address == LC758XX_KEY_ADDRESS(explainer->address) && explainer->chip->key_rows);
}

static bool is_ours(const struct decoder *decoder, unsigned int address)
{
	if (decoder->chosen.chip)
		return answers_to(&decoder->chosen, address);
	for (const struct explainer *candidate = decoder->judge.chips; candidate->chip; candidate++)
		if (answers_to(candidate, address))
			return true;
	return false;
}

static const char *three_wire_command(const struct transfer *transfer)
{
	if (transfer->address != CCB_COMMAND_ADDRESS || transfer->bits != 8)
		return NULL;
	return transfer->data[0] == CCB_COMMAND_START ? "start" :
	       transfer->data[0] == CCB_COMMAND_STOP ? "stop" : NULL;
}

static unsigned int reversed(unsigned int byte)
{
	unsigned int result = 0;

	for (int i = 0; i < 8; i++)
		result |= (byte >> i & 1) << (7 - i);
	return result;
}

static bool would_take(const struct explainer *explainer, const struct transfer *transfer)
{
	struct explainer copy = *explainer;

	if (transfer->address == explainer->address)
		return explain_write(&copy, transfer, NULL);
	return answers_to(explainer, transfer->address) &&
	       explain_keys(explainer->chip, transfer, NULL);
}

/* Other chips own some of our addresses' mirror images, so the data has to fit too. */
static bool is_msb_first(const struct decoder *decoder, const struct transfer *transfer)
{
	struct transfer mirrored = *transfer;

	mirrored.address = reversed(transfer->address);
	if (!is_ours(decoder, mirrored.address))
		return false;
	for (int i = 0; i < TRANSFER_BYTES; i++)
		mirrored.data[i] = reversed(transfer->data[i]);
	if (decoder->chosen.chip)
		return would_take(&decoder->chosen, &mirrored);
	for (const struct explainer *candidate = decoder->judge.chips; candidate->chip; candidate++)
		if (would_take(candidate, &mirrored))
			return true;
	return false;
}

static void report(struct decoder *decoder, const struct transfer *transfer)
{
	const char *command = three_wire_command(transfer);
	bool ours = is_ours(decoder, transfer->address), fits = true, timely = true;
	struct text text;

	judge_add(&decoder->judge, transfer);
	*text.chars = '\0';
	if (transfer->address_bits < ADDRESS_BITS) {
		say(&text, "CE pulse after %u address bits, then ", transfer->address_bits);
		say_bytes(&text, transfer);
		fold_add(&decoder->fold, transfer->start_ns, FORMAT("--   %s", text.chars));
		return;
	}

	if (command)
		say(&text, "3-wire %s command (its code is unconfirmed)", command);
	else if (ours && transfer->address == decoder->traffic.wire.setup.key_address)
		fits = describe_read(decoder, transfer, &text);
	else
		fits = describe_write(decoder, transfer, &text, &timely);

	if (ours || command) {
		timely &= check_bus(decoder, transfer, &text);
	} else if (is_msb_first(decoder, transfer)) {
		say(&text, "\n! this is %02Xh sent MSB first", reversed(transfer->address));
		fits = false;
	} else {
		say(&text, "  (for another chip)");
	}
	if (decoder->options->raw && !after(text.chars, "write")) {
		say(&text, "\n");
		say_bytes(&text, transfer);
	}

	decoder->transfers++;
	decoder->faulty += !fits;
	decoder->untimely += !timely;
	fold_add(&decoder->fold, transfer->start_ns,
		 FORMAT("%02Xh  %s", transfer->address, text.chars));
}

static void print_channels(const struct decoder *decoder)
{
	fputs("Channels:", decoder->out);
	for (int pin = 0; pin < PINS; pin++) {
		int channel = decoder->traffic.channels[pin];

		fprintf(decoder->out, "%s %s = %s", pin ? "," : "", pin_names[pin],
			channel < 0 ? "not found" : decoder->traffic.capture.names[channel]);
	}
	fputc('\n', decoder->out);
}

static void suggest(const struct judge *judge, FILE *out)
{
	const struct explainer *best = judge_best(judge, -1, NULL);

	judge_print_chips(judge, out);
	if (best && judge_fit(judge, best) <= FIT_IN_PART)
		fprintf(out, "To see what the bits mean, add --chip %s.\n", best->chip->name);
	else if (judge_is_ccb(judge))
		fputs("For a segment chip that is not in the table, try 'ccbctl learn'.\n", out);
}

static int summarise(const struct decoder *decoder)
{
	const struct explainer *chosen = &decoder->chosen;
	s64 resolution_ns = traffic_resolution_ns(&decoder->traffic);
	bool suspect = explain_sleep_is_suspect(&chosen->segments);

	if (!decoder->transfers)
		return traffic_fail_empty(&decoder->traffic);
	if (decoder->traffic.wire.selected)
		fputs("The capture ends inside a transfer.\n", decoder->out);
	fprintf(decoder->out, "Transfers: %llu, malformed: %llu, too fast: %llu\n",
		decoder->transfers, decoder->faulty, decoder->untimely);
	if (decoder->traffic.capture.untimed)
		fputs("The file states no sample rate, so times are made up; give --samplerate.\n",
		      decoder->out);
	else if (resolution_ns > BUS_INTERVAL_NS)
		fprintf(decoder->out, "Samples %lld ns apart cannot show a bus interval %s",
			resolution_ns, "that is too short.\n");

	if (chosen->chip && !decoder->options->own_layout && CHIP_CAVEAT(chosen->chip))
		fprintf(decoder->out, "Note: %s.\n", CHIP_CAVEAT(chosen->chip));
	if (suspect)
		fputs("! " SUSPECT_SLEEP ".\nIf the glass was lit, run 'ccbctl probe --verify'.\n",
		      decoder->out);
	judge_print_bus(&decoder->judge, decoder->out);
	if (explain_suited(chosen) < chosen->writes || !chosen->writes)
		suggest(&decoder->judge, decoder->out);
	return decoder->faulty || decoder->untimely || suspect || !judge_is_ccb(&decoder->judge);
}

static int run(struct decoder *decoder)
{
	const int *channels = decoder->traffic.channels;
	int ret, printed_do = channels[PIN_DO];
	struct transfer transfer;

	print_channels(decoder);
	while ((ret = traffic_next(&decoder->traffic, &transfer)) > 0) {
		if (channels[PIN_DO] != printed_do) {
			fold_finish(&decoder->fold);
			print_channels(decoder);
			printed_do = channels[PIN_DO];
		}
		report(decoder, &transfer);
	}
	fold_finish(&decoder->fold);
	return ret ?: summarise(decoder);
}

int decode(int fd, const char *name, const struct decode_options *options, FILE *out)
{
	struct decoder *decoder = must(calloc(1, sizeof(*decoder)));
	const struct lc758xx_config *config = &options->config;
	struct traffic_options traffic = options->traffic;
	int ret;

	decoder->options = options;
	decoder->out = out;
	decoder->fold.out = out;
	decoder->fold.enabled = !options->unfolded;
	judge_start(&decoder->judge);
	if (config->chip)
		explain_start(&decoder->chosen, config, options->own_layout);
	if (config->chip && config->chip->key_rows)
		traffic.setup.key_address = LC758XX_KEY_ADDRESS(config->address);

	ret = traffic_start(&decoder->traffic, fd, name, &traffic) ?: run(decoder);
	traffic_end(&decoder->traffic);
	judge_end(&decoder->judge);
	free(decoder);
	return ret;
}
