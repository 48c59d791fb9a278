// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "check.h"

/* Other threads may be running, so no exit handlers. */
[[gnu::noreturn]] static void leave(int status)
{
	fflush(stdout);
	_exit(status);
}

void fail_at(const char *where, const char *fmt, ...)
{
	va_list args;

	printf("%s: ", where);
	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	putchar('\n');
	leave(EXIT_FAILURE);
}

void skip(const char *why)
{
	puts(why);
	leave(EXIT_SKIP);
}

void check_true(const char *where, const char *what, bool value)
{
	if (!value)
		fail_at(where, "%s is false (errno: %s)", what, strerror(errno));
}

void check_range(const char *where, const char *what, long long got, long long min, long long max)
{
	if (got < min || got > max)
		fail_at(where, "%s is %lld, not %lld to %lld", what, got, min, max);
}

void check_int(const char *where, const char *what, long long got, long long want)
{
	if (got != want)
		fail_at(where, "%s is %lld, not %lld", what, got, want);
}

void check_str(const char *where, const char *what, const char *got, const char *want)
{
	if (!got || strcmp(got, want))
		fail_at(where, "%s is \"%s\", not \"%s\"", what, got ?: "(null)", want);
}

void check_contains(const char *where, const char *what, const char *got, const char *part)
{
	if (!got || !strstr(got, part))
		fail_at(where, "%s lacks \"%s\"; it is \"%s\"", what, part, got ?: "(null)");
}
