// SPDX-License-Identifier: GPL-2.0-only
/*
 * Cells in plain Latin letters, for glass that cannot draw more
 *
 * The spellings are those of passports and road signs, simplified: one for all
 * languages in Cyrillic, ELOT 743 by the letter for Greek, Hepburn for kana.
 */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "fold.h"
#include "roman.h"
#include "utf8.h"

#define OMEGA		0x03a9
#define ALPHA		0x03b1
#define EPSILON		0x03b5
#define MU		0x03bc
#define OMICRON		0x03bf
#define HARD_SIGN	0x044a
#define VOICED		0x309b
#define HALF_VOICED	0x309c
#define SMALL_TSU	0x30c3
#define LONG_VOWEL	0x30fc

/* Capitals are looked up as their small letters. */
static const char *const lc758xx_letters[] = {
	"а=a б=b в=v гґ=g д=d еэ=e ё=yo ж=zh з=z иі=i йы=y к=k л=l м=m",
	"н=n о=o п=p р=r с=s т=t уў=u ф=f х=kh ц=ts ч=ch ш=sh щ=shch",
	"ъ=a ь= ю=yu я=ya є=ye ї=yi ђ=dj ј=j љ=lj њ=nj ћ=c џѕ=dz",
	"αά=a β=v γ=g δ=d εέ=e ζ=z ηήιίϊΐ=i θ=th κ=k λ=l μ=m ν=n",
	"ξ=x οόωώ=o π=p ρ=r σς=s τ=t υύϋΰ=y φ=f χ=ch ψ=ps",
	"æ=ae œ=oe ß=ss þ=th",
	NULL
};

static const char *const lc758xx_kana[] = {
	"アァ=A イィ=I ウゥ=U エェ=E オォヲ=O ン=N",
	"カ=KA キ=KI ク=KU ケ=KE コ=KO サ=SA シ=SHI ス=SU セ=SE ソ=SO",
	"タ=TA チ=CHI ツッ=TSU テ=TE ト=TO ナ=NA ニ=NI ヌ=NU ネ=NE ノ=NO",
	"ハ=HA ヒ=HI フ=FU ヘ=HE ホ=HO マ=MA ミ=MI ム=MU メ=ME モ=MO",
	"ヤャ=YA ユュ=YU ヨョ=YO ラ=RA リ=RI ル=RU レ=RE ロ=RO ワ=WA",
	NULL
};

static const char *const lc758xx_voiced_kana[] = {
	"カ=GA キ=GI ク=GU ケ=GE コ=GO サ=ZA シチ=JI スツ=ZU セ=ZE ソ=ZO",
	"タ=DA テ=DE ト=DO ハ=BA ヒ=BI フ=BU ヘ=BE ホ=BO ウ=VU",
	NULL
};

static const char *const lc758xx_half_voiced_kana[] = {
	"ハ=PA ヒ=PI フ=PU ヘ=PE ホ=PO",
	NULL
};

/* The kana that change the vowel of the one before, and the letters after Russian's hard sign */
static const char *const lc758xx_small_kana[] = { "ァィゥェォャュョ=", NULL };
static const char *const lc758xx_iotated[] = { "еёюя=", NULL };
/* The letters that read differently after a Greek vowel */
static const char *const lc758xx_diphthongs[] = { "υύ=u", NULL };

static const char *const lc758xx_raised[] = {
	"⁰=0 ¹=1 ²=2 ³=3 ⁴=4 ⁵=5 ⁶=6 ⁷=7 ⁸=8 ⁹=9",
	NULL
};

static const char *const lc758xx_symbols[] = {
	"µ=u €=EUR £=GBP ¥=JPY ¢=c §=S ±=+- ÷=/ ¡¿゛゜=",
	"·・ー=- 、=, 。=. 「」=\" →▶=> ←◀=< ↑=^ ↓=v ⏩=>> ⏪=<<",
	"⏭=>| ⏮=|< ⏸=|| ⋯▁=_ ★♥♪=* ●♡=o ■█▒=#",
	NULL
};

static u16 lc758xx_lower(u16 cell)
{
	/* Greek with an accent */
	static const u8 steps[] = { 0x26, 0, 0x25, 0x25, 0x25, 0, 0x40, 0, 0x3f, 0x3f };

	if ((cell >= 'A' && cell <= 'Z') || (cell >= 0x0391 && cell <= 0x03ab) ||
	    (cell >= 0x0410 && cell <= 0x042f) || cell == 0x00c6 || cell == 0x00de)
		return cell + 0x20;
	if (cell >= 0x0400 && cell <= 0x040f)
		return cell + 0x50;
	if (cell >= 0x0386 && cell <= 0x038f)
		return cell + steps[cell - 0x0386];
	if (cell == 0x0152 || cell == 0x0490)
		return cell + 1;

	return cell;
}

static bool lc758xx_is_capital(u16 cell)
{
	return lc758xx_lower(cell) != cell;
}

static bool lc758xx_is_greek(u16 cell)
{
	return cell >= 0x0386 && cell <= 0x03ce;
}

/* The spelling of @cell in small letters, or NULL if it is no letter of the tables */
static const char *lc758xx_letter(u16 before, u16 cell, u16 after)
{
	u16 small = lc758xx_lower(cell);

	/* On their own, these two are units, and mA would be a thousand times too much. */
	if (!lc758xx_is_greek(before) && !lc758xx_is_greek(after)) {
		if (cell == MU)
			return "u";
		if (cell == OMEGA)
			return "ohm";
	}

	/* Silent in Russian, a vowel in Bulgarian */
	if (small == HARD_SIGN && lc758xx_utf8_look_up(lc758xx_iotated, lc758xx_lower(after)))
		return "";

	before = lc758xx_lower(before);
	if (before == ALPHA || before == EPSILON || before == OMICRON)
		return lc758xx_utf8_look_up(lc758xx_diphthongs, small) ?:
		       lc758xx_utf8_look_up(lc758xx_letters, small);

	return lc758xx_utf8_look_up(lc758xx_letters, small);
}

/* Add @spelling, with its first @capitals letters as capitals. */
static void lc758xx_add_spelling(struct lc758xx_cells *out, const char *spelling,
				 unsigned int capitals)
{
	unsigned int i;

	for (i = 0; lc758xx_utf8_more(&spelling[i]); i++)
		lc758xx_cells_add(out, i < capitals ? toupper(spelling[i]) : spelling[i]);
}

static const char *lc758xx_syllable(u16 cell, u16 after)
{
	const char *voiced = NULL;

	if (after == VOICED)
		voiced = lc758xx_utf8_look_up(lc758xx_voiced_kana, cell);
	else if (after == HALF_VOICED)
		voiced = lc758xx_utf8_look_up(lc758xx_half_voiced_kana, cell);

	return voiced ?: lc758xx_utf8_look_up(lc758xx_kana, cell);
}

/* A small kana takes the place of the vowel in @out: KI YA is KYA, SHI YA is SHA, U I is WI. */
static const char *lc758xx_merge_kana(struct lc758xx_cells *out, unsigned int syllable_len,
				      const char *small)
{
	u16 vowel = lc758xx_cells_last(out);

	if (syllable_len == 1 && vowel == 'U')
		out->at[out->count - 1] = 'W';
	if (syllable_len < 2)
		return small;

	out->count--;
	if (*small == 'Y' && (syllable_len == 3 || lc758xx_cells_last(out) == 'J'))
		small++;

	return small;
}

/*
 * Add @next[0] if it is a kana or a mark on one. @syllable_len is the length
 * in @out of the syllable before it, or 0, and becomes that of this one.
 */
static bool lc758xx_add_kana(struct lc758xx_cells *out, const u16 next[3],
			     unsigned int *syllable_len)
{
	unsigned int from, before = *syllable_len;
	const char *spelling;

	/* A voice mark went into its syllable, and a long vowel is not marked. */
	if (before && (next[0] == VOICED || next[0] == HALF_VOICED || next[0] == LONG_VOWEL))
		return true;

	*syllable_len = 0;
	if (next[0] == SMALL_TSU) {
		spelling = lc758xx_syllable(next[1], next[2]);
		if (spelling)
			lc758xx_cells_add(out, *spelling == 'C' ? 'T' : *spelling);
		return true;
	}

	spelling = next[0] > HALF_VOICED ? lc758xx_syllable(next[0], next[1]) : NULL;
	if (!spelling)
		return false;

	if (lc758xx_utf8_look_up(lc758xx_small_kana, next[0]))
		spelling = lc758xx_merge_kana(out, before, spelling);
	from = out->count;
	lc758xx_add_spelling(out, spelling, 0);
	*syllable_len = out->count - from;

	return true;
}

static void lc758xx_add_other(struct lc758xx_cells *out, u16 before, u16 cell, u16 after)
{
	bool shouted = lc758xx_is_capital(before) || lc758xx_is_capital(after);
	bool follows_numeral = lc758xx_is_numeral(lc758xx_cells_last(out));
	const char *spelling;

	if (cell <= '~' || cell == LC758XX_CELL_DEGREE) {
		/* What stood between these numerals is raised, or is spelt as nothing. */
		if (follows_numeral && lc758xx_is_numeral(cell) && !lc758xx_is_numeral(before))
			lc758xx_cells_add(out, ' ');
		lc758xx_cells_add(out, cell);
		return;
	}

	/* Ten squared is not 102. */
	spelling = lc758xx_utf8_look_up(lc758xx_raised, cell);
	if (spelling && follows_numeral && !lc758xx_utf8_look_up(lc758xx_raised, before))
		lc758xx_cells_add(out, '^');

	spelling = spelling ?: lc758xx_letter(before, cell, after) ?:
		   lc758xx_utf8_look_up(lc758xx_symbols, cell);
	if (!spelling)
		lc758xx_cells_add(out, lc758xx_latin_base(cell));
	else if (!lc758xx_is_capital(cell))
		lc758xx_add_spelling(out, spelling, 0);
	else
		lc758xx_add_spelling(out, spelling, shouted ? strlen(spelling) : 1);
}

/**
 * lc758xx_romanize() - leave only ASCII, the degree sign and the user's glyphs
 * @cells: changed in place; spellings are cut short once they outgrow the room
 */
void lc758xx_romanize(struct lc758xx_cells *cells)
{
	unsigned int i, j, syllable_len = 0, start = cells->room - cells->count;
	struct lc758xx_cells out = { .at = cells->at };
	u16 before = 0, next[3];

	/* Read from the far end of the room, so that the result does not overtake the rest. */
	memmove(&cells->at[start], cells->at, cells->count * sizeof(*cells->at));

	for (i = start; i < cells->room; i++) {
		for (j = 0; j < ARRAY_SIZE(next); j++)
			next[j] = i + j < cells->room ? cells->at[i + j] : 0;

		out.room = i + 1;
		if (!lc758xx_add_kana(&out, next, &syllable_len))
			lc758xx_add_other(&out, before, next[0], next[1]);
		before = next[0];
	}

	cells->count = out.count;
}

/* The one ASCII character that best stands for @cell */
u8 lc758xx_stand_in(u16 cell)
{
	u16 room[4] = { cell };
	struct lc758xx_cells cells = { room, 1, 4 };

	lc758xx_romanize(&cells);

	return cells.count && room[0] <= '~' ? room[0] : '?';
}
