// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: station [NAME [TITLE]] <FLAC-FILE
 * An internet radio that sends that file, with Icecast's headers. It listens on
 * the loopback interface, and prints its port.
 */
#include <arpa/inet.h>
#include <err.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define INTERVAL	2000
#define TITLE_BLOCKS	255

static char sound[1 << 20];
static size_t length;

static void serve(int fd, const char *name, const char *title)
{
	char request[4096], tags[1 + 16 * TITLE_BLOCKS] = { TITLE_BLOCKS };

	if (read(fd, request, sizeof(request)) <= 0)
		return;
	dprintf(fd, "HTTP/1.0 200 OK\r\nContent-Type: audio/flac\r\n");
	if (name)
		dprintf(fd, "icy-name: %s\r\n", name);
	if (title) {
		dprintf(fd, "icy-metaint: %d\r\n", INTERVAL);
		snprintf(tags + 1, sizeof(tags) - 1, "StreamTitle='%s';", title);
	}
	dprintf(fd, "\r\n");

	for (size_t at = 0; at < length; at += INTERVAL)
		if (write(fd, sound + at, INTERVAL) < 0 ||
		    (title && write(fd, tags, sizeof(tags)) < 0))
			return;
}

int main(int argc, char **argv)
{
	struct sockaddr_in address = { AF_INET, 0, { htonl(INADDR_LOOPBACK) } };
	int fd, server = socket(AF_INET, SOCK_STREAM, 0);
	socklen_t size = sizeof(address);

	length = fread(sound, 1, sizeof(sound), stdin);
	if (bind(server, &address, size) || listen(server, 4) ||
	    getsockname(server, &address, &size))
		err(1, "cannot listen");
	dprintf(1, "%u\n", ntohs(address.sin_port));
	signal(SIGCHLD, SIG_IGN);
	while ((fd = accept(server, NULL, NULL)) >= 0) {
		if (!fork()) {
			serve(fd, argv[1], argc > 2 ? argv[2] : NULL);
			return 0;
		}
		close(fd);
	}
	return 1;
}
