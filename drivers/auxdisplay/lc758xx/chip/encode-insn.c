// SPDX-License-Identifier: GPL-2.0-only
/* The instruction chips: LC75810, LC75812 and LC75818 */

#include <linux/bitfield.h>
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/math.h>
#include <linux/string.h>
#include <linux/types.h>

#include "encode-insn.h"

/* The last byte of an instruction: the opcode, and flags in the low nibble */
#define OP_TECHNIQUE		0x80
#define   TECHNIQUE_OC		BIT(3)
#define OP_DISPLAY		0x40
#define   DISPLAY_M		BIT(0)
#define   DISPLAY_A		BIT(1)
#define   DISPLAY_SC		BIT(2)
#define   DISPLAY_SP		BIT(3)
#define OP_SHIFT		0xc0
#define   SHIFT_M		BIT(0)
#define   SHIFT_A		BIT(1)
#define   SHIFT_RL		BIT(2)
#define   SCROLL_RL		BIT(0)
#define   SCROLL_DU		BIT(1)
#define OP_SET_AC		0x20
#define OP_DCRAM		0xa0
#define OP_ADRAM		0x60
#define   RAM_IM1		BIT(0)
#define   RAM_IM2		BIT(1)
#define OP_CGRAM		0xe0
#define   CGRAM_WM		BIT(0)
#define OP_CONTRAST		0x10
#define   CONTRAST_CTC		BIT(0)
#define OP_PORTS		0x90

/* The byte that leads the LC75810's "set display technique" */
#define STRUCTURE_OZ		GENMASK(1, 0)
#define STRUCTURE_DW		BIT(2)

/* The bytes before the last, the first in the lowest bits */
#define RAM_DATA		GENMASK(7, 0)
#define RAM_ADDRESS		GENMASK(15, 8)

/* The LC75810's "display scroll", and with DA its "set AC and SC addresses" */
#define SCROLL_DOTS_X		GENMASK(7, 0)
#define SCROLL_DOTS_Y		GENMASK(15, 8)
#define SCROLL_DA		GENMASK(23, 16)

/*
 * "Set key scan output port/general-purpose output port state", in wire order:
 *
 *	LC75818	bit	0	6	8	9	10	12
 *			KC1-6	PC4	PC1	PC2	PC3	opcode
 *
 *	LC75812	bit	0   6   12  18   20   22   25  29     36     44
 *			W1  W2  W3  PC1  PC2  PC3  PF  KC1-7  KP1-3  opcode
 */
#define LC75818_KC		GENMASK(5, 0)
#define LC75818_PC4		GENMASK(7, 6)
#define LC75818_PC1		BIT(0)		/* these three are in the last byte */
#define LC75818_PC2		BIT(1)
#define LC75818_PC3		BIT(2)
#define LC75812_W1		GENMASK_ULL(5, 0)
#define LC75812_W2		GENMASK_ULL(11, 6)
#define LC75812_W3		GENMASK_ULL(17, 12)
#define LC75812_PC1		GENMASK_ULL(19, 18)
#define LC75812_PC2		GENMASK_ULL(21, 20)
#define LC75812_PC3		GENMASK_ULL(24, 22)
#define LC75812_PF		GENMASK_ULL(28, 25)
#define LC75812_KC		GENMASK_ULL(35, 29)
#define LC75812_KP		GENMASK_ULL(38, 36)

#define EXEC_NS			27000
#define EXEC_FIRST_NS		108000
#define EXEC_SCROLL_NS		162000	/* as when another scroll follows */
#define EXEC_DOUBLE_CGRAM_NS	40500
#define EXEC_SUPER_NS(cells)	(13500 * ((cells) + 1))

#define ALATCH_BYTES		10
#define GLYPH_BYTES		6

enum { REG_TECHNIQUE, REG_DISPLAY, REG_CONTRAST, REG_PORTS, REG_ALATCH };

/* Append the low @bytes bytes of @value. */
static void lc758xx_put(struct lc758xx_transfer *xfer, u64 value, unsigned int bytes)
{
	unsigned int i;

	for (i = 0; i < bytes; i++)
		xfer->data[xfer->len++] = value >> (8 * i);
}

static struct lc758xx_transfer lc758xx_insn(u64 operand, unsigned int bytes, u8 last, u32 exec_ns)
{
	struct lc758xx_transfer xfer = { .exec_ns = exec_ns };

	lc758xx_put(&xfer, operand, bytes);
	lc758xx_put(&xfer, last, 1);
	return xfer;
}

static void lc758xx_send(struct lc758xx_encoder *enc, struct lc758xx_transfer xfer)
{
	enc->send(enc, &xfer);
}

static void lc758xx_update(struct lc758xx_encoder *enc, unsigned int index,
			   struct lc758xx_transfer xfer)
{
	lc758xx_send_register(enc, index, &xfer);
}

/* Any of these may be the first after a reset that went unseen, so each gets the long wait. */
static struct lc758xx_transfer lc758xx_technique(const struct lc758xx_config *config,
						 const struct lc758xx_state *want)
{
	const struct lc758xx_chip *chip = config->chip;
	u8 structure = FIELD_PREP(STRUCTURE_OZ, want->view.lines / 2) |
		       (config->wide_font ? STRUCTURE_DW : 0);
	u8 last = OP_TECHNIQUE | config->duty.dt |
		  (chip->fc[config->frame] << chip->insn->fc_shift) |
		  (config->ext_clock ? TECHNIQUE_OC : 0);

	return lc758xx_insn(structure, chip->insn->dot_scroll ? 1 : 0, last, EXEC_FIRST_NS);
}

static struct lc758xx_transfer lc758xx_display(const struct lc758xx_state *want, u16 digits)
{
	u8 shown = (want->characters ? DISPLAY_M : 0) | (want->accessories ? DISPLAY_A : 0);

	switch (want->mode) {
	case LC758XX_ON:
		return lc758xx_insn(digits, 2, OP_DISPLAY | shown, EXEC_NS);
	case LC758XX_OFF:
		return lc758xx_insn(0, 2, OP_DISPLAY | DISPLAY_SC, EXEC_NS);
	default:
		return lc758xx_insn(0, 2, OP_DISPLAY | DISPLAY_SP, EXEC_NS);
	}
}

static struct lc758xx_transfer lc758xx_contrast(const struct lc758xx_config *config,
						const struct lc758xx_state *want)
{
	unsigned int bits = lc758xx_contrast_bits(config->chip, want->contrast);
	u8 ctc = (bits & LC758XX_CONTRAST_CTC) ? CONTRAST_CTC : 0;

	return lc758xx_insn(bits & LC758XX_CONTRAST_CT, 1, OP_CONTRAST | ctc, 0);
}

static struct lc758xx_transfer lc75812_port_state(const struct lc758xx_config *config,
						  const struct lc758xx_state *want)
{
	u64 bits = FIELD_PREP(LC75812_W1, want->pwm_width[0]) |
		   FIELD_PREP(LC75812_W2, want->pwm_width[1]) |
		   FIELD_PREP(LC75812_W3, want->pwm_width[2]) |
		   FIELD_PREP(LC75812_PC1, lc758xx_port_output(want, 0)) |
		   FIELD_PREP(LC75812_PC2, lc758xx_port_output(want, 1)) |
		   FIELD_PREP(LC75812_PC3, lc758xx_port_output(want, 2)) |
		   FIELD_PREP(LC75812_PF, want->pwm_rate) |
		   FIELD_PREP(LC75812_KC, lc758xx_live_scan_lines(config, want)) |
		   FIELD_PREP(LC75812_KP, config->ports);

	return lc758xx_insn(bits, 5, OP_PORTS, 0);
}

static struct lc758xx_transfer lc75818_port_state(const struct lc758xx_config *config,
						  const struct lc758xx_state *want)
{
	unsigned int pc4 = lc758xx_port_output(want, 3);
	u8 first, last = OP_PORTS;

	/* With no PWM to number, the two clocks come one earlier. */
	if (pc4 > LC758XX_PORT_PWM)
		pc4--;
	first = FIELD_PREP(LC75818_KC, lc758xx_live_scan_lines(config, want)) |
		FIELD_PREP(LC75818_PC4, pc4);

	if (want->port[0] == LC758XX_PORT_HIGH)
		last |= LC75818_PC1;
	if (want->port[1] == LC758XX_PORT_HIGH)
		last |= LC75818_PC2;
	if (want->port[2] == LC758XX_PORT_HIGH)
		last |= LC75818_PC3;

	return lc758xx_insn(first, 1, last, 0);
}

static struct lc758xx_transfer lc758xx_cell_write(u8 last, u8 cell, unsigned int address)
{
	return lc758xx_insn(FIELD_PREP(RAM_DATA, cell) | FIELD_PREP(RAM_ADDRESS, address), 2, last,
			    EXEC_NS);
}

/* The first cell goes with the address, the last with the opcode, and those between alone. */
static void lc758xx_write_incrementing(struct lc758xx_encoder *enc, u8 op, const u8 *cells,
				       unsigned int address, unsigned int count)
{
	struct lc758xx_transfer xfer;
	unsigned int i;

	xfer = lc758xx_cell_write(op | RAM_IM1, cells[0], address);
	xfer.chained = true;
	lc758xx_send(enc, xfer);

	for (i = 1; i < count - 1; i++) {
		xfer = lc758xx_insn(0, 0, cells[i], EXEC_NS);
		xfer.chained = true;
		lc758xx_send(enc, xfer);
	}

	lc758xx_send(enc, lc758xx_insn(cells[count - 1], 1, op, EXEC_NS));
}

/*
 * From two cells on, super-increment takes fewer bits and less execution time
 * than increment, and increment fewer bits than single writes.
 */
static void lc758xx_write_run(struct lc758xx_encoder *enc, u8 op, const u8 *cells,
			      unsigned int address, unsigned int count)
{
	struct lc758xx_transfer xfer = { .exec_ns = EXEC_SUPER_NS(count), .len = count };

	if (count == 1) {
		lc758xx_send(enc, lc758xx_cell_write(op, cells[0], address));
	} else if (enc->config->chip->insn->super_run) {
		memcpy(xfer.data, cells, count);
		lc758xx_put(&xfer, address, 1);
		lc758xx_put(&xfer, op | RAM_IM2, 1);
		lc758xx_send(enc, xfer);
	} else {
		lc758xx_write_incrementing(enc, op, cells, address, count);
	}
}

static void lc758xx_note_cells(struct lc758xx_ram *have, const struct lc758xx_ram *want,
			       unsigned int address, unsigned int count)
{
	memcpy(&have->cells[address], &want->cells[address], count);
	have->valid |= GENMASK_ULL(address + count - 1, address);
}

static bool lc758xx_cell_stale(const struct lc758xx_ram *have, const struct lc758xx_ram *want,
			       unsigned int address)
{
	if (address >= LC758XX_DCRAM_CELLS || !(want->valid & BIT_ULL(address)))
		return false;

	return !(have->valid & BIT_ULL(address)) || have->cells[address] != want->cells[address];
}

static void lc758xx_write_ram(struct lc758xx_encoder *enc, u8 op, struct lc758xx_ram *have,
			      const struct lc758xx_ram *want)
{
	unsigned int longest = enc->config->chip->insn->super_run ?: LC758XX_DCRAM_CELLS;
	unsigned int address, count, end = fls64(want->valid);

	for (address = 0; address < end; address++) {
		if (!lc758xx_cell_stale(have, want, address))
			continue;

		count = 1;
		while (count < longest && lc758xx_cell_stale(have, want, address + count))
			count++;

		lc758xx_write_run(enc, op, &want->cells[address], address, count);
		lc758xx_note_cells(have, want, address, count);
	}
}

/*
 * A chip left in increment mode heeds nothing but the write that closes it.
 * An opening write and a closing one get it out, and to a chip that is not
 * stuck they are an ordinary write of what the cells hold already.
 */
static void lc758xx_lead_out(struct lc758xx_encoder *enc, u8 op, struct lc758xx_ram *have)
{
	lc758xx_write_incrementing(enc, op, have->cells, 0, 2);
	/* A stuck chip has put the data elsewhere. */
	have->valid = 0;
}

/* Append the glyph with the lowest code in @codes, and return the other codes. */
static u16 lc758xx_put_glyph(struct lc758xx_encoder *enc, struct lc758xx_transfer *xfer,
			     const struct lc758xx_state *want, u16 codes)
{
	/* One common serves the accessory segments. */
	unsigned int dots = (enc->config->duty.commons - 1) * LC758XX_GLYPH_COLUMNS;
	unsigned int code = __ffs(codes);

	lc758xx_put(xfer, want->glyphs[code] & (BIT_ULL(dots) - 1), GLYPH_BYTES);
	lc758xx_put(xfer, code, 1);
	enc->shadow.glyphs[code] = want->glyphs[code];
	enc->shadow.glyphs_valid |= BIT(code);

	return codes & ~BIT(code);
}

static void lc758xx_write_glyphs(struct lc758xx_encoder *enc, const struct lc758xx_state *want,
				 u16 shown)
{
	const struct lc758xx_shadow *shadow = &enc->shadow;
	unsigned int code;
	u16 stale = 0;

	for (code = 0; code < LC758XX_GLYPHS; code++) {
		if (!(shadow->glyphs_valid & BIT(code)) ||
		    shadow->glyphs[code] != want->glyphs[code])
			stale |= shown & BIT(code);
	}

	while (stale) {
		struct lc758xx_transfer xfer = { .exec_ns = EXEC_NS };
		u8 last = OP_CGRAM;

		stale = lc758xx_put_glyph(enc, &xfer, want, stale);
		if (stale && enc->config->chip->insn->double_cgram) {
			stale = lc758xx_put_glyph(enc, &xfer, want, stale);
			last |= CGRAM_WM;
			xfer.exec_ns = EXEC_DOUBLE_CGRAM_NS;
		}
		lc758xx_put(&xfer, last, 1);
		lc758xx_send(enc, xfer);
	}
}

static void lc758xx_write_alatch(struct lc758xx_encoder *enc, const u8 *segments)
{
	struct lc758xx_transfer xfer = { .len = ALATCH_BYTES };

	memcpy(xfer.data, segments, ALATCH_BYTES);
	lc758xx_put(&xfer, OP_ADRAM, 1);
	lc758xx_update(enc, REG_ALATCH, xfer);
}

/* The shortest way from @from to @to round a ring of @size; negative is backwards. */
static int lc758xx_distance(unsigned int from, unsigned int to, unsigned int size)
{
	unsigned int forward = (to + size - from) % size;

	return forward <= size / 2 ? (int)forward : (int)(forward - size);
}

static struct lc758xx_transfer lc758xx_set_view(const struct lc758xx_insn_set *insn,
						const struct lc758xx_state *want)
{
	const struct lc758xx_view *view = &want->view;
	unsigned int cell = view->line * (insn->dcram / view->lines) + view->column;

	if (!insn->dot_scroll)
		return lc758xx_insn(cell, 1, OP_SET_AC | want->accessory_shift, EXEC_NS);

	return lc758xx_insn(FIELD_PREP(SCROLL_DOTS_X, view->dot_x) |
			    FIELD_PREP(SCROLL_DOTS_Y, view->dot_y) |
			    FIELD_PREP(SCROLL_DA, cell), 3, OP_SET_AC, EXEC_NS);
}

/* The LC75810 moves by dots, up to a character and a line at a time. */
static struct lc758xx_transfer lc758xx_scroll(const struct lc758xx_encoder *enc,
					      const struct lc758xx_state *want)
{
	const struct lc758xx_view *from = &enc->shadow.view, *to = &want->view;
	const struct lc758xx_insn_set *insn = enc->config->chip->insn;
	unsigned int ring = insn->dcram / to->lines;
	unsigned int pitch = enc->config->duty.commons;
	int left = lc758xx_distance(from->column * LC758XX_DOT_PITCH + from->dot_x,
				    to->column * LC758XX_DOT_PITCH + to->dot_x,
				    ring * LC758XX_DOT_PITCH);
	int up = lc758xx_distance(from->line * pitch + from->dot_y, to->line * pitch + to->dot_y,
				  to->lines * pitch);
	unsigned int dots_x = abs(left), dots_y = abs(up);

	if (from->lines != to->lines || dots_x > LC758XX_DOT_PITCH || dots_y > pitch)
		return lc758xx_set_view(insn, want);

	return lc758xx_insn(FIELD_PREP(SCROLL_DOTS_X, dots_x) | FIELD_PREP(SCROLL_DOTS_Y, dots_y),
			    2, OP_SHIFT | (left < 0 ? SCROLL_RL : 0) | (up < 0 ? SCROLL_DU : 0),
			    EXEC_SCROLL_NS);
}

/* The others move characters, accessories or both by one digit, in one direction. */
static struct lc758xx_transfer lc758xx_shift(const struct lc758xx_encoder *enc,
					     const struct lc758xx_state *want)
{
	const struct lc758xx_insn_set *insn = enc->config->chip->insn;
	const struct lc758xx_shadow *shadow = &enc->shadow;
	int text = lc758xx_distance(shadow->view.column, want->view.column, insn->dcram);
	int accessories = lc758xx_distance(shadow->accessory_shift, want->accessory_shift,
					   insn->adram);
	bool leftwards = text > 0 || accessories > 0;
	bool rightwards = text < 0 || accessories < 0;

	if (abs(text) > 1 || abs(accessories) > 1 || (leftwards && rightwards))
		return lc758xx_set_view(insn, want);

	return lc758xx_insn(0, 0, OP_SHIFT | (text ? SHIFT_M : 0) | (accessories ? SHIFT_A : 0) |
			    (rightwards ? SHIFT_RL : 0), EXEC_NS);
}

/* Shift or scroll where one instruction does it, and otherwise set the address. */
static void lc758xx_move(struct lc758xx_encoder *enc, const struct lc758xx_state *want)
{
	const struct lc758xx_insn_set *insn = enc->config->chip->insn;
	struct lc758xx_shadow *shadow = &enc->shadow;

	if (shadow->view_valid && shadow->accessory_shift == want->accessory_shift &&
	    !memcmp(&shadow->view, &want->view, sizeof(want->view)))
		return;

	if (!shadow->view_valid)
		lc758xx_send(enc, lc758xx_set_view(insn, want));
	else if (insn->dot_scroll)
		lc758xx_send(enc, lc758xx_scroll(enc, want));
	else
		lc758xx_send(enc, lc758xx_shift(enc, want));

	shadow->view_valid = true;
	shadow->view = want->view;
	shadow->accessory_shift = want->accessory_shift;
}

/**
 * struct lc758xx_picture - a wanted state in terms of the chip's memories
 * @digits: DG: the glass's digits, and those beyond it that have an accessory segment lit
 * @glyphs: the CGRAM codes in @dcram
 * @segments: accessory segments
 * @adram: the same, by digit
 * @dcram: only the cells that can be seen
 */
struct lc758xx_picture {
	u16 digits;
	u16 glyphs;
	u8 segments[LC758XX_SEGMENT_BYTES];
	struct lc758xx_ram adram;
	struct lc758xx_ram dcram;
};

static void lc758xx_place_accessories(struct lc758xx_picture *pic,
				      const struct lc758xx_config *config,
				      const struct lc758xx_state *want)
{
	unsigned int pins = config->wide_font ? LC758XX_DOT_PITCH : LC758XX_GLYPH_COLUMNS;
	unsigned int digit, digits = DIV_ROUND_UP(lc758xx_num_segments(config), pins);

	memcpy(pic->segments, want->segments, sizeof(pic->segments));
	lc758xx_mask_segments(config, pic->segments);

	pic->digits = BIT(config->width) - 1;
	pic->adram.valid = BIT(config->chip->insn->adram) - 1;
	for (digit = 0; digit < digits; digit++) {
		u8 lit = lc758xx_get_bits(pic->segments, digit * pins, pins);
		unsigned int shown_at = (digit + digits - want->accessory_shift) % digits;

		pic->adram.cells[digit] = lit;
		if (lit)
			pic->digits |= BIT(shown_at);
	}
}

static void lc758xx_place_text(struct lc758xx_picture *pic, const struct lc758xx_config *config,
			       const struct lc758xx_state *want, u16 digits_still_on)
{
	const struct lc758xx_view *view = &want->view;
	unsigned int ring = config->chip->insn->dcram / view->lines;
	/* Part-way through a scroll, one more character or line is in view. */
	unsigned int span = fls(pic->digits | digits_still_on) + (view->dot_x ? 1 : 0);
	unsigned int rows = view->dot_y ? 2 : 1;
	unsigned int row, i;

	for (row = 0; row < rows; row++) {
		unsigned int start = ((view->line + row) % view->lines) * ring;

		for (i = 0; i < span; i++) {
			unsigned int address = start + (view->column + i) % ring;
			u8 code = want->codes[row][i];

			pic->dcram.cells[address] = code;
			pic->dcram.valid |= BIT_ULL(address);
			if (code < LC758XX_GLYPHS)
				pic->glyphs |= BIT(code);
		}
	}
}

/* Also wakes the chip. It may not be listening, so this is not noted as its state. */
static void lc758xx_go_dark(struct lc758xx_encoder *enc)
{
	lc758xx_send(enc, lc758xx_insn(0, 2, OP_DISPLAY | DISPLAY_SC, EXEC_NS));
	enc->shadow.registers_valid &= ~BIT(REG_DISPLAY);
}

/* Only at address 0 do all line structures look at the same cells. */
static bool lc758xx_restructure_shows(const struct lc758xx_shadow *shadow,
				      const struct lc758xx_view *to)
{
	bool at_origin = !to->line && !to->column && !to->dot_x && !to->dot_y;

	if (shadow->oscillator != LC758XX_OSC_RUNNING || shadow->lines == to->lines)
		return false;

	return !shadow->started || !at_origin;
}

/* A chip out of reset needs this first, and one in increment mode misses it. */
static void lc758xx_start_chip(struct lc758xx_encoder *enc, const struct lc758xx_state *want)
{
	if (enc->shadow.started)
		return;

	lc758xx_send(enc, lc758xx_technique(enc->config, want));
	enc->shadow.registers_valid = 0;
	enc->shadow.started = true;
}

/* Everything that needs the oscillator running */
static void lc758xx_write_picture(struct lc758xx_encoder *enc, const struct lc758xx_state *want,
				  const struct lc758xx_picture *pic)
{
	struct lc758xx_shadow *shadow = &enc->shadow;
	bool has_adram = enc->config->chip->insn->adram;

	/* The start is not allowed in sleep, and must not show a line structure that is to go. */
	if ((shadow->oscillator == LC758XX_OSC_STOPPED && !shadow->started) ||
	    lc758xx_restructure_shows(shadow, &want->view))
		lc758xx_go_dark(enc);

	lc758xx_start_chip(enc, want);

	if (shadow->oscillator != LC758XX_OSC_RUNNING)
		lc758xx_go_dark(enc);

	/* A chip that sleeps is sent nothing that could lead it out, so make sure first. */
	if (!shadow->led_out || want->mode == LC758XX_SLEEP) {
		lc758xx_lead_out(enc, OP_DCRAM, &shadow->dcram);
		if (has_adram)
			lc758xx_lead_out(enc, OP_ADRAM, &shadow->adram);
		shadow->led_out = true;
	}

	/* Glyphs before the cells that show them, and cells before they scroll into view */
	lc758xx_write_glyphs(enc, want, pic->glyphs);
	lc758xx_write_ram(enc, OP_DCRAM, &shadow->dcram, &pic->dcram);
	lc758xx_move(enc, want);
	lc758xx_update(enc, REG_TECHNIQUE, lc758xx_technique(enc->config, want));

	if (has_adram)
		lc758xx_write_ram(enc, OP_ADRAM, &shadow->adram, &pic->adram);
	else
		lc758xx_write_alatch(enc, pic->segments);
}

static bool lc758xx_works_asleep(const struct lc758xx_config *config,
				 const struct lc758xx_state *want)
{
	return lc758xx_live_scan_lines(config, want) ||
	       memchr(want->port, LC758XX_PORT_HIGH, sizeof(want->port));
}

void lc758xx_encode_instructions(struct lc758xx_encoder *enc, const struct lc758xx_state *want)
{
	const struct lc758xx_config *config = enc->config;
	struct lc758xx_shadow *shadow = &enc->shadow;
	bool sleep = want->mode == LC758XX_SLEEP;
	struct lc758xx_picture pic = { };

	lc758xx_place_accessories(&pic, config, want);
	lc758xx_place_text(&pic, config, want, shadow->digits);

	/*
	 * A chip that stays asleep takes no picture. The datasheets do not allow it the
	 * start either, but we cannot tell sleep from reset. So it is started only if
	 * it has work to do; otherwise a reset is left unnoticed until it wakes.
	 */
	if (!sleep || shadow->oscillator != LC758XX_OSC_STOPPED)
		lc758xx_write_picture(enc, want, &pic);
	else if (lc758xx_works_asleep(config, want))
		lc758xx_start_chip(enc, want);

	lc758xx_update(enc, REG_CONTRAST, lc758xx_contrast(config, want));
	if (config->chip->flags & LC758XX_HAS_PWM)
		lc758xx_update(enc, REG_PORTS, lc75812_port_state(config, want));
	else if (config->chip->ports)
		lc758xx_update(enc, REG_PORTS, lc75818_port_state(config, want));

	/* Last, since RAM is undefined after a reset */
	lc758xx_update(enc, REG_DISPLAY, lc758xx_display(want, pic.digits));
	shadow->oscillator = sleep ? LC758XX_OSC_STOPPED : LC758XX_OSC_RUNNING;
	shadow->lines = want->view.lines;
	shadow->digits = pic.digits;
}
