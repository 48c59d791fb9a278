/* SPDX-License-Identifier: GPL-2.0-only */
/* Ports as PWM outputs */
#ifndef LC758XX_PWM_H
#define LC758XX_PWM_H

#include <linux/kconfig.h>

#include "panel/props.h"
#include "ports.h"

#if IS_ENABLED(CONFIG_PWM)
int lc758xx_pwm_probe(struct lc758xx_ports *ports);
int lc758xx_pwm_dim(struct lc758xx_ports *ports, unsigned int channel, unsigned int steps);
#else
static inline int lc758xx_pwm_probe(struct lc758xx_ports *ports)
{
	return lc758xx_props_unsupported(ports->panel, "#pwm-cells", "PWM");
}

static inline int lc758xx_pwm_dim(struct lc758xx_ports *ports, unsigned int channel,
				  unsigned int steps)
{
	return -ENODEV;
}
#endif

#endif /* LC758XX_PWM_H */
