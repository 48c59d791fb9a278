// SPDX-License-Identifier: GPL-2.0-only
/* Driver for the Sanyo/onsemi LC758xx LCD controllers */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "bus/ccb.h"
#include "debugfs.h"
#include "describe.h"
#include "fields/digits.h"
#include "glass/attrs.h"
#include "glass/fb.h"
#include "glass/field.h"
#include "glass/glass.h"
#include "glass/leds.h"
#include "glass/pixels.h"
#include "glass/tty.h"
#include "panel/flush.h"
#include "panel/panel.h"
#include "panel/power.h"
#include "ports/backlight.h"
#include "ports/clk.h"
#include "ports/gpio.h"
#include "ports/ports.h"
#include "ports/pwm.h"
#include "scan/keyscan.h"

/* The driver data is the glass, for the attributes. */
struct lc758xx {
	struct lc758xx_description desc;
	struct lc758xx_flusher flusher;
	struct lc758xx_power power;
	struct lc758xx_keyscan keyscan;
	struct lc758xx_ports ports;
	struct lc758xx_backlight backlight;
};

static struct lc758xx *to_lc758xx(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct lc758xx, desc.glass);
}

/* All that can defer the probe is here, so that a retry does not flash the glass. */
static int lc758xx_get_resources(struct lc758xx *lcd)
{
	int ret;

	ret = lc758xx_flusher_init(&lcd->flusher, &lcd->desc.panel);
	if (ret)
		return ret;

	ret = lc758xx_keyscan_get_line(&lcd->keyscan, &lcd->flusher);
	if (ret)
		return ret;

	ret = lc758xx_power_get(&lcd->power, &lcd->flusher, &lcd->desc.power);
	if (ret)
		return ret;

	lc758xx_ports_init(&lcd->ports, &lcd->flusher);

	return lc758xx_backlight_get(&lcd->backlight, &lcd->ports, &lcd->desc.backlight);
}

static int lc758xx_register_ports(struct lc758xx *lcd)
{
	int ret;

	ret = lc758xx_clk_probe(&lcd->ports);
	if (ret)
		return ret;

	ret = lc758xx_backlight_probe(&lcd->backlight);
	if (ret)
		return ret;

	ret = lc758xx_gpio_probe(&lcd->ports);
	if (ret)
		return ret;

	return lc758xx_pwm_probe(&lcd->ports);
}

static int lc758xx_register_glass(struct lc758xx *lcd)
{
	struct lc758xx_glass *glass = &lcd->desc.glass;
	int ret;

	ret = lc758xx_leds_probe(glass->panel);
	if (ret)
		return ret;

	ret = lc758xx_fb_probe(glass->pixels);
	if (ret)
		return ret;

	ret = lc758xx_tty_probe(glass, &lcd->backlight);
	if (ret)
		return ret;

	ret = lc758xx_matrix_probe(glass);
	if (ret)
		return ret;

	return lc758xx_field_attrs_probe(glass);
}

/* This is undone in reverse, so every interface is gone before the flusher stops. */
static int lc758xx_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct lc758xx_chip *chip = device_get_match_data(dev);
	struct lc758xx *lcd;
	int ret;

	if (!chip)
		return -ENODEV;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	lcd->desc.glass.flusher = &lcd->flusher;
	platform_set_drvdata(pdev, &lcd->desc.glass);

	ret = lc758xx_describe(&lcd->desc, dev, chip);
	if (ret)
		return ret;

	ret = lc758xx_get_resources(lcd);
	if (ret)
		return ret;

	ret = lc758xx_power_probe(&lcd->power);
	if (ret)
		return ret;

	ret = lc758xx_debugfs_probe(&lcd->flusher, &lcd->keyscan);
	if (ret)
		return ret;

	ret = lc758xx_register_ports(lcd);
	if (ret)
		return ret;

	ret = lc758xx_keyscan_probe(&lcd->keyscan);
	if (ret)
		return ret;

	return lc758xx_register_glass(lcd);
}

static void lc758xx_shutdown(struct platform_device *pdev)
{
	struct lc758xx *lcd = to_lc758xx(&pdev->dev);

	if (!lcd->desc.power.retain)
		lc758xx_backlight_switch(&lcd->backlight, false);

	lc758xx_power_shutdown(&lcd->power);
}

static int lc758xx_suspend(struct device *dev)
{
	lc758xx_power_stop(&to_lc758xx(dev)->power,
			   device_may_wakeup(dev) ? LC758XX_STANDBY : LC758XX_DOZE);

	return 0;
}

static int lc758xx_resume(struct device *dev)
{
	return lc758xx_power_start(&to_lc758xx(dev)->power);
}

static DEFINE_SIMPLE_DEV_PM_OPS(lc758xx_pm_ops, lc758xx_suspend, lc758xx_resume);

static const struct attribute_group *lc758xx_groups[] = {
	&lc758xx_panel_group,
	&lc758xx_pixels_group,
	&lc758xx_digits_group,
	&lc758xx_tty_group,
	NULL
};

static struct platform_driver lc758xx_driver = {
	.driver = {
		.name = LC758XX_NAME,
		.of_match_table = lc758xx_chips,
		.dev_groups = lc758xx_groups,
		.pm = pm_sleep_ptr(&lc758xx_pm_ops),
	},
	.probe = lc758xx_probe,
	.shutdown = lc758xx_shutdown,
};

static int __init lc758xx_init(void)
{
	int ret;

	ret = lc758xx_flusher_create_queue();
	if (ret)
		return ret;

	lc758xx_debugfs_create_root();

	ret = ccb_register_drivers();
	if (ret)
		goto err_remove_root;

	ret = platform_driver_register(&lc758xx_driver);
	if (ret)
		goto err_unregister_buses;

	return 0;

err_unregister_buses:
	ccb_unregister_drivers();
err_remove_root:
	lc758xx_debugfs_remove_root();
	lc758xx_flusher_destroy_queue();
	return ret;
}
module_init(lc758xx_init);

static void __exit lc758xx_exit(void)
{
	platform_driver_unregister(&lc758xx_driver);
	ccb_unregister_drivers();
	lc758xx_debugfs_remove_root();
	lc758xx_flusher_destroy_queue();
}
module_exit(lc758xx_exit);

MODULE_DESCRIPTION("Sanyo/onsemi LC758xx LCD controller driver");
MODULE_IMPORT_NS(LC758XX_NAMESPACE);
MODULE_LICENSE("GPL");
MODULE_VERSION(LC758XX_VERSION);
