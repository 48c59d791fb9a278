// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl probe --verify: the chip judges the layout, in a report that its owner can send in. */
#include <linux/bits.h>
#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>

#include "lib/error.h"
#include "lib/wait.h"
#include "search.h"
#include "trials.h"
#include "verify.h"

#define ALL_ON_MS	3000
#define PART_MS		1000

enum { LEFT_RESET, SLEEP, KEY_SCAN, LENGTH, OSCILLATOR, TRIALS };

struct hearing {
	struct trial trials[TRIALS];
	unsigned int needed_hz;
};

/*
 * As a segment pin, the LC75806's P9 needs two control bits set. In a wrong layout one of them
 * may be OC, which leaves DC on the glass. As a port it needs none.
 */
static void clear_controls(struct target *target)
{
	unsigned int port = target->config.chip->last_pin_port;

	if (port)
		target->config.ports |= BIT(port - 1);
	target_init(target);
}

/* A chip with INH cannot be asked before it has a picture. */
static bool answers_unasked(struct target *target)
{
	if (target->config.chip->flags & LC758XX_HAS_RES)
		bus_set(&target->bus, BUS_RUN, true);
	return !target->config.chip->insn && target_find_key(target) != HEARD_NOTHING &&
	       target->key;
}

static enum key_answer wait_for_key(struct target *target, unsigned int seconds)
{
	s64 end = now_ns() + seconds * NS_PER_S;
	enum key_answer answer;

	target->key = 0;
	target_start(target);
	do {
		target_send(target);
		answer = target_find_key(target);
	} while (!target->key && now_ns() < end && pause_ms(100) && !target->bus.error);
	return answer;
}

static void hear_chip(struct hearing *hearing, struct target *target, struct trial reset)
{
	hearing->trials[LEFT_RESET] = reset;
	hearing->trials[SLEEP] = try_sleep_bits(target);
	hearing->trials[KEY_SCAN] = try_key_scan_bits(target);
	if (target->config.chip->flags & LC758XX_UNCONFIRMED &&
	    hearing->trials[SLEEP].result == TRIAL_CONFIRMED)
		hearing->trials[LENGTH] = try_length(target);
	hearing->trials[OSCILLATOR] = try_oscillator(target, &hearing->needed_hz);
}

static bool has_result(const struct hearing *hearing, enum trial_result result)
{
	for (unsigned int i = 0; i < TRIALS; i++)
		if (hearing->trials[i].result == result)
			return true;
	return false;
}

static void print_hearing(const struct hearing *hearing)
{
	static const char *const subjects[TRIALS] = {
		"left reset", "sleep bits", "key-scan bits", "length", "oscillator",
	};
	static const char *const results[] = {
		[TRIAL_NOT_TOLD] = "not told", [TRIAL_CONFIRMED] = "confirmed",
		[TRIAL_CONTRADICTED] = "contradicted", [TRIAL_SPOILT] = "not told",
	};

	for (unsigned int i = 0; i < TRIALS; i++)
		if (*hearing->trials[i].why)
			printf("  %-15s%-14s%s\n", subjects[i], results[hearing->trials[i].result],
			       hearing->trials[i].why);
	if (hearing->needed_hz)
		printf("Add this to the panel's node, or oscillator=%u to its overlay line:\n\n"
		       "\tonnn,oscillator-hz = <%u>;\n\n", hearing->needed_hz, hearing->needed_hz);
}

static void show_for(struct target *target, unsigned int ms)
{
	target_send(target);
	pause_ms(ms);
	memset(target->state.segments, 0, sizeof(target->state.segments));
}

static void light_transfer(struct target *target, const struct lc758xx_form *form)
{
	const struct lc758xx_run *run = &target->config.layout.runs[form->first_run];

	for (unsigned int n = 0; n < form->runs; n++, run++)
		for (unsigned int d = 0; run->kind == LC758XX_DATA && d < run->count; d++)
			lc758xx_assign_segment(target->state.segments, run->first + d, true);
}

/* For a layout that no datasheet backs, once the chip has confirmed what it can */
static void show_pattern(struct target *target, const struct hearing *hearing)
{
	const struct lc758xx_layout *layout = &target->config.layout;

	puts("Only your eyes can check the duty, where the display bits lie, and the bits for\n"
	     "ports, contrast and blanking. You can let go of the key. Watch the glass:");
	target->config.ports = target->config.chip->fixed_ports;

	puts("  all on: a segment that stays dark, or is faint, shows a wrong layout or duty");
	memset(target->state.segments, 0xff, sizeof(target->state.segments));
	show_for(target, ALL_ON_MS);

	for (unsigned int i = 0; i < layout->count && !interrupted(); i++) {
		light_transfer(target, &layout->forms[i]);
		printf("  transfer %u alone: segments that no other transfer lights\n", i + 1);
		show_for(target, PART_MS);
	}
	target_send(target);

	if (*hearing->trials[LENGTH].why && hearing->trials[LENGTH].result == TRIAL_NOT_TOLD)
		puts("The chip cannot tell the length. If the pattern was wrong, add 8 zeros\n"
		     "after each transfer's display bits, and try that with --transfers.");
}

static struct trial judge_reset(bool was_running)
{
	if (was_running)
		return trial_ends(TRIAL_NOT_TOLD,
				  "it was running already; switch it off and on to test this");
	return trial_ends(TRIAL_CONFIRMED, "the chip asks to be read");
}

static void print_property(const struct found_layout *found)
{
	puts("Add this to the panel's node:\n");
	for (unsigned int i = 0; i < found->count; i++)
		printf("\t%s\"%s\"%s\n", i ? "\t\t " : "onnn,transfers = ", found->transfers[i],
		       i + 1 < found->count ? "," : ";\n");
}

static void correct_layout(struct target *target, bool fresh)
{
	const char *transfers[LC758XX_MAX_TRANSFERS];
	struct lc758xx_config config = target->config;
	struct lc758xx_layout_error error;
	struct found_layout found;
	struct hearing hearing = { };

	puts("\nSearching for the layout, for less than a minute. Keep the key down.");
	if (!search_layout(target, fresh, &found))
		return;

	for (unsigned int i = 0; i < found.count; i++)
		transfers[i] = found.transfers[i];
	if (!lc758xx_config_set_layout(&config, transfers, found.count, &error))
		return;
	target->config = config;

	puts("With the other control bits placed by the datasheet's order:");
	hear_chip(&hearing, target, !fresh || !found.usual_dds ?
		  trial_ends(TRIAL_NOT_TOLD, "to test the DDs, switch it off and on, and use %s",
			     "--transfers") : judge_reset(false));
	print_hearing(&hearing);
	if (hearing.trials[SLEEP].result != TRIAL_CONFIRMED ||
	    hearing.trials[KEY_SCAN].result != TRIAL_CONFIRMED) {
		puts("No layout was found: the chip does not confirm this one.");
		return;
	}
	print_property(&found);
	show_pattern(target, &hearing);
}

static void print_layout(const struct target *target, const char *transfers)
{
	const struct lc758xx_duty *duty = &target->config.duty;

	printf("ccbctl %s verifies ", VERSION);
	if (!transfers && !duty->transfers[0]) {
		puts("the chip's instructions.");
		return;
	}
	puts("this layout:");
	if (transfers) {
		/* It has been parsed, so it holds only words and their separators. */
		printf("  %s\n", transfers);
		return;
	}
	for (unsigned int i = 0; i < target->config.layout.count; i++)
		printf("  %s\n", duty->transfers[i]);
}

static void hear_no_key(struct hearing *hearing, enum key_answer answer)
{
	struct trial untold = trial_ends(TRIAL_NOT_TOLD, "no key was read");

	hearing->trials[SLEEP] = untold;
	hearing->trials[KEY_SCAN] = untold;
	hearing->trials[OSCILLATOR] = untold;
	hearing->trials[LEFT_RESET] = trial_ends(TRIAL_NOT_TOLD, "%s", answer == HEARD_NOTHING ?
						 "the chip never asks to be read" :
						 "DO goes low, but brings no single steady key");
}

int verify_target(struct target *target, const char *transfers, unsigned int seconds)
{
	bool unconfirmed = target->config.chip->flags & LC758XX_UNCONFIRMED;
	struct hearing hearing = { };
	enum key_answer answer;
	bool was_running, refuted;

	print_layout(target, transfers);
	clear_controls(target);
	was_running = answers_unasked(target);
	answer = wait_for_key(target, seconds);
	if (target->key) {
		printf("With %s held:\n", KEY_PLACE(target->key));
		hear_chip(&hearing, target, judge_reset(was_running));
	} else {
		hear_no_key(&hearing, answer);
	}
	print_hearing(&hearing);

	refuted = hearing.trials[SLEEP].result == TRIAL_CONTRADICTED ||
		  hearing.trials[KEY_SCAN].result == TRIAL_CONTRADICTED;
	if (unconfirmed && !target_must_stop(target) && (refuted || answer == HEARD_NOTHING))
		correct_layout(target, !was_running && !transfers);

	if (!target->key) {
		puts("The chip did not answer. Hold one key from the start, and check the power,\n"
		     "the wires and DO's pull-up.");
		if (target->bus.three_wire)
			puts("Try four wires too, as the 3-wire commands are unconfirmed.");
		return STATUS_FOUND_FAULT;
	}
	if (answer == HEARD_NOTHING || has_result(&hearing, TRIAL_CONTRADICTED)) {
		puts("The chip contradicts what was first sent. Please send us this report.");
		return STATUS_FOUND_FAULT;
	}
	if (has_result(&hearing, TRIAL_SPOILT)) {
		puts("The test did not finish. Run it again, and hold one key until it ends.");
		return STATUS_FOUND_FAULT;
	}
	if (hearing.trials[SLEEP].result != TRIAL_CONFIRMED) {
		puts("The chip answers, but can judge a layout only by its sleep bits.");
		return STATUS_FOUND_FAULT;
	}

	if (unconfirmed || transfers)
		show_pattern(target, &hearing);
	puts("The chip agrees with all that it can tell. Please send us this report.");
	return STATUS_OK;
}
