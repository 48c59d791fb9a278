/* SPDX-License-Identifier: GPL-2.0-only */
/* Today's GPIO driver interface on older kernels, and a leak in gpiolib */
#ifndef LC758XX_COMPAT_GPIO_H
#define LC758XX_COMPAT_GPIO_H

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/mutex.h>
#include <linux/sched.h>

/* We only compare the results. */
#ifndef HAVE_GPIOD_TO_GPIO_DEVICE
#define gpiod_to_gpio_device	gpiod_to_chip
#endif

/* gpio_chip.set used to return nothing. */
#ifdef HAVE_GPIO_SET_RESULT
#define COMPAT_DEFINE_GPIO_SET(fn)
#define COMPAT_GPIO_SET(fn)	fn
#else
#define COMPAT_DEFINE_GPIO_SET(fn) \
static void fn##_void(struct gpio_chip *gc, unsigned int offset, int value) \
{ \
	fn(gc, offset, value); \
}

#define COMPAT_GPIO_SET(fn)	fn##_void
#endif

/**
 * struct compat_gpio_lines - the lines of a controller that are in use
 * @gc: the controller
 * @remover: the task that is taking them back
 * @lock: makes a user who lets go of a line at that moment wait
 * @held: bit n is line n
 *
 * gpiolib leaks the label of a line that is still held when its controller is
 * removed, so take such lines back first.
 */
struct compat_gpio_lines {
	struct gpio_chip *gc;
	struct task_struct *remover;
	struct mutex lock;	/* protects held */
	unsigned long held;
};

/* Call from the controller's request() and free(). */
static inline void compat_gpio_line_held(struct compat_gpio_lines *lines, unsigned int offset,
					 bool held)
{
	if (READ_ONCE(lines->remover) == current)
		return;

	mutex_lock(&lines->lock);
	__assign_bit(offset, &lines->held, held);
	mutex_unlock(&lines->lock);
}

/* Kernels too old to hand out the descriptors are left to it. */
static inline void compat_gpio_take_back(void *data)
{
#ifdef HAVE_GPIOD_TO_GPIO_DEVICE
	struct compat_gpio_lines *lines = data;
	unsigned int offset;

	mutex_lock(&lines->lock);
	WRITE_ONCE(lines->remover, current);
	for_each_set_bit(offset, &lines->held, lines->gc->ngpio)
		gpiochip_free_own_desc(gpio_device_get_desc(lines->gc->gpiodev, offset));
	mutex_unlock(&lines->lock);
#endif
}

static inline int compat_devm_gpiochip_add(struct gpio_chip *gc, void *data,
					   struct compat_gpio_lines *lines)
{
	lines->gc = gc;
	mutex_init(&lines->lock);

	return devm_gpiochip_add_data(gc->parent, gc, data) ?:
	       devm_add_action_or_reset(gc->parent, compat_gpio_take_back, lines);
}

#endif /* LC758XX_COMPAT_GPIO_H */
