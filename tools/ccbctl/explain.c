// SPDX-License-Identifier: GPL-2.0-only
/* What the chip families share: raw bytes and key reads. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "explain.h"

void say(struct text *text, const char *fmt, ...)
{
	va_list args;
	size_t used;

	if (!text)
		return;
	used = strlen(text->chars);
	va_start(args, fmt);
	vsnprintf(text->chars + used, sizeof(text->chars) - used, fmt, args);
	va_end(args);
}

void say_ranges(struct text *text, const char *prefix, const uint8_t *bytes, unsigned int at,
		unsigned int count, unsigned int first)
{
	if (text)
		append_ranges(text->chars, sizeof(text->chars), prefix, bytes, at, count, first);
}

void say_bytes(struct text *text, const struct transfer *transfer)
{
	char hex[3 * TRANSFER_BYTES + 1], *at = hex;

	for (unsigned int i = 0; i < TRANSFER_BYTES && 8 * i < transfer->bits; i++) {
		*at++ = ' ';
		*at++ = "0123456789ABCDEF"[transfer->data[i] >> 4];
		*at++ = "0123456789ABCDEF"[transfer->data[i] & 15];
	}
	*at = '\0';
	say(text, "%u bits%s%s%s", transfer->bits, transfer->bits ? ":" : "", hex,
	    transfer->bits > 8 * TRANSFER_BYTES ? " ..." : "");
}

unsigned int bits_at(const uint8_t *bytes, unsigned int at, unsigned int count)
{
	unsigned int value = 0;

	for (unsigned int i = 0; i < count; i++)
		value |= bit_at(bytes, at + i) << i;
	return value;
}

bool explain_write(struct explainer *explainer, const struct transfer *transfer, struct text *text)
{
	bool fits = explainer->chip->insn ? explain_instruction(explainer, transfer, text) :
					    explain_segments(explainer, transfer, text);

	explainer->writes++;
	explainer->misfits += !fits;
	return fits;
}

bool explain_keys(const struct lc758xx_chip *chip, const struct transfer *transfer,
		  struct text *text)
{
	/* With CL idling high, its first fall has already moved DO past the don't-care bit. */
	unsigned int skipped = transfer->cl_idles_high, bits = transfer->bits + skipped;
	uint8_t data[8] = { 0 };
	bool asleep;
	u64 keys;

	if (!chip)
		chip = bits >= KEYS_MAX + 2 ? &lc75812_chip : &lc75818_chip;
	for (unsigned int i = skipped; i < 8 * sizeof(data); i++)
		if (bit_at(transfer->data, i - skipped))
			put_bit(data, i);
	keys = lc758xx_decode_keys(chip, data, &asleep);

	say(text, "key read:%s", keys ? "" : " no key");
	for (unsigned int kd = 1; kd <= chip_keys(chip); kd++)
		if (keys >> (kd - 1) & 1)
			say(text, " %s", key_place(kd));
	if (bits > chip_keys(chip) + 1)
		say(text, "  SA=%d", asleep);
	if (bits > chip_keys(chip))
		return true;
	say(text, "\n! %u clocks are too few for %u keys", transfer->bits, chip_keys(chip));
	return false;
}
