// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding an LC75806's layout by its answers.
 *
 * The datasheet's text gives the number of transfers and the order of the control bits. As on
 * every sibling, the transfers are taken to be equally long, and to end in the control bits and
 * then DD, whose last two bits count the transfers. A place is counted from the end of a
 * transfer, so the last bit sent is at place 1.
 */
#include <linux/kernel.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "lib/bits.h"
#include "lib/wait.h"
#include "search.h"

#define SEARCH_NS	(35 * NS_PER_S)
#define LONGEST_BITS	128
#define DUTY_PLACE	3	/* of the bit of DD that may stand for the duty */
#define FIRST_PLACE	4
#define LAST_PLACE	24

static const char *const control_order[] = {
	"OC", "PC90", "PC91", "S0", "S1", "K0", "K1", "P0", "P1", "P2", "P3", "SC",
	"KSC", "FC0", "FC1", "FC2", "CT0", "CT1", "CT2",
};

/* In control_order[] */
enum { ORDER_S0 = 3, ORDER_K1 = 6, ORDER_KSC = 12, ORDER_END = ARRAY_SIZE(control_order) };

/* The likeliest first */
static const unsigned int frame_lengths[] = { 96, 104, 88, 112, 120, LONGEST_BITS };

struct spot {
	unsigned int transfer, place;
};

struct search {
	struct target *target;
	struct lc758xx_config table;	/* for the split of the display bits */
	s64 end_ns;
	bool lost_key;
	/* The frame that is being tried */
	unsigned int bits;
	bool duty_bit;
	struct spot s0, ksc;
};

/* Where the control bits go: those from control_order[first] to before [end], and then DD */
struct tail {
	unsigned int first, end, dd_bits;
};

static bool search_goes_on(const struct search *s)
{
	return !s->lost_key && now_ns() < s->end_ns && !target_must_stop(s->target);
}

/* A transfer of zeros but for its DD and @ones, which has place 1 in bit 0 */
static void send_tail(struct search *s, unsigned int index, uint32_t ones)
{
	uint8_t data[LC758XX_TRANSFER_BYTES] = { };

	ones |= index | s->duty_bit << (DUTY_PLACE - 1);
	for (unsigned int place = 1; place <= LAST_PLACE; place++)
		if (ones >> (place - 1) & 1)
			put_bit(data, s->bits - place);
	bus_write(&s->target->bus, s->table.address, data, s->bits / 8);
	bus_listen(&s->target->bus);
}

/* With every control bit 0 the chip is awake and scans its keys. */
static void send_zeros(struct search *s)
{
	for (unsigned int i = 0; i < s->table.layout.count; i++)
		send_tail(s, i, 0);
}

/* Sets @count bits from @from toward the end, for no longer than the answer takes. */
static enum key_answer try_bits(struct search *s, struct spot from, unsigned int count)
{
	enum key_answer answer;

	send_tail(s, from.transfer, (BIT(count) - 1) << (from.place - count));
	answer = target_answer(s->target);
	send_tail(s, from.transfer, 0);

	if (answer != HEARD_AWAKE &&
	    (answer == HEARD_CHANGE || target_answer(s->target) != HEARD_AWAKE))
		s->lost_key = true;
	return answer;
}

/*
 * Set alone, S0 and S1 each bring either SA or silence, by the key's scan line. So may K0 and K1,
 * but only S0 and S1 together bring SA for any key. The walk ends before it reaches OC, which
 * stops the oscillator and so leaves DC on the glass.
 */
static bool walk_to_s0(struct search *s, unsigned int index)
{
	enum key_answer before = HEARD_AWAKE;

	for (struct spot at = { index, FIRST_PLACE };
	     at.place <= LAST_PLACE && search_goes_on(s); at.place++) {
		enum key_answer answer = try_bits(s, at, 1);

		if (answer != HEARD_AWAKE && before != HEARD_AWAKE &&
		    try_bits(s, at, 2) == HEARD_ASLEEP) {
			s->s0 = at;
			return true;
		}
		before = answer;
	}
	return false;
}

/* KSC comes after K1, in the same transfer or the next. */
static bool walk_to_ksc(struct search *s)
{
	for (unsigned int next = 0; next < 2; next++) {
		unsigned int index = s->s0.transfer + next;
		int last = next ? LAST_PLACE : (int)s->s0.place - (ORDER_KSC - ORDER_S0);

		for (struct spot at = { index, FIRST_PLACE };
		     (int)at.place <= last && index < s->table.layout.count; at.place++) {
			if (!search_goes_on(s))
				return false;
			if (try_bits(s, at, 1) == HEARD_NOTHING) {
				s->ksc = at;
				return true;
			}
		}
	}
	return false;
}

static bool frame_has_s0(struct search *s)
{
	for (unsigned int i = 0; i < s->table.layout.count; i++)
		if (walk_to_s0(s, i))
			return true;
	return false;
}

static bool table_duty_bit(const struct search *s)
{
	const struct lc758xx_form *form = &s->table.layout.forms[0];

	return bit_at(form->fixed, 8 * form->len - DUTY_PLACE);
}

/*
 * The chip remembers every DD that it has had, so after two sets of them it may have left reset
 * on some of each. Then it does not wait for the second transfer.
 */
static bool wakes_too_soon(struct search *s)
{
	for (unsigned int i = 0; i < s->table.layout.count; i++)
		if (i != 1)
			send_tail(s, i, 0);
	return target_find_key(s->target) != HEARD_NOTHING;
}

/*
 * Returns why it fails, or NULL. A chip that is still in reset leaves it with the right frame,
 * and then no other need be tried.
 */
static const char *find_frame(struct search *s)
{
	struct target *target = s->target;
	bool in_reset = !target->key;

	for (unsigned int n = 0; n < 2 * ARRAY_SIZE(frame_lengths) && search_goes_on(s); n++) {
		bool second_set = n >= ARRAY_SIZE(frame_lengths);

		s->bits = frame_lengths[n % ARRAY_SIZE(frame_lengths)];
		s->duty_bit = table_duty_bit(s) != second_set;
		if (in_reset && second_set && wakes_too_soon(s))
			return "the DDs do not count in the usual way, or the key came late";

		send_zeros(s);
		if ((in_reset ? target_find_key(target) : target_answer(target)) != HEARD_AWAKE)
			continue;
		if (in_reset)
			printf("The chip answers after transfers of %u bits, with %s held.\n",
			       s->bits, KEY_PLACE(target->key));
		if (frame_has_s0(s))
			return NULL;
		if (in_reset)
			break;
	}
	return target->key ? "no bit puts the chip to sleep" : "nothing answers";
}

/* What the datasheet's order makes of the two spots. False if it leaves more than one answer. */
static bool place_controls(const struct search *s, struct tail tails[])
{
	/* KSC is followed by the rest of the control bits, and then by DD. */
	int dd_bits = (int)s->ksc.place - (ORDER_END - ORDER_KSC);
	int split = ORDER_S0 + (int)s->s0.place - dd_bits;

	if (dd_bits < 2)
		return false;
	for (unsigned int i = 0; i < s->table.layout.count; i++)
		tails[i] = (struct tail) { .dd_bits = dd_bits };

	tails[s->s0.transfer].end = split;
	if (s->ksc.transfer == s->s0.transfer)
		return split == ORDER_END;

	tails[s->ksc.transfer].first = split;
	tails[s->ksc.transfer].end = ORDER_END;
	/* More than three bits after CT2 may be zeros that the other transfer lacks. */
	return split == ORDER_KSC || (split > ORDER_K1 && split < ORDER_KSC && dd_bits <= 3);
}

static const struct lc758xx_run *display_bits(const struct search *s, unsigned int index)
{
	return &s->table.layout.runs[s->table.layout.forms[index].first_run];
}

static unsigned int bits_needed(const struct search *s, const struct tail *tail, unsigned int index)
{
	return display_bits(s, index)->count + tail->end - tail->first + tail->dd_bits;
}

/* The shortest that holds everything, and that the chip takes. No sibling is padded by a byte. */
static bool find_length(struct search *s, const struct tail tails[])
{
	unsigned int bits = 0;

	for (unsigned int i = 0; i < s->table.layout.count; i++)
		while (bits < bits_needed(s, &tails[i], i))
			bits += 8;

	for (s->bits = bits; s->bits <= LONGEST_BITS; s->bits += 8)
		if (try_bits(s, s->s0, 2) == HEARD_ASLEEP)
			return true;
	return false;
}

static void write_transfer(char text[FOUND_TEXT_SIZE], const struct search *s,
			   const struct tail *tail, unsigned int index)
{
	const struct lc758xx_run *run = display_bits(s, index);
	unsigned int zeros = s->bits - bits_needed(s, tail, index);
	unsigned int dd = index | s->duty_bit << (DUTY_PLACE - 1);

	format(text, FOUND_TEXT_SIZE, "D%u-%u ", run->first, run->first + run->count - 1);
	if (zeros)
		append(text, FOUND_TEXT_SIZE, "0*%u ", zeros);
	for (unsigned int i = tail->first; i < tail->end; i++)
		append(text, FOUND_TEXT_SIZE, "%s ", control_order[i]);
	for (unsigned int place = tail->dd_bits; place; place--)
		append(text, FOUND_TEXT_SIZE, "%u", dd >> (place - 1) & 1);
}

static void print_spot(const char *name, struct spot at)
{
	printf("%s is in transfer %u, with %u bits after it.\n", name, at.transfer + 1,
	       at.place - 1);
}

/* Returns why it fails, or NULL. */
static const char *run_search(struct search *s, bool fresh, struct found_layout *found)
{
	struct tail tails[LC758XX_MAX_TRANSFERS];
	const char *failure = find_frame(s);

	if (failure)
		return failure;
	print_spot("S0", s->s0);
	print_spot("S1", (struct spot) { s->s0.transfer, s->s0.place - 1 });

	if (!walk_to_ksc(s))
		return "no bit acts as KSC";
	print_spot("KSC", s->ksc);

	if (!place_controls(s, tails))
		return "the datasheet's order does not settle where the other control bits are";
	/* With control bits in one transfer only, nothing but the end of reset shows the others. */
	if (!fresh && s->ksc.transfer == s->s0.transfer && tails[0].dd_bits > 2)
		return "the DDs are in doubt. Retry after a power cycle, without --transfers";
	if (!find_length(s, tails))
		return "the display bits do not fit into the transfers that the chip takes";

	found->count = s->table.layout.count;
	found->usual_dds = s->duty_bit == table_duty_bit(s) || tails[0].dd_bits < DUTY_PLACE;
	for (unsigned int i = 0; i < found->count; i++)
		write_transfer(found->transfers[i], s, &tails[i], i);
	return NULL;
}

bool search_layout(struct target *target, bool fresh, struct found_layout *found)
{
	struct search s = { .target = target, .end_ns = now_ns() + SEARCH_NS };
	const char *failure;

	lc758xx_config_init(&s.table, target->config.chip, target->config.duty.commons);
	failure = run_search(&s, fresh, found);
	if (target_must_stop(target))
		failure = "the search was cut short";
	else if (s.lost_key)
		failure = "the key did not stay down, or DO is noisy";
	else if (failure && now_ns() >= s.end_ns)
		failure = "the search ran out of time";

	if (failure)
		printf("No layout was found: %s.\n", failure);
	return !failure;
}
