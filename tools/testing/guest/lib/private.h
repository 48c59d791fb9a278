/* SPDX-License-Identifier: GPL-2.0-only */
/* What the runner shares with the rest of the library. */
#ifndef GUEST_PRIVATE_H
#define GUEST_PRIVATE_H

#include <stdarg.h>

#include "guest.h"

#define VPANEL "/sys/kernel/debug/vpanel"

/* Takes over a string from malloc(), to free it 16 calls later. */
char *keep(char *string);
[[gnu::format(printf, 1, 0)]] char *vformat(const char *fmt, va_list args);
char *read_all(int fd);

/* klog.c */
void klog_restart(void);
bool klog_line_is_alarming(const char *line);

#endif
