// SPDX-License-Identifier: GPL-2.0-only
/* Segment chips, read through the layouts that the driver encodes from. */
#include <linux/bits.h>
#include <linux/types.h>
#include <stdint.h>

#include "lib/bits.h"
#include "explain-seg.h"

#define SLEEP_BITS	(BIT_ULL(LC758XX_S0) | BIT_ULL(LC758XX_S1) | BIT_ULL(LC758XX_SP) | \
			 BIT_ULL(LC758XX_BU))
#define DUTY_BITS	(BIT_ULL(LC758XX_DT) | BIT_ULL(LC758XX_DT1) | BIT_ULL(LC758XX_DT2))

/* A transfer, held against one form */
struct match {
	const struct lc758xx_config *config;
	const struct lc758xx_form *form;
	uint8_t wrong[2][LC758XX_TRANSFER_BYTES];	/* literal bits, by what they should be */
	unsigned int wrong_count[2];
	u64 named, set;					/* control bits */
};

void explain_segments_start(struct segment_explainer *explainer,
			    const struct lc758xx_config *config, bool only)
{
	const struct lc758xx_chip *chip = config->chip;

	*explainer = (struct segment_explainer) { .duties = { *config }, .count = 1, .stated = -1 };
	for (int i = 0; !only && i < LC758XX_MAX_DUTIES && chip->duties[i].commons; i++) {
		lc758xx_config_init(&explainer->duties[i], chip, chip->duties[i].commons);
		explainer->count = i + 1;
	}
}

/* A lone transfer needs no DD, so its last literal is not one. */
static unsigned int dd_bits(const struct lc758xx_layout *layout, const struct lc758xx_form *form)
{
	return layout->count > 1 ? form->dd_bits : 0;
}

static void say_dd(struct text *text, const struct lc758xx_layout *layout,
		   const struct lc758xx_form *form)
{
	unsigned int end = 8 * form->len, count = dd_bits(layout, form);

	if (!count) {
		say(text, "transfer %td", form - layout->forms + 1);
		return;
	}
	say(text, "DD=");
	for (unsigned int at = end - count; text && at < end; at++)
		say(text, "%d", bit_at(form->fixed, at));
}

/* False if the DD differs. */
static bool compare(struct match *match, const uint8_t *data)
{
	const struct lc758xx_layout *layout = &match->config->layout;
	const struct lc758xx_form *form = match->form;
	const struct lc758xx_run *run = &layout->runs[form->first_run], *end = run + form->runs;
	unsigned int bits = 8 * form->len, dd_at = bits - dd_bits(layout, form);

	for (unsigned int at = dd_at; at < bits; at++)
		if (bit_at(data, at) != bit_at(form->fixed, at))
			return false;

	for (unsigned int at = 0; at < dd_at; at++) {
		bool literal = bit_at(form->fixed, at);

		if (run < end && at == run->at) {
			if (run->kind != LC758XX_DATA) {
				match->named |= BIT_ULL(run->kind);
				match->set |= (u64)bit_at(data, at) << run->kind;
			}
			at += run++->count - 1;
		} else if (bit_at(data, at) != literal) {
			put_bit(match->wrong[literal], at);
			match->wrong_count[literal]++;
		}
	}
	return true;
}

static unsigned int faults(const struct match *match)
{
	return match->wrong_count[0] + match->wrong_count[1];
}

/* The closest form of this length and DD, if any */
static struct match find_form(const struct lc758xx_config *config, const struct transfer *transfer,
			      bool *length_fits)
{
	struct match best = { };

	for (unsigned int i = 0; i < config->layout.count; i++) {
		struct match match = { config, &config->layout.forms[i] };

		if (8 * match.form->len != transfer->bits)
			continue;
		*length_fits = true;
		if (compare(&match, transfer->data) &&
		    (!best.form || faults(&match) < faults(&best)))
			best = match;
	}
	return best;
}

static void say_controls(struct text *text, const struct match *match, const uint8_t *data)
{
	const struct lc758xx_run *runs = &match->config->layout.runs[match->form->first_run];
	bool asleep = match->set & SLEEP_BITS, off = match->set & BIT_ULL(LC758XX_SC);
	const char *gap = "  ";

	for (unsigned int i = 0; i < match->form->runs; i++) {
		if (runs[i].kind == LC758XX_DATA)
			continue;
		say(text, "%s%s=%d", gap, lc758xx_bit_names[runs[i].kind],
		    bit_at(data, runs[i].at));
		gap = " ";
	}
	if (asleep || off)
		say(text, "  (%s%s%s)", asleep ? "asleep" : "", asleep && off ? ", " : "",
		    off ? "segments off" : "");
}

static void say_match(struct text *text, const struct match *match, const struct transfer *transfer)
{
	const struct lc758xx_layout *layout = &match->config->layout;

	say_dd(text, layout, match->form);
	for (unsigned int i = 0; i < match->form->runs; i++) {
		const struct lc758xx_run *run = &layout->runs[match->form->first_run + i];

		if (run->kind != LC758XX_DATA)
			continue;
		say(text, "  D%u-%u lit: ", run->first, run->first + run->count - 1);
		say_ranges(text, "D", transfer->data, run->at, run->count, run->first);
	}
	say_controls(text, match, transfer->data);
	for (int level = 0; level < 2; level++) {
		if (!match->wrong_count[level])
			continue;
		say(text, "\n! bits that should be %d are %s, counting from 1: ", level,
		    level ? "clear" : "set");
		say_ranges(text, "", match->wrong[level], 0, transfer->bits, 1);
	}
}

/* Duties may differ in nothing but where the display bits end. */
static void note_duty(struct segment_explainer *explainer, const struct match *match)
{
	unsigned int dt = (match->set >> LC758XX_DT & 1) | (match->set >> LC758XX_DT1 & 3);

	for (unsigned int i = 0; match->named & DUTY_BITS && i < explainer->count; i++)
		if (explainer->duties[i].duty.dt == dt)
			explainer->stated = i;
}

static void note_form(struct coverage *coverage, unsigned int index)
{
	uint8_t form = BIT(index);

	coverage->again |= coverage->once & form;
	coverage->once |= form;
	if (!index || coverage->last == form >> 1)
		coverage->in_order |= form;
	coverage->last = form;
}

/* Among repeated transfers, one that came once and out of order is a stray bit in a DD. */
static unsigned int forms_sent(const struct coverage *coverage)
{
	return coverage->again ? coverage->again | coverage->in_order : coverage->once;
}

static bool is_last_form(const struct match *match)
{
	const struct lc758xx_layout *layout = &match->config->layout;

	return match->form == &layout->forms[layout->count - 1];
}

bool explain_segments(struct segment_explainer *explainer, const struct transfer *transfer,
		      struct text *text)
{
	struct match best = { };
	bool length_fits = false, frame_ended = explainer->frame_ended;

	for (unsigned int i = 0; i < explainer->count; i++) {
		const struct lc758xx_config *config = &explainer->duties[i];
		struct match match = find_form(config, transfer, &length_fits);

		if (!match.form)
			continue;
		note_form(&explainer->coverage[i], match.form - config->layout.forms);
		if (!best.form || explainer->stated == (int)i ||
		    (explainer->stated < 0 && faults(&match) < faults(&best)))
			best = match;
	}
	explainer->frame_ended = best.form && is_last_form(&best);
	if (!best.form) {
		/* One stray bit cannot make 11 of the 00 that begins a frame. */
		if (frame_ended && length_fits &&
		    bits_at(transfer->data, transfer->bits - 2, 2) == 3)
			explainer->has_further_transfer = true;
		say_bytes(text, transfer);
		say(text, "\n! no %s transfer has this %s", explainer->duties->chip->name,
		    length_fits ? "direction data (DD)" : "length");
		return false;
	}
	note_duty(explainer, &best);
	if (best.set & SLEEP_BITS)
		explainer->seen_asleep = true;
	else if (best.named & SLEEP_BITS)
		explainer->seen_awake = true;
	if (text)
		say_match(text, &best, transfer);
	return !faults(&best);
}

bool explain_sleep_is_suspect(const struct segment_explainer *explainer)
{
	return explainer->seen_asleep && !explainer->seen_awake &&
	       explainer->duties->chip->flags & LC758XX_UNCONFIRMED;
}

const struct lc758xx_config *explain_duty(const struct segment_explainer *explainer)
{
	int best = explainer->stated;

	for (unsigned int i = 0; i < explainer->count; i++)
		if (best < 0 || __builtin_popcount(forms_sent(&explainer->coverage[i])) >
				__builtin_popcount(forms_sent(&explainer->coverage[best])))
			best = i;
	return &explainer->duties[best];
}

enum fit explain_coverage(const struct segment_explainer *explainer, struct text *text)
{
	const struct lc758xx_config *config = explain_duty(explainer);
	unsigned int sent = forms_sent(&explainer->coverage[config - explainer->duties]);
	bool complete = true;

	say(text, " at 1/%u duty", config->duty.commons);
	for (unsigned int i = 0; i < config->layout.count; i++) {
		if (sent & BIT(i))
			continue;
		say(text, complete ? ", but never sent: " : ", ");
		say_dd(text, &config->layout, &config->layout.forms[i]);
		complete = false;
	}
	if (complete)
		return FIT_WHOLE;
	return __builtin_popcount(sent) > 1 ? FIT_IN_PART : FIT_TOO_FEW;
}
