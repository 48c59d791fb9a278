/* SPDX-License-Identifier: GPL-2.0-only */
/* The wizard's progress file. Every later release must still open version 1. */
#ifndef CCBCTL_MAPFILE_H
#define CCBCTL_MAPFILE_H

#include "answer.h"
#include "option.h"

#define MAP_VERSION	1
#define MAP_NODE_SIZE	256

/* The text is the truth and the rest is parsed from it, so an edit keeps the user's comments. */
struct map {
	const char *path;
	char *text;		/* every line ends with a newline */
	struct lc758xx_config config;
	char node[MAP_NODE_SIZE];
	char transfers[ANSWER_SIZE];	/* joined by ";"; "" where the table's hold */
	struct glass glass;
	struct key_answer keys[KEYS_MAX + 1];
	/* The numbers of the lines that say so, or 0 */
	unsigned int chip_line, duty_line, node_line, address_line, transfers_line;
	unsigned int option_line[OPTIONS][1 + FIELDS_MAX];
	unsigned int segment_line[SEGMENTS_MAX + 1], key_line[KEYS_MAX + 1];
};

/* @map starts zeroed but for its path. On failure, each of these leaves it as it was. */
int map_create(struct map *map, const struct lc758xx_config *config, const char *node,
	       const char *transfers);
int map_read(struct map *map, int fd);
int map_load(struct map *map);
/* Replaces line @number, or with 0 adds lines at the end. NULL @words remove the line. */
int map_edit(struct map *map, unsigned int number, const char *words);

/* What follows the first word of line @number, without its comment */
char *map_answer(char line[ANSWER_SIZE], const struct map *map, unsigned int number);
/* The lowest D number but @except whose answer overlaps @wanted, or 0 */
unsigned int map_find(const struct map *map, const struct segment_answer *wanted,
		      unsigned int except);
/* "an LC75853 at 1/3 duty", or "a chip at 42h" */
char *chip_words(char buf[PATH_MAX], const struct lc758xx_config *config);
#define CHIP_WORDS(config) chip_words(BUFFER(PATH_MAX), config)

void map_free(struct map *map);

#endif
