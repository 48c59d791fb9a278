// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcd and the charlcd functions, in place of the kernel's. lcd-node.c guards the node. */

#include <linux/container_of.h>
#include <linux/fs.h>
#include <linux/hrtimer.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <linux/workqueue.h>

#include "compat.h"
#include "standin.h"

#define STANDIN_FLASH_MS	4000

/**
 * struct standin_device - /dev/lcd, which nobody may write to once it is unregistered
 * @misc: the node
 * @flash_timer: queues @flash_work
 * @flash_work: ends a flash of the backlight
 * @lock: keeps writes and the end of a flash apart
 * @used: it has been opened before
 * @standin: the protocol
 */
struct standin_device {
	struct miscdevice misc;
	struct hrtimer flash_timer;
	struct work_struct flash_work;
	struct mutex lock;	/* protects all below */
	bool used;
	struct standin standin;
};

static struct standin_device *to_standin_device(struct charlcd *lcd)
{
	return container_of(lcd, struct standin_device, standin.lcd);
}

static void standin_flash(struct standin *standin)
{
	standin->flashing = true;
	standin->lcd.ops->backlight(&standin->lcd, CHARLCD_ON);
	hrtimer_start(&to_standin_device(&standin->lcd)->flash_timer,
		      ms_to_ktime(STANDIN_FLASH_MS), HRTIMER_MODE_REL);
}

static enum hrtimer_restart standin_flash_timer(struct hrtimer *timer)
{
	schedule_work(&container_of(timer, struct standin_device, flash_timer)->flash_work);

	return HRTIMER_NORESTART;
}

static void standin_flash_work(struct work_struct *work)
{
	struct standin_device *sd = container_of(work, struct standin_device, flash_work);
	struct standin *standin = &sd->standin;

	guard(mutex)(&sd->lock);

	standin->flashing = hrtimer_is_queued(&sd->flash_timer);
	if (!standin->flashing && !standin->lit)
		standin->lcd.ops->backlight(&standin->lcd, CHARLCD_OFF);
}

static ssize_t standin_write(struct file *file, const char __user *buf, size_t count,
			     loff_t *ppos)
{
	struct standin_device *sd = container_of(file->private_data, struct standin_device, misc);
	size_t done;
	char c;

	guard(mutex)(&sd->lock);

	for (done = 0; done < count; done++) {
		if (get_user(c, buf + done))
			return done ?: -EFAULT;

		standin_take(&sd->standin, c);
	}

	return done;
}

static int standin_open(struct inode *inode, struct file *file)
{
	struct standin_device *sd = container_of(file->private_data, struct standin_device, misc);

	if (file->f_mode & FMODE_READ)
		return -EPERM;

	guard(mutex)(&sd->lock);

	if (!sd->used)
		standin_clear(&sd->standin.lcd);
	sd->used = true;

	return nonseekable_open(inode, file);
}

static const struct file_operations standin_fops = {
	.owner = THIS_MODULE,
	.open = standin_open,
	.write = standin_write,
};

struct charlcd *charlcd_alloc(unsigned int drvdata_size)
{
	struct standin_device *sd = kzalloc(sizeof(*sd), GFP_KERNEL);

	if (!sd)
		return NULL;

	sd->misc.minor = LCD_MINOR;
	sd->misc.name = "lcd";
	sd->misc.fops = &standin_fops;
	sd->standin.flash = standin_flash;
	mutex_init(&sd->lock);
	INIT_WORK(&sd->flash_work, standin_flash_work);
	hrtimer_setup(&sd->flash_timer, standin_flash_timer, CLOCK_MONOTONIC, HRTIMER_MODE_REL);

	return &sd->standin.lcd;
}

void charlcd_free(struct charlcd *lcd)
{
	kfree(to_standin_device(lcd));
}

struct miscdevice *lc758xx_standin_node(struct charlcd *lcd)
{
	return &to_standin_device(lcd)->misc;
}

int charlcd_register(struct charlcd *lcd)
{
	struct standin_device *sd = to_standin_device(lcd);
	int ret;

	ret = lcd->ops->init_display(lcd);
	if (ret)
		return ret;

	return misc_register(&sd->misc);
}

int charlcd_unregister(struct charlcd *lcd)
{
	struct standin_device *sd = to_standin_device(lcd);

	misc_deregister(&sd->misc);
	hrtimer_cancel(&sd->flash_timer);
	cancel_work_sync(&sd->flash_work);

	return 0;
}
