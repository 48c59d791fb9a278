// SPDX-License-Identifier: GPL-2.0-only
/*
 * The three rules of text/place.c, judged from the frames alone as a reader of the glass would
 *
 * The texts have no hyphen but a minus sign, and no space between two numbers.
 */
#include <ctype.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "glass.h"

#define NUMBERS_MAX	16
#define TEXTS		150	/* on each shipped field; a tenth of that on each generated one */
#define GENERATED	600

enum rule { NOTHING_JOINED_OR_DROPPED, SHOWN_WHOLE, DASHES_LAST };
enum fate { TOO_LONG, UNDRAWABLE, DRAWABLE };

/* A number of a text or of a frame. In a frame it is on the digits @first to @last. */
struct number {
	char text[48];
	int first, last;
};

static unsigned int seed = 758;

static int roll(int bound)
{
	return rand_r(&seed) % bound;
}

#define ANY(...) ({ static const char *const all[] = { __VA_ARGS__ }; all[roll(ARRAY_SIZE(all))]; })

static char *add_number(char *end)
{
	int a = roll(1000), b = roll(100), c = roll(60);

	switch (roll(8)) {
	case 0:
		return end + sprintf(end, "%d%s%d", 87 + a % 21, ANY(".", ".", ","), b % 10);
	case 1:
		return end + sprintf(end, "%d.%02d%s", a, b, ANY("", "0", "50"));
	case 2:
		return end + sprintf(end, roll(2) ? "%d:%02d" : "%02d:%02d", a % 24, c);
	case 3:
		return end + sprintf(end, "%d:%02d:%02d", a % 3, b % 60, c);
	case 4:
		return end + sprintf(end, "%s%d.%d", ANY("", "-"), a % 40, b % 10);
	case 5:
		return end + sprintf(end, "%s.%d", ANY("", "", "-"), 1 + b % 9);
	default:
		return end + sprintf(end, "%s%d", ANY("", "", "-"), roll(2) ? a % 30 : a * (1 + b));
	}
}

static void make_text(char *end)
{
	end = stpcpy(end, ANY("", "", "", "FM ", "x ", "T", "Dr. Dre ", "Blinding Lights "));
	for (int more = roll(5) / 2; more; more--)
		end = stpcpy(add_number(end), ANY(" C ", "V ", " to ", "x", " FM", " PM: "));
	strcpy(add_number(end), ANY("", "", "", " ", "C", " PM", " C out", " volts.", "   "));
}

static void make_glass(struct glass *glass)
{
	int dots = roll(4), colons = roll(4);
	char *name;

	*glass = (struct glass) { .width = 1 + roll(9), .align = roll(3) };
	name = glass->name + sprintf(glass->name, "align %d,", glass->align);
	for (int i = 0; i < glass->width; i++) {
		const char *wiring = roll(6) ? "abcdefg" :
			ANY("-bc----", "-bc----", "a-aa-aa", "abcaa-a", "abaaeaa",
			    "abcdef-", "abcd-fg");

		wire_digit(glass, i, wiring);
		strcat(glass->marks[i], roll(3) < dots ? "." : "");
		strcat(glass->marks[i], roll(6) < colons ? ":" : "");
		name += sprintf(name, " %s%s", wiring, glass->marks[i]);
	}
}

/* @digits has the digit of each character of @text, if that is a frame. */
static int find_numbers(const char *text, const int *digits, struct number *numbers)
{
	static regex_t pattern;
	static bool compiled;
	regmatch_t match;
	int count = 0;

	if (!compiled)
		compiled = !regcomp(&pattern, "-?[.,:]?[0-9]+([.,:][0-9]+)*", REG_EXTENDED);
	for (int at = 0; !regexec(&pattern, text + at, 1, &match, 0); at += match.rm_eo) {
		struct number *number = &numbers[count++];

		sprintf(number->text, "%.*s", match.rm_eo - match.rm_so, text + at + match.rm_so);
		number->first = digits ? digits[at + match.rm_so] : 0;
		number->last = digits ? digits[at + match.rm_eo - 1] : 0;
	}
	return count;
}

/* A digit that shows only its mark reads as that mark. */
static int read_frame(const struct glass *glass, const struct frame *frame, char *text,
		      struct number *numbers)
{
	int digits[2 * DIGITS_MAX], length = 0;

	for (int i = 0; i < glass->width; i++) {
		if (frame->digit[i] != ' ' || !frame->mark[i]) {
			digits[length] = i;
			text[length++] = frame->digit[i];
		}
		if (frame->mark[i]) {
			digits[length] = i;
			text[length++] = frame->mark[i];
		}
	}
	text[length] = '\0';
	return find_numbers(text, digits, numbers);
}

static bool same_sign(char seen, char written)
{
	return seen == written || (seen == '.' && written == ',');
}

static bool starts_with(const char *written, const char *seen)
{
	for (; *seen && same_sign(*seen, *written); seen++)
		written++;
	return !*seen;
}

static bool is_leading_zero(const char *number, int i)
{
	return strspn(number, "0") > (size_t)i && isdigit(number[i + 1]);
}

/* Whether all from @i on is zeros after the decimal point, or that point */
static bool is_idle_tail(const char *number, int i)
{
	const char *point = number + strcspn(number, ".,");
	const char *rest = number + i + (number + i == point);

	return !number[i] || (point <= number + i && !strchr(number, ':') &&
			      !rest[strspn(rest, "0")]);
}

/* Whether @seen is @written, less what is cut off at the @left or the @right and idle zeros */
static bool reads_as(const char *seen, const char *written, bool left, bool right)
{
	for (int from = 0; written[from]; from++) {
		if (starts_with(written + from, seen) &&
		    (right || is_idle_tail(written, from + strlen(seen))))
			return true;
		if (!left && !is_leading_zero(written, from))
			break;
	}
	return false;
}

/* Whether the glass ends beyond @digit, but for dark digits that cannot draw every numeral */
static bool at_edge(const struct glass *glass, const struct frame *frame, int digit, int outward)
{
	for (digit += outward; digit >= 0 && digit < glass->width; digit += outward) {
		const char *draws = glass->draws[digit];
		char c = frame->digit[digit];

		/* On the right, the point or colon of a number that goes on may come first. */
		if (outward > 0 && (strchr(".,:", c) || (c == ' ' && frame->mark[digit])))
			continue;
		if (c == ' ' && digit == glass->width - 1 && !strstr(draws, ".,:"))
			continue;
		if (c != ' ' || strstr(draws, "0123456789"))
			return false;
	}
	return true;
}

/* The best that can come of @number from @digit on, with each mark lit where the glass has it */
static enum fate fate_at(const struct glass *glass, const char *number, int digit)
{
	enum fate fate = DRAWABLE;

	for (int i = 0; number[i]; i++) {
		char c = number[i];

		if (!isdigit(c) && digit && strchr(glass->marks[digit - 1], c == ',' ? '.' : c))
			continue;
		if (digit == glass->width)
			return TOO_LONG;
		if (!strchr(glass->draws[digit], c) && !strchr(glass->marks[digit], c))
			fate = UNDRAWABLE;
		digit++;
	}
	return fate;
}

static enum fate fate_of(const struct glass *glass, const char *number)
{
	enum fate best = TOO_LONG;

	/* A point at the start is lit after another digit, or takes one. */
	for (int digit = *number == '.' && *glass->marks[0] == '.'; digit < glass->width; digit++) {
		enum fate fate = fate_at(glass, number, digit);

		best = fate > best ? fate : best;
	}
	return best;
}

static bool has_dashes(const char *frame)
{
	for (const char *dash = frame; (dash = strchr(dash, '-')); dash++) {
		const char *next = dash + 1 + (dash[1] == '.');

		if (*next && !isdigit(*next) && next[strspn(next, " ")])
			return true;
	}
	return false;
}

/* Returns NULL, or what breaks @rule. */
static const char *judge(enum rule rule, const struct glass *glass, const char *text,
			 enum motion motion)
{
	static struct frame frames[FRAMES_MAX];
	static char fault[200];
	struct number written[NUMBERS_MAX], seen[NUMBERS_MAX];
	int numbers = find_numbers(text, NULL, written);
	int count = frames_of(glass, text, motion, frames);
	bool whole[NUMBERS_MAX] = { }, hopeless = false;
	char reading[2 * DIGITS_MAX + 1];

	for (int n = 0; n < numbers; n++)
		hopeless |= fate_of(glass, written[n].text) == UNDRAWABLE;

	for (const struct frame *frame = frames; frame < frames + count; frame++) {
		for (int i = read_frame(glass, frame, reading, seen); i--;) {
			bool left = at_edge(glass, frame, seen[i].first, -1), known = false;
			bool right = at_edge(glass, frame, seen[i].last, 1);

			for (int n = 0; n < numbers; n++) {
				known |= reads_as(seen[i].text, written[n].text, left, right);
				whole[n] |= reads_as(seen[i].text, written[n].text, false, false);
			}
			sprintf(fault, "'%s' reads as %s", reading, seen[i].text);
			if (rule == NOTHING_JOINED_OR_DROPPED && !known)
				return fault;
		}
		sprintf(fault, "'%s' has dashes", reading);
		if (rule == DASHES_LAST && !hopeless && has_dashes(reading))
			return fault;
	}

	for (int n = 0; n < numbers && rule == SHOWN_WHOLE; n++) {
		sprintf(fault, "%s is never whole", written[n].text);
		if (!whole[n] && fate_of(glass, written[n].text) == DRAWABLE)
			return fault;
	}
	return NULL;
}

static int trials, faults;

/* Text that may not move can keep only the first rule. */
static void try_texts(enum rule rule, const struct glass *glass, int count)
{
	enum motion last = rule == NOTHING_JOINED_OR_DROPPED ? STILL : LINES;
	char text[100];

	while (count--) {
		make_text(text);
		for (enum motion motion = LOOP; motion <= last; motion++, trials++) {
			const char *fault = judge(rule, glass, text, motion);

			if (fault && faults++ < 10)
				printf("%s: '%s' in motion %d: %s\n", glass->name, text, motion,
				       fault);
		}
	}
}

static void check_rule(enum rule rule, const char *which)
{
	const struct glass *all;
	struct glass glass;

	if (!strcmp(which, "shipped")) {
		CHECK_RANGE(shipped_glass(&all), 16, 64);
		for (int i = shipped_glass(&all); i--;)
			try_texts(rule, &all[i], TEXTS);
	} else {
		for (int i = 0; i < GENERATED; i++) {
			make_glass(&glass);
			try_texts(rule, &glass, TEXTS / 10);
		}
	}
	if (faults)
		FAIL("%d of %d texts break the rule", faults, trials);
}

TEST_EACH(no_frame_joins_numerals_or_drops_a_mark_or_sign_from_a_number, 0, "shipped", "generated")
{
	check_rule(NOTHING_JOINED_OR_DROPPED, scene);
}

TEST_EACH(a_number_that_the_glass_can_show_whole_is_whole_in_some_frame, 0, "shipped", "generated")
{
	check_rule(SHOWN_WHOLE, scene);
}

TEST_EACH(dashes_stand_only_for_a_number_that_can_be_drawn_nowhere, 0, "shipped", "generated")
{
	check_rule(DASHES_LAST, scene);
}
