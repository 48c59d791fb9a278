// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl map: the files around the wizard. */
#include <ctype.h>
#include <linux/kernel.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "glass/takeover.h"
#include "lib/command.h"
#include "lib/error.h"
#include "lib/file.h"
#include "lib/str.h"
#include "panel/keynames.h"
#include "map/overlay.h"
#include "wizard.h"

#define TRANSFERS_MAX_BYTES 2048

static const char *panel_name, *output, *write_only;
static struct map map;

/* The panel's onnn,transfers as a map file spells them, or "" */
static int read_transfers(const struct panel *panel, char text[ANSWER_SIZE])
{
	const struct dt_prop *transfers = dt_prop(panel->node, "onnn,transfers");
	const char *list = transfers ? transfers->value : "";
	int length = transfers ? transfers->size : 0;

	*text = '\0';
	for (int i = 0; i < length - 1; i++)
		append(text, ANSWER_SIZE, list[i] ? "%c" : "; ",
		       isspace((uint8_t)list[i]) ? ' ' : list[i]);
	if (length > TRANSFERS_MAX_BYTES)
		return fail(STATUS_NO_PANEL, "%s: a map holds at most %d bytes of onnn,transfers",
			    panel->name, TRANSFERS_MAX_BYTES);
	return 0;
}

/* The overlay's keymap replaces the running one, so start from that. */
static int start_file(const struct panel *panel, const char *transfers)
{
	uint32_t entries[KEYS_MAX];
	int count = dt_cells(panel->node, "linux,keymap", entries, ARRAY_SIZE(entries));
	int ret = map_create(&map, &panel->config, DT_PATH(panel->node), transfers);

	for (int i = 0; i < count && !ret; i++) {
		unsigned int kd = key_number(entries[i] >> 24, entries[i] >> 16 & 0xff);
		unsigned int code = entries[i] & 0xffff;

		if (code && kd <= chip_keys(panel->config.chip))
			ret = map_edit(&map, map.key_line[kd],
				       FORMAT("KD%u %s", kd, KEY_NAME(code)));
	}
	return ret;
}

static bool lights_something(unsigned int d)
{
	struct segment_answer answer;
	char words[ANSWER_SIZE];

	return map.segment_line[d] &&
	       !parse_segment_answer(map_answer(words, &map, map.segment_line[d]), &answer) &&
	       (answer.count || answer.dot.row || *answer.icon);
}

/* The overlay sets the layout too, so it must not bring back one that was since corrected. */
static int follow_layout(const struct panel *panel, const char *transfers)
{
	const struct lc758xx_config *config = &panel->config;
	int ret = 0;

	if (map.config.address == config->address &&
	    !memcmp(&map.config.layout, &config->layout, sizeof(config->layout)))
		return 0;
	if (map.address_line)
		ret = map_edit(&map, map.address_line, FORMAT("address %02Xh", config->address));
	ret = ret ?: map_edit(&map, map.transfers_line,
			      *transfers ? FORMAT("transfers %s", transfers) : NULL);
	if (ret)
		return fail(-ret, "%s does not fit the layout of %s: %s", SHOWN(map.path),
			    panel->name, last_error());
	notice("%s now has the layout of %s; check the answers that it had", SHOWN(map.path),
	       panel->name);
	return 0;
}

static int resume_file(const struct panel *panel, const char *transfers)
{
	const struct lc758xx_config *config = &panel->config;
	const char *node = DT_PATH(panel->node);
	uint8_t usable[LC758XX_SEGMENT_BYTES];
	int ret = map_load(&map);

	if (ret)
		return ret;
	/* The duty of a described chip does not change its D numbers. */
	if (map.config.chip != config->chip || (!(config->chip->flags & LC758XX_DESCRIBED) &&
						map.config.duty.commons != config->duty.commons))
		return fail(STATUS_BAD_FILE, "%s is for %s; %s is %s", SHOWN(map.path),
			    CHIP_WORDS(&map.config), panel->name, CHIP_WORDS(config));

	ret = follow_layout(panel, transfers);
	if (ret)
		return ret;

	usable_segments(config, usable);
	for (unsigned int d = 1; d <= SEGMENTS_MAX; d++)
		if (!lc758xx_test_segment(usable, d) && lights_something(d))
			return fail(STATUS_BAD_FILE, "%s:%u: on %s, D%u is a key line or a port",
				    SHOWN(map.path), map.segment_line[d], panel->name, d);

	if (!strcmp(map.node, node))
		return 0;
	notice("%s was made for the node %s, and is now for %s", SHOWN(map.path), map.node, node);
	return map_edit(&map, map.node_line, FORMAT("node %s", node));
}

static void introduce(const struct panel *panel)
{
	const struct lc758xx_chip *chip = panel->config.chip;

	printf("Mapping %s, %s. Each answer is saved in %s.\n", panel->name,
	       CHIP_WORDS(&panel->config), SHOWN(map.path));
	if (chip->flags & LC758XX_UNCONFIRMED)
		printf("Note: %s.\n", CHIP_CAVEAT(chip));
	if (chip->ks_pin && panel->config.scan_lines & 1)
		puts("The pins of KS1 and KS2 scan keys. If they drive segments on this glass,\n"
		     "leave them out of onnn,scan-lines first.");
	if (dt_child(panel->node, "digits") || dt_child(panel->node, "fields") ||
	    dt_child(panel->node, "leds"))
		puts("This panel already has digits or icons. The new overlay can correct them,\n"
		     "but to be rid of one, load it in place of the overlay that declared them.");
}

static int converse(void)
{
	char transfers[ANSWER_SIZE];
	bool is_new = !exists(map.path);
	struct takeover takeover;
	struct panel panel;
	int ret = panel_find(panel_name, &panel) ?: read_transfers(&panel, transfers);

	if (ret)
		return ret;
	ret = is_new ? start_file(&panel, transfers) : resume_file(&panel, transfers);
	ret = ret ?: takeover_begin(&takeover, &panel);
	if (ret)
		return ret;
	ret = replace_file(map.path, map.text);
	if (!ret) {
		introduce(&panel);
		ret = wizard_run(&map, &panel, is_new);
	}
	return takeover_end(&takeover, ret);
}

static int run(char **operands)
{
	char path[PATH_MAX];
	const char *suffix;
	int ret = 1;

	map.path = operands[0] ?: "faceplate.map";
	suffix = strrchr(map.path, '.');
	if (!suffix || strcmp(suffix, ".map"))
		suffix = map.path + strlen(map.path);
	COPY(path, output ?: FORMAT("%.*s.dts", (int)(suffix - map.path), map.path));

	if (!write_only)
		ret = overlay_may_write(path) ?: converse();
	if (ret > 0)
		ret = map_load(&map) ?: overlay_write(&map, path);
	else if (!ret)
		printf("\nSaved. To go on: ccbctl map %s\n", SHELL_WORD(map.path));
	map_free(&map);
	return ret;
}

const struct command map_command = {
	.name = "map",
	.operands = "[FILE]",
	.most = 1,
	.summary = "find out which bit lights what, and write an overlay",
	.details = "Light one segment at a time and ask what it is, then ask for the keys' names,\n"
		   "then write an overlay. Answers are saved in FILE (default faceplate.map),\n"
		   "which can be edited; run the command again to resume.\n",
	.options = {
		PANEL_OPTION(&panel_name),
		{ "output", 'o', "DTS", "the overlay (default: beside FILE; - prints)", &output },
		{ "write", 'w', NULL, "only write the overlay; needs no panel", &write_only },
	},
	.run = run,
};
