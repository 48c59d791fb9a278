// SPDX-License-Identifier: GPL-2.0-only
/* Any file: a reasoned refusal, or a map that means the same once the wizard has rewritten it. */
#include <assert.h>
#include <string.h>

#include "fuzz.h"
#include "lib/error.h"
#include "map/overlay.h"

#define REWRITES_MAX 8

static void rewrite(struct map *map)
{
	struct segment_answer answer;
	char words[ANSWER_SIZE];
	unsigned int count = 0;

	for (unsigned int d = 1; d <= SEGMENTS_MAX && count < REWRITES_MAX; d++) {
		unsigned int line = map->segment_line[d];

		if (!line)
			continue;
		assert(!parse_segment_answer(map_answer(words, map, line), &answer));
		assert(!map_edit(map, line,
				 FORMAT("D%u %s", d, segment_answer_words(words, &answer))));
		count++;
	}
	for (unsigned int kd = 1; kd <= KEYS_MAX; kd++)
		if (map->key_line[kd])
			assert(!map_edit(map, map->key_line[kd],
					 FORMAT("KD%u %s", kd,
						key_answer_words(words, &map->keys[kd]))));
}

int fuzz_one(const uint8_t *data, size_t size)
{
	static struct map map = { .path = "input" };
	int fd = file_of(data, size), ret = map_read(&map, fd);
	char *before, *again;

	close(fd);
	if (ret) {
		assert(ret == -STATUS_BAD_FILE);
		assert(after(last_error(), "input") && is_printable(last_error()));
		return 0;
	}
	before = overlay_source(&map);
	rewrite(&map);
	again = overlay_source(&map);
	assert(!strcmp(before, again));
	free(before);
	free(again);
	map_free(&map);
	return 0;
}
