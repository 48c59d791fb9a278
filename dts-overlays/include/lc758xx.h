/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What every board.dtsi gives a panel source. None of it needs kernel headers.
 *
 * Define CHIP as the part number, such as 75818, before including it.
 */
#ifndef LC758XX_DT_H
#define LC758XX_DT_H

#include <linux/input-event-codes.h>

#define GPIO_ACTIVE_HIGH 0
#define GPIO_ACTIVE_LOW 1

/* One entry of linux,keymap, by the datasheet's KS and KI numbers. */
#define KEY_AT(ks, ki, code) ((((ks) - 1) << 24) | (((ki) - 1) << 16) | (code))

#if CHIP == 75806
#define CHIP_COMPATIBLE "onnn,lc75806"
#elif CHIP == 75808
#define CHIP_COMPATIBLE "onnn,lc75808"
#elif CHIP == 75810
#define CHIP_COMPATIBLE "onnn,lc75810"
#elif CHIP == 75812
#define CHIP_COMPATIBLE "onnn,lc75812"
#elif CHIP == 75818
#define CHIP_COMPATIBLE "onnn,lc75818"
#elif CHIP == 75853
#define CHIP_COMPATIBLE "onnn,lc75853"
#elif CHIP == 75854
#define CHIP_COMPATIBLE "onnn,lc75854"
#else
#error "define CHIP as 75806, 75808, 75810, 75812, 75818, 75853 or 75854"
#endif

#define CHIP_HAS_DO (CHIP != 75810)
#define CHIP_HAS_INH (CHIP == 75808 || CHIP == 75812 || CHIP == 75818)
#define CHIP_HAS_RES (CHIP == 75806 || CHIP == 75810)
#define CHIP_HAS_FONT (CHIP == 75810 || CHIP == 75812 || CHIP == 75818)

/* The stock overlays' sign of life. It fits the narrowest chip unscrolled. */
#define STOCK_BOOT_TEXT "LCD ready"

#endif
