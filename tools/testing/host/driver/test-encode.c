// SPDX-License-Identifier: GPL-2.0-only
/* The encoders against the datasheets' vectors, and against the chip model in random states */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../model/host.h"
#include "chip/encode.h"
#include "chips.h"

static struct lc758xx_config config;
static struct lc758xx_state want;
static struct lc758xx_encoder encoder;
static char sent[4096];

/* The runner asks the model for violations after each test, even one that has no use for it. */
[[gnu::constructor]] static void plug_any_chip(void)
{
	plug("lc75818");
}

/* The model runs at its slowest, and gets no more time than the encoder asks for. */
static void deliver(struct lc758xx_encoder *enc, const struct lc758xx_transfer *xfer)
{
	char *hex = sent + strlen(sent);

	for (unsigned int i = 0; i < xfer->len; i++)
		sprintf(hex + 3 * i, "%02X%c", xfer->data[i], i + 1 < xfer->len ? ' ' : '/');
	send_now(config.address, hex);
	now += xfer->exec_ns * 10ULL / 7;
}

static const char *flush(void)
{
	*sent = '\0';
	lc758xx_encode(&encoder, &want);
	return sent;
}

static void start(const struct lc758xx_chip *chip, unsigned int commons)
{
	char name[8] = "";

	for (int i = 0; chip->name[i]; i++)
		name[i] = tolower(chip->name[i]);
	plug_in(name, (struct vp_board){ .oscillator_hz = chip->insn ? 210000 : 0 });
	CHECK(lc758xx_config_init(&config, chip, commons));
	lc758xx_state_init(&want, &config);
	encoder = (struct lc758xx_encoder) { .config = &config, .send = deliver };
}

TEST(the_encoders_give_the_datasheets_bytes)
{
	start(table_chip("lc75818"), 8);
	CHECK(!strncmp(flush(), "80/", 3));
	CHECK_CONTAINS(sent, "/00 20/");
	want.view.column = 1;
	CHECK_STR(flush(), "20 10 A0/C1/");
	want.mode = LC758XX_SLEEP;
	CHECK_CONTAINS(flush(), "/00 00 48/");

	start(table_chip("lc75812"), 8);
	memcpy(want.codes[0], " SANYO LSI LC", 13);
	CHECK_CONTAINS(flush(), "/20 53 41 4E 59 4F 20 4C 53 49 20 4C 43 00 A2/");

	start(table_chip("lc75810"), 8);
	want.view.lines = 2;
	flush();
	want.view.dot_x = 3;
	CHECK_CONTAINS(flush(), "/03 00 C0/");
	want.view.dot_y = 2;
	CHECK_CONTAINS(flush(), "/00 02 C0/");
	want.view.dot_y = 1;
	CHECK_STR(flush(), "00 01 C2/");

	start(table_chip("lc75808"), 8);
	want.scan = false;
	CHECK_CONTAINS(flush(), "/00 00 20/");
	want.port[2] = LC758XX_PORT_HIGH;
	CHECK_STR(flush(), "00 01 20/");
}

TEST(the_lc75853_gets_what_a_real_head_unit_sent)
{
	bool sleep_ack;

	start(table_chip("lc75853"), 3);
	want.mode = LC758XX_SLEEP;
	CHECK_STR(flush(), "00 00 00 00 00 C0 10/00 00 00 00 00 00 80/00 00 00 00 00 00 40/");
	want.mode = LC758XX_OFF;
	CHECK_STR(flush(), "00 00 00 00 00 00 10/");

	/* That unit's clock idles high, so it sees KD25 one clock sooner than we do. */
	CHECK_EQ(lc758xx_decode_keys(config.chip, (const u8 *)"\1\0\0\2", &sleep_ack), 1 << 24);
	CHECK(!sleep_ack);
}

static unsigned int draw(unsigned int bound)
{
	return random() % bound;
}

static void change_text(void)
{
	const struct lc758xx_insn_set *insn = config.chip->insn;
	struct lc758xx_view *view = &want.view;
	unsigned int ring;

	for (int n = draw(20); n > 10; n--)
		want.codes[draw(2)][draw(config.width)] = draw(3) ? 'a' + draw(3) : draw(16);
	if (!draw(3))
		want.glyphs[draw(16)] = (u64)random() << 14 ^ random();

	if (insn->adram && !draw(3))
		want.accessory_shift = (want.accessory_shift + insn->adram - 1 + draw(4)) %
				       insn->adram;

	if (insn->dot_scroll && !draw(20))
		*view = (struct lc758xx_view) { .lines = 1 << draw(3) };
	ring = insn->dcram / view->lines;
	if (!draw(2)) {
		view->column = (view->column + (draw(5) ? ring - 1 + draw(3) : draw(ring))) % ring;
		view->line = (view->line + (draw(2) ? draw(4) : 0)) % view->lines;
		view->dot_x = insn->dot_scroll && view->lines < 4 ? draw(6) : 0;
		view->dot_y = view->lines > 1 ? draw(config.duty.commons) : 0;
	}
}

static void change(void)
{
	static const u8 modes[] = { LC758XX_ON, LC758XX_ON, LC758XX_OFF, LC758XX_SLEEP };

	if (!draw(4))
		want.mode = modes[draw(ARRAY_SIZE(modes))];
	if (!draw(4))
		want.contrast = draw(config.chip->max_contrast + 1);
	for (int n = draw(4); n; n--)
		want.segments[draw((config.duty.segments + 7) / 8)] = draw(256);
	want.port[draw(4)] = draw(2);
	if (config.chip->insn)
		change_text();
}

static void expect_text(const struct vp_frame *frame)
{
	CHECK(frame->scroll_x == want.view.dot_x && frame->scroll_y == want.view.dot_y);
	for (unsigned int i = 0; i < config.width; i++) {
		u8 code = want.codes[0][i];

		CHECK_EQ(frame->code[i], code);
		if (want.view.dot_y > 1)
			CHECK_EQ(frame->below[i], want.codes[1][i]);
		if (code < LC758XX_GLYPHS)
			CHECK_EQ(frame->glyph[i],
				 want.glyphs[code] % (1ULL << 5 * (config.duty.commons - 1)));
	}
}

static void expect_wanted(void)
{
	static const char *const modes[] = { "on", "off", "sleep" };
	const struct vp_frame *frame = &model.frame[(model.frames - 1) % VP_HISTORY];
	int steps = config.chip->max_contrast - want.contrast;
	u8 lit[LC758XX_SEGMENT_BYTES];

	CHECK_STATE("first_violation", "");
	CHECK_STATE("mode", modes[want.mode]);
	if (config.chip->max_contrast)
		CHECK_EQ(frame->contrast, config.chip->max_contrast == 11 ? steps - 1 : steps);
	for (unsigned int i = 0; i < 4; i++)
		if (config.ports >> i & 1)
			CHECK_EQ(frame->port[i], '0' + want.port[i]);
	if (want.mode != LC758XX_ON)
		return;

	memcpy(lit, want.segments, sizeof(lit));
	lc758xx_mask_segments(&config, lit);
	for (unsigned int d = 1; d <= lc758xx_num_segments(&config); d++) {
		unsigned int from = d, dots = 5 * want.accessory_shift;

		if (dots)
			from = (d - 1 + dots) % (5 * config.chip->insn->adram) + 1;
		CHECK_EQ(lc758xx_test_segment(frame->lit, d), lc758xx_test_segment(lit, from));
	}
	CHECK(want.accessory_shift || !memcmp(frame->lit, lit, sizeof(lit)));
	if (config.chip->insn)
		expect_text(frame);
}

static void walk(void)
{
	unsigned int frames;

	for (int step = 0; step < 400; step++) {
		change();
		if (!draw(10))
			lc758xx_forget(&encoder);
		flush();
		expect_wanted();
		CHECK_STR(flush(), "");
		if (draw(10))
			continue;

		frames = model.frames;
		lc758xx_forget(&encoder);
		CHECK(*flush());
		CHECK_EQ(model.frames, frames);
	}
}

static void walk_chip(const struct lc758xx_chip *chip, unsigned int seed)
{
	for (unsigned int n = 0; n < LC758XX_MAX_DUTIES * 2 && chip->duties[n / 2].commons; n++) {
		start(chip, chip->duties[n / 2].commons);
		srandom(seed + n);
		if (n % 2) {
			config.ports |= chip->ports & 0x7;
			config.scan_lines &= 0x3c;
			config.sleep_scan_lines &= 0x30;
			config.wide_font = chip->insn && chip->insn->wide_digits;
			config.width = chip->insn ? 1 + draw(12) : 0;
		}
		walk();
	}
}

TEST(every_chip_follows_random_states_with_no_violation_repeat_or_flicker)
{
	const struct lc758xx_chip *chip;

	for (unsigned int i = 0; (chip = lc758xx_chips[i].data); i++)
		if (!(chip->flags & LC758XX_DESCRIBED))
			walk_chip(chip, i * LC758XX_MAX_DUTIES * 2 + 1);
}
