// SPDX-License-Identifier: GPL-2.0-only
/* Questions that a chip can answer through its key reads, while one key is held. */
#include <linux/bits.h>
#include <linux/kernel.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "lib/wait.h"
#include "trials.h"

#define NAMED(bit)	(1ULL << LC758XX_##bit)
#define SLEEP_BITS	(NAMED(S0) | NAMED(S1) | NAMED(SP) | NAMED(BU))

#define TIMED_SCANS	9
#define TIMING_PERCENT	3	/* how far a program can misjudge a scan */

/* A change to what the chip is sent, and what the chip must then answer */
struct question {
	const char *what;
	bool sleep;
	bool no_scan;
	bool padded;
	u8 lines_off;		/* KS1 in bit 0; in sleep if @sleep */
	enum key_answer expected;
};

struct trial trial_ends(enum trial_result result, const char *fmt, ...)
{
	struct trial trial = { .result = result };
	va_list args;

	va_start(args, fmt);
	vsnprintf(trial.why, sizeof(trial.why), fmt, args);
	va_end(args);
	return trial;
}

static struct trial spoilt_trial(void)
{
	return trial_ends(TRIAL_SPOILT, "the key did not stay down, or DO is noisy");
}

static bool layout_names(const struct target *target, u64 bits)
{
	return target->config.layout.named & bits;
}

static enum key_answer answer_to(struct target *target, const struct question *question)
{
	target->padded = question->padded;
	if (question->sleep) {
		target->state.mode = LC758XX_SLEEP;
		/* Sleep sets SC too, which in a wrong layout may be the real sleep bit. */
		target->config.layout.named &= ~NAMED(SC);
		target->config.sleep_scan_lines &= ~question->lines_off;
	} else {
		target->config.scan_lines &= ~question->lines_off;
	}

	if (!question->no_scan) {
		target_send(target);
		return target_answer(target);
	}

	/* OC stops the requests too, but only KSC withdraws one that waits. */
	if (!target_asks(target))
		return HEARD_CHANGE;
	target->state.scan = false;
	target_send(target);
	return target_asks(target) ? HEARD_AWAKE : HEARD_NOTHING;
}

/* Silence means something only if the key comes back afterwards. */
static enum key_answer ask_chip(struct target *target, const struct question *question)
{
	struct lc758xx_config config = target->config;
	struct lc758xx_state state = target->state;
	enum key_answer answer = answer_to(target, question), after;

	target->config = config;
	target->state = state;
	target->padded = false;
	target_send(target);
	after = target_answer(target);
	return after == HEARD_NOTHING || after == HEARD_CHANGE ? HEARD_CHANGE : answer;
}

static struct trial ask_all(struct target *target, const struct question *questions,
			    unsigned int count, const char *proof)
{
	static const char *const deeds[] = {
		[HEARD_NOTHING] = "falls silent",
		[HEARD_AWAKE] = "goes on reporting the key",
		[HEARD_ASLEEP] = "reports the key in its sleep",
	};

	for (unsigned int i = 0; i < count; i++) {
		enum key_answer answer = ask_chip(target, &questions[i]);

		if (answer == HEARD_CHANGE)
			return spoilt_trial();
		if (answer != questions[i].expected)
			return trial_ends(TRIAL_CONTRADICTED, "with %s, the chip %s",
					  questions[i].what, deeds[answer]);
	}
	return trial_ends(TRIAL_CONFIRMED, "%s", proof);
}

struct trial try_sleep_bits(struct target *target)
{
	unsigned int line = key_row(target->key) + 1;
	bool has_pair = layout_names(target, NAMED(S0)) && layout_names(target, NAMED(S1));
	/* Asked together only, S0 and S1 could be one place off and still pass. */
	const struct question questions[] = {
		{ "the sleep bits clear", .expected = HEARD_AWAKE },
		{ "the sleep bits set", .sleep = true, .expected = HEARD_ASLEEP },
		{ "S0 set", .sleep = true, .lines_off = GENMASK(3, 0),
		  .expected = line >= 5 ? HEARD_ASLEEP : HEARD_NOTHING },
		{ "S1 set", .sleep = true, .lines_off = GENMASK(4, 0),
		  .expected = line == 6 ? HEARD_ASLEEP : HEARD_NOTHING },
	};

	if (!target->config.chip->insn && !layout_names(target, SLEEP_BITS))
		return trial_ends(TRIAL_NOT_TOLD, "the layout names none");

	return ask_all(target, questions, has_pair ? ARRAY_SIZE(questions) : 2,
		       "SA is 1 when the chip is told to sleep, and 0 when not");
}

struct trial try_key_scan_bits(struct target *target)
{
	unsigned int line = key_row(target->key) + 1;
	const struct question by_ksc[] = {
		{ "KSC set", .no_scan = true, .expected = HEARD_NOTHING },
	};
	const struct question by_kc[] = {
		{ FORMAT("KC%u clear", line), .lines_off = BIT(line - 1),
		  .expected = HEARD_NOTHING },
		{ FORMAT("only KC%u set", line), .lines_off = ~BIT(line - 1),
		  .expected = HEARD_AWAKE },
	};
	const struct question by_k[] = {
		{ "K0 set", .lines_off = GENMASK(1, 0), .expected = HEARD_NOTHING },
		{ "K1 set", .lines_off = BIT(0),
		  .expected = line == 1 ? HEARD_NOTHING : HEARD_AWAKE },
	};

	if (layout_names(target, NAMED(KSC)))
		return ask_all(target, by_ksc, ARRAY_SIZE(by_ksc), "KSC withdraws the request");
	if (target->config.chip->insn || layout_names(target, NAMED(KC1) << (line - 1)))
		return ask_all(target, by_kc, ARRAY_SIZE(by_kc),
			       FORMAT("KC%u switches the key's scan line", line));
	if (!layout_names(target, NAMED(K0)) || !layout_names(target, NAMED(K1)))
		return trial_ends(TRIAL_NOT_TOLD, "the layout names none");
	if (line > 2)
		return trial_ends(TRIAL_NOT_TOLD, "only a key from KD1 to KD10 shows K0 and K1");
	return ask_all(target, by_k, ARRAY_SIZE(by_k), "K0 and K1 switch the key's scan line");
}

struct trial try_length(struct target *target)
{
	enum key_answer answer = ask_chip(target, &(struct question) {
		.sleep = true, .padded = true,
	});

	if (answer == HEARD_CHANGE)
		return spoilt_trial();
	if (answer == HEARD_AWAKE)
		return trial_ends(TRIAL_CONFIRMED, "the chip ignores a longer transfer");
	return trial_ends(TRIAL_NOT_TOLD, "the chip takes longer transfers too");
}

/* From the end of a read to the next request, or 0 if none comes */
static s64 time_one_scan(struct target *target)
{
	s64 began, taken;
	bool asleep;

	if (!target_asks(target) || target_read(target, &asleep) != 1ULL << (target->key - 1))
		return 0;

	/* This spins, as a sleep of a millisecond would be a sixteenth of the answer. */
	began = now_ns();
	do {
		taken = now_ns() - began;
		if (bus_key_request(&target->bus))
			return now_ns() - began;
	} while (taken < 3 * target_scan_ns(target));
	return 0;
}

static int compare_times(const void *a, const void *b)
{
	const s64 *left = a, *right = b;

	return (*left > *right) - (*left < *right);
}

/* To two or three figures, or 0 if the key does not stay down */
static unsigned int measure_oscillator(struct target *target)
{
	const struct lc758xx_chip *chip = target->config.chip;
	s64 times[TIMED_SCANS], hz;

	for (unsigned int i = 0; i < TIMED_SCANS; i++) {
		times[i] = time_one_scan(target);
		if (!times[i])
			return 0;
	}

	/* A busy system lengthens many of these, and shortens few. */
	qsort(times, TIMED_SCANS, sizeof(*times), compare_times);
	hz = chip->scan_cycles * NS_PER_S / times[TIMED_SCANS / 3];
	return (hz + 500) / 1000 * 1000;
}

static bool is_about(s64 hz, s64 least, s64 most)
{
	return hz * 100 >= least * (100 - TIMING_PERCENT) &&
	       hz * 100 <= most * (100 + TIMING_PERCENT);
}

struct trial try_oscillator(struct target *target, unsigned int *needed_hz)
{
	const struct lc758xx_chip *chip = target->config.chip;
	unsigned int least = LC758XX_MIN_OSC_HZ(chip), most = LC758XX_MAX_OSC_HZ(chip);
	unsigned int nominal = target->oscillator_hz ?: chip->osc_hz;
	unsigned int stray = nominal / 100 * chip->osc_percent;
	unsigned int hz = measure_oscillator(target);

	*needed_hz = 0;
	if (!hz)
		return spoilt_trial();
	if (is_about(hz, nominal - stray, nominal + stray))
		return trial_ends(TRIAL_CONFIRMED, "%u kHz, within %u %% of %u kHz", hz / 1000,
				  chip->osc_percent, nominal / 1000);

	*needed_hz = hz < least ? least : hz > most ? most : hz;
	if (!is_about(hz, least, most))
		return trial_ends(TRIAL_CONTRADICTED,
				  "%u kHz, outside %u to %u kHz: check the parts on OSC", hz / 1000,
				  least / 1000, most / 1000);
	if (target->oscillator_hz)
		return trial_ends(TRIAL_CONTRADICTED, "%u kHz, not the %u kHz of --oscillator",
				  hz / 1000, nominal / 1000);
	return trial_ends(TRIAL_CONFIRMED, "%u kHz, which works, but is not the typical %u kHz",
			  hz / 1000, nominal / 1000);
}
