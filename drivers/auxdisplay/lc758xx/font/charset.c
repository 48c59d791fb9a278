// SPDX-License-Identifier: GPL-2.0-only
/* From the bytes that people write to cells, and back */

#include <linux/string.h>
#include <linux/types.h>

#include "charset.h"
#include "fold.h"
#include "font.h"
#include "utf8.h"

#define BELL			0x07
#define ESCAPE			0x1b
#define ZERO_WIDTH_JOINER	0x200d
#define REPLACEMENT		0xfffd

static void lc758xx_decoded(struct lc758xx_decoder *dec, u32 code, struct lc758xx_cells *out)
{
	/* Emoji joined into one picture are one character. */
	if (!dec->joined || code <= ZERO_WIDTH_JOINER)
		lc758xx_fold(code, out);
	dec->joined = code == ZERO_WIDTH_JOINER;
}

/* Whether @byte can come next in UTF-8, which has no long forms, surrogates or planes past 16 */
static bool lc758xx_continues(const struct lc758xx_decoder *dec, u8 byte)
{
	if (byte < 0x80 || byte > 0xbf)
		return false;
	if (dec->pending > 1)
		return true;

	switch ((u8)dec->bytes[0]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte <= 0x9f;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte <= 0x8f;
	default:
		return true;
	}
}

/* No more bytes come, so those that wait were not UTF-8. */
void lc758xx_decode_end(struct lc758xx_decoder *dec, struct lc758xx_cells *out)
{
	unsigned int i;

	for (i = 0; i < dec->pending; i++)
		lc758xx_decoded(dec, (u8)dec->bytes[i], out);
	dec->pending = 0;
}

/*
 * Take one byte, of UTF-8 if it can be and else of Windows-1252. It may add any
 * number of cells to @out, or put an accent on the last.
 */
void lc758xx_decode(struct lc758xx_decoder *dec, u8 byte, struct lc758xx_cells *out)
{
	char sequence[sizeof(dec->bytes) + 1] = { };
	const char *next = sequence;
	u8 lead;

	if (dec->pending && !lc758xx_continues(dec, byte))
		lc758xx_decode_end(dec, out);

	dec->bytes[dec->pending++] = byte;
	lead = dec->bytes[0];
	if (lead < 0xc2 || lead > 0xf4) {
		lc758xx_decode_end(dec, out);
	} else if (dec->pending == lc758xx_utf8_length(lead)) {
		memcpy(sequence, dec->bytes, dec->pending);
		dec->pending = 0;
		lc758xx_decoded(dec, lc758xx_utf8_next(&next), out);
	}
}

/* Only the byte-order mark tells: without it, zeros between letters are the user's glyph 0. */
bool lc758xx_is_utf16(const char *text, unsigned int len)
{
	return len >= 2 && (!memcmp(text, "\xff\xfe", 2) || !memcmp(text, "\xfe\xff", 2));
}

/* Bash ends a write at each newline, so a vertical tab separates lines too. */
static bool lc758xx_ends_line(char c)
{
	return c == '\n' || c == '\v';
}

/* The length of the ECMA-48 sequence whose ESC starts @text. None runs past its line. */
static unsigned int lc758xx_escape_length(const char *text, unsigned int len)
{
	u8 kind = len > 1 ? text[1] : 0, last_inner = '/';
	unsigned int i = 1;

	/* A string, such as a window title, ends with BEL or with another sequence. */
	if (kind && strchr("]PX^_", kind)) {
		while (i < len && text[i] != BELL && text[i] != ESCAPE &&
		       !lc758xx_ends_line(text[i]))
			i++;
		return i < len && text[i] == BELL ? i + 1 : i;
	}

	/* A control sequence has parameters too. */
	if (kind == '[') {
		last_inner = '?';
		i++;
	}
	while (i < len && text[i] >= ' ' && text[i] <= last_inner)
		i++;

	/* The final byte, unless the sequence was cut short */
	return i < len && text[i] >= '0' && text[i] <= '~' ? i + 1 : i;
}

/* Drop the blank lines before and after the text, which would take turns with it. */
static void lc758xx_trim_lines(struct lc758xx_cells *cells)
{
	unsigned int i, start = 0, end = cells->count;
	u16 *at = cells->at;

	for (i = end; i && (at[i - 1] == ' ' || at[i - 1] == LC758XX_CELL_NEWLINE); i--) {
		if (at[i - 1] == LC758XX_CELL_NEWLINE)
			end = i - 1;
	}
	for (i = 0; i < end && (at[i] == ' ' || at[i] == LC758XX_CELL_NEWLINE); i++) {
		if (at[i] == LC758XX_CELL_NEWLINE)
			start = i + 1;
	}

	cells->count = end - start;
	memmove(at, &at[start], cells->count * sizeof(*at));
}

/* Decode a whole text into the empty @out, less what was meant for a terminal. */
void lc758xx_decode_message(const char *text, unsigned int len, struct lc758xx_cells *out)
{
	struct lc758xx_decoder dec = { };
	unsigned int i = 0;

	while (i < len) {
		if (text[i] == ESCAPE) {
			i += lc758xx_escape_length(&text[i], len - i);
			continue;
		}
		lc758xx_decode(&dec, lc758xx_ends_line(text[i]) ? '\n' : text[i], out);
		i++;
	}

	lc758xx_decode_end(&dec, out);
	lc758xx_trim_lines(out);
}

/* The cell for a chip's own character code */
u16 lc758xx_raw_cell(u8 code)
{
	return code < LC758XX_USER_GLYPHS || lc758xx_in_rom(code) ? code : LC758XX_CELL_RAW + code;
}

/* Write at most LC758XX_UTF8_MAX bytes, U+FFFD for a cell whose looks we do not know. */
unsigned int lc758xx_cell_to_utf8(u16 cell, char *out)
{
	bool known = cell >= LC758XX_USER_GLYPHS && cell < LC758XX_CELL_RAW;

	return lc758xx_utf8_put(known ? cell : REPLACEMENT, out);
}
