/* SPDX-License-Identifier: GPL-2.0-only */
/* Registering a framebuffer that is no monitor: it refuses the console, and lights no backlight */
#ifndef LC758XX_COMPAT_FB_H
#define LC758XX_COMPAT_FB_H

#include <linux/backlight.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/fb.h>
#include <linux/kconfig.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/rmap.h>
#include <linux/slab.h>

/* Older kernels protect a page under its lock, so there is nothing to repeat. */
#ifndef HAVE_MAPPING_WRPROTECT
static inline int mapping_wrprotect_range(struct address_space *mapping, pgoff_t pgoff,
					  unsigned long pfn, unsigned long nr_pages)
{
	return 0;
}
#endif

/* Blanking any framebuffer puts out every backlight that names no display of its own. */
#ifdef FB_EVENT_BLANK
struct compat_fb_watcher {
	struct notifier_block notifier;
	struct device *dev;
};

static inline int compat_fb_swallow_blank(struct notifier_block *nb, unsigned long action,
					  void *data)
{
	struct compat_fb_watcher *watcher = container_of(nb, struct compat_fb_watcher, notifier);
	struct fb_event *event = data;

	if (action == FB_EVENT_BLANK && event->info->device == watcher->dev)
		return NOTIFY_STOP;

	return NOTIFY_DONE;
}

static inline void compat_fb_stop_watching(void *notifier)
{
	fb_unregister_client(notifier);
}

/* Here backlights hear of it through a notifier, so be first in line. */
static inline int compat_fb_spare_backlights(struct fb_info *info)
{
	struct compat_fb_watcher *watcher;

	watcher = devm_kzalloc(info->device, sizeof(*watcher), GFP_KERNEL);
	if (!watcher)
		return -ENOMEM;

	watcher->dev = info->device;
	watcher->notifier.notifier_call = compat_fb_swallow_blank;
	watcher->notifier.priority = INT_MAX;
	fb_register_client(&watcher->notifier);

	return devm_add_action_or_reset(info->device, compat_fb_stop_watching, &watcher->notifier);
}
#else
/*
 * Here a framebuffer with a backlight of its own tells only that one. Ours is a
 * stand-in that no driver has registered, which the backlight core passes over.
 */
static inline int compat_fb_spare_backlights(struct fb_info *info)
{
#if IS_ENABLED(CONFIG_FB_BACKLIGHT) && defined(HAVE_KNOWN_INTERNALS)
	static struct backlight_device none = { .ops_lock = __MUTEX_INITIALIZER(none.ops_lock) };

	info->bl_dev = &none;
#endif
	return 0;
}
#endif

/* Turning the console away is reported as an error, with the framebuffer registered. */
static inline int compat_register_framebuffer(struct fb_info *info)
{
	int ret;

	ret = compat_fb_spare_backlights(info);
	if (ret)
		return ret;

	info->node = -1;
	ret = register_framebuffer(info);

	return info->node >= 0 ? 0 : ret;
}

#define register_framebuffer compat_register_framebuffer

#endif /* LC758XX_COMPAT_FB_H */
