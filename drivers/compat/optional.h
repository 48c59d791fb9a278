/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of the driver that are left out when the kernel lacks their subsystem */
#ifndef LC758XX_COMPAT_OPTIONAL_H
#define LC758XX_COMPAT_OPTIONAL_H

#include <linux/kconfig.h>
#include <linux/types.h>

struct lc758xx;

/* Warn if the panel has a property or child node @name, which needs the Kconfig @option. */
int lc758xx_props_unsupported(struct lc758xx *lcd, const char *name, const char *option);

#if IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE)
int lc758xx_backlight_probe(struct lc758xx *lcd);
void lc758xx_backlight_switch(struct lc758xx *lcd, bool on);
#else
static inline int lc758xx_backlight_probe(struct lc758xx *lcd)
{
	return lc758xx_props_unsupported(lcd, "backlight-gpios", "BACKLIGHT_CLASS_DEVICE") ?:
	       lc758xx_props_unsupported(lcd, "onnn,backlight-port", "BACKLIGHT_CLASS_DEVICE");
}

static inline void lc758xx_backlight_switch(struct lc758xx *lcd, bool on) { }
#endif

#if IS_ENABLED(CONFIG_COMMON_CLK)
int lc758xx_clk_probe(struct lc758xx *lcd);
#else
static inline int lc758xx_clk_probe(struct lc758xx *lcd)
{
	return lc758xx_props_unsupported(lcd, "#clock-cells", "COMMON_CLK");
}
#endif

#if IS_ENABLED(CONFIG_LC758XX_FB)
int lc758xx_fb_probe(struct lc758xx *lcd);
void lc758xx_fb_show_raw(struct lc758xx *lcd);
#else
static inline int lc758xx_fb_probe(struct lc758xx *lcd) { return 0; }
static inline void lc758xx_fb_show_raw(struct lc758xx *lcd) { }
#endif

#if IS_REACHABLE(CONFIG_LEDS_CLASS)
int lc758xx_leds_check(struct lc758xx *lcd);
int lc758xx_leds_probe(struct lc758xx *lcd);
#else
static inline int lc758xx_leds_check(struct lc758xx *lcd)
{
	return lc758xx_props_unsupported(lcd, "leds", "LEDS_CLASS");
}

static inline int lc758xx_leds_probe(struct lc758xx *lcd) { return 0; }
#endif

#if IS_ENABLED(CONFIG_PWM)
int lc758xx_pwm_probe(struct lc758xx *lcd);
#else
static inline int lc758xx_pwm_probe(struct lc758xx *lcd)
{
	return lc758xx_props_unsupported(lcd, "#pwm-cells", "PWM");
}
#endif

#endif /* LC758XX_COMPAT_OPTIONAL_H */
