// SPDX-License-Identifier: GPL-2.0-only
/* The wizard, answered by a user who sees only the glass. map.bats boots its overlay. */
#include "test-ccbctl.h"

#define LAST_D 120	/* the rest are on KS1 and KS2 */

static const char *const wiring[LAST_D + 1] = {
	[5] = "digit 1, top and bottom", [2] = "digit 1, top right stroke", [9] = "1c",
	[7] = "1 upper left", [42] = "1 middle", [77] = "digit 1 dot",
	[11] = "2a", [20] = "2b", [45] = "2c", [31] = "2d", [40] = "2e", [3] = "2f", [41] = "2g",
	[43] = "2 colon",
	[44] = "3a", [50] = "3b", [60] = "3c", [61] = "3d", [62] = "3e", [63] = "3f", [64] = "3g",
	[68] = "4a", [101] = "4b", [102] = "4c", [103] = "4d", [104] = "4e", [105] = "4f",
	[106] = "4 middle left", [107] = "4g2", [108] = "4h", [71] = "4 top vertical",
	[109] = "4j", [110] = "4k", [90] = "4l", [111] = "4 bottom right diagonal",
	[100] = "icon FM \"1\"",
};

static struct terminal terminal;

static void at_segment(unsigned int d, unsigned int last, const char *answer)
{
	terminal_expect(&terminal, format("D%u of %u", d, last));
	terminal_expect(&terminal, "> ");
	WAIT_PANEL("lit_list", format("%u", d));
	terminal_type(&terminal, answer);
}

static void begin(const char *file, const char *all_on)
{
	terminal_start(&terminal, format("ccbctl map %s", file));
	terminal_expect(&terminal, "Press Enter");
	WAIT_UNTIL(strstr(panel_get("lit"), all_on));
	terminal_type(&terminal, "");
}

static void tap(int kd, const char *place, const char *answer)
{
	terminal_expect(&terminal, "Press a key");
	key_press(kd);
	terminal_expect(&terminal, place);
	key_release(kd);
	sleep_ms(200);
	terminal_type(&terminal, answer);
}

TEST(the_wizard_maps_a_blank_glass, COUNTED_ONLY)
{
	const char *all_on = "ffffffffffffffffffffffffffffff00";

	scene_load("lc75853");
	begin("/tmp/radio.map", all_on);
	at_segment(1, 126, "digit 4 top");
	at_segment(2, 126, "back");
	for (unsigned int d = 1; d <= LAST_D; d++) {
		if (d == 50) {
			terminal_expect(&terminal, "D50 of");
			terminal_interrupt(&terminal);
			CHECK_EQ(terminal_finish(&terminal), 0);
			WAIT_PANEL("lit_list", "");
			begin("/tmp/radio.map", all_on);
		}
		/* Once in each run, for the digit that the next guess copies */
		if (d == 48 || d == 65) {
			terminal_expect(&terminal, "look like its picture?");
			terminal_type(&terminal, "y");
		}
		/* No two of these digits are wired alike. */
		if (d == 48 || d == 65 || d == 69) {
			terminal_expect(&terminal, "Is that digit 4?");
			terminal_type(&terminal, "n");
		}
		at_segment(d, 126, wiring[d] ?: "nothing");
	}

	tap(25, "KD25 (KS5, KI5) is>", "channel up");
	tap(1, "KD1 (KS1, KI1) is>", "power");
	terminal_expect(&terminal, "powers the machine off");
	terminal_type(&terminal, "");
	terminal_expect(&terminal, "KD1 (KS1, KI1) is>");
	terminal_type(&terminal, "Band */");
	tap(2, "KD2 (KS1, KI2) is>", "play");
	terminal_expect(&terminal, "KD2 is KEY_PLAY");
	terminal_type(&terminal, "back");
	tap(3, "KD3 (KS1, KI3) is>", "1");
	tap(4, "KD4 (KS1, KI4) is>", "SRC");
	terminal_type(&terminal, "text 4.8");
	terminal_expect(&terminal, "Press Enter");
	WAIT_PANEL("lit_list", "2,3,7,9,11,20,31,40,41,42,45,77");
	terminal_type(&terminal, "");
	terminal_type(&terminal, "done");
	terminal_expect(&terminal, "/dev/lcd, for writing text?");
	terminal_type(&terminal, "n");
	terminal_expect(&terminal, "digit 1 lacks: bottom left");
	CHECK_EQ(terminal_finish(&terminal), 0);

	CHECK_STR(sh_output("grep ^KD /tmp/radio.map"),
		  "KD25 KEY_CHANNELUP\nKD1 BTN_TRIGGER_HAPPY1 \"Band */\"\n"
		  "KD3 KEY_NUMERIC_1\nKD4 KEY_MODE");
	CHECK_CONTAINS(file_read("/tmp/radio.dts"), "segments = <5 2 9 5 0 7 42>;");
}

TEST(the_wizard_names_accessory_segments_and_puts_the_text_back)
{
	scene_load("lc75818");
	CHECK_EQ(attr_write("message", "Radio"), 0);
	begin("/tmp/text.map", "ffffffffffffffffffff");
	at_segment(1, 80, "1a");
	terminal_expect(&terminal, "can only be icons");
	at_segment(1, 80, "goto 80");
	at_segment(80, 80, "icon Stereo");
	CHECK_PANEL("text", "");
	terminal_type(&terminal, "done");
	CHECK_EQ(terminal_finish(&terminal), 0);
	CHECK_CONTAINS(file_read("/tmp/text.dts"), "led@50");
	WAIT_PANEL("text", "Radio");
}
