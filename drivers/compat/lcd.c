// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeps /dev/lcd registered on behalf of an LC758xx panel
 *
 * charlcd crashes on a write to a file that was open when its display was
 * unregistered. So this module, not the driver, is the display: it forwards to
 * whichever panel is attached, and stays loaded for as long as it must.
 */

#include <linux/errno.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/reboot.h>

#include "compat.h"
#include "lcd-node.h"
#include "lcd-ops.h"
#include "lcd.h"

/* Protects lcd_charlcd and lcd_taken. */
static DEFINE_MUTEX(lcd_attach_lock);
static struct charlcd *lcd_charlcd;
static bool lcd_taken;

/* The operations in force while charlcd_register() runs */
static struct charlcd_ops lcd_greeting_ops;

/*
 * Registering greets the display, and on most kernels flashes its backlight,
 * which would put ours out four seconds after boot. By now charlcd has prepared
 * for a backlight; with none in sight for the greeting, it starts no flash.
 */
static int lcd_hide_backlight(struct charlcd *lcd)
{
	lcd_greeting_ops.backlight = NULL;

	return 0;
}

/* Runs before charlcd's own notifier, whose farewell would replace a text that is to stay. */
static int lcd_reboot(struct notifier_block *nb, unsigned long code, void *unused)
{
	lc758xx_lcd_disconnect();

	return NOTIFY_DONE;
}

static struct notifier_block lcd_reboot_notifier = {
	.notifier_call = lcd_reboot,
	.priority = 1,
};

/* If /dev/lcd is open, stay until it is closed or the next panel comes. */
static void lcd_try_unregister(void)
{
	if (!lc758xx_node_try_unregister(lcd_charlcd))
		return;

	unregister_reboot_notifier(&lcd_reboot_notifier);
	charlcd_free(lcd_charlcd);
	lcd_charlcd = NULL;
	module_put(THIS_MODULE);
}

/* The file that is closing still holds this module. */
static void lcd_closed(void)
{
	guard(mutex)(&lcd_attach_lock);

	if (lcd_charlcd && !lcd_taken)
		lcd_try_unregister();
}

static int lcd_register(int width)
{
	struct charlcd *lcd;
	int ret;

	lcd = charlcd_alloc(0);
	if (!lcd)
		return -ENOMEM;

	lcd_greeting_ops = lc758xx_charlcd_ops;
	lcd_greeting_ops.init_display = lcd_hide_backlight;
	lcd->ops = &lcd_greeting_ops;
	lcd->width = width;
	lcd->height = 1;

	ret = lc758xx_node_register(lcd, lcd_closed);
	if (ret) {
		charlcd_free(lcd);
		return ret;
	}

	lcd->ops = &lc758xx_charlcd_ops;
	lcd_charlcd = lcd;
	register_reboot_notifier(&lcd_reboot_notifier);
	__module_get(THIS_MODULE);
	return 0;
}

/**
 * lc758xx_lcd_attach() - put a display behind /dev/lcd
 * @client: the display, which is used until lc758xx_lcd_detach()
 *
 * Return: 0, -EBUSY if /dev/lcd belongs to another display, or another error
 */
int lc758xx_lcd_attach(struct lc758xx_lcd_client *client)
{
	bool fresh;
	int ret;

	guard(mutex)(&lcd_attach_lock);

	if (lcd_taken)
		return -EBUSY;

	if (lcd_charlcd)
		lcd_try_unregister();

	fresh = !lcd_charlcd;
	if (fresh) {
		ret = lcd_register(client->width);
		if (ret)
			return ret;
	}

	lcd_taken = true;
	lc758xx_lcd_connect(lcd_charlcd, client, fresh);
	return 0;
}
EXPORT_SYMBOL_NS_GPL(lc758xx_lcd_attach, LC758XX_NAMESPACE);

/* Writes to a file that is still open go nowhere, until another display is attached. */
void lc758xx_lcd_detach(void)
{
	guard(mutex)(&lcd_attach_lock);

	lc758xx_lcd_disconnect();
	lcd_taken = false;
	lcd_try_unregister();
}
EXPORT_SYMBOL_NS_GPL(lc758xx_lcd_detach, LC758XX_NAMESPACE);

MODULE_DESCRIPTION("/dev/lcd for the Sanyo/onsemi LC758xx LCD controllers");
MODULE_LICENSE("GPL");
MODULE_VERSION(LC758XX_VERSION);
