// SPDX-License-Identifier: GPL-2.0-only
/* A modelled chip on the lines of ccbctl probe, and the person who holds its key. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "chips/describe.h"
#include "lib/wait.h"
#include "probe/gpio-lookup.h"
#include "probe/verify.h"
#include "desk.h"

#define CALL_NS 2000	/* a system call, or a look at the clock */

struct line {
	unsigned int pin;
	enum line_mode mode;
};

struct vp_model model;
static u64 now = MS, release_at, dc_since, longest_dc;

static void pass_time(u64 ns)
{
	bool dc = model.segments.complete &&
		  (model.control.external_clock || model.segments.ports);

	now += ns;
	if (!dc)
		dc_since = now;
	else if (now - dc_since > longest_dc)
		longest_dc = now - dc_since;

	if (release_at && now >= release_at) {
		release_at = 0;
		desk_command("release all");
	}
}

s64 now_ns(void)
{
	pass_time(CALL_NS);
	return now;
}

bool pause_ms(unsigned int ms)
{
	pass_time(ms * MS);
	return true;
}

bool interrupted(void)
{
	return false;
}

const char *system_root(void)
{
	return "";
}

int gpio_find(const char *text, struct gpio_place *place)
{
	*place = (struct gpio_place) { .offset = atoi(text) };
	return 0;
}

int gpio_line_info(const struct gpio_place *place, struct gpio_v2_line_info *info)
{
	info->flags = 0;
	return 0;
}

const char *gpio_owner(char buf[SHOWN_SIZE], const struct gpio_v2_line_info *info)
{
	return "";
}

int line_set(struct line *line, bool level)
{
	pass_time(CALL_NS);
	if (line->mode == LINE_OPEN_DRAIN)
		vp_pin(&model, VP_DI_DRIVEN, !level, now);
	else
		vp_pin(&model, line->pin, level, now);
	return 0;
}

int line_get(struct line *line)
{
	pass_time(CALL_NS);
	return line->mode == LINE_OUTPUT ? model.pin[line->pin] : vp_do_level(&model, now);
}

struct line *line_request(const char *device, unsigned int offset, enum line_mode mode,
			  bool inverted)
{
	static struct line lines[VP_LINES];

	lines[offset] = (struct line) { offset, mode };
	if (mode != LINE_INPUT)
		line_set(&lines[offset], mode == LINE_OPEN_DRAIN);
	return &lines[offset];
}

void line_release(struct line *line)
{
}

void desk_command(const char *line)
{
	CHECK(vp_command(&model, line, now));
}

void desk_plug(const char *chip, struct vp_board board, unsigned int kd)
{
	vp_init(&model, vp_find_chip(chip), &board);
	if (kd)
		desk_command(FORMAT("press %u", kd));
}

void desk_verify(struct session *session)
{
	struct chip_words words = {
		.name = session->chip, .duty = session->duty, .transfers = session->transfers,
	};
	bool three_wire = model.board.three_wire;
	const char *names[BUS_LINES] = {
		[PIN_CE] = "0", [PIN_CL] = "1", [PIN_DI] = "2", [PIN_DO] = three_wire ? NULL : "3",
	};
	struct target target = { .oscillator_hz = session->oscillator_hz };
	static char report[8192];
	FILE *terminal = stdout;
	u64 began = now;

	CHECK_EQ(chip_describe(&target.config, &words), 0);
	CHECK_EQ(bus_open(&target.bus, names, false, three_wire), 0);
	target_init(&target);
	release_at = session->release_ms ? now + session->release_ms * MS : 0;
	longest_dc = 0;

	stdout = fmemopen(report, sizeof(report), "w");
	session->status = verify_target(&target, session->transfers, 10);
	fclose(stdout);
	stdout = terminal;

	session->report = report;
	session->ms = (now - began) / MS;
	/* Whatever is left set stays so. */
	pause_ms(1000);
	session->dc_ms = longest_dc / MS;
}

const char *verdict(const char *report, const char *subject)
{
	static const char *const verdicts[] = { "confirmed", "contradicted", "not told" };
	const char *line = strstr(report, FORMAT("\n  %s ", subject));

	CHECK(line);
	line += strlen("\n  ") + strlen(subject);
	line += strspn(line, " ");
	for (unsigned int i = 0; i < ARRAY_SIZE(verdicts); i++)
		if (!strncmp(line, verdicts[i], strlen(verdicts[i])))
			return verdicts[i];
	return line;
}

int main(int argc, char **argv)
{
	test_run_matching(&(struct test_hooks) { }, argc > 1 ? argv[1] : "");
	return test_finish();
}
