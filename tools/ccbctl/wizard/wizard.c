// SPDX-License-Identifier: GPL-2.0-only
/* The wizard's questions about segments, and the order of its stages. */
#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "glass/draw.h"
#include "lib/error.h"
#include "lib/file.h"
#include "lib/number.h"
#include "lib/str.h"
#include "map/running.h"
#include "dots.h"
#include "keys.h"
#include "pattern.h"
#include "sample.h"
#include "wizard.h"

struct wizard {
	struct dialogue *dialogue;
	uint8_t usable[LC758XX_SEGMENT_BYTES];
	unsigned int last_d;
	unsigned int d;			/* the segment in question; last_d + 1 after the last */
	/* A script cannot look at the glass, and its answers come in a fixed order. */
	bool at_terminal;
	bool is_blank;			/* the map is new, and has no answer about a segment */
	uint8_t checked[LC758XX_SEGMENT_BYTES];	/* seen in letters, or guessed from such */
	struct digit_place model;	/* the digit last spoken of; none after a wrong guess */
	unsigned int stride;		/* of the last guess that was right */
};

static const char segment_help[] =
	"Say what is lit. Digits count from 1, left to right.\n"
	"\n"
	"   ---a---     a top           b top right      f top left\n"
	"  |\\  |  /|    d bottom        c bottom right   e bottom left\n"
	"  f h i j b    g middle        dot, colon: the mark after the digit\n"
	"   -g1 g2-\n"
	"  e k l m c    14 segments also: g1 middle left, g2 middle right,\n"
	"  |/  |  \\|    i top vertical, l bottom vertical, h top left diagonal, and\n"
	"   ---d---     likewise j, k and m. 16 also: the halves a1, a2, d1, d2\n"
	"\n"
	"  digit 2, top stroke (or 2a)   icon FM   nothing (or n)   2a + 2d (both)\n"
	"  field clock 2a (a group with its own text)   step 3 of level (a bar)\n"
	"  column 3 row 2 (a dot; count from the top left, across all characters)\n"
	"\n";

static const char option_help[] =
	"  align [FIELD] left|right|mark   capitals [FIELD]   charlcd (for /dev/lcd)\n"
	"  gapless [FIELD] (the dots have no gaps between characters)\n";

static const char accessory_help[] =
	"Say what is lit beside the characters: 'icon FM', 'step 3 of level' (a bar), or\n"
	"'nothing' (or n).\n\n";

static const char command_help[] =
	"  back   skip   goto 17   goto 8b   nothing to 40   all (light everything)\n"
	"  text HELLO (try the map)   show (draw it)   done (on to the keys)   quit   help\n";

static bool is_usable(const struct wizard *wizard, unsigned int d)
{
	return d && d <= wizard->last_d && lc758xx_test_segment(wizard->usable, d);
}

static unsigned int next_open(const struct wizard *wizard, unsigned int d)
{
	do
		d++;
	while (d <= wizard->last_d &&
	       (!is_usable(wizard, d) || wizard->dialogue->map->segment_line[d]));
	return d;
}

static void step_back(struct wizard *wizard)
{
	unsigned int d = wizard->d - 1;

	while (d && !is_usable(wizard, d))
		d--;
	if (d)
		wizard->d = d;
	else
		puts("This is the first segment.");
}

static int light_everything(struct wizard *wizard)
{
	int ret = panel_set_segments(wizard->dialogue->panel, wizard->usable);

	if (ret)
		return ret;
	puts("All segments are on. If the glass is blank, quit and run 'ccbctl doctor'.");
	return ask(wizard->dialogue, "Press Enter to go on> ", NULL);
}

static void print_segment_help(const struct wizard *wizard)
{
	if (wizard->dialogue->panel->config.chip->insn)
		fputs(accessory_help, stdout);
	else
		printf("%s%s", segment_help, option_help);
	puts(command_help);
}

static bool parse_place(const struct wizard *wizard, const char *text, unsigned int least,
			unsigned int *d)
{
	if (parse_uint(after(text, "D") ?: text, least, wizard->last_d, d))
		return true;
	printf("'%s' is not from D%u to D%u.\n", SHOWN(text), least, wizard->last_d);
	return false;
}

/* A script's answers count from D1, so for it this waits for a command that needs a map. */
static int start_from_running(struct wizard *wizard)
{
	struct map *map = wizard->dialogue->map;
	unsigned int count;
	int ret;

	if (!wizard->is_blank)
		return 0;
	wizard->is_blank = false;
	ret = map_load(map);
	if (ret)
		return ret;
	count = map_add_running(map, wizard->dialogue->panel->node);
	if (count)
		printf("Starting from the running panel's map, which has %u segments.\n"
		       "'text HELLO' tries it, and 'goto 2b' asks about that stroke again.\n",
		       count);
	wizard->d = next_open(wizard, wizard->d - 1);
	return replace_file(map->path, map->text);
}

static int go_to_named(struct wizard *wizard, const struct segment_answer *wanted)
{
	int ret = start_from_running(wizard);
	unsigned int d = map_find(wizard->dialogue->map, wanted, 0);

	if (d)
		wizard->d = d;
	else
		printf("The map has no %s.\n", segment_answer_words(BUFFER(ANSWER_SIZE), wanted));
	return ret;
}

static int go_to(struct wizard *wizard, const char *place)
{
	const char *number = after(place, "D") ?: place;
	struct segment_answer wanted;
	unsigned int d;

	if (number[strspn(number, " 0123456789")]) {
		if (!parse_segment_answer(place, &wanted))
			return go_to_named(wizard, &wanted);
		printf("%s.\n", last_error());
	} else if (!parse_place(wizard, place, 1, &d)) {
		return 0;
	} else if (is_usable(wizard, d)) {
		wizard->d = d;
	} else {
		printf("D%u is on a pin that is a key line or a port.\n", d);
	}
	return 0;
}

/* As record(), for the segment in question */
static int record_segment(struct wizard *wizard, const char *words)
{
	int ret = record(wizard->dialogue, false, wizard->d, words);

	if (ret > 0) {
		wizard->is_blank = false;
		lc758xx_assign_segment(wizard->checked, wizard->d, false);
	}
	return ret;
}

static int dismiss_range(struct wizard *wizard, const char *place)
{
	unsigned int last;
	int ret = 1;

	if (!parse_place(wizard, place, wizard->d, &last))
		return 0;
	while (wizard->d <= last && (ret = record_segment(wizard, "nothing")) > 0)
		wizard->d = next_open(wizard, wizard->d);
	return ret;
}

/* Whole, then as two numerals, which show a stroke that is in the wrong place */
static int show_guess(struct wizard *wizard, const struct guess *guess)
{
	static const uint32_t pictures[] = {
		OUTER_STROKES | INNER_STROKES,
		BOTH(A) | ONLY(B) | BOTH(G) | ONLY(E) | BOTH(D),
		ONLY(F) | BOTH(G) | ONLY(B) | ONLY(C),
	};
	int ret = INPUT_NOT_YET;

	for (size_t n = 0; ret == INPUT_NOT_YET; n = (n + 1) % ARRAY_SIZE(pictures)) {
		uint8_t lit[LC758XX_SEGMENT_BYTES] = { 0 };

		for (int i = 0; i < STROKES; i++)
			if (guess->strokes[i] && pictures[n] & 1 << i)
				lc758xx_assign_segment(lit, guess->strokes[i], true);
		ret = panel_set_segments(wizard->dialogue->panel, lit) ?:
		      await_input(wizard->dialogue, NULL, PICTURE_MS);
	}
	return ret;
}

static bool stroke_answer(const void *data, unsigned int d, struct segment_answer *answer)
{
	const struct guess *guess = data;

	answer_add(answer, &guess->place, strokes_of(guess->strokes, d));
	return answer->count;
}

/* As record(). A whole digit over another is a slip, not a set of joined strokes. */
static int record_digit(struct dialogue *dialogue, struct guess guess,
			const struct digit_place *place)
{
	const uint16_t *known = strokes_in(dialogue->map, place);

	for (int i = 0; i < STROKES; i++) {
		if (known[i] && guess.strokes[i] && known[i] != guess.strokes[i]) {
			printf("%s already has D%u.\n", DIGIT_WORDS(place->field, place->digit),
			       known[i]);
			return 0;
		}
	}
	guess.place = *place;
	return record_guess(dialogue, &guess, stroke_answer);
}

static int take_guess_back(struct wizard *wizard)
{
	wizard->model.digit = 0;
	wizard->dialogue->can_undo = false;
	for (unsigned int d = wizard->d - 1; d; d--)
		if (lc758xx_test_segment(wizard->dialogue->guessed, d))
			wizard->d = d;
	return undo_guess(wizard->dialogue);
}

static void mark_checked(struct wizard *wizard, const uint16_t *strokes)
{
	for (int i = 0; i < STROKE_DOT; i++)
		if (strokes[i])
			lc758xx_assign_segment(wizard->checked, strokes[i], true);
}

static bool is_checked(const struct wizard *wizard, const struct digit_place *place)
{
	const uint16_t *strokes = strokes_in(wizard->dialogue->map, place);

	for (int i = 0; i < STROKE_DOT; i++)
		if (strokes[i] && !lc758xx_test_segment(wizard->checked, strokes[i]))
			return false;
	return true;
}

/* Returns an enum input. A digit that the user rejects is asked about again. */
static int check_digit(struct wizard *wizard, const struct digit_place *place)
{
	struct dialogue *dialogue = wizard->dialogue;
	const uint16_t *strokes = strokes_in(dialogue->map, place);
	int ret;

	do
		ret = ask_letters(dialogue, place);
	while (ret == INPUT_LINE && !said_yes(dialogue) && !said_no(dialogue));
	if (ret != INPUT_LINE)
		return ret;
	if (said_yes(dialogue)) {
		mark_checked(wizard, strokes);
		return INPUT_LINE;
	}

	wizard->model.digit = 0;
	if (!said(dialogue, "n") && !said(dialogue, "no"))
		return INPUT_LINE;
	puts("Then name its strokes again; 'help' draws them.");
	memset(dialogue->guessed, 0, sizeof(dialogue->guessed));
	for (unsigned int d = 1; d <= SEGMENTS_MAX; d++)
		if (strokes_of(strokes, dialogue->map->glass.joins[d] ?: d) & (ONLY(DOT) - 1))
			lc758xx_assign_segment(dialogue->guessed, d, true);
	return take_guess_back(wizard);
}

/* Returns an enum input. With @may_move, the user may say that it is another digit. */
static int offer(struct wizard *wizard, const struct guess *guess, bool may_move)
{
	struct dialogue *dialogue = wizard->dialogue;
	struct digit_place place;
	int ret, saved = 0;

	/* A guess would copy any slip in its model. */
	if (!is_checked(wizard, &guess->model)) {
		ret = check_digit(wizard, &guess->model);
		if (ret != INPUT_LINE || !said_yes(dialogue))
			return ret;
	}
	while (!saved) {
		place = guess->place;
		printf("A guess: all of one digit is lit, then 2, then 4.\nIs that %s? [%s]> ",
		       DIGIT_WORDS(place.field, place.digit),
		       may_move ? "y, n, or its number" : "y, n");
		ret = show_guess(wizard, guess);
		if (ret != INPUT_LINE)
			return ret;
		if (said_no(dialogue)) {
			wizard->model.digit = 0;
			return INPUT_LINE;
		}
		if (said_yes(dialogue) || (may_move && !parse_digit_place(dialogue->line, &place)))
			saved = record_digit(dialogue, *guess, &place);
	}
	if (saved < 0)
		return saved;

	printf("Took it as %s; 'back' undoes that.\n", DIGIT_WORDS(place.field, place.digit));
	wizard->model = place;
	wizard->stride = guess->stride;
	mark_checked(wizard, guess->strokes);
	wizard->d = next_open(wizard, wizard->d - 1);
	return INPUT_LINE;
}

static int follow_dot(struct wizard *wizard, const struct dot_place *dot)
{
	struct dialogue *dialogue = wizard->dialogue;
	int ret = offer_dots(dialogue, wizard->usable, dot);

	wizard->d = next_open(wizard, wizard->d - 1);
	if (ret == INPUT_LINE && said(dialogue, "back") && dialogue->can_undo)
		ret = take_guess_back(wizard);
	return ret;
}

/* Returns an enum input, INPUT_LINE also if the answer is refused. */
static int take_answer(struct wizard *wizard, const struct segment_answer *answer)
{
	const struct map *map = wizard->dialogue->map;
	unsigned int d = wizard->d, other = map_find(map, answer, d);
	bool mending = map->segment_line[d];
	struct guess guess;
	int ret = record_segment(wizard, segment_answer_words(BUFFER(ANSWER_SIZE), answer));

	if (ret <= 0)
		return ret ?: INPUT_LINE;
	if (other)
		printf("So is D%u: the two will light together. If %s.\n", other,
		       mending ? FORMAT("they were swapped, say 'goto %u'", other) :
				 "that was a slip, say 'back'");
	wizard->d = next_open(wizard, d);
	if (wizard->at_terminal && answer->dot.row)
		return follow_dot(wizard, &answer->dot);
	if (!wizard->at_terminal || !answer->count || answer->parts->strokes >= ONLY(DOT))
		return INPUT_LINE;

	wizard->model = answer->parts->place;
	if (guess_rest_of_digit(map, wizard->usable, &wizard->model, d, &guess))
		return offer(wizard, &guess, false);
	return INPUT_LINE;
}

/* Acts on the line last typed. Returns an enum input. */
static int obey(struct wizard *wizard, bool can_undo)
{
	struct dialogue *dialogue = wizard->dialogue;
	const struct map *map = dialogue->map;
	struct segment_answer answer;
	int ret = 0;

	if (after(dialogue->line, "goto ")) {
		ret = go_to(wizard, after(dialogue->line, "goto "));
	} else if (after(dialogue->line, "text ")) {
		return start_from_running(wizard) ?:
		       show_text(dialogue, after(dialogue->line, "text "));
	} else if (after(dialogue->line, "nothing to ")) {
		ret = dismiss_range(wizard, after(dialogue->line, "nothing to "));
	} else if (is_option(dialogue->line)) {
		ret = record_option(dialogue);
	} else if (said(dialogue, "back") && can_undo) {
		ret = take_guess_back(wizard);
	} else if (said(dialogue, "back")) {
		step_back(wizard);
	} else if (said(dialogue, "all")) {
		return light_everything(wizard);
	} else if (said(dialogue, "help") || said(dialogue, "?")) {
		print_segment_help(wizard);
	} else if (said(dialogue, "show")) {
		draw_digits(stdout, &map->glass, wizard->usable);
		draw_icons(stdout, &map->glass, wizard->usable);
	} else if (said(dialogue, "skip") || (said(dialogue, "") && map->segment_line[wizard->d])) {
		wizard->d = next_open(wizard, wizard->d);
	} else if (parse_segment_answer(dialogue->line, &answer)) {
		printf("%s.\n", last_error());
	} else {
		return take_answer(wizard, &answer);
	}
	return ret < 0 ? ret : INPUT_LINE;
}

static int ask_one(struct wizard *wizard)
{
	struct dialogue *dialogue = wizard->dialogue;
	uint8_t lit[LC758XX_SEGMENT_BYTES] = { 0 };
	const struct map *map = dialogue->map;
	bool can_undo = dialogue->can_undo;
	struct guess guess;
	int ret;

	dialogue->can_undo = false;
	if (guess_next_digit(map, wizard->usable, &wizard->model, wizard->stride, wizard->d,
			     &guess)) {
		ret = offer(wizard, &guess, true);
		if (ret != INPUT_LINE || !said(dialogue, "back"))
			return ret;
	} else {
		lc758xx_assign_segment(lit, wizard->d, true);
		ret = panel_set_segments(dialogue->panel, lit) ?:
		      ask(dialogue, FORMAT("D%u of %u%s> ", wizard->d, wizard->last_d,
					   SO_FAR(map, map->segment_line[wizard->d])), NULL);
	}
	return ret != INPUT_LINE || said(dialogue, "done") ? ret : obey(wizard, can_undo);
}

static int ask_segments(struct wizard *wizard)
{
	int ret = INPUT_LINE;

	wizard->dialogue->line = "";
	while (ret == INPUT_LINE && wizard->d <= wizard->last_d && !said(wizard->dialogue, "done"))
		ret = ask_one(wizard);
	return ret;
}

static int ask_charlcd(struct dialogue *dialogue)
{
	const struct glass *glass = &dialogue->map->glass;
	int ret;

	if (glass->charlcd || !field_width(glass->fields))
		return INPUT_LINE;
	do
		ret = ask(dialogue, "Make the file /dev/lcd, for writing text? [Y, n]> ", NULL);
	while (ret == INPUT_LINE && !said(dialogue, "") && !said_yes(dialogue) &&
	       !said(dialogue, "n") && !said(dialogue, "no"));
	if (ret != INPUT_LINE || said_no(dialogue))
		return ret;
	dialogue->line = option_names[OPTION_CHARLCD];
	return record_option(dialogue) ?: INPUT_LINE;
}

int wizard_run(struct map *map, const struct panel *panel, bool is_new)
{
	struct dialogue dialogue = { .map = map, .panel = panel };
	struct wizard wizard = {
		.dialogue = &dialogue, .at_terminal = isatty(STDIN_FILENO), .is_blank = is_new,
	};
	struct named_keys named = { 0 };
	bool stay_with_keys = false;
	int ret;

	usable_segments(&panel->config, wizard.usable);
	wizard.last_d = lc758xx_num_segments(&panel->config);
	wizard.d = next_open(&wizard, 0);

	ret = wizard.at_terminal ? start_from_running(&wizard) : 0;
	ret = ret ?: light_everything(&wizard);
	if (ret != INPUT_LINE)
		return ret;
	putchar('\n');
	if (wizard.d <= wizard.last_d)
		print_segment_help(&wizard);
	else
		puts("Every segment has an answer; 'goto 17' or 'goto 2b' asks about one again.");

	while (ret == INPUT_LINE) {
		ret = stay_with_keys ? INPUT_LINE : ask_segments(&wizard);
		if (ret == INPUT_LINE)
			ret = ask_keys(&dialogue, &named);
		if (ret != INPUT_LINE || said(&dialogue, "done"))
			break;
		stay_with_keys = after(dialogue.line, "text ");
		ret = obey(&wizard, dialogue.can_undo);
		dialogue.can_undo = false;
	}
	return ret == INPUT_LINE && wizard.at_terminal ? ask_charlcd(&dialogue) : ret;
}
