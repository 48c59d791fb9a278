// SPDX-License-Identifier: GPL-2.0-only
/* Encodings, the font, Latin spellings, glyph slots, and the parsers */
#include <iconv.h>
#include <string.h>

#include "../model/host.h"
#include "font/charset.h"
#include "font/fold.h"
#include "font/font.h"
#include "text/parse.h"
#include "font/roman.h"
#include "font/slots.h"

#define RUSSIAN_CAPITALS	"АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
#define RUSSIAN			"абвгдеёжзийклмнопрстуфхцчшщъыьэюя"
#define OTHER_CYRILLIC_CAPITALS	"ЄІЇҐЎЂЈЉЊЋЏЅ"
#define OTHER_CYRILLIC		"єіїґўђјљњћџѕ"
#define GREEK_CAPITALS		"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏΪΫ"
#define GREEK			"αβγδεζηθικλμνξοπρστυφχψωάέήίόύώϊϋ"

static u16 cells[4096];

/* The cells as UTF-8 */
static const char *spell(unsigned int count)
{
	static char text[8000];
	char *end = text;

	for (unsigned int i = 0; i < count; i++)
		end += lc758xx_cell_to_utf8(cells[i], end);
	*end = '\0';
	return text;
}

static unsigned int decode(const char *text)
{
	struct lc758xx_cells out = { cells, 0, ARRAY_SIZE(cells) };

	lc758xx_decode_message(text, strlen(text), &out);
	return out.count;
}

static const char *on_dots(const char *text)
{
	return spell(decode(text));
}

static const char *on_segments(const char *text)
{
	struct lc758xx_cells out = { cells, decode(text), ARRAY_SIZE(cells) };

	lc758xx_romanize(&out);
	return spell(out.count);
}

/* Each character is a cell of its own, and no two have the same picture. */
static void expect_distinct(const char *text)
{
	unsigned int count = decode(text);
	u64 looks[400];

	CHECK_STR(spell(count), text);
	for (unsigned int i = 0; i < count; i++) {
		u16 picture = lc758xx_font_find(cells[i]);

		looks[i] = lc758xx_in_rom(picture) ? (u64)picture << 48 :
						     lc758xx_font_dots(picture);
		CHECK(looks[i]);
		for (unsigned int j = 0; j < i; j++) {
			if (looks[i] == looks[j])
				FAIL("U+%04X looks like U+%04X", cells[i], cells[j]);
		}
	}
}

TEST(each_letter_of_an_alphabet_has_a_picture_of_its_own)
{
	char latin[600] = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞß";
	char kana[600] = "アイウエオカキクケコサシスセソタチツテト";

	strcat(latin, "àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ");
	strcat(latin, "ĂăĄąĆćČčĎďđĘęĚěĞğİıĹĺĽľ");
	strcat(latin, "ŁłŃńŇňŐőŒœŔŕŘř");
	strcat(latin, "ŚśŞşŠšŢţŤťŮůŰűŸŹźŻżŽžȘșȚț");
	strcat(latin, "$`\\~°±µ€£¥¢×÷²³§·¡¿");
	strcat(latin, "←→↑↓▶◀⏸⏩⏪⏭⏮■●⏏♪▒♥♡★☐☑☒⋯");
	strcat(latin, "▁▂▃▄▆▇█▊▋▍▏");
	expect_distinct(latin);
	expect_distinct(RUSSIAN_CAPITALS RUSSIAN OTHER_CYRILLIC_CAPITALS OTHER_CYRILLIC);
	expect_distinct(GREEK_CAPITALS GREEK "ςΐΰ");
	strcat(kana, "ナニヌネノハヒフヘホマミムメモ");
	strcat(kana, "ヤユヨラリルレロワヲン");
	strcat(kana, "ァィゥェォャュョッ゛゜ー・「」、。");
	expect_distinct(kana);
}

TEST(the_rom_is_not_trusted_for_dollar_backtick_backslash_or_tilde)
{
	struct lc758xx_slots slots = { };
	u8 codes[6];

	lc758xx_slots_assign(&slots, cells, decode("#$`\\~}"), codes);
	CHECK(!memcmp(codes, "#\10\11\12\13}", 6));
	CHECK_STR(on_segments("$`\\~"), "$`\\~");
}

TEST(all_of_unicode_becomes_cells_that_both_kinds_of_glass_can_show)
{
	for (u32 code = LC758XX_USER_GLYPHS; code < 0x20000; code++) {
		struct lc758xx_cells out = { cells, 0, 32 };
		unsigned int bytes = code < 0x100 ? 1 : code < 0x800 ? 2 : 3;

		lc758xx_fold(code, &out);
		for (unsigned int i = 0; i < out.count; i++) {
			if (cells[i] != LC758XX_CELL_NEWLINE && !lc758xx_font_find(cells[i]))
				FAIL("U+%04X has no picture", code);
		}
		lc758xx_romanize(&out);
		CHECK(out.count <= LC758XX_CELLS_PER_BYTE * bytes);
		for (unsigned int i = 0; i < out.count; i++)
			CHECK(cells[i] <= '~' || cells[i] == LC758XX_CELL_DEGREE);
	}
}

TEST(characters_without_a_glyph_fall_back)
{
	CHECK_STR(on_dots("Āųŵ Việt ǎ"), "Auw Viet a");
	CHECK_STR(on_dots("„a“ «b» it’s — −1"), "\"a\" \"b\" it's - -1");
	CHECK_STR(on_dots("►\302\240\tx"), "▶  x");
	CHECK_STR(on_dots("中\177\10"), "???");
}

TEST(ligatures_signs_and_styled_letters_are_spelt_out)
{
	CHECK_STR(on_dots("Ĳs ﬁnal 20℃"), "IJs final 20°C");
	CHECK_STR(on_dots("½ ™ © wait…"), "1/2 TM (C) wait...");
	CHECK_STR(on_dots("ＡＢＣ　１２３！～"), "ABC 123!~");
	CHECK_STR(on_dots("33⅓ №5 Ⅳ H₂O ① ǅep"), "33 1/3 No5 IV H2O 1 Džep");
	CHECK_STR(on_dots("𝐋𝐨𝐟𝐢 𝓏 𝟗"), "Lofi z 9");
}

TEST(hiragana_and_half_width_kana_show_as_katakana)
{
	const char *const radios[] = {
		"ラジオ", "らじお", "ﾗｼﾞｵ", "らし\u3099お"
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(radios); i++) {
		CHECK_STR(on_dots(radios[i]), "ラシ゛オ");
		CHECK_STR(on_segments(radios[i]), "RAJIO");
	}
	CHECK_STR(on_dots("｡｢｣ｦｯｰｿ"), "。「」ヲッーソ");
	CHECK_STR(on_dots("ﾀﾏﾐﾝﾟ"), "タマミン゜");
	for (u32 code = 0x3041; code <= 0x3096; code++) {
		struct lc758xx_cells out = { cells, 0, 8 };

		lc758xx_fold(code, &out);
		lc758xx_romanize(&out);
		CHECK(!strchr(spell(out.count), '?'));
	}
}

TEST(an_accent_joins_the_letter_before_it_or_vanishes)
{
	CHECK_STR(on_dots("e\u0301S\u030cs\u0327u\u030bI\u0307x\u0301"), "éŠşűİx");
	CHECK_STR(on_dots("\u0301a\u0308\u0304"), "ä");
	CHECK_STR(on_dots("и\u0306Е\u0308і\u0308ε\u0301ι\u0308\u0301"), "йЁїέΐ");
}

TEST(an_emoji_is_one_cell_however_many_code_points)
{
	CHECK_STR(on_dots("a👍🏽b👩\u200d💻c▶\ufe0f"), "a?b?c▶");
}

TEST(bytes_that_are_not_utf8_are_windows_1252)
{
	CHECK_STR(on_dots("Bj\366rk 21\260C"), "Björk 21°C");
	CHECK_STR(on_dots("It\222s \226 ok"), "It's - ok");
	CHECK_STR(on_dots("♪ Beyonc\351\222s caf\351"), "♪ Beyoncé's café");
	CHECK_STR(on_dots("\360\237\303\251"), "ðŸé");
	/* A long form of a newline, a surrogate, and plane 17 */
	CHECK_STR(on_dots("\340\200\212|\355\240\200"), "à€Š|í €");
	CHECK_STR(on_dots("\364\220\200\200"), "ô?€€");
	/* Windows-1252 that something has taken for Latin-1 */
	CHECK_STR(on_dots("It\302\222s"), "It's");
}

TEST(each_byte_of_windows_1252_means_what_the_c_library_says)
{
	iconv_t from = iconv_open("UTF-8", "WINDOWS-1252");

	CHECK(from != (iconv_t)-1);
	for (unsigned int byte = 0x80; byte <= 0xff; byte++) {
		char text[2] = { byte }, utf8[8] = "", *in = text, *out = utf8, want[20];
		size_t in_left = 1, out_left = sizeof(utf8);

		if (iconv(from, &in, &in_left, &out, &out_left))
			strcpy(utf8, "?");
		strcpy(want, on_dots(utf8));
		CHECK_STR(on_dots(text), want);
	}
	iconv_close(from);
}

TEST(terminal_escapes_vanish)
{
	CHECK_STR(on_dots("\033[32mOK\033[0m"), "OK");
	CHECK_STR(on_dots("\033[1;38:5:208mA\033(B\033[m\017\033[?25lB\033[K\0337"), "AB");
	CHECK_STR(on_dots("\033]0;title\7A\033]8;;file:x\033\\link\033]8;;\033\\"), "Alink");
	CHECK_STR(on_dots("\fA\033]0;cut short\nB\033[3\nC\033é\033"), "A\nB\nCé");
}

TEST(blank_lines_round_a_text_vanish_but_its_spaces_and_inner_lines_stay)
{
	CHECK_STR(on_dots("Title\n\n"), "Title");
	CHECK_STR(on_dots("\r\n\t\n Title  \r\n\t\r\n\033[0m\n"), " Title  ");
	CHECK_STR(on_dots("a\n\nb\n"), "a\n\nb");
	CHECK_STR(on_dots("\n\n"), "");
}

TEST(utf16_is_known_by_its_mark)
{
	CHECK(lc758xx_is_utf16("\xff\xfeH\0", 4) && lc758xx_is_utf16("\xfe\xff\0H", 4));
	CHECK(!lc758xx_is_utf16("\xff\xfe", 1) && !lc758xx_is_utf16("I\0L\0", 4));
}

TEST(segment_glass_gets_latin_letters)
{
	static const char *const cases[][2] = {
		{ "Добрый вечер", "Dobryy vecher" },
		{ "Щука ЖУК Я", "Shchuka ZHUK Ya" },
		{ "объём день България", "obyom den Balgariya" },
		{ "Їжак Љубав Ђорђе", "Yizhak Ljubav Djordje" },
		{ "Καλημέρα μουσική ΘΕΟΥ Ώρα", "Kalimera mousiki THEOU Ora" },
		{ "5μA 5µA 8Ω", "5uA 5uA 8Ohm" },
		{ "とうきょう ニュース", "TOUKYOU NYUSU" },
		{ "ジャズ ロック マッチ ショパン", "JAZU ROKKU MATCHI SHOPAN" },
		{ "ファン ウィ パーティー ヴァ ャ", "FAN WI PATI VA YA" },
		{ "Grüße Æon ŒUF 21°C ▶ 5€", "Grusse Aeon OEUF 21°C > 5EUR" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++)
		CHECK_STR(on_segments(cases[i][0]), cases[i][1]);
}

TEST(every_capital_is_spelt_as_its_small_letter_is)
{
	char small[400];

	strcpy(small, on_segments(RUSSIAN OTHER_CYRILLIC GREEK));
	CHECK(!strchr(small, '?'));
	for (char *c = small; *c; c++)
		*c -= 'a' - 'A';
	CHECK_STR(on_segments(RUSSIAN_CAPITALS OTHER_CYRILLIC_CAPITALS GREEK_CAPITALS), small);
}

static const char *codes_of(struct lc758xx_slots *slots, const char *text)
{
	static char hex[80];
	unsigned int count = decode(text);
	u8 codes[40];

	lc758xx_slots_assign(slots, cells, count, codes);
	for (unsigned int i = 0; i < count; i++)
		sprintf(&hex[i], codes[i] < LC758XX_GLYPHS ? "%X" : "%c", codes[i]);
	return hex;
}

TEST(sixteen_glyphs_show_at_once_until_the_user_wants_some)
{
	const char *line = "бвгджзийклмнптфцч";
	struct lc758xx_slots slots = { };

	CHECK_STR(codes_of(&slots, line), "89ABCDEF01234567c");
	CHECK(slots.glyphs[7] == lc758xx_font_dots(0x446));

	lc758xx_slots_define(&slots, 3, 0x1f);
	CHECK_STR(codes_of(&slots, line), "89ABCDEFklmnptftc");
	for (unsigned int i = 0; i < LC758XX_USER_GLYPHS; i++)
		CHECK_EQ(slots.glyphs[i], i == 3 ? 0x1f : 0);

	lc758xx_slots_define(&slots, 3, 0);
	CHECK_STR(codes_of(&slots, line), "89ABCDEF01234567c");
	CHECK_STR(codes_of(&slots, "\1бвгджзийк$"), "189ABCDEFk?");
	CHECK_EQ(slots.glyphs[1], 0);
}

TEST(letters_that_look_alike_share_a_slot_or_take_none)
{
	struct lc758xx_slots slots = { };

	CHECK_STR(codes_of(&slots, "ТОРТ хор ёëΠП"), "TOPT xop 8899");
}

TEST(a_glyph_keeps_its_slot_while_shown_and_a_shown_slot_is_reloaded_last)
{
	struct lc758xx_slots slots = { };

	lc758xx_slots_define(&slots, 0, 1);
	CHECK_STR(codes_of(&slots, "àáâãäåæ"), "89ABCDE");
	CHECK_STR(codes_of(&slots, "éãè"), "FB8");
	CHECK_STR(codes_of(&slots, "ñòóôõ"), "9ACDE");
	CHECK(slots.glyphs[9] == lc758xx_font_dots(0xf1));
}

TEST(raised_numerals_never_join_plain_ones)
{
	CHECK_STR(on_dots("10² 10⁴ 2¹⁶"), "10² 10⁴ 2¹⁶");
	expect_distinct("0123456789⁰¹²³⁴⁵⁶⁷⁸⁹");
	CHECK_STR(on_segments("10² 2¹⁶ 10²5 m³ 1ь2"), "10^2 2^16 10^2 5 m3 1 2");
}

TEST(a_vertical_tab_separates_lines)
{
	CHECK_STR(on_dots("\va\vb\033]0;cut short\vc\v"), "a\nb\nc");
}

TEST(segments_are_hex_pairs_with_any_white_space)
{
	u8 bytes[4];

	CHECK(!lc758xx_parse_segments("0aF0 \t81\r\n", 10, bytes, sizeof(bytes)));
	CHECK(!memcmp(bytes, "\x0a\xf0\x81", 4));
	CHECK(lc758xx_parse_segments("0x01", 4, bytes, sizeof(bytes)));
	CHECK(lc758xx_parse_segments("012", 3, bytes, sizeof(bytes)));
	CHECK(lc758xx_parse_segments("0102030405", 10, bytes, sizeof(bytes)));
}

TEST(a_glyphs_left_dot_is_bit_4_of_its_row_and_cd1)
{
	unsigned int code;
	u64 dots;

	CHECK(!lc758xx_parse_glyph("510E1", 5, &code, &dots));
	CHECK(code == 5 && dots == (1 | 1 << 9));
	CHECK(lc758xx_parse_glyph("8", 1, &code, &dots));
}
