// SPDX-License-Identifier: GPL-2.0-only
/*
 * A chip that is known only by the words of its onnn,transfers. It shows that
 * the driver sends what those say, and cannot show that they are right. An
 * LC75806 can be described too, to stand for one whose layout is not our guess.
 */
#include "private.h"

/* "D1-42", "D7", "P0-3", "KC1-KC6", "SC", "01" or "0*4" */
struct word {
	const char *text;
	unsigned int first, bits;
};

static bool is_digit(char c)
{
	return c >= '0' && c <= '9';
}

static unsigned int next_number(const char **at, const char *end)
{
	unsigned int number = 0;

	while (*at < end && !is_digit(**at))
		++*at;
	for (; *at < end && is_digit(**at); ++*at)
		number = number * 10 + **at - '0';
	return number;
}

/* Takes the first word of *@text. False if there is none. */
static bool next_word(const char **text, struct word *word)
{
	const char *at = *text + strspn(*text, " \t\n");
	const char *end = at + strcspn(at, " \t\n");

	*word = (struct word) { .text = at, .bits = 1 };
	*text = end;
	if (at == end)
		return false;

	word->first = next_number(&at, end);
	if (*at == '*')
		word->bits = next_number(&at, end);
	else if (*at == '-')
		word->bits = next_number(&at, end) - word->first + 1;
	else if (is_digit(*word->text))
		word->bits = end - word->text;
	return true;
}

static bool is_data(const struct word *word)
{
	return (word->text[0] | 0x20) == 'd' && is_digit(word->text[1]);
}

static bool is_named(const struct word *word, const char *name)
{
	return !strncasecmp(word->text, name, strlen(name));
}

static bool fits(const char *text, const struct vp_transfer *t)
{
	unsigned int at = 0;
	struct word word;

	for (; next_word(&text, &word) && at + word.bits <= t->bits; at += word.bits) {
		for (unsigned int i = 0; is_digit(*word.text) && i < word.bits; i++) {
			char wanted = word.text[word.text[1] == '*' ? 0 : i];

			if (vp_bit(t->data, at + i) != (wanted == '1'))
				return false;
		}
	}
	return at == t->bits && !*word.text;
}

static void take(struct vp_model *m, const char *text, const struct vp_transfer *t)
{
	bool says_mode = false, asleep = false;
	struct word word;

	for (unsigned int at = 0; next_word(&text, &word); at += word.bits) {
		if (is_data(&word)) {
			for (unsigned int i = 0; i < word.bits; i++)
				vp_set_bit(m->segments.ram, word.first - 1 + i,
					   vp_bit(t->data, at + i));
		} else if (is_named(&word, "SC")) {
			m->control.segments_off = vp_bit(t->data, at);
		} else if (is_named(&word, "BU") || is_named(&word, "SP") ||
			   is_named(&word, "S0") || is_named(&word, "S1")) {
			says_mode = true;
			asleep |= vp_field(t->data, at, word.bits);
		}
	}
	if (says_mode)
		m->control.asleep = asleep;
}

static unsigned int length_of(const char *text)
{
	unsigned int bits = 0;
	struct word word;

	while (next_word(&text, &word))
		bits += word.bits;
	return bits;
}

/* A real chip looks only at DD, which is the last word. */
static bool ends_in_dd(const char *text, const struct vp_transfer *t)
{
	const char *dd = strrchr(text, ' ') + 1;

	for (unsigned int at = t->bits - strlen(dd); *dd; dd++)
		if (vp_bit(t->data, at++) != (*dd == '1'))
			return false;
	return true;
}

static void take_lc75806_controls(struct vp_model *m, const char *text,
				  const struct vp_transfer *t)
{
	static const char *const names[] = {
		"OC", "PC90", "PC91", "S0", "S1", "K0", "K1", "P0", "P1", "P2", "P3", "SC", "KSC",
		"FC0", "FC1", "FC2", "CT0", "CT1", "CT2",
	};
	struct vp_segments *s = &m->segments;
	struct word word;

	for (unsigned int at = 0; next_word(&text, &word); at += word.bits) {
		for (unsigned int i = 0; i < ARRAY_SIZE(names); i++) {
			if (!is_named(&word, names[i]))
				continue;
			s->controls &= ~((BIT(word.bits) - 1) << i);
			s->controls |= vp_field(t->data, at, word.bits) << i;
		}
	}
	m->control.duty = m->board.transfer_count;
	vp_lc75806_control(m, s->controls);
}

/* Returns whether the chip takes @sent for the transfer @text, and sets @t to what it takes. */
static bool receives(const struct vp_model *m, const char *text, const struct vp_transfer *sent,
		     struct vp_transfer *t)
{
	*t = *sent;
	if (m->chip->part == DESCRIBED)
		return fits(text, t);

	t->bits = length_of(text);
	if (t->bits != sent->bits && !m->board.keeps_last_bits)
		return false;
	/* What a short transfer leaves in the shift register is unknown, so take ones. */
	for (unsigned int i = 1; i <= t->bits; i++)
		vp_set_bit(t->data, t->bits - i,
			   i > sent->bits || vp_bit(sent->data, sent->bits - i));
	return ends_in_dd(text, t);
}

/* The highest D number, or 0 if one is out of range */
unsigned int vp_described_count(const struct vp_board *board)
{
	unsigned int count = 0;
	struct word word;

	for (unsigned int i = 0; i < board->transfer_count; i++) {
		for (const char *text = board->transfers[i]; next_word(&text, &word);) {
			if (!is_data(&word))
				continue;
			if (!word.first || word.first > VP_SEGMENT_BYTES * 8 ||
			    word.bits > VP_SEGMENT_BYTES * 8 + 1 - word.first)
				return 0;
			if (count < word.first + word.bits - 1)
				count = word.first + word.bits - 1;
		}
	}
	return count;
}

void vp_described_write(struct vp_model *m, const struct vp_transfer *sent)
{
	struct vp_segments *s = &m->segments;
	struct vp_transfer t;

	for (unsigned int i = 0; i < m->board.transfer_count; i++) {
		const char *text = m->board.transfers[i];

		if (sent->bits > VP_MAX_BYTES * 8 || !receives(m, text, sent, &t))
			continue;
		take(m, text, &t);
		m->control.scan_lines = 0x3f;
		if (m->chip->part == LC75806)
			take_lc75806_controls(m, text, &t);

		s->received |= BIT(i);
		if (!s->complete)
			s->complete_at = m->now;
		s->complete = s->received == BIT(m->board.transfer_count) - 1;
		m->control.keys_enabled = s->complete && !s->keys_disabled;
		return;
	}
	vp_violate(m, VP_LENGTH, "no described transfer fits these %u bits", sent->bits);
}
