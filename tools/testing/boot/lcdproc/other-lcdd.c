// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: other-lcdd ENTRIES
 *
 * Loads the driver as an LCDd would whose record starts with that many entry points, and prints
 * the size that it reports. Its configuration has Lines=3.
 */
#include <dlfcn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The members that follow the entry points */
enum { NAME, FILE_NAME, HANDLE, PRIVATE, STORE, GET_BOOL, GET_INT, GET_FLOAT, GET_STRING };

void report(int level, const char *format, ...)
{
	va_list args;

	if (level > 1)
		return;
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
}

static const char *get_string(const char *section, const char *key, int skip, const char *absent)
{
	return strcmp(section, "lc758xx") || strcmp(key, "Lines") ? absent : "3";
}

static int call(void *driver, const char *name, void **record)
{
	int (*function)(void **lcdd);

	function = dlsym(driver, name);
	return function(record);
}

int main(int argc, char **argv)
{
	void *driver = dlopen("/lib/lc758xx.so", RTLD_NOW), *record[64] = { };
	void **rest = record + atoi(argv[1]);

	rest[-1] = dlsym(driver, "lc758xx_get_info");
	rest[NAME] = "lc758xx";
	rest[GET_STRING] = get_string;
	if (call(driver, "lc758xx_init", record))
		return 1;
	printf("%d x %d\n", call(driver, "lc758xx_width", record),
	       call(driver, "lc758xx_height", record));
	return 0;
}
