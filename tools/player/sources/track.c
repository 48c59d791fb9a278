// SPDX-License-Identifier: GPL-2.0-only
/* Two lines of plain text, from whatever a player says of its track. */
#include <stdint.h>
#include <string.h>

#include "lib/str.h"
#include "track.h"

#define LATIN1_FIRST 0xa0

void tag_add(char tag[TAG_SIZE], const char *value)
{
	append(tag, TAG_SIZE, "%s%s", *tag ? ", " : "", value);
}

/*
 * To the driver, control characters are new lines, escapes and glyphs, so they
 * become spaces. Stations that do not send UTF-8 mostly send Latin-1.
 */
static bool make_plain(char line[TRACK_LINE_SIZE], const char *text)
{
	bool gap = false;
	size_t used = 0;

	while (*text) {
		int length = printable_length(text);
		uint8_t byte = *text;
		char character[5] = "";

		if (byte == 0xc2 && !length && (text[1] & 0xc0) == 0x80)
			length = 2;	/* a control character in UTF-8 */
		else if (length && byte != ' ')
			memcpy(character, text, length);
		else if (byte >= LATIN1_FIRST)
			format(character, 3, "%c%c", 0xc0 | byte >> 6, 0x80 | (byte & 0x3f));
		text += length ?: 1;

		if (*character) {
			if (used + gap + strlen(character) >= TRACK_LINE_SIZE)
				break;
			used += sprintf(line + used, "%s%s", gap ? " " : "", character);
		}
		gap = used && !*character;
	}
	line[used] = '\0';
	return used;
}

/* "example.org" from "http://me:secret@example.org:8000/live". A file has none. */
static bool find_host(char host[TAG_SIZE], const char *url)
{
	const char *start = strstr(url, "://"), *at;

	if (!start || after(url, "file:"))
		return false;
	start += strlen("://");
	at = memrchr(start, '@', strcspn(start, "/?#"));
	start = at ? at + 1 : start;
	if (*start == '[')
		start++;
	format(host, TAG_SIZE, "%.*s", (int)strcspn(start, start[-1] == '[' ? "]" : ":/?#"), start);
	return true;
}

/* Some players give the URL, or its last part, as the title of a stream that has none. */
static bool is_end_of(const char *title, const char *url)
{
	const char *end = url + strlen(url);

	if (strlen(title) > strlen(url))
		return false;
	end -= strlen(title);
	return !strcmp(end, title) && (end == url || end[-1] == '/');
}

void track_from_tags(struct track *track, const struct tags *tags)
{
	const char *file = strrchr(tags->location, '/');
	char name[TAG_SIZE];
	bool stream = find_host(name, tags->location);

	make_plain(track->artist, tags->artist);
	if (!(stream && is_end_of(tags->title, tags->location)) &&
	    make_plain(track->title, tags->title)) {
		if (!*track->artist)
			make_plain(track->artist, tags->station);
		return;
	}
	if (make_plain(track->title, tags->station))
		return;
	if (!stream) {
		COPY(name, file ? file + 1 : tags->location);
		*(strrchr(name, '.') ?: strchr(name, '\0')) = '\0';
	}
	make_plain(track->title, name);
}
