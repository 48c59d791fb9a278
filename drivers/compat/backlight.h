/* SPDX-License-Identifier: GPL-2.0-only */
/* Unless told otherwise, a backlight goes out whenever the system's monitor is blanked. */
#ifndef LC758XX_COMPAT_BACKLIGHT_H
#define LC758XX_COMPAT_BACKLIGHT_H

#include <linux/backlight.h>

#ifdef HAVE_BACKLIGHT_CONTROLS_DEVICE
static inline bool compat_controls_nothing(struct backlight_device *bd, struct device *display)
{
	return false;
}

#define COMPAT_BACKLIGHT_IGNORES_DISPLAYS	.controls_device = compat_controls_nothing,
#else
static inline int compat_controls_nothing(struct backlight_device *bd, struct fb_info *info)
{
	return 0;
}

#define COMPAT_BACKLIGHT_IGNORES_DISPLAYS	.check_fb = compat_controls_nothing,
#endif

#endif /* LC758XX_COMPAT_BACKLIGHT_H */
