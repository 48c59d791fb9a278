/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A bus, the chips on it, and what moves their bits.
 *
 * A transfer is eight address bits with CE low, then data with CE high; the
 * falling CE latches it. Bytes go LSB first and the chip samples as CL rises.
 * There is no upper limit on any interval, so a transfer may be preempted.
 */
#ifndef LC758XX_CCB_TRANSPORT_H
#define LC758XX_CCB_TRANSPORT_H

#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "ccb.h"

#define CCB_OPEN_DRAIN_NS	1500	/* for DO to settle, or a pulled-up line to rise */

struct ccb_bus;
struct gpio_desc;

/**
 * struct ccb_line - an output line
 * @gpio: the line
 * @sleeps: its controller is on a bus such as I2C
 * @high: the last level that was set with success
 */
struct ccb_line {
	struct gpio_desc *gpio;
	bool sleeps;
	bool high;
};

/**
 * struct ccb_transport - what moves the bits. All but @get_ce run under the bus's lock.
 * @get_ce: takes the chip's own ce-gpios. NULL if chips cannot have lines of their own.
 * @write: one transfer; returns with CE low
 * @read: likewise, from the chip's DO
 * @rest: leaves DI low
 */
struct ccb_transport {
	int (*get_ce)(struct ccb_chip *chip);
	int (*write)(struct ccb_chip *chip, u8 address, const u8 *data, unsigned int len);
	int (*read)(struct ccb_chip *chip, u8 address, u8 *data, unsigned int len);
	void (*rest)(struct ccb_bus *bus);
};

/**
 * struct ccb_bus - CL and DI, with the CE and DO of chips that have none of their own
 * @dev: the device that names the lines: a bus node, or a panel
 * @transport: what moves the bits
 * @dout: DO, or NULL; the same line as DI if @three_wire
 * @three_wire: DI and DO are one open-drain line, and there is one chip
 * @lock: the turn on the wires; inside a chip's lock
 * @chips: those attached
 * @idle_at: the latest time at which a CE can have last fallen
 */
struct ccb_bus {
	struct device *dev;
	const struct ccb_transport *transport;
	struct gpio_desc *dout;
	bool three_wire;
	struct mutex lock;	/* protects the lines, and all below */
	struct list_head chips;
	ktime_t idle_at;
};

/**
 * struct ccb_chip - a chip on a bus
 * @bus: that bus
 * @link: in its list of chips
 * @dev: the panel
 * @address: for writes; reads go to the next
 * @ce: its own CE, if it has one
 * @dout: the DO on which it answers, or NULL
 * @lock: is held while waiting for the chip, so that the bus need not be
 * @enabled: it has power
 * @started: it has been told to keep off the 3-wire line
 * @irq: the interrupt of DO, while it is requested
 * @ready_at: when it can take the next transfer
 * @transfers: statistics
 * @bits: statistics
 */
struct ccb_chip {
	struct ccb_bus *bus;
	struct list_head link;
	struct device *dev;
	u8 address;
	struct ccb_line ce;
	struct gpio_desc *dout;
	struct mutex lock;	/* protects all below */
	bool enabled;
	bool started;
	int irq;
	ktime_t ready_at;
	u64 transfers;
	u64 bits;
};

#endif /* LC758XX_CCB_TRANSPORT_H */
