// SPDX-License-Identifier: GPL-2.0-only
/* The module, and the violations of panels that are gone. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>

#include "vpanel.h"

struct dentry *vpanel_debugfs;

static DEFINE_MUTEX(kept_lock);		/* kept */
static struct vp_ledger kept;

/* A driver's last transfers come as the scene is taken down, too late for any test to see. */
void vpanel_keep_violations(const struct vp_ledger *ledger)
{
	mutex_lock(&kept_lock);
	for (unsigned int kind = 0; kind < VP_VIOLATIONS; kind++) {
		if (!kept.count[kind])
			strscpy(kept.first[kind], ledger->first[kind], VP_TEXT);
		kept.count[kind] += ledger->count[kind];
	}
	mutex_unlock(&kept_lock);
}

/* One line for each kind. Reading takes them away. */
static int violations_show(struct seq_file *s, void *unused)
{
	mutex_lock(&kept_lock);
	for (unsigned int kind = 0; kind < VP_VIOLATIONS; kind++)
		if (kept.count[kind])
			seq_printf(s, "%s: %s (%u in all)\n", vp_violation_names[kind],
				   kept.first[kind], kept.count[kind]);
	memset(&kept, 0, sizeof(kept));
	mutex_unlock(&kept_lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(violations);

static int __init vpanel_init(void)
{
	int error;

	vpanel_debugfs = debugfs_create_dir("vpanel", NULL);
	debugfs_create_file("scene", 0200, vpanel_debugfs, NULL, &vpanel_scene_fops);
	debugfs_create_file("violations", 0400, vpanel_debugfs, NULL, &violations_fops);
	error = platform_driver_register(&vpanel_driver);
	if (error)
		debugfs_remove(vpanel_debugfs);
	return error;
}
module_init(vpanel_init);

static void __exit vpanel_exit(void)
{
	vpanel_unload_scene();
	platform_driver_unregister(&vpanel_driver);
	debugfs_remove(vpanel_debugfs);
}
module_exit(vpanel_exit);

MODULE_DESCRIPTION("Virtual LC758xx panels, for testing");
MODULE_LICENSE("GPL");
