/* SPDX-License-Identifier: GPL-2.0-only */
/* The backlight: ours, on a host GPIO or a port, or another driver's */
#ifndef LC758XX_BACKLIGHT_H
#define LC758XX_BACKLIGHT_H

#include <linux/kconfig.h>
#include <linux/notifier.h>
#include <linux/types.h>

#include "panel/props.h"
#include "port-props.h"
#include "ports.h"

struct backlight_device;
struct gpio_desc;

/**
 * struct lc758xx_backlight - one of three kinds of backlight, or none
 * @ports: those of the panel
 * @device: our own backlight device, or NULL
 * @gpio: a host line
 * @props: describe our own
 * @notifier: waits for another driver's
 */
struct lc758xx_backlight {
	struct lc758xx_ports *ports;
	struct backlight_device *device;
	struct gpio_desc *gpio;
	struct lc758xx_backlight_props props;
	struct notifier_block notifier;
};

#if IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE)
int lc758xx_backlight_get(struct lc758xx_backlight *light, struct lc758xx_ports *ports,
			  const struct lc758xx_backlight_props *props);
int lc758xx_backlight_probe(struct lc758xx_backlight *light);
void lc758xx_backlight_switch(struct lc758xx_backlight *light, bool on);
#else
static inline int lc758xx_backlight_get(struct lc758xx_backlight *light,
					struct lc758xx_ports *ports,
					const struct lc758xx_backlight_props *props)
{
	const char *option = "BACKLIGHT_CLASS_DEVICE";

	lc758xx_props_unsupported(ports->panel, "backlight-gpios", option);
	return lc758xx_props_unsupported(ports->panel, "onnn,backlight-port", option);
}

static inline int lc758xx_backlight_probe(struct lc758xx_backlight *light)
{
	return 0;
}

static inline void lc758xx_backlight_switch(struct lc758xx_backlight *light, bool on) { }
#endif

#endif /* LC758XX_BACKLIGHT_H */
