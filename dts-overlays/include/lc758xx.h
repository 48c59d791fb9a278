/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What every board.dtsi gives a panel source. None of it needs kernel headers.
 *
 * Before including it, define CHIP as the part number, such as 75818, as a
 * clone's name, or as OTHER_CHIP for one that onnn,transfers describes. That
 * one has the lines that CHIP_HAS_DO, CHIP_HAS_INH or CHIP_HAS_RES, as 1, give it.
 *
 * With CCB_GPIO_BUS or CCB_SPI_BUS defined, &lc758xx is a child of the bus node
 * &lc758xx_bus, which can take further chips. If only one of those has keys,
 * define CHIP_HAS_DO as 1, and KEYS_NODE as the name of its node.
 *
 * A second panel defines PANEL_NODE as its node's name. build-overlay defines
 * CCB_THREE_WIRE for a source that has onnn,three-wire.
 */
#ifndef LC758XX_DT_H
#define LC758XX_DT_H

#include <linux/input-event-codes.h>

#define GPIO_ACTIVE_HIGH 0
#define GPIO_ACTIVE_LOW 1

/* One entry of linux,keymap, by the datasheet's KS and KI numbers. */
#define KEY_AT(ks, ki, code) ((((ks) - 1) << 24) | (((ki) - 1) << 16) | (code))

#define OTHER_CHIP 1
#define SC75823 75823
#define PT6523 75823
#define PT6524 75824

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
#elif CHIP == 75823
#define CHIP_COMPATIBLE "onnn,lc75823"
#elif CHIP == 75824
#define CHIP_COMPATIBLE "onnn,lc75824"
#elif CHIP == 75826
#define CHIP_COMPATIBLE "onnn,lc75826"
#elif CHIP == 75847
#define CHIP_COMPATIBLE "onnn,lc75847"
#elif CHIP == 75853
#define CHIP_COMPATIBLE "onnn,lc75853"
#elif CHIP == 75854
#define CHIP_COMPATIBLE "onnn,lc75854"
#elif CHIP == 75874
#define CHIP_COMPATIBLE "onnn,lc75874"
#elif CHIP == 75883
#define CHIP_COMPATIBLE "onnn,lc75883"
#elif CHIP == OTHER_CHIP
#define CHIP_COMPATIBLE "onnn,ccb-segments"
#else
#error "define CHIP as a number that 'ccbctl chips' lists, such as 75818, or as OTHER_CHIP"
#endif

#if CHIP != OTHER_CHIP
#ifndef CHIP_HAS_DO
#define CHIP_HAS_DO (CHIP == 75806 || CHIP == 75808 || CHIP == 75812 || CHIP == 75818 || \
		     CHIP == 75853 || CHIP == 75854 || CHIP == 75883)
#endif
#define CHIP_HAS_INH (CHIP == 75808 || CHIP == 75812 || CHIP == 75818 || CHIP == 75823 || \
		      CHIP == 75824 || CHIP == 75826 || CHIP == 75847 || CHIP == 75874)
#define CHIP_HAS_RES (CHIP == 75806 || CHIP == 75810 || CHIP == 75883)
#define CHIP_HAS_FONT (CHIP == 75810 || CHIP == 75812 || CHIP == 75818)
#define CHIP_HAS_CONTRAST (CHIP_HAS_FONT || CHIP == 75806 || CHIP == 75808 || CHIP == 75847)
#endif

#if CHIP_HAS_DO && !defined(CCB_THREE_WIRE)
#define BOARD_HAS_DO 1
#endif

#ifdef CCB_THREE_WIRE
#define DI_FLAGS 6	/* open drain */
#else
#define DI_FLAGS GPIO_ACTIVE_HIGH
#endif

/* The stock overlays' sign of life. It fits the narrowest chip unscrolled. */
#define STOCK_BOOT_TEXT "LCD ready"

#endif
