// SPDX-License-Identifier: GPL-2.0-only
/* Noise on DO, as from a lamp's PWM beside its wire */
#include <sys/ioctl.h>

#include "../lib/steps.h"

/* With diodes, so that the filter for ghosts hides nothing */
#define WIRINGS "diodes", "diodes asleep", "diodes_spi", "polled", "expander"

/* The period and the time low, in microseconds */
static const char *const noises[] = {
	"random 300 100", "random 2000 100", "random 200000 100", "random 10000 3000",
	"1000 100", "5000 40", "16000 100", "10000 5000", "100 50",
};

static int count_presses(int fd, unsigned int ms)
{
	long long end = now_us() + ms * 1000LL;
	struct input_event event;
	int presses = 0;

	while (now_us() < end)
		if (evdev_next(fd, &event, 50))
			presses += event.type == EV_KEY && event.value;
	return presses;
}

static bool is_down(int fd, int code)
{
	unsigned char down[KEY_CNT / 8];

	CHECK(ioctl(fd, EVIOCGKEY(sizeof(down)), down) > 0);
	return down[code / 8] >> code % 8 & 1;
}

static int load_keypad_for_noise(const char *scene)
{
	int fd;

	load_quiet(strndup(scene, strcspn(scene, " ")));
	fd = evdev_open();
	if (strstr(scene, "asleep"))
		set("mode", "sleep");
	tap(fd, 12, KD(12));
	return fd;
}

TEST_EACH(noise_presses_no_key_and_keys_work_again_once_it_ends, COUNTED_ONLY, WIRINGS)
{
	int fd = load_keypad_for_noise(scene), phantoms = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(noises); i++) {
		int presses;

		panel_do("noise %s", noises[i]);
		presses = count_presses(fd, 3000);
		panel_do("noise off");
		presses += count_presses(fd, 1100);
		printf("noise %s: %d presses\n", noises[i], presses);
		phantoms += presses;
	}
	CHECK_EQ(phantoms, 0);
	CHECK_EQ(klog_count("noise on DO"), 1);
	CHECK_EQ(klog_count("stuck"), 0);

	/* Quiet again, the line is believed at its first word. */
	panel_do("clear");
	key_press(3);
	EXPECT_KEY(fd, KD(3), 1);
	CHECK_EQ(panel_int("reads"), 1);
}

/*
 * If a chip answers a read without a request with its last key, a pulse that ends just as CE
 * rises is exactly a key press. Only the first pulse on a quiet line is believed, though.
 */
TEST(only_a_pulse_that_ends_with_the_address_passes_for_a_stale_key, COUNTED_ONLY | IDLES_LONG)
{
	int fd = load_keypad_for_noise("diodes"), lengths = 0;

	panel_do("stale_reads");
	for (int us = 20; us < 220; us += 2) {
		int presses;

		panel_do("noise 16000 %d", us);
		presses = count_presses(fd, 300);
		CHECK(!is_down(fd, KD(12)));
		panel_do("noise off");
		presses += count_presses(fd, 1100);
		if (presses)
			printf("pulses of %d us: %d presses\n", us, presses);
		CHECK_RANGE(presses, 0, 1);
		lengths += presses;
	}
	CHECK_RANGE(lengths, 0, 8);
}

TEST_EACH(noise_releases_a_held_key_until_the_line_is_quiet, COUNTED_ONLY, "1000 100",
	  "random 5000 100")
{
	int fd = load_keypad_for_noise("diodes");

	key_press(5);
	EXPECT_KEY(fd, KD(5), 1);
	panel_do("noise %s", scene);
	EXPECT_KEY(fd, KD(5), 0);
	EXPECT_NO_KEY(fd, 3000);
	panel_do("noise off");
	EXPECT_KEY(fd, KD(5), 1);
}

static long long loops_within(unsigned int ms)
{
	long long loops = 0;

	for (long long end = now_us() + ms * 1000LL; now_us() < end;)
		loops++;
	return loops;
}

/* The virtual panel's own time for each edge counts against the driver. */
TEST(a_storm_of_edges_on_do_leaves_the_cpu_to_others, COUNTED_ONLY)
{
	int fd = load_keypad_for_noise("lc75818");
	long long quiet = loops_within(100), noisy;

	panel_do("noise 20 10");
	sleep_ms(100);
	panel_do("clear");
	noisy = loops_within(100);
	printf("%lld %% of the CPU is left, with %lld interrupts\n", 100 * noisy / quiet,
	       panel_int("irqs"));
	CHECK_RANGE(panel_int("irqs"), 10, 400);
	CHECK_RANGE(100 * noisy / quiet, 80, 100);
	panel_do("noise off");
	tap(fd, 3, KD(3));
}
