// SPDX-License-Identifier: GPL-2.0-only
/* A message from UTF-8 to the glass. The first three bytes choose the glass. */
#include "font/charset.h"
#include "fuzz.h"
#include "text/marks.h"
#include "text/marquee.h"
#include "font/font.h"
#include "font/roman.h"
#include "text/numbers.h"
#include "text/phrase.h"
#include "font/slots.h"
#include "font/utf8.h"

/* Each digit lacks a quarter of the signs, which the dots of the glass choose. */
static bool can_draw(const struct lc758xx_marks *marks, unsigned int digit, u16 c)
{
	return (marks->dots + digit * 3 + c) % 4;
}

/* Only numerals change, to dashes, and none but a zero stays on a digit that cannot draw it. */
static void place_numbers(const struct lc758xx_marquee *mq, const struct lc758xx_marks *marks)
{
	unsigned int indent = lc758xx_indent(marks, mq->width, &mq->cells[mq->start], mq->length);
	u16 *row = calloc(mq->width, sizeof(*row)), before[LC758XX_MAX_CHARS];

	assert(!indent || indent + mq->length <= mq->width);
	lc758xx_marquee_row(mq, 0, &row[indent], mq->width - indent);
	memcpy(before, row, mq->width * sizeof(*row));
	lc758xx_dash_numbers(marks, mq->width, row);
	for (unsigned int i = 0; i < mq->width; i++) {
		u16 c = row[i] & ~LC758XX_CELL_MARKS;

		assert(row[i] == before[i] || (c == '-' && lc758xx_is_numeral(before[i])));
		assert(!lc758xx_is_numeral(c) || c == '0' || can_draw(marks, i, c));
	}
	free(row);
}

static void show(const struct lc758xx_marquee *mq, struct lc758xx_slots *slots)
{
	unsigned int count = mq->width + 1;
	u16 cells[2 * (LC758XX_MAX_CHARS + 1)];
	u8 codes[2 * (LC758XX_MAX_CHARS + 1)];
	char utf8[LC758XX_UTF8_MAX];

	assert(mq->view.line < mq->view.lines && mq->view.dot_x < LC758XX_DOT_PITCH);
	assert(!mq->dcram || mq->view.column < mq->dcram / mq->view.lines);
	assert(mq->view.lines != 4 || !mq->view.dot_x);

	lc758xx_marquee_row(mq, 0, cells, count);
	lc758xx_marquee_row(mq, 1, &cells[count], count);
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

static struct lc758xx_cells decode(const u8 *text, size_t len, bool roman, unsigned int spare)
{
	struct lc758xx_cells cells = { .room = len * LC758XX_CELLS_PER_BYTE + spare };

	cells.at = malloc(cells.room * sizeof(*cells.at));
	lc758xx_decode_message((const char *)text, len, &cells);
	if (roman)
		lc758xx_romanize(&cells);
	return cells;
}

/* The same bytes through /dev/lcd. The short way gives the row that the long way does. */
static void type(const u8 *data, size_t size)
{
	struct lc758xx_marks marks = { data[1], data[2] };
	struct lc758xx_phrase phrase = { &marks, data[0] % LC758XX_MAX_DIGITS + 1, data[0] & 0x80 };
	u16 *row = calloc(phrase.width, sizeof(*row)), quick_row[LC758XX_MAX_DIGITS] = { };
	unsigned int end = data[1] % (phrase.width + 1);
	struct lc758xx_phrase quick;

	lc758xx_phrase_start(&phrase, end);
	quick = phrase;
	for (size_t i = 3; i < size && end <= phrase.width; i++) {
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
	assert(!memcmp(row, quick_row, phrase.width * sizeof(*row)));
	assert(lc758xx_phrase_place(&phrase, true, row) <= phrase.width + 1);
	assert(lc758xx_line_length(row, phrase.width) == phrase.width);
	free(row);
}

int fuzz_one(const u8 *data, size_t size)
{
	struct lc758xx_marquee mq = { };
	struct lc758xx_slots slots = { };
	struct lc758xx_cells text, roomy;
	struct lc758xx_marks marks;
	unsigned int count;
	u16 *cells;

	if (size < 3)
		return 0;

	type(data, size);

	/* The room that the decoder asks for gives the same cells as plenty would. */
	text = decode(data + 3, size - 3, data[0] & 0x80, 0);
	roomy = decode(data + 3, size - 3, data[0] & 0x80, 100);
	cells = text.at;
	count = text.count;
	assert(roomy.count == count && !memcmp(roomy.at, cells, count * sizeof(*cells)));
	free(roomy.at);

	mq.width = data[0] % LC758XX_MAX_CHARS + 1;
	marks = (struct lc758xx_marks) { data[1], data[2], data[0] % 3, can_draw };
	if (data[0] & 0x80) {
		lc758xx_restore_colon(&marks, mq.width, cells, count);
		count = lc758xx_attach_marks(&marks, mq.width, cells, count);
	} else {
		mq.dcram = 64;
	}
	if (mq.dcram && data[0] & 0x40)
		mq.roll_dots = 8 + data[1] % 3;
	mq.roll_down = mq.roll_dots && data[2] & 1;

	lc758xx_marquee_start(&mq, cells, count);
	for (int step = 0; step < 60; step++) {
		show(&mq, &slots);
		if (!mq.dcram)
			place_numbers(&mq, &marks);
		if (!lc758xx_marquee_delay_us(&mq, 1))
			break;
		lc758xx_marquee_step(&mq);
	}

	free(cells);
	return 0;
}
