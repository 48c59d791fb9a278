// SPDX-License-Identifier: GPL-2.0-only
/* Segment chips, read through the same table that the driver encodes from. */
#include <stdio.h>

#include "explain.h"

static const char *const control_names[] = {
	[LC758XX_OC] = "OC", [LC758XX_S0] = "S0", [LC758XX_S1] = "S1",
	[LC758XX_SP] = "SP", [LC758XX_SC] = "SC", [LC758XX_KSC] = "KSC",
	[LC758XX_K0] = "K0", [LC758XX_K1] = "K1", [LC758XX_DR] = "DR",
	[LC758XX_DT1] = "DT1", [LC758XX_DT2] = "DT2", [LC758XX_FC0] = "FC0",
	[LC758XX_FC1] = "FC1", [LC758XX_FC2] = "FC2", [LC758XX_CT0] = "CT0",
	[LC758XX_CT1] = "CT1", [LC758XX_CT2] = "CT2", [LC758XX_CT3] = "CT3",
	[LC758XX_CTC] = "CTC", [LC758XX_KC1] = "KC1", [LC758XX_KC2] = "KC2",
	[LC758XX_KC3] = "KC3", [LC758XX_KC4] = "KC4", [LC758XX_KC5] = "KC5",
	[LC758XX_KC6] = "KC6", [LC758XX_P0] = "P0", [LC758XX_P1] = "P1",
	[LC758XX_P2] = "P2", [LC758XX_P3] = "P3", [LC758XX_PC1] = "PC1",
	[LC758XX_PC2] = "PC2", [LC758XX_PC3] = "PC3", [LC758XX_PC4] = "PC4",
	[LC758XX_PC90] = "PC90", [LC758XX_PC91] = "PC91",
};

/* The last field of a transfer; @at is set to its first bit. */
static const struct lc758xx_field *find_dd(const struct lc758xx_field *field, unsigned int *at)
{
	for (*at = 0; field->kind != LC758XX_DD; field++)
		*at += field->count;
	return field;
}

static void say_dd(struct text *text, const struct lc758xx_field *dd)
{
	say(text, "DD=");
	for (unsigned int i = 0; i < dd->count; i++)
		say(text, "%d", dd->value >> i & 1);
}

static void say_controls(struct text *text, const struct lc758xx_field *field, const uint8_t *data)
{
	bool asleep = false, off = false, first = true;

	for (unsigned int at = 0; field->kind != LC758XX_DD; at += field++->count) {
		unsigned int kind = field->kind;
		bool set = bit_at(data, at);

		if (kind >= ARRAY_SIZE(control_names) || !control_names[kind])
			continue;
		say(text, "%s%s=%d", first ? "  " : " ", control_names[kind], set);
		first = false;
		asleep |= set && (kind == LC758XX_S0 || kind == LC758XX_S1 || kind == LC758XX_SP);
		off |= set && kind == LC758XX_SC;
	}
	if (asleep || off)
		say(text, "  (%s%s%s)", asleep ? "asleep" : "", asleep && off ? ", " : "",
		    off ? "segments off" : "");
}

static bool explain_fields(const struct lc758xx_field *fields, const struct transfer *transfer,
			   struct text *text)
{
	uint8_t stray[TRANSFER_BYTES] = { 0 };
	const struct lc758xx_field *field;
	unsigned int at;
	bool fits = true;

	say_dd(text, find_dd(fields, &at));
	for (field = fields, at = 0; field->kind != LC758XX_DD; at += field++->count) {
		if (field->kind == LC758XX_DATA) {
			say(text, "  D%u-%u lit: ", field->value, field->value + field->count - 1);
			say_ranges(text, "D", transfer->data, at, field->count, field->value);
		}
		if (field->kind != LC758XX_ZEROS)
			continue;
		for (unsigned int i = at; i < at + field->count; i++) {
			if (bit_at(transfer->data, i)) {
				put_bit(stray, i);
				fits = false;
			}
		}
	}
	if (text)
		say_controls(text, fields, transfer->data);
	if (!fits) {
		say(text, "\n! bits that should be 0 are set, counting from 1: ");
		say_ranges(text, "", stray, 0, transfer->bits, 1);
	}
	return fits;
}

bool explain_segments(struct explainer *explainer, const struct transfer *transfer,
		      struct text *text)
{
	const struct lc758xx_chip *chip = explainer->chip;
	const char *cause = "length";

	for (int d = 0; d < LC758XX_MAX_DUTIES; d++) {
		const struct lc758xx_field *const *layouts = chip->duties[d].transfers;

		for (int i = 0; i < LC758XX_MAX_TRANSFERS && layouts[i]; i++) {
			unsigned int at;
			const struct lc758xx_field *dd = find_dd(layouts[i], &at);

			if (at + dd->count != transfer->bits)
				continue;
			cause = "direction data (DD)";
			if (bits_at(transfer->data, at, dd->count) != dd->value)
				continue;
			/* Duties may share a transfer. */
			for (int same = d; same < LC758XX_MAX_DUTIES; same++)
				if (chip->duties[same].transfers[i] == layouts[i])
					explainer->seen[same] |= 1 << i;
			return explain_fields(layouts[i], transfer, text);
		}
	}
	say_bytes(text, transfer);
	say(text, "\n! no %s transfer has this %s", chip->name, cause);
	return false;
}

bool explain_coverage(const struct explainer *explainer, struct text *text)
{
	const struct lc758xx_duty *duty;
	bool complete = true;
	int best = 0;

	if (explainer->chip->insn)
		return true;
	for (int d = 1; d < LC758XX_MAX_DUTIES; d++)
		if (__builtin_popcount(explainer->seen[d]) >
		    __builtin_popcount(explainer->seen[best]))
			best = d;
	duty = &explainer->chip->duties[best];

	say(text, " at 1/%u duty", duty->commons);
	for (int i = 0; i < LC758XX_MAX_TRANSFERS && duty->transfers[i]; i++) {
		unsigned int at;

		if (explainer->seen[best] & 1 << i)
			continue;
		say(text, complete ? ", but never sent: " : ", ");
		say_dd(text, find_dd(duty->transfers[i], &at));
		complete = false;
	}
	return complete;
}
