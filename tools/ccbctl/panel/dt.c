// SPDX-License-Identifier: GPL-2.0-only
/* The running device tree, and our nodes in any tree. */
#include <linux/kernel.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "lib/file.h"
#include "lib/str.h"
#include "dt.h"

#define DT_BASE "/firmware/devicetree/base"	/* below /sys */

struct dt_node *dt_running(void)
{
	static struct dt_node *root;

	if (!root)
		root = dt_load_folder(SYSTEM_PATH("/sys" DT_BASE));
	return root;
}

struct dt_node *dt_of_device(const char *folder)
{
	char node[PATH_MAX];

	if (!realpath(FORMAT("%s/of_node", folder), node) || !strstr(node, DT_BASE))
		return NULL;
	return dt_child(dt_running(), strstr(node, DT_BASE) + strlen(DT_BASE));
}

bool dt_machine_is(const char *compatible)
{
	return dt_is_compatible(dt_running(), compatible);
}

const struct lc758xx_chip *dt_chip(struct dt_node *node)
{
	for (const char *name = NULL; (name = dt_next_string(dt_prop(node, "compatible"), name));)
		if (after(name, "onnn,") && chip_find(name))
			return chip_find(name);
	return NULL;
}

enum dt_bus dt_bus(struct dt_node *node)
{
	if (dt_is_compatible(node, "onnn,ccb-spi"))
		return DT_SPI_BUS;
	return dt_is_compatible(node, "onnn,ccb-gpio") ? DT_GPIO_BUS : DT_NO_BUS;
}

/* A list of numbers from 1 as a mask */
static unsigned int read_set(struct dt_node *node, const char *property, unsigned int fallback)
{
	uint32_t cells[LC758XX_MAX_PORTS];
	int count = dt_cells(node, property, cells, ARRAY_SIZE(cells));
	unsigned int set = count < 0 ? fallback : 0;

	for (int i = 0; i < count; i++)
		if (cells[i] && cells[i] <= LC758XX_MAX_PORTS)
			set |= 1 << (cells[i] - 1);
	return set;
}

static bool read_layout(struct dt_node *node, struct lc758xx_config *config)
{
	const struct dt_prop *list = dt_prop(node, "onnn,transfers");
	const char *transfers[LC758XX_MAX_TRANSFERS + 1];
	struct lc758xx_layout_error error;
	unsigned int count = 0;

	if (!list)
		return !(config->chip->flags & LC758XX_DESCRIBED);
	for (const char *transfer = NULL; (transfer = dt_next_string(list, transfer));)
		if (count < ARRAY_SIZE(transfers))
			transfers[count++] = transfer;
	return lc758xx_config_set_layout(config, transfers, count, &error);
}

bool dt_read_config(struct dt_node *node, struct lc758xx_config *config)
{
	const struct lc758xx_chip *chip = dt_chip(node);

	if (!chip || !lc758xx_config_init(config, chip, dt_number(node, "onnn,duty", 0)))
		return false;
	config->address = dt_number(node, "onnn,address", config->address);
	config->ext_clock = dt_has(node, "clocks");
	config->ports |= read_set(node, "onnn,ports", 0);
	config->scan_lines = read_set(node, "onnn,scan-lines", config->scan_lines);
	config->wide_font = chip->insn && dt_number(node, "onnn,dot-width", 0) == 6;
	return read_layout(node, config);
}
