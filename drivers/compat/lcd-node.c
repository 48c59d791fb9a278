// SPDX-License-Identifier: GPL-2.0-only
/*
 * Registering with charlcd, with our own file operations in front of its
 *
 * charlcd trusts its writers. It has no lock, so threads that share one open
 * file can overrun its escape buffer, and it goes through the whole of a write,
 * up to 2 GiB, whatever signal comes. Nor does it say whether it is open.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/printk.h>
#include <linux/sched/signal.h>
#include <linux/uaccess.h>

#include "lcd-node.h"
#include "lcd-ops.h"

/* A signal cuts no write shorter than this, so a program that ignores the count loses no row. */
#define NODE_WHOLE_BYTES	512

/* These are set while charlcd is registered. */
static struct charlcd *node_lcd;
static struct miscdevice *node_misc;
static const struct file_operations *node_charlcd_fops;
static void (*node_closed)(void);

/* Bit 0 is set while /dev/lcd is open, and while charlcd is not fully registered. */
static unsigned long node_busy = 1;

/* Keeps writes whole, and protects node_written. */
static DEFINE_MUTEX(node_write_lock);
static bool node_written;	/* since the file was opened */

static int node_pass_byte(struct file *file, const char __user *at, loff_t *ppos, bool muted)
{
	char byte;

	if (get_user(byte, at))
		return -EFAULT;

	lc758xx_lcd_announce(byte, muted);

	return node_charlcd_fops->write(file, at, 1, ppos);
}

/*
 * End an escape that the last opener left unfinished. charlcd has no call for
 * that, and takes bytes only from user space. So it is given the new writer's
 * first byte until it gives the escape up, and the display is not told. Only
 * the backlight obeys, if "ESC[L" was left and that byte is one of "+-*".
 */
static int node_end_escape(struct file *file, const char __user *buf, loff_t *ppos)
{
	typeof(node_lcd->addr) cursor = node_lcd->addr;
	int ret = 0;

	while (ret >= 0 && lc758xx_lcd_in_escape()) {
		ret = node_pass_byte(file, buf, ppos, true);
		node_lcd->addr = cursor;
	}

	return ret;
}

static ssize_t node_write(struct file *file, const char __user *buf, size_t count, loff_t *ppos)
{
	size_t done = 0;
	int ret = 0;

	if (mutex_lock_interruptible(&node_write_lock))
		return -ERESTARTSYS;

	if (count && !node_written) {
		ret = node_end_escape(file, buf, ppos);
		node_written = ret >= 0;
	}

	while (ret >= 0 && done < count) {
		if (done < NODE_WHOLE_BYTES ? fatal_signal_pending(current) :
					      signal_pending(current))
			break;

		ret = node_pass_byte(file, buf + done, ppos, false);
		done += ret >= 0;
		cond_resched();
	}

	mutex_unlock(&node_write_lock);
	return done ?: min(ret, 0);
}

static int node_open(struct inode *inode, struct file *file)
{
	int ret;

	if (test_and_set_bit_lock(0, &node_busy))
		return -EBUSY;

	ret = node_charlcd_fops->open(inode, file);
	if (ret)
		clear_bit_unlock(0, &node_busy);

	return ret;
}

static int node_release(struct inode *inode, struct file *file)
{
	if (node_charlcd_fops->release)
		node_charlcd_fops->release(inode, file);
	node_written = false;
	clear_bit_unlock(0, &node_busy);
	node_closed();

	return 0;
}

static const struct file_operations node_fops = {
	.owner = THIS_MODULE,
	.open = node_open,
	.release = node_release,
	.write = node_write,
};

/* Put our file operations in front, before anyone can open the node. */
static void node_guard(struct miscdevice *misc)
{
	node_misc = misc;
	node_charlcd_fops = misc->fops;
	misc->fops = &node_fops;
}

#ifdef LC758XX_STANDIN
static int node_register_guarded(struct charlcd *lcd)
{
	node_guard(lc758xx_standin_node(lcd));

	return charlcd_register(lcd);
}
#else
/* Called within misc_register() */
#ifdef HAVE_ADD_DEV_INTERFACE
static int node_step_in(struct device *dev, struct class_interface *unused)
#else
static int node_step_in(struct device *dev)
#endif
{
	struct miscdevice *misc = dev_get_drvdata(dev);

	if (MINOR(dev->devt) == LCD_MINOR && misc && misc->fops->open && misc->fops->write)
		node_guard(misc);

	return 0;
}

/* A second charlcd_register() corrupts the list of misc devices before it fails, so try first. */
static int node_register_guarded(struct charlcd *lcd)
{
	static const struct file_operations no_fops = { .owner = THIS_MODULE };
	struct miscdevice trial = { .minor = LCD_MINOR, .name = "lcd", .fops = &no_fops };
	struct class_interface watcher = { .add_dev = node_step_in };
	int ret;

	ret = misc_register(&trial);
	if (ret)
		return ret;

	watcher.class = trial.this_device->class;
	misc_deregister(&trial);

	node_misc = NULL;
	ret = class_interface_register(&watcher);
	if (ret)
		return ret;

	ret = charlcd_register(lcd);
	class_interface_unregister(&watcher);
	if (ret || node_misc)
		return ret;

	pr_err("lc758xx-lcd: this kernel's charlcd makes /dev/lcd in a way that we cannot guard\n");
	charlcd_unregister(lcd);

	return -ENODEV;
}
#endif

static int node_is_hd44780(struct device *dev, const void *unused)
{
	return of_device_is_compatible(dev_of_node(dev), "hit,hd44780");
}

static bool node_has_rival(void)
{
	struct device *rival;

	if (!IS_ENABLED(CONFIG_CHARLCD))
		return false;

	rival = bus_find_device(&platform_bus_type, NULL, NULL, node_is_hd44780);
	put_device(rival);

	return rival;
}

/* @closed is called after each close of /dev/lcd, and may unregister it. */
int lc758xx_node_register(struct charlcd *lcd, void (*closed)(void))
{
	int ret;

	/* There is one /dev/lcd, and an hd44780 that comes later must not find it taken. */
	if (node_has_rival())
		return -EBUSY;

	ret = node_register_guarded(lcd);
	if (ret)
		return ret;

	node_lcd = lcd;
	node_closed = closed;
	lc758xx_lcd_forget_bytes();
	clear_bit_unlock(0, &node_busy);

	return 0;
}

/* Fails while /dev/lcd is open. The miscdevice is charlcd's, and serves its next display too. */
bool lc758xx_node_try_unregister(struct charlcd *lcd)
{
	if (test_and_set_bit_lock(0, &node_busy))
		return false;

	charlcd_unregister(lcd);
	node_misc->fops = node_charlcd_fops;

	return true;
}
