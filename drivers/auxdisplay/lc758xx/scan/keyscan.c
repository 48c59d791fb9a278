// SPDX-License-Identifier: GPL-2.0-only
/*
 * The DO line and key reads, on behalf of the child device that is the key matrix
 *
 * The chip scans and debounces, and pulls DO low when it has keys to report.
 * After each read it scans again. It never reports that all keys are up: DO
 * just stays high for longer than two scans.
 */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/interrupt.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>

#include "bus/ccb.h"
#include "input/lc758xx-keys.h"
#include "keyscan.h"
#include "panel/trace.h"

#define LC758XX_READ_GAP_MS	10	/* also the period of polling */
#define LC758XX_FAULT_POLL_MS	100	/* a line that is stuck low makes no edge */

static int lc758xx_keys_requested(void *context)
{
	struct lc758xx_keyscan *scan = context;

	return ccb_read_requested(scan->flusher->ccb);
}

/*
 * A chip holds DO low until it is read, and noise does not. The pauses differ,
 * so that no steady beat meets every look.
 */
static bool lc758xx_request_is_withdrawn(struct ccb_chip *ccb)
{
	unsigned int us;

	if (ccb_read_requested(ccb) <= 0)
		return false;

	for (us = 200; us <= 800; us *= 2) {
		usleep_range(us, us + us / 4);
		if (ccb_read_requested(ccb) == 0)
			return true;
	}

	return false;
}

/* SA is 1 if the chip slept during the scan, so it is true only of one that has been told to. */
static bool lc758xx_sleep_ack_is_possible(struct lc758xx_flusher *flusher, bool sleep_ack)
{
	guard(mutex)(&flusher->panel->lock);

	if (!sleep_ack)
		flusher->has_slept = flusher->asleep;

	return !sleep_ack || flusher->has_slept;
}

/* Returns 1 if DO made a request, 0 if not, or a negative error. */
static int lc758xx_keyscan_read(struct lc758xx_keyscan *scan, struct lc758xx_key_read *read)
{
	struct lc758xx_flusher *flusher = scan->flusher;
	const struct lc758xx_config *config = &flusher->panel->config;
	const struct lc758xx_chip *chip = config->chip;
	u64 last_key = BIT_ULL(chip->key_rows * LC758XX_KEY_COLUMNS - 1);
	unsigned int len = lc758xx_key_bytes(chip);
	u8 data[sizeof(read->keys)] = { };
	bool released, sleep_ack;
	int ret;

	if (lc758xx_keyline_is_wary(&scan->line) && lc758xx_request_is_withdrawn(flusher->ccb)) {
		scan->line.high_at = ktime_get();
		return 1;
	}

	ret = ccb_read(flusher->ccb, data, len, &released);
	if (ret < 0)
		return ret;
	if (!ret || released)
		scan->line.high_at = ktime_get();
	if (!ret)
		return 0;

	trace_lc758xx_key_read(flusher->panel->dev, LC758XX_KEY_ADDRESS(config->address), data,
			       len);
	read->first_bit = data[0] & BIT(0);
	read->keys = lc758xx_decode_keys(chip, data, &sleep_ack);
	if (read->keys && !lc758xx_sleep_ack_is_possible(flusher, sleep_ack))
		read->keys = 0;

	/* A chip that loses power in mid-read lets DO go, so the last key and SA read as 1. */
	read->odd = !released || (sleep_ack && (read->keys & last_key));

	scan->reads++;
	if (!read->keys)
		scan->bad_reads++;

	return 1;
}

/* The same, but leaves a failing bus alone. */
static int lc758xx_keyscan_fetch(struct lc758xx_keyscan *scan, struct lc758xx_key_read *read)
{
	int ret = READ_ONCE(scan->flusher->backoff.error);

	if (ret)
		return ret;
	if (lc758xx_backoff_pausing(&scan->backoff))
		return scan->backoff.error;

	ret = lc758xx_keyscan_read(scan, read);
	lc758xx_backoff_note(&scan->backoff, min(ret, 0), scan->flusher->panel->dev, "read DO");
	if (ret)
		scan->read_at = ktime_get();

	return ret;
}

/* A little over two scans after the last read */
static ktime_t lc758xx_release_time(const struct lc758xx_keyscan *scan)
{
	const struct lc758xx_panel *panel = scan->flusher->panel;
	u32 us = div_u64(2ULL * panel->config.chip->scan_cycles * USEC_PER_SEC, panel->slowest_hz);

	return ktime_add_us(scan->read_at, us + us / 8);
}

/* When to look again if no edge comes first, or KTIME_MAX */
static ktime_t lc758xx_next_look(const struct lc758xx_keyscan *scan, bool faulty)
{
	ktime_t release = KTIME_MAX, poll = KTIME_MAX;

	if (scan->line.held || scan->line.seen)
		release = lc758xx_release_time(scan);

	if (faulty)
		poll = ktime_add_ms(ktime_get(), LC758XX_FAULT_POLL_MS);
	else if (!scan->irq)
		poll = ktime_add_ms(ktime_get(), LC758XX_READ_GAP_MS);

	return min(release, poll);
}

static u64 lc758xx_keys_scan(void *context, ktime_t *next)
{
	struct lc758xx_keyscan *scan = context;
	struct lc758xx_key_read read = { };
	ktime_t now = ktime_get();
	int ret;

	/* The data of a read makes edges too, and a faulty line could make any number. */
	*next = ktime_add_ms(scan->read_at, LC758XX_READ_GAP_MS);
	if (now < *next)
		return scan->line.held;

	lc758xx_keyline_age(&scan->line, now);
	ret = lc758xx_keyscan_fetch(scan, &read);
	if (ret > 0)
		lc758xx_keyline_judge(&scan->line, &read, now);
	else if (ret < 0 || now >= lc758xx_release_time(scan))
		lc758xx_keyline_release(&scan->line);

	*next = lc758xx_next_look(scan, ret && !read.keys);

	return scan->line.held;
}

static void lc758xx_keys_restart(void *context, bool drop_request)
{
	struct lc758xx_keyscan *scan = context;
	struct lc758xx_key_read read;

	if (drop_request)
		lc758xx_keyscan_fetch(scan, &read);
	lc758xx_keyline_release(&scan->line);
}

static int lc758xx_keys_request_irq(void *context, irq_handler_t handler, irq_handler_t thread,
				    void *data)
{
	struct lc758xx_keyscan *scan = context;

	return ccb_request_irq(scan->flusher->ccb, handler, thread, data);
}

static void lc758xx_keys_free_irq(void *context, void *data)
{
	struct lc758xx_keyscan *scan = context;

	ccb_free_irq(scan->flusher->ccb, data);
}

int lc758xx_keyscan_get_line(struct lc758xx_keyscan *scan, struct lc758xx_flusher *flusher)
{
	struct lc758xx_panel *panel = flusher->panel;
	int ret;

	if (!panel->config.chip->key_rows)
		return 0;

	panel->want.scan = false;
	ret = ccb_attach_do(flusher->ccb);
	if (ret <= 0)
		return ret;

	ret = ccb_do_irq(flusher->ccb);
	if (ret == -EPROBE_DEFER)
		return dev_err_probe(panel->dev, ret, "cannot get the interrupt of DO\n");

	scan->flusher = flusher;
	scan->irq = max(ret, 0);
	lc758xx_keyline_init(&scan->line, panel->dev);
	panel->want.scan = true;
	return 0;
}

static void lc758xx_keyscan_remove(void *data)
{
	struct platform_device *child = data;
	struct device *dev = child->dev.parent;

	/* The device may outlive the panel, which holds its type. */
	platform_device_del(child);
	child->dev.type = NULL;
	platform_device_put(child);
	device_init_wakeup(dev, false);
}

static int lc758xx_keyscan_add_matrix(struct lc758xx_keyscan *scan)
{
	struct lc758xx_panel *panel = scan->flusher->panel;
	const struct lc758xx_chip *chip = panel->config.chip;
	struct lc758xx_keys_pdata pdata = {
		.type.name = LC758XX_KEYS_TYPE,
		.chip_name = chip->name,
		.rows = chip->key_rows,
		.columns = LC758XX_KEY_COLUMNS,
		.scan_lines = panel->config.scan_lines,
		.irq = scan->irq,
		.context = scan,
		.requested = lc758xx_keys_requested,
		.scan = lc758xx_keys_scan,
		.restart = lc758xx_keys_restart,
		.request_irq = lc758xx_keys_request_irq,
		.free_irq = lc758xx_keys_free_irq,
	};
	struct device *dev = panel->dev;
	const struct lc758xx_keys_pdata *kept;
	struct platform_device *child;
	int ret;

	kept = devm_kmemdup(dev, &pdata, sizeof(pdata), GFP_KERNEL);
	if (!kept)
		return -ENOMEM;

	child = platform_device_alloc(LC758XX_KEYS_NAME, PLATFORM_DEVID_AUTO);
	if (!child)
		return -ENOMEM;

	child->dev.type = &kept->type;
	child->dev.parent = dev;
	ret = platform_device_add(child);
	if (ret) {
		platform_device_put(child);
		return dev_err_probe(dev, ret, "cannot add the key matrix\n");
	}

	ret = devm_add_action_or_reset(dev, lc758xx_keyscan_remove, child);
	if (ret)
		return ret;

	if (!device_property_read_bool(dev, "wakeup-source"))
		return 0;
	if (scan->irq)
		return device_init_wakeup(dev, true);

	dev_warn(dev, "wakeup-source: ignored, as DO has no interrupt\n");
	return 0;
}

int lc758xx_keyscan_probe(struct lc758xx_keyscan *scan)
{
	return scan->flusher ? lc758xx_keyscan_add_matrix(scan) : 0;
}
