// SPDX-License-Identifier: GPL-2.0-only
/* A message from UTF-8 to the glass. The first three bytes choose the glass. */
#include "font/charset.h"
#include "fuzz.h"
#include "text/marquee.h"
#include "font/font.h"
#include "font/roman.h"
#include "text/phrase.h"
#include "font/slots.h"
#include "font/utf8.h"

/* Each digit lacks a quarter of the signs, which the dots of the glass choose. */
static bool can_draw(const struct lc758xx_face *face, unsigned int digit, u16 c)
{
	return (face->dots + digit * 3 + c) % 4;
}

/* No numeral but a zero is put on a digit that cannot draw it, and no mark on one that lacks it. */
static void place_numbers(const struct lc758xx_marquee *mq, bool moving)
{
	const struct lc758xx_face *face = mq->face;
	u16 *frame = calloc(face->width, sizeof(*frame));

	lc758xx_marquee_frame(mq, 0, moving, frame, face->width);
	for (int i = 0; i < face->width; i++) {
		u16 c = frame[i] & ~LC758XX_CELL_MARKS;

		assert(!lc758xx_is_numeral(c) || c == '0' || can_draw(face, i, c));
		assert(!(frame[i] & LC758XX_CELL_MARKS & ~lc758xx_marks_at(face, i)));
	}
	free(frame);
}

static void show(const struct lc758xx_marquee *mq, struct lc758xx_slots *slots)
{
	unsigned int count = mq->face->width + 1;
	u16 cells[2 * (LC758XX_MAX_CHARS + 1)];
	u8 codes[2 * (LC758XX_MAX_CHARS + 1)];
	char utf8[LC758XX_UTF8_MAX];

	assert(mq->view.line < mq->view.lines && mq->view.dot_x < LC758XX_DOT_PITCH);
	assert(!mq->dcram || mq->view.column < mq->dcram / mq->view.lines);
	assert(mq->view.lines != 4 || !mq->view.dot_x);

	lc758xx_marquee_frame(mq, 0, true, cells, count);
	lc758xx_marquee_frame(mq, 1, true, &cells[count], count);
	for (unsigned int i = 0; i < 2 * count; i++) {
		cells[i] &= ~LC758XX_CELL_MARKS;
		assert(mq->dcram || cells[i] <= '~' || cells[i] == LC758XX_CELL_DEGREE);
		lc758xx_cell_to_utf8(cells[i], utf8);
	}

	/* Each code shows its cell, and the user's glyphs stay as they were: blank. */
	lc758xx_slots_assign(slots, cells, 2 * count, codes);
	for (unsigned int i = 0; i < 2 * count; i++) {
		u16 picture = lc758xx_font_find(cells[i]);

		if (cells[i] < LC758XX_USER_GLYPHS)
			assert(codes[i] == cells[i] && !slots->glyphs[codes[i]]);
		else if (codes[i] < LC758XX_GLYPHS)
			assert(picture && slots->glyphs[codes[i]] == lc758xx_font_dots(picture));
		else
			assert(codes[i] == picture && lc758xx_in_rom(picture));
	}
}

static struct lc758xx_cells decode(const u8 *text, size_t len, bool roman)
{
	struct lc758xx_cells cells = { .room = len * LC758XX_CELLS_PER_BYTE + 100 };

	cells.at = malloc(cells.room * sizeof(*cells.at));
	lc758xx_decode_message((const char *)text, len, &cells);
	if (roman)
		lc758xx_romanize(&cells);
	return cells;
}

/* The same bytes through /dev/lcd. The short way gives the row that the long way does. */
static void type(const u8 *data, size_t size)
{
	bool roman = data[0] & 0x80;
	struct lc758xx_face face = {
		data[0] % LC758XX_MAX_DIGITS + 1, roman, roman * data[1], roman * data[2]
	};
	struct lc758xx_phrase phrase = { &face };
	u16 *row = calloc(face.width, sizeof(*row)), quick_row[LC758XX_MAX_DIGITS] = { };
	unsigned int end = data[1] % (face.width + 1);
	struct lc758xx_phrase quick;

	lc758xx_phrase_start(&phrase, end);
	quick = phrase;
	for (size_t i = 3; i < size && end <= face.width; i++) {
		lc758xx_phrase_add(&phrase, data[i], data[2] == 0xff);
		if (lc758xx_phrase_add_plain(&quick, data[i], end)) {
			quick_row[end++] = data[i];
			continue;
		}
		lc758xx_phrase_add(&quick, data[i], data[2] == 0xff);
		memset(quick_row, 0, sizeof(quick_row));
		end = lc758xx_phrase_place(&quick, false, quick_row);
	}
	assert(lc758xx_phrase_place(&phrase, false, row) == end);
	assert(!memcmp(row, quick_row, face.width * sizeof(*row)));
	assert(lc758xx_phrase_place(&phrase, true, row) <= face.width + 1);
	for (int i = 0; i < face.width; i++)
		assert(row[i] != LC758XX_CELL_NEWLINE);
	free(row);
}

int fuzz_one(const u8 *data, size_t size)
{
	struct lc758xx_face face = { };
	struct lc758xx_marquee mq = { &face };
	struct lc758xx_slots slots = { };
	struct lc758xx_message *message;
	struct lc758xx_cells roomy;

	if (size < 3)
		return 0;

	type(data, size);

	face.width = data[0] % LC758XX_MAX_CHARS + 1;
	if (data[0] & 0x80)
		face = (struct lc758xx_face) {
			face.width, true, data[1], data[2], data[0] % 3, can_draw
		};
	else
		mq.dcram = 64;
	if (mq.dcram && data[0] & 0x40)
		mq.roll_dots = 8 + data[1] % 3;
	mq.roll_down = mq.roll_dots && data[2] & 1;
	mq.rests = data[0] & 0x20;

	/* The room that a message has gives as many cells as plenty would. */
	message = malloc(lc758xx_message_size(size - 3));
	lc758xx_message_init(message, &face, (const char *)data + 3, size - 3);
	roomy = decode(data + 3, size - 3, face.roman);
	assert(roomy.count == message->count);
	assert(message->colons_out ||
	       !memcmp(roomy.at, message->cells, roomy.count * sizeof(*roomy.at)));
	free(roomy.at);

	lc758xx_marquee_start(&mq, message);
	for (int step = 0; step < 60; step++) {
		struct lc758xx_marquee was = mq;

		/* The same text again changes nothing. */
		lc758xx_marquee_resume(&mq, message);
		assert(mq.position == was.position && mq.line_number == was.line_number);
		assert(!memcmp(&mq.view, &was.view, sizeof(mq.view)));

		show(&mq, &slots);
		if (face.roman)
			place_numbers(&mq, step % 2);
		if (!lc758xx_marquee_delay_us(&mq, 1))
			break;
		lc758xx_marquee_step(&mq);
	}

	free(message);
	return 0;
}
