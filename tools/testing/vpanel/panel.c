// SPDX-License-Identifier: GPL-2.0-only
/* One panel as a device: its properties, its timer, and its place among the others. */
#include <linux/list.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/timekeeping.h>
#include <linux/vmalloc.h>

#include "vpanel.h"

#define PRESS_DELAY_NS (500 * NSEC_PER_MSEC)

static LIST_HEAD(panels);

static enum hrtimer_restart timer_expired(struct hrtimer *timer)
{
	struct vpanel *p = container_of(timer, struct vpanel, timer);
	unsigned long lines = 0;

	raw_spin_lock(&vpanel_lock);
	if (vpanel_catch_up(p) >= p->irq.not_before)
		lines = vpanel_irq_asserted(p);
	raw_spin_unlock(&vpanel_lock);

	if (lines)
		vpanel_irq_deliver(p, lines);

	raw_spin_lock(&vpanel_lock);
	/* 0 keeps the timer off for good. */
	if (p->timer_due)
		p->timer_due = VP_NEVER;
	vpanel_rearm(p);
	raw_spin_unlock(&vpanel_lock);
	return HRTIMER_NORESTART;
}

static void free_memory(void *data)
{
	struct vpanel *p = data;

	if (p->model)
		vpanel_keep_violations(&p->model->ledger);
	vfree(p->model);
	vfree(p->snapshot);
	vfree(p->trace.entries);
}

/* Returns NULL without the property. The panel that it names must have come first. */
struct vpanel *vpanel_named_by(struct device *dev, const char *property)
{
	struct device_node *node = of_parse_phandle(dev->of_node, property, 0);
	struct vpanel *p, *found = ERR_PTR(-EPROBE_DEFER);

	if (!node)
		return NULL;
	raw_spin_lock_irq(&vpanel_lock);
	list_for_each_entry(p, &panels, link)
		if (p->dev->of_node == node)
			found = p;
	raw_spin_unlock_irq(&vpanel_lock);
	of_node_put(node);
	if (!IS_ERR(found) && !device_link_add(dev, found->dev, DL_FLAG_AUTOREMOVE_CONSUMER))
		return ERR_PTR(-EINVAL);
	return found;
}

static void introduce(struct vpanel *a, struct vpanel *b)
{
	vp_share_lines(a->model, b->model, !a->own_ce && !b->own_ce);
	vp_share_lines(b->model, a->model, !a->own_ce && !b->own_ce);
}

static int connect(struct vpanel *p)
{
	struct vpanel *host = vpanel_named_by(p->dev, "vpanel,bus");
	struct vpanel *source = vpanel_named_by(p->dev, "vpanel,clock-source");

	if (IS_ERR(host) || IS_ERR(source))
		return PTR_ERR(IS_ERR(host) ? host : source);
	p->own_ce = device_property_present(p->dev, "vpanel,own-ce");
	p->own_do = device_property_present(p->dev, "vpanel,own-do");

	raw_spin_lock_irq(&vpanel_lock);
	list_add(&p->link, &panels);
	if (source)
		source->clocked = p;
	if (host) {
		introduce(p, host);
		for (struct vpanel *guest = host->guests; guest; guest = guest->next_guest)
			introduce(p, guest);
		p->host = host;
		p->next_guest = host->guests;
		host->guests = p;
	}
	raw_spin_unlock_irq(&vpanel_lock);
	return 0;
}

static void disconnect(struct vpanel *p)
{
	struct vpanel *other, **slot = p->host ? &p->host->guests : NULL;

	while (slot && *slot != p)
		slot = &(*slot)->next_guest;
	if (slot)
		*slot = p->next_guest;
	p->host = NULL;
	list_del(&p->link);
	list_for_each_entry(other, &panels, link)
		if (other->clocked == p)
			other->clocked = NULL;
}

static void stop(void *data)
{
	struct vpanel *p = data;

	vpanel_trace_stop(p);
	raw_spin_lock_irq(&vpanel_lock);
	p->timer_due = 0;
	vpanel_flush_writes(p, ktime_get_ns());
	disconnect(p);
	raw_spin_unlock_irq(&vpanel_lock);
	hrtimer_cancel(&p->timer);
	cancel_work_sync(&p->irq.nested_work);
}

/* A described chip takes its address and its transfers from the driver's node. */
static bool read_description(struct device *dev, struct vp_board *board)
{
	struct device_node *node = of_parse_phandle(dev->of_node, "vpanel,described-by", 0);
	int count = of_property_read_string_array(node, "onnn,transfers", board->transfers,
						  ARRAY_SIZE(board->transfers));
	u32 address = 0;

	of_property_read_u32(node, "onnn,address", &address);
	of_node_put(node);
	board->address = address;
	board->transfer_count = max(count, 0);
	return vp_described_count(board);
}

static int build_model(struct vpanel *p)
{
	struct device *dev = p->dev;
	const struct vp_chip *chip;
	const char *name = "";
	struct vp_board board = {
		.three_wire = device_property_present(dev, "vpanel,three-wire"),
		.keeps_last_bits = device_property_present(dev, "vpanel,keeps-last-bits"),
		.diodes = device_property_present(dev, "vpanel,diodes"),
		.switched_supplies = device_property_present(dev, "vpanel,switched-supplies"),
	};

	device_property_read_string(dev, "vpanel,chip", &name);
	chip = vp_find_chip(name);
	if (!chip)
		return dev_err_probe(dev, -EINVAL, "no chip is called \"%s\"\n", name);
	if (device_property_present(dev, "vpanel,described-by") && !read_description(dev, &board))
		return dev_err_probe(dev, -EINVAL, "the described layout cannot be modelled\n");
	device_property_read_u32(dev, "vpanel,oscillator-hz", &board.oscillator_hz);
	device_property_read_u32(dev, "vpanel,external-clock-hz", &board.external_hz);
	device_property_read_u32(dev, "vpanel,vdd-rise-us", &board.vdd_rise_us);
	device_property_read_u32(dev, "vpanel,vlcd-fall-us", &board.vlcd_fall_us);
	device_property_read_u32(dev, "vpanel,min-interval-ns", &board.min_interval_ns);

	p->model = vzalloc(sizeof(*p->model));
	p->snapshot = vmalloc(sizeof(*p->snapshot));
	if (!p->model || !p->snapshot)
		return -ENOMEM;
	vp_init(p->model, chip, &board);
	return 0;
}

static int vpanel_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct vpanel *p = devm_kzalloc(dev, sizeof(*p), GFP_KERNEL);

	if (!p)
		return -ENOMEM;
	platform_set_drvdata(pdev, p);
	p->dev = dev;
	p->inverting = device_property_present(dev, "vpanel,inverting");
	p->posts_writes = device_property_present(dev, "vpanel,posted-writes");
	p->has_miso = device_property_present(dev, "vpanel,miso");
	p->do_level = true;
	p->posted_due = VP_NEVER;
	p->press_due = VP_NEVER;
	p->timer_due = VP_NEVER;
	mutex_init(&p->debugfs_lock);
	INIT_LIST_HEAD(&p->link);
#ifdef HAVE_HRTIMER_SETUP
	hrtimer_setup(&p->timer, timer_expired, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
#else
	hrtimer_init(&p->timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
	p->timer.function = timer_expired;
#endif

	return devm_add_action_or_reset(dev, free_memory, p) ?:
	       build_model(p) ?:
	       vpanel_irq_init(p) ?:
	       vpanel_gpio_init(p) ?:
	       devm_add_action_or_reset(dev, stop, p) ?:
	       connect(p) ?:
	       vpanel_clock_init(p) ?:
	       vpanel_debugfs_init(p);
}

/* A panel is older than its consumers, so they have been shut down by now. */
static void vpanel_shutdown(struct platform_device *pdev)
{
	vpanel_print_state(platform_get_drvdata(pdev));
}

/* Wake-up interrupts are armed by now, however long the way here has taken. */
static int vpanel_suspend_noirq(struct device *dev)
{
	struct vpanel *p = dev_get_drvdata(dev);

	raw_spin_lock_irq(&vpanel_lock);
	if (p->press_keys)
		p->press_due = ktime_get_ns() + PRESS_DELAY_NS;
	vpanel_rearm(p);
	raw_spin_unlock_irq(&vpanel_lock);
	return 0;
}

static const struct dev_pm_ops vpanel_pm_ops = {
	.suspend_noirq = vpanel_suspend_noirq,
};

static const struct of_device_id vpanel_of_match[] = {
	{ .compatible = "lc758xx-vpanel" },
	{ }
};
MODULE_DEVICE_TABLE(of, vpanel_of_match);

struct platform_driver vpanel_driver = {
	.probe = vpanel_probe,
	.shutdown = vpanel_shutdown,
	.driver = {
		.name = "vpanel",
		.of_match_table = vpanel_of_match,
		.pm = &vpanel_pm_ops,
	},
};
