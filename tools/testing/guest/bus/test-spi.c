// SPDX-License-Identifier: GPL-2.0-only
/* The SPI transport, on the virtual controller and at pin level through the kernel's spi-gpio */
#include "../lib/steps.h"

TEST_EACH(display_and_keys_work_over_spi, 0, "spi_lc75808", "spi_gpio_lc75812", "spi_slow",
	  "spi_described", "spi_idle_core", "spi_own_select", "spi_keeps_selects")
{
	int fd, last;

	load_quiet(scene);
	fd = evdev_open();
	last = 5 * strlen(panel_get("scan_lines"));
	set("segments", "81 00 00 00 02");
	WAIT_PANEL("lit_list", "1,8,34");
	tap(fd, 1, KD(1));
	tap(fd, 12, KD(12));
	tap(fd, last, KD(last));
	CHECK_EQ(counter("bad_key_reads"), 0);
}

TEST(spi_carries_the_bytes_that_gpio_lines_do)
{
	const char *sent[2];

	for (int spi = 0; spi < 2; spi++) {
		load_quiet(spi ? "spi_gpio_lc75812" : "lc75812");
		set("message", "SANYO LSI LC");
		WAIT_PANEL("text", "SANYO LSI LC");
		sent[spi] = strdup(panel_transfers());
		scene_unload();
	}
	CHECK_CONTAINS(sent[1], "42: 53 41 4E 59 4F");
	CHECK_STR(sent[1], sent[0]);
}

/* A line is 16 transfers of an increment write, each with two parts. */
TEST(an_spi_error_anywhere_in_a_line_is_healed_by_the_next_flush)
{
	static const int failing[] = { 0, 1, 2, 15, 30, 31 };

	load_quiet("pair_spi");
	use_panel(2);
	set("refresh_ms", "0");
	use_panel(1);
	for (unsigned int i = 0; i < ARRAY_SIZE(failing); i++) {
		const char *text = i % 2 ? "0123456789abcdef" : "fedcba9876543210";

		panel_do("spi_fail 1 after %d", failing[i]);
		set("message", text);
		WAIT_UNTIL(klog_count("cannot write to the chip") == i + 1);
		set("segments", format("%02x", 1 << i));
		WAIT_PANEL("lit_list", format("%u", i + 1));
		WAIT_PANEL("text", text);
		mark();
		CHECK_PANEL("increment_mode", "0");
		CHECK_PANEL("text", text);
	}
}

TEST(a_failing_spi_controller_is_logged_sparingly_and_retried_unasked, COUNTED_ONLY)
{
	load_quiet("spi_lc75808");
	sleep_ms(5000);
	panel_do("spi_fail 1000000");
	for (int i = 0; i < 50; i++) {
		set("segments", i % 2 ? "02" : "01");
		sleep_ms(5);
	}
	CHECK_RANGE(klog_count("cannot write to the chip"), 1, 10);
	CHECK_PANEL("lit_list", "");
	panel_do("spi_fail 0");
	WAIT_PANEL("lit_list", "2");
	CHECK_EQ(transfers_within(2000), 0);
}

TEST(an_spi_error_in_a_key_read_brings_no_wrong_key)
{
	int fd;

	load_quiet("spi_lc75808");
	fd = evdev_open();
	for (int part = 0; part < 2; part++) {
		panel_do("spi_fail 1 after %d", part);
		tap(fd, 20, KD(20));
		CHECK_EQ(klog_count("cannot read DO"), part + 1);
	}
}

/* The consumer starts and stops the clock while the provider's flusher is in the controller. */
TEST(a_clock_output_switches_on_a_controller_that_asks_for_its_own_clocks_rate)
{
	/* lockdep needs no collision to see the deadlock. */
	int rounds = on_debug_kernel() ? 1 : 10;

	scene_load("spi_clock_out");
	set("refresh_ms", "3");
	for (int i = 0; i < rounds; i++) {
		CHECK_PANEL("ports", "000c");
		use_panel(2);
		CHECK_EQ(lcd_unbind(), 0);
		use_panel(1);
		CHECK_PANEL("ports", "0000");
		use_panel(2);
		CHECK_EQ(lcd_bind(), 0);
		use_panel(1);
		usleep(300 * i);
	}
}

TEST(an_spi_node_that_cannot_work_is_refused_with_the_reason)
{
	static const char *const cases[][2] = {
		{ "spi_cs_low", "spi-cs-high: needed" },
		{ "spi_too_fast", "spi-max-frequency: 3125001 is not within 1000 to 3125000" },
		{ "spi_too_slow", "spi-max-frequency: this controller needs at least 1464" },
		{ "spi_no_cs_gpio", "cs-gpios: needed" },
		{ "spi_whole_messages", "cannot send with the chip select off" },
		{ "spi_mode_1", "spi-cpha" },
		{ "spi_mode_2", "spi-cpol" },
		{ "spi_lsb_first", "spi-lsb-first" },
		{ "spi_3wire", "spi-3wire" },
		{ "spi_inverted_do", "do-gpios: cannot be inverted" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		scene_load(cases[i][0]);
		CHECK_CONTAINS(klog(), cases[i][1]);
		CHECK(!file_exists(attr_path("")));
		CHECK_EQ(panel_int("bits"), 0);
		scene_unload();
	}
}
