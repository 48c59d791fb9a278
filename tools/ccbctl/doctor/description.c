// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl doctor: what "ccbctl check" says of a running node. */
#include "driver/driver.h"
#include "description.h"
#include "report.h"

static void report_remark(enum remark kind, struct dt_node *node, const char *text)
{
	if (kind == REMARK_NOTE)
		return;
	finding("description", kind == REMARK_FAULT ? VERDICT_FAULT : VERDICT_NOTE, "%s: %s",
		SHOWN(node->name), text);
	if (kind == REMARK_FAULT)
		remedy("correct the overlay, then reboot: %s", text);
}

void check_description(struct dt_node *node)
{
	driver_check(node, report_remark);
}
