/* SPDX-License-Identifier: GPL-2.0-only */
/* Assertions for a test that has a process to itself, on the host or in the guest. */
#ifndef CHECK_H
#define CHECK_H

#include <stdbool.h>

#define EXIT_SKIP 77

#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))

#define QUOTE(text) #text
#define QUOTE_VALUE(macro) QUOTE(macro)
#define HERE __FILE_NAME__ ":" QUOTE_VALUE(__LINE__)

[[gnu::noreturn, gnu::format(printf, 2, 3)]] void fail_at(const char *where, const char *fmt, ...);
[[gnu::noreturn]] void skip(const char *why);

void check_true(const char *where, const char *what, bool value);
void check_range(const char *where, const char *what, long long got, long long min, long long max);
void check_int(const char *where, const char *what, long long got, long long want);
void check_str(const char *where, const char *what, const char *got, const char *want);
void check_contains(const char *where, const char *what, const char *got, const char *part);

#define FAIL(...) fail_at(HERE, __VA_ARGS__)
#define CHECK(condition) check_true(HERE, #condition, condition)
#define CHECK_EQ(got, want) check_int(HERE, #got, got, want)
#define CHECK_RANGE(got, min, max) check_range(HERE, #got, got, min, max)
#define CHECK_STR(got, want) check_str(HERE, #got, got, want)
#define CHECK_CONTAINS(got, part) check_contains(HERE, #got, got, part)

#endif
