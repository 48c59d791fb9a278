// SPDX-License-Identifier: GPL-2.0-only
/* Segment chips as a framebuffer: x is the segment pin and y the common */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/fb.h>
#include <linux/jiffies.h>
#include <linux/math.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/pagemap.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "compat/fb.h"
#include "fb.h"

#define LC758XX_FB_DELAY_MS	10

/**
 * struct lc758xx_fb - lives as long as any file or mapping, which may be longer than the panel
 * @defio: finds stores to a mapping
 * @mapping: that of the device node, once it has been mapped
 * @lock: taken before the panel's lock
 * @pixels: those of the panel, or NULL
 */
struct lc758xx_fb {
	struct fb_deferred_io defio;
	struct address_space *mapping;
	struct mutex lock;	/* protects pixels */
	struct lc758xx_pixels *pixels;
};

static void lc758xx_fb_update(struct fb_info *info)
{
	struct lc758xx_fb *fb = info->par;

	guard(mutex)(&fb->lock);

	if (!fb->pixels)
		return;

	guard(mutex)(&fb->pixels->source.panel->lock);

	lc758xx_pixels_read_screen(fb->pixels);
}

static void lc758xx_fb_deferred_io(struct fb_info *info, struct list_head *pagereflist)
{
	struct page *page = vmalloc_to_page(info->screen_buffer);
	struct lc758xx_fb *fb = info->par;

	/*
	 * The core write-protects our one page without waiting for a fault that is
	 * under way. That would leave it writable, and no later store would be noticed.
	 */
	lock_page(page);
	mapping_wrprotect_range(fb->mapping, 0, page_to_pfn(page), 1);
	unlock_page(page);

	lc758xx_fb_update(info);
}

/* The kernel's only opener is the console, which has crashed on tiny screens. */
static int lc758xx_fb_open(struct fb_info *info, int user)
{
	return user ? 0 : -EBUSY;
}

static int lc758xx_fb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct lc758xx_fb *fb = info->par;

	fb->mapping = vma->vm_file->f_mapping;

	return fb_deferred_io_mmap(info, vma);
}

static ssize_t lc758xx_fb_write(struct fb_info *info, const char __user *buf, size_t count,
				loff_t *ppos)
{
	ssize_t ret = fb_sys_write(info, buf, count, ppos);

	if (ret > 0)
		lc758xx_fb_update(info);

	return ret;
}

static int lc758xx_fb_blank(int blank, struct fb_info *info)
{
	struct lc758xx_fb *fb = info->par;

	guard(mutex)(&fb->lock);

	if (!fb->pixels)
		return -ENODEV;

	guard(mutex)(&fb->pixels->source.panel->lock);

	if (blank == FB_BLANK_UNBLANK)
		lc758xx_set_mode(fb->pixels->source.panel, LC758XX_ON);
	else if (blank == FB_BLANK_POWERDOWN)
		lc758xx_set_mode(fb->pixels->source.panel, LC758XX_SLEEP);
	else
		lc758xx_set_mode(fb->pixels->source.panel, LC758XX_OFF);

	return 0;
}

static void lc758xx_fb_destroy(struct fb_info *info)
{
	fb_deferred_io_cleanup(info);
	vfree(info->screen_buffer);
	framebuffer_release(info);
}

static const struct fb_ops lc758xx_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = lc758xx_fb_open,
	.fb_read = fb_sys_read,
	.fb_write = lc758xx_fb_write,
	.fb_blank = lc758xx_fb_blank,
	.fb_mmap = lc758xx_fb_mmap,
	.fb_destroy = lc758xx_fb_destroy,
};

static void lc758xx_fb_describe(struct fb_info *info, const struct lc758xx_config *config)
{
	struct fb_var_screeninfo *var = &info->var;
	struct fb_fix_screeninfo *fix = &info->fix;

	var->xres = lc758xx_screen_width(config);
	var->yres = config->duty.commons;
	var->xres_virtual = var->xres;
	var->yres_virtual = var->yres;
	var->bits_per_pixel = 1;
	var->nonstd = FB_NONSTD_REV_PIX_IN_B;
	var->red.length = 1;
	var->green.length = 1;
	var->blue.length = 1;

	strscpy(fix->id, LC758XX_NAME, sizeof(fix->id));
	fix->type = FB_TYPE_PACKED_PIXELS;
	fix->visual = FB_VISUAL_MONO10;
	fix->line_length = DIV_ROUND_UP(var->xres, BITS_PER_BYTE);
	fix->smem_len = fix->line_length * var->yres;

	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
	info->fbops = &lc758xx_fb_ops;
}

static struct fb_info *lc758xx_fb_create(struct lc758xx_panel *panel)
{
	struct lc758xx_fb *fb;
	struct fb_info *info;
	int ret = -ENOMEM;

	info = framebuffer_alloc(sizeof(*fb), panel->dev);
	if (!info)
		return ERR_PTR(ret);

	fb = info->par;
	mutex_init(&fb->lock);
	fb->defio.delay = msecs_to_jiffies(LC758XX_FB_DELAY_MS);
	fb->defio.deferred_io = lc758xx_fb_deferred_io;
	info->fbdefio = &fb->defio;
	lc758xx_fb_describe(info, &panel->config);

	info->screen_buffer = vzalloc(PAGE_SIZE);
	if (!info->screen_buffer)
		goto err_release;

	ret = fb_deferred_io_init(info);
	if (ret)
		goto err_free_pixels;

	ret = register_framebuffer(info);
	if (ret)
		goto err_cleanup;

	return info;

err_cleanup:
	fb_deferred_io_cleanup(info);
err_free_pixels:
	vfree(info->screen_buffer);
err_release:
	framebuffer_release(info);
	return ERR_PTR(ret);
}

/*
 * The console only ever attaches by itself to fb0, so a real display that came
 * after us would get none. A number cannot be asked for: if we get fb0, keep
 * that taken while we make another.
 */
static struct fb_info *lc758xx_fb_create_past_fb0(struct lc758xx_panel *panel)
{
	struct fb_info *info, *first = lc758xx_fb_create(panel);

	if (!IS_ENABLED(CONFIG_FRAMEBUFFER_CONSOLE) || IS_ERR(first) || first->node)
		return first;

	info = lc758xx_fb_create(panel);
	unregister_framebuffer(first);

	return info;
}

static void lc758xx_fb_connect(struct fb_info *info, struct lc758xx_pixels *pixels, bool connected)
{
	struct lc758xx_fb *fb = info->par;

	guard(mutex)(&fb->lock);
	guard(mutex)(&pixels->source.panel->lock);

	fb->pixels = connected ? pixels : NULL;
	pixels->screen = connected ? info->screen_buffer : NULL;
}

static void lc758xx_fb_remove(void *data)
{
	struct fb_info *info = data;
	struct lc758xx_fb *fb = info->par;

	lc758xx_fb_connect(info, fb->pixels, false);
	unregister_framebuffer(info);
}

int lc758xx_fb_probe(struct lc758xx_pixels *pixels)
{
	struct lc758xx_panel *panel = pixels->source.panel;
	struct fb_info *info;

	if (panel->config.chip->insn)
		return 0;

	info = lc758xx_fb_create_past_fb0(panel);
	if (IS_ERR(info))
		return dev_err_probe(panel->dev, PTR_ERR(info),
				     "cannot register the framebuffer\n");

	/* It has been open to writers since it was registered. */
	lc758xx_fb_connect(info, pixels, true);
	lc758xx_fb_update(info);

	return devm_add_action_or_reset(panel->dev, lc758xx_fb_remove, info);
}
