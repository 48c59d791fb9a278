/* SPDX-License-Identifier: GPL-2.0-only */
/* The properties that give a port a use: the clock output and the backlight */
#ifndef LC758XX_PORT_PROPS_H
#define LC758XX_PORT_PROPS_H

#include <linux/types.h>

#include "panel/panel.h"

#define LC758XX_PWM_STEPS	64

/**
 * struct lc758xx_backlight_props - our own backlight
 * @port: the number of the port that it is on, or 0
 * @levels: the pulse width for each brightness, or NULL for on and off
 * @max_brightness: the last of @levels
 * @brightness: the one to start with
 */
struct lc758xx_backlight_props {
	u32 port;
	u32 *levels;
	u32 max_brightness;
	u32 brightness;
};

int lc758xx_ports_read(struct lc758xx_backlight_props *light, struct lc758xx_panel *panel);

#endif /* LC758XX_PORT_PROPS_H */
