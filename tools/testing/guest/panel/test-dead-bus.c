// SPDX-License-Identifier: GPL-2.0-only
/* A bus that keeps failing */
#include "../lib/steps.h"

#define MINUTES (COUNTED_ONLY | IDLES_LONG)

/* The SPI core's lines count too. */
static int log_lines(void)
{
	return klog_count("<");
}

static void expect_at_most_12_lines_a_minute(bool writing)
{
	for (int minute = 0; minute < 3; minute++) {
		int before = log_lines();

		for (int second = 0; second < 60; second++) {
			if (writing)
				set("segments", second % 2 ? "02" : "01");
			sleep_ms(1000);
		}
		printf("minute %d: %d lines\n", minute, log_lines() - before);
		CHECK_RANGE(log_lines() - before, 0, 12);
	}
}

TEST(a_dead_bus_is_tried_less_and_less_and_logged_once_and_so_is_its_recovery, MINUTES)
{
	int fd;

	scene_load("spi_lc75808");
	fd = evdev_open();
	mark();
	panel_do("spi_fail 1000000");
	set("segments", "04");
	WAIT_UNTIL(klog_count("cannot write to the chip"));
	key_press(1);
	expect_at_most_12_lines_a_minute(true);
	CHECK_EQ(klog_count("cannot "), 1);

	panel_do("spi_fail 0");
	sleep_ms(60000);
	CHECK_PANEL("lit_list", "2");
	EXPECT_KEY(fd, KD(1), 1);
	CHECK_EQ(klog_count("can write to the chip again"), 1);
}

TEST(key_reads_on_a_dead_bus_back_off_too, MINUTES)
{
	int fd;

	load_quiet("spi_lc75808");
	fd = evdev_open();
	panel_do("spi_fail 1000000");
	key_press(1);
	expect_at_most_12_lines_a_minute(false);
	CHECK_EQ(klog_count("cannot read DO"), 1);

	panel_do("spi_fail 0");
	sleep_ms(60000);
	EXPECT_KEY(fd, KD(1), 1);
	CHECK_EQ(klog_count("can read DO again"), 1);
}

TEST(gpio_pwm_and_backlight_callers_get_the_error_of_the_bus, COUNTED_ONLY)
{
	load_quiet("spi_ports");
	CHECK(!pwm_export(1) && !pwm_write(1, "period", 5120000) &&
	      !pwm_write(1, "duty_cycle", 2560000));

	panel_do("spi_fail 1000000");
	CHECK(port_open(0, true) < 0 && errno == EIO);
	CHECK(sh("gpioset %s 0=1", ports_device()));
	CHECK_EQ(pwm_write(1, "enable", 1), EIO);
	CHECK_EQ(file_write("/sys/class/backlight/lcd/brightness", "0"), EIO);

	/* Each port is then as its subsystem believes it to be. */
	panel_do("spi_fail 0");
	WAIT_PANEL("ports", "100");
	CHECK_EQ(pwm_write(1, "enable", 1), 0);
	CHECK_PANEL("ports", "1P0");
}

/* Only a kernel from 6.15 on tells of the error. */
TEST(a_dead_gpio_expander_is_logged_once_and_left_alone_until_it_answers, DEBUG_ONLY)
{
	long long transfers;

	load_quiet("expander");
	transfers = counter("transfers");
	panel_do("expander dead");
	for (int i = 0; i < 20; i++) {
		set("message", i % 2 ? "lost" : "gone");
		sleep_ms(5);
	}
	WAIT_UNTIL(klog_count("cannot write to the chip"));
	panel_do("expander alive");
	CHECK_RANGE(counter("transfers") - transfers, 1, 3);

	WAIT_PANEL("text", "lost");
	WAIT_UNTIL(klog_count("can write to the chip again"));
	CHECK_EQ(klog_count("cannot write to the chip"), 1);
}
