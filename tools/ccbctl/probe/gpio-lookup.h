/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding GPIO lines and their owners, which needs no libgpiod. */
#ifndef CCBCTL_GPIO_LOOKUP_H
#define CCBCTL_GPIO_LOOKUP_H

#include <linux/gpio.h>
#include <stdint.h>

#include "lib/file.h"
#include "lib/str.h"

struct gpio_place {
	char chip[GPIO_MAX_NAME_SIZE];	/* "gpiochip0" */
	unsigned int offset;
};

/* "GPIO22" or "P8_11", "gpiochip0:22" or "label:22", or a bare number where that is clear */
int gpio_find(const char *text, struct gpio_place *place);
/* The GPIO chip of a device-tree node; false if it has none. */
struct dt_node *gpio_chip_node(const struct gpio_place *place);
bool gpio_chip_of_phandle(uint32_t phandle, struct gpio_place *place);
#define GPIO_DEVICE(place) FORMAT("%s/dev/%s", system_root(), (place)->chip)
int gpio_line_info(const struct gpio_place *place, struct gpio_v2_line_info *info);
/* Who uses a line that is in use */
const char *gpio_owner(char buf[SHOWN_SIZE], const struct gpio_v2_line_info *info);
#define GPIO_OWNER(info) gpio_owner(BUFFER(SHOWN_SIZE), info)

#endif
