// SPDX-License-Identifier: GPL-2.0-only
/* Counters for bringing up a panel */

#include <linux/debugfs.h>
#include <linux/device.h>

#include "bus/ccb.h"
#include "debugfs.h"

static struct dentry *lc758xx_debugfs_root;

void lc758xx_debugfs_create_root(void)
{
	lc758xx_debugfs_root = debugfs_create_dir(LC758XX_NAME, NULL);
}

void lc758xx_debugfs_remove_root(void)
{
	debugfs_remove(lc758xx_debugfs_root);
}

static void lc758xx_debugfs_remove(void *dir)
{
	debugfs_remove(dir);
}

int lc758xx_debugfs_probe(struct lc758xx_flusher *flusher, struct lc758xx_keyscan *scan)
{
	struct device *dev = flusher->panel->dev;
	struct dentry *dir = debugfs_create_dir(dev_name(dev), lc758xx_debugfs_root);

	ccb_add_counters(flusher->ccb, dir);
	debugfs_create_u64("flushes", 0444, dir, &flusher->flushes);
	debugfs_create_u64("refreshes", 0444, dir, &flusher->refreshes);
	debugfs_create_bool("resting", 0444, dir, &flusher->resting);
	debugfs_create_u64("key_reads", 0444, dir, &scan->reads);
	debugfs_create_u64("bad_key_reads", 0444, dir, &scan->bad_reads);

	return devm_add_action_or_reset(dev, lc758xx_debugfs_remove, dir);
}
