// SPDX-License-Identifier: GPL-2.0-only
/* The key matrix */
#include <sys/ioctl.h>

#include "../lib/steps.h"

#define WIRINGS "polled", "expander", "posted", "shifted", "fastest", "slow_oscillator", \
		"three_wire_lc75806", "three_wire_lc75812"

static int num_keys(void)
{
	return 5 * strlen(panel_get("scan_lines"));
}

static void redraw_for_ever(void)
{
	if (fork())
		return;
	for (unsigned int n = 0;; n++) {
		set("segments", n % 2 ? "ffffffffffffffff" : "\n");
		if (file_exists("/dev/lcd"))
			to_lcd(n % 2 ? "0123456789abcdef\n" : "fedcba9876543210\n");
		sleep_ms(2);
	}
}

TEST(a_key_comes_with_its_scan_code_and_one_sync)
{
	static const int expected[][3] = {
		{ EV_MSC, MSC_SCAN, 1 << 3 | 2 }, { EV_KEY, KD(8), 1 }, { EV_SYN, SYN_REPORT, 0 },
		{ EV_MSC, MSC_SCAN, 1 << 3 | 2 }, { EV_KEY, KD(8), 0 }, { EV_SYN, SYN_REPORT, 0 },
	};
	struct input_event event;
	int fd;

	scene_load("lc75818");
	fd = evdev_open();
	key_press(8);
	for (unsigned int i = 0; i < ARRAY_SIZE(expected); i++) {
		CHECK(evdev_next(fd, &event, patience_ms()));
		CHECK_EQ(event.type, expected[i][0]);
		CHECK_EQ(event.code, expected[i][1]);
		CHECK_EQ(event.value, expected[i][2]);
		key_release(8);
	}
	CHECK(!evdev_next(fd, &event, 200));
}

TEST_EACH(every_key_is_pressed_and_released_once_during_continuous_redraw, COUNTED_ONLY, KEY_CHIPS)
{
	int fd;

	load_quiet(scene);
	fd = evdev_open();
	redraw_for_ever();
	for (int kd = 1; kd <= num_keys(); kd++)
		tap(fd, kd, KD(kd));
	EXPECT_NO_KEY(fd, 100);
	CHECK(panel_int("writes") > panel_int("reads"));
}

TEST_EACH(display_and_keys_work_however_the_panel_is_wired, 0, WIRINGS)
{
	int fd;

	scene_load(scene);
	fd = evdev_open();
	set("refresh_ms", "70");
	for (int kd = 1; kd <= num_keys(); kd += 7) {
		key_press(kd);
		EXPECT_KEY(fd, KD(kd), 1);
		set("segments", format("%02x", 1 << kd % 8));
		WAIT_PANEL("lit_list", format("%d", kd % 8 + 1));
		EXPECT_NO_KEY(fd, 100);
		key_release(kd);
		EXPECT_KEY(fd, KD(kd), 0);
	}
}

/* Each of its edges is a timer, which in host time waits for the host's scheduler. */
TEST(the_slowest_bus_still_works, COUNTED_ONLY)
{
	load_quiet("slowest");
	to_lcd("slow\n");
	tap(evdev_open(), 30, KD(30));
	WAIT_PANEL("text", "slow");
}

TEST_EACH(no_key_is_lost_or_released_early_at_either_end_of_the_oscillators_range, COUNTED_ONLY,
	  KEY_CHIPS, "polled")
{
	int fd, typical, cycles;

	scene_load(scene);
	fd = evdev_open();
	typical = file_exists("/dev/lcd") ? 300000 : strcmp(scene, "lc75806") ? 50000 : 38000;
	cycles = typical == 300000 ? 4800 : typical == 50000 ? 800 : 615;
	for (int hz = typical / 2; hz <= typical * 2; hz *= 4) {
		panel_do("oscillator %d", hz);

		/* The shortest press that the chip sees */
		key_press(3);
		sleep_ms(1000 * cycles / hz + 1);
		key_release(3);
		EXPECT_KEY(fd, KD(3), 1);
		EXPECT_KEY(fd, KD(3), 0);

		/* A second key, at every phase of the scan, makes the chip scan twice. */
		key_press(1);
		EXPECT_KEY(fd, KD(1), 1);
		for (int phase = 0; phase < 36; phase += 3) {
			sleep_ms(phase);
			tap(fd, 7, KD(7));
		}
		key_release(1);
		EXPECT_KEY(fd, KD(1), 0);
	}
}

TEST_EACH(a_key_held_at_probe_is_down_and_is_released_once, 0, "lc75818", "lc75853", "polled")
{
	unsigned char down[KEY_CNT / 8];
	int fd;

	scene_load_panels(scene);
	key_press(4);
	scene_load(scene);
	fd = evdev_open();
	WAIT_UNTIL(ioctl(fd, EVIOCGKEY(sizeof(down)), down) > 0 &&
		   down[KD(4) / 8] & 1 << KD(4) % 8);
	key_release(4);
	EXPECT_KEY(fd, KD(4), 0);
	EXPECT_NO_KEY(fd, 100);
}

TEST_EACH(each_key_of_a_chord_is_reported_once, 0, "lc75812", "lc75808")
{
	int fd;

	scene_load(scene);
	fd = evdev_open();
	panel_do("press 1 2 30");
	EXPECT_KEY(fd, KD(1), 1);
	EXPECT_KEY(fd, KD(2), 1);
	EXPECT_KEY(fd, KD(30), 1);
	key_release(2);
	EXPECT_KEY(fd, KD(2), 0);
	panel_do("release all");
	EXPECT_KEY(fd, KD(1), 0);
	EXPECT_KEY(fd, KD(30), 0);
}

TEST(three_corners_of_a_rectangle_bring_no_phantom_fourth)
{
	int fd;

	scene_load("lc75818");
	fd = evdev_open();
	panel_do("press 1 2");
	EXPECT_KEY(fd, KD(1), 1);
	EXPECT_KEY(fd, KD(2), 1);
	key_press(6);
	EXPECT_NO_KEY(fd, 200);
	tap(fd, 30, KD(30));
	key_release(2);
	EXPECT_KEY(fd, KD(2), 0);
	EXPECT_KEY(fd, KD(6), 1);
}

TEST(with_diodes_all_four_corners_count)
{
	int fd;

	scene_load("diodes");
	fd = evdev_open();
	panel_do("press 1 2 6");
	EXPECT_KEY(fd, KD(1), 1);
	EXPECT_KEY(fd, KD(2), 1);
	EXPECT_KEY(fd, KD(6), 1);
	tap(fd, 7, KD(7));
}

TEST(a_keymap_names_the_keys_and_they_repeat)
{
	int fd;

	scene_load("mapped");
	fd = evdev_open();
	key_press(2);
	EXPECT_NO_KEY(fd, 100);
	panel_do("release all");
	key_press(30);
	EXPECT_KEY(fd, KEY_NEXT, 1);
	EXPECT_KEY(fd, KEY_NEXT, 2);
}

TEST(a_key_can_be_remapped_by_its_scan_code)
{
	unsigned int entry[2] = { 2 << 3 | 1, KEY_RADIO };
	int fd;

	scene_load("lc75818");
	fd = evdev_open();
	CHECK(!ioctl(fd, EVIOCSKEYCODE, entry));
	tap(fd, 12, KEY_RADIO);
}

TEST(the_default_keys_do_not_reach_the_console)
{
	const char *handlers, *event;

	scene_load("lc75812");
	evdev_open();
	event = strrchr(file_find(attr_path("*/input/*/event*")), '/') + 1;
	handlers = sh_output("grep -A5 'LC75812 keys' /proc/bus/input/devices | grep Handlers");
	CHECK_STR(handlers, format("H: Handlers=%s ", event));
}

TEST(a_reduced_matrix_scans_only_its_own_lines)
{
	static const char *const cases[][2] = {
		{ "reduced_lc75812", "0111110" }, { "reduced_lc75808", "010001" },
		{ "shared_lc75806", "011111" }, { "whole_lc75854", "001111" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		int fd;

		scene_load(cases[i][0]);
		CHECK_PANEL("scan_lines", cases[i][1]);
		fd = evdev_open();
		key_press(1);
		tap(fd, 30, KD(30));
		close(fd);
		scene_unload();
	}
}

TEST(asleep_the_chosen_scan_lines_still_bring_keys)
{
	static const struct {
		const char *scene, *lines;
		int kd;
	} panels[] = {
		{ "dozy_lc75806", "000001", 26 }, { "dozy_lc75854", "000011", 21 },
		{ "dozy_lc75808", "101000", 11 }, { "dozy_lc75818", "010000", 6 },
		{ "lc75853", "111111", 1 }, { "lc75812", "1111111", 35 },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(panels); i++) {
		int fd;

		scene_load(panels[i].scene);
		fd = evdev_open();
		set("mode", "sleep");
		WAIT_PANEL("mode", "sleep");
		CHECK_PANEL("scan_lines", panels[i].lines);
		key_press(panels[i].kd);
		EXPECT_KEY(fd, KD(panels[i].kd), 1);
		set("mode", "on");
		EXPECT_NO_KEY(fd, 150);
		key_release(panels[i].kd);
		EXPECT_KEY(fd, KD(panels[i].kd), 0);
		close(fd);
		scene_unload();
	}
}

TEST(without_do_there_is_no_input_device_and_no_scan)
{
	scene_load("keyless");
	CHECK(lcd_is_bound() && !file_find(attr_path("lc758xx-keys*")));
	key_press(1);
	sleep_ms(100);
	CHECK_PANEL("request", "0");
}
