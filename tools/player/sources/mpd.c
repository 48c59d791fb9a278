// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Music Player Daemon as a source. Looking up its host and talking to it
 * can block, so a thread does both. That thread shares nothing with the rest
 * but a socket, which carries orders one way and reports the other.
 */
#include <errno.h>
#include <linux/kernel.h>
#include <mpd/client.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <pthread.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "lib/error.h"
#include "lib/str.h"
#include "loop.h"
#include "mpd.h"
#include "source.h"

#define IDLE_EVENTS (MPD_IDLE_PLAYER | MPD_IDLE_MIXER | MPD_IDLE_OPTIONS | MPD_IDLE_QUEUE | \
		     MPD_IDLE_OUTPUT)

struct request {
	enum order order;
	int value;
};

struct report {
	bool connected;
	struct playback playback;
	char trouble[NEWS_SIZE];
};

static int loop_end, thread_end;

static void take_tag(struct tags *tags, const char *line)
{
	if (after(line, "Artist: "))
		tag_add(tags->artist, after(line, "Artist: "));
	else if (after(line, "Title: "))
		COPY(tags->title, after(line, "Title: "));
	else if (after(line, "Name: "))
		COPY(tags->station, after(line, "Name: "));
	else if (after(line, "file: "))
		COPY(tags->location, after(line, "file: "));
}

/*
 * libmpdclient drops the connection at a line of over 4 KiB, such as a long
 * title or a comment with the lyrics. So this one reply is read past it.
 */
static bool read_tags(int fd, struct tags *tags)
{
	static const char question[] = "currentsong\n";
	struct pollfd reply = { .fd = fd, .events = POLLIN };
	char block[4096], line[TAG_SIZE];
	size_t length = 0;
	ssize_t count;

	if (send(fd, question, strlen(question), MSG_NOSIGNAL) < 0)
		return false;
	while (poll(&reply, 1, PATIENCE_MS) > 0 && (count = read(fd, block, sizeof(block))) > 0) {
		for (ssize_t i = 0; i < count; i++) {
			if (block[i] != '\n') {
				line[length] = block[i];
				length += length < sizeof(line) - 1;
				continue;
			}
			line[length] = '\0';
			length = 0;
			if (!strcmp(line, "OK") || after(line, "ACK "))
				return *line == 'O';
			take_tag(tags, line);
		}
	}
	return false;
}

static bool read_playback(struct mpd_connection *mpd, struct report *report)
{
	struct playback *playback = &report->playback;
	struct mpd_status *status = mpd_run_status(mpd);
	struct tags tags = { };
	enum mpd_state state;

	if (!status)
		return false;
	state = mpd_status_get_state(status);
	playback->state = state == MPD_STATE_PLAY ? PLAYING :
			  state == MPD_STATE_PAUSE ? PAUSED : STOPPED;
	playback->volume = mpd_status_get_volume(status);
	playback->shuffle = mpd_status_get_random(status);
	playback->repeat = mpd_status_get_repeat(status);
	playback->number = mpd_status_get_song_pos(status) + 1;
	if (mpd_status_get_error(status))
		COPY(report->trouble, mpd_status_get_error(status));
	mpd_status_free(status);

	if (!read_tags(mpd_connection_get_fd(mpd), &tags))
		return false;
	track_from_tags(&playback->track, &tags);
	return true;
}

static bool obey(struct mpd_connection *mpd, const struct request *request, enum play_state state)
{
	switch (request->order) {
	case ORDER_TOGGLE:
		return state == PLAYING ? mpd_run_pause(mpd, true) : mpd_run_play(mpd);
	case ORDER_STOP:
		return mpd_run_stop(mpd);
	case ORDER_NEXT:
		return mpd_run_next(mpd);
	case ORDER_PREVIOUS:
		return mpd_run_previous(mpd);
	case ORDER_VOLUME:
		return mpd_run_set_volume(mpd, request->value);
	case ORDER_SHUFFLE:
		return mpd_run_random(mpd, request->value);
	case ORDER_REPEAT:
		return mpd_run_repeat(mpd, request->value);
	}
	return false;
}

/* A host that lost its power says nothing. The kernel finds that out, without waking us. */
static void keep_alive(int fd)
{
	setsockopt(fd, SOL_SOCKET, SO_KEEPALIVE, &(int) { 1 }, sizeof(int));
	setsockopt(fd, IPPROTO_TCP, TCP_KEEPIDLE, &(int) { 2 }, sizeof(int));
	setsockopt(fd, IPPROTO_TCP, TCP_KEEPINTVL, &(int) { 2 }, sizeof(int));
	setsockopt(fd, IPPROTO_TCP, TCP_KEEPCNT, &(int) { 3 }, sizeof(int));
}

static bool next_request(struct request *request)
{
	return recv(thread_end, request, sizeof(*request), MSG_DONTWAIT) > 0;
}

/* Returns when the connection fails. */
static void converse(struct mpd_connection *mpd)
{
	struct pollfd waited[] = { { mpd_connection_get_fd(mpd), POLLIN }, { thread_end, POLLIN } };
	struct report report = { .connected = true };
	struct request request;

	keep_alive(mpd_connection_get_fd(mpd));
	/* Keys that were pressed while it hung are not meant any more. */
	while (next_request(&request))
		continue;

	while (read_playback(mpd, &report)) {
		send(thread_end, &report, sizeof(report), 0);
		*report.trouble = '\0';
		if (!mpd_send_idle_mask(mpd, IDLE_EVENTS))
			return;
		poll(waited, ARRAY_SIZE(waited), -1);
		mpd_run_noidle(mpd);
		if (next_request(&request) && !obey(mpd, &request, report.playback.state))
			COPY(report.trouble, mpd_connection_get_error_message(mpd));
		/* That leaves any error but a refusal. */
		if (!mpd_connection_clear_error(mpd))
			return;
	}
}

static void *keep_in_touch(void *unused)
{
	for (;;) {
		struct mpd_connection *mpd = must(mpd_connection_new(NULL, 0, PATIENCE_MS));
		struct report report = { .trouble = "no answer" };

		if (mpd_connection_get_error(mpd) == MPD_ERROR_SUCCESS)
			converse(mpd);
		if (mpd_connection_get_error(mpd) != MPD_ERROR_SUCCESS)
			COPY(report.trouble, mpd_connection_get_error_message(mpd));
		mpd_connection_free(mpd);
		send(thread_end, &report, sizeof(report), 0);
		poll(NULL, 0, RETRY_MS);
	}
	return NULL;
}

static void send_to_mpd(struct source *source, enum order order, int value)
{
	struct request request = { order, value };

	send(loop_end, &request, sizeof(request), MSG_DONTWAIT);
}

static int take_report(sd_event_source *event, int fd, uint32_t events, void *unused)
{
	static struct source source = { .name = "MPD", .is_home = true, .send = send_to_mpd };
	static char last[NEWS_SIZE];
	struct report report;

	if (recv(fd, &report, sizeof(report), MSG_DONTWAIT) != sizeof(report))
		return 0;
	tell(last, *report.trouble ? FORMAT("MPD: %s", SHOWN(report.trouble)) : "");
	if (report.connected)
		source_update(&source, &report.playback);
	else
		source_withdraw(&source);
	return 0;
}

void follow_mpd(void)
{
	pthread_t thread;
	int ends[2];

	insist(socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) ? -errno : 0);
	loop_end = ends[0];
	thread_end = ends[1];
	insist(sd_event_add_io(loop(), NULL, loop_end, EPOLLIN, take_report, NULL));
	insist(-pthread_create(&thread, NULL, keep_in_touch, NULL));
}
