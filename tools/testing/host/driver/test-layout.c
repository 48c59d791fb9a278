// SPDX-License-Identifier: GPL-2.0-only
/* The notation of transfers, the table that is written in it, and a layout as data */
#include <string.h>

#include "../model/host.h"
#include "chip/encode.h"
#include "chips.h"

static struct lc758xx_config config;
static struct lc758xx_state want;
static char sent[1024];

/* Transfers are parted by ';'. Returns the error, or "". */
static const char *describe(const char *chip, const char *text)
{
	static char copy[1024], message[200];
	struct lc758xx_layout_error error;
	const char *transfers[16];
	unsigned int count = 0;

	strcpy(copy, text);
	for (char *rest = copy; rest;)
		transfers[count++] = strsep(&rest, ";");

	CHECK(lc758xx_config_init(&config, table_chip(chip), 0));
	lc758xx_state_init(&want, &config);
	if (lc758xx_config_set_layout(&config, transfers, count, &error))
		return "";
	sprintf(message, LC758XX_LAYOUT_ERROR_FORMAT, error.transfer, error.word_len, error.word,
		error.reason);
	return message;
}

static void record(struct lc758xx_encoder *enc, const struct lc758xx_transfer *xfer)
{
	for (unsigned int i = 0; i < xfer->len; i++)
		sprintf(sent + strlen(sent), "%02X%c", xfer->data[i],
			i + 1 < xfer->len ? ' ' : '/');
}

static const char *everything(enum lc758xx_mode mode)
{
	struct lc758xx_encoder encoder = { .config = &config, .send = record };

	*sent = '\0';
	want.mode = mode;
	lc758xx_encode(&encoder, &want);
	return sent;
}

TEST(each_layout_of_the_table_parses_and_holds_the_segments_that_its_row_states)
{
	const struct lc758xx_chip *chip;

	for (unsigned int i = 0; (chip = lc758xx_chips[i].data); i++) {
		for (int n = 0; n < LC758XX_MAX_DUTIES && chip->duties[n].commons; n++) {
			CHECK(lc758xx_config_init(&config, chip, chip->duties[n].commons));
			CHECK_EQ(config.duty.segments, chip->duties[n].segments);
		}
	}
}

TEST(the_manual_gives_each_layout_as_the_table_has_it)
{
	static char page[32768];
	const struct lc758xx_chip *chip;
	FILE *file = fopen(TOP "/Documentation/chips.md", "r");

	CHECK(file && fread(page, 1, sizeof(page) - 1, file) && !fclose(file));
	for (unsigned int i = 0; (chip = lc758xx_chips[i].data); i++) {
		for (int n = 0; n < LC758XX_MAX_DUTIES && *chip->duties[n].transfers; n++) {
			const struct lc758xx_duty *duty = &chip->duties[n];
			char row[512], *end = row;

			end += sprintf(end, "| %s | 1/%u |", chip->name, duty->commons);
			for (int t = 0; t < LC758XX_MAX_TRANSFERS && duty->transfers[t]; t++)
				end += sprintf(end, "%s `%s`", t ? "," : "", duty->transfers[t]);
			strcpy(end, " |");
			if (!strstr(page, row))
				FAIL("chips.md lacks %s", row);
		}
	}
}

TEST(words_go_on_the_wire_from_left_to_right_whatever_their_d_numbers)
{
	CHECK_STR(describe("ccb-segments", " D9-D11\t1*2 D1 01; 0 D2-8 1 KC1-KC6 0 "), "");
	CHECK_EQ(lc758xx_num_segments(&config), 11);
	want.segments[0] = 0x83;
	want.segments[1] = 0xfa;
	CHECK_STR(everything(LC758XX_ON), "BA/82 7F/");
}

TEST(mode_uses_the_bits_that_a_layout_names_and_blank_data_otherwise)
{
	static const char *const cases[][3] = {
		{ "D1-6 SC BU", "7F/", "FF/" }, { "D1-6 SC 0", "7F/", "7F/" },
		{ "D1-6 0 BU", "00/", "BF/" }, { "D1-6 S0 S1", "00/", "FF/" },
		{ "D1-6 01", "80/", "80/" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		CHECK_STR(describe("ccb-segments", cases[i][0]), "");
		want.segments[0] = 0xff;
		CHECK_STR(everything(LC758XX_OFF), cases[i][1]);
		CHECK_STR(everything(LC758XX_SLEEP), cases[i][2]);
	}
}

TEST(a_bad_layout_is_refused_with_the_transfer_the_word_and_the_reason)
{
	static const char *const cases[][2] = {
		{ "D1-8;D9-15 XY", "transfer 2, \"XY\": not a D number, a known control bit" },
		{ "D1-7 sc", "transfer 1, \"sc\": not a D number" },
		{ "D1-8;KC1-7 0", "transfer 2, \"KC1-7\": not a D number" },
		{ "D1-8;D9-14 01 0", "transfer 2, \"0\": ends after 9 bits" },
		{ "D1-8; ", "transfer 2, \"\": ends after 0 bits" },
		{ "D1-8;D8-15", "transfer 2, \"D8-15\": D8 is sent twice" },
		{ "D10-17;D1-8", "transfer 1, \"D10-17\": D9, which is lower, is never sent" },
		{ "D8-1", "\"D8-1\": a range is written as D1-42" },
		{ "D1-", "\"D1-\": a range is written" },
		{ "D1-8,", "\"D1-8,\": a range is written" },
		{ "D0-7", "\"D0-7\": D numbers are 1 to 600" },
		{ "D1-4294967304", "D numbers are 1 to 600" },
		{ "D1-257", "\"D1-257\": a transfer has at most 256 bits" },
		{ "D1-8 0*4294967304", "a transfer has at most 256 bits" },
		{ "D1-8 0*0", "\"0*0\": literal bits are written as" },
		{ "D1-5 012", "\"012\": literal bits are written as" },
		{ "0*8", "the layout has no display bits" },
		{ "D1-8;0*8;0*8;0*8;0*8;0*8;0*8;0*8;0*8",
		  "transfer 9, \"\": a layout has at most 8" },
		{ "KC1-6 KC1-6 KC1-6 KC1-6 KC1-6 KC1-6 KC1-6 KC1-6 KC1-6 KC1-6 KC1-6",
		  "at most 64 ranges and control bits" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++)
		CHECK_CONTAINS(describe("ccb-segments", cases[i][0]), cases[i][1]);
	CHECK_STR(describe("ccb-segments", "D1-256;D257-512;D513-600;0*8;0*8;0*8;0*8;1*256"), "");
}
