// SPDX-License-Identifier: GPL-2.0-only
/* 5x7 glyphs, for dots on a segment chip and for what a character chip's ROM may lack */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "chip/state.h"
#include "font.h"
#include "utf8.h"

#define SHEET_GLYPHS	8
#define SHEET_ROWS	7

/* Every row of five dots, so that a picture costs one byte a row */
enum {
	_____, ____X, ___X_, ___XX, __X__, __X_X, __XX_, __XXX,
	_X___, _X__X, _X_X_, _X_XX, _XX__, _XX_X, _XXX_, _XXXX,
	X____, X___X, X__X_, X__XX, X_X__, X_X_X, X_XX_, X_XXX,
	XX___, XX__X, XX_X_, XX_XX, XXX__, XXX_X, XXXX_, XXXXX,
};

/* Characters that use the picture of another, which is often in ROM and then takes no slot */
static const char *const lc758xx_twins[] = {
	"АΑ=A ВΒ=B С=C ЕΕ=E НΗ=H ІΙ=I Ј=J КΚ=K МΜ=M Ν=N",
	"ОΟ=O РΡ=P Ѕ=S ТΤ=T ХΧ=X Υ=Y Ζ=Z",
	"а=a с=c е=e і=i ј=j оο=o р=p ѕ=s ν=v х=x у=y",
	"Ё=Ë ё=ë ЇΪ=Ï ї=ï Ϋ=Ÿ Ά=Á Έ=É Ί=Í Ό=Ó Ύ=Ý ό=ó",
	"Γ=Г Π=П Φ=Ф κ=к μ=µ Đ=Ð ー=- ・=·",
	NULL
};

/* Glyphs side by side under their names. The search needs them in Unicode order. */
static const struct lc758xx_sheet {
	const char *names;
	u8 rows[SHEET_ROWS][SHEET_GLYPHS];
} lc758xx_sheets[] = {
	{	 "!      \"     #      $      %      &      '      (", {
		{ __X__, _X_X_, _X_X_, __X__, XX__X, _X___, __X__, ___X_ },
		{ __X__, _X_X_, _X_X_, _XXXX, XX__X, X_X__, __X__, __X__ },
		{ __X__, _X_X_, XXXXX, X_X__, ___X_, X_X__, _X___, _X___ },
		{ __X__, _____, _X_X_, _XXX_, __X__, _X___, _____, _X___ },
		{ __X__, _____, XXXXX, __X_X, _X___, X_X_X, _____, _X___ },
		{ _____, _____, _X_X_, XXXX_, X__XX, X__X_, _____, __X__ },
		{ __X__, _____, _X_X_, __X__, X__XX, _XX_X, _____, ___X_ },
	} },
	{	 ")      *      +      ,      -      .      /      0", {
		{ _X___, _____, _____, _____, _____, _____, ____X, _XXX_ },
		{ __X__, X_X_X, __X__, _____, _____, _____, ____X, X___X },
		{ ___X_, _XXX_, __X__, _____, _____, _____, ___X_, X__XX },
		{ ___X_, XXXXX, XXXXX, _____, XXXXX, _____, __X__, X_X_X },
		{ ___X_, _XXX_, __X__, __X__, _____, _____, _X___, XX__X },
		{ __X__, X_X_X, __X__, __X__, _____, _XX__, X____, X___X },
		{ _X___, _____, _____, _X___, _____, _XX__, X____, _XXX_ },
	} },
	{	 "1      2      3      4      5      6      7      8", {
		{ __X__, _XXX_, _XXX_, ___X_, XXXXX, _XXX_, XXXXX, _XXX_ },
		{ _XX__, X___X, X___X, __XX_, X____, X____, ____X, X___X },
		{ __X__, ____X, ____X, _X_X_, XXXX_, X____, ___X_, X___X },
		{ __X__, __XX_, __XX_, X__X_, ____X, XXXX_, __X__, _XXX_ },
		{ __X__, _X___, ____X, XXXXX, ____X, X___X, __X__, X___X },
		{ __X__, X____, X___X, ___X_, X___X, X___X, __X__, X___X },
		{ _XXX_, XXXXX, _XXX_, ___X_, _XXX_, _XXX_, __X__, _XXX_ },
	} },
	{	 "9      :      ;      <      =      >      ?      @", {
		{ _XXX_, _____, _____, ___X_, _____, _X___, _XXX_, _XXX_ },
		{ X___X, _XX__, __X__, __X__, _____, __X__, X___X, X___X },
		{ X___X, _XX__, _____, _X___, XXXXX, ___X_, ____X, X_XXX },
		{ _XXXX, _____, _____, X____, _____, ____X, ___X_, X_X_X },
		{ ____X, _XX__, __X__, _X___, XXXXX, ___X_, __X__, X_XXX },
		{ ____X, _XX__, __X__, __X__, _____, __X__, _____, X____ },
		{ _XXX_, _____, _X___, ___X_, _____, _X___, __X__, _XXXX },
	} },
	{	 "A      B      C      D      E      F      G      H", {
		{ _XXX_, XXXX_, _XXX_, XXXX_, XXXXX, XXXXX, _XXX_, X___X },
		{ X___X, X___X, X___X, X___X, X____, X____, X___X, X___X },
		{ X___X, X___X, X____, X___X, X____, X____, X____, X___X },
		{ XXXXX, XXXX_, X____, X___X, XXXX_, XXXX_, X__XX, XXXXX },
		{ X___X, X___X, X____, X___X, X____, X____, X___X, X___X },
		{ X___X, X___X, X___X, X___X, X____, X____, X___X, X___X },
		{ X___X, XXXX_, _XXX_, XXXX_, XXXXX, X____, _XXXX, X___X },
	} },
	{	 "I      J      K      L      M      N      O      P", {
		{ _XXX_, ____X, X___X, X____, X___X, X___X, _XXX_, XXXX_ },
		{ __X__, ____X, X__X_, X____, XX_XX, XX__X, X___X, X___X },
		{ __X__, ____X, X_X__, X____, X_X_X, XX__X, X___X, X___X },
		{ __X__, ____X, XX___, X____, X_X_X, X_X_X, X___X, XXXX_ },
		{ __X__, ____X, X_X__, X____, X___X, X__XX, X___X, X____ },
		{ __X__, X___X, X__X_, X____, X___X, X__XX, X___X, X____ },
		{ _XXX_, _XXX_, X___X, XXXXX, X___X, X___X, _XXX_, X____ },
	} },
	{	 "Q      R      S      T      U      V      W      X", {
		{ _XXX_, XXXX_, _XXX_, XXXXX, X___X, X___X, X___X, X___X },
		{ X___X, X___X, X___X, __X__, X___X, X___X, X___X, X___X },
		{ X___X, X___X, X____, __X__, X___X, X___X, X___X, _X_X_ },
		{ X___X, XXXX_, _XXX_, __X__, X___X, X___X, X_X_X, __X__ },
		{ X_X_X, X__X_, ____X, __X__, X___X, _X_X_, X_X_X, _X_X_ },
		{ X__X_, X___X, X___X, __X__, X___X, _X_X_, XX_XX, X___X },
		{ _XX_X, X___X, _XXX_, __X__, _XXX_, __X__, X___X, X___X },
	} },
	{	 "Y      Z      [      \\     ]      ^      _      `", {
		{ X___X, XXXXX, _XXX_, _____, _XXX_, __X__, _____, _X___ },
		{ X___X, ____X, _X___, X____, ___X_, _X_X_, _____, __X__ },
		{ _X_X_, ___X_, _X___, _X___, ___X_, X___X, _____, ___X_ },
		{ __X__, __X__, _X___, __X__, ___X_, _____, _____, _____ },
		{ __X__, _X___, _X___, ___X_, ___X_, _____, _____, _____ },
		{ __X__, X____, _X___, ____X, ___X_, _____, _____, _____ },
		{ __X__, XXXXX, _XXX_, _____, _XXX_, _____, XXXXX, _____ },
	} },
	{	 "a      b      c      d      e      f      g      h", {
		{ _____, X____, _____, ____X, _____, __XX_, _____, X____ },
		{ _____, X____, _____, ____X, _____, _X___, _____, X____ },
		{ _XXX_, XXXX_, _XXXX, _XXXX, _XXX_, XXXX_, _XXXX, XXXX_ },
		{ ____X, X___X, X____, X___X, X___X, _X___, X___X, X___X },
		{ _XXXX, X___X, X____, X___X, XXXXX, _X___, _XXXX, X___X },
		{ X___X, X___X, X____, X___X, X____, _X___, ____X, X___X },
		{ _XXXX, XXXX_, _XXXX, _XXXX, _XXX_, _X___, _XXX_, X___X },
	} },
	{	 "i      j      k      l      m      n      o      p", {
		{ __X__, ___X_, X____, _XX__, _____, _____, _____, _____ },
		{ _____, _____, X____, __X__, _____, _____, _____, _____ },
		{ _XX__, __XX_, X__X_, __X__, XX_X_, XXXX_, _XXX_, XXXX_ },
		{ __X__, ___X_, X_X__, __X__, X_X_X, X___X, X___X, X___X },
		{ __X__, ___X_, XX___, __X__, X_X_X, X___X, X___X, XXXX_ },
		{ __X__, X__X_, X_X__, __X__, X_X_X, X___X, X___X, X____ },
		{ _XXX_, _XX__, X__X_, _XXX_, X_X_X, X___X, _XXX_, X____ },
	} },
	{	 "q      r      s      t      u      v      w      x", {
		{ _____, _____, _____, _X___, _____, _____, _____, _____ },
		{ _____, _____, _____, _X___, _____, _____, _____, _____ },
		{ _XXXX, X_XX_, _XXXX, XXXX_, X___X, X___X, X___X, X___X },
		{ X___X, XX__X, X____, _X___, X___X, X___X, X___X, _X_X_ },
		{ _XXXX, X____, _XXX_, _X___, X___X, X___X, X_X_X, __X__ },
		{ ____X, X____, ____X, _X___, X___X, _X_X_, X_X_X, _X_X_ },
		{ ____X, X____, XXXX_, __XX_, _XXXX, __X__, _X_X_, X___X },
	} },
	{	 "y      z      {      |      }      ~      ¡      ¢", {
		{ _____, _____, ___X_, __X__, _X___, _____, __X__, __X__ },
		{ _____, _____, __X__, __X__, __X__, _____, _____, _XXX_ },
		{ X___X, XXXXX, __X__, __X__, __X__, _X___, __X__, X_X__ },
		{ X___X, ___X_, _X___, __X__, ___X_, X_X_X, __X__, X_X__ },
		{ _XXXX, __X__, __X__, __X__, __X__, ___X_, __X__, X_X_X },
		{ ____X, _X___, __X__, __X__, __X__, _____, __X__, _XXX_ },
		{ _XXX_, XXXXX, ___X_, __X__, _X___, _____, __X__, __X__ },
	} },
	{	 "£      ¥      §", {
		{ __XX_, X___X, _XXX_ },
		{ _X__X, _X_X_, X____ },
		{ _X___, XXXXX, _XX__ },
		{ XXX__, __X__, X__X_ },
		{ _X___, XXXXX, _XX__ },
		{ _X___, __X__, ___X_ },
		{ XXXXX, __X__, XXX__ },
	} },
	{	 "°      ±      ²      ³      µ      ·      ¹      ¿", {
		{ _XX__, __X__, _XX__, _XX__, _____, _____, __X__, __X__ },
		{ X__X_, __X__, ___X_, ___X_, X___X, _____, _XX__, _____ },
		{ X__X_, XXXXX, __X__, _XX__, X___X, _____, __X__, __X__ },
		{ _XX__, __X__, _X___, ___X_, X__XX, __X__, __X__, _X___ },
		{ _____, __X__, _XXX_, _XX__, XXX_X, _____, _XXX_, X____ },
		{ _____, _____, _____, _____, X____, _____, _____, X___X },
		{ _____, XXXXX, _____, _____, X____, _____, _____, _XXX_ },
	} },
	{	 "À      Á      Â      Ã      Ä      Å      Æ      Ç", {
		{ _X___, ___X_, __X__, _XX_X, X___X, _XXX_, _XXXX, _XXX_ },
		{ __X__, __X__, _X_X_, X__X_, _XXX_, _X_X_, X_X__, X___X },
		{ _XXX_, _XXX_, _XXX_, _XXX_, X___X, _XXX_, X_X__, X____ },
		{ X___X, X___X, X___X, X___X, X___X, X___X, XXXXX, X___X },
		{ XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, X_X__, _XXX_ },
		{ X___X, X___X, X___X, X___X, X___X, X___X, X_X__, __X__ },
		{ X___X, X___X, X___X, X___X, X___X, X___X, X_XXX, _XX__ },
	} },
	{	 "È      É      Ê      Ë      Ì      Í      Î      Ï", {
		{ _X___, ___X_, __X__, _X_X_, _X___, ___X_, __X__, _X_X_ },
		{ __X__, __X__, _X_X_, _____, __X__, __X__, _X_X_, _____ },
		{ XXXXX, XXXXX, XXXXX, XXXXX, _XXX_, _XXX_, _XXX_, _XXX_ },
		{ X____, X____, X____, X____, __X__, __X__, __X__, __X__ },
		{ XXXX_, XXXX_, XXXX_, XXXX_, __X__, __X__, __X__, __X__ },
		{ X____, X____, X____, X____, __X__, __X__, __X__, __X__ },
		{ XXXXX, XXXXX, XXXXX, XXXXX, _XXX_, _XXX_, _XXX_, _XXX_ },
	} },
	{	 "Ð      Ñ      Ò      Ó      Ô      Õ      Ö      ×", {
		{ XXX__, _XX_X, _X___, ___X_, __X__, _XX_X, X___X, _____ },
		{ _X_X_, X__X_, __X__, __X__, _X_X_, X__X_, _XXX_, _____ },
		{ _X__X, X___X, _XXX_, _XXX_, _XXX_, _XXX_, X___X, _X_X_ },
		{ XXX_X, XX__X, X___X, X___X, X___X, X___X, X___X, __X__ },
		{ _X__X, X_X_X, X___X, X___X, X___X, X___X, X___X, _X_X_ },
		{ _X_X_, X__XX, X___X, X___X, X___X, X___X, X___X, _____ },
		{ XXX__, X___X, _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, _____ },
	} },
	{	 "Ø      Ù      Ú      Û      Ü      Ý      Þ      ß", {
		{ _XX_X, _X___, ___X_, __X__, X___X, ___X_, X____, _XX__ },
		{ X__X_, __X__, __X__, _X_X_, _____, __X__, XXXX_, X__X_ },
		{ X__XX, X___X, X___X, X___X, X___X, X___X, X___X, X__X_ },
		{ X_X_X, X___X, X___X, X___X, X___X, _X_X_, X___X, X_X__ },
		{ XX__X, X___X, X___X, X___X, X___X, __X__, X___X, X__X_ },
		{ _X__X, X___X, X___X, X___X, X___X, __X__, XXXX_, X___X },
		{ X_XX_, _XXX_, _XXX_, _XXX_, _XXX_, __X__, X____, X_XX_ },
	} },
	{	 "à      á      â      ã      ä      å      æ      ç", {
		{ _X___, ___X_, __X__, _XX_X, _X_X_, _XXX_, _____, _____ },
		{ __X__, __X__, _X_X_, X__X_, _____, _X_X_, _____, _XXX_ },
		{ _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, XX_X_, X____ },
		{ ____X, ____X, ____X, ____X, ____X, ____X, __X_X, X___X },
		{ _XXXX, _XXXX, _XXXX, _XXXX, _XXXX, _XXXX, _XXXX, _XXX_ },
		{ X___X, X___X, X___X, X___X, X___X, X___X, X_X__, __X__ },
		{ _XXXX, _XXXX, _XXXX, _XXXX, _XXXX, _XXXX, _X_XX, _XX__ },
	} },
	{	 "è      é      ê      ë      ì      í      î      ï", {
		{ _X___, ___X_, __X__, _X_X_, _X___, ___X_, __X__, _X_X_ },
		{ __X__, __X__, _X_X_, _____, __X__, __X__, _X_X_, _____ },
		{ _XXX_, _XXX_, _XXX_, _XXX_, _____, _____, _____, _XX__ },
		{ X___X, X___X, X___X, X___X, _XX__, _XX__, _XX__, __X__ },
		{ XXXXX, XXXXX, XXXXX, XXXXX, __X__, __X__, __X__, __X__ },
		{ X____, X____, X____, X____, __X__, __X__, __X__, __X__ },
		{ _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, _XXX_ },
	} },
	{	 "ð      ñ      ò      ó      ô      õ      ö      ÷", {
		{ _X_X_, _XX_X, _X___, ___X_, __X__, _XX_X, _X_X_, _____ },
		{ __X__, X__X_, __X__, __X__, _X_X_, X__X_, _____, __X__ },
		{ _X_X_, _____, _____, _____, _____, _____, _XXX_, _____ },
		{ ____X, X_XX_, _XXX_, _XXX_, _XXX_, _XXX_, X___X, XXXXX },
		{ _XXXX, XX__X, X___X, X___X, X___X, X___X, X___X, _____ },
		{ X___X, X___X, X___X, X___X, X___X, X___X, X___X, __X__ },
		{ _XXX_, X___X, _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, _____ },
	} },
	{	 "ø      ù      ú      û      ü      ý      þ      ÿ", {
		{ _____, _X___, ___X_, __X__, _X_X_, ___X_, X____, _X_X_ },
		{ ____X, __X__, __X__, _X_X_, _____, __X__, X____, _____ },
		{ _XXX_, _____, _____, _____, X___X, X___X, XXXX_, X___X },
		{ X__XX, X___X, X___X, X___X, X___X, X___X, X___X, X___X },
		{ X_X_X, X___X, X___X, X___X, X___X, _XXXX, XXXX_, _XXXX },
		{ _XXX_, X__XX, X__XX, X__XX, X__XX, ____X, X____, ____X },
		{ X____, _XX_X, _XX_X, _XX_X, _XX_X, _XXX_, X____, _XXX_ },
	} },
	{	 "Ă      ă      Ą      ą      Ć      ć      Č      č", {
		{ _XXX_, _XXX_, _XXX_, _XXX_, ___X_, ___X_, _X_X_, _X_X_ },
		{ _____, _____, X___X, ____X, __X__, __X__, __X__, __X__ },
		{ _XXX_, _XXX_, XXXXX, _XXXX, _XXXX, _____, _XXXX, _____ },
		{ X___X, ____X, X___X, X___X, X____, _XXX_, X____, _XXX_ },
		{ XXXXX, _XXXX, X___X, _XXXX, X____, X____, X____, X____ },
		{ X___X, X___X, ___X_, ___X_, X____, X____, X____, X____ },
		{ X___X, _XXXX, ___XX, ___XX, _XXXX, _XXX_, _XXXX, _XXX_ },
	} },
	{	 "Ď      ď      đ      Ę      ę      Ě      ě      Ğ", {
		{ _X_X_, __X_X, ___X_, XXXXX, _XXX_, _X_X_, _X_X_, _XXX_ },
		{ __X__, __X_X, __XXX, X____, X___X, __X__, __X__, _____ },
		{ XXXX_, __X__, ___X_, XXXX_, XXXXX, XXXXX, _XXX_, _XXXX },
		{ X___X, _XX__, _XXX_, X____, X____, X____, X___X, X____ },
		{ X___X, X_X__, X__X_, XXXXX, _XXX_, XXXX_, XXXXX, X__XX },
		{ X___X, X_X__, X__X_, ___X_, __X__, X____, X____, X___X },
		{ XXXX_, _XX__, _XXX_, ___XX, __XX_, XXXXX, _XXX_, _XXXX },
	} },
	{	 "ğ      İ      ı      Ĺ      ĺ      Ľ      ľ      Ł", {
		{ _XXX_, __X__, _____, X__X_, ___XX, X__X_, XX__X, _X___ },
		{ _____, _____, _____, X_X__, _____, X__X_, _X__X, _X___ },
		{ _XXXX, _XXX_, _XX__, X____, _XX__, X_X__, _X_X_, _X_X_ },
		{ X___X, __X__, __X__, X____, __X__, X____, _X___, _XX__ },
		{ _XXXX, __X__, __X__, X____, __X__, X____, _X___, XX___ },
		{ ____X, __X__, __X__, X____, __X__, X____, _X___, _X___ },
		{ _XXX_, _XXX_, _XXX_, XXXXX, _XXX_, XXXXX, XXX__, _XXXX },
	} },
	{	 "ł      Ń      ń      Ň      ň      Ő      ő      Œ", {
		{ _XX__, ___X_, ___X_, _X_X_, _X_X_, _X__X, _X__X, _XXXX },
		{ __X__, __X__, __X__, __X__, __X__, X__X_, X__X_, X_X__ },
		{ __XX_, X___X, _____, X___X, _____, _XXX_, _____, X_X__ },
		{ _XX__, XX__X, X_XX_, XX__X, X_XX_, X___X, _XXX_, X_XXX },
		{ __X__, X_X_X, XX__X, X_X_X, XX__X, X___X, X___X, X_X__ },
		{ __X__, X__XX, X___X, X__XX, X___X, X___X, X___X, X_X__ },
		{ _XXX_, X___X, X___X, X___X, X___X, _XXX_, _XXX_, _XXXX },
	} },
	{	 "œ      Ŕ      ŕ      Ř      ř      Ś      ś      Ş", {
		{ _____, ___X_, ___X_, _X_X_, _X_X_, ___X_, ___X_, _XXXX },
		{ _____, __X__, __X__, __X__, __X__, __X__, __X__, X____ },
		{ _X_X_, XXXX_, _____, XXXX_, _____, _XXXX, _XXX_, _XXX_ },
		{ X_X_X, X___X, X_XX_, X___X, X_XX_, X____, X____, ____X },
		{ X_XXX, XXXX_, XX__X, XXXX_, XX__X, _XXX_, _XX__, XXXX_ },
		{ X_X__, X__X_, X____, X__X_, X____, ____X, ___X_, __X__ },
		{ _X_XX, X___X, X____, X___X, X____, XXXX_, XXX__, _XX__ },
	} },
	{	 "ş      Š      š      Ţ      ţ      Ť      ť      Ů", {
		{ _XXX_, _X_X_, _X_X_, XXXXX, _X___, _X_X_, _X__X, _XXX_ },
		{ X____, __X__, __X__, __X__, XXX__, __X__, _X__X, _X_X_ },
		{ _XX__, _XXXX, _XXX_, __X__, _X___, XXXXX, XXX__, __X__ },
		{ ___X_, X____, X____, __X__, _X__X, __X__, _X___, X___X },
		{ XXX__, _XXX_, _XX__, __X__, __XX_, __X__, _X___, X___X },
		{ __X__, ____X, ___X_, ___X_, ___X_, __X__, _X__X, X___X },
		{ _X___, XXXX_, XXX__, _XX__, _XX__, __X__, __XX_, _XXX_ },
	} },
	{	 "ů      Ű      ű      Ÿ      Ź      ź      Ż      ż", {
		{ _XXX_, _X__X, _X__X, _X_X_, ___X_, ___X_, __X__, __X__ },
		{ _X_X_, X__X_, X__X_, _____, __X__, __X__, _____, _____ },
		{ __X__, X___X, _____, X___X, XXXXX, _____, XXXXX, _____ },
		{ X___X, X___X, X___X, _X_X_, ___X_, XXXX_, ___X_, XXXX_ },
		{ X___X, X___X, X___X, __X__, __X__, __X__, __X__, __X__ },
		{ X__XX, X___X, X__XX, __X__, _X___, _X___, _X___, _X___ },
		{ _XX_X, _XXX_, _XX_X, __X__, XXXXX, XXXX_, XXXXX, XXXX_ },
	} },
	{	 "Ž      ž      Ș      ș      Ț      ț      Ή      Ώ", {
		{ _X_X_, _X_X_, _XXXX, _XXX_, XXXXX, _X___, ___X_, ___X_ },
		{ __X__, __X__, X____, X____, __X__, XXX__, __X__, __X__ },
		{ XXXXX, _____, _XXX_, _XX__, __X__, _X___, X___X, _XXX_ },
		{ ___X_, XXXX_, ____X, ___X_, __X__, _X__X, X___X, X___X },
		{ __X__, __X__, XXXX_, XXX__, __X__, __XX_, XXXXX, X___X },
		{ _X___, _X___, _____, _____, _____, _____, X___X, _X_X_ },
		{ XXXXX, XXXX_, __X__, __X__, __X__, __X__, X___X, XX_XX },
	} },
	{	 "ΐ      Δ      Θ      Λ      Ξ      Σ      Ψ      Ω", {
		{ ___X_, __X__, _XXX_, __X__, XXXXX, XXXXX, X_X_X, _XXX_ },
		{ X_X_X, __X__, X___X, __X__, _____, X____, X_X_X, X___X },
		{ _____, _X_X_, X___X, _X_X_, _____, _X___, X_X_X, X___X },
		{ _X___, _X_X_, XXXXX, _X_X_, _XXX_, __X__, _XXX_, X___X },
		{ _X___, X___X, X___X, X___X, _____, _X___, __X__, _X_X_ },
		{ _X_X_, X___X, X___X, X___X, _____, X____, __X__, _X_X_ },
		{ __X__, XXXXX, _XXX_, X___X, XXXXX, XXXXX, __X__, XX_XX },
	} },
	{	 "ά      έ      ή      ί      ΰ      α      β      γ", {
		{ ___X_, ___X_, ___X_, __X__, ___X_, _____, _XX__, _____ },
		{ __X__, __X__, __X__, _X___, X_X_X, _____, X__X_, _____ },
		{ _____, _XXXX, XXXX_, _____, _____, _XX_X, XXX__, X___X },
		{ _XX_X, X____, X___X, _X___, X___X, X__X_, X__X_, _X_X_ },
		{ X__X_, _XXX_, X___X, _X___, X___X, X__X_, X__X_, __X__ },
		{ X__X_, X____, ____X, _X_X_, X___X, X__X_, XXX__, __X__ },
		{ _XX_X, _XXXX, ____X, __X__, _XXX_, _XX_X, X____, __X__ },
	} },
	{	 "δ      ε      ζ      η      θ      ι      λ      ξ", {
		{ _XXX_, _____, XXXX_, _____, _XX__, _____, _X___, _XXX_ },
		{ _X___, _____, __X__, X_XX_, X__X_, _____, __X__, X____ },
		{ __X__, _XXXX, _X___, XX__X, X__X_, _X___, __X__, _XX__ },
		{ _XXX_, X____, X____, X___X, XXXX_, _X___, _X_X_, X____ },
		{ X___X, _XXX_, _XXX_, X___X, X__X_, _X___, _X_X_, _XXX_ },
		{ X___X, X____, ____X, ____X, X__X_, _X_X_, X___X, ____X },
		{ _XXX_, _XXXX, __XX_, ____X, _XX__, __X__, X___X, __XX_ },
	} },
	{	 "π      ρ      ς      σ      τ      υ      φ      χ", {
		{ _____, _____, _____, _____, _____, _____, _____, _____ },
		{ _____, _____, _XXX_, _____, _____, _____, _____, _____ },
		{ XXXXX, _XXX_, X____, _XXXX, XXXXX, X___X, X_XX_, XX__X },
		{ _X_X_, X___X, X____, X__X_, __X__, X___X, X_X_X, _X_X_ },
		{ _X_X_, X___X, _XXX_, X__X_, __X__, X___X, X_X_X, __X__ },
		{ _X_X_, XXXX_, ____X, X__X_, __X_X, X___X, _XXX_, _X_X_ },
		{ _X__X, X____, __XX_, _XX__, ___X_, _XXX_, __X__, X__XX },
	} },
	{	 "ψ      ω      ϊ      ϋ      ύ      ώ      Ђ      Є", {
		{ _____, _____, X_X__, _X_X_, ___X_, ___X_, XXXX_, _XXX_ },
		{ _____, _____, _____, _____, __X__, __X__, _X___, X___X },
		{ X_X_X, _X_X_, _X___, X___X, _____, _____, _XXX_, X____ },
		{ X_X_X, X___X, _X___, X___X, X___X, X___X, _X__X, XXX__ },
		{ X_X_X, X_X_X, _X___, X___X, X___X, X_X_X, _X__X, X____ },
		{ _XXX_, X_X_X, _X_X_, X___X, X___X, X_X_X, ____X, X___X },
		{ __X__, _X_X_, __X__, _XXX_, _XXX_, _X_X_, __XX_, _XXX_ },
	} },
	{	 "Љ      Њ      Ћ      Ў      Џ      Б      Г      Д", {
		{ XXX__, X_X__, XXXX_, _X_X_, X___X, XXXXX, XXXXX, __XX_ },
		{ X_X__, X_X__, _X___, __X__, X___X, X____, X____, _X_X_ },
		{ X_X__, X_X__, _X___, X___X, X___X, X____, X____, _X_X_ },
		{ X_XX_, XXXX_, _XXX_, X___X, X___X, XXXX_, X____, _X_X_ },
		{ X_X_X, X_X_X, _X__X, _XXXX, X___X, X___X, X____, _X_X_ },
		{ X_X_X, X_X_X, _X__X, ____X, XXXXX, X___X, X____, XXXXX },
		{ X_XX_, X_XX_, _X__X, XXXX_, __X__, XXXX_, X____, X___X },
	} },
	{	 "Ж      З      И      Й      Л      П      У      Ф", {
		{ X_X_X, XXXX_, X___X, _X_X_, __XXX, XXXXX, X___X, __X__ },
		{ X_X_X, ____X, X___X, __X__, _X__X, X___X, X___X, _XXX_ },
		{ X_X_X, ____X, X__XX, X___X, _X__X, X___X, X___X, X_X_X },
		{ _XXX_, _XXX_, X_X_X, X__XX, _X__X, X___X, _XXXX, X_X_X },
		{ X_X_X, ____X, XX__X, X_X_X, _X__X, X___X, ____X, X_X_X },
		{ X_X_X, ____X, X___X, XX__X, _X__X, X___X, X___X, _XXX_ },
		{ X_X_X, XXXX_, X___X, X___X, X___X, X___X, _XXX_, __X__ },
	} },
	{	 "Ц      Ч      Ш      Щ      Ъ      Ы      Ь      Э", {
		{ X__X_, X___X, X_X_X, X_X_X, XX___, X___X, X____, _XXX_ },
		{ X__X_, X___X, X_X_X, X_X_X, _X___, X___X, X____, X___X },
		{ X__X_, X___X, X_X_X, X_X_X, _X___, X___X, X____, ____X },
		{ X__X_, _XXXX, X_X_X, X_X_X, _XXX_, XX__X, XXXX_, __XXX },
		{ X__X_, ____X, X_X_X, X_X_X, _X__X, X_X_X, X___X, ____X },
		{ XXXXX, ____X, X_X_X, XXXXX, _X__X, X_X_X, X___X, X___X },
		{ ____X, ____X, XXXXX, ____X, _XXX_, XX__X, XXXX_, _XXX_ },
	} },
	{	 "Ю      Я      б      в      г      д      ж      з", {
		{ X__X_, _XXXX, __XXX, _____, _____, _____, _____, _____ },
		{ X_X_X, X___X, _X___, _____, _____, _____, _____, _____ },
		{ X_X_X, X___X, X____, XXXX_, XXXXX, __XX_, X_X_X, XXXX_ },
		{ XXX_X, _XXXX, XXXX_, X___X, X____, _X_X_, X_X_X, ____X },
		{ X_X_X, __X_X, X___X, XXXX_, X____, _X_X_, _XXX_, __XX_ },
		{ X_X_X, _X__X, X___X, X___X, X____, XXXXX, X_X_X, ____X },
		{ X__X_, X___X, _XXX_, XXXX_, X____, X___X, X_X_X, XXXX_ },
	} },
	{	 "и      й      к      л      м      н      п      т", {
		{ _____, _X_X_, _____, _____, _____, _____, _____, _____ },
		{ _____, __X__, _____, _____, _____, _____, _____, _____ },
		{ X___X, _____, X__X_, __XXX, X___X, X___X, XXXXX, XXXXX },
		{ X__XX, X__XX, X_X__, _X__X, XX_XX, X___X, X___X, __X__ },
		{ X_X_X, X_X_X, XX___, _X__X, X_X_X, XXXXX, X___X, __X__ },
		{ XX__X, XX__X, X_X__, _X__X, X___X, X___X, X___X, __X__ },
		{ X___X, X___X, X__X_, X___X, X___X, X___X, X___X, __X__ },
	} },
	{	 "ф      ц      ч      ш      щ      ъ      ы      ь", {
		{ _____, _____, _____, _____, _____, _____, _____, _____ },
		{ __X__, _____, _____, _____, _____, _____, _____, _____ },
		{ _XXX_, X__X_, X___X, X_X_X, X_X_X, XX___, X___X, X____ },
		{ X_X_X, X__X_, X___X, X_X_X, X_X_X, _X___, X___X, X____ },
		{ X_X_X, X__X_, _XXXX, X_X_X, X_X_X, _XXX_, XX__X, XXX__ },
		{ _XXX_, XXXXX, ____X, X_X_X, XXXXX, _X__X, X_X_X, X__X_ },
		{ __X__, ____X, ____X, XXXXX, ____X, _XXX_, XX__X, XXX__ },
	} },
	{	 "э      ю      я      ђ      є      љ      њ      ћ", {
		{ _____, _____, _____, _X___, _____, _____, _____, _X___ },
		{ _____, _____, _____, XXX__, _____, _____, _____, XXX__ },
		{ XXXX_, X__X_, _XXXX, _X___, _XXXX, XXX__, X_X__, _X___ },
		{ ____X, X_X_X, X___X, _XXX_, X____, X_X__, X_X__, _XXX_ },
		{ __XXX, XXX_X, _XXXX, _X__X, XXX__, X_XX_, XXXX_, _X__X },
		{ ____X, X_X_X, _X__X, ____X, X____, X_X_X, X_X_X, _X__X },
		{ XXXX_, X__X_, X___X, __XX_, _XXXX, X_XX_, X_XX_, _X__X },
	} },
	{	 "ў      џ      Ґ      ґ      ⁰      ⁴      ⁵      ⁶", {
		{ _X_X_, _____, ____X, _____, __X__, _X_X_, _XXX_, __XX_ },
		{ __X__, _____, XXXXX, ____X, _X_X_, _X_X_, _X___, _X___ },
		{ _____, X___X, X____, XXXXX, _X_X_, _XXX_, _XX__, _XXX_ },
		{ X___X, X___X, X____, X____, _X_X_, ___X_, ___X_, _X_X_ },
		{ _XXXX, X___X, X____, X____, __X__, ___X_, _XX__, _XXX_ },
		{ ____X, XXXXX, X____, X____, _____, _____, _____, _____ },
		{ _XXX_, __X__, X____, X____, _____, _____, _____, _____ },
	} },
	{	 "⁷      ⁸      ⁹      €      ←      ↑      →", {
		{ _XXX_, _XXX_, _XXX_, __XXX, _____, __X__, _____ },
		{ ___X_, _X_X_, _X_X_, _X___, __X__, _XXX_, __X__ },
		{ __X__, _XXX_, _XXX_, XXXX_, _X___, X_X_X, ___X_ },
		{ __X__, _X_X_, ___X_, _X___, XXXXX, __X__, XXXXX },
		{ __X__, _XXX_, _XX__, XXXX_, _X___, __X__, ___X_ },
		{ _____, _____, _____, _X___, __X__, __X__, __X__ },
		{ _____, _____, _____, __XXX, _____, __X__, _____ },
	} },
	{	 "↓      ⋯      ⏏      ⏩     ⏪     ⏭      ⏮      ⏸", {
		{ __X__, _____, _____, _____, _____, _____, _____, _____ },
		{ __X__, _____, __X__, X_X__, __X_X, X___X, X___X, XX_XX },
		{ __X__, _____, _XXX_, XX_X_, _X_XX, XX__X, X__XX, XX_XX },
		{ __X__, _____, XXXXX, XXXXX, XXXXX, XXX_X, X_XXX, XX_XX },
		{ X_X_X, _____, _____, XX_X_, _X_XX, XX__X, X__XX, XX_XX },
		{ _XXX_, _____, XXXXX, X_X__, __X_X, X___X, X___X, XX_XX },
		{ __X__, X_X_X, _____, _____, _____, _____, _____, _____ },
	} },
	{	 "▁      ▂      ▃      ▄      ▆      ▇      █      ▊", {
		{ _____, _____, _____, _____, _____, _____, XXXXX, XXXX_ },
		{ _____, _____, _____, _____, _____, XXXXX, XXXXX, XXXX_ },
		{ _____, _____, _____, _____, XXXXX, XXXXX, XXXXX, XXXX_ },
		{ _____, _____, _____, XXXXX, XXXXX, XXXXX, XXXXX, XXXX_ },
		{ _____, _____, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXX_ },
		{ _____, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXX_ },
		{ XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXX_ },
	} },
	{	 "▋      ▍      ▏      ▒      ■      ▶      ◀      ●", {
		{ XXX__, XX___, X____, X_X_X, _____, _X___, ___X_, _____ },
		{ XXX__, XX___, X____, _X_X_, XXXXX, _XX__, __XX_, _XXX_ },
		{ XXX__, XX___, X____, X_X_X, XXXXX, _XXX_, _XXX_, XXXXX },
		{ XXX__, XX___, X____, _X_X_, XXXXX, _XXXX, XXXX_, XXXXX },
		{ XXX__, XX___, X____, X_X_X, XXXXX, _XXX_, _XXX_, XXXXX },
		{ XXX__, XX___, X____, _X_X_, XXXXX, _XX__, __XX_, _XXX_ },
		{ XXX__, XX___, X____, X_X_X, _____, _X___, ___X_, _____ },
	} },
	{	 "★      ☐      ☑      ☒      ♡      ♥      ♪      、", {
		{ __X__, _____, _____, _____, _____, _____, __X__, _____ },
		{ __X__, XXXXX, ____X, XXXXX, _X_X_, _X_X_, __XX_, _____ },
		{ XXXXX, X___X, ___XX, XX_XX, X_X_X, XXXXX, __X_X, _____ },
		{ _XXX_, X___X, X_XX_, X_X_X, X___X, XXXXX, __X__, _____ },
		{ _XXX_, X___X, XXX__, XX_XX, _X_X_, _XXX_, _XX__, X____ },
		{ _X_X_, XXXXX, _X___, XXXXX, __X__, __X__, XXX__, _X___ },
		{ X___X, _____, _____, _____, _____, _____, _X___, __X__ },
	} },
	{	 "。     「     」     ゛     ゜     ァ     ア     ィ", {
		{ _____, __XXX, _____, X_X__, _X___, _____, XXXXX, _____ },
		{ _____, __X__, _____, X_X__, X_X__, _____, ____X, _____ },
		{ _____, __X__, __X__, _____, _X___, XXXXX, __X_X, ___X_ },
		{ _____, __X__, __X__, _____, _____, ____X, __XX_, __X__ },
		{ _X___, __X__, __X__, _____, _____, __XX_, __X__, _XX__ },
		{ X_X__, _____, __X__, _____, _____, __X__, __X__, X_X__ },
		{ _X___, _____, XXX__, _____, _____, _X___, _X___, __X__ },
	} },
	{	 "イ     ゥ     ウ     ェ     エ     ォ     オ     カ", {
		{ ____X, _____, __X__, _____, _____, _____, ___X_, _X___ },
		{ ___X_, _____, XXXXX, _____, XXXXX, _____, XXXXX, XXXXX },
		{ _XX__, __X__, X___X, _____, __X__, ___X_, ___X_, _X__X },
		{ X_X__, XXXXX, X___X, _XXX_, __X__, XXXXX, __XX_, _X__X },
		{ __X__, X___X, ____X, __X__, __X__, __XX_, _X_X_, _X__X },
		{ __X__, ___X_, ___X_, __X__, __X__, _X_X_, X__X_, _X__X },
		{ __X__, _XX__, _XX__, XXXXX, XXXXX, X__X_, ___X_, X__X_ },
	} },
	{	 "キ     ク     ケ     コ     サ     シ     ス     セ", {
		{ _X___, _X___, _X___, _____, _X_X_, XX___, _____, _X___ },
		{ XXXXX, _XXXX, _XXXX, XXXXX, XXXXX, _____, XXXXX, _X___ },
		{ __X__, _X__X, X__X_, ____X, _X_X_, XX__X, ____X, XXXXX },
		{ XXXXX, X___X, ___X_, ____X, _X_X_, ____X, ___X_, _X__X },
		{ __X__, ___X_, ___X_, ____X, ___X_, ____X, __X__, _X_X_ },
		{ __X__, __X__, __X__, ____X, ___X_, ___X_, _X_X_, _X___ },
		{ __X__, XX___, _X___, XXXXX, _XX__, XXX__, X___X, __XXX },
	} },
	{	 "ソ     タ     チ     ッ     ツ     テ     ト     ナ", {
		{ _____, _X___, ___XX, _____, X_X_X, _XXX_, _X___, __X__ },
		{ X___X, _XXXX, XXX__, _____, X_X_X, _____, _X___, __X__ },
		{ X___X, _X__X, __X__, X_X_X, X_X_X, XXXXX, _XX__, XXXXX },
		{ _X__X, X_X_X, XXXXX, X_X_X, ____X, __X__, _X_X_, __X__ },
		{ ____X, ___X_, __X__, ____X, ____X, __X__, _X__X, __X__ },
		{ ___X_, __X__, __X__, ___X_, ___X_, __X__, _X___, __X__ },
		{ _XX__, XX___, _X___, _XX__, _XX__, _X___, _X___, XX___ },
	} },
	{	 "ニ     ヌ     ネ     ノ     ハ     ヒ     フ     ヘ", {
		{ _____, _____, __X__, ____X, _____, X____, _____, _____ },
		{ _XXX_, XXXXX, XXXXX, ____X, _X_X_, X____, XXXXX, _____ },
		{ _____, ____X, ___X_, ____X, _X_X_, XXXXX, ____X, _X___ },
		{ _____, _X_X_, __X__, ___X_, _X__X, X____, ____X, X_X__ },
		{ _____, __X__, _XXX_, ___X_, X___X, X____, ___X_, ___X_ },
		{ XXXXX, _X_X_, X_X_X, __X__, X___X, X____, __X__, ____X },
		{ _____, X____, __X__, XX___, X___X, _XXXX, XX___, _____ },
	} },
	{	 "ホ     マ     ミ     ム     メ     モ     ャ     ヤ", {
		{ __X__, _____, XXX__, __X__, ____X, _____, _____, _X___ },
		{ XXXXX, XXXXX, ___XX, __X__, ____X, XXXXX, _____, _X___ },
		{ __X__, ____X, _XX__, _X___, _X_X_, _X___, _X___, XXXXX },
		{ __X__, ____X, ___X_, _X___, __X__, XXXXX, XXXXX, _X__X },
		{ X_X_X, _X_X_, _____, X__X_, _X_X_, _X___, _X__X, _X_X_ },
		{ X_X_X, __X__, XXX__, XXXXX, X____, _X___, _X_X_, _X___ },
		{ __X__, ___X_, ___XX, ____X, _____, __XXX, _X___, _X___ },
	} },
	{	 "ュ     ユ     ョ     ヨ     ラ     リ     ル     レ", {
		{ _____, _____, _____, XXXXX, _XXX_, X__X_, __X__, X____ },
		{ _____, XXXX_, _____, ____X, _____, X__X_, X_X__, X____ },
		{ _____, ___X_, XXXX_, ____X, XXXXX, X__X_, X_X__, X____ },
		{ _XXX_, ___X_, ___X_, XXXXX, ____X, X__X_, X_X__, X___X },
		{ ___X_, ___X_, XXXX_, ____X, ____X, ___X_, X_X__, X__X_ },
		{ ___X_, XXXXX, ___X_, ____X, ___X_, ___X_, X_X_X, X_X__ },
		{ XXXXX, _____, XXXX_, XXXXX, _XX__, _XX__, X_XX_, XX___ },
	} },
	{	 "ロ     ワ     ヲ     ン", {
		{ _____, _____, XXXXX, _____ },
		{ XXXXX, XXXXX, ____X, XX___ },
		{ X___X, X___X, ____X, ____X },
		{ X___X, X___X, XXXXX, ____X },
		{ X___X, ____X, ____X, ____X },
		{ XXXXX, ___X_, ___X_, ___X_ },
		{ X___X, _XX__, _XX__, XXX__ },
	} },
};

/* The ROM differs between variants of a chip, even within ASCII. */
bool lc758xx_in_rom(u32 code)
{
	return code >= ' ' && code < '~' && code != '$' && code != '\\' && code != '`';
}

/* Returns the sheet that has @code, with its column in @place, or NULL. */
static const struct lc758xx_sheet *lc758xx_font_sheet(u32 code, unsigned int *place)
{
	const struct lc758xx_sheet *sheet = &lc758xx_sheets[ARRAY_SIZE(lc758xx_sheets) - 1];
	const char *name;

	/* The last sheet that does not start after @code */
	for (; sheet > lc758xx_sheets; sheet--) {
		name = sheet->names;
		if (lc758xx_utf8_next(&name) <= code)
			break;
	}

	for (name = sheet->names, *place = 0; *name; ++*place) {
		if (lc758xx_utf8_next(&name) == code)
			return sheet;
		while (*name == ' ')
			name++;
	}

	return NULL;
}

/* The character, in ROM or in the font, whose picture shows @code. Returns 0 if there is none. */
u16 lc758xx_font_find(u32 code)
{
	unsigned int place;
	const char *twin;

	if (lc758xx_in_rom(code) || lc758xx_font_sheet(code, &place))
		return code;

	twin = lc758xx_utf8_look_up(lc758xx_twins, code);

	return twin ? lc758xx_utf8_next(&twin) : 0;
}

/* The dots of a result of lc758xx_font_find(), in the form of &lc758xx_state.glyphs */
u64 lc758xx_font_dots(u16 picture)
{
	const struct lc758xx_sheet *sheet;
	unsigned int x, y, place;
	u64 dots = 0;

	sheet = lc758xx_font_sheet(picture, &place);
	if (!sheet)
		return 0;

	for (y = 0; y < SHEET_ROWS; y++) {
		for (x = 0; x < LC758XX_GLYPH_COLUMNS; x++) {
			if (sheet->rows[y][place] & (X____ >> x))
				dots |= BIT_ULL(y * LC758XX_GLYPH_COLUMNS + x);
		}
	}

	return dots;
}
