// SPDX-License-Identifier: GPL-2.0-only
/* A panel's files in debugfs. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "vpanel.h"

/* Formatting works on a copy, so that it does not hold up the bus. */
static u64 take_snapshot(struct vpanel *p, bool with_rings)
{
	unsigned int newest;
	u64 now;

	raw_spin_lock_irq(&vpanel_lock);
	now = vpanel_catch_up(p);
	vpanel_rearm(p);
	memcpy(p->snapshot, p->model,
	       with_rings ? sizeof(*p->model) : offsetof(struct vp_model, frame));
	newest = (p->model->frames - 1) % VP_HISTORY;
	p->snapshot->frame[newest] = p->model->frame[newest];
	raw_spin_unlock_irq(&vpanel_lock);
	return now;
}

static int show(struct seq_file *s, void (*ring)(const struct vp_model *m, struct vp_text *out))
{
	struct vpanel *p = s->private;
	struct vp_text out = { };
	u64 now;

	out.size = seq_get_buf(s, &out.buffer);
	mutex_lock(&p->debugfs_lock);
	now = take_snapshot(p, ring);
	if (ring)
		ring(p->snapshot, &out);
	else
		vp_report_state(p->snapshot, &out, now);
	mutex_unlock(&p->debugfs_lock);
	seq_commit(s, out.length < out.size ? (int)out.length : -1);
	return 0;
}

static int state_show(struct seq_file *s, void *unused)
{
	return show(s, NULL);
}
DEFINE_SHOW_ATTRIBUTE(state);

static int history_show(struct seq_file *s, void *unused)
{
	return show(s, vp_report_history);
}
DEFINE_SHOW_ATTRIBUTE(history);

static int transfers_show(struct seq_file *s, void *unused)
{
	return show(s, vp_report_transfers);
}
DEFINE_SHOW_ATTRIBUTE(transfers);

/* For when no process is left to read the file */
void vpanel_print_state(struct vpanel *p)
{
	struct vp_text out = { .buffer = kmalloc(SZ_8K, GFP_KERNEL), .size = SZ_8K };
	char *rest = out.buffer, *line;

	if (!out.buffer)
		return;
	mutex_lock(&p->debugfs_lock);
	vp_report_state(p->snapshot, &out, take_snapshot(p, false));
	mutex_unlock(&p->debugfs_lock);
	while ((line = strsep(&rest, "\n")) && *line)
		dev_info(p->dev, "at halt: %s\n", line);
	kfree(out.buffer);
}

static int command_model(struct vpanel *p, const char *line)
{
	unsigned int kd;
	bool done;
	u64 now;

	raw_spin_lock_irq(&vpanel_lock);
	now = vpanel_catch_up(p);
	if (sscanf(line, "press_in_suspend %u", &kd) == 1) {
		done = kd >= 1 && kd <= p->model->chip->scan_lines * 5U;
		if (done)
			p->press_keys = BIT_ULL(kd - 1);
	} else if (str_has_prefix(line, "spi_fail ")) {
		p->spi_good = 0;
		done = sscanf(line, "spi_fail %u after %u", &p->spi_bad, &p->spi_good) > 0;
	} else {
		done = vp_command(p->model, line, now);
	}
	vpanel_catch_up(p);
	vpanel_rearm(p);
	raw_spin_unlock_irq(&vpanel_lock);
	return done ? 0 : -EINVAL;
}

static int command(struct vpanel *p, const char *line)
{
	if (!strcmp(line, "trace on"))
		return vpanel_trace_start(p, false);
	if (!strcmp(line, "record on"))
		return vpanel_trace_start(p, true);
	if (!strcmp(line, "trace off") || !strcmp(line, "record off"))
		return vpanel_trace_stop(p);
	if (!strcmp(line, "clock refuse") || !strcmp(line, "clock allow")) {
		WRITE_ONCE(p->clock_refuses, !strcmp(line, "clock refuse"));
		return 0;
	}
	if (!strcmp(line, "expander dead") || !strcmp(line, "expander alive")) {
		WRITE_ONCE(p->expander_dead, !strcmp(line, "expander dead"));
		return 0;
	}
	if (!strcmp(line, "irq late") || !strcmp(line, "irq ready")) {
		WRITE_ONCE(p->irq_late, !strcmp(line, "irq late"));
		return 0;
	}
	return command_model(p, line);
}

static ssize_t control_write(struct file *file, const char __user *user, size_t size, loff_t *pos)
{
	struct vpanel *p = file->private_data;
	char buffer[160] = "";
	int error;

	if (size >= sizeof(buffer))
		return -EINVAL;
	if (copy_from_user(buffer, user, size))
		return -EFAULT;
	mutex_lock(&p->debugfs_lock);
	error = command(p, strim(buffer));
	mutex_unlock(&p->debugfs_lock);
	return error ?: size;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

static void remove_files(void *dir)
{
	debugfs_remove(dir);
}

int vpanel_debugfs_init(struct vpanel *p)
{
	struct dentry *dir = debugfs_create_dir(dev_name(p->dev), vpanel_debugfs);

	debugfs_create_file("state", 0444, dir, p, &state_fops);
	debugfs_create_file("history", 0444, dir, p, &history_fops);
	debugfs_create_file("transfers", 0444, dir, p, &transfers_fops);
	debugfs_create_file("trace.vcd", 0444, dir, p, &vpanel_trace_fops);
	debugfs_create_file("control", 0200, dir, p, &control_fops);
	return devm_add_action_or_reset(p->dev, remove_files, dir);
}
