// SPDX-License-Identifier: GPL-2.0-only
/* The running device tree, and our nodes in any tree. */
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
