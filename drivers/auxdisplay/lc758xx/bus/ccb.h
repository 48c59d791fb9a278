/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Sanyo's Computer Control Bus, as one chip's driver sees it. It knows bits,
 * time and turns, not chips. Every call may sleep, and does its own locking.
 */
#ifndef LC758XX_CCB_H
#define LC758XX_CCB_H

#include <linux/interrupt.h>
#include <linux/types.h>

#define CCB_MAX_BYTES	64

struct ccb_chip;
struct dentry;
struct device;

/**
 * struct ccb_transfer - one write
 * @data: the bytes after the address
 * @len: at most CCB_MAX_BYTES
 * @busy_ns: how long the chip's next transfer must wait after this one
 */
struct ccb_transfer {
	const u8 *data;
	unsigned int len;
	u32 busy_ns;
};

int ccb_register_drivers(void);
void ccb_unregister_drivers(void);

struct ccb_chip *ccb_attach(struct device *dev, u8 address, bool three_wire);
int ccb_attach_do(struct ccb_chip *chip);
void ccb_add_counters(struct ccb_chip *chip, struct dentry *dir);

void ccb_enable(struct ccb_chip *chip, bool on);
int ccb_write(struct ccb_chip *chip, const struct ccb_transfer *xfers, unsigned int count);
void ccb_listen(struct ccb_chip *chip);
void ccb_wait_ready(struct ccb_chip *chip);

int ccb_read_requested(struct ccb_chip *chip);
int ccb_read(struct ccb_chip *chip, u8 *data, unsigned int len, bool *released);
int ccb_do_irq(struct ccb_chip *chip);
int ccb_request_irq(struct ccb_chip *chip, irq_handler_t handler, irq_handler_t thread, void *data);
void ccb_free_irq(struct ccb_chip *chip, void *data);

#endif /* LC758XX_CCB_H */
