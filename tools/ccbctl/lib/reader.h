/* SPDX-License-Identifier: GPL-2.0-only */
/* Text files a line at a time, in fixed memory, however they were saved. */
#ifndef CCBCTL_READER_H
#define CCBCTL_READER_H

#include <linux/types.h>
#include <stdint.h>

#include "error.h"

#define READER_LINE_MAX	65536
#define READER_ZIP	"PK\3\4"

enum reader_encoding {
	READER_UTF8,
	READER_UTF16_LE,
	READER_UTF16_BE,
};

struct reader {
	int fd;
	const char *name;
	enum reader_encoding encoding;
	u64 bytes_read;
	u64 number;	/* of the line last returned */
	bool live, after_cr;
	bool binary;	/* that line has a NUL, which is an error unless the lines are followed */
	/* Called after each block, so that a long stretch without events shows progress. */
	void (*progress)(const struct reader *reader);
	size_t at, end;
	uint8_t block[65536];
	char line[READER_LINE_MAX + 4];
};

/* Fails for an empty file, and for binary formats, which it names if it knows them. */
int reader_start(struct reader *reader, int fd, const char *name);
/* The same for lines that come one by one: there may be none, and one that is too long is cut. */
int reader_follow(struct reader *reader, int fd, const char *name);
/* Just after a start, even one that failed */
bool reader_starts_with(const struct reader *reader, const char *signature);
/* 1 with the UTF-8 line in reader->line, 0 at the end, or an error. */
int reader_next(struct reader *reader);
/* As fail(), with the file's name and the line's number in front. */
[[gnu::format(printf, 2, 3)]] int reader_fail(const struct reader *reader, const char *fmt, ...);

#endif
