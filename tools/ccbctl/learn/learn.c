// SPDX-License-Identifier: GPL-2.0-only
/* A capture in, a panel source out; or no source, where the evidence is thin. */
#include <stdio.h>
#include <stdlib.h>

#include "lib/error.h"
#include "lib/str.h"
#include "learn.h"
#include "named.h"

static void adopt(struct lesson *lesson, const struct explainer *fit)
{
	lesson->fit = fit;
	lesson->known = explain_duty(&fit->segments);
}

static int adopt_named(struct lesson *lesson, const struct lc758xx_chip *chip)
{
	const struct recording *recording = &lesson->recording;
	const struct explainer *named = recording->judge.chips;

	while (named->chip != chip)
		named++;
	if (explain_fit(named, NULL) == FIT_NONE)
		return recording_refuse(recording, "the %s does not fit; %s", chip->name,
					"'ccbctl decode' with the same --chip shows where");
	adopt(lesson, named);
	return 0;
}

/* Leaves the lesson without a chip if none of the table comes into question. */
static int adopt_best(struct lesson *lesson)
{
	const struct recording *recording = &lesson->recording;
	const struct judge *judge = &recording->judge;
	const struct explainer *best = judge_best(judge, recording->address, NULL);
	const struct explainer *second = judge_best(judge, recording->address, best);

	if (!best || judge_fit(judge, best) == FIT_NONE)
		return 0;
	if (judge_fit(judge, best) != FIT_WHOLE)
		return recording_refuse(recording, "too little to tell the chip; %s, or %s",
					"record from power-on and for longer",
					"give its marking with --chip (ccb-segments for any other)");
	if (second && judge_fit(judge, second) == FIT_WHOLE &&
	    explain_suited(second) == explain_suited(best))
		return recording_refuse(recording, "the %s and the %s fit alike; %s",
					best->chip->name, second->chip->name,
					"give the marking with --chip");
	adopt(lesson, best);
	return 0;
}

static int study_known(struct lesson *lesson)
{
	const struct lc758xx_layout *layout = &lesson->known->layout;

	plan_adopt(&lesson->plan, &lesson->recording, layout);
	split_adopt(&lesson->split, &lesson->plan);
	return controls_adopt(&lesson->controls, &lesson->plan, &lesson->split, layout);
}

/* Whether there are several transfers, which come about equally often */
static bool sends_frames(const struct plan *plan)
{
	for (unsigned int i = 1; i < plan->count; i++)
		if (2 * plan->parts[i].count < plan->parts[0].count)
			return false;
	return plan->count > 1;
}

/* A graphic display's data/command line frames bytes as CE does, with commands for addresses. */
static int check_address(const struct recording *recording, const struct plan *plan)
{
	const struct tally *tallies = recording->judge.tallies, *own = &tallies[recording->address];
	const char *remedy = "if it is an LCD driver's address, give --address";

	for (unsigned int other = 0; other < ADDRESSES; other++) {
		if (other == recording->address || address_owner(other, NULL) == OWNER_LCD)
			continue;
		if (tallies[other].longest == own->longest &&
		    4 * tallies[other].framed >= own->framed)
			return recording_refuse(recording, "%02Xh gets the same as %02Xh, %s; %s",
						other, recording->address,
						"which may be a command of another bus", remedy);
	}
	if (address_owner(recording->address, NULL) != OWNER_LCD && !sends_frames(plan))
		return recording_refuse(recording, "%02Xh gets mostly one kind of transfer, %s; %s",
					recording->address, "as many other things do", remedy);
	return 0;
}

static int study_unknown(struct lesson *lesson, const struct learn_options *options)
{
	int ret = plan_find(&lesson->plan, &lesson->recording, options->dd_bits) ?:
		  plan_check(&lesson->plan);

	if (!ret && options->address < 0)
		ret = check_address(&lesson->recording, &lesson->plan);
	if (ret)
		return ret;
	plan_drop_broken_frames(&lesson->plan);
	split_find(&lesson->split, &lesson->plan);
	return controls_find(&lesson->controls, &lesson->plan, &lesson->split);
}

int learn_recorded(struct lesson *lesson, const struct learn_options *options, FILE *out)
{
	const struct lc758xx_chip *chip = options->chip;
	bool named = chip && !(chip->flags & LC758XX_DESCRIBED), takes_instructions;
	int ret = recording_choose(&lesson->recording, named ? chip->address : options->address);

	lesson->table_ignored = !named && (chip || options->dd_bits >= 0);
	if (!ret && named)
		ret = adopt_named(lesson, chip);
	else if (!ret && !lesson->table_ignored)
		ret = adopt_best(lesson);
	if (ret)
		return ret;

	if (lesson->fit && explain_sleep_is_suspect(&lesson->fit->segments))
		return recording_refuse(&lesson->recording, "%s: %s; %s", lesson->fit->chip->name,
					SUSPECT_SLEEP,
					"run 'ccbctl probe --verify', or give --chip ccb-segments");

	takes_instructions = lesson->known && lesson->known->chip->insn;
	if (takes_instructions && options->pictures)
		return recording_refuse(&lesson->recording, "the %s takes text, not pictures",
					lesson->known->chip->name);
	if (!takes_instructions) {
		ret = lesson->known ? study_known(lesson) : study_unknown(lesson, options);
		ret = ret ?: source_spell(lesson);
		if (ret)
			return ret;
	}

	if (options->pictures)
		source_print_pictures(lesson, out);
	else if (named || takes_instructions)
		named_print(lesson, out);
	else
		source_print(lesson, out);
	return 0;
}

int learn(int fd, const char *name, const struct learn_options *options, FILE *out)
{
	struct traffic *traffic = must(calloc(1, sizeof(*traffic)));
	struct lesson *lesson = must(calloc(1, sizeof(*lesson)));
	struct recording *recording = &lesson->recording;
	int ret;

	recording_start(recording, name);
	ret = traffic_start(traffic, fd, name, &options->traffic) ?:
	      recording_read(recording, traffic);
	if (!ret) {
		ret = learn_recorded(lesson, options, out);
		if (ret) {
			judge_print_bus(&recording->judge, stderr);
			judge_print_chips(&recording->judge, stderr);
		}
	}
	traffic_end(traffic);
	recording_end(recording);
	free(lesson);
	free(traffic);
	return ret;
}
