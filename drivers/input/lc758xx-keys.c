// SPDX-License-Identifier: GPL-2.0-only
/* Key matrix of the Sanyo/onsemi LC758xx LCD controllers */

#include <linux/atomic.h>
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>
#include <linux/interrupt.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "compat/compat.h"
#include "lc758xx-guard.h"
#include "lc758xx-keymap.h"
#include "lc758xx-keys.h"

#define LC758XX_ROW_SHIFT	3

/* The interrupt is masked for the rest of a period in which it has fired this often. */
#define LC758XX_IRQ_BUDGET	32
#define LC758XX_IRQ_PERIOD_MS	10

/**
 * struct lc758xx_keys - a key matrix
 * @pdata: its description
 * @parent: the display, which has the properties
 * @input: its input device
 * @guard: keeps written events from passing for system keys
 * @diodes: the matrix has no ghosts
 * @timer: queues @work
 * @work: looks at DO when no edge will tell us
 * @irqs: runs of the interrupt's handler and of its thread in this period
 * @masked: they have used up the budget
 * @lock: keeps scans and events in order; taken before the locks of the display
 * @stopped: leave the bus and @timer alone
 * @wakes: the interrupt is armed to wake the system
 * @down: keys reported as held, KD1 in bit 0
 * @period_end: of the interrupt's budget
 */
struct lc758xx_keys {
	const struct lc758xx_keys_pdata *pdata;
	struct device *parent;
	struct input_dev *input;
	struct lc758xx_guard guard;
	bool diodes;
	struct hrtimer timer;
	struct work_struct work;
	atomic_t irqs;
	atomic_t masked;
	struct mutex lock;	/* protects all below */
	bool stopped;
	bool wakes;
	u64 down;
	ktime_t period_end;
};

static u64 lc758xx_keys_row(const struct lc758xx_keys_pdata *pdata, u64 keys, unsigned int row)
{
	return (keys >> (row * pdata->columns)) & GENMASK(pdata->columns - 1, 0);
}

/* The keys that make a rectangle: two rows with two or more columns in common */
static u64 lc758xx_keys_in_rectangles(const struct lc758xx_keys_pdata *pdata, u64 seen)
{
	u64 shared, corners = 0;
	unsigned int a, b;

	for (a = 0; a < pdata->rows; a++) {
		for (b = 0; b < a; b++) {
			shared = lc758xx_keys_row(pdata, seen, a) &
				 lc758xx_keys_row(pdata, seen, b);
			if (hweight64(shared) < 2)
				continue;

			corners |= shared << (a * pdata->columns);
			corners |= shared << (b * pdata->columns);
		}
	}

	return corners;
}

/* Those of @seen that can be real */
static u64 lc758xx_keys_filter(const struct lc758xx_keys *keys, u64 seen)
{
	const struct lc758xx_keys_pdata *pdata = keys->pdata;
	u64 wired = 0, ghosts = 0;
	unsigned int row;

	for (row = 0; row < pdata->rows; row++) {
		if (pdata->scan_lines & BIT(row))
			wired |= lc758xx_keys_row(pdata, seen, row) << (row * pdata->columns);
	}

	/*
	 * Without diodes, three corners of a rectangle read as all four, and nothing
	 * tells which is the ghost. So they may stay down, but not go down.
	 */
	if (!keys->diodes)
		ghosts = lc758xx_keys_in_rectangles(pdata, seen) & ~keys->down;

	return wired & ~ghosts;
}

static void lc758xx_keys_report(struct lc758xx_keys *keys, u64 down)
{
	const unsigned short *keycodes = keys->input->keycode;
	unsigned int columns = keys->pdata->columns;
	u64 changed = down ^ keys->down;
	unsigned int key;

	if (!changed)
		return;

	for (key = 0; key < LC758XX_MAX_KEYS; key++) {
		unsigned int scan = MATRIX_SCAN_CODE(key / columns, key % columns,
						     LC758XX_ROW_SHIFT);
		bool pressed = down & BIT_ULL(key);

		if (!(changed & BIT_ULL(key)))
			continue;

		assign_bit(scan, keys->guard.held, pressed);
		input_event(keys->input, EV_MSC, MSC_SCAN, scan);
		input_report_key(keys->input, keycodes[scan], pressed);
	}

	input_sync(keys->input);
	keys->down = down;
}

static void lc758xx_keys_renew_budget(struct lc758xx_keys *keys)
{
	ktime_t now = ktime_get();

	if (now < keys->period_end)
		return;

	keys->period_end = ktime_add_ms(now, LC758XX_IRQ_PERIOD_MS);
	atomic_set(&keys->irqs, 0);
	if (atomic_xchg(&keys->masked, 0))
		enable_irq(keys->pdata->irq);
}

static void lc758xx_keys_service(struct lc758xx_keys *keys)
{
	const struct lc758xx_keys_pdata *pdata = keys->pdata;
	ktime_t next;
	u64 seen;

	guard(mutex)(&keys->lock);

	lc758xx_keys_renew_budget(keys);

	/* Unless this ends the suspend, no later key can raise the interrupt. */
	if (keys->wakes && (atomic_read(&keys->masked) || pdata->requested(pdata->context) > 0))
		pm_wakeup_hard_event(keys->parent);

	if (keys->stopped)
		return;

	seen = pdata->scan(pdata->context, &next);
	lc758xx_keys_report(keys, lc758xx_keys_filter(keys, seen));

	if (atomic_read(&keys->masked))
		next = min(next, keys->period_end);
	if (next != KTIME_MAX)
		hrtimer_start(&keys->timer, next, HRTIMER_MODE_ABS);
}

/* This counts here, as a storm of edges could keep the thread from ever running. */
static irqreturn_t lc758xx_keys_count_irq(int irq, void *data)
{
	struct lc758xx_keys *keys = data;

	if (atomic_inc_return(&keys->irqs) == LC758XX_IRQ_BUDGET) {
		disable_irq_nosync(irq);
		atomic_set_release(&keys->masked, 1);
	}

	return IRQ_WAKE_THREAD;
}

/* The interrupt of a GPIO expander runs only this. */
static irqreturn_t lc758xx_keys_irq(int irq, void *data)
{
	lc758xx_keys_count_irq(irq, data);
	lc758xx_keys_service(data);

	return IRQ_HANDLED;
}

static void lc758xx_keys_work(struct work_struct *work)
{
	lc758xx_keys_service(container_of(work, struct lc758xx_keys, work));
}

static enum hrtimer_restart lc758xx_keys_timer(struct hrtimer *timer)
{
	struct lc758xx_keys *keys = container_of(timer, struct lc758xx_keys, timer);

	queue_work(system_highpri_wq, &keys->work);

	return HRTIMER_NORESTART;
}

static void lc758xx_keys_start(struct lc758xx_keys *keys, bool drop_request)
{
	mutex_lock(&keys->lock);
	keys->stopped = false;
	keys->wakes = false;
	keys->pdata->restart(keys->pdata->context, drop_request);
	mutex_unlock(&keys->lock);

	/* A request that is already waiting makes no edge, so look. */
	lc758xx_keys_service(keys);
}

static void lc758xx_keys_stop(struct lc758xx_keys *keys, bool wakes)
{
	mutex_lock(&keys->lock);
	keys->stopped = true;
	keys->wakes = wakes;
	lc758xx_keys_report(keys, 0);
	mutex_unlock(&keys->lock);

	hrtimer_cancel(&keys->timer);
	cancel_work_sync(&keys->work);
}

/* The chip may still hold a press from when nobody listened. */
static int lc758xx_keys_open(struct input_dev *input)
{
	lc758xx_keys_start(dev_get_drvdata(input->dev.parent), true);

	return 0;
}

static void lc758xx_keys_close(struct input_dev *input)
{
	lc758xx_keys_stop(dev_get_drvdata(input->dev.parent), false);
}

static void lc758xx_keys_teardown(void *data)
{
	struct lc758xx_keys *keys = data;

	lc758xx_keys_stop(keys, false);
	keys->pdata->free_irq(keys->pdata->context, keys);
}

static int lc758xx_keys_register(struct lc758xx_keys *keys, struct device *dev)
{
	u32 keymap[LC758XX_MAX_KEYS];
	struct matrix_keymap_data keymap_data = { .keymap = keymap };
	struct input_dev *input;
	int ret;

	ret = lc758xx_read_keymap(keys->parent, keys->pdata->rows, keys->pdata->columns,
				  keys->pdata->scan_lines, keymap);
	if (ret < 0)
		return ret;
	keymap_data.keymap_size = ret;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	keys->input = input;
	input->id.bustype = BUS_HOST;
	input->name = devm_kasprintf(dev, GFP_KERNEL, "%s keys", keys->pdata->chip_name);
	input->phys = devm_kasprintf(dev, GFP_KERNEL, "%s/input0", dev_name(keys->parent));
	if (!input->name || !input->phys)
		return -ENOMEM;

	ret = matrix_keypad_build_keymap(&keymap_data, NULL, keys->pdata->rows,
					 keys->pdata->columns, NULL, input);
	if (ret)
		return ret;

	input_set_capability(input, EV_MSC, MSC_SCAN);
	if (device_property_read_bool(keys->parent, "autorepeat"))
		__set_bit(EV_REP, input->evbit);

	/* With an interrupt, keys cost nothing while none is pressed. */
	if (!keys->pdata->irq) {
		input->open = lc758xx_keys_open;
		input->close = lc758xx_keys_close;
	}

	ret = lc758xx_guard_init(&keys->guard, input);
	if (ret)
		return ret;

	return input_register_device(input);
}

static int lc758xx_keys_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct lc758xx_keys_pdata *pdata;
	struct lc758xx_keys *keys;
	int ret;

	if (!dev->type || strcmp(dev->type->name, LC758XX_KEYS_TYPE))
		return dev_err_probe(dev, -ENODEV,
				     "the loaded lc758xx is not of release %s; see ccbctl doctor\n",
				     LC758XX_VERSION);

	pdata = container_of(dev->type, const struct lc758xx_keys_pdata, type);

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return -ENOMEM;

	keys->pdata = pdata;
	keys->parent = dev->parent;
	keys->diodes = device_property_read_bool(dev->parent, "onnn,key-diodes");
	keys->stopped = true;
	mutex_init(&keys->lock);
	INIT_WORK(&keys->work, lc758xx_keys_work);
	hrtimer_setup(&keys->timer, lc758xx_keys_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	platform_set_drvdata(pdev, keys);

	ret = lc758xx_keys_register(keys, dev);
	if (ret)
		return ret;

	if (!pdata->irq)
		return 0;

	ret = pdata->request_irq(pdata->context, lc758xx_keys_count_irq, lc758xx_keys_irq, keys);
	if (ret)
		return dev_err_probe(dev, ret, "cannot get the interrupt of DO\n");

	lc758xx_keys_start(keys, false);

	return devm_add_action_or_reset(dev, lc758xx_keys_teardown, keys);
}

/* This runs before the shutdown of the panel, and of the controller that it hangs on. */
static void lc758xx_keys_shutdown(struct platform_device *pdev)
{
	lc758xx_keys_stop(platform_get_drvdata(pdev), false);
}

static int lc758xx_keys_suspend(struct device *dev)
{
	struct lc758xx_keys *keys = dev_get_drvdata(dev);
	bool wakes = device_may_wakeup(keys->parent);
	int ret = 0;

	if (wakes)
		ret = enable_irq_wake(keys->pdata->irq);
	if (ret) {
		dev_warn(keys->parent, "the interrupt of DO cannot wake this system\n");
		wakes = false;
	}

	lc758xx_keys_stop(keys, wakes);

	return 0;
}

static int lc758xx_keys_resume(struct device *dev)
{
	struct lc758xx_keys *keys = dev_get_drvdata(dev);

	if (keys->wakes)
		disable_irq_wake(keys->pdata->irq);

	guard(mutex)(&keys->input->mutex);

	if (keys->pdata->irq || input_device_enabled(keys->input))
		lc758xx_keys_start(keys, false);

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(lc758xx_keys_pm, lc758xx_keys_suspend, lc758xx_keys_resume);

static const struct platform_device_id lc758xx_keys_ids[] = {
	{ .name = LC758XX_KEYS_NAME },
	{ }
};
MODULE_DEVICE_TABLE(platform, lc758xx_keys_ids);

static struct platform_driver lc758xx_keys_driver = {
	.driver = {
		.name = LC758XX_KEYS_NAME,
		.pm = pm_sleep_ptr(&lc758xx_keys_pm),
	},
	.probe = lc758xx_keys_probe,
	.shutdown = lc758xx_keys_shutdown,
	.id_table = lc758xx_keys_ids,
};
module_platform_driver(lc758xx_keys_driver);

MODULE_DESCRIPTION("Sanyo/onsemi LC758xx key matrix driver");
MODULE_LICENSE("GPL");
MODULE_VERSION(LC758XX_VERSION);
