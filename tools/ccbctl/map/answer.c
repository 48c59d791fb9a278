// SPDX-License-Identifier: GPL-2.0-only
/* What a user says about a segment or a key, at the prompt or in a map file. */
#include <ctype.h>
#include <linux/kernel.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/error.h"
#include "lib/number.h"
#include "lib/str.h"
#include "panel/keynames.h"
#include "answer.h"

#define PHRASE_SIZE 64
#define FIELD_CHARACTERS "abcdefghijklmnopqrstuvwxyz0123456789-"

/* Map files hold these words, so none may ever change its meaning. */
static const struct {
	uint32_t strokes;
	const char *words, *letter;
} stroke_names[] = {
	{ BOTH(A), "top", "a" },
	{ ONLY(B), "top right", "b" },
	{ ONLY(C), "bottom right", "c" },
	{ BOTH(D), "bottom", "d" },
	{ ONLY(E), "bottom left", "e" },
	{ ONLY(F), "top left", "f" },
	{ BOTH(G), "middle", "g" },
	{ ONLY(G1), "middle left", "g1" },
	{ ONLY(G2), "middle right", "g2" },
	{ ONLY(H), "top left diagonal", "h" },
	{ ONLY(I), "top vertical", "i" },
	{ ONLY(J), "top right diagonal", "j" },
	{ ONLY(K), "bottom left diagonal", "k" },
	{ ONLY(L), "bottom vertical", "l" },
	{ ONLY(M), "bottom right diagonal", "m" },
	{ ONLY(A1), "top left half", "a1" },
	{ ONLY(A2), "top right half", "a2" },
	{ ONLY(D1), "bottom left half", "d1" },
	{ ONLY(D2), "bottom right half", "d2" },
	{ ONLY(DOT), "dot", "dp" },
	{ ONLY(COLON), "colon", "colon" },
};

static const char *const synonyms[][2] = {
	{ "upper", "top" }, { "lower", "bottom" }, { "centre", "middle" }, { "center", "middle" },
	{ "point", "dot" }, { "decimal", "" }, { "stroke", "" }, { "strokes", "" },
	{ "segment", "" }, { "bar", "" }, { "the", "" },
};

struct parser {
	struct segment_answer *answer;
	struct digit_place place;
	bool digit_unused;
	char phrase[PHRASE_SIZE];
};

const char *stroke_words(unsigned int strokes)
{
	size_t i = 0;

	while (stroke_names[i].strokes != strokes)
		i++;
	return stroke_names[i].words;
}

void answer_add(struct segment_answer *answer, const struct digit_place *place, uint32_t strokes)
{
	for (size_t i = 0; i < ARRAY_SIZE(stroke_names); i++) {
		if (stroke_names[i].strokes & ~strokes)
			continue;
		strokes &= ~stroke_names[i].strokes;
		answer->parts[answer->count].place = *place;
		answer->parts[answer->count++].strokes = stroke_names[i].strokes;
	}
}

static void append_quoted(char text[ANSWER_SIZE], const char *before, const char *name)
{
	append(text, ANSWER_SIZE, "%s\"", before);
	for (; *name; name++)
		append(text, ANSWER_SIZE, "%s%c", strchr("\"\\", *name) ? "\\" : "", *name);
	append(text, ANSWER_SIZE, "\"");
}

/* False unless all of @text is one quoted string. */
static bool unquote(const char *text, char *out)
{
	if (*text++ != '"')
		return false;
	for (; *text && *text != '"'; text++) {
		if (*text == '\\' && text[1] && strchr("\"\\", text[1]))
			text++;
		*out++ = *text;
	}
	*out = '\0';
	return *text && !text[1];
}

int parse_name(const char *text, char name[NAME_MAX_BYTES + 1])
{
	char copy[ANSWER_SIZE], plain[ANSWER_SIZE];

	COPY(copy, text);
	text = trim(copy);
	if (unquote(text, plain))
		text = plain;
	if (!*text)
		return fail(STATUS_BAD_FILE, "the name is missing");
	if (!is_printable(text))
		return fail(STATUS_BAD_FILE, "the name '%s' is not printable UTF-8", SHOWN(text));
	if (strlen(text) > NAME_MAX_BYTES)
		return fail(STATUS_BAD_FILE, "the name '%s' is longer than %d bytes", SHOWN(text),
			    NAME_MAX_BYTES);
	memcpy(name, text, strlen(text) + 1);
	return 0;
}

int parse_field_name(const char **text, char name[FIELD_NAME_MAX_BYTES + 1])
{
	const char *start = *text + strspn(*text, " \t");
	size_t length = strcspn(start, " \t,+");
	char *word = FORMAT("%.*s", (int)length, start);

	for (char *c = word; *c; c++)
		*c = tolower((uint8_t)*c);
	if (*word < 'a' || word[strspn(word, FIELD_CHARACTERS)] || length > FIELD_NAME_MAX_BYTES)
		return fail(STATUS_BAD_FILE,
			    "'%s' cannot name a field: use a letter, then a-z, 0-9 or -, %d at most",
			    SHOWN(word), FIELD_NAME_MAX_BYTES);
	memcpy(name, word, length + 1);
	*text = start + length;
	return 0;
}

static int end_phrase(struct parser *parser)
{
	struct segment_answer *answer = parser->answer;
	const char *phrase = parser->phrase;
	size_t i = 0;

	if (!*phrase)
		return 0;
	while (strcmp(phrase, stroke_names[i].words) && strcmp(phrase, stroke_names[i].letter))
		if (++i == ARRAY_SIZE(stroke_names))
			return fail(STATUS_BAD_FILE, "'%s' is no stroke; %s", SHOWN(phrase),
				    "say 'digit 2 top left', 'icon FM' or 'nothing'");
	if (!parser->place.digit)
		return fail(STATUS_BAD_FILE, "'%s' of which digit? Say 'digit 2 %s'", phrase,
			    phrase);
	if (answer->count == ANSWER_STROKES_MAX)
		return fail(STATUS_BAD_FILE, "more than %d strokes", ANSWER_STROKES_MAX);

	answer->parts[answer->count].place = parser->place;
	answer->parts[answer->count++].strokes = stroke_names[i].strokes;
	parser->digit_unused = false;
	*parser->phrase = '\0';
	return 0;
}

static int end_digit(struct parser *parser)
{
	int ret = end_phrase(parser);

	if (!ret && parser->digit_unused)
		return fail(STATUS_BAD_FILE, "which stroke of digit %u?", parser->place.digit);
	return ret;
}

static int take_word(struct parser *parser, const char *word)
{
	if (!strcmp(word, "+") || !strcmp(word, ",") || !strcmp(word, "and") ||
	    !strcmp(word, "digit"))
		return end_phrase(parser);

	if (isdigit((uint8_t)*word)) {
		int ret = end_digit(parser);

		if (!ret && !parse_uint(word, 1, DIGITS_MAX, &parser->place.digit))
			return fail(STATUS_BAD_FILE, "digit %s: digits count from 1 to %d", word,
				    DIGITS_MAX);
		parser->digit_unused = true;
		return ret;
	}

	for (size_t i = 0; i < ARRAY_SIZE(synonyms); i++)
		if (!strcmp(word, synonyms[i][0]))
			word = synonyms[i][1];
	if (*word)
		APPEND(parser->phrase, "%s%s", *parser->phrase ? " " : "", word);
	return 0;
}

/* A number, a + or comma, or a word, in lower case. Returns what follows. */
static const char *next_word(const char *text, char word[PHRASE_SIZE])
{
	size_t length;

	text += strspn(text, " \t");
	if (*text == '-' && isalpha((uint8_t)text[1]))
		text++;
	length = strspn(text, "0123456789") ?: strcspn(text, " \t+,-") ?: !!*text;
	if (after(text, "digit") && isdigit((uint8_t)text[5]))
		length = 5;
	snprintf(word, PHRASE_SIZE, "%.*s", (int)length, text);
	for (; *word; word++)
		*word = tolower((uint8_t)*word);
	return text + length;
}

/* What follows "step": "3 of level" */
static int parse_step(const char *text, struct segment_answer *answer)
{
	char number[PHRASE_SIZE], of[PHRASE_SIZE];

	text = next_word(next_word(text, number), of);
	if (!parse_uint(number, 1, BAR_STEPS_MAX, &answer->step) || strcmp(of, "of"))
		return fail(STATUS_BAD_FILE, "say 'step 3 of level'; steps count from 1 to %d",
			    BAR_STEPS_MAX);
	return parse_name(text, answer->icon);
}

/* What follows "column": "3 row 2" */
static int parse_dot(const char *text, const struct parser *parser)
{
	struct dot_place *dot = &parser->answer->dot;
	char column[PHRASE_SIZE], word[PHRASE_SIZE], row[PHRASE_SIZE];
	bool alone = !parser->place.digit && !parser->answer->count &&
		     (!*parser->phrase || !strcmp(parser->phrase, "dot"));

	text = next_word(text, column);
	text = next_word(text + strspn(text, ","), word);
	text = next_word(text, row);
	if (!alone || strcmp(word, "row") || text[strspn(text, " \t")])
		return fail(STATUS_BAD_FILE, "for a dot, say only 'column 3 row 2'");
	if (!parse_uint(column, 1, ANSWER_COLUMNS_MAX, &dot->column) ||
	    !parse_uint(row, 1, DOT_ROWS, &dot->row))
		return fail(STATUS_BAD_FILE, "columns count from 1 to %d, and rows from 1 to %d",
			    ANSWER_COLUMNS_MAX, DOT_ROWS);
	COPY(dot->field, parser->place.field);
	return 0;
}

static int end_field(struct parser *parser)
{
	int ret = end_digit(parser);

	if (!ret && *parser->place.field && !parser->place.digit)
		return fail(STATUS_BAD_FILE, "which digit of field %s?", parser->place.field);
	parser->place.digit = 0;
	return ret;
}

int parse_digit_place(const char *text, struct digit_place *place)
{
	struct segment_answer answer;
	int ret;

	if (parse_uint(text, 1, DIGITS_MAX, &place->digit))
		return 0;
	ret = parse_segment_answer(FORMAT("%s top", text), &answer);
	if (ret || answer.count != 1 || answer.parts->strokes != BOTH(A) || *answer.icon)
		return fail(STATUS_BAD_FILE, "'%s' is no digit", SHOWN(text));
	*place = answer.parts->place;
	return 0;
}

int parse_segment_answer(const char *text, struct segment_answer *answer)
{
	struct parser parser = { .answer = answer };
	char word[PHRASE_SIZE];
	int ret = 0;

	memset(answer, 0, sizeof(*answer));
	if (!strcasecmp(text, "nothing") || !strcasecmp(text, "none") || !strcasecmp(text, "n"))
		return 0;

	while (!ret && (text = next_word(text, word), *word)) {
		if (!strcmp(word, "icon")) {
			ret = parse_name(text, answer->icon);
			break;
		}
		if (!strcmp(word, "step")) {
			ret = parse_step(text, answer);
			break;
		}
		if (!strcmp(word, "column"))
			return parse_dot(text, &parser);
		if (!strcmp(word, "field"))
			ret = end_field(&parser) ?: parse_field_name(&text, parser.place.field);
		else
			ret = take_word(&parser, word);
	}
	ret = ret ?: end_field(&parser);
	if (ret)
		return ret;
	if (!strcmp(answer->icon, ".") || !strcmp(answer->icon, ".."))
		return fail(STATUS_BAD_FILE, "an icon is a folder in sysfs, so it cannot be '%s'",
			    answer->icon);
	if (!answer->count && !*answer->icon)
		return fail(STATUS_BAD_FILE, "say 'digit 2 top left', 'icon FM' or 'nothing'");
	return 0;
}

bool answers_overlap(const struct segment_answer *a, const struct segment_answer *b)
{
	for (unsigned int i = 0; i < a->count; i++)
		for (unsigned int j = 0; j < b->count; j++)
			if (a->parts[i].strokes & b->parts[j].strokes &&
			    a->parts[i].place.digit == b->parts[j].place.digit &&
			    !strcmp(a->parts[i].place.field, b->parts[j].place.field))
				return true;
	if (a->dot.row)
		return !strcmp(DOT_WORDS(&a->dot), DOT_WORDS(&b->dot));
	return *a->icon && !strcmp(a->icon, b->icon) && a->step == b->step;
}

char *digit_words(char text[ANSWER_SIZE], const char *field, unsigned int digit)
{
	return format(text, ANSWER_SIZE, "%sdigit %u", *field ? FORMAT("field %s ", field) : "",
		      digit);
}

char *dot_words(char text[ANSWER_SIZE], const struct dot_place *dot)
{
	return format(text, ANSWER_SIZE, "%scolumn %u row %u",
		      *dot->field ? FORMAT("field %s ", dot->field) : "", dot->column, dot->row);
}

char *segment_answer_words(char text[ANSWER_SIZE], const struct segment_answer *answer)
{
	if (answer->dot.row)
		return dot_words(text, &answer->dot);

	*text = '\0';
	for (unsigned int i = 0; i < answer->count; i++)
		append(text, ANSWER_SIZE, "%s%s %s", i ? " + " : "",
		       DIGIT_WORDS(answer->parts[i].place.field, answer->parts[i].place.digit),
		       stroke_words(answer->parts[i].strokes));
	if (answer->step)
		append_quoted(text, FORMAT("%sstep %u of ", *text ? " + " : "", answer->step),
			      answer->icon);
	else if (*answer->icon)
		append_quoted(text, *text ? " + icon " : "icon ", answer->icon);
	return *text ? text : format(text, ANSWER_SIZE, "nothing");
}

int parse_key_answer(const char *text, struct key_answer *answer)
{
	const char *note = strchr(text, '"'), *name, *similar;
	char copy[PHRASE_SIZE];

	memset(answer, 0, sizeof(*answer));
	snprintf(copy, sizeof(copy), "%.*s", (int)strcspn(text, "\""), text);
	name = trim(copy);
	answer->code = key_code(name);
	if (answer->code)
		return note ? parse_name(note, answer->note) : 0;

	similar = key_lookalikes(BUFFER(LOOKALIKES_SIZE), name);
	return fail(STATUS_BAD_FILE, "Linux has no key called '%s'%s%s", SHOWN(name),
		    *similar ? "; it has" : "", similar);
}

char *key_answer_words(char text[ANSWER_SIZE], const struct key_answer *answer)
{
	key_name(text, answer->code);
	if (*answer->note)
		append_quoted(text, " ", answer->note);
	return text;
}
