// SPDX-License-Identifier: GPL-2.0-only
/* Never a wrong number, on the digits of the shipped faceplates */
#include <glob.h>

#include "../lib/glass.h"
#include "../lib/steps.h"

#define HONDA	"panel_honda_accord"
#define TOYOTA	"panel_toyota_86120_08010"

static const char *field_file(const char *field, const char *name)
{
	return *field ? format("fields/%s/%s", field, name) : name;
}

static void shows(const char *field, const char *message, const char *visible, const char *strokes)
{
	printf("%s: %s\n", field, message);
	set(field_file(field, "message"), message);
	WAIT_STROKES(field, strokes);
	CHECK_STR(attr_read(field_file(field, "visible_text")), visible);
}

TEST(a_number_that_its_digits_cannot_draw_becomes_dashes)
{
	scene_load(HONDA);
	shows("clock", "23:59", " -:--", "|g:|g|g");
	shows("clock", "-1:30", " -:--", "|g:|g|g");
	shows("clock", "19:59", "19:59", "bc|abcdfg:|acdfg|abcdfg");
	shows("clock", "00:15", " 0:15", "|abcdef:|bc|acdfg");
	/* This digit's dash would be a 5. */
	shows("small", "7", " ", "");
	shows("small", "-", " ", "");
	shows("small", "6", "6", "acdefg");
}

TEST(a_letter_is_left_out_where_it_would_read_as_a_numeral)
{
	scene_load(TOYOTA);
	shows("preset", "A5", " 5", "|acdfg");
}

TEST(a_text_moves_until_its_numerals_land_on_digits_that_draw_them)
{
	scene_load(HONDA);
	shows("clock", "5", " 5  ", "|acdfg");
	shows("clock", "-5", " -5 ", "|g|acdfg");
	shows("clock", "15", "15  ", "bc|acdfg");
	shows("clock", "20 1", " 20 ", "|abdeg|abcdef");
	shows("clock", "235", " 235", "|abdeg|abcdg|acdfg");
}

TEST(in_text_that_scrolls_a_digit_is_blank_for_what_it_cannot_draw, COUNTED_ONLY)
{
	scene_load(HONDA);
	shows("clock", "21345", " 134", "|bc|abcdg|bcfg");
	WAIT_STROKES("clock", "bc|abcdg|bcfg|acdfg");
	set("fields/clock/scroll_step_ms", "0");
	shows("clock", "23:59:59", " -:--", "|g:|g|g");
}

TEST(dev_lcd_shows_no_wrong_number_either, BOTH_CHARLCDS)
{
	scene_load("odd_glass_with_dev_lcd");
	to_lcd("\f27\n");
	WAIT_STROKES("", "|g");
	CHECK_STR(attr_read("visible_text"), " -");
}

TEST(the_numerals_stand_still_while_a_colon_blinks)
{
	scene_load(HONDA);
	shows("clock", "12 34", "1234", "bc|abdeg|abcdg|bcfg");
	shows("clock", "12:34", "12:34", "bc|abdeg:|abcdg|bcfg");
	shows("clock", "12 34", "1234", "bc|abdeg|abcdg|bcfg");
	shows("clock", "1 05", " 105", "|bc|abcdef|acdfg");
	shows("clock", "23 59", " ---", "|g|g|g");
	shows("clock", "1 2", "1 2 ", "bc||abdeg");
	scene_unload();

	/* On wider glass, two numbers with a space between them are only a time after that time. */
	scene_load(TOYOTA);
	shows("", "1 17", "1 17   ", "bc||bc|abc");
	shows("", "1:17", "  1:17  ", "||bc:|bc|abc");
	shows("", "1 17", "  117  ", "||bc|bc|abc");
	CHECK_STR(attr_read("message"), "1 17");
	shows("", "1:17", "  1:17  ", "||bc:|bc|abc");
}

#define FAMILIES 12

struct sightings {
	const struct glass_field *field;
	unsigned int count, dashed;
	struct {
		char number[24];
		char *picture;
	} seen[20 + 8 * FAMILIES];
};

/* Whether @number stands still, its mark on the glass's own or in a cell */
static bool stands_still(const struct glass_field *field, const char *number, unsigned int width)
{
	size_t mark = strcspn(number, ".:"), length = strlen(number);

	if (length == width + 1 && mark < length && field->count)
		return field->digits[mark - 1].d[number[mark] == '.' ? GLASS_DOT : GLASS_COLON];
	return length <= width;
}

static void look_at(struct sightings *all, const char *number, unsigned int width)
{
	const char *field = all->field->name, *visible, *picture;

	if (!stands_still(all->field, number, width))
		return;
	set(field_file(field, "message"), number);
	visible = attr_read(field_file(field, "visible_text"));
	if (!strpbrk(visible, "0123456789")) {
		all->dashed++;
		return;
	}

	/* A mark that takes a cell may be lit as a blank digit's own. */
	for (const char *want = number; *want || *visible; visible++) {
		if (*visible == *want)
			want++;
		else if (*visible != ' ')
			FAIL("%s reads '%s'", number, attr_read(field_file(field, "visible_text")));
	}

	picture = attr_read("segments");
	for (unsigned int i = 0; i < all->count; i++) {
		if (!strcmp(all->seen[i].picture, picture) && strcmp(all->seen[i].number, number))
			FAIL("%s and %s look alike", number, all->seen[i].number);
	}
	snprintf(all->seen[all->count].number, sizeof(all->seen->number), "%s", number);
	all->seen[all->count++].picture = strdup(picture);
}

/* A random number, and those that a missing stroke, sign or mark would turn it into */
static void look_at_family(struct sightings *all, unsigned int width, unsigned int *seed)
{
	unsigned int length = 1 + draw(seed, width);
	char number[16] = "";

	for (unsigned int i = 0; i < length; i++)
		number[i] = '1' + draw(seed, 9);
	look_at(all, number, width);
	look_at(all, format("-%s", number), width);
	if (length > 1) {
		look_at(all, number + 1, width);
		look_at(all, format("%.*s.%s", length - 1, number, number + length - 1), width);
	}
	if (length > 2)
		look_at(all, format("%.*s:%s", length - 2, number, number + length - 2), width);
	*number = '1';
	look_at(all, number, width);
	number[draw(seed, length)] = '8';
	look_at(all, number, width);
}

static void look_at_field(const struct glass_field *field, unsigned int *seed)
{
	unsigned int width = atoi(attr_read(field_file(field->name, "num_chars")));
	struct sightings all = { field };

	for (unsigned int n = 0; n < 20; n++)
		look_at(&all, format("%u", n), width);
	for (unsigned int n = 0; n < FAMILIES; n++)
		look_at_family(&all, width, seed);
	printf("field '%s': %u shown, %u dashed\n", field->name, all.count, all.dashed);
	CHECK(all.count >= 2);
}

TEST(dashes_aside_two_numbers_never_light_the_same_picture_in_any_shipped_field)
{
	unsigned int seed = 758, fields = 0;
	glob_t scenes;

	CHECK_EQ(glob("/proc/device-tree/scenes/panel_*", 0, NULL, &scenes), 0);
	for (size_t i = 0; i < scenes.gl_pathc; i++) {
		puts(scenes.gl_pathv[i]);
		scene_load(strrchr(scenes.gl_pathv[i], '/') + 1);
		for (int panel = 1; panel <= 2; panel++) {
			const struct glass *glass;

			use_panel(panel);
			glass = glass_read(attr_path("of_node"));
			for (unsigned int n = 0; n < glass->field_count; n++, fields++)
				look_at_field(&glass->fields[n], &seed);
		}
		use_panel(1);
		scene_unload();
	}
	CHECK_RANGE(fields, 16, 100);
}

TEST(a_frequency_that_cannot_stand_on_the_toyota_scrolls_to_its_dot)
{
	scene_load(TOYOTA);
	set("message", "FM 101.7");
	WAIT_STROKES("", "abcefil||bc|abcdef|bc.|abc|aefg");
}

TEST(dev_lcd_lights_the_dot_for_a_decimal_comma_and_cuts_a_row_at_its_width, BOTH_CHARLCDS)
{
	scene_load(TOYOTA);
	to_lcd("\f   87,9\n");
	WAIT_STROKES("", "|||abcdefg|abc.|abcdfg");
	to_lcd("\fVol 1000\n");
	WAIT_UNTIL(!strcmp(attr_read("visible_text"), "VOL 100"));
}
