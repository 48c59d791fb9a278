/* SPDX-License-Identifier: GPL-2.0-only */
/* What the LC758xx display driver hands to the driver of its key matrix */
#ifndef LC758XX_KEYS_H
#define LC758XX_KEYS_H

#include <linux/device.h>
#include <linux/interrupt.h>
#include <linux/ktime.h>
#include <linux/types.h>

#define LC758XX_KEYS_NAME	"lc758xx-keys"

/*
 * The two modules may be of different releases, as after an upgrade that has
 * missed the initramfs. So the structure below hangs from the device's type,
 * whose name holds the release. It is not platform data, which the first three
 * releases would take for their own.
 */
#define LC758XX_KEYS_TYPE	"lc758xx-" LC758XX_VERSION

/**
 * struct lc758xx_keys_pdata - a key matrix. The calls sleep.
 * @type: that of the device, named LC758XX_KEYS_TYPE
 * @chip_name: part number
 * @rows: KS lines of the chip
 * @columns: KI lines of the chip
 * @scan_lines: the KS lines that carry keys, KS1 in bit 0
 * @irq: interrupt of DO, or 0
 * @context: for the calls
 * @requested: returns 1 if the chip asks to be read, 0 if not, or a negative error
 * @scan: reads the chip if it asks for that, and returns the keys that are down, KD1 in bit 0.
 *	Call it again at the next interrupt, or else at @next, which may be KTIME_MAX.
 * @restart: forgets the keys that were down; with @drop_request, also any that wait in the chip
 * @request_irq: request_threaded_irq() for the edge of DO that asks for a read
 * @free_irq: undoes that
 */
struct lc758xx_keys_pdata {
	const struct device_type type;
	const char *chip_name;
	unsigned int rows;
	unsigned int columns;
	unsigned int scan_lines;
	int irq;
	void *context;
	int (*requested)(void *context);
	u64 (*scan)(void *context, ktime_t *next);
	void (*restart)(void *context, bool drop_request);
	int (*request_irq)(void *context, irq_handler_t handler, irq_handler_t thread, void *data);
	void (*free_irq)(void *context, void *data);
};

#endif /* LC758XX_KEYS_H */
