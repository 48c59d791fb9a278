// SPDX-License-Identifier: GPL-2.0-only
/* From all of Unicode to the characters that we can draw */

#include <linux/kernel.h>
#include <linux/types.h>

#include "fold.h"
#include "font.h"
#include "utf8.h"

#define RUN_LENGTH	16
#define LATIN_ROW	64
#define MATH_LETTERS	0x1d400		/* A to Z and a to z in 13 styles, as titles use for show */
#define MATH_DIGITS	0x1d7ce		/* 0 to 9 in five */

/* Runs of characters that show as @as, as the run that starts there, or (as 0) not at all */
static const struct {
	u32 first;
	u32 last;
	u16 as;
	bool run;
} lc758xx_ranges[] = {
	{ 0x0009, 0x0009, ' ' }, { 0x00a0, 0x00a0, ' ' }, { 0x2000, 0x200a, ' ' },
	{ 0x202f, 0x202f, ' ' }, { 0x205f, 0x205f, ' ' }, { 0x3000, 0x3000, ' ' },
	{ 0x2010, 0x2015, '-' }, { 0x2028, 0x2029, LC758XX_CELL_NEWLINE },
	/* VT, FF, CR and a terminal's shifts; soft hyphen; accents */
	{ 0x000b, 0x000f }, { 0x00ad, 0x00ad }, { 0x0300, 0x036f }, { 0x1ab0, 0x1aff },
	{ 0x1dc0, 0x1dff }, { 0x20d0, 0x20ff },
	/* Joiners, direction marks, emoji styles, BOM, skin tones, tags */
	{ 0x200b, 0x200f }, { 0x202a, 0x202e }, { 0x2060, 0x2069 }, { 0xfe00, 0xfe0f },
	{ 0xfeff, 0xfeff }, { 0x1f3fb, 0x1f3ff }, { 0xe0000, 0xe01ef },
	/* The ohm and kelvin signs, and the Greek question mark, stop and numeral sign */
	{ 0x2126, 0x2126, 0x03a9 }, { 0x212a, 0x212a, 'K' }, { 0x037e, 0x037e, ';' },
	{ 0x0387, 0x0387, 0x00b7 }, { 0x0374, 0x0374, '\'' },
	/* Hiragana and the combining voice marks */
	{ 0x3041, 0x3096, 0x30a1, true }, { 0x3099, 0x309a, 0x309b, true },
	/* Full-width, lowered and circled */
	{ 0xff01, 0xff5e, '!', true }, { 0x2080, 0x2089, '0', true },
	{ 0x2460, 0x2468, '1', true }, { 0x24b6, 0x24cf, 'A', true },
	{ 0x24d0, 0x24e9, 'a', true },
};

/*
 * Runs of characters, each shown as its own in a string. The first are the
 * controls where Windows-1252 has text; the others are the half-width kana.
 */
static const struct {
	u16 first;
	const char *as;
} lc758xx_runs[] = {
	{ 0x0080, "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž?" },
	{ 0x0090, "?‘’“”•–—˜™š›œ?žŸ" },
	{ 0xff60, ")。「」、・ヲァィゥェォャュョッ" },
	{ 0xff70, "ーアイウエオカキクケコサシスセソ" },
	{ 0xff80, "タチツテトナニヌネノハヒフヘホマ" },
	{ 0xff90, "ミムメモヤユヨラリルレロワン゛゜" },
};

/* Characters without a picture, spelt in those that have one */
static const char *const lc758xx_spellings[] = {
	"«»“”„‟″〝〟¨=\" ´ʻʼ‘’‚‛′‹›΄=' −⁃─¯=- ¸=, …=... ‥=..",
	"ˆ=^ ˜〜∼=~ ¦│=| ⁄∕=/ †‡=+ ¬=- ‼=!! ⁉=!? ‰=o/oo",
	"ª=a º=o ƒ=f ¼=1/4 ½=1/2 ¾=3/4 ⅓=1/3 ⅔=2/3 ⅛=1/8",
	"©=(C) ®=(R) ℗=(P) ™=TM ℠=SM №=No ¶=P ℃=°C ℉=°F ˚=°",
	"≤=<= ≥=>= ≠=!= ≈=~ ￥=¥ ￡=£ ￠=¢ ♯=# ♭=b",
	"Ĳ=IJ ĳ=ij ẞ=SS Ǆ=DŽ ǅ=Dž ǆ=dž Ǉ=LJ ǈ=Lj ǉ=lj Ǌ=NJ ǋ=Nj ǌ=nj",
	"ﬀ=ff ﬁ=fi ﬂ=fl ﬃ=ffi ﬄ=ffl ﬅﬆ=st Ə=E ə=e",
	"Ⅰ=I Ⅱ=II Ⅲ=III Ⅳ=IV Ⅴ=V Ⅵ=VI Ⅶ=VII Ⅷ=VIII Ⅸ=IX Ⅹ=X",
	"Ⅺ=XI Ⅻ=XII ⅰ=i ⅱ=ii ⅲ=iii ⅳ=iv ⅴ=v",
	"Ѐ=Е ѐ=е Ѓ=Г ѓ=г Ќ=К ќ=к Ѝ=И ѝ=и",
	/* Five dots leave no room for a voice mark, so it follows, as in half-width text. */
	"ガ=カ゛ ギ=キ゛ グ=ク゛ ゲ=ケ゛ ゴ=コ゛ ヴ=ウ゛",
	"ザ=サ゛ ジ=シ゛ ズ=ス゛ ゼ=セ゛ ゾ=ソ゛",
	"ダ=タ゛ ヂ=チ゛ ヅ=ツ゛ デ=テ゛ ド=ト゛",
	"バ=ハ゛ ビ=ヒ゛ ブ=フ゛ ベ=ヘ゛ ボ=ホ゛",
	"パ=ハ゜ ピ=ヒ゜ プ=フ゜ ペ=ヘ゜ ポ=ホ゜",
	"ヮ=ワ ヰ=イ ヱ=エ ヵ=カ ヶ=ケ 『=「 』=」",
	"【〔=[ 】〕=] 〈《=< 〉》=> •∙=· ⏵►▷=▶ ⏴◄◁=◀",
	"⏹=■ ⏺=● ‖=⏸ ♩♫♬🎵🎶=♪ ☆⭐=★ ❤=♥ ✓✔=☑",
	"▅=▄ ▉=▊ ▌=▋ ▎=▏ ░▓=▒",
	NULL
};

/* What a combining accent makes of the letter before it */
static const struct {
	u16 accent;
	const char *letters[2];
} lc758xx_accents[] = {
	{ 0x300, { "A=À E=È I=Ì O=Ò U=Ù a=à e=è i=ì o=ò u=ù" } },
	{ 0x301, { "A=Á C=Ć E=É I=Í L=Ĺ N=Ń O=Ó R=Ŕ S=Ś U=Ú Y=Ý Z=Ź" } },
	{ 0x301, { "a=á c=ć e=é i=í l=ĺ n=ń o=ó r=ŕ s=ś u=ú y=ý z=ź" } },
	{ 0x301, { "Α=Ά Ε=Έ Η=Ή Ι=Ί Ο=Ό Υ=Ύ Ω=Ώ" } },
	{ 0x301, { "α=ά ε=έ η=ή ι=ί ο=ό υ=ύ ω=ώ ϊ=ΐ ϋ=ΰ" } },
	{ 0x302, { "A=Â E=Ê I=Î O=Ô U=Û a=â e=ê i=î o=ô u=û" } },
	{ 0x303, { "A=Ã N=Ñ O=Õ a=ã n=ñ o=õ" } },
	{ 0x306, { "A=Ă G=Ğ a=ă g=ğ И=Й У=Ў и=й у=ў" } },
	{ 0x307, { "I=İ Z=Ż z=ż" } },
	{ 0x308, { "A=Ä E=Ë I=Ï O=Ö U=Ü Y=Ÿ a=ä e=ë i=ï o=ö u=ü y=ÿ" } },
	{ 0x308, { "Е=Ё І=Ї е=ё і=ї Ι=Ϊ Υ=Ϋ ι=ϊ υ=ϋ" } },
	{ 0x30a, { "A=Å U=Ů a=å u=ů" } },
	{ 0x30b, { "O=Ő U=Ű o=ő u=ű" } },
	{ 0x30c, { "C=Č D=Ď E=Ě L=Ľ N=Ň R=Ř S=Š T=Ť Z=Ž" } },
	{ 0x30c, { "c=č d=ď e=ě l=ľ n=ň r=ř s=š t=ť z=ž" } },
	{ 0x326, { "S=Ș T=Ț s=ș t=ț" } },
	{ 0x327, { "C=Ç S=Ş T=Ţ c=ç s=ş t=ţ" } },
	{ 0x328, { "A=Ą E=Ę a=ą e=ę" } },
};

static const struct {
	u16 first;
	char letters[LATIN_ROW + 1];
} lc758xx_latin[] = {
	{ 0x00c0, "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYTsaaaaaaaceeeeiiiidnooooo?ouuuuyty" },
	{ 0x0100, "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL" },
	{ 0x0140, "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs" },
	{ 0x0180, "????????????????????????????????Oo?????????????Uu???????????????" },
	{ 0x01c0, "?????????????AaIiOoUuUuUuUuUu?AaAa????GgKkOoOo??j???Gg??NnAa????" },
	{ 0x0200, "AaAaEeEeIiIiOoOoRrRrUuUuSsTt??Hh??????AaEeOoOoOoOoYy????????????" },
	{ 0x1e00, "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm" },
	{ 0x1e40, "MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv" },
	{ 0x1e80, "WwWwWwWwWwXxXxYyZzZzZzhtwyas??S?AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe" },
	{ 0x1ec0, "EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy??????" },
};

/* A Latin letter without its accents or style; '?' for anything else */
char lc758xx_latin_base(u32 code)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lc758xx_latin); i++) {
		if (code - lc758xx_latin[i].first < LATIN_ROW)
			return lc758xx_latin[i].letters[code - lc758xx_latin[i].first];
	}

	if (code - MATH_LETTERS < 13 * 52) {
		i = (code - MATH_LETTERS) % 52;
		return i < 26 ? 'A' + i : 'a' + i - 26;
	}

	return code - MATH_DIGITS < 5 * 10 ? '0' + (code - MATH_DIGITS) % 10 : '?';
}

static u32 lc758xx_fold_run(u32 code)
{
	unsigned int i, place;
	const char *as;

	for (i = 0; i < ARRAY_SIZE(lc758xx_runs); i++) {
		place = code - lc758xx_runs[i].first;
		if (place >= RUN_LENGTH)
			continue;

		for (as = lc758xx_runs[i].as; place; place--)
			lc758xx_utf8_next(&as);
		return lc758xx_utf8_next(&as);
	}

	return code;
}

static u32 lc758xx_fold_range(u32 code)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lc758xx_ranges); i++) {
		if (code < lc758xx_ranges[i].first || code > lc758xx_ranges[i].last)
			continue;

		if (lc758xx_ranges[i].run)
			return lc758xx_ranges[i].as + code - lc758xx_ranges[i].first;
		return lc758xx_ranges[i].as;
	}

	return code;
}

static void lc758xx_add_accent(u32 accent, struct lc758xx_cells *out)
{
	const char *letter = NULL;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lc758xx_accents) && !letter; i++) {
		if (lc758xx_accents[i].accent == accent)
			letter = lc758xx_utf8_look_up(lc758xx_accents[i].letters,
						      lc758xx_cells_last(out));
	}

	if (letter)
		out->at[out->count - 1] = lc758xx_utf8_next(&letter);
}

static void lc758xx_spell(const char *spelling, struct lc758xx_cells *out)
{
	/* Or 33 and a third would read as 331/3. */
	if (lc758xx_is_numeral(lc758xx_cells_last(out)) && lc758xx_is_numeral((u8)spelling[0]) &&
	    spelling[1] == '/')
		lc758xx_cells_add(out, ' ');

	while (lc758xx_utf8_more(spelling))
		lc758xx_cells_add(out, lc758xx_utf8_next(&spelling));
}

/* Add the cells that show the character @code to @out. */
void lc758xx_fold(u32 code, struct lc758xx_cells *out)
{
	const char *spelling;
	u32 as;

	if (code < LC758XX_USER_GLYPHS || lc758xx_in_rom(code)) {
		lc758xx_cells_add(out, code);
		return;
	}

	as = lc758xx_fold_range(lc758xx_fold_run(code));
	if (!as) {
		lc758xx_add_accent(code, out);
	} else if (as == LC758XX_CELL_NEWLINE || lc758xx_font_find(as)) {
		lc758xx_cells_add(out, as);
	} else {
		spelling = lc758xx_utf8_look_up(lc758xx_spellings, as);
		if (spelling)
			lc758xx_spell(spelling, out);
		else
			lc758xx_cells_add(out, lc758xx_latin_base(as));
	}
}
