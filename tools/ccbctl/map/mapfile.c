// SPDX-License-Identifier: GPL-2.0-only
/* The wizard's progress file. */
#include <ctype.h>
#include <fcntl.h>
#include <linux/kernel.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/error.h"
#include "lib/number.h"
#include "lib/reader.h"
#include "lib/str.h"
#include "mapfile.h"

#define MAP_MAGIC	"ccbctl-map"
#define MAP_SIZE_MAX	(1024 * 1024)
#define NODE_CHARACTERS \
	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789,._+-@/"

struct map_parser {
	struct map *map;
	unsigned int line;
	bool versioned;
	char duty[16];
	uint8_t address;
};

#define bad(...) fail(STATUS_BAD_FILE, __VA_ARGS__)

/* Where the line's comment starts, or the line ends */
static size_t comment_at(const char *line)
{
	bool in_quotes = false;
	size_t i;

	for (i = 0; line[i] && line[i] != '\n'; i++) {
		bool starts_word = !i || isblank((uint8_t)line[i - 1]);

		if (in_quotes && line[i] == '\\' && (line[i + 1] == '"' || line[i + 1] == '\\'))
			i++;
		else if (line[i] == '"')
			in_quotes = !in_quotes && starts_word;
		else if (line[i] == '#' && starts_word && !in_quotes)
			break;
	}
	return i;
}

/* Cuts a line into its first word and the rest, which ":" or "=" may set off. */
static char *split_line(char *line, char **rest)
{
	char *word = trim(line), *end = word + strcspn(word, " \t:=");

	*rest = end + strspn(end, " \t:=");
	*end = '\0';
	return word;
}

static int claim(const struct map_parser *parser, unsigned int *line, const char *word)
{
	if (*line)
		return bad("%s is already on line %u", SHOWN(word), *line);
	*line = parser->line;
	return 0;
}

static int parse_version(struct map_parser *parser, const char *word, const char *rest)
{
	unsigned int version;

	if (strcasecmp(word, MAP_MAGIC))
		return bad("not a map file: it starts with '%s', not '" MAP_MAGIC " %d'",
			   SHOWN(word), MAP_VERSION);
	if (!parse_uint(rest, 1, UINT32_MAX, &version))
		return bad("'%s' is not a format version", SHOWN(rest));
	if (version > MAP_VERSION)
		return bad("format version %u is from a newer ccbctl; this one reads up to %d",
			   version, MAP_VERSION);
	parser->versioned = true;
	return 0;
}

/* Two names that differ only in / and ! would be one folder in sysfs. */
static bool same_led(const char *a, const char *b)
{
	for (; *a && *b; a++, b++)
		if (*a != *b && !(strchr("/!", *a) && strchr("/!", *b)))
			return false;
	return *a == *b;
}

static int find_field(struct glass *glass, const char *name)
{
	int index = glass_field(glass, name);

	return index < 0 ? bad("field %s: a glass has at most %d fields", name, FIELDS_MAX) : index;
}

static unsigned int count_joined(const struct glass *glass, const uint16_t *strokes)
{
	unsigned int count = 0;

	for (unsigned int d = 1; d <= SEGMENTS_MAX; d++)
		count += glass->joins[d] && strokes_of(strokes, glass->joins[d]);
	return count;
}

/* The D number that already lights every stroke of @answer, or 0 */
static unsigned int earlier_bit(struct glass *glass, const struct segment_answer *answer)
{
	unsigned int first = 0;

	for (unsigned int i = 0; i < answer->count; i++) {
		int index = glass_field(glass, answer->parts[i].place.field);
		uint32_t wanted = answer->parts[i].strokes;
		const uint16_t *strokes;

		if (index < 0)
			return 0;
		strokes = glass->fields[index].strokes[answer->parts[i].place.digit - 1];
		first = first ?: strokes[ffs(wanted) - 1];
		if (!first || wanted & ~strokes_of(strokes, first))
			return 0;
	}
	return first;
}

static int place_joined(struct glass *glass, unsigned int d, unsigned int first,
			const struct digit_place *place)
{
	const struct field *field = &glass->fields[glass_field(glass, place->field)];

	glass->joins[d] = first;
	if (count_joined(glass, field->strokes[place->digit - 1]) > JOINED_MAX)
		return bad("%s has more than %d joined bits",
			   DIGIT_WORDS(place->field, place->digit), JOINED_MAX);
	return 0;
}

static int place_strokes(struct glass *glass, unsigned int d, const struct digit_place *place,
			 unsigned int strokes)
{
	int index = find_field(glass, place->field);
	struct field *field;

	if (index < 0)
		return index;
	field = &glass->fields[index];
	if (field->columns)
		return bad("%s: these are dots; put digits in a field of their own",
			   DIGIT_WORDS(place->field, place->digit));
	for (int i = 0; i < STROKES; i++) {
		uint16_t *slot = &field->strokes[place->digit - 1][i];

		if (!(strokes & 1 << i))
			continue;
		if (*slot && *slot != d)
			return bad("%s %s is already D%u; a further bit of it can be nothing else",
				   DIGIT_WORDS(place->field, place->digit), stroke_words(strokes),
				   *slot);
		*slot = d;
	}
	if (field->digits < place->digit)
		field->digits = place->digit;
	return 0;
}

static int place_dot(struct glass *glass, unsigned int d, const struct dot_place *dot)
{
	int index = find_field(glass, dot->field);
	struct field *field;
	uint16_t *slot;

	if (index < 0)
		return index;
	field = &glass->fields[index];
	slot = &field->dots[dot->column - 1][dot->row - 1];
	if (field->digits)
		return bad("%s: these are digits; put dots in a field of their own",
			   DOT_WORDS(dot));
	if (*slot)
		return bad("%s is already D%u", DOT_WORDS(dot), *slot);
	*slot = d;
	if (field->columns < dot->column)
		field->columns = dot->column;
	return 0;
}

static int place_led(struct glass *glass, unsigned int d, const char *name, unsigned int step)
{
	for (unsigned int other = 1; other <= SEGMENTS_MAX; other++) {
		if (!same_led(glass->icons[other], name))
			continue;
		if (!step || !glass->steps[other] || strcmp(glass->icons[other], name))
			return bad("icon '%s' is already D%u; give this one a name of its own",
				   SHOWN(name), other);
		if (glass->steps[other] == step)
			return bad("step %u of '%s' is already D%u", step, SHOWN(name), other);
	}
	COPY(glass->icons[d], name);
	glass->steps[d] = step;
	return 0;
}

static int parse_segment(struct glass *glass, unsigned int d, const char *text)
{
	struct segment_answer answer;
	int ret = parse_segment_answer(text, &answer);
	unsigned int first;

	if (ret)
		return ret;
	if (answer.dot.row)
		return place_dot(glass, d, &answer.dot);

	first = earlier_bit(glass, &answer);
	for (unsigned int i = 0; !ret && i < answer.count; i++) {
		const struct digit_place *place = &answer.parts[i].place;

		if (first)
			ret = place_joined(glass, d, first, place);
		else
			ret = place_strokes(glass, d, place, answer.parts[i].strokes);
	}
	return ret || !*answer.icon ? ret : place_led(glass, d, answer.icon, answer.step);
}

static int place_option(struct map_parser *parser, const struct option *option)
{
	struct glass *glass = &parser->map->glass;
	int index = find_field(glass, option->field);

	if (index < 0)
		return index;
	if (option->kind == OPTION_ALIGN)
		glass->fields[index].align = option->align;
	glass->fields[index].capitals |= option->kind == OPTION_CAPITALS;
	glass->fields[index].gapless |= option->kind == OPTION_GAPLESS;
	glass->charlcd |= option->kind == OPTION_CHARLCD;
	return claim(parser, &parser->map->option_line[option->kind][index],
		     option_names[option->kind]);
}

static int parse_address(struct map_parser *parser, const char *text)
{
	char *end;
	unsigned long number = strtoul(text, &end, 16);

	if (!isxdigit((uint8_t)*text) || (*end && strcasecmp(end, "h")) || number > UINT8_MAX)
		return bad("the address '%s' is not a byte such as 42h", SHOWN(text));
	parser->address = number;
	return 0;
}

static int parse_chip(struct map *map, const char *name)
{
	if (!chip_find(name))
		return bad("unknown chip '%s'; 'ccbctl chips' lists those that a map can name",
			   SHOWN(name));
	return chip_configure(&map->config, name, NULL);
}

static int parse_node(struct map *map, const char *path)
{
	if (*path != '/' || path[strspn(path, NODE_CHARACTERS)] || strlen(path) >= MAP_NODE_SIZE)
		return bad("'%s' is not a device-tree path", SHOWN(path));
	COPY(map->node, path);
	return 0;
}

static int parse_line(struct map_parser *parser, char *line)
{
	struct map *map = parser->map;
	char *rest, *word = split_line(line, &rest);
	struct option option;
	unsigned int number;

	if (!*word && !*rest)
		return 0;
	if (!parser->versioned)
		return parse_version(parser, word, rest);

	if (!strcasecmp(word, "chip"))
		return claim(parser, &map->chip_line, word) ?: parse_chip(map, rest);
	if (!strcasecmp(word, "duty")) {
		COPY(parser->duty, rest);
		return claim(parser, &map->duty_line, word);
	}
	if (!strcasecmp(word, "node"))
		return claim(parser, &map->node_line, word) ?: parse_node(map, rest);
	if (!strcasecmp(word, "address"))
		return claim(parser, &map->address_line, word) ?: parse_address(parser, rest);
	if (!strcasecmp(word, "transfers")) {
		COPY(map->transfers, rest);
		return claim(parser, &map->transfers_line, word);
	}
	if (is_option(word))
		return parse_option(FORMAT("%s %s", word, rest), &option) ?:
		       place_option(parser, &option);
	if (parse_uint(after(word, "D") ?: "", 1, SEGMENTS_MAX, &number))
		return claim(parser, &map->segment_line[number], word) ?:
		       parse_segment(&map->glass, number, rest);
	if (parse_uint(after(word, "KD") ?: "", 1, KEYS_MAX, &number))
		return claim(parser, &map->key_line[number], word) ?:
		       parse_key_answer(rest, &map->keys[number]);
	return bad("'%s' is not chip, %s, D1 to D%d or KD1 to KD%d", SHOWN(word),
		   "duty, node, address, transfers, align, capitals, charlcd, gapless",
		   SEGMENTS_MAX, KEYS_MAX);
}

static int apply_transfers(struct map *map)
{
	const char *transfers[LC758XX_MAX_TRANSFERS + 1];
	char *rest = FORMAT("%s", map->transfers);
	struct lc758xx_layout_error error;
	unsigned int count = 0;

	if (map->config.chip->insn)
		return bad("the %s takes instructions, not transfers", map->config.chip->name);
	while (rest && count < ARRAY_SIZE(transfers))
		transfers[count++] = strsep(&rest, ";");
	if (lc758xx_config_set_layout(&map->config, transfers, count, &error))
		return 0;
	return bad("%s", SHOWN(FORMAT(LC758XX_LAYOUT_ERROR_FORMAT, error.transfer, error.word_len,
				      error.word, error.reason)));
}

static int check_layout(struct map_parser *parser)
{
	struct map *map = parser->map;
	const struct lc758xx_chip *chip = map->config.chip;

	if (chip->flags & LC758XX_DESCRIBED) {
		parser->line = map->chip_line;
		if (!map->address_line || !map->transfers_line)
			return bad("%s needs the lines 'address' and 'transfers'", chip->name);
		map->config.address = parser->address;
	} else if (map->address_line) {
		parser->line = map->address_line;
		return bad("the %s's address is fixed, at %02Xh", chip->name, chip->address);
	}
	parser->line = map->transfers_line;
	return parser->line ? apply_transfers(map) : 0;
}

/* A line that speaks of digits or dots, or 0 */
static unsigned int line_about_digits(const struct map *map)
{
	for (unsigned int field = 0; field <= map->glass.named; field++) {
		for (unsigned int i = 0; i < DIGITS_MAX * STROKES; i++) {
			unsigned int d = map->glass.fields[field].strokes[i / STROKES][i % STROKES];

			if (d)
				return map->segment_line[d];
		}
		for (unsigned int i = 0; i < DOT_COLUMNS_MAX * DOT_ROWS; i++) {
			unsigned int d = map->glass.fields[field].dots[i / DOT_ROWS][i % DOT_ROWS];

			if (d)
				return map->segment_line[d];
		}
		for (unsigned int kind = 0; kind < OPTIONS; kind++)
			if (map->option_line[kind][field])
				return map->option_line[kind][field];
	}
	return 0;
}

/* What can be judged only once the chip is known. Leaves parser->line at the culprit. */
static int check_whole(struct map_parser *parser)
{
	struct map *map = parser->map;
	const struct lc758xx_chip *chip = map->config.chip;

	if (!parser->versioned)
		return bad("not a map file: it has no '" MAP_MAGIC " %d' line", MAP_VERSION);
	if (!map->chip_line || !map->node_line)
		return bad("the '%s' line is missing", map->chip_line ? "node" : "chip");
	parser->line = map->duty_line;
	if (parser->line && chip_configure(&map->config, chip->name, parser->duty))
		return -STATUS_BAD_FILE;
	if (check_layout(parser))
		return -STATUS_BAD_FILE;

	for (unsigned int d = map->config.duty.segments + 1; d <= SEGMENTS_MAX; d++) {
		parser->line = map->segment_line[d];
		if (parser->line)
			return bad("D%u: the %s ends at D%u at 1/%u duty", d, chip->name,
				   map->config.duty.segments, map->config.duty.commons);
	}
	for (unsigned int kd = chip_keys(chip) + 1; kd <= KEYS_MAX; kd++) {
		parser->line = map->key_line[kd];
		if (parser->line)
			return bad("KD%u: the %s has %u keys", kd, chip->name, chip_keys(chip));
	}
	parser->line = chip->insn ? line_about_digits(map) : 0;
	if (parser->line)
		return bad("the %s draws its own characters; %s", chip->name,
			   "its accessory segments can only be icons");
	return 0;
}

static int parse_text(struct map_parser *parser)
{
	for (const char *at = parser->map->text; *at; at = strchr(at, '\n') + 1) {
		size_t length = comment_at(at);
		char line[ANSWER_SIZE];
		int ret;

		parser->line++;
		if (length >= sizeof(line))
			return bad("the line is longer than %zu bytes", sizeof(line) - 1);
		snprintf(line, sizeof(line), "%.*s", (int)length, at);
		ret = parse_line(parser, line);
		if (ret)
			return ret;
	}
	return check_whole(parser);
}

/* Takes over @text if it parses, and frees it if not. @locate puts the line in the error. */
static int adopt(struct map *map, char *text, bool locate)
{
	struct map_parser parser = { .map = must(calloc(1, sizeof(*map))) };
	int ret;

	parser.map->path = map->path;
	parser.map->text = text;
	ret = parse_text(&parser);
	if (ret) {
		free(text);
		ret = locate ? bad("%s:%u: %s", SHOWN(map->path), parser.line, last_error()) :
			       -STATUS_BAD_FILE;
	} else {
		free(map->text);
		*map = *parser.map;
	}
	free(parser.map);
	return ret;
}

int map_create(struct map *map, const struct lc758xx_config *config, const char *node,
	       const char *transfers)
{
	char *text =
		FORMAT("# What each bit of a panel lights, and what each key is. Edit freely:\n"
		       "# 'ccbctl map' asks about every D number without a line. See ccbctl(1).\n"
		       MAP_MAGIC " %d\nchip %s\nduty %u\nnode %s\n",
		       MAP_VERSION, config->chip->name, config->duty.commons, node);

	if (config->chip->flags & LC758XX_DESCRIBED)
		append(text, PATH_MAX, "address %02Xh\n", config->address);
	if (*transfers)
		append(text, PATH_MAX, "transfers %s\n", transfers);
	append(text, PATH_MAX, "\n");
	return adopt(map, must(strdup(text)), true);
}

int map_read(struct map *map, int fd)
{
	struct reader *reader = must(malloc(sizeof(*reader)));
	char *text;
	size_t size;
	FILE *copy = must(open_memstream(&text, &size));
	int ret = reader_start(reader, fd, map->path);

	while (ret >= 0 && (ret = reader_next(reader)) > 0) {
		fprintf(copy, "%s\n", reader->line);
		if (reader->bytes_read > MAP_SIZE_MAX)
			ret = bad("%s is over 1 MiB, too large for a map file", SHOWN(map->path));
	}
	fclose(copy);
	free(reader);
	if (!ret)
		return adopt(map, must(text), true);
	free(text);
	return ret;
}

int map_load(struct map *map)
{
	int ret, fd = open(map->path, O_RDONLY | O_CLOEXEC);

	if (fd < 0)
		return fail_errno("cannot open %s", SHOWN(map->path));
	ret = map_read(map, fd);
	close(fd);
	return ret;
}

static const char *find_line(const struct map *map, unsigned int number)
{
	const char *line = map->text;

	if (!number)
		return line + strlen(line);
	while (--number)
		line = strchr(line, '\n') + 1;
	return line;
}

int map_edit(struct map *map, unsigned int number, const char *words)
{
	const char *line = find_line(map, number), *kept = line + comment_at(line);
	char *text;

	if (!words && *kept == '\n')
		kept++;
	if (asprintf(&text, "%.*s%s%s%s", (int)(line - map->text), map->text, words ?: "",
		     !words ? "" : !number ? "\n" : *kept == '#' ? "  " : "", kept) < 0)
		text = NULL;
	return adopt(map, must(text), false);
}

char *map_answer(char line[ANSWER_SIZE], const struct map *map, unsigned int number)
{
	const char *at = find_line(map, number);
	char *rest;

	snprintf(line, ANSWER_SIZE, "%.*s", (int)comment_at(at), at);
	split_line(line, &rest);
	return rest;
}

unsigned int map_find(const struct map *map, const struct segment_answer *wanted,
		      unsigned int except)
{
	struct segment_answer answer;
	char words[ANSWER_SIZE];

	for (unsigned int d = 1; d <= SEGMENTS_MAX; d++)
		if (d != except && map->segment_line[d] &&
		    !parse_segment_answer(map_answer(words, map, map->segment_line[d]), &answer) &&
		    answers_overlap(wanted, &answer))
			return d;
	return 0;
}

char *chip_words(char buf[PATH_MAX], const struct lc758xx_config *config)
{
	if (config->chip->flags & LC758XX_DESCRIBED)
		return format(buf, PATH_MAX, "a chip at %02Xh", config->address);
	return format(buf, PATH_MAX, "an %s at 1/%u duty", config->chip->name,
		      config->duty.commons);
}

void map_free(struct map *map)
{
	free(map->text);
	map->text = NULL;
}
