// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>

#include "host.h"

struct vp_model model;
u64 now;

void plug_in(const char *chip, struct vp_board board)
{
	CHECK_STR(model.ledger.first[model.ledger.earliest], "");
	CHECK(vp_find_chip(chip));
	vp_init(&model, vp_find_chip(chip), &board);
	now = MS;
}

void plug(const char *chip)
{
	plug_in(chip, (struct vp_board){ 0 });
}

void pin(unsigned int line, bool level)
{
	vp_pin(&model, line, level, now);
	now += 160;
}

void clock_bits(u64 value, unsigned int bits)
{
	for (; bits--; value >>= 1) {
		pin(VP_DI, value & 1);
		pin(VP_CL, 1);
		pin(VP_CL, 0);
	}
}

void send_now(u8 address, const char *hex)
{
	char *end;

	clock_bits(address, 8);
	pin(VP_CE, 1);
	for (; *hex && *hex != '/'; hex = end + strspn(end, " "))
		clock_bits(strtoul(hex, &end, 16), 8);
	pin(VP_CE, 0);
}

void send(const char *hex)
{
	for (; hex; hex = strchr(hex, '/')) {
		hex += strspn(hex, "/ ");
		send_now(model.chip->address, hex);
		now += 400 * US;
	}
}

void send_bits(unsigned int bits, const char *ones)
{
	bool set[VP_MAX_BYTES * 8] = { false };

	for (char *end; *ones; ones = end)
		set[strtoul(ones, &end, 10)] = true;
	clock_bits(model.chip->address, 8);
	pin(VP_CE, 1);
	for (unsigned int i = 0; i < bits; i++)
		clock_bits(set[i], 1);
	pin(VP_CE, 0);
}

u64 read_keys(unsigned int clocks)
{
	u64 seen = 0;

	clock_bits(0x43, 8);
	pin(VP_CE, 1);
	for (unsigned int i = 0; i < clocks; i++) {
		now += 1500;
		seen |= (u64)vp_do_sample(&model, now) << i;
		pin(VP_CL, 1);
		pin(VP_CL, 0);
	}
	pin(VP_CE, 0);
	/* Without the don't-care bit */
	return seen >> 1;
}

void command(const char *line)
{
	CHECK(vp_command(&model, line, now));
}

const char *state(const char *key)
{
	static char text[8192] = "\n";
	struct vp_text out = { .buffer = text + 1, .size = sizeof(text) - 1 };
	char field[40], *value;

	vp_report_state(&model, &out, now);
	snprintf(field, sizeof(field), "\n%s=", key);
	value = strstr(text, field);
	CHECK(value);
	value += strlen(field);
	value[strcspn(value, "\n")] = '\0';
	return value;
}

void take_violation(const char *where, enum vp_violation kind)
{
	if (!model.ledger.count[kind] || model.ledger.count[kind] != model.ledger.total)
		fail_at(where, "%u of %u violations are of kind %s; the first is \"%s\"",
			model.ledger.count[kind], model.ledger.total, vp_violation_names[kind],
			state("first_violation"));
	memset(&model.ledger, 0, sizeof(model.ledger));
}

static void no_violation_is_left(void)
{
	CHECK_STATE("first_violation", "");
}

int main(int argc, char **argv)
{
	static const struct test_hooks hooks = { .last_check = no_violation_is_left };

	test_run_matching(&hooks, argc > 1 ? argv[1] : "");
	return test_finish();
}
