// SPDX-License-Identifier: GPL-2.0-only
/*
 * A stand-in for the chips' character ROM, from the driver's font. All we know
 * of the real one is that letters, digits and common punctuation sit at their
 * ASCII codes, so any other code is drawn as a chequerboard.
 */
#include "font/font.h"
#include "rom.h"

#define CHEQUERBOARD 0x2592

unsigned int rom_row(unsigned int code, unsigned int row)
{
	u64 dots = lc758xx_font_dots(lc758xx_in_rom(code) ? code : CHEQUERBOARD);
	unsigned int bits = 0;

	for (unsigned int x = 0; x < 5; x++)
		bits = bits << 1 | (dots >> (row * 5 + x) & 1);
	return bits;
}
