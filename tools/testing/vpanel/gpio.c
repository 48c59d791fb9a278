// SPDX-License-Identifier: GPL-2.0-only
/* The panel's pins as GPIO lines. A released line keeps its level, as on a Raspberry Pi. */
#include <linux/delay.h>
#include <linux/property.h>
#include <linux/string.h>

#include "vpanel.h"

static const char *const line_names[VP_LINES] = {
	"CE", "CL", "DI", "DO", "INH", "VDD", "VLCD", "SPARE1", "SPARE2",
};

static struct vpanel *access_panel(struct gpio_chip *gc)
{
	/* The time of a short I2C transfer */
	if (gc->can_sleep)
		usleep_range(20, 30);
	return container_of(gc, struct vpanel, gpio);
}

static int line_get(struct gpio_chip *gc, unsigned int line)
{
	struct vpanel *p = access_panel(gc);
	unsigned long flags;
	bool level;

	if (!p->posts_writes && !vpanel_carries_do(p, line))
		return READ_ONCE(p->level[line]);

	raw_spin_lock_irqsave(&vpanel_lock, flags);
	if (p->posted_count)
		vpanel_flush_writes(p, ktime_get_ns());
	level = p->level[line];
	if (vpanel_carries_do(p, line))
		level = vpanel_sample_do(p, vpanel_catch_up(p)) ^ vpanel_inverts(p, line);
	raw_spin_unlock_irqrestore(&vpanel_lock, flags);
	return level;
}

static void drive(struct vpanel *p, unsigned int line, bool level)
{
	p->level[line] = level;
	if (line != VP_DO)
		vpanel_write(p, line, level ^ vpanel_inverts(p, line));
}

static int line_set(struct gpio_chip *gc, unsigned int line, int value)
{
	struct vpanel *p = access_panel(gc);
	unsigned long flags;

	if (READ_ONCE(p->expander_dead))
		return -EREMOTEIO;

	if (READ_ONCE(p->trace.record_only)) {
		p->level[line] = value;
		vpanel_record(&p->trace, line, p->level[line] ^ vpanel_inverts(p, line));
		return 0;
	}

	raw_spin_lock_irqsave(&vpanel_lock, flags);
	if (p->output[line])
		drive(p, line, value);
	raw_spin_unlock_irqrestore(&vpanel_lock, flags);
	return 0;
}

#ifdef HAVE_GPIO_SET_INT
#define line_set_op line_set
#else
static void line_set_op(struct gpio_chip *gc, unsigned int line, int value)
{
	line_set(gc, line, value);
}
#endif

static int set_direction(struct gpio_chip *gc, unsigned int line, bool output, int value)
{
	struct vpanel *p = access_panel(gc);
	unsigned long flags;

	raw_spin_lock_irqsave(&vpanel_lock, flags);
	p->output[line] = output;
	if (output)
		drive(p, line, value);
	if (line == VP_DI)
		vpanel_write(p, VP_DI_DRIVEN, output);
	raw_spin_unlock_irqrestore(&vpanel_lock, flags);
	return 0;
}

static int line_input(struct gpio_chip *gc, unsigned int line)
{
	return set_direction(gc, line, false, 0);
}

static int line_output(struct gpio_chip *gc, unsigned int line, int value)
{
	return set_direction(gc, line, true, value);
}

static int line_direction(struct gpio_chip *gc, unsigned int line)
{
	struct vpanel *p = container_of(gc, struct vpanel, gpio);

	return READ_ONCE(p->output[line]) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int line_to_irq(struct gpio_chip *gc, unsigned int line)
{
	struct vpanel *p = container_of(gc, struct vpanel, gpio);

	if (READ_ONCE(p->irq_late))
		return -EPROBE_DEFER;
	return p->to_irq ? p->to_irq(gc, line) : -ENXIO;
}

int vpanel_gpio_init(struct vpanel *p)
{
	struct gpio_chip *gc = &p->gpio;
	int error;

	for (unsigned int line = 0; line < VP_LINES; line++)
		p->level[line] = p->model->pin[line] ^ vpanel_inverts(p, line);
	gc->label = dev_name(p->dev);
	gc->parent = p->dev;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = VP_LINES;
	/* Line names must be unique in the system. */
	gc->names = strcmp(gc->label, "panel") ? NULL : line_names;
	gc->can_sleep = device_property_present(p->dev, "vpanel,can-sleep");
	gc->irq.threaded = gc->can_sleep;
	gc->get = line_get;
	gc->set = line_set_op;
	gc->direction_input = line_input;
	gc->direction_output = line_output;
	gc->get_direction = line_direction;
	error = devm_gpiochip_add_data(p->dev, gc, p);
	if (error)
		return error;
	p->to_irq = gc->to_irq;
	gc->to_irq = line_to_irq;
	return 0;
}
