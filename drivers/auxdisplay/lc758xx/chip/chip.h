/* SPDX-License-Identifier: GPL-2.0-only */
/* What tells one chip from another. Masks of ports and scan lines have P1 and KS1 in bit 0. */
#ifndef LC758XX_CHIP_H
#define LC758XX_CHIP_H

#include <linux/bits.h>
#include <linux/mod_devicetable.h>
#include <linux/types.h>

#include "layout.h"

#define LC758XX_KEY_ADDRESS(address)	((address) + 1)
#define LC758XX_KEY_COLUMNS		5

/* With any resistor and capacitor, a chip works from half to twice its typical frequency. */
#define LC758XX_MIN_OSC_HZ(chip)	((chip)->osc_hz / 2)
#define LC758XX_MAX_OSC_HZ(chip)	((chip)->osc_hz * 2)

#define LC758XX_MAX_DUTIES	3
#define LC758XX_MAX_FRAMES	5
#define LC758XX_MAX_COMMONS	10

/**
 * struct lc758xx_duty - one way to multiplex the glass
 * @commons: n of 1/n duty
 * @dt: the DT bits that select it
 * @digits: whole 5-dot characters, on instruction chips
 * @segments: D numbers; on instruction chips, accessory segments
 * @dividers: oscillator cycles per frame, indexed like &lc758xx_chip.fc; the default first
 * @transfers: on segment chips, each transfer in the notation of layout.c
 */
struct lc758xx_duty {
	u8 commons;
	u8 dt;
	u8 digits;
	u16 segments;
	u16 dividers[LC758XX_MAX_FRAMES];
	const char *transfers[LC758XX_MAX_TRANSFERS];
};

/**
 * struct lc758xx_insn_set - how an instruction chip differs from its siblings
 * @dcram: characters of DCRAM
 * @adram: cells of ADRAM; 0 where an ALATCH holds the accessory segments
 * @super_run: most cells in a super-increment write; 0 without that mode
 * @fc_shift: place of the FC bits in "set display technique"
 * @wide_digits: characters at 6-dot width; 0 without that width
 * @dot_scroll: scrolls by dots and has 2- and 4-line structures, rather than shifting by digits
 * @double_cgram: takes two glyphs in one write
 */
struct lc758xx_insn_set {
	u8 dcram;
	u8 adram;
	u8 super_run;
	u8 fc_shift;
	u8 wide_digits;
	bool dot_scroll;
	bool double_cgram;
};

#define LC758XX_HAS_INH		BIT(0)
#define LC758XX_HAS_RES		BIT(1)
#define LC758XX_RES_BLOCKS_BUS	BIT(2)
#define LC758XX_HAS_VLCD	BIT(3)
#define LC758XX_HAS_EXT_CLOCK	BIT(4)
#define LC758XX_HAS_CTC		BIT(5)	/* the top contrast step bypasses the adjuster */
#define LC758XX_HAS_HALF_BIAS	BIT(6)
#define LC758XX_HAS_THREE_WIRE	BIT(7)
#define LC758XX_HAS_PWM		BIT(8)
#define LC758XX_HAS_CLOCK_DIV8	BIT(9)
#define LC758XX_HAS_LOW_CURRENT	BIT(10)
#define LC758XX_UNCONFIRMED	BIT(11)	/* the transfers are a reconstruction */
#define LC758XX_DR_INVERTED	BIT(12)	/* DR = 1 is 1/3 bias */
#define LC758XX_COM1_LAST	BIT(13)	/* each pin's D numbers run from the last common */
#define LC758XX_OSC_ON_LAST_PIN	BIT(14)	/* an external clock takes the last segment pin */
#define LC758XX_DESCRIBED	BIT(15)	/* not a part: its user gives address and transfers */

/**
 * struct lc758xx_chip - a chip
 * @name: its part number
 * @insn: its instruction set; NULL on segment chips
 * @flags: LC758XX_HAS_* and the like
 * @address: CCB address for writing
 * @max_contrast: darkest step; 0 without a contrast adjuster
 * @osc_hz: typical oscillator frequency; 0 if unknown
 * @osc_percent: how far the RC oscillator strays from its nominal frequency
 * @ext_min_hz: slowest external clock; the fastest is that of the RC oscillator
 * @key_rows: number of KS lines
 * @scan_cycles: oscillator cycles from a key press or key read to the next request
 * @ports: all output ports
 * @fixed_ports: those with a pin of their own
 * @port_runs: bit n is set if P1 to Pn can take the first segment pins
 * @port_rows: the scan line that each of P1 to P3 takes, as a mask
 * @last_pin_port: number of the port that shares the last segment pin
 * @clock_port: number of the port that can put out a clock
 * @ks_pin: KS1 and KS2 double as segment pins, KS1 this far from the end
 * @fc: the FC bits for each of &lc758xx_duty.dividers, FC0 in bit 0
 * @duties: the default first
 */
struct lc758xx_chip {
	const char *name;
	const struct lc758xx_insn_set *insn;
	u16 flags;
	u8 address;
	u8 max_contrast;
	u32 osc_hz;
	u8 osc_percent;
	u32 ext_min_hz;
	u8 key_rows;
	u16 scan_cycles;
	u16 ports;
	u16 fixed_ports;
	u16 port_runs;
	u8 port_rows[3];
	u8 last_pin_port;
	u8 clock_port;
	u8 ks_pin;
	u8 fc[LC758XX_MAX_FRAMES];
	struct lc758xx_duty duties[LC758XX_MAX_DUTIES];
};

extern const struct of_device_id lc758xx_chips[];

/* The oscillator that waits must allow for. @given_hz is its nominal frequency, or 0 if unknown. */
static inline u32 lc758xx_slowest_hz(const struct lc758xx_chip *chip, u32 given_hz)
{
	if (!given_hz)
		return LC758XX_MIN_OSC_HZ(chip);

	return given_hz * (100 - chip->osc_percent) / 100;
}

#endif /* LC758XX_CHIP_H */
