// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcd as a file that programs share, interrupt and leave open */
#include <signal.h>
#include <sys/time.h>
#include <sys/wait.h>

#include "../lib/steps.h"

#define LONG_WRITE 1000000

TEST(the_display_goes_off_again_after_mode_has_turned_it_on, BOTH_CHARLCDS)
{
	scene_load("lc75818");
	for (int i = 0; i < 2; i++) {
		to_lcd(ESC "[Ld");
		WAIT_PANEL("mode", "off");
		set("mode", "on");
		WAIT_PANEL("mode", "on");
	}
}

TEST(an_escape_ends_when_the_file_is_closed, BOTH_CHARLCDS)
{
	static const char *const halves[] = {
		ESC, ESC "[", ESC "[2", ESC "[L", ESC "[Lx", ESC "[Lx9", ESC "[LG11f", ESC "[Lz",
	};
	/* Each starts with a byte that would finish one of those. */
	static const char *const texts[] = { "text", "H", "J", "d", "k", "l", "I", ";", "C", "R" };
	int fd;

	load_quiet("lc75818");
	for (unsigned int i = 0; i < ARRAY_SIZE(halves); i++) {
		for (unsigned int j = 0; j < ARRAY_SIZE(texts); j++) {
			to_lcd(format("\f%u%s", i, halves[i]));
			to_lcd(texts[j]);
			WAIT_PANEL("text", format("%u%s", i, texts[j]));
		}
		to_lcd(halves[i]);
		to_lcd(ESC "[Lx0;" ESC "[Lkhome");
		WAIT_PANEL("text", "home");
	}
	CHECK_EQ(klog_count("glyph ignored"), 0);

	/* While it stays open, an escape may span writes. */
	fd = open("/dev/lcd", O_WRONLY);
	CHECK(dprintf(fd, ESC "[Lx") > 0 && dprintf(fd, "1;a") > 0);
	WAIT_PANEL("text", "hame");
}

static ssize_t write_much(void)
{
	return write(open("/dev/lcd", O_WRONLY), calloc(1, LONG_WRITE), LONG_WRITE);
}

static void take_signal(int number)
{
}

TEST(a_signal_cuts_a_long_write_short, BOTH_CHARLCDS)
{
	const struct itimerval soon = { .it_value.tv_usec = 50000, .it_interval.tv_usec = 50000 };

	load_quiet("lc75818");
	signal(SIGALRM, take_signal);
	setitimer(ITIMER_REAL, &soon, NULL);
	CHECK_RANGE(write_much(), 512, LONG_WRITE - 1);
	setitimer(ITIMER_REAL, &(struct itimerval) { }, NULL);
}

TEST(a_suspend_cuts_a_long_write_short, COUNTED_ONLY)
{
	int status;

	scene_load("three_wire_lc75812");
	if (!fork()) {
		CHECK_RANGE(write_much(), 512, LONG_WRITE - 1);
		_exit(0);
	}
	WAIT_UNTIL(*panel_get("text"));
	suspend_until_key(1);
	CHECK(wait(&status) > 0 && !status);
}

TEST(dev_lcd_goes_when_it_is_closed_after_its_panel_has_gone, BOTH_CHARLCDS)
{
	int fd;

	scene_load("lc75818");
	fd = open("/dev/lcd", O_WRONLY);
	CHECK_EQ(lcd_unbind(), 0);
	CHECK_EQ(write(fd, ESC "[L", 3), 3);
	close(fd);
	CHECK(!file_exists("/dev/lcd"));
	CHECK_EQ(sh("rmmod lc758xx lc758xx_lcd && modprobe lc758xx"), 0);
	WAIT_UNTIL(file_exists("/dev/lcd"));
	to_lcd("back");
	WAIT_PANEL("text", "back");
}
