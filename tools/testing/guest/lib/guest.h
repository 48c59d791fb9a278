/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The library of the in-guest tests.
 *
 * Each test runs in a process of its own, so it frees and closes nothing.
 * Afterwards the runner unloads the scene, and fails the test for any
 * violation on a virtual panel and for any kernel warning.
 *
 * Returned strings belong to the calling thread and outlive its next 15 calls.
 */
#ifndef GUEST_H
#define GUEST_H

#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../rig/harness/test.h"

/* Declaring tests */

enum test_flags {
	DEBUG_ONLY = 1,		/* needs the checkers, or two CPUs */
	COUNTED_ONLY = 2,	/* needs instruction-counted, repeatable time */
	BOTH_CHARLCDS = 4,	/* also runs on debug-standin, which skips all else */
	SOAK = 8,		/* may take 1800 s, not 60; left to "make test-slow" or TEST= */
	IDLES_LONG = 16,	/* may take 600 s of counted time, which is free while idle */
};

bool on_debug_kernel(void);
bool on_standin_charlcd(void);

/* Excuse this test for a kind of violation, or for kernel log lines holding @text. */
void allow_violation(const char *kind);
void allow_kernel_log(const char *text);

/* Time */

long long now_us(void);
void sleep_ms(unsigned int ms);

/* How long the WAIT and EXPECT macros wait: 5 s of counted time, or 20 s. */
unsigned int patience_ms(void);

struct wait {
	long long deadline_us;
	unsigned int pause_us;
};

/* Sleeps a little; false once patience has run out. Start with a zeroed @wait. */
bool wait_more(struct wait *wait);
void wait_or_fail(const char *where, struct wait *wait, const char *what);

#define WAIT_UNTIL(condition)						\
	for (struct wait wait_ = { 0 }; !(condition);)			\
		wait_or_fail(HERE, &wait_, #condition)

/* Files and commands. Writers return 0 or a positive errno. */

[[gnu::format(printf, 1, 2)]] const char *format(const char *fmt, ...);
[[gnu::format(printf, 2, 3)]] int file_write(const char *path, const char *fmt, ...);
int file_write_bytes(const char *path, const void *data, size_t size);
/* The contents less one final newline, or NULL with errno set. */
const char *file_read(const char *path);
bool file_exists(const char *path);
/* The first match of a shell pattern, or NULL. */
const char *file_find(const char *pattern);
/* The exit status. The output joins the test's diagnostics. */
[[gnu::format(printf, 1, 2)]] int sh(const char *fmt, ...);
/* Standard output less one final newline. A non-zero status fails the test. */
[[gnu::format(printf, 1, 2)]] const char *sh_output(const char *fmt, ...);

/* The kernel log since this test began, and how many of its lines hold @text. */
const char *klog(void);
int klog_count(const char *text);

/* Scenes: see scenes.dtsi */

/* Everything in the scene; returns when every probe has finished, well or not. */
void scene_load(const char *name);
/* Only the virtual panels. A later scene_load() adds the rest. */
void scene_load_panels(const char *name);
void scene_unload(void);

/* Aim this thread's lcd_, attr_, panel_ and key_ calls at panel 1 (the default) or 2. */
void use_panel(int number);

/* The driver's platform device */

int lcd_bind(void);
int lcd_unbind(void);
bool lcd_is_bound(void);
const char *attr_path(const char *name);
[[gnu::format(printf, 2, 3)]] int attr_write(const char *name, const char *fmt, ...);
/* Fails the test if the attribute cannot be read. */
const char *attr_read(const char *name);

/* The virtual panel: ../../vpanel/README.md lists its keys and commands. */

const char *panel_path(const char *file);
/* One value of the state file. An unknown key fails the test. */
const char *panel_get(const char *key);
long long panel_int(const char *key);
/* A command that the panel refuses fails the test. */
[[gnu::format(printf, 1, 2)]] void panel_do(const char *fmt, ...);
/* Returns once no write has been sent or held back for 20 ms (200 ms in host time). */
void panel_settle(void);
/* The successive values that @key had since "clear", joined by '|'. */
const char *panel_history(const char *key);
/* The transfers since "clear" (the last 256), one a line: "42: 20 00 A1". */
const char *panel_transfers(void);
void panel_wait(const char *where, const char *key, const char *value);

#define CHECK_PANEL(key, value) check_str(HERE, "panel " #key, panel_get(key), value)
#define WAIT_PANEL(key, value) panel_wait(HERE, key, value)

/* Keys, by the datasheet's KD number, from 1 */

void key_press(int kd);
void key_release(int kd);

/* Opens the input device of the panel in use; waits for it to appear. */
int evdev_open(void);
/* The next event of any type, or false after @timeout_ms. */
bool evdev_next(int fd, struct input_event *event, unsigned int timeout_ms);
void evdev_expect(const char *where, int fd, int code, int value);
void evdev_expect_none(const char *where, int fd, unsigned int ms);

/* The next EV_KEY event is this one; there is none for @ms. */
#define EXPECT_KEY(fd, code, value) evdev_expect(HERE, fd, code, value)
#define EXPECT_NO_KEY(fd, ms) evdev_expect_none(HERE, fd, ms)

#endif
