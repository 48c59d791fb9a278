/* SPDX-License-Identifier: GPL-2.0-only */
/* The lines of config.txt or uEnv.txt, as the boot loader reads them. */
#ifndef CCBCTL_BOOT_LINES_H
#define CCBCTL_BOOT_LINES_H

#include <stdbool.h>
#include <stdint.h>

struct boot_line {
	struct boot_line *next;
	const char *file;	/* below system_root() */
	unsigned int number;
	const char *section;	/* the filters in force, such as "[pi4][gpio4=1]"; "" for none */
	bool applies;		/* to a normal boot of this board, or it cannot be told */
	const char *text;	/* without blanks or comment */
};

/* The settings in their order, with those of included files. None is under [none]. */
struct boot_line *boot_lines(void);
/* What the last "@name=" that applies says, or NULL */
const char *boot_setting(const char *name);
/* The overlay that @line loads, with its parameters; "" if it ends a scope; else NULL */
const char *boot_overlay(const struct boot_line *line);
bool is_our_overlay(const char *overlay);
/* The first 64 GPIOs that a line such as gpio=0-3,25=op,dh sets */
uint64_t boot_gpios(const struct boot_line *line);

#endif
