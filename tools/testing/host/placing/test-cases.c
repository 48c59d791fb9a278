// SPDX-License-Identifier: GPL-2.0-only
/* What people have written to these fields, frame by frame */
#include <string.h>

#include "glass.h"

#define TOYOTA	shipped("toyota-86120-08010/digits")
#define HONDA	shipped("honda-accord/digits")
#define CLOCK	shipped("honda-accord/clock")

/* As visible_text gives each frame, with '|' between them */
static const char *film(const struct glass *glass, const char *text, enum motion motion)
{
	static char all[FRAMES_MAX * (2 * DIGITS_MAX + 1)];
	struct frame frames[FRAMES_MAX];
	int count = frames_of(glass, text, motion, frames);
	char *end = all;

	for (int n = 0; n < count; n++) {
		for (int i = 0; i < glass->width; i++) {
			*end++ = frames[n].digit[i];
			if (frames[n].mark[i])
				*end++ = frames[n].mark[i];
		}
		*end++ = '|';
	}
	end[-1] = '\0';
	return all;
}

static struct glass plain_digits(int width)
{
	struct glass glass = { .width = width };

	while (width--)
		wire_digit(&glass, width, "abcdefg");
	return glass;
}

TEST(a_frequency_or_a_time_with_a_label_shows_on_the_toyota)
{
	CHECK_STR(film(TOYOTA, "FM 101.7", REST), "FM 101.|M 101.7 ");
	CHECK_STR(film(TOYOTA, "87.9 FM1", REST), "87.9 FM|7.9 FM1");
	CHECK_CONTAINS(film(TOYOTA, "12:34 PM", LOOP), "|M12:34 P");
}

TEST(a_mark_takes_a_digit_while_it_passes_one_that_lacks_it)
{
	CHECK_STR(film(TOYOTA, "21.5 C out\n1.5 V", LOOP),
		  "21.5 C |1.5 C o|.5 C ou|5 C out|1.5 V  ");
	CHECK_STR(film(HONDA, "-10.5C\nOK", LOOP), "-10.5|10 .5|0.5C|OK  ");
	CHECK_STR(film(HONDA, "12.34V", REST), "12 .3|2.34|.34V");
	CHECK_STR(film(TOYOTA, "x .5 volts", STILL), "x .5 vo");
}

TEST(a_full_stop_takes_no_digit_while_it_scrolls_and_is_no_reason_to)
{
	CHECK_STR(film(TOYOTA, "The Dr. is", REST), "The Dr |he Dr. i|e Dr is");
	CHECK_STR(film(TOYOTA, "Mr. Blue", LOOP), "Mr Blue");
}

TEST(a_space_after_a_time_changes_nothing)
{
	CHECK_STR(film(CLOCK, "23:59 ", LOOP), " -:--");
	CHECK_STR(film(CLOCK, "12:34 ", LOOP), "12:34");
}

TEST(a_line_starts_further_right_if_its_number_needs_that)
{
	CHECK_STR(film(CLOCK, "9:05 h", REST), " 9:05|  :05|    | 5 h");
}

TEST(a_loop_keeps_the_end_of_a_number_from_its_start)
{
	struct glass glass = plain_digits(4);

	strcpy(glass.marks[1], ":");
	CHECK_STR(film(&glass, "18.75", LOOP), "18.7|8.75|.75 |75 1|5 18| 18.");
	CHECK_STR(film(&glass, "Hello", LOOP), "Hell|ello|lloH|loHe|oHel");
}

TEST(a_power_is_not_another_number)
{
	struct glass glass = plain_digits(4);

	CHECK_STR(film(&glass, "10²", LOOP), "10^2");
}

TEST(a_decimal_comma_lights_the_dot_and_another_comma_takes_a_digit)
{
	CHECK_STR(film(TOYOTA, "87,9", LOOP), "   87.9 ");
	CHECK_STR(film(HONDA, "Hi,A", LOOP), "Hi,A");
}

TEST(a_zero_that_changes_no_value_may_stay_blank_at_either_end)
{
	struct glass glass = plain_digits(7);

	strcpy(glass.marks[2], ".");
	wire_digit(&glass, 0, "-bc----");
	wire_digit(&glass, 6, "a-aa-aa");
	CHECK_STR(film(&glass, "033.9255", LOOP), " 33.9255");
	wire_digit(&glass, 0, "abcdefg");
	CHECK_STR(film(&glass, "433.9250", LOOP), "433.925 ");
	CHECK_STR(film(&glass, "4339250", LOOP), "------ ");
}
