// SPDX-License-Identifier: GPL-2.0-only
/* The search for an LC75806's layout, on layouts drawn by chance */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "chips/describe.h"
#include "desk.h"

#define LAYOUTS		60
#define CONTROLS	19
#define TEXT_SIZE	128

static const char *const controls[CONTROLS] = {
	"OC", "PC90", "PC91", "S0", "S1", "K0", "K1", "P0", "P1", "P2", "P3", "SC", "KSC",
	"FC0", "FC1", "FC2", "CT0", "CT1", "CT2",
};

struct drawn {
	unsigned int duty;	/* and the number of transfers */
	char transfers[4][TEXT_SIZE];
	bool padded;		/* by a byte or more */
	bool port_before_dd;	/* where the chip table has a bit of DD, which stays set */
	bool usual;		/* it is like the siblings in all that the search takes from them */
};

static unsigned int draw(unsigned int bound)
{
	return random() % bound;
}

static unsigned int setting(const char *name, unsigned int otherwise)
{
	return getenv(name) ? atoi(getenv(name)) : otherwise;
}

/*
 * The control bits are in one transfer or split over two, before one of the legend's groups.
 * DD counts the transfers, perhaps after zeros or a bit for the duty, or before that bit.
 */
static struct drawn draw_layout(void)
{
	static const unsigned int ends[][5] = {
		[3] = { 0, 78, 153, 231 }, [4] = { 0, 76, 152, 228, 304 },
	};
	static const unsigned int splits[] = { 19, 19, 19, 19, 12, 12, 12, 12, 11, 7, 5, 13, 16 };
	static const char *const dds[] = {
		"%d%d", "%d%d", "%d%d", "0%d%d", "0%d%d", "1%d%d", "1%d%d", "00%d%d",
		"%d%d0", "%d%d1",
	};
	unsigned int split = splits[draw(ARRAY_SIZE(splits))], form = draw(ARRAY_SIZE(dds));
	struct drawn layout = { .duty = 3 + draw(2), .padded = !draw(4) };
	bool counts_last = form < 8;
	unsigned int holder = counts_last && !draw(4) ? draw(layout.duty - 1) : 0;
	unsigned int used[4], bits = 0;
	char tails[4][TEXT_SIZE] = { };

	for (unsigned int i = 0; i < layout.duty; i++) {
		const char *dd = FORMAT(dds[form], i / 2, i % 2);

		used[i] = ends[layout.duty][i + 1] - ends[layout.duty][i] + strlen(dd);
		for (unsigned int bit = 0; bit < CONTROLS; bit++) {
			if (i != (bit < split ? holder : holder + 1))
				continue;
			APPEND(tails[i], " %s", controls[bit]);
			used[i]++;
		}
		APPEND(tails[i], " %s", dd);
		while (bits < used[i])
			bits += 8;
	}
	bits += layout.padded ? 8 + 8 * draw(2) : 0;

	for (unsigned int i = 0; i < layout.duty; i++)
		format(layout.transfers[i], TEXT_SIZE, "D%u-%u%s%s", ends[layout.duty][i] + 1,
		       ends[layout.duty][i + 1],
		       bits > used[i] ? FORMAT(" 0*%u", bits - used[i]) : "", tails[i]);
	layout.port_before_dd = split == 11 && form < 3;
	layout.usual = counts_last && (split == 19 || split == 12);
	return layout;
}

static void plug_layout(const struct drawn *layout, bool keeps_last_bits)
{
	struct vp_board board = {
		.keeps_last_bits = keeps_last_bits,
		.three_wire = !draw(4),
		.oscillator_hz = 19000 + draw(57001),
		.transfer_count = layout->duty,
	};

	for (unsigned int i = 0; i < layout->duty; i++)
		board.transfers[i] = layout->transfers[i];
	desk_plug("lc75806", board, 1 + draw(30));
}

static struct lc758xx_layout parse(const char *transfers, unsigned int duty)
{
	struct chip_words words = {
		.name = "lc75806", .duty = FORMAT("%u", duty), .transfers = transfers,
	};
	struct lc758xx_config config;

	CHECK_EQ(chip_describe(&config, &words), 0);
	return config.layout;
}

/* Whether they put the same bits on the wire; with @from_end, but for zeros after the data */
static bool is_same(const struct lc758xx_layout *a, const struct lc758xx_layout *b, bool from_end)
{
	for (unsigned int i = 0; i < a->count; i++) {
		const struct lc758xx_form *fa = &a->forms[i], *fb = &b->forms[i];
		int longer = 8 * (fa->len - fb->len);

		if (fa->runs != fb->runs || (longer && !from_end) ||
		    fa->fixed[fa->len - 1] != fb->fixed[fb->len - 1])
			return false;
		for (unsigned int n = 0; n < fa->runs; n++) {
			struct lc758xx_run ra = a->runs[fa->first_run + n];
			struct lc758xx_run rb = b->runs[fb->first_run + n];

			ra.at -= ra.kind == LC758XX_DATA ? 0 : longer;
			if (memcmp(&ra, &rb, sizeof(ra)))
				return false;
		}
	}
	return a->count == b->count;
}

enum outcome { FOUND, LENGTH_OPEN, NOT_FOUND, WRONG, OUTCOMES };

/* Exit status 0 is a claim too: that the chip table's layout is the chip's. */
static enum outcome judge(const struct drawn *drawn, const struct session *s)
{
	const char *property = strstr(s->report, "onnn,transfers = ");
	struct lc758xx_layout real, claimed;
	char text[4 * TEXT_SIZE] = "";

	for (unsigned int i = 0; i < drawn->duty; i++)
		APPEND(text, "%s;", drawn->transfers[i]);
	real = parse(text, drawn->duty);

	if (!property && s->status)
		return NOT_FOUND;
	if (property)
		property += strlen("onnn,transfers = ");
	claimed = parse(property ? FORMAT("%.*s", (int)strcspn(property, ";"), property) : NULL,
			drawn->duty);

	if (is_same(&real, &claimed, false))
		return FOUND;
	if (is_same(&real, &claimed, true) && strstr(s->report, "cannot tell the length"))
		return LENGTH_OPEN;
	return WRONG;
}

TEST_EACH(the_search_never_prints_a_wrong_layout_and_finds_all_that_are_like_the_siblings, 0,
	  "ignoring a wrong length", "keeping the last bits")
{
	unsigned int counts[OUTCOMES] = { }, longest_ms = 0, dc_ms = 0, usual = 0;
	unsigned int seed = setting("SEED", 1);
	FILE *figures;

	for (unsigned int n = setting("LAYOUTS", LAYOUTS); n; n--) {
		struct session s = { .chip = "lc75806" };
		enum outcome outcome;
		struct drawn layout;

		srandom(seed++);
		layout = draw_layout();
		plug_layout(&layout, *scene == 'k');
		s.duty = layout.duty == 3 ? "3" : "4";
		desk_verify(&s);

		outcome = judge(&layout, &s);
		if (outcome == WRONG || (outcome == NOT_FOUND && layout.usual)) {
			printf("SEED=%u:\n", seed - 1);
			for (unsigned int i = 0; i < layout.duty; i++)
				puts(layout.transfers[i]);
			FAIL("%s", s.report);
		}
		counts[outcome]++;
		usual += layout.usual;
		longest_ms = s.ms > longest_ms ? s.ms : longest_ms;
		if (!layout.port_before_dd && s.dc_ms > dc_ms)
			dc_ms = s.dc_ms;

		/* Without being switched off, the chip has less to tell. */
		if (!draw(4)) {
			desk_verify(&s);
			if (judge(&layout, &s) == WRONG)
				FAIL("SEED=%u, run again: %s", seed - 1, s.report);
		}
	}

	figures = fopen(FIGURES, "a");
	CHECK(figures);
	fprintf(figures, "%s: %u found, %u with an untold length, %u not found, %u wrong\n",
		scene, counts[FOUND], counts[LENGTH_OPEN], counts[NOT_FOUND], counts[WRONG]);
	fprintf(figures, "%u like the siblings; at most %u ms, and %u ms of DC at a time\n", usual,
		longest_ms, dc_ms);
	fclose(figures);
	CHECK_RANGE(longest_ms, 1, 60000);
	CHECK_RANGE(dc_ms, 1, 250);
}

TEST(a_key_that_comes_up_during_the_search_brings_no_wrong_layout)
{
	static const struct drawn layout = { 4, {
		"D1-76 0*6 OC PC90 PC91 S0 S1 K0 K1 P0-3 SC 00",
		"D77-152 0*11 KSC FC0-2 CT0-2 01", "D153-228 0*18 10", "D229-304 0*18 11",
	} };
	enum outcome outcome = NOT_FOUND;

	for (unsigned int ms = 300; outcome == NOT_FOUND; ms += 97) {
		struct session s = { .chip = "lc75806", .release_ms = ms };

		srandom(ms);
		plug_layout(&layout, false);
		desk_verify(&s);
		outcome = judge(&layout, &s);
		CHECK_RANGE(ms, 0, 10000);
	}
	CHECK_EQ(outcome, FOUND);
}
