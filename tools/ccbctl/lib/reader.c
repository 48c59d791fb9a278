// SPDX-License-Identifier: GPL-2.0-only
/* Text files a line at a time, in fixed memory, however they were saved. */
#include <linux/kernel.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "error.h"
#include "reader.h"
#include "str.h"

#define SIGNATURE_MAX	8
#define END_OF_FILE	0x110000	/* no character has this code */

static const struct {
	const char *signature, *what;
} binary_formats[] = {
	{ READER_ZIP, "a zip archive" },
	{ "<SALEAE>", "a Saleae binary export; export it as CSV" },
	{ "\x1f\x8b", "compressed with gzip; unpack it first" },
	{ "\xfd\x37zXZ", "compressed with xz; unpack it first" },
	{ "\x28\xb5\x2f\xfd", "compressed with zstd; unpack it first" },
	{ "\xd0\x0d\xfe\xed", "a compiled device tree" },
	{ "\x89PNG", "a picture" },
	{ "\xff\xd8\xff", "a picture" },
	{ "%PDF", "a PDF document" },
};

int reader_fail(const struct reader *reader, const char *fmt, ...)
{
	char cause[1024];
	va_list args;

	va_start(args, fmt);
	vsnprintf(cause, sizeof(cause), fmt, args);
	va_end(args);
	return fail(STATUS_BAD_FILE, "%s:%llu: %s", SHOWN(reader->name), reader->number,
		    cause);
}

/* Adds to the block. Returns how many bytes came, or an error. */
static int fill(struct reader *reader)
{
	ssize_t count;

	if (reader->at == reader->end) {
		reader->at = 0;
		reader->end = 0;
	}
	count = read(reader->fd, reader->block + reader->end, sizeof(reader->block) - reader->end);
	if (count < 0)
		return fail_errno("cannot read %s", SHOWN(reader->name));
	reader->end += count;
	reader->bytes_read += count;
	if (reader->progress)
		reader->progress(reader);
	return count;
}

bool reader_starts_with(const struct reader *reader, const char *signature)
{
	size_t length = strlen(signature);

	return reader->end >= length && !memcmp(reader->block, signature, length);
}

static int begin(struct reader *reader, int fd, const char *name, bool live)
{
	const uint8_t *start = reader->block;
	int ret;

	memset(reader, 0, offsetof(struct reader, block));
	reader->fd = fd;
	reader->name = name;
	reader->live = live;
	do {
		ret = fill(reader);
		if (ret < 0)
			return ret;
	} while (ret && reader->end < SIGNATURE_MAX &&
		 !(live && (memchr(start, '\n', reader->end) || memchr(start, '\r', reader->end))));

	if (!reader->end && !live)
		return fail(STATUS_BAD_FILE, "%s is empty", SHOWN(name));
	for (size_t i = 0; i < ARRAY_SIZE(binary_formats); i++)
		if (reader_starts_with(reader, binary_formats[i].signature))
			return fail(STATUS_BAD_FILE, "%s is %s", SHOWN(name),
				    binary_formats[i].what);

	if (reader_starts_with(reader, "\xef\xbb\xbf")) {
		reader->at = 3;
	} else if (reader_starts_with(reader, "\xff\xfe") ||
		   reader_starts_with(reader, "\xfe\xff")) {
		reader->encoding = start[0] == 0xff ? READER_UTF16_LE : READER_UTF16_BE;
		reader->at = 2;
	} else if (reader->end >= 4 && !start[0] == !start[2] && !start[1] == !start[3] &&
		   !start[0] != !start[1]) {
		/* No byte-order mark, but every other byte is zero. */
		reader->encoding = start[0] ? READER_UTF16_LE : READER_UTF16_BE;
	}
	return 0;
}

int reader_start(struct reader *reader, int fd, const char *name)
{
	return begin(reader, fd, name, false);
}

int reader_follow(struct reader *reader, int fd, const char *name)
{
	return begin(reader, fd, name, true);
}

static inline int next_byte(struct reader *reader)
{
	if (reader->at == reader->end) {
		int ret = fill(reader);

		if (ret <= 0)
			return ret ?: END_OF_FILE;
	}
	return reader->block[reader->at++];
}

static int next_utf16_unit(struct reader *reader)
{
	int first = next_byte(reader), second;

	if (first < 0 || first == END_OF_FILE)
		return first;
	second = next_byte(reader);
	if (second < 0)
		return second;
	if (second == END_OF_FILE)
		return reader_fail(reader, "the UTF-16 text ends in half a character");
	return reader->encoding == READER_UTF16_LE ? second << 8 | first : first << 8 | second;
}

static int next_utf16(struct reader *reader)
{
	int high = next_utf16_unit(reader), low;

	if (high < 0xd800 || high > 0xdfff)
		return high;
	low = next_utf16_unit(reader);
	if (low < 0)
		return low;
	if (high > 0xdbff || low < 0xdc00 || low > 0xdfff)
		return reader_fail(reader, "the UTF-16 text is damaged");
	return 0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff));
}

static size_t put_utf8(char *out, int code)
{
	size_t length = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;

	for (size_t i = length - 1; i; i--, code >>= 6)
		out[i] = 0x80 | (code & 0x3f);
	out[0] = 0xff00 >> length | code;
	return length;
}

int reader_next(struct reader *reader)
{
	bool wide = reader->encoding != READER_UTF8, after_cr = reader->after_cr;
	size_t length = 0;
	int c;

	reader->number++;
	reader->binary = false;
	for (;; after_cr = false) {
		c = wide ? next_utf16(reader) : next_byte(reader);
		if (c < 0)
			return c;
		if (c == '\n' && after_cr)
			continue;
		if (c == '\n' || c == '\r' || c == END_OF_FILE)
			break;
		reader->binary |= !c;
		if (!c && !reader->live)
			return reader_fail(reader, "binary data where text should be");
		if (length >= READER_LINE_MAX && reader->live)
			continue;
		if (length >= READER_LINE_MAX)
			return reader_fail(reader, "the line is longer than %d bytes",
					   READER_LINE_MAX);
		if (wide && c >= 0x80)
			length += put_utf8(reader->line + length, c);
		else
			reader->line[length++] = c;
	}
	reader->after_cr = c == '\r';
	reader->line[length] = '\0';
	if (c != END_OF_FILE || length)
		return 1;
	reader->number--;
	return 0;
}
