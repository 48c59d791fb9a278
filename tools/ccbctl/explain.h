/* SPDX-License-Identifier: GPL-2.0-only */
/* Transfers in the terms of one chip's datasheet. */
#ifndef CCBCTL_EXPLAIN_H
#define CCBCTL_EXPLAIN_H

#include "chips.h"
#include "fold.h"
#include "wire.h"

struct explainer {
	const struct lc758xx_chip *chip;
	u64 writes, misfits;
	/* Segment chips: for each duty, a bit for each of its transfers that came */
	uint8_t seen[LC758XX_MAX_DUTIES];
	/* Instruction chips */
	unsigned int increment_opcode;	/* of the write that began increment mode, or 0 */
	unsigned int next_address;
	unsigned int last_opcode;
	bool asleep;
	uint32_t busy_ns;		/* owed to the transfer before, at LC758XX_EXEC_HZ */
	uint32_t exec_ns;		/* of this one */
};

/* NULL stands for text that nobody will read: only whether the transfer fits is wanted. */
struct text {
	char chars[FOLD_TEXT_SIZE];
};

[[gnu::format(printf, 2, 3)]] void say(struct text *text, const char *fmt, ...);
void say_ranges(struct text *text, const char *prefix, const uint8_t *bytes, unsigned int at,
		unsigned int count, unsigned int first);
/* "56 bits: 00 00 ..." */
void say_bytes(struct text *text, const struct transfer *transfer);
unsigned int bits_at(const uint8_t *bytes, unsigned int at, unsigned int count);

/* Each describes a transfer and returns whether the chip would accept it. */
bool explain_write(struct explainer *explainer, const struct transfer *transfer, struct text *text);
bool explain_segments(struct explainer *explainer, const struct transfer *transfer,
		      struct text *text);
bool explain_instruction(struct explainer *explainer, const struct transfer *transfer,
			 struct text *text);
/* With @chip NULL, the length of the read decides between 30 and 35 keys. */
bool explain_keys(const struct lc758xx_chip *chip, const struct transfer *transfer,
		  struct text *text);

/* Appends which duty's transfers came. Returns false if some of them never did. */
bool explain_coverage(const struct explainer *explainer, struct text *text);

#endif
