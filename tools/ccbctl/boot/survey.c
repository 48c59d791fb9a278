// SPDX-License-Identifier: GPL-2.0-only
/* Which pins an overlay of ours will need at the next boot, and which are taken. */
#include <string.h>

#include "lib/file.h"
#include "panel/dt.h"
#include "tree/merge.h"
#include "tree/pins.h"
#include "lines.h"
#include "next.h"
#include "survey.h"

static struct dt_node *header_of(struct dt_node *tree)
{
	return dt_named(tree, "__symbols__", "gpio");
}

static void print_unseen(const char *what)
{
	printf("unseen\t%s\n", SHOWN(what));
}

static void print_gpio_lines(void)
{
	for (const struct boot_line *line = boot_lines(); line; line = line->next)
		for (unsigned int gpio = 0; gpio < 64; gpio++)
			if (line->applies && boot_gpios(line) >> gpio & 1)
				printf("taken\tGPIO %u\tthe line %s\n", gpio, SHOWN(line->text));
}

/* What the tree explains is judged by the tree, where the panel itself does not count. */
static void print_held_lines(struct dt_node *tree)
{
	FILE *file = fopen(SYSTEM_PATH("/sys/kernel/debug/gpio"), "re");
	const struct pin_claim *claims = find_pin_claims(tree), *claim;
	char text[256], holder[sizeof(text)];
	unsigned int gpio;

	while (file && fgets(text, sizeof(text), file)) {
		if (sscanf(text, " gpio-%*u (GPIO%u |%[^)]", &gpio, holder) != 2)
			continue;
		for (claim = claims; claim; claim = claim->next)
			if (claims_line(claim, header_of(tree)) && claim->number == gpio)
				break;
		if (!claim && *trim(holder))
			printf("taken\tGPIO %u\t'%s', which holds it now\n", gpio, SHOWN(holder));
	}
	if (file)
		fclose(file);
}

static void print_selects(struct dt_node *tree)
{
	const struct dt_prop *selects = dt_prop(dt_named(tree, "aliases", "spi0"), "cs-gpios");

	fputs("selects\t", stdout);
	for (size_t i = 1; i < dt_cell_count(selects); i += 3)
		printf(" %u", dt_cell(selects, i));
	putchar('\n');
}

static const char *source_of(const struct dt_prop *prop)
{
	return prop ? prop->source : NULL;
}

/* An SPI controller whose selects we set works for us, with all of its pins. */
static bool is_our_claim(const struct pin_claim *claim)
{
	return !strcmp(source_of(claim->prop) ?: "", "ours") ||
	       !strcmp(source_of(dt_prop(claim->user, "cs-gpios")) ?: "", "ours");
}

static bool works_for_us(const struct dt_node *user, const struct pin_claim *claims)
{
	for (; claims; claims = claims->next)
		if (claims->user == user && is_our_claim(claims))
			return true;
	return false;
}

static void print_claims(struct dt_node *tree)
{
	const char *board = dt_running() ? "the running system" : "the board";
	const struct pin_claim *claims = find_pin_claims(tree);

	for (const struct pin_claim *claim = claims; claim; claim = claim->next) {
		const char *source = source_of(dt_prop(claim->user, "status"));
		char pin[PATH_MAX];

		if (claim->kind == PIN_PAD)
			format(pin, sizeof(pin), "pad 0x%x", claim->number);
		else if (claim->kind == PIN_SELECT)
			format(pin, sizeof(pin), "chip select %u of %s", claim->number,
			       SHOWN(claim->provider->name));
		else if (claims_line(claim, header_of(tree)))
			format(pin, sizeof(pin), "GPIO %u", claim->number);
		else
			continue;

		if (is_our_claim(claim))
			printf("ours\t%s\t%s\n", pin, SHOWN(claim->prop->name));
		else if (!works_for_us(claim->user, claims))
			printf("taken\t%s\t%s (%s)\n", pin,
			       SHOWN(source ?: claim->prop->source ?: board),
			       SHOWN(DT_PATH(claim->user) + 1));
	}
}

void print_survey(const char *overlays, char **ours)
{
	struct dt_node *tree = board_tree(overlays);

	if (!dt_children(tree))
		print_unseen("the board's own device tree");
	if (!dt_running())
		print_unseen("a HAT or cape that names itself by its EEPROM");
	print_held_lines(tree);
	print_gpio_lines();
	forget_panels(tree);
	load_others(tree, overlays, print_unseen);

	for (; ours[0] && ours[1] && ours[2]; ours += 3) {
		if (!strcmp(ours[0], "ours"))
			print_selects(tree);
		/* What is wrong with it is for 'ccbctl check' to say. */
		load_overlay(tree, ours[1], ours[2], ours[0]);
	}
	print_claims(tree);
}
