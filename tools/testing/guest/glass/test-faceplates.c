// SPDX-License-Identifier: GPL-2.0-only
/* The shipped panel sources of real faceplates; faceplates/guest-scenes makes them scenes. */
#include "../lib/glass.h"
#include "../lib/steps.h"

#define TOYOTA	"panel_toyota_86120_08010"
#define HONDA	"panel_honda_accord"
#define KENWOOD	"panel_kenwood_kdc_5060r"
#define SCOTT	"panel_scott_mcx80"
#define DOTTED	"panel_kenwood_kdc_mp6090r"
#define CLARION	"panel_clarion_drx7375r"

static void light(const char *icon, const char *brightness)
{
	put_file(led_path(format("lcd::%s", icon), "brightness"), brightness);
}

TEST_EACH(a_shipped_faceplate_probes_in_silence_and_shows_a_sign_of_life, 0,
	  TOYOTA, HONDA, KENWOOD, SCOTT, CLARION)
{
	scene_load(scene);
	CHECK(lcd_is_bound());
	CHECK_EQ(klog_count("lc758xx lcd"), 0);
	CHECK_CONTAINS(glass_strokes(""), "abcefg|");
}

static void claim(const void *owners[], unsigned int d, const void *owner)
{
	if (d && owners[d] && owners[d] != owner)
		FAIL("D%u has two meanings", d);
	owners[d] = owner;
}

/* The counts are those of the owners' maps. */
TEST(each_mapped_bit_of_a_faceplate_has_one_meaning)
{
	static const struct {
		const char *node;
		unsigned int bits;
	} panels[] = {
		{ TOYOTA "/lcd", 92 }, { HONDA "/lcd", 153 }, { KENWOOD "/lcd", 155 },
		{ SCOTT "/lcd", 150 }, { DOTTED "/lcd", 476 }, { CLARION "/ccb/lcd", 196 },
		{ CLARION "/ccb/lcd2", 158 },
	};

	for (unsigned int p = 0; p < ARRAY_SIZE(panels); p++) {
		const struct glass *glass =
			glass_read(format("/proc/device-tree/scenes/%s", panels[p].node));
		const void *owners[601] = { };
		unsigned int bits = 0;

		for (unsigned int n = 0; n < glass->field_count; n++) {
			const struct glass_field *field = &glass->fields[n];

			for (unsigned int i = 0; i < field->count * GLASS_PARTS; i++)
				claim(owners, field->digits[i / GLASS_PARTS].d[i % GLASS_PARTS],
				      &field->digits[i / GLASS_PARTS]);
			for (unsigned int i = 0; i < field->columns * 7; i++)
				claim(owners, field->dots[i / 7][i % 7],
				      &field->dots[i / 7][i % 7]);
		}
		for (const struct glass_led *led = glass->leds; led->steps; led++)
			for (unsigned int i = 0; i < led->steps; i++)
				claim(owners, led->d[i], &led->d[i]);
		for (unsigned int d = 1; d < ARRAY_SIZE(owners); d++)
			bits += !!owners[d];
		CHECK_EQ(bits, panels[p].bits);
	}
}

/* The last transfer with each DD, as faceplates/frames.awk prints them */
static const char *frame_on_the_wire(void)
{
	char *transfers, *line, latest[3][32] = { };

	panel_settle();
	transfers = strdup(panel_transfers());
	while ((line = strsep(&transfers, "\n"))) {
		unsigned int dd = *line ? strtoul(strrchr(line, ' '), NULL, 16) >> 6 : 3;

		if (!strncmp(line, "42:", 3) && dd < 3)
			snprintf(latest[dd], sizeof(*latest), "%s", line);
	}
	return format("%s|%s|%s", latest[0], latest[2], latest[1]);
}

static void is_the_next_recorded(char **frames)
{
	CHECK_STR(frame_on_the_wire(), strsep(frames, "\n") ?: "no more frames");
}

TEST(the_toyota_gets_every_frame_of_the_recording_byte_for_byte, COUNTED_ONLY)
{
	char *frames;

	if (!file_exists("/toyota-frames"))
		skip("no recording");
	frames = strdup(file_read("/toyota-frames"));

	scene_load(TOYOTA);
	set("refresh_ms", "0");
	set("message", "\n");
	panel_settle();
	set("mode", "sleep");
	is_the_next_recorded(&frames);
	set("mode", "off");
	is_the_next_recorded(&frames);

	set("mode", "on");
	set("message", "87.9\n");
	set("fields/preset/message", "1\n");
	set("fields/band/message", "1\n");
	light("fm", "1");
	light("ch", "1");
	is_the_next_recorded(&frames);

	set("fields/preset/message", "\n");
	set("fields/band/message", "\n");
	light("fm", "0");
	light("ch", "0");
	set("message", "BAS 0\n");
	is_the_next_recorded(&frames);
	set("message", "BAS 1\n");
	is_the_next_recorded(&frames);
	CHECK(!frames);
}

TEST_EACH(the_toyota_shows_a_frequency_where_its_head_unit_does, 0, "87.9", "   87.9")
{
	scene_load(TOYOTA);
	set("message", scene);
	WAIT_PANEL("lit_list", "29,31,32,33,35,36,37,39,40,42,47,48,49,51,53,55,57");
}

static const char *repeated(const char *text, const char *between, unsigned int count)
{
	char all[256], *end = all;

	while (count--)
		end = stpcpy(stpcpy(end, text), count ? between : "");
	return format("%s", all);
}

TEST_EACH(numerals_are_plain_in_every_digit, 0, TOYOTA, HONDA, SCOTT, CLARION)
{
	static const char *const plain[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
		"abcdfg",
	};
	unsigned int width;

	scene_load(scene);
	width = atoi(attr_read("num_chars"));
	for (unsigned int n = 0; n < ARRAY_SIZE(plain); n++) {
		set("message", repeated(format("%u", n), "", width));
		WAIT_STROKES("", repeated(plain[n], "|", width));
	}
}

TEST(the_toyota_draws_each_letter_as_well_as_its_digit_can)
{
	scene_load(TOYOTA);
	set("message", "RADIO");
	WAIT_STROKES("", "eg|abcefg|bcdeg|ef|abcdef");
	set("message", "VOL 12");
	WAIT_STROKES("", "cde|abcdef|def||bc|abdeg");
	set("message", "TREM");
	WAIT_STROKES("", "ail|abefgm|adefg|bcefhj");
}

TEST(glass_that_cannot_draw_lower_case_uses_capitals)
{
	scene_load(SCOTT);
	set("message", "Nirvana");
	WAIT_STROKES("", "bcefhm|adil|abefgm|efjk|abcefg|bcefhm|abcefg");
	CHECK_STR(attr_read("visible_text"), "NIRVANA ");
	CHECK_STR(attr_read("message"), "Nirvana");
	set("message", "Radio 1");
	WAIT_STROKES("", "abefgm|abcefg|abcdil|adil|abcdef||bc");
}

TEST(a_time_lands_on_the_colon_of_a_clock_that_starts_with_a_1)
{
	scene_load(HONDA);
	set("fields/clock/message", "9:05");
	WAIT_STROKES("clock", "|abcdfg:|abcdef|acdfg");
	set("fields/clock/message", "12:34");
	WAIT_STROKES("clock", "bc|abdeg:|abcdg|bcfg");
	set("fields/clock/message", "07:41");
	WAIT_STROKES("clock", "|abc:|bcfg|bc");
}

TEST(one_write_sets_the_level_of_a_ring)
{
	scene_load(HONDA);
	set("message", "\n");
	CHECK_STR(file_read(led_path("lcd::ring", "max_brightness")), "24");
	light("ring", "5");
	WAIT_PANEL("lit_list", "69,72,75,78,81");
	light("ring", "255");
	WAIT_PANEL("lit_list",
		   "64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87");
	light("ring", "1");
	WAIT_PANEL("lit_list", "81");
	CHECK_STR(file_read(led_path("lcd::ring", "brightness")), "1");
	light("ring", "0");
	WAIT_PANEL("lit_list", "");
}

TEST(the_kenwoods_lights_are_leds_and_its_last_digit_uses_the_pin_of_ks1)
{
	scene_load(KENWOOD);
	WAIT_PANEL("ports", "0010");
	put_file("/sys/class/leds/lcd::red/brightness", "1");
	WAIT_PANEL("ports", "0011");
	put_file("/sys/class/leds/lcd::green/brightness", "0");
	WAIT_PANEL("ports", "0001");
	set("message", "     j");
	WAIT_PANEL("lit_list", "166,167,168");
}

TEST(the_keys_of_a_faceplate_have_their_names)
{
	scene_load(TOYOTA);
	tap(evdev_open(), 25, KEY_OK);
	tap(evdev_open(), 20, KEY_AUDIO);
	tap(evdev_open(), 22, KEY_NUMERIC_3);
	scene_unload();
	scene_load(KENWOOD);
	tap(evdev_open(), 8, KEY_NUMERIC_1);
	tap(evdev_open(), 18, KEY_NEXT);
}

/* In the owner's map, column c from 0 and row r from 1 is D(8c + r). */
TEST(the_kenwood_mp6090r_has_text_keys_icons_and_lights)
{
	scene_load(DOTTED);
	CHECK_EQ(klog_count("lc758xx lcd"), 0);
	CHECK_PANEL("contrast", "bypass");
	WAIT_PANEL("ports", "0010");
	to_lcd("\f           Г\n");
	set("fields/preset/message", "7");
	light("clock", "1");
	WAIT_PANEL("lit_list", "8,408,416,440,441,442,443,444,445,446,447,449,457,465,473");
	tap(evdev_open(), 19, KEY_OK);
	tap(evdev_open(), 4, KEY_NUMERIC_4);
}

TEST(the_clarion_has_characters_on_one_chip_and_dots_and_keys_on_the_other)
{
	scene_load(CLARION);
	to_lcd("\f         T\n");
	WAIT_PANEL("lit_list", "194,197");
	CHECK_PANEL("bias", "2");

	use_panel(2);
	CHECK_PANEL("bias", "2");
	CHECK_STR(attr_read("num_chars"), "3");
	set("message", "-");
	put_file(led_path("lcd2::ring", "brightness"), "3");
	WAIT_PANEL("lit_list", "9,10,13,20,28,36,148,156");
	tap(evdev_open(), 11, KEY_OK);
	tap(evdev_open(), 28, KEY_NUMERIC_1);
}

TEST(ccbctl_finds_the_clarions_text_and_keys_without_a_name)
{
	scene_load(CLARION);
	CHECK_EQ(sh("ccbctl text HI"), 0);
	CHECK_STR(attr_read("message"), "HI");
	CHECK_CONTAINS(sh_output("timeout 2 ccbctl keys 2>&1"), "Press keys on lcd2");
}
