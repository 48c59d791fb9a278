// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes and removes the devices of one /scenes/NAME. Debian's kernels cannot
 * apply overlays, so every scene is in the tree from boot.
 */
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "vpanel.h"

static DEFINE_MUTEX(scene_lock);	/* devices, device_count */
static struct platform_device *devices[32];
static unsigned int device_count;

/*
 * Each of these may supply those before it, and any other device. Devices come from the highest
 * rank down, and go from the lowest up. Linux 7.3 uses freed memory when it removes a regulator
 * that was registered before its own supply.
 */
static const char *const providers[] = {
	"regulator-fixed", "regulator-fixed-clock", "lc758xx-vpanel",
};

#define PANEL_RANK ((int)ARRAY_SIZE(providers))

static int rank_of(const struct device_node *node)
{
	int rank = PANEL_RANK;

	while (rank && !of_device_is_compatible(node, providers[rank - 1]))
		rank--;
	return rank;
}

static int populate(struct device_node *scene, int rank)
{
	struct device_node *node;

	for_each_available_child_of_node(scene, node) {
		struct platform_device *device = NULL;

		if (rank_of(node) != rank || of_node_check_flag(node, OF_POPULATED))
			continue;
		if (device_count < ARRAY_SIZE(devices))
			device = of_platform_device_create(node, node->full_name, NULL);
		if (!device) {
			of_node_put(node);
			return -EBUSY;
		}
		devices[device_count++] = device;
	}

	/* An asynchronous probe may release a deferred one, and so on down the scene. */
	for (unsigned int i = 0; i < device_count; i++)
		wait_for_device_probe();
	return 0;
}

static int load(const char *name, int lowest_rank)
{
	struct device_node *scenes = of_find_node_by_path("/scenes");
	struct device_node *scene = of_get_child_by_name(scenes, name);
	int error = 0;

	of_node_put(scenes);
	if (!scene)
		return -ENOENT;
	mutex_lock(&scene_lock);
	for (int rank = PANEL_RANK; rank >= lowest_rank && !error; rank--)
		error = populate(scene, rank);
	mutex_unlock(&scene_lock);
	of_node_put(scene);
	return error;
}

void vpanel_unload_scene(void)
{
	mutex_lock(&scene_lock);
	for (int rank = 0; rank <= PANEL_RANK; rank++) {
		for (unsigned int i = device_count; i--;) {
			if (!devices[i] || rank_of(devices[i]->dev.of_node) != rank)
				continue;
			of_platform_device_destroy(&devices[i]->dev, NULL);
			devices[i] = NULL;
		}
	}
	device_count = 0;
	mutex_unlock(&scene_lock);
}

static ssize_t scene_write(struct file *file, const char __user *user, size_t size, loff_t *pos)
{
	char buffer[80] = "", *line;
	int error = 0;

	if (size >= sizeof(buffer))
		return -EINVAL;
	if (copy_from_user(buffer, user, size))
		return -EFAULT;
	line = strim(buffer);
	if (str_has_prefix(line, "load "))
		error = load(line + strlen("load "), 0);
	else if (str_has_prefix(line, "panels "))
		error = load(line + strlen("panels "), PANEL_RANK);
	else if (!strcmp(line, "unload"))
		vpanel_unload_scene();
	else
		error = -EINVAL;
	return error ?: size;
}

const struct file_operations vpanel_scene_fops = {
	.owner = THIS_MODULE,
	.write = scene_write,
};
