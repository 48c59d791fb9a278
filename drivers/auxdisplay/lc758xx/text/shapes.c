// SPDX-License-Identifier: GPL-2.0-only
/*
 * Real digits are rarely a clean 7 or 14 strokes: the glass has those that its
 * unit needed, and one bit may light two. So every digit counts here as one of
 * 16 strokes, some missing and some tied together, and a character has several
 * shapes, of which the digit takes the first that it can light exactly.
 *
 *	 -a1-a2-
 *	|\  |  /|
 *	f h i j b
 *	 -g1-g2-
 *	e k l m c
 *	|/  |  \|
 *	 -d1-d2-
 */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/types.h>

#include "font/cells.h"
#include "shapes.h"

/* A shape has a bit for each stroke, in this order. A letter that stands twice has two halves. */
static const char lc758xx_stroke_names[] = "aabcddefgghijklm";

/* Where each of those is among 7, 14 and 16 D numbers; the 7 have none at 7. */
static const u8 lc758xx_places[][LC758XX_MAX_STROKES] = {
	{ 0, 0, 1, 2, 3, 3, 4, 5, 6, 6, 7, 7, 7, 7, 7, 7 },
	{ 0, 0, 1, 2, 3, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13 },
	{ 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15 },
};

/*
 * Best first; the kernel's 14-stroke shape follows each list. A capital's list
 * ends in a shape of seven strokes that no other letter has. Numerals are
 * plain, so that they look alike on unlike digits.
 */
static const char *const lc758xx_choices[LC758XX_SHAPE_DEGREE + 1] = {
	['0'] = "abcdef",
	['1'] = "bc",
	['2'] = "abdeg",
	['3'] = "abcdg",
	['4'] = "bcfg",
	['5'] = "acdfg",
	['6'] = "acdefg cdefg",
	['7'] = "abc abcf",
	['8'] = "abcdefg",
	['9'] = "abcdfg abcfg",

	['A'] = "abcefg",
	['B'] = "abcdg2il abcdgil cdefg",
	['C'] = "adef",
	['D'] = "abcdil bcdeg",
	['E'] = "adefg1 adefg",
	['F'] = "aefg1 aefg",
	['G'] = "acdefg2 acdef",
	['H'] = "bcefg",
	['I'] = "adil ef",
	['J'] = "bcde",
	['K'] = "efg1jm efgjm efg1im efgm acefg",
	['L'] = "def",
	['M'] = "bcefhj abcefi abcefil abcef",
	['N'] = "bcefhm ceg",
	['O'] = "abcdef",
	['P'] = "abefg",
	['Q'] = "abcdefm abcfg",
	['R'] = "abefgm eg",
	['S'] = "acdfg",
	['T'] = "ail defg",
	['U'] = "bcdef",
	['V'] = "efjk bchm ek cm cde",
	['W'] = "bcefkm bcdefl bcdefil bcdefg",
	['X'] = "hjkm adg",
	['Y'] = "hjl bfgl bcdfg",
	['Z'] = "adjk abdeg",

	/* Most of these need the halves of the top or the bottom. */
	['a'] = "d1d2eg1l",
	['b'] = "d1efg1l",
	['c'] = "d1eg1",
	['d'] = "bcd2g2l",
	['e'] = "d1eg1k",
	['f'] = "a2gil",
	['g'] = "a1d1fg1il",
	['j'] = "d1eil",
	['l'] = "d2il",
	['o'] = "d1eg1l",
	['p'] = "a1efg1i",
	['q'] = "a1fg1il",
	['s'] = "a1d1fg1l",
	['t'] = "d2gil",
	['u'] = "d1el",
	['x'] = "hjkm",
	['y'] = "bcd2g2i",
	['z'] = "d1g1k",

	['!'] = "d2i bd",
	['"'] = "bi bf",
	['#'] = "bcdgil bcef",
	['$'] = "acdfgil acdfg",
	['%'] = "a1cd2fgijkl cfjk cf",
	['&'] = "adeg1hjm gil efg",
	['\''] = "i f",
	['('] = "jm adef",
	[')'] = "hk abcd",
	['*'] = "hijklm ghjkm gil abfg",
	['+'] = "gil efg",
	[','] = "k c",
	['-'] = "g",
	['.'] = "d1 m d",
	['/'] = "jk beg",
	[':'] = "il ad",
	[';'] = "ik ak acd",
	['<'] = "g1jm deg",
	['='] = "dg",
	['>'] = "g2hk cdg",
	['?'] = "abg2l abeg",
	['@'] = "abdefg2i abcdeg",
	['['] = "a2d2il adef",
	['\\'] = "hm cfg",
	[']'] = "a1d1il abcd",
	['^'] = "km abf",
	['_'] = "d",
	['`'] = "h b",
	['{'] = "a2d2g1il adg1hk adef",
	['|'] = "il ef",
	['}'] = "a1d1g2il adg2jm abcd",
	['~'] = "gjk a",
	[LC758XX_SHAPE_DEGREE] = "abfg",
};

const struct lc758xx_stroke_maps lc758xx_kernel_maps = {
	.seg7 = { { MAP_ASCII7SEG_ALPHANUM } },
	.seg14 = { { MAP_ASCII14SEG_ALPHANUM } },
};

/**
 * struct lc758xx_fit - the search for one character's shape
 * @lights: for each stroke, those that light with it; 0 if the digit lacks it
 * @shape: the best so far
 * @lit: what the digit lights for it
 * @faults: strokes that it misses or drags in
 */
struct lc758xx_fit {
	u16 lights[LC758XX_MAX_STROKES];
	u16 shape;
	u16 lit;
	unsigned int faults;
};

static const u8 *lc758xx_stroke_places(unsigned int count)
{
	if (count == 7)
		return lc758xx_places[0];

	return lc758xx_places[count == 14 ? 1 : 2];
}

/* From a bit for each of @count D numbers to a shape */
static u16 lc758xx_widen(u16 strokes, unsigned int count)
{
	const u8 *place = lc758xx_stroke_places(count);
	u16 i, shape = 0;

	for (i = 0; i < LC758XX_MAX_STROKES; i++)
		if (place[i] < count && strokes & BIT(place[i]))
			shape |= BIT(i);

	return shape;
}

static u16 lc758xx_narrow(u16 shape, unsigned int count)
{
	const u8 *place = lc758xx_stroke_places(count);
	u16 i, strokes = 0;

	for (i = 0; i < LC758XX_MAX_STROKES; i++)
		if (place[i] < count && shape & BIT(i))
			strokes |= BIT(place[i]);

	return strokes;
}

static u16 lc758xx_mapped(const struct lc758xx_stroke_maps *maps, unsigned int count, u8 c)
{
	return count == 7 ? maps->seg7.table[c] : __be16_to_cpu(maps->seg14.table[c]);
}

/* The shape at *@text, which moves on to the next */
static u16 lc758xx_read_shape(const char **text)
{
	const char *at;
	u16 i, shape = 0;

	for (at = *text; *at && *at != ' '; at++) {
		for (i = 0; i < LC758XX_MAX_STROKES; i++) {
			bool second_half = i && lc758xx_stroke_names[i - 1] == *at;
			char other_half = second_half ? '1' : '2';

			if (lc758xx_stroke_names[i] == *at && at[1] != other_half)
				shape |= BIT(i);
		}
	}
	*text = *at ? at + 1 : at;

	return shape;
}

static void lc758xx_consider(struct lc758xx_fit *fit, u16 shape)
{
	u16 i, lit = 0;

	for (i = 0; i < LC758XX_MAX_STROKES; i++)
		if (shape & BIT(i))
			lit |= fit->lights[i];

	if (hweight32(lit ^ shape) < fit->faults) {
		fit->faults = hweight32(lit ^ shape);
		fit->shape = shape;
		fit->lit = lit;
	}
}

/* @kernel_first: the kernel's shape for a digit of @count strokes goes before ours. */
static void lc758xx_choose(struct lc758xx_fit *fit, unsigned int count, bool kernel_first, u8 c)
{
	const struct lc758xx_stroke_maps *maps = &lc758xx_kernel_maps;
	const char *choices = lc758xx_choices[c];
	bool mapped = c != LC758XX_SHAPE_DEGREE;

	fit->faults = LC758XX_MAX_STROKES + 1;
	if (mapped && kernel_first)
		lc758xx_consider(fit, lc758xx_widen(lc758xx_mapped(maps, count, c), count));
	while (choices && *choices)
		lc758xx_consider(fit, lc758xx_read_shape(&choices));
	if (mapped && count > 7)
		lc758xx_consider(fit, lc758xx_widen(lc758xx_mapped(maps, 14, c), 14));
}

/* Whether the closest shape for @c is better left dark, lest it be read as a wrong number */
static bool lc758xx_misleads(const struct lc758xx_fit *fit, u8 c)
{
	u16 outline = lc758xx_narrow(fit->lit, 7);
	u8 numeral;

	if (!fit->faults)
		return false;
	if (lc758xx_is_numeral(c) || c == '-')
		return outline != lc758xx_narrow(fit->shape, 7);

	for (numeral = '0'; numeral <= '9'; numeral++) {
		if (outline == lc758xx_mapped(&lc758xx_kernel_maps, 7, numeral))
			return true;
	}

	return false;
}

/**
 * lc758xx_shapes_fit() - choose every character's shape for one digit
 * @shapes: the result
 * @segments: the D number of each stroke, or 0 where the glass has none
 * @count: 7, 14 or 16
 * @among_partial: another digit of its field is &lc758xx_shapes.capitals_only. Seven strokes
 *	then forgo the kernel's capitals, of which D reads as O and R as A.
 */
void lc758xx_shapes_fit(struct lc758xx_shapes *shapes, const u16 *segments, unsigned int count,
			bool among_partial)
{
	const u8 *place = lc758xx_stroke_places(count);
	bool whole = true, has_lower_case = true, kernel_first;
	struct lc758xx_fit fit = { };
	unsigned int i, j, c;

	for (i = 0; i < LC758XX_MAX_STROKES; i++) {
		u16 tied = 0;

		if (place[i] >= count)
			continue;
		for (j = 0; j < count; j++)
			if (segments[j] && segments[j] == segments[place[i]])
				tied |= BIT(j);
		fit.lights[i] = lc758xx_widen(tied, count);
		whole &= tied == BIT(place[i]);
	}

	if (count == 7)
		kernel_first = !among_partial;
	else
		kernel_first = count == 14 && whole;

	for (c = ' '; c <= LC758XX_SHAPE_DEGREE; c++) {
		lc758xx_choose(&fit, count, kernel_first, c);
		if (lc758xx_misleads(&fit, c))
			fit.lit = 0;
		shapes->strokes[c - ' '] = lc758xx_narrow(fit.lit, count);
		if (c >= 'a' && c <= 'z' && fit.faults)
			has_lower_case = false;
	}

	/* Capitals are no help to seven strokes, nor to a digit that is only a "1". */
	lc758xx_choose(&fit, count, false, '8');
	shapes->capitals_only = count > 7 && !fit.faults && !has_lower_case;
	shapes->count = count;
}

/* The strokes of @c, as in @shapes. An entry that the user changed in @maps is drawn as it is. */
u16 lc758xx_shape(const struct lc758xx_shapes *shapes, const struct lc758xx_stroke_maps *maps,
		  u8 c)
{
	unsigned int count = shapes->count;

	if (c < LC758XX_SHAPE_DEGREE) {
		u16 strokes = lc758xx_mapped(maps, count, c);

		if (strokes != lc758xx_mapped(&lc758xx_kernel_maps, count, c))
			return lc758xx_narrow(lc758xx_widen(strokes, count == 7 ? 7 : 14), count);
	}

	return c >= ' ' && c <= LC758XX_SHAPE_DEGREE ? shapes->strokes[c - ' '] : 0;
}
