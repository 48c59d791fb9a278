// SPDX-License-Identifier: GPL-2.0-only
/* The wizard's guesses, answered through a terminal by an owner who sees only the glass */
#include <poll.h>

#include "../ccbctl/test-ccbctl.h"
#include "../lib/glass.h"
#include "../lib/steps.h"

#define LAST_D 171

static struct terminal terminal;
static const struct glass *truth;
static unsigned int answers;

static void say(const char *line)
{
	*terminal.text = '\0';
	terminal_type(&terminal, line);
	answers++;
}

/* Leaves all that was printed up to the prompt in terminal.text. */
static void await_prompt(void)
{
	struct pollfd source = { .fd = terminal.fd, .events = POLLIN };
	size_t used = 0;

	while (used < 2 || strcmp(terminal.text + used - 2, "> ")) {
		ssize_t count;

		if (poll(&source, 1, patience_ms()) <= 0)
			FAIL("no prompt after: %s", terminal.text);
		count = read(terminal.fd, terminal.text + used, sizeof(terminal.text) - 1 - used);
		if (count <= 0)
			FAIL("ended after: %s", terminal.text);
		used += count;
		terminal.text[used] = '\0';
	}
}

static const char *digit_name(const struct glass_field *field, unsigned int index)
{
	return *field->name ? format("field %s digit %u", field->name, index + 1) :
			      format("digit %u", index + 1);
}

static const char *what_is(unsigned int d)
{
	char text[256] = "", *end = text;

	for (const struct glass_field *field = truth->fields; field->count; field++) {
		for (unsigned int i = 0; i < field->count; i++) {
			for (unsigned int part = 0; part < GLASS_PARTS; part++)
				if (field->digits[i].d[part] == d)
					end += sprintf(end, " + %s", glass_part_names[part]);
			if (*text)
				return format("%s %s", digit_name(field, i), text + 3);
		}
	}
	for (unsigned int i = 0; i < truth->fields->columns * 7; i++)
		if (truth->fields->dots[i / 7][i % 7] == d)
			return format("column %u row %u", i / 7 + 1, i % 7 + 1);
	for (const struct glass_led *led = truth->leds; led->steps; led++)
		for (unsigned int i = 0; i < led->steps; i++)
			if (led->d[i] == d)
				return led->steps > 1 ? format("step %u of %s", i + 1, led->name) :
							format("icon %s", led->name);
	return NULL;
}

/* Whether the glass shows the strokes with these first letters in @digit, and nothing else */
static bool shows(const struct glass_digit *digit, const char *letters)
{
	bool wanted[LAST_D + 1] = { };
	const char *lit = panel_get("lit");

	for (unsigned int part = 0; part < GLASS_STROKES; part++)
		wanted[digit->d[part]] |= !!strchr(letters, *glass_part_names[part]);
	for (unsigned int d = 1; d <= LAST_D; d++)
		if (wanted[d] != glass_is_lit(lit, d))
			return false;
	return true;
}

static const char *judge_guess(void)
{
	panel_settle();
	for (const struct glass_field *field = truth->fields; field->count; field++) {
		for (unsigned int i = 0; i < field->count; i++) {
			if (!shows(&field->digits[i], "abcdefghijklm"))
				continue;
			WAIT_UNTIL(shows(&field->digits[i], "abdeg"));
			WAIT_UNTIL(shows(&field->digits[i], "bcfg"));
			if (strstr(terminal.text, format("that %s?", digit_name(field, i))))
				return "y";
			return format("%u", i + 1);
		}
	}
	return "n";
}

/* A wrong digit fails check_overlay(). */
static const char *judge(void)
{
	return strstr(terminal.text, "A check") ? "y" : judge_guess();
}

static void finish_with_dev_lcd(void)
{
	say("done");
	await_prompt();
	CHECK_CONTAINS(terminal.text, "/dev/lcd");
	say("");
	CHECK_EQ(terminal_finish(&terminal), 0);
	CHECK_CONTAINS(file_read("/tmp/my.dts"), "onnn,charlcd;");
}

static const char *look_at_segment(void)
{
	const char *prompt = strrchr(terminal.text, '\n');
	unsigned int d;

	if (sscanf(prompt, " D%u of", &d) != 1)
		FAIL("an unknown prompt: %s", prompt);
	WAIT_PANEL("lit_list", format("%u", d));
	return what_is(d) ?: "nothing";
}

static void check_overlay(void)
{
	char *wanted, *end = wanted = calloc(1, 4096);

	for (const struct glass_field *field = truth->fields; field->count; field++) {
		for (unsigned int i = 0; i < field->count; i++) {
			const struct glass_digit *digit = &field->digits[i];

			/* Less the second halves of the top and the bottom */
			end += sprintf(end, "\nsegments = <%u", *digit->d);
			for (unsigned int part = 2; part < digit->size + 2; part++)
				if (part != 5)
					end += sprintf(end, " %u", digit->d[part]);
			*end++ = '>';
		}
	}
	CHECK_STR(sh_output("grep -o 'segments = <.*>' /tmp/my.dts"), wanted + 1);
	CHECK_EQ(atoi(sh_output("grep -c label /tmp/my.dts")), truth->led_count);
}

/* Without guesses there is an answer for each D number, and Enter and "done". */
TEST_EACH(the_wizard_needs_under_half_the_answers, COUNTED_ONLY, "kenwood", "scott")
{
	const char *panel = strcmp(scene, "scott") ? "kenwood_kdc_5060r" : "scott_mcx80";
	const unsigned int one_by_one = 156 + 2;

	truth = glass_read(format("/proc/device-tree/scenes/panel_%s/lcd", panel));
	load_quiet(format("blank_%s", scene));
	unlink("/tmp/my.map");
	terminal_start(&terminal, "ccbctl map /tmp/my.map");
	await_prompt();
	say("");
	for (await_prompt(); !strstr(terminal.text, "ype done"); await_prompt()) {
		CHECK_RANGE(answers, 1, one_by_one);
		say(strstr(terminal.text, "? [y, n") ? judge() : look_at_segment());
	}
	finish_with_dev_lcd();
	/* That last question is not about the map. */
	answers--;

	printf("%u answers of %u\n", answers, one_by_one);
	CHECK_RANGE(answers, 1, (one_by_one - 1) / 2);
	CHECK_EQ(atoi(sh_output("grep -c ^D /tmp/my.map")), one_by_one - 2);
	check_overlay();
}

/* Whether just columns @first to @last are lit, down to @rows */
static bool shows_dots(unsigned int first, unsigned int last, unsigned int rows)
{
	unsigned int wanted = 0;
	const char *lit = panel_get("lit");

	for (unsigned int x = first - 1; x < last; x++)
		for (unsigned int y = 0; y < rows; y++, wanted++)
			if (!glass_is_lit(lit, truth->fields->dots[x][y]))
				return false;
	for (unsigned int d = 1; d <= 600; d++)
		wanted -= glass_is_lit(lit, d);
	return !wanted;
}

/* Each picture stays 250 ms. */
static const char *judge_dots(void)
{
	unsigned int first, last;

	if (sscanf(strstr(terminal.text, "columns "), "columns %u to %u", &first, &last) != 2)
		FAIL("an unknown prompt: %s", terminal.text);
	for (unsigned int step = 0; step < 8 + last - first; step++) {
		long long deadline = now_us() + 400000;

		while (step < 7 ? !shows_dots(first, last, step + 1) :
				  !shows_dots(first, first + step - 7, 7)) {
			if (now_us() > deadline)
				return "n";
			sleep_ms(100);
		}
	}
	return "y";
}

/* Every answer counts but those about a bit that is no dot, and about /dev/lcd. */
TEST_EACH(the_wizard_maps_real_dots_in_few_answers, COUNTED_ONLY, "kenwood_dots", "clarion_dots")
{
	bool kenwood = !strcmp(scene, "kenwood_dots");
	char *wanted = calloc(1, 4096), *end = wanted;
	unsigned int others = 0;

	truth = glass_read(kenwood ? "/proc/device-tree/scenes/panel_kenwood_kdc_mp6090r/lcd" :
				     "/proc/device-tree/scenes/panel_clarion_drx7375r/ccb/lcd2");
	load_quiet(format("blank_%s", scene));
	unlink("/tmp/my.map");
	terminal_start(&terminal, "ccbctl map /tmp/my.map");
	await_prompt();
	say("");
	if (!kenwood) {
		await_prompt();
		say("gapless");
	}
	for (await_prompt(); !strstr(terminal.text, "ype done"); await_prompt()) {
		const char *answer = strstr(terminal.text, "A guess") ? judge_dots() :
									look_at_segment();

		if (strlen(answer) > 1 && strncmp(answer, "column", 6)) {
			answer = "skip";
			others++;
		}
		say(answer);
		CHECK_RANGE(answers - others, 1, 30);
	}
	finish_with_dev_lcd();
	others++;
	printf("%u answers, and %u about other things\n", answers - others, others);
	CHECK_RANGE(answers - others, 1, 30);

	for (unsigned int i = 0; i < truth->fields->columns * 7; i++)
		end += sprintf(end, " %u", truth->fields->dots[i / 7][i % 7]);
	CHECK_STR(sh_output("grep -E '^\t*<' /tmp/my.dts | tr -d '<>,;' | xargs"), wanted + 1);
}

TEST(ccbctl_shows_and_tests_dots, COUNTED_ONLY)
{
	load_quiet("dot_glass");
	set("message", "T1");
	CHECK_CONTAINS(sh_output("ccbctl show"), " ##### ..#..\n ..#.. .##..\n");
	mark();
	CHECK_CONTAINS(sh_output("ccbctl test --hold 400 dots"), "row 7\nDots up to column 1\n");
	CHECK_CONTAINS(panel_history("lit_list"), "|1,8,15,22,29,36,43,50,57,64|1,2,8,9,15,16,");
	CHECK_CONTAINS(panel_history("lit_list"), "|1,2,3,4,5,6,7|1,2,3,4,5,6,7,8,9,10,11,");
	CHECK_STR(attr_read("visible_text"), "T1");
}

TEST(ccbctl_shows_and_tests_fields_and_bars_and_puts_them_back, COUNTED_ONLY)
{
	const char *shown;
	char *before;

	load_quiet("panel_honda_accord");
	set("fields/clock/message", "9:05");
	put_file(led_path("lcd::ring", "brightness"), "3");
	panel_settle();
	before = strdup(panel_get("lit"));

	shown = sh_output("ccbctl show");
	CHECK_CONTAINS(shown, "Digits, align mark, /dev/lcd:\n");
	CHECK_CONTAINS(shown, "Field clock, align mark:\n"
		       "+-----------------------------+\n"
		       "|         ---    ---    ---   |\n"
		       "|        |   |. |   |  |      |\n"
		       "|         ---           ---   |\n"
		       "|            |' |   |      |  |\n");
	CHECK_CONTAINS(shown, "Bar lcd::ring: ###.....................\n");

	mark();
	CHECK_CONTAINS(sh_output("ccbctl test --hold 200 fields"), "clock: 9\nField small: 0");
	CHECK_CONTAINS(panel_history("lit_list"), "|1,5,6,9,10,143,144,147,152,153,156|");
	mark();
	CHECK_CONTAINS(sh_output("ccbctl test --hold 200 bars"), "Bar lcd::ring: 24 of 24");
	CHECK_CONTAINS(panel_history("lit_list"), "|81|78,81|75,78,81|72,75,78,81|");
	WAIT_PANEL("lit", before);
	CHECK_STR(attr_read("fields/clock/message"), "9:05");
	CHECK_STR(file_read(led_path("lcd::ring", "brightness")), "3");
}

TEST(ccbctl_draws_the_halves_of_16_segments)
{
	scene_load("field_glass");
	set("fields/sixteen/message", "[]");
	CHECK_CONTAINS(sh_output("ccbctl show"), "Field sixteen:\n"
		       "+----------------------+\n"
		       "|    -    -            |\n"
		       "|   |      |           |\n");
}

TEST(the_wizard_maps_a_described_chip_behind_a_bus_node, COUNTED_ONLY)
{
	const char *overlay;

	load_quiet("spi_described");
	terminal_start(&terminal, "ccbctl map /tmp/described.map");
	await_prompt();
	say("");
	await_prompt();
	say("goto 85");
	await_prompt();
	WAIT_PANEL("lit_list", "85");
	say("field clock 1a");
	await_prompt();
	say("done");
	await_prompt();
	say("done");
	CHECK_EQ(terminal_finish(&terminal), 0);

	overlay = file_read("/tmp/described.dts");
	CHECK_CONTAINS(overlay, "target-path = \"/scenes/spi_described/spi/ccb@0/lcd\";");
	CHECK_CONTAINS(overlay, "onnn,address = <0x42>;");
	CHECK_CONTAINS(overlay, "\"D43-84 0*12 01\",\n\t\t\t\t\"D85-126 0*12 10\";");
	CHECK_CONTAINS(overlay, "segments = <85 0 0 0 0 0 0>;");
}
