// SPDX-License-Identifier: GPL-2.0-only
/* The driver's probe, up to where it would touch the hardware, and its drawing of a text. */
#include <linux/mod_devicetable.h>

#include "bus/gpio.h"
#include "bus/node.h"
#include "describe.h"
#include "font/charset.h"
#include "fields/fields.h"
#include "glass/field.h"
#include "glass/leds.h"
#include "glass/pixels.h"
#include "input/lc758xx-keymap.h"
#include "lib/error.h"
#include "panel/wiring.h"
#include "kernel.h"
#include "unread.h"

struct probed {
	struct probed *next;
	struct device dev;
	struct lc758xx_description desc;
};

static struct probed *accepted;

/* Raw segments have no description, and nothing writes any. */
int lc758xx_pixels_probe(struct lc758xx_glass *glass)
{
	return 0;
}

/* The rules of a shared bus ask only whether two lines are one, so a line is its property. */
static struct gpio_desc *line_of(struct device *dev, const char *name)
{
	return ccb_names(dev, name) ? (struct gpio_desc *)gpio_property(dev, name) : NULL;
}

int ccb_get_do(struct device *dev, struct gpio_desc **dout)
{
	*dout = line_of(dev, "do");
	return 0;
}

static int get_own_ce(struct ccb_chip *chip)
{
	chip->ce.gpio = line_of(chip->dev, "ce");
	return 0;
}

struct ccb_bus *ccb_gpio_create(struct device *dev, bool three_wire)
{
	static const struct ccb_transport transport = { .get_ce = get_own_ce };
	struct ccb_bus *bus = dt_alloc(sizeof(*bus));

	bus->dev = dev;
	bus->transport = &transport;
	bus->dout = three_wire ? line_of(dev, "di") : NULL;
	INIT_LIST_HEAD(&bus->chips);
	return bus;
}

struct ccb_bus *ccb_bus_of(struct device *panel)
{
	return panel->parent->driver_data;
}

static const struct lc758xx_chip *match_chip(struct dt_node *node)
{
	const struct dt_prop *names = dt_prop(node, "compatible");

	for (const char *name = NULL; (name = dt_next_string(names, name));)
		for (const struct of_device_id *id = lc758xx_chips; id->data; id++)
			if (!strcasecmp(name, id->compatible))
				return id->data;
	return NULL;
}

static bool is_bus_node(struct dt_node *node)
{
	return dt_is_compatible(node, CCB_GPIO_COMPATIBLE) ||
	       dt_is_compatible(node, CCB_SPI_COMPATIBLE);
}

bool driver_binds_to(struct dt_node *node)
{
	return match_chip(node) || is_bus_node(node);
}

bool driver_read_config(struct dt_node *node, struct lc758xx_config *config)
{
	struct device dev = { .of_node = handle_of(node) };
	const struct lc758xx_chip *type = match_chip(node);
	struct lc758xx_panel panel = { .dev = &dev };
	struct lc758xx_power_props power = { };

	kernel_log = (struct kernel_log) { };
	if (!type || lc758xx_wiring_read(&panel, type) || lc758xx_power_read(&power, &panel))
		return false;
	*config = panel.config;
	return true;
}

static int probe_keys(struct lc758xx_panel *panel, struct ccb_chip *chip)
{
	unsigned int rows = panel->config.chip->key_rows;
	int wired = rows ? ccb_attach_do(chip) : 0;
	u32 keymap[LC758XX_MAX_KEYS];

	if (wired <= 0)
		return wired;
	return min(lc758xx_read_keymap(panel->dev, rows, LC758XX_KEY_COLUMNS,
				       panel->config.scan_lines, keymap), 0);
}

/* Only a fixed clock has its rate in the tree. */
static int probe_clock(struct lc758xx_panel *panel)
{
	struct device_node *clock = of_parse_phandle(panel->dev->of_node, "clocks", 0);

	if (of_device_is_compatible(clock, "fixed-clock"))
		return lc758xx_power_set_clock_rate(panel,
						    dt_number(clock->node, "clock-frequency", 0));
	if (panel->config.ext_clock)
		dev_notice(panel->dev, "clocks: only the running driver can judge its rate\n");
	return 0;
}

static int probe_panel(struct probed *probed, const struct lc758xx_chip *type)
{
	struct lc758xx_panel *panel = &probed->desc.panel;
	struct device *dev = &probed->dev;
	struct ccb_chip *chip;
	int ret;

	ret = lc758xx_describe(&probed->desc, dev, type);
	if (ret)
		return ret;

	chip = ccb_attach(dev, panel->config.address,
			  device_property_read_bool(dev, "onnn,three-wire"));
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	return probe_keys(panel, chip) ?: probe_clock(panel) ?: lc758xx_leds_probe(panel);
}

static void report_unread_below(struct dt_node *node)
{
	report_unread(node);
	for (struct dt_node *child = dt_children(node); child; child = child->next)
		if (dt_enabled(child))
			report_unread_below(child);
}

static void check_panel(struct dt_node *node, struct device *parent)
{
	/* These can have no wrong value, so only the parts that run look at them. */
	static const char *const flags[] = {
		"onnn,charlcd", "onnn,key-diodes", "autorepeat", "wakeup-source",
	};
	const struct lc758xx_chip *type = match_chip(node);
	struct probed *probed = dt_alloc(sizeof(*probed));

	probed->dev = (struct device) { .parent = parent, .of_node = handle_of(node) };
	if (!type) {
		log_remark(REMARK_FAULT, node, "compatible: the driver has no chip \"%s\"",
			   dt_string(node, "compatible") ?: "");
		return;
	}
	if (probe_panel(probed, type))
		return;

	probed->next = accepted;
	accepted = probed;
	for (size_t i = 0; i < ARRAY_SIZE(flags); i++)
		device_property_present(&probed->dev, flags[i]);
	report_unread_below(node);
}

static void check_bus(struct dt_node *node, struct device *parent)
{
	struct device *dev = dt_alloc(sizeof(*dev));
	struct fwnode_handle *child;
	struct ccb_bus *bus;
	u32 hz;

	*dev = (struct device) { .parent = parent, .of_node = handle_of(node) };
	if (dt_is_compatible(node, CCB_SPI_COMPATIBLE) ? ccb_read_spi_bus(dev, &hz) :
							 ccb_read_gpio_bus(dev, &hz))
		return;

	bus = ccb_gpio_create(dev, false);
	ccb_get_do(dev, &bus->dout);
	dev->driver_data = bus;
	fwnode_for_each_available_child_node(dev->of_node, child)
		check_panel(child->node, dev);
	report_unread(node);
}

unsigned int driver_check(struct dt_node *node, remark_fn *remark)
{
	struct device *parent = dt_alloc(sizeof(*parent));

	kernel_log = (struct kernel_log) { .remark = remark };
	parent->of_node = handle_of(node->parent);
	if (is_bus_node(node))
		check_bus(node, parent);
	else
		check_panel(node, parent);
	return kernel_log.faults;
}

static void keep_fault(enum remark kind, struct dt_node *node, const char *text)
{
	if (kind == REMARK_FAULT)
		fail(STATUS_BAD_FILE, "the driver would refuse this glass: %s", text);
}

bool driver_take_glass(struct dt_node *node, const struct lc758xx_config *config)
{
	struct probed *probed = dt_alloc(sizeof(*probed));
	struct lc758xx_panel *panel = &probed->desc.panel;

	kernel_log = (struct kernel_log) { .remark = keep_fault };
	probed->dev.of_node = handle_of(node);
	lc758xx_panel_init(panel, &probed->dev);
	panel->config = *config;
	probed->desc.glass.panel = panel;
	if (lc758xx_fields_probe(&probed->desc.glass))
		return false;

	probed->next = accepted;
	accepted = probed;
	return true;
}

static struct lc758xx_field *find_field(struct dt_node *panel, const char *name)
{
	struct probed *probed = accepted;
	struct lc758xx_glass *glass;

	while (probed && probed->dev.of_node->node != panel)
		probed = probed->next;
	if (!probed)
		return NULL;

	glass = &probed->desc.glass;
	for (unsigned int i = 0; name && i < glass->field_count; i++)
		if (!strcmp(glass->fields[i]->name, name))
			return glass->fields[i];
	return name ? NULL : glass->text;
}

bool driver_draw(struct dt_node *panel, const char *name, const char *text, struct picture *picture)
{
	struct lc758xx_field *field = find_field(panel, name);
	u16 cells[LC758XX_MAX_DIGITS];
	struct lc758xx_state state;
	char *end = picture->text;

	if (!field)
		return false;

	lc758xx_field_set_message(field, text, strnlen(text, LC758XX_MESSAGE_MAX));
	lc758xx_compose(field->source.panel, &state);
	memcpy(picture->lit, state.segments, sizeof(picture->lit));
	lc758xx_field_visible(field, cells);
	for (unsigned int i = 0; i < field->face.width; i++)
		end += lc758xx_cell_to_utf8(cells[i] & ~LC758XX_CELL_MARKS, end);
	*end = '\0';
	picture->width = field->face.width;
	picture->moves = field->source.due != KTIME_MAX;
	return true;
}
