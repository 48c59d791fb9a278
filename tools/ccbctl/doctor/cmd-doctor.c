// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl doctor */
#include "lib/command.h"
#include "panels.h"
#include "report.h"
#include "software.h"

static int run(char **operands)
{
	check_software();
	check_panels();
	return conclude();
}

const struct command doctor_command = {
	.name = "doctor",
	.operands = "",
	.summary = "find out why the glass is blank",
	.details = "Check headers, DKMS, module, overlay, description, bus, binding, pins, DO and\n"
		   "permissions, and name the thing to do next. It changes nothing. Some checks\n"
		   "need sudo.\n",
	.run = run,
};
