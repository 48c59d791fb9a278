// SPDX-License-Identifier: GPL-2.0-only
/*
 * The benchmark, for a guest in which an instruction takes one nanosecond.
 * It prints one figure a line: section, name, floor, target and value.
 */
#include <pthread.h>
#include <stdatomic.h>
#include <sys/prctl.h>

#include "bench.h"

#define SAMPLES		11
#define REPEATS		40
#define IDLE_MS		20000
#define FLOOD_MS	100
#define KEY_PRESSES	30
#define NONE		(-1)

struct chip {
	const char *name;
	unsigned int cells;	/* 0: a segment chip */
	/* The cheapest full update, and its execution at the slowest oscillator */
	unsigned int bits;
	double execute_us;
	double gpio_target;	/* times the floor */
};

struct bus {
	const char *title;
	const char *scenes;	/* how their names begin */
	double bit_us;
	bool has_targets;
	double target;		/* times the floor, if not the chip's own */
};

static const struct bus gpio_fast = { "GPIO at 3.125 MHz", "fast", 0.32, true };
static const struct bus gpio_default = { "GPIO at the default 500 kHz", "default", 2 };
static const struct bus unnamed = { "The same without onnn,oscillator-hz", "unnamed", 2 };
static const struct bus spi = { "A model SPI controller at 3.125 MHz", "spi", 0.32, true, 1.45 };
static const struct bus spi_gpio = { "The kernel's spi-gpio, unpaced", "spi_gpio", 0.32 };

static const struct chip lc75810 = { "lc75810", 16, 8 + 144, 229.5 * 300 / 210, 1.6 };
static const struct chip lc75812 = { "lc75812", 13, 8 + 120, 189.0 * 300 / 210, 1.6 };
static const struct chip lc75818 = { "lc75818", 16, 32 + 14 * 16 + 24, 16 * 27.0 * 300 / 210, 1.6 };
static const struct chip slow_lc75818 = { "lc75818", 16, 32 + 14 * 16 + 24, 16 * 27.0 * 300 / 150 };
static const struct chip lc75808 = { "lc75808", 0, 4 * (8 + 160), 0, 3.5 };
static const struct chip *const chips[] = { &lc75810, &lc75812, &lc75818, &lc75808 };

static const char *section;
static const struct bus *bus;
static int output;
static atomic_bool redrawing;

static void print_number(double value)
{
	int decimals = value == (int)value || value >= 20 ? 0 : value >= 1 ? 1 : 2;

	putchar('|');
	if (value != NONE)
		printf("%.*f", decimals, value);
}

static void figure(const char *name, double floor, double target, double value)
{
	printf("%s|%s", section, name);
	print_number(floor);
	print_number(target);
	print_number(value);
	putchar('\n');
}

/* Most targets hold for the fastest buses only. */
static double if_fast(double target)
{
	return bus->has_targets ? target : NONE;
}

static double floor_us(const struct chip *chip)
{
	return chip->bits * bus->bit_us + chip->execute_us;
}

static void open_output(const char *path)
{
	output = open(path, O_WRONLY);
	CHECK(output >= 0);
}

/* Every cell or segment differs from update @n - 1. Returns the time that write() took. */
static long long update(const struct chip *chip, unsigned int n)
{
	unsigned int length = chip->cells ? chip->cells + 1 : 150;
	char text[150];
	long long began;

	for (unsigned int i = 0; i < length; i++)
		text[i] = !chip->cells ? "5a"[n % 2] : i ? 'A' + (n + i) % 26 : '\r';
	began = now_ns();
	CHECK_EQ(write(output, text, length), length);
	return now_ns() - began;
}

static void attach(const struct chip *chip)
{
	scene_load(format("%s_%s", bus->scenes, chip->name));
	CHECK_EQ(attr_write("refresh_ms", "0"), 0);
	open_output(chip->cells ? "/dev/lcd" : attr_path("segments"));
	update(chip, 25);
	sleep_ms(500);
}

static void detach(void)
{
	close(output);
	scene_unload();
	CHECK_STR(file_read("/sys/kernel/debug/vpanel/violations"), "");
}

static long long executed_at(const struct chip *chip)
{
	long long written = panel_int("last_write_ns");
	long long done = chip->cells ? panel_int("busy_until_ns") : 0;

	return done > written ? done : written;
}

static void measure_update(const struct chip *chip)
{
	long long total[SAMPLES], blocked[SAMPLES], start[SAMPLES], wire[SAMPLES], bit[SAMPLES];
	const char *name = chip->cells ? "full line until executed" : "full frame";

	for (unsigned int n = 0; n < SAMPLES; n++) {
		struct profile profile;
		long long began;

		panel_do("record on");
		sleep_ms(10);
		began = now_ns();
		blocked[n] = update(chip, n);
		sleep_ms(100);
		panel_do("record off");
		profile = profile_recording();
		CHECK(profile.clocks >= chip->bits);
		total[n] = executed_at(chip) - began;
		start[n] = panel_int("last_write_ns") - began - profile.span_ns;
		wire[n] = profile.wire_ns;
		bit[n] = profile.wire_ns / profile.clocks;
	}
	figure(format("%s: %s, us", chip->name, name), floor_us(chip),
	       if_fast((bus->target ?: chip->gpio_target) * floor_us(chip)),
	       median(total, SAMPLES) / 1e3);
	figure("- of which before the first clock", NONE, NONE, median(start, SAMPLES) / 1e3);
	figure("- of which in transfers", floor_us(chip) - chip->execute_us, NONE,
	       median(wire, SAMPLES) / 1e3);
	figure("- one bit, ns", bus->bit_us * 1000, NONE, median(bit, SAMPLES));
	figure(format("%s: writer blocked, us", chip->name), NONE, if_fast(50),
	       median(blocked, SAMPLES) / 1e3);
}

/* The same loop without the write is taken off. */
static double cpu_us_per_update(const struct chip *chip)
{
	long long spent[2];

	for (unsigned int writing = 0; writing < 2; writing++) {
		long long began = busy_ns();

		for (unsigned int n = 1; n <= REPEATS; n++) {
			if (writing)
				update(chip, n);
			sleep_ms(20);
		}
		spent[writing] = busy_ns() - began;
	}
	return (spent[1] - spent[0]) / 1e3 / REPEATS;
}

static double measure_hd44780(void)
{
	double cpu_us;

	CHECK_EQ(sh("for m in charlcd hd44780_common hd44780; do insmod /hd44780/$m.ko; done"), 0);
	scene_load("hd44780");
	open_output("/dev/lcd");
	update(&lc75818, 0);
	sleep_ms(5000);
	cpu_us = cpu_us_per_update(&lc75818);
	figure("hd44780: CPU time for 16 characters, us", NONE, NONE, cpu_us);
	figure("hd44780: writer blocked, us", NONE, NONE, update(&lc75818, 0) / 1e3);
	detach();
	CHECK_EQ(sh("rmmod hd44780 hd44780_common charlcd"), 0);
	return cpu_us;
}

static void measure_cpu(const struct chip *chip, double hd44780_us)
{
	panel_do("record on");
	figure(format("%s: CPU time for 16 characters, us", chip->name), NONE,
	       if_fast(hd44780_us / 5), cpu_us_per_update(chip));
	panel_do("record off");
}

/* The model of a controller spins for the wire time, which a real one may sleep through. */
static void measure_cpu_beside_wire(const struct chip *chip)
{
	panel_do("record on");
	figure(format("%s: CPU time for a frame, wire time aside, us", chip->name), NONE, 100,
	       cpu_us_per_update(chip) - floor_us(chip));
	panel_do("record off");
}

static void measure_idle(const struct chip *chip)
{
	long long spent[2];

	for (unsigned int refreshing = 0; refreshing < 2; refreshing++) {
		long long began;

		CHECK_EQ(attr_write("refresh_ms", refreshing ? "2000" : "0"), 0);
		sleep_ms(1000);
		panel_do("record on");
		began = busy_ns();
		sleep_ms(IDLE_MS);
		spent[refreshing] = busy_ns() - began;
		panel_do("record off");
	}
	CHECK_EQ(attr_write("refresh_ms", "0"), 0);
	figure(format("%s: idle CPU, %%", chip->name), NONE, 0.3,
	       (spent[1] - spent[0]) / 1e4 / IDLE_MS);
}

static void *redraw(void *unused)
{
	for (unsigned int n = 0; redrawing; n++) {
		update(&lc75818, n);
		usleep(100);
	}
	return NULL;
}

/* A recorder cannot answer a read, so these figures include the model's own time. */
static void measure_keys(const char *name, bool busy)
{
	int fd = evdev_open();
	long long worst = 0;
	pthread_t thread;

	redrawing = busy;
	CHECK_EQ(pthread_create(&thread, NULL, redraw, NULL), 0);
	for (unsigned int n = 0; n < KEY_PRESSES; n++) {
		struct input_event event;
		long long latency;

		usleep(1000 + n * 137);
		key_press(n + 1);
		do
			CHECK(evdev_next(fd, &event, patience_ms()));
		while (event.type != EV_KEY);
		key_release(n + 1);
		latency = event.input_event_sec * 1000000000LL + event.input_event_usec * 1000LL -
			  panel_int("request_at_ns");
		CHECK(latency > 0);
		worst = latency > worst ? latency : worst;
		EXPECT_KEY(fd, event.code, 0);
	}
	redrawing = false;
	pthread_join(thread, NULL);
	close(fd);
	figure(format("DO low to evdev, %s, worst, us", name), NONE, if_fast(busy ? 2000 : 250),
	       worst / 1e3);
	sleep_ms(100);
}

static void measure_keys_beside(const struct chip *other)
{
	scene_load(format("%s_pair", bus->scenes));
	for (int panel = 2; panel; panel--) {
		use_panel(panel);
		CHECK_EQ(attr_write("refresh_ms", "0"), 0);
	}
	open_output("/dev/lcd");
	measure_keys(strdup(format("lc75854, an %s on its bus redrawing", other->name)), true);
	detach();
}

/* Offers ten lines in the time that the bus needs for one. */
static void measure_flood(const struct chip *chip)
{
	long long period = floor_us(chip) * 100, began, last, lines;
	unsigned int n = 0;

	panel_do("clear");
	panel_do("record on");
	memory_watch();
	for (began = now_ns(); now_ns() < began + FLOOD_MS * 1000000LL; n++) {
		long long ahead = began + n * period - now_ns();

		if (ahead > 0)
			usleep(ahead / 1000);
		update(chip, n);
	}
	last = now_ns();
	CHECK_EQ(dprintf(output, "\rthe-final-update"), 17);
	sleep_ms(100);
	figure("flood: memory kept by the driver, bytes", NONE, 0, memory_kept().by_driver);
	panel_do("record off");
	CHECK_PANEL("text", "the-final-update");
	lines = panel_int("bits") / chip->bits;
	figure(format("flood: %s lines written in %u ms", chip->name, FLOOD_MS), NONE, NONE, n);
	figure("flood: lines sent (target: what the bus holds)", NONE,
	       FLOOD_MS * 1000 / floor_us(chip) + 2, lines);
	figure("flood: last write until executed, us", floor_us(chip), NONE,
	       (executed_at(chip) - last) / 1e3);
}

static void measure_memory(const struct chip *chip)
{
	struct memory kept;

	attach(chip);
	close(output);
	CHECK_EQ(lcd_unbind(), 0);
	sleep_ms(500);
	memory_watch();
	CHECK_EQ(lcd_bind(), 0);
	kept = memory_kept();
	figure(format("%s: allocated by the driver, KiB", chip->name), NONE, 16,
	       kept.by_driver / 1024.0);
	figure("- with the kernel's objects for it", NONE, NONE, kept.in_all / 1024.0);
	output = -1;
	detach();
}

static void choose(const struct bus *chosen)
{
	bus = chosen;
	section = bus->title;
}

static void measure_bus(const struct bus *chosen, double hd44780_us)
{
	choose(chosen);
	for (unsigned int i = 0; i < ARRAY_SIZE(chips); i++) {
		attach(chips[i]);
		measure_update(chips[i]);
		if (chips[i]->cells == 16)
			measure_cpu(chips[i], hd44780_us);
		if (!chips[i]->cells && bus == &spi)
			measure_cpu_beside_wire(chips[i]);
		if (bus == &gpio_default)
			measure_idle(chips[i]);
		if (chips[i] == &lc75818) {
			measure_keys("lc75818 idle", false);
			measure_keys("lc75818 redrawing", true);
			measure_flood(chips[i]);
		}
		detach();
	}
	/* SPI has one CE, and so no room for a second chip at 42h. */
	measure_keys_beside(bus == &spi ? &lc75810 : &lc75818);
}

static void measure_unnamed_oscillator(void)
{
	choose(&unnamed);
	attach(&slow_lc75818);
	measure_update(&slow_lc75818);
	detach();
}

/* It has no delays at all, so its violations are a figure rather than a failure. */
static void measure_spi_gpio(void)
{
	choose(&spi_gpio);
	attach(&lc75808);
	measure_update(&lc75808);
	figure("shortest interval, ns", 160, NONE, panel_int("min_interval_ns"));
	CHECK_EQ(panel_int("violations"), panel_int("violation_interval"));
	close(output);
	scene_unload();
	CHECK(file_read("/sys/kernel/debug/vpanel/violations"));
}

int main(void)
{
	double hd44780_us;

	setlinebuf(stdout);
	/* For the flood's pace */
	prctl(PR_SET_TIMERSLACK, 1);
	sleep_ms(5000);

	section = "The kernel's own driver";
	hd44780_us = measure_hd44780();
	measure_bus(&gpio_fast, hd44780_us);
	measure_bus(&gpio_default, hd44780_us);
	measure_unnamed_oscillator();
	measure_bus(&spi, hd44780_us);
	measure_spi_gpio();
	choose(&gpio_default);
	section = "Memory";
	measure_memory(&lc75818);
	measure_memory(&lc75808);
	return EXIT_SUCCESS;
}
