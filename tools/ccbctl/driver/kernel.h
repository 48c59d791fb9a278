/* SPDX-License-Identifier: GPL-2.0-only */
/* Our side of the kernel in inert.h: what the driver has asked it, and what it has said. */
#ifndef CCBCTL_DRIVER_KERNEL_H
#define CCBCTL_DRIVER_KERNEL_H

#include "driver.h"

/* A property that the driver looked for, whether or not it was there */
struct question {
	struct question *next;
	struct dt_node *node;
	const char *name;
};

struct kernel_log {
	remark_fn *remark;
	unsigned int faults;
	struct question *questions;
};

extern struct kernel_log kernel_log;

/* The same one each time. NULL for NULL. */
struct fwnode_handle *handle_of(struct dt_node *node);
/* @line-gpios, or NULL */
struct dt_prop *gpio_property(struct device *dev, const char *line);
[[gnu::format(printf, 3, 4)]]
void log_remark(enum remark kind, struct dt_node *node, const char *fmt, ...);

#endif
