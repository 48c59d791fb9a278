// SPDX-License-Identifier: GPL-2.0-only
/* The shapes that digits of any wiring take */
#include <string.h>

#include "../model/host.h"
#include "text/shapes.h"

/* In a wiring, each stroke is the letter of the bit that lights it, or '-'. */
#define WHOLE_7		"abcdefg"
#define WHOLE_14	"abcdefgGhijklm"
#define WHOLE_16	"aAbcdDefgGhijklm"

static struct lc758xx_shapes shapes;
static struct lc758xx_stroke_maps maps;
static const char *wiring;
static bool among_partial;

static void fit(const char *letters)
{
	u16 segments[LC758XX_MAX_STROKES];

	wiring = letters;
	for (unsigned int i = 0; wiring[i]; i++)
		segments[i] = wiring[i] == '-' ? 0 : wiring[i];
	maps = lc758xx_kernel_maps;
	lc758xx_shapes_fit(&shapes, segments, strlen(wiring), among_partial);
}

/* The bits that @c lights, each once, in the order of the wiring */
static const char *bits(u8 c)
{
	static char texts[128][LC758XX_MAX_STROKES + 1];
	u16 strokes = lc758xx_shape(&shapes, &maps, c);
	bool lit[128] = { };
	char *end = texts[c];

	for (unsigned int i = 0; wiring[i]; i++)
		lit[(u8)wiring[i]] |= strokes >> i & 1 && wiring[i] != '-';
	for (const char *bit = wiring; *bit; lit[(u8)*bit++] = false)
		if (lit[(u8)*bit])
			*end++ = *bit;
	*end = '\0';
	return texts[c];
}

TEST(whole_digits_of_7_and_14_strokes_draw_the_kernels_shapes)
{
	static SEG14_DEFAULT_MAP(seg14);
	static SEG7_DEFAULT_MAP(seg7);

	fit(WHOLE_7);
	for (u8 c = 0; c <= '~'; c++)
		CHECK_EQ(lc758xx_shape(&shapes, &maps, c), map_to_seg7(&seg7, c));
	CHECK_STR(bits(LC758XX_SHAPE_DEGREE), "abfg");
	fit(WHOLE_14);
	for (u8 c = 0; c <= '~'; c++)
		CHECK_EQ(lc758xx_shape(&shapes, &maps, c), map_to_seg14(&seg14, c));
	CHECK_STR(bits(LC758XX_SHAPE_DEGREE), "abfgG");
}

/* Each inner stroke is missing, has its own bit, or shares one with its neighbour or opposite. */
static void on_partial_digits(void (*check)(void))
{
	static const char *const choices[] = { "-h", "-i", "-jh", "-kj", "-li", "-mkh" };
	char letters[] = "abcdefgg------";

	for (unsigned int n = 0; n < 2 * 2 * 2 * 3 * 3 * 3 * 4; n++) {
		unsigned int rest = n / 2;

		letters[7] = "gG"[n % 2];
		for (unsigned int i = 0; i < ARRAY_SIZE(choices); rest /= strlen(choices[i++]))
			letters[8 + i] = choices[i][rest % strlen(choices[i])];
		if (!strcmp(letters, WHOLE_14))
			continue;
		fit(letters);
		check();
	}
}

static void check_numerals(void)
{
	static const char *const plain[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
		"abcdfg",
	};

	for (unsigned int n = 0; n < ARRAY_SIZE(plain); n++) {
		char wanted[16];

		snprintf(wanted, sizeof(wanted), "%s%s", plain[n],
			 strchr(plain[n], 'g') && wiring[7] == 'G' ? "G" : "");
		if (strcmp(bits('0' + n), wanted))
			FAIL("%s draws %u as %s", wiring, n, bits('0' + n));
	}
}

TEST(numerals_are_plain_on_every_partial_digit)
{
	on_partial_digits(check_numerals);
}

static void check_letters_differ(const char *letters)
{
	for (const char *a = letters; *a; a++)
		for (const char *b = a + 1; *b; b++)
			if (!strcmp(bits(*a), bits(*b)))
				FAIL("%s draws both %c and %c as %s", wiring, *a, *b, bits(*a));
}

static void check_capitals(void)
{
	check_letters_differ(" ABCDEFGHIJKLMNOPQRSTUVWXYZ");
}

TEST(no_two_capitals_look_alike_on_any_partial_digit)
{
	on_partial_digits(check_capitals);
}

TEST(seven_strokes_keep_capitals_apart_among_partial_digits)
{
	among_partial = true;
	fit(WHOLE_7);
	check_capitals();
	CHECK_STR(bits('D'), "bcdeg");
}

TEST(a_shape_neither_misses_a_stroke_nor_drags_one_in)
{
	fit("abcdefgGhijkim");
	CHECK_STR(bits('T'), "ai");
	CHECK_STR(bits('Y'), "bcdfgG");
	fit("abcdefggh-hk-m");
	CHECK_STR(bits('M'), "bcefh");
	CHECK_STR(bits('N'), "ceg");
	CHECK_STR(bits('I'), "ef");
}

TEST(without_an_exact_shape_a_digit_takes_the_closest)
{
	fit("abcd-fgg------");
	CHECK_STR(bits('N'), "cg");
	CHECK_STR(bits('D'), "bcdg");
}

TEST(a_digit_draws_a_numeral_or_a_dash_only_with_its_own_outline)
{
	static const char *const cases[][2] = {
		{ "-bb----", "1" }, { "abcaa-a", "12" }, { "abaaeaa", "5689" },
		{ "abcd-fgg------", "-134579" }, { "-bcdefg", "-146" }, { "abc-efg", "-1479" },
		{ "abcdefg-------", "-0123456789" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		fit(cases[i][0]);
		for (const char *c = "-0123456789"; *c; c++)
			if (!*bits(*c) != !strchr(cases[i][1], *c))
				FAIL("%s draws %c as '%s'", wiring, *c, bits(*c));
	}
}

TEST(only_a_digit_that_would_garble_lower_case_asks_for_capitals)
{
	static const char *const content[] = {
		WHOLE_7, WHOLE_14, WHOLE_16, "abcaefg", "-bc----", "-bc-----------",
	};
	static const char *const asking[] = {
		"abcdefgGhijkim", "abcdefgghijklm", "abcdefgg------", "aAbcdDefgGhijkim",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(content); i++) {
		fit(content[i]);
		CHECK(!shapes.capitals_only);
	}
	for (unsigned int i = 0; i < ARRAY_SIZE(asking); i++) {
		fit(asking[i]);
		CHECK(shapes.capitals_only);
	}
}

TEST(sixteen_strokes_draw_both_cases)
{
	fit(WHOLE_16);
	CHECK_STR(bits('E'), "aAdDefg");
	CHECK_STR(bits('p'), "aefgi");
	CHECK_STR(bits('['), "ADil");
	check_capitals();
	check_letters_differ(" abcdefghijklmnopqrstuvwxyz");
}

TEST(a_changed_entry_of_a_map_goes_before_every_shape)
{
	static const char *const cases[][2] = {
		{ "abcaefg", "ab" }, { "abcdefgg------", "ac" }, { WHOLE_16, "aAc" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		fit(cases[i][0]);
		maps.seg7.table['4'] = 3;
		maps.seg14.table['4'] = __cpu_to_be16(5);
		CHECK_STR(bits('4'), cases[i][1]);
		CHECK_STR(bits('1'), "bc");
	}
}
