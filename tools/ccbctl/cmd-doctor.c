// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl doctor: the report and its conclusion. */
#include <stdarg.h>
#include <unistd.h>

#include "command.h"
#include "doctor.h"

static char next_step[1024];
static bool unknowns;

void finding(const char *check, enum verdict verdict, const char *fmt, ...)
{
	static const char *const words[] = { "ok", "note", "?", "FAULT" };
	va_list args;

	printf("%-12s %-6s ", check, words[verdict]);
	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	putchar('\n');
	unknowns |= verdict == VERDICT_UNKNOWN;
}

void remedy(const char *fmt, ...)
{
	va_list args;

	if (*next_step)
		return;
	va_start(args, fmt);
	vsnprintf(next_step, sizeof(next_step), fmt, args);
	va_end(args);
}

static int run(char **operands)
{
	check_software();
	check_panels();
	if (*next_step) {
		printf("\nNext: %s\n", next_step);
		return STATUS_FOUND_FAULT;
	}
	if (unknowns && geteuid())
		puts("\nNext: sudo ccbctl doctor, for the checks marked ?");
	else
		puts("\nNext: ccbctl test. The chips cannot be read back, so if the glass\n"
		     "stays blank, check the supplies, INH or RES, and the level shifter.");
	return 0;
}

const struct command doctor_command = {
	.name = "doctor",
	.operands = "",
	.summary = "find out why the glass is blank",
	.details = "Check headers, DKMS, module, overlay, binding, pins, DO and permissions, and\n"
		   "name the one thing to do next. It changes nothing. Some checks need sudo.\n",
	.run = run,
};
