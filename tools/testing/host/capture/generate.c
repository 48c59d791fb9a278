// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes a seeded capture as VCD, with channels that have no telling names.
 *
 *	generate SEED BUS
 *	generate SEED HABITS CHIP DUTY
 *	generate SEED HABITS ccb-segments ADDRESS TRANSFER...
 *
 * HABITS has letters: s for a stray bit, r for repeated transfers, m to start in
 * mid-frame, t for a tuner. They leave the unit's pictures and settings as they are.
 * A chip's settings go to standard error, as the properties that give them.
 */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../driver/chips.h"
#include "chip/encode.h"

#define CHANNELS	8
#define WRITES_MAX	2048
#define PICTURES	12

enum { CE, CL, DI, AUX, AUX2 };

static unsigned long long now, random_state;
static unsigned int levels, shuffle;
static struct lc758xx_transfer writes[WRITES_MAX];
static unsigned int write_count;
static bool ends_frame[WRITES_MAX];

static unsigned int below(unsigned int limit)
{
	random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;
	return (random_state >> 33) % limit;
}

static void drive(unsigned int line, bool level)
{
	if ((levels >> line & 1) == level)
		return;
	levels ^= 1 << line;
	now += 2;
	printf("#%llu\n%d%c\n", now, level, 'a' + (line + shuffle) % CHANNELS);
}

static void clock_bit(bool level)
{
	drive(CL, 0);
	drive(DI, level);
	drive(CL, 1);
}

static void clock_byte(unsigned int byte, bool msb_first)
{
	for (int i = 0; i < 8; i++)
		clock_bit(byte >> (msb_first ? 7 - i : i) & 1);
}

static void ccb_write(unsigned int address, const u8 *data, unsigned int bits)
{
	clock_byte(address, false);
	drive(CE, 1);
	for (unsigned int i = 0; i < bits; i++)
		clock_bit(data[i / 8] >> i % 8 & 1);
	drive(CE, 0);
	now += 300;
}

/* Noise, text, or graphics that are mostly dark */
static unsigned int payload(unsigned int style)
{
	if (style == 0)
		return below(256);
	if (style == 1)
		return ' ' + below(95);
	return below(4) ? 0 : 1 << below(8);
}

/* One or two devices with registers, whose selects are active low or high */
static void spi(void)
{
	unsigned int style = below(3), devices = 1 + below(2), active = !below(4);
	unsigned int lengths[2] = { 1 + below(8), 1 + below(20) }, first = below(256);
	unsigned int registers = 1 + below(8);
	bool msb_first = below(4);

	drive(CE, !active);
	drive(AUX, !active);
	for (unsigned int n = 0; n < 60; n++) {
		unsigned int device = n % devices, select = device ? AUX : CE;

		drive(select, active);
		clock_byte(first + below(registers), msb_first);
		for (unsigned int i = 1; i < lengths[device]; i++)
			clock_byte(payload(style), msb_first);
		drive(select, !active);
		now += 100;
	}
}

/* A graphic display. Its data/command line frames the bytes just as CE does. */
static void spi_display(void)
{
	unsigned int style = below(3), commands = 1 + below(3), length = 1 + below(24);
	unsigned int first = below(2) ? below(256) : 0x40, places = 1 + below(6);

	for (unsigned int n = 0; n < 40; n++) {
		for (unsigned int i = 1; i < commands; i++)
			clock_byte(0x80 | below(84), true);
		clock_byte(first + n % places, true);
		drive(CE, 1);
		for (unsigned int i = 0; i < length; i++)
			clock_byte(payload(style), true);
		drive(CE, 0);
	}
}

/* To a port expander, whose outputs are recorded too */
static void i2c(void)
{
	unsigned int style = below(3), device = 2 * below(128), length = 1 + below(8), byte = 0;

	for (unsigned int n = 0; n < 60; n++) {
		drive(DI, 1);
		drive(CL, 1);
		drive(DI, 0);
		for (unsigned int i = 0; i <= length; i++) {
			byte = i ? payload(style) : device;
			clock_byte(byte, true);
			clock_bit(0);
		}
		clock_bit(0);
		drive(DI, 1);
		drive(CE, byte & 1);
		drive(AUX, n & 4);
		now += 100;
	}
}

/* Four data lines, with RS on CE and E on CL: an address, and then a line of text */
static void hd44780(void)
{
	unsigned int commands = 1 + below(4), length = 4 * (1 + below(5));

	for (unsigned int n = 0; n < 20 * (commands + length); n++) {
		bool is_text = n % (commands + length) >= commands;
		unsigned int byte = is_text ? payload(1) : 0x80 + 0x40 * (n & 1);

		drive(CE, is_text);
		for (int nibble = 4; nibble >= 0; nibble -= 4) {
			for (int line = 0; line < 4; line++)
				drive(DI + line, byte >> (nibble + line) & 1);
			drive(CL, 1);
			drive(CL, 0);
		}
	}
}

/* A chain of 74HC595, with its latch pulsed or held, and its output enable */
static void shift_registers(void)
{
	unsigned int style = below(3), length = 1 + below(8);
	bool held = below(2);

	for (unsigned int n = 0; n < 60; n++) {
		drive(CE, 0);
		for (unsigned int i = 0; i < length; i++)
			clock_byte(i ? payload(style) : 1 << n % 8, true);
		drive(CE, 1);
		drive(CE, held);
		drive(AUX, n % 8);
	}
}

/* CCB to a chip whose instructions are made up: an opcode last, and a length for each */
static void instructions(void)
{
	static const u8 addresses[] = { 0x42, 0x42, 0x4e, 0x47, 0x67 };
	static const u8 lengths[] = { 1, 1, 2, 2, 3, 3, 3, 7, 8 };
	unsigned int address = addresses[below(sizeof(addresses))], kinds = 2 + below(6);
	u8 opcodes[8], bytes[8], data[8];

	for (unsigned int i = 0; i < kinds; i++) {
		opcodes[i] = below(16);
		bytes[i] = lengths[below(sizeof(lengths))];
	}
	for (unsigned int n = 0; n < 60; n++) {
		unsigned int kind = n < kinds ? n : below(2);

		for (unsigned int i = 0; i < sizeof(data); i++)
			data[i] = payload(1);
		data[bytes[kind] - 1] = opcodes[kind] << 4 | below(2);
		ccb_write(address, data, 8 * bytes[kind]);
	}
}

static void keep(struct lc758xx_encoder *encoder, const struct lc758xx_transfer *transfer)
{
	assert(write_count < WRITES_MAX);
	writes[write_count++] = *transfer;
}

static void send_state(struct lc758xx_encoder *encoder, const struct lc758xx_state *state)
{
	lc758xx_forget(encoder);
	lc758xx_encode(encoder, state);
	ends_frame[write_count - 1] = true;
}

static void choose_settings(struct lc758xx_config *config, struct lc758xx_state *state)
{
	const struct lc758xx_chip *chip = config->chip;

	fprintf(stderr, "onnn,duty = <%u>;\n", config->duty.commons);
	config->frame = config->duty.dividers[1] && below(2);
	if (config->frame)
		fprintf(stderr, "onnn,frame-divider = <%u>;\n", config->duty.dividers[1]);
	config->half_bias = chip->flags & LC758XX_HAS_HALF_BIAS && below(2);
	if (config->half_bias)
		fputs("onnn,half-bias;\n", stderr);
	config->low_current = chip->flags & LC758XX_HAS_LOW_CURRENT && below(2);
	if (config->low_current)
		fputs("onnn,low-current;\n", stderr);
	config->wide_font = chip->insn && chip->insn->wide_digits && below(2);
	if (config->wide_font)
		fputs("onnn,dot-width = <6>;\n", stderr);
	if (chip->insn) {
		config->width = 4 + below(8);
		fprintf(stderr, "display-width-chars = <%u>;\n", config->width);
	}
	state->contrast = below(chip->max_contrast + 1);
	if (state->contrast < chip->max_contrast)
		fprintf(stderr, "onnn,contrast = <%u>;\n", state->contrast);
	if (chip->key_rows && below(2)) {
		config->scan_lines &= ~3;
		config->sleep_scan_lines = config->scan_lines;
		fprintf(stderr, "onnn,scan-lines = <3 4 5 6%s>;\n", chip->key_rows > 6 ? " 7" : "");
	}
	if (chip->ports != chip->fixed_ports && !(config->scan_lines & chip->port_rows[0]) &&
	    below(2)) {
		config->ports = 3;
		fputs("onnn,ports = <1 2>;\n", stderr);
	}
}

/* Power-on, pictures and standby */
static void run_unit(struct lc758xx_config *config)
{
	struct lc758xx_encoder encoder = { config, keep };
	unsigned int refreshes = 1 + below(3);
	struct lc758xx_state state;

	lc758xx_state_init(&state, config);
	choose_settings(config, &state);
	state.mode = LC758XX_OFF;
	send_state(&encoder, &state);
	state.mode = LC758XX_ON;
	for (int picture = 0; picture < PICTURES; picture++) {
		for (unsigned int d = 1; !config->chip->insn && d <= config->duty.segments; d++)
			lc758xx_assign_segment(state.segments, d, below(5) < 2);
		for (int i = 0; i < config->width; i++)
			state.codes[0][i] = 'A' + below(26);
		for (unsigned int i = 0; i < refreshes; i++)
			send_state(&encoder, &state);
	}
	for (state.mode = LC758XX_OFF; state.mode <= LC758XX_SLEEP; state.mode++)
		send_state(&encoder, &state);
}

static void send_writes(const struct lc758xx_config *config, const char *habits)
{
	unsigned int stray = strchr(habits, 's') ? below(write_count) : write_count;

	for (unsigned int i = strchr(habits, 'm') ? 1 + below(3) : 0; i < write_count; i++) {
		struct lc758xx_transfer write = writes[i];
		unsigned int bits = 8 * write.len;

		/* An instruction that is sent twice is another program. */
		if (strchr(habits, 'r') && !config->chip->insn)
			ccb_write(config->address, write.data, bits);
		/* It is a clock too many, or a wrong bit near the end, where it matters. */
		if (i == stray && below(4)) {
			unsigned int at = bits - 1 - below(bits < 24 ? bits : 24);

			write.data[at / 8] ^= 1 << at % 8;
		} else if (i == stray) {
			bits++;
		}
		ccb_write(config->address, write.data, bits);
		for (unsigned int n = strchr(habits, 't') && !write.chained ? below(8) : 0; n; n--)
			ccb_write(n % 2 ? 0x82 : 0x92, (u8 []) { below(256), 8, 0x2a }, 24);
		now += ends_frame[i] ? 100000 : 0;
	}
}

static void chip(int argc, char **argv)
{
	struct lc758xx_layout_error error;
	struct lc758xx_config config;
	bool described = argc > 3;

	assert(lc758xx_config_init(&config, table_chip(argv[1]), described ? 0 : atoi(argv[2])));
	if (described) {
		config.address = strtoul(argv[2], NULL, 16);
		assert(lc758xx_config_set_layout(&config, (const char **)argv + 3, argc - 3,
						 &error));
	}
	run_unit(&config);
	send_writes(&config, argv[0]);
}

int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		void (*run)(void);
	} buses[] = {
		{ "spi", spi }, { "spi-display", spi_display }, { "i2c", i2c },
		{ "hd44780", hd44780 }, { "shift", shift_registers },
		{ "instructions", instructions }, { }
	}, *bus = buses;

	assert(argc >= 3);
	random_state = atoi(argv[1]) * 0x9e3779b97f4a7c15ULL;
	shuffle = below(CHANNELS);
	puts("$timescale 1 us $end");
	for (int i = 0; i < CHANNELS; i++)
		printf("$var wire 1 %c D%d $end\n", 'a' + i, i);
	puts("$enddefinitions $end\n#0\n0a");

	while (bus->name && strcmp(bus->name, argv[2]))
		bus++;
	assert(bus->name || argc >= 5);
	if (bus->name)
		bus->run();
	else
		chip(argc - 2, argv + 2);
	return 0;
}
