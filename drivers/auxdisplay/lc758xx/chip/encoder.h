/* SPDX-License-Identifier: GPL-2.0-only */
/* An encoder's memory of its chip, and what the two families of chips share */
#ifndef LC758XX_ENCODER_H
#define LC758XX_ENCODER_H

#include <linux/bits.h>
#include <linux/types.h>

#include "config.h"
#include "state.h"

#define LC758XX_DCRAM_CELLS	64
#define LC758XX_CHAINED_BYTES	3	/* the most in a transfer that is chained */
#define LC758XX_EXEC_HZ		300000	/* the oscillator that execution times are quoted for */

/* What lc758xx_contrast_bits() returns */
#define LC758XX_CONTRAST_CT	GENMASK(3, 0)
#define LC758XX_CONTRAST_CTC	BIT(4)

/**
 * struct lc758xx_transfer - the data between CE rising and CE falling
 * @exec_ns: how long the chip is busy afterwards, at LC758XX_EXEC_HZ
 * @chained: leaves the chip in increment mode, so nothing may come before the next transfer
 * @len: bytes in @data
 * @data: in wire order, each byte LSB first
 */
struct lc758xx_transfer {
	u32 exec_ns;
	bool chained;
	u8 len;
	u8 data[LC758XX_TRANSFER_BYTES];
};

/* A RAM of character codes or accessory segments; bit n of @valid covers cell n */
struct lc758xx_ram {
	u64 valid;
	u8 cells[LC758XX_DCRAM_CELLS];
};

enum lc758xx_oscillator {
	LC758XX_OSC_UNKNOWN,
	LC758XX_OSC_RUNNING,
	LC758XX_OSC_STOPPED,
};

/**
 * struct lc758xx_shadow - what a chip was last sent; all zeros means nothing is known
 * @oscillator: what it was last told to do
 * @lines: its last line structure
 * @digits: its last DG bits
 * @started: it has had the instruction that must follow a reset
 * @led_out: it cannot be in increment mode
 * @view_valid: @view and @accessory_shift are known
 * @view: its scroll position
 * @accessory_shift: that of its accessory segments
 * @registers_valid: bit n covers register n
 * @registers: the last of each transfer that replaces its predecessor
 * @dcram: character codes
 * @adram: accessory segments
 * @glyphs_valid: bit n covers glyph n
 * @glyphs: CGRAM
 */
struct lc758xx_shadow {
	enum lc758xx_oscillator oscillator;
	u8 lines;
	u16 digits;
	bool started;
	bool led_out;
	bool view_valid;
	struct lc758xx_view view;
	u8 accessory_shift;
	u8 registers_valid;
	struct lc758xx_transfer registers[LC758XX_MAX_TRANSFERS];
	struct lc758xx_ram dcram;
	struct lc758xx_ram adram;
	u16 glyphs_valid;
	u64 glyphs[LC758XX_GLYPHS];
};

/**
 * struct lc758xx_encoder - one chip's encoder
 * @config: the wiring
 * @send: gets each transfer, to be sent to &lc758xx_config.address
 * @shadow: zero it when the chip is powered up
 */
struct lc758xx_encoder {
	const struct lc758xx_config *config;
	void (*send)(struct lc758xx_encoder *enc, const struct lc758xx_transfer *xfer);
	struct lc758xx_shadow shadow;
};

void lc758xx_send_register(struct lc758xx_encoder *enc, unsigned int index,
			   const struct lc758xx_transfer *xfer);
unsigned int lc758xx_contrast_bits(const struct lc758xx_chip *chip, unsigned int contrast);
unsigned int lc758xx_live_scan_lines(const struct lc758xx_config *config,
				     const struct lc758xx_state *want);
enum lc758xx_port lc758xx_port_output(const struct lc758xx_state *want, unsigned int index);

#endif /* LC758XX_ENCODER_H */
