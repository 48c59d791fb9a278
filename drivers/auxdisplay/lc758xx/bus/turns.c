// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whose turn it is. A chip's own lock is held while it executes, and the bus's
 * only while bits move or a chain of writes lasts, so one chip's wait is the
 * others' chance. On three wires the host and the chip take turns too.
 */

#include <linux/bits.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/mutex.h>

#include "commands.h"
#include "compat/compat.h"
#include "transport.h"
#include "wait.h"

static void ccb_take_turn(struct ccb_chip *chip)
{
	mutex_lock(&chip->lock);
	ccb_wait_until(chip->ready_at);
	mutex_lock(&chip->bus->lock);
}

static void ccb_end_turn(struct ccb_chip *chip)
{
	mutex_unlock(&chip->bus->lock);
	mutex_unlock(&chip->lock);
}

/* Note the end of a transfer, good or not. */
static void ccb_transferred(struct ccb_chip *chip, unsigned int len, u32 busy_ns)
{
	chip->bus->idle_at = ccb_now_at_most();

	/* idle_at may lie a clock tick ahead, which a chip that is not busy need not wait for. */
	if (busy_ns)
		chip->ready_at = chip->bus->idle_at + busy_ns;

	chip->transfers++;
	chip->bits += (1 + len) * BITS_PER_BYTE;
}

static int ccb_send(struct ccb_chip *chip, u8 address, const u8 *data, unsigned int len,
		    u32 busy_ns)
{
	int ret = chip->bus->transport->write(chip, address, data, len);

	ccb_transferred(chip, len, busy_ns);
	return ret;
}

/* The command's address is all zeros, so it gets through while the chip pulls the line low. */
static void ccb_command(struct ccb_chip *chip, u8 command)
{
	ccb_send(chip, CCB_COMMAND_ADDRESS, &command, 1, 0);
}

/* On three wires, tell the chip to keep off the line. Our own edges are no key requests. */
static void ccb_start(struct ccb_chip *chip)
{
	if (!chip->bus->three_wire || chip->started)
		return;

	if (chip->irq)
		disable_irq_nosync(chip->irq);
	chip->started = true;
	ccb_command(chip, CCB_COMMAND_START);
}

/* Call before the transfer that gives the line back, so that no edge after it is missed. */
static void ccb_hand_over(struct ccb_chip *chip)
{
	chip->started = false;
	if (chip->irq)
		enable_irq(chip->irq);
}

/* Give the line back to the chip. The command's last bit is 1, which leaves it released. */
static void ccb_stop(struct ccb_chip *chip)
{
	if (!chip->started)
		return;

	ccb_hand_over(chip);
	ccb_command(chip, CCB_COMMAND_STOP);
}

/**
 * ccb_write - send transfers, with no other on the bus between them
 * @chip: the chip
 * @xfers: the transfers
 * @count: how many
 *
 * Return: 0, or the error of the first that failed. The chip may have got any part of that one.
 */
int ccb_write(struct ccb_chip *chip, const struct ccb_transfer *xfers, unsigned int count)
{
	unsigned int i;
	int ret = 0;

	ccb_take_turn(chip);
	ccb_start(chip);
	for (i = 0; i < count && !ret; i++) {
		if (i)
			ccb_wait_until(chip->ready_at);
		ret = ccb_send(chip, chip->address, xfers[i].data, xfers[i].len, xfers[i].busy_ns);
	}
	ccb_end_turn(chip);

	return ret;
}

/* Let the chip signal read requests again. A series of writes must end with this. */
void ccb_listen(struct ccb_chip *chip)
{
	if (!chip->bus->three_wire)
		return;

	ccb_take_turn(chip);
	ccb_stop(chip);
	ccb_end_turn(chip);
}

/* Wait until the chip has executed the last transfer. */
void ccb_wait_ready(struct ccb_chip *chip)
{
	guard(mutex)(&chip->lock);

	ccb_wait_until(chip->ready_at);
}

/* A chip without power should see its inputs low, and its DO means nothing. */
void ccb_enable(struct ccb_chip *chip, bool on)
{
	ccb_take_turn(chip);
	chip->enabled = on;
	if (!on && !chip->bus->three_wire)
		chip->bus->transport->rest(chip->bus);
	ccb_end_turn(chip);
}

/* Any transfer on the chip's CE hides a request, so this needs the turn. */
static int ccb_do_is_low(struct ccb_chip *chip)
{
	int level;

	if (!chip->enabled)
		return 0;

	ccb_stop(chip);
	ccb_wait_until(chip->bus->idle_at + CCB_OPEN_DRAIN_NS);
	level = gpiod_get_value_cansleep(chip->dout);
	if (level < 0)
		return level;

	return level == 0;
}

/* Returns 1 if the chip holds DO low to be read, 0 if not, or a negative error. */
int ccb_read_requested(struct ccb_chip *chip)
{
	int ret;

	ccb_take_turn(chip);
	ret = ccb_do_is_low(chip);
	ccb_end_turn(chip);

	return ret;
}

/* Returns 1, or a negative error. */
static int ccb_receive(struct ccb_chip *chip, u8 *data, unsigned int len, bool *released)
{
	int ret;

	/* On three wires a read gives the line back, as the stop command does. */
	if (chip->bus->three_wire) {
		ccb_start(chip);
		ccb_hand_over(chip);
	}

	ret = chip->bus->transport->read(chip, chip->address + 1, data, len);
	ccb_transferred(chip, len, 0);
	*released = ccb_do_is_low(chip) == 0;

	return ret ?: 1;
}

/**
 * ccb_read - read the chip if it asks for that; without a request the data would be invalid
 * @chip: the chip
 * @data: gets the bytes
 * @len: at most CCB_MAX_BYTES
 * @released: set to whether DO went high afterwards, as a working chip's does
 *
 * Return: 1 after a read, 0 without a request, or a negative error.
 */
int ccb_read(struct ccb_chip *chip, u8 *data, unsigned int len, bool *released)
{
	int ret;

	ccb_take_turn(chip);
	ret = ccb_do_is_low(chip);
	if (ret > 0)
		ret = ccb_receive(chip, data, len, released);
	ccb_end_turn(chip);

	return ret;
}

/* Returns the interrupt of DO, or a negative error. */
int ccb_do_irq(struct ccb_chip *chip)
{
	return gpiod_to_irq(chip->dout);
}

/*
 * Run @handler when DO falls: an edge, which every controller offers and a stuck
 * line cannot turn into a storm. Some controllers refuse it on an output, which
 * the 3-wire line is while we pull it low, so the line is released meanwhile.
 */
int ccb_request_irq(struct ccb_chip *chip, irq_handler_t handler, irq_handler_t thread, void *data)
{
	unsigned long edge = gpiod_is_active_low(chip->dout) ? IRQF_TRIGGER_RISING :
							       IRQF_TRIGGER_FALLING;
	int irq = ccb_do_irq(chip);
	int ret;

	if (irq < 0)
		return irq;

	ccb_take_turn(chip);
	ccb_stop(chip);
	ret = request_threaded_irq(irq, handler, thread, edge | IRQF_ONESHOT, dev_name(chip->dev),
				   data);
	if (!ret)
		chip->irq = irq;
	ccb_end_turn(chip);

	return ret;
}

void ccb_free_irq(struct ccb_chip *chip, void *data)
{
	int irq;

	ccb_take_turn(chip);
	ccb_stop(chip);
	irq = chip->irq;
	chip->irq = 0;
	ccb_end_turn(chip);

	free_irq(irq, data);
}

void ccb_add_counters(struct ccb_chip *chip, struct dentry *dir)
{
	debugfs_create_u64("transfers", 0444, dir, &chip->transfers);
	debugfs_create_u64("bits", 0444, dir, &chip->bits);
}
