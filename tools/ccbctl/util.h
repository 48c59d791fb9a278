/* SPDX-License-Identifier: GPL-2.0-only */
/* Errors, strings and small files. */
#ifndef CCBCTL_UTIL_H
#define CCBCTL_UTIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <linux/kernel.h>
#include <linux/types.h>

/* Like u64, it prints with %ll on every architecture. */
typedef __s64 s64;

/* Exit statuses. Functions return them negated. */
enum status {
	STATUS_OK,
	STATUS_FOUND_FAULT,	/* doctor, decode or probe found something wrong */
	STATUS_USAGE,
	STATUS_NO_PANEL,	/* none, several, or one that cannot do this */
	STATUS_BAD_FILE,
	STATUS_SYSTEM,
};

/* Each keeps a message for last_error() and returns the negated status. */
[[gnu::format(printf, 2, 3)]] int fail(enum status status, const char *fmt, ...);
[[gnu::format(printf, 1, 2)]] int fail_errno(const char *fmt, ...);
const char *last_error(void);
[[gnu::format(printf, 1, 2)]] void notice(const char *fmt, ...);

/* The results of these two outlive the next 15 calls of either. */
[[gnu::format(printf, 1, 2)]] const char *format(const char *fmt, ...);
/* Someone else's text, cut short and made safe for a terminal. */
const char *shown(const char *text);

/* Adds to the string in @buf as much as fits. */
[[gnu::format(printf, 3, 4)]] void append(char *buf, size_t size, const char *fmt, ...);
#define APPEND(buf, ...) append(buf, sizeof(buf), __VA_ARGS__)
#define COPY(buf, text) snprintf(buf, sizeof(buf), "%s", text)

/* The length of the printable UTF-8 character at @text, or 0 if there is none. */
int printable_length(const char *text);
bool is_printable(const char *text);
char *trim(char *text);
/* What follows @prefix in @text, ignoring case, or NULL. */
const char *after(const char *text, const char *prefix);
bool parse_uint(const char *text, unsigned int min, unsigned int max, unsigned int *value);
/* A decimal such as -1.5e-3, times 10^@scale, rounded. Returns what follows it, or NULL. */
const char *parse_decimal(const char *text, int scale, s64 *value);
/* "24 MHz", "500k", "10MS/s" or a bare number. */
bool parse_hz(const char *text, s64 *hz);
/* @text as one word of a shell command. */
const char *shell_word(const char *text);

static inline bool bit_at(const uint8_t *bytes, unsigned int bit)
{
	return bytes[bit / 8] >> bit % 8 & 1;
}

static inline void put_bit(uint8_t *bytes, unsigned int bit)
{
	bytes[bit / 8] |= 1 << bit % 8;
}

/* Appends "D1-4 D9", or "none", for @count bits from bit @at, the first being number @first. */
void append_ranges(char *buf, size_t size, const char *prefix, const uint8_t *bytes,
		   unsigned int at, unsigned int count, unsigned int first);

/* Ends the program when an allocation fails. */
void *must(void *allocated);

/* Reads up to @size - 1 bytes and terminates them. Returns their count, or -1 with errno. */
int read_file(const char *path, void *buf, size_t size);
/* The first line of a file, from format(), or NULL with errno. */
const char *read_line(const char *path);
bool exists(const char *path);
/* The first match of a shell pattern below @dir, from format(), or NULL. */
const char *find_path(const char *dir, const char *pattern);
/* After a crash, @path has its old contents or the new ones. */
int replace_file(const char *path, const char *text);

/* Turns the signals that end a program into interrupted(), so that it can tidy up. */
void catch_signals(void);
bool interrupted(void);
s64 now_ns(void);
/* False if interrupted. */
bool pause_ms(unsigned int ms);

#endif
