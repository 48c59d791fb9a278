// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl probe: a chip on bare GPIO lines, through the driver's encoders. */
#include <limits.h>
#include <linux/types.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "chips/describe.h"
#include "lib/command.h"
#include "lib/error.h"
#include "lib/number.h"
#include "lib/wait.h"
#include "target.h"
#include "verify.h"

#define PICTURE_NS	NS_PER_S
#define POLL_MS		10
#define RELEASE_SLACK_NS (20 * NS_PER_MS)
/* A real chip holds DO low for about 0.4 s as it powers up. */
#define STUCK_NS	(700 * NS_PER_MS)
#define EMPTY_READ_MS	20
#define KEY_WAIT_S	10	/* for --verify, without a terminal */

/* What has been read from the chip so far */
struct watch {
	u64 held;
	s64 last_key_ns, empty_since_ns;
	unsigned int presses;
	bool stuck;
	bool asleep;
};

static const char *names[BUS_LINES], *invert, *three_wire, *seconds_text, *verify, *oscillator;
static struct chip_words words;
static struct target probe;
static struct watch watch;

static void draw_picture(bool all_on)
{
	struct lc758xx_state *state = &probe.state;
	const char *name = probe.config.chip->name;

	for (int i = 0; i < LC758XX_SEGMENT_BYTES; i++)
		state->segments[i] = all_on ? 0xff : 0x55;
	lc758xx_mask_segments(&probe.config, state->segments);
	state->glyphs[0] = (1ULL << LC758XX_GLYPH_COLUMNS * (probe.config.duty.commons - 1)) - 1;
	memset(state->codes, all_on ? 0 : ' ', sizeof(state->codes));
	if (!all_on)
		memcpy(state->codes[0], name, strlen(name));
}

static void report_keys(u64 keys)
{
	for (unsigned int kd = 1; kd <= KEYS_MAX; kd++) {
		bool pressed = keys >> (kd - 1) & 1;

		if (pressed == (watch.held >> (kd - 1) & 1))
			continue;
		printf("%-8s %s\n", pressed ? "press" : "release", KEY_PLACE(kd));
		watch.presses += pressed;
	}
	watch.held = keys;
}

static void note_empty_read(s64 now)
{
	watch.empty_since_ns = watch.empty_since_ns ?: now;
	if (!watch.stuck && now - watch.empty_since_ns > STUCK_NS) {
		puts("DO stays low without a key: check the chip's power, DO's pull-up, and that\n"
		     "DI and DO are not swapped.");
		watch.stuck = true;
	}
	pause_ms(EMPTY_READ_MS);
}

/* SA with many keys is the pull-up: nothing answered. With one, it is the chip's own word. */
static void note_sleep(u64 keys)
{
	if (watch.asleep || __builtin_popcountll(keys) != 1)
		return;
	puts("The chip says that it sleeps, although it was told not to, so the layout may be\n"
	     "wrong. Run this again with --verify.");
	watch.asleep = true;
}

static void poll_keys(void)
{
	s64 now = now_ns(), scan_ns = target_scan_ns(&probe);
	bool asleep;
	u64 keys = 0;

	if (bus_key_request(&probe.bus)) {
		keys = target_read(&probe, &asleep);
		if (asleep) {
			note_sleep(keys);
			keys = 0;
		}
		if (!keys && !watch.asleep)
			note_empty_read(now);
	} else {
		watch.empty_since_ns = 0;
		watch.stuck = false;
	}

	if (keys) {
		watch.last_key_ns = now_ns();
		watch.empty_since_ns = 0;
	}
	/* A release is never reported: it is no request for longer than a double scan. */
	if (keys || now - watch.last_key_ns > 2 * scan_ns + RELEASE_SLACK_NS)
		report_keys(keys);
}

static void alternate_pictures(unsigned int seconds)
{
	s64 start = now_ns(), next_picture = start + PICTURE_NS;
	bool all_on = true;

	draw_picture(all_on);
	target_start(&probe);
	while (!probe.bus.error && (!seconds || now_ns() - start < seconds * NS_PER_S)) {
		if (now_ns() >= next_picture) {
			all_on = !all_on;
			draw_picture(all_on);
			target_send(&probe);
			next_picture += PICTURE_NS;
		}
		if (probe.config.chip->key_rows)
			poll_keys();
		if (!pause_ms(POLL_MS))
			break;
	}
	probe.state.mode = LC758XX_OFF;
	target_send(&probe);
}

static int exercise(unsigned int seconds)
{
	const struct lc758xx_chip *chip = probe.config.chip;

	if (chip->flags & LC758XX_UNCONFIRMED && !words.transfers)
		puts("If the glass stays blank, run this again with --verify.");
	printf("The glass should change each second between all on and %s.\n%sCtrl-C ends.\n",
	       chip->insn ? "the chip's name" : "half on",
	       names[PIN_DO] || three_wire ? "Press keys. " : "");
	alternate_pictures(seconds);
	if (probe.bus.error || watch.stuck || watch.asleep)
		return STATUS_FOUND_FAULT;

	if (watch.presses)
		puts("The chip answered, so CE, CL, DI and DO are right.");
	else
		puts("No key was read, so only the glass can tell whether the wiring is right.");
	return 0;
}

static int ask_and_verify(unsigned int seconds)
{
	bool asks = isatty(STDIN_FILENO);
	int typed;

	if (!seconds)
		seconds = asks ? 1 : KEY_WAIT_S;
	if (!asks) {
		printf("Hold down one key within %u s, and keep it down.\n", seconds);
	} else {
		puts("Hold down one key of the panel, and keep it down. Then press Enter.");
		do
			typed = getchar();
		while (typed != '\n' && typed != EOF);
	}
	if (interrupted())
		return STATUS_FOUND_FAULT;
	return verify_target(&probe, words.transfers, seconds);
}

static int check_oscillator(const struct lc758xx_chip *chip)
{
	s64 hz;

	if (!oscillator)
		return 0;
	if (!chip->osc_hz)
		return fail(STATUS_USAGE, "the %s's oscillator is unknown; drop --oscillator",
			    chip->name);
	if (!parse_hz(oscillator, &hz) || hz < LC758XX_MIN_OSC_HZ(chip) ||
	    hz > LC758XX_MAX_OSC_HZ(chip))
		return fail(STATUS_USAGE, "--oscillator '%s' is not within %uk to %uk",
			    SHOWN(oscillator), LC758XX_MIN_OSC_HZ(chip) / 1000,
			    LC758XX_MAX_OSC_HZ(chip) / 1000);
	probe.oscillator_hz = hz;
	return 0;
}

static int check_options(unsigned int *seconds)
{
	const struct lc758xx_chip *chip;
	int ret;

	if ((!words.name && !words.transfers) || !names[PIN_CE] || !names[PIN_CL] || !names[PIN_DI])
		return fail(STATUS_USAGE, "probe needs --chip, --ce, --cl and --di");
	ret = chip_describe(&probe.config, &words) ?:
	      option_number("seconds", seconds_text, 1, INT_MAX, seconds);
	if (ret)
		return ret;

	chip = probe.config.chip;
	ret = check_oscillator(chip);
	if (ret)
		return ret;
	if (verify && !chip->key_rows)
		return fail(STATUS_USAGE, "the %s has no keys, so it cannot answer --verify",
			    chip->name);
	if (verify && !names[PIN_DO] && !three_wire)
		return fail(STATUS_USAGE, "--verify needs --do or --three-wire, to hear the chip");
	if (names[PIN_DO] && !chip->key_rows)
		return fail(STATUS_USAGE, "the %s has no keys and no DO pin", chip->name);
	if (names[BUS_RUN] && !(chip->flags & (LC758XX_HAS_INH | LC758XX_HAS_RES)))
		return fail(STATUS_USAGE, "the %s has neither INH nor RES", chip->name);
	if (three_wire && !(chip->flags & LC758XX_HAS_THREE_WIRE))
		return fail(STATUS_USAGE, "the %s has no 3-wire mode", chip->name);
	if (three_wire && (names[PIN_DO] || invert))
		return fail(STATUS_USAGE, "with --three-wire, --di is also DO: %s",
			    invert ? "it cannot be inverted" : "leave --do out");
	if (!line_library_version())
		return fail(STATUS_SYSTEM, "this ccbctl was built without libgpiod; %s",
			    "run 'sudo apt install libgpiod-dev pkg-config' and build it again");
	return 0;
}

static int run(char **operands)
{
	const struct lc758xx_chip *chip;
	unsigned int seconds = 0;
	int ret = check_options(&seconds) ?: bus_open(&probe.bus, names, invert, three_wire);

	if (ret)
		return ret;
	chip = probe.config.chip;
	target_init(&probe);

	catch_signals();
	setlinebuf(stdout);
	printf("Driving %s through libgpiod %s.\n",
	       chip->flags & LC758XX_DESCRIBED ? FORMAT("the chip at %02Xh", probe.config.address) :
	       FORMAT("an %s at 1/%u duty", chip->name, probe.config.duty.commons),
	       line_library_version());
	if (CHIP_CAVEAT(chip) && !words.transfers)
		printf("Note: %s.\n", CHIP_CAVEAT(chip));
	if (three_wire)
		puts("Note: the 3-wire command bytes are unconfirmed.");
	ret = verify ? ask_and_verify(seconds) : exercise(seconds);
	bus_close(&probe.bus);
	return probe.bus.error ?: ret;
}

const struct command probe_command = {
	.name = "probe",
	.operands = "",
	.summary = "check the wiring, without the driver",
	.details = "Light a chip and read its keys on free GPIO lines, with no driver or overlay.\n"
		   "A LINE is a name (GPIO22, P8_11) or CHIP:NUMBER (gpiochip0:22).\n",
	.options = {
		{ "chip", 'c', "NAME", "the chip", &words.name },
		ADDRESS_OPTION(&words.address),
		TRANSFERS_OPTION(&words.transfers),
		{ "ce", 0, "LINE", "the line to the chip's CE", &names[PIN_CE] },
		{ "cl", 0, "LINE", "the line to CL", &names[PIN_CL] },
		{ "di", 0, "LINE", "the line to DI", &names[PIN_DI] },
		{ "do", 0, "LINE", "the line from DO, never pulled to 5 V", &names[PIN_DO] },
		{ "inh", 0, "LINE", "the line to INH, if it is not tied high", &names[BUS_RUN] },
		{ "res", 0, "LINE", "the line to RES, likewise", &names[BUS_RUN] },
		{ "duty", 0, "N", "the number of commons", &words.duty },
		{ "invert", 0, NULL, "a level shifter inverts CE, CL, DI and DO", &invert },
		{ "three-wire", 0, NULL, "DI and DO are joined (unconfirmed)", &three_wire },
		{ "oscillator", 0, "HZ", "the chip's oscillator, such as 300k", &oscillator },
		{ "verify", 0, NULL, "hold a key, and let the chip judge the layout", &verify },
		{ "seconds", 0, "N", "end after this long, or wait this long for a key",
		  &seconds_text },
	},
	.run = run,
};
