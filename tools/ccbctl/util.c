// SPDX-License-Identifier: GPL-2.0-only
/* Errors, strings and small files. */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

#define SHOWN_MAX	100
#define SCRATCH_COUNT	16

static char error_text[2048];
static sig_atomic_t caught;

int fail(enum status status, const char *fmt, ...)
{
	char text[sizeof(error_text)];	/* an argument may be last_error() */
	va_list args;

	va_start(args, fmt);
	vsnprintf(text, sizeof(text), fmt, args);
	va_end(args);
	COPY(error_text, text);
	return -(int)status;
}

int fail_errno(const char *fmt, ...)
{
	int cause = errno;
	va_list args;

	va_start(args, fmt);
	vsnprintf(error_text, sizeof(error_text), fmt, args);
	va_end(args);
	APPEND(error_text, ": %s", strerror(cause));
	return -STATUS_SYSTEM;
}

const char *last_error(void)
{
	return error_text;
}

void notice(const char *fmt, ...)
{
	va_list args;

	fflush(stdout);
	fputs("ccbctl: ", stderr);
	va_start(args, fmt);
	vfprintf(stderr, fmt, args);
	va_end(args);
	fputc('\n', stderr);
}

const char *format(const char *fmt, ...)
{
	static char scratch[SCRATCH_COUNT][PATH_MAX];
	static unsigned int next;
	char *text = scratch[next++ % SCRATCH_COUNT];
	int cause = errno;
	va_list args;

	va_start(args, fmt);
	vsnprintf(text, PATH_MAX, fmt, args);
	va_end(args);
	errno = cause;
	return text;
}

void append(char *buf, size_t size, const char *fmt, ...)
{
	size_t used = strlen(buf);
	va_list args;

	va_start(args, fmt);
	vsnprintf(buf + used, size - used, fmt, args);
	va_end(args);
}

int printable_length(const char *text)
{
	static const uint32_t least[] = { 0, 0, 0xa0, 0x800, 0x10000 };
	const uint8_t *bytes = (const uint8_t *)text;
	uint32_t code;
	int length;

	if (bytes[0] < 0x80)
		return bytes[0] >= ' ' && bytes[0] != 0x7f;
	if (bytes[0] < 0xc2 || bytes[0] > 0xf4)
		return 0;

	length = bytes[0] >= 0xf0 ? 4 : bytes[0] >= 0xe0 ? 3 : 2;
	code = bytes[0] & 0x7f >> length;
	for (int i = 1; i < length; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return 0;
		code = code << 6 | (bytes[i] & 0x3f);
	}
	if (code < least[length] || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
		return 0;
	return length;
}

bool is_printable(const char *text)
{
	while (printable_length(text))
		text += printable_length(text);
	return !*text;
}

const char *shown(const char *text)
{
	char safe[SHOWN_MAX + 8] = "";

	while (*text && strlen(safe) < SHOWN_MAX) {
		int length = printable_length(text);

		if (length)
			APPEND(safe, "%.*s", length, text);
		else
			APPEND(safe, "\\x%02X", (uint8_t)*text);
		text += length ?: 1;
	}
	return format("%s%s", safe, *text ? "..." : "");
}

char *trim(char *text)
{
	char *end = text + strlen(text);

	while (isspace((uint8_t)*text))
		text++;
	while (end > text && isspace((uint8_t)end[-1]))
		*--end = '\0';
	return text;
}

const char *after(const char *text, const char *prefix)
{
	size_t length = strlen(prefix);

	return strncasecmp(text, prefix, length) ? NULL : text + length;
}

bool parse_uint(const char *text, unsigned int min, unsigned int max, unsigned int *value)
{
	u64 number;
	char *end;

	if (!isdigit((uint8_t)*text))
		return false;
	number = strtoull(text, &end, 10);
	if (*end || number < min || number > max)
		return false;
	*value = number;
	return true;
}

/* In integers: a double would lose the nanoseconds of a long capture. */
const char *parse_decimal(const char *text, int scale, s64 *value)
{
	bool negative = *text == '-', fraction = false, any = false;
	s64 number = 0;

	if (*text == '-' || *text == '+')
		text++;
	for (;; text++) {
		if (*text == '.' && !fraction) {
			fraction = true;
			continue;
		}
		if (*text < '0' || *text > '9')
			break;
		any = true;
		if (number < INT64_MAX / 40) {
			number = number * 10 + (*text - '0');
			scale -= fraction;
		} else {
			scale += !fraction;
		}
	}
	if (!any)
		return NULL;

	if (*text == 'e' || *text == 'E') {
		char *end;
		long exponent = strtol(text + 1, &end, 10);

		if (end == text + 1 || exponent < -99 || exponent > 99)
			return NULL;
		scale += exponent;
		text = end;
	}
	for (; scale < 0; scale++)
		number = (number + (scale == -1 ? 5 : 0)) / 10;
	for (; scale > 0; scale--) {
		if (number >= INT64_MAX / 40)
			return NULL;
		number *= 10;
	}
	*value = negative ? -number : number;
	return text;
}

bool parse_hz(const char *text, s64 *hz)
{
	static const char prefixes[] = "kmg";
	const char *unit = parse_decimal(text, 0, hz), *prefix;

	if (!unit)
		return false;
	unit += strspn(unit, " ");
	prefix = *unit ? strchr(prefixes, tolower((uint8_t)*unit)) : NULL;
	if (prefix) {
		if (!parse_decimal(text, 3 * (prefix - prefixes + 1), hz))
			return false;
		unit++;
	}
	if (*unit && strcasecmp(unit, "Hz") && strcasecmp(unit, "S/s"))
		return false;
	return *hz > 0 && *hz <= 100000000000;
}

const char *shell_word(const char *text)
{
	char word[PATH_MAX - 2] = "";
	bool plain = *text;

	for (const char *c = text; *c; c++) {
		plain &= isalnum((uint8_t)*c) || strchr("/._-+@:", *c);
		if (*c == '\'')
			APPEND(word, "'\\''");
		else
			APPEND(word, "%c", *c);
	}
	return format(plain ? "%s" : "'%s'", word);
}

void append_ranges(char *buf, size_t size, const char *prefix, const uint8_t *bytes,
		   unsigned int at, unsigned int count, unsigned int first)
{
	const char *gap = "";

	for (unsigned int i = 0; i < count; i++) {
		unsigned int start = i;

		if (!bit_at(bytes, at + i))
			continue;
		while (i + 1 < count && bit_at(bytes, at + i + 1))
			i++;
		append(buf, size, "%s%s%u", gap, prefix, first + start);
		if (i > start)
			append(buf, size, "-%u", first + i);
		gap = " ";
	}
	if (!*gap)
		append(buf, size, "none");
}

void *must(void *allocated)
{
	if (!allocated) {
		notice("out of memory");
		exit(STATUS_SYSTEM);
	}
	return allocated;
}

int read_file(const char *path, void *buf, size_t size)
{
	FILE *file = fopen(path, "re");
	size_t length;
	int cause;

	if (!file)
		return -1;
	length = fread(buf, 1, size - 1, file);
	cause = ferror(file) ? errno : 0;
	fclose(file);
	((char *)buf)[length] = '\0';
	errno = cause;
	return cause ? -1 : (int)length;
}

const char *read_line(const char *path)
{
	char text[PATH_MAX];

	if (read_file(path, text, sizeof(text)) < 0)
		return NULL;
	return format("%.*s", (int)strcspn(text, "\n"), text);
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

const char *find_path(const char *dir, const char *pattern)
{
	char escaped[PATH_MAX] = "";
	const char *found = NULL;
	glob_t matches;

	for (; *dir; dir++)
		APPEND(escaped, "%s%c", strchr("*?[\\", *dir) ? "\\" : "", *dir);
	APPEND(escaped, "/%s", pattern);
	if (!glob(escaped, 0, NULL, &matches))
		found = format("%s", matches.gl_pathv[0]);
	globfree(&matches);
	return found;
}

static bool write_temporary(int fd, const char *target, const char *text)
{
	struct stat old;
	mode_t mask = umask(0);

	umask(mask);
	if (stat(target, &old))
		old.st_mode = 0666 & ~mask;
	else if (!geteuid() && fchown(fd, old.st_uid, old.st_gid) && errno != EPERM)
		return false;
	/* A FAT boot partition has neither owners nor modes. */
	if (fchmod(fd, old.st_mode & 0777) && errno != EPERM)
		return false;
	return dprintf(fd, "%s", text) >= 0 && !fsync(fd);
}

int replace_file(const char *path, const char *text)
{
	char target[PATH_MAX], temporary[PATH_MAX + 8];
	struct stat old;
	int fd, ret = 0;

	if (!stat(path, &old) && !S_ISREG(old.st_mode))
		return fail(STATUS_SYSTEM, "cannot write %s: not a regular file", shown(path));
	/* Replace what a symbolic link points to, not the link. */
	if (!realpath(path, target))
		COPY(target, path);
	snprintf(temporary, sizeof(temporary), "%s.XXXXXX", target);
	fd = mkstemp(temporary);
	if (fd < 0)
		return fail_errno("cannot write %s", shown(path));
	if (!write_temporary(fd, target, text) || rename(temporary, target)) {
		ret = fail_errno("cannot write %s", shown(path));
		unlink(temporary);
	}
	close(fd);
	return ret;
}

static void on_signal(int number)
{
	__atomic_store_n(&caught, number, __ATOMIC_RELAXED);
}

void catch_signals(void)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGTERM };
	struct sigaction action = { .sa_handler = on_signal };

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaction(signals[i], &action, NULL);
}

bool interrupted(void)
{
	return __atomic_load_n(&caught, __ATOMIC_RELAXED);
}

s64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

bool pause_ms(unsigned int ms)
{
	struct timespec time = { ms / 1000, ms % 1000 * 1000000L };

	if (!interrupted())
		nanosleep(&time, NULL);
	return !interrupted();
}
