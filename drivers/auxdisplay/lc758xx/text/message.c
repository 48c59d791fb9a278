// SPDX-License-Identifier: GPL-2.0-only
/*
 * A text as it was written, and as the characters of a field
 *
 * A clock blinks by writing 12:34 and 12 34 in turn. The second gets its colon
 * back, unlit, so that the numerals of both are placed alike.
 */

#include <linux/string.h>
#include <linux/types.h>

#include "font/charset.h"
#include "font/roman.h"
#include "message.h"

#define LC758XX_CLOCK_DIGITS	4

/* The memory that a message of @len bytes needs */
size_t lc758xx_message_size(unsigned int len)
{
	return sizeof(struct lc758xx_message) + len * (LC758XX_CELLS_PER_BYTE * sizeof(u16) + 1);
}

/* Whether @message is like "12 34", " 9 05" or "9 05" */
static bool lc758xx_is_unlit_time(const struct lc758xx_message *message)
{
	const u16 *gap;

	if (message->count != 4 && message->count != 5)
		return false;

	gap = &message->cells[message->count - 3];

	return (message->cells[0] == ' ' || lc758xx_is_numeral(message->cells[0])) &&
	       lc758xx_is_numeral(gap[-1]) && gap[0] == ' ' &&
	       lc758xx_is_numeral(gap[1]) && lc758xx_is_numeral(gap[2]);
}

/* @message has the room that lc758xx_message_size() asks for. */
void lc758xx_message_init(struct lc758xx_message *message, const struct lc758xx_face *face,
			  const char *bytes, unsigned int len)
{
	struct lc758xx_cells cells = { .at = message->cells, .room = len * LC758XX_CELLS_PER_BYTE };

	lc758xx_decode_message(bytes, len, &cells);
	if (face->roman)
		lc758xx_romanize(&cells);

	message->count = cells.count;
	message->bytes = memcpy(&cells.at[cells.room], bytes, len);
	message->len = len;

	message->colons_out = face->colons && face->width <= LC758XX_CLOCK_DIGITS &&
			      lc758xx_is_unlit_time(message);
	if (message->colons_out)
		message->cells[message->count - 3] = ':';
}

/* If @message is @old with a space for each colon of its times, put those colons back. */
void lc758xx_message_keep_colons(struct lc758xx_message *message, const struct lc758xx_face *face,
				 const struct lc758xx_message *old)
{
	const u16 *was = old->cells;
	unsigned int i, colons = 0;

	if (!face->colons || message->count != old->count)
		return;

	for (i = 0; i < old->count; i++) {
		bool in_time = i > 0 && i + 1 < old->count &&
			       lc758xx_is_numeral(was[i - 1]) && lc758xx_is_numeral(was[i + 1]);

		if (was[i] == ':' ? !in_time || message->cells[i] != ' ' :
				    message->cells[i] != was[i])
			return;
		colons += was[i] == ':';
	}

	if (colons) {
		memcpy(message->cells, was, old->count * sizeof(*was));
		message->colons_out = true;
	}
}

bool lc758xx_message_equal(const struct lc758xx_message *a, const struct lc758xx_message *b)
{
	return a->count == b->count && !memcmp(a->cells, b->cells, a->count * sizeof(*a->cells));
}

static unsigned int lc758xx_skip_numerals(const struct lc758xx_message *message, unsigned int i)
{
	while (i < message->count && lc758xx_is_numeral(message->cells[i]))
		i++;

	return i;
}

/* As "Title 9:59" and "Title 10:00" are */
bool lc758xx_message_equal_but_for_numerals(const struct lc758xx_message *a,
					    const struct lc758xx_message *b)
{
	unsigned int i = 0, j = 0;

	while (i < a->count && j < b->count) {
		if (lc758xx_is_numeral(a->cells[i]) && lc758xx_is_numeral(b->cells[j])) {
			i = lc758xx_skip_numerals(a, i);
			j = lc758xx_skip_numerals(b, j);
		} else if (a->cells[i++] != b->cells[j++]) {
			return false;
		}
	}

	return i == a->count && j == b->count;
}
