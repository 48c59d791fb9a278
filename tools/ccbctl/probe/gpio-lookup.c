// SPDX-License-Identifier: GPL-2.0-only
/* Finding GPIO lines and their owners, which needs no libgpiod. */
#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lib/error.h"
#include "lib/file.h"
#include "lib/number.h"
#include "lib/str.h"
#include "panel/dt.h"
#include "gpio-lookup.h"

#define CHIPS_MAX 64	/* gaps occur: the Pi 5 numbers some from 10 */

static int query(const struct gpio_place *place, unsigned long request, void *answer)
{
	int fd = open(GPIO_DEVICE(place), O_RDONLY | O_CLOEXEC), ret = 0;

	if (fd < 0 || ioctl(fd, request, answer))
		ret = fail_errno("cannot use %s%s", GPIO_DEVICE(place),
				 errno == EACCES ? " without sudo" : "");
	if (fd >= 0)
		close(fd);
	return ret;
}

int gpio_line_info(const struct gpio_place *place, struct gpio_v2_line_info *info)
{
	*info = (struct gpio_v2_line_info) { .offset = place->offset };
	return query(place, GPIO_V2_GET_LINEINFO_IOCTL, info);
}

const char *gpio_owner(char buf[SHOWN_SIZE], const struct gpio_v2_line_info *info)
{
	return *info->consumer ? shown(buf, info->consumer) : "kernel";
}

/* Steps @place to the next chip that sysfs lists. Start with @number 0. */
static bool next_chip(unsigned int *number, struct gpio_place *place)
{
	while (*number < CHIPS_MAX) {
		snprintf(place->chip, sizeof(place->chip), "gpiochip%u", (*number)++);
		if (exists(SYSTEM_PATH(FORMAT("/sys/bus/gpio/devices/%s", place->chip))))
			return true;
	}
	return false;
}

struct dt_node *gpio_chip_node(const struct gpio_place *place)
{
	return dt_of_device(SYSTEM_PATH(FORMAT("/sys/bus/gpio/devices/%s", place->chip)));
}

bool gpio_chip_of_phandle(uint32_t phandle, struct gpio_place *place)
{
	for (unsigned int number = 0; next_chip(&number, place);)
		if (dt_number(gpio_chip_node(place), "phandle", 0) == phandle)
			return true;
	return false;
}

/* A BeagleBone's lines have names such as "P8_11 [gpmc_ad13]". */
static bool find_name(struct gpio_place *place, unsigned int lines, const char *name)
{
	struct gpio_v2_line_info info;

	for (place->offset = 0; place->offset < lines; place->offset++) {
		const char *rest = gpio_line_info(place, &info) ? NULL : after(info.name, name);

		if (*name && rest && (!*rest || *rest == ' '))
			return true;
	}
	return false;
}

int gpio_find(const char *text, struct gpio_place *place)
{
	const char *colon = strrchr(text, ':');
	unsigned int offset, lines = 0, matches = 0, count = 0;
	bool numeric = parse_uint(colon ? colon + 1 : text, 0, UINT16_MAX, &offset);
	char chip[GPIO_MAX_NAME_SIZE], known[1024] = "";
	struct gpio_place next;

	snprintf(chip, sizeof(chip), "%.*s", colon ? (int)(colon - text) : 0, text);
	for (unsigned int number = 0; next_chip(&number, &next);) {
		struct gpiochip_info info;
		int ret = query(&next, GPIO_GET_CHIPINFO_IOCTL, &info);
		bool found;

		if (ret)
			return ret;
		APPEND(known, "%s%s (%s)", count++ ? ", " : "", next.chip, SHOWN(info.label));
		next.offset = offset;
		if (!numeric)
			found = find_name(&next, info.lines, text);
		else if (colon)
			found = !strcmp(chip, next.chip) || !strcmp(chip, info.label);
		else
			found = offset < info.lines;
		if (found) {
			*place = next;
			lines = info.lines;
			matches++;
		}
	}

	if (!count)
		return fail(STATUS_SYSTEM, "this machine has no GPIO chip");
	if (matches != 1)
		return fail(STATUS_USAGE, "%s GPIO line '%s'; give a name such as GPIO22, %s%s",
			    matches ? "more than one chip has a" : "there is no", SHOWN(text),
			    "or CHIP:NUMBER with one of ", known);
	if (place->offset >= lines)
		return fail(STATUS_USAGE, "'%s': %s has lines 0 to %u", SHOWN(text), place->chip,
			    lines - 1);
	return 0;
}
