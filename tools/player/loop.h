/* SPDX-License-Identifier: GPL-2.0-only */
/* The event loop, its timers, and the log. */
#ifndef PLAYER_LOOP_H
#define PLAYER_LOOP_H

#include <linux/types.h>
#include <systemd/sd-event.h>

/* How often something that is missing is looked for */
#define RETRY_MS	2000
/* A player that takes longer to answer has hung. */
#define PATIENCE_MS	3000
#define NEWS_SIZE	512

struct timer {
	void (*expired)(struct timer *timer);
	sd_event_source *source;
};

sd_event *loop(void);
u64 loop_ms(void);
/* Calls @readable for the file @path, which is open as @fd; or fails. */
int loop_watch(sd_event_source **watch, int fd, const char *path, sd_event_io_handler_t readable,
	       void *data);
/* Ends the program if libsystemd returned an error, as only a lack of memory should cause. */
void insist(int ret);

void timer_start(struct timer *timer, unsigned int ms);
void timer_stop(struct timer *timer);
bool timer_runs(const struct timer *timer);

/* Logs @news unless it is empty or the same as @last, so that a lasting fault takes one line. */
void tell(char last[NEWS_SIZE], const char *news);

#endif
