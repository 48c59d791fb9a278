/* SPDX-License-Identifier: GPL-2.0-only */
/* Today's GPIO driver interface on older kernels */
#ifndef LC758XX_COMPAT_GPIO_H
#define LC758XX_COMPAT_GPIO_H

#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>

/* We only compare the results. */
#ifndef HAVE_GPIOD_TO_GPIO_DEVICE
#define gpiod_to_gpio_device	gpiod_to_chip
#endif

/* Setting a line used to report no error. */
#ifndef HAVE_GPIOD_SET_RESULT
#define gpiod_set_value_cansleep(desc, value)	({ gpiod_set_value_cansleep(desc, value); 0; })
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

#endif /* LC758XX_COMPAT_GPIO_H */
