// SPDX-License-Identifier: GPL-2.0-only
/* Strings, files and shell commands. */
#include <glob.h>
#include <sys/wait.h>

#include "private.h"

char *keep(char *string)
{
	static __thread char *kept[16];
	static __thread unsigned int next;

	CHECK(string);
	next = (next + 1) % ARRAY_SIZE(kept);
	free(kept[next]);
	kept[next] = string;
	return string;
}

char *vformat(const char *fmt, va_list args)
{
	char *string;

	CHECK(vasprintf(&string, fmt, args) >= 0);
	return keep(string);
}

const char *format(const char *fmt, ...)
{
	const char *string;
	va_list args;

	va_start(args, fmt);
	string = vformat(fmt, args);
	va_end(args);
	return string;
}

int file_write_bytes(const char *path, const void *data, size_t size)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC | (strncmp(path, "/tmp/", 5) ? 0 :
						    O_CREAT | O_TRUNC), 0644);
	ssize_t written;
	int error;

	if (fd < 0)
		return errno;
	written = write(fd, data, size);
	error = written < 0 ? errno : (size_t)written < size ? EMSGSIZE : 0;
	close(fd);
	return error;
}

int file_write(const char *path, const char *fmt, ...)
{
	va_list args;
	char *text;
	int length;

	/* The length counts a NUL printed with %c. */
	va_start(args, fmt);
	length = vasprintf(&text, fmt, args);
	va_end(args);
	CHECK(length >= 0);
	return file_write_bytes(path, keep(text), length);
}

char *read_all(int fd)
{
	size_t length = 0, size = 0;
	char *text = NULL;
	ssize_t got;

	do {
		if (size - length < 2048) {
			size = size * 2 + 4096;
			text = realloc(text, size);
			CHECK(text);
		}
		got = read(fd, text + length, size - length - 1);
		length += got > 0 ? got : 0;
	} while (got > 0);
	if (length && text[length - 1] == '\n')
		length--;
	text[length] = '\0';
	keep(text);
	return got ? NULL : text;
}

const char *file_read(const char *path)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC), error;
	const char *text;

	if (fd < 0)
		return NULL;
	text = read_all(fd);
	error = errno;
	close(fd);
	errno = error;
	return text;
}

bool file_exists(const char *path)
{
	return !access(path, F_OK);
}

const char *file_find(const char *pattern)
{
	const char *path;
	glob_t found;

	if (glob(pattern, 0, NULL, &found))
		return NULL;
	path = format("%s", found.gl_pathv[0]);
	globfree(&found);
	return path;
}

static int exit_status(int status)
{
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int sh(const char *fmt, ...)
{
	const char *command;
	va_list args;

	va_start(args, fmt);
	command = vformat(fmt, args);
	va_end(args);
	fflush(stdout);
	return exit_status(system(command));
}

const char *sh_output(const char *fmt, ...)
{
	const char *command, *output;
	va_list args;
	FILE *pipe;
	int status;

	va_start(args, fmt);
	command = vformat(fmt, args);
	va_end(args);
	pipe = popen(command, "r");
	CHECK(pipe);
	output = read_all(fileno(pipe));
	status = exit_status(pclose(pipe));
	if (status)
		FAIL("\"%s\" ended with status %d, printing \"%s\"", command, status, output);
	return output;
}
