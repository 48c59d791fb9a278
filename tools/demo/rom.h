/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DEMO_ROM_H
#define DEMO_ROM_H

/* The five dots of one row of a character, bit 4 leftmost */
unsigned int rom_row(unsigned int code, unsigned int row);

#endif
