/* SPDX-License-Identifier: GPL-2.0-only */
/* Two lines of plain text, from whatever a player says of its track. */
#ifndef PLAYER_TRACK_H
#define PLAYER_TRACK_H

/* Two lines fit in one message. */
#define TRACK_LINE_SIZE	501
#define TAG_SIZE	2048

/* As the player sent them: any bytes, and any of them empty */
struct tags {
	char title[TAG_SIZE], artist[TAG_SIZE], station[TAG_SIZE];
	char location[TAG_SIZE];	/* a URL or a path */
};

/* Printable UTF-8, with single spaces between words */
struct track {
	char title[TRACK_LINE_SIZE], artist[TRACK_LINE_SIZE];
};

/* Adds one more value to a tag that may have several. */
void tag_add(char tag[TAG_SIZE], const char *value);
void track_from_tags(struct track *track, const struct tags *tags);

#endif
