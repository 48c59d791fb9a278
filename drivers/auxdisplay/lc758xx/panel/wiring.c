// SPDX-License-Identifier: GPL-2.0-only
/* The properties that say how the chip is wired */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/math.h>
#include <linux/property.h>

#include "props.h"
#include "wiring.h"

static int lc758xx_wiring_check_chip(struct device *dev, const struct lc758xx_chip *chip)
{
	const struct {
		const char *name;
		bool valid;
	} props[] = {
		{ "#clock-cells", chip->clock_port },
		{ "#pwm-cells", chip->flags & LC758XX_HAS_PWM },
		{ "clocks", chip->flags & LC758XX_HAS_EXT_CLOCK },
		{ "display-width-chars", chip->insn },
		{ "linux,keymap", chip->key_rows },
		{ "onnn,address", chip->flags & LC758XX_DESCRIBED },
		{ "onnn,contrast", chip->max_contrast },
		{ "onnn,dot-width", chip->insn && chip->insn->wide_digits },
		{ "onnn,frame-divider", chip->duties[0].dividers[0] },
		{ "onnn,half-bias", chip->flags & LC758XX_HAS_HALF_BIAS },
		{ "onnn,low-current", chip->flags & LC758XX_HAS_LOW_CURRENT },
		{ "onnn,oscillator-hz", chip->osc_hz },
		{ "onnn,ports", chip->ports != chip->fixed_ports },
		{ "onnn,three-wire", chip->flags & LC758XX_HAS_THREE_WIRE },
		{ "onnn,transfers", !chip->insn },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(props); i++) {
		if (!props[i].valid && device_property_present(dev, props[i].name))
			return dev_err_probe(dev, -EINVAL, "%s: the %s has no such function\n",
					     props[i].name, chip->name);
	}

	return 0;
}

/* A pin or supply that the chip lacks does no harm left alone. */
static void lc758xx_wiring_note_spare_pins(struct device *dev, const struct lc758xx_chip *chip)
{
	const struct {
		const char *name;
		bool used;
	} pins[] = {
		{ "do-gpios", chip->key_rows },
		{ "enable-gpios", chip->flags & LC758XX_HAS_INH },
		{ "reset-gpios", chip->flags & LC758XX_HAS_RES },
		{ "vlcd-supply", chip->flags & LC758XX_HAS_VLCD },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pins); i++) {
		if (device_property_present(dev, pins[i].name) && !pins[i].used)
			dev_warn(dev, "%s: ignored on the %s\n", pins[i].name, chip->name);
	}
}

static int lc758xx_wiring_duty(struct lc758xx_panel *panel, const struct lc758xx_chip *chip)
{
	struct lc758xx_config *config = &panel->config;
	u32 commons = 0, divider;
	unsigned int i;
	int ret;

	ret = lc758xx_props_u32(panel->dev, "onnn,duty", 1, LC758XX_MAX_COMMONS, &commons);
	if (ret)
		return ret;

	if (!lc758xx_config_init(config, chip, commons))
		return dev_err_probe(panel->dev, -EINVAL, "onnn,duty: the %s has no 1/%u duty\n",
				     chip->name, commons);

	divider = config->duty.dividers[0];
	ret = lc758xx_props_u32(panel->dev, "onnn,frame-divider", 1, U16_MAX, &divider);
	if (ret)
		return ret;

	for (i = 0; i < LC758XX_MAX_FRAMES; i++) {
		if (config->duty.dividers[i] == divider) {
			config->frame = i;
			return 0;
		}
	}

	return dev_err_probe(panel->dev, -EINVAL,
			     "onnn,frame-divider: the %s at 1/%u duty has no %u\n",
			     chip->name, config->duty.commons, divider);
}

static int lc758xx_wiring_address(struct lc758xx_panel *panel)
{
	u32 address = panel->config.address;
	int ret;

	/* 00h takes the 3-wire commands, and keys are read at the next address. */
	ret = lc758xx_props_u32(panel->dev, "onnn,address", 1, U8_MAX - 1, &address);
	if (ret)
		return ret;

	if (!address)
		return dev_err_probe(panel->dev, -EINVAL, "onnn,address: is missing\n");

	panel->config.address = address;
	return 0;
}

/*
 * Without a row in the table, nothing says what these bits should be. P0 to P3
 * are 0 as well, but that is right: it means no ports.
 */
static void lc758xx_wiring_note_zeros(struct lc758xx_panel *panel)
{
	u64 zeros = BIT_ULL(LC758XX_OC) | GENMASK_ULL(LC758XX_CTC, LC758XX_CU) |
		    GENMASK_ULL(LC758XX_PC91, LC758XX_PC1);
	unsigned int bit;

	for (bit = 0; bit < LC758XX_BITS; bit++) {
		if (zeros & panel->config.layout.named & BIT_ULL(bit))
			dev_notice(panel->dev,
				   "onnn,transfers: %s is always 0 on this chip; for a 1, write 1 in its place\n",
				   lc758xx_bit_names[bit]);
	}
}

static int lc758xx_wiring_layout(struct lc758xx_panel *panel)
{
	/* One too many is for the parser to refuse. */
	const char *transfers[LC758XX_MAX_TRANSFERS + 1];
	struct lc758xx_config *config = &panel->config;
	struct lc758xx_layout_error error;
	int count;

	if (!device_property_present(panel->dev, "onnn,transfers")) {
		if (config->chip->flags & LC758XX_DESCRIBED)
			return dev_err_probe(panel->dev, -EINVAL, "onnn,transfers: is missing\n");
		if (config->chip->flags & LC758XX_UNCONFIRMED)
			dev_notice(panel->dev,
				   "the %s's frame layout is unconfirmed: test it with 'ccbctl probe --verify', and set onnn,transfers\n",
				   config->chip->name);
		return 0;
	}

	count = device_property_read_string_array(panel->dev, "onnn,transfers", transfers,
						  ARRAY_SIZE(transfers));
	if (count < 1)
		return dev_err_probe(panel->dev, -EINVAL,
				     "onnn,transfers: must be a list of strings\n");

	if (!lc758xx_config_set_layout(config, transfers, count, &error))
		return dev_err_probe(panel->dev, -EINVAL,
				     "onnn,transfers: " LC758XX_LAYOUT_ERROR_FORMAT "\n",
				     error.transfer, error.word_len, error.word, error.reason);

	if (config->chip->flags & LC758XX_DESCRIBED)
		lc758xx_wiring_note_zeros(panel);

	return 0;
}

static int lc758xx_wiring_glass(struct lc758xx_panel *panel)
{
	struct lc758xx_config *config = &panel->config;
	const struct lc758xx_chip *chip = config->chip;
	u32 dots = LC758XX_GLYPH_COLUMNS, contrast = chip->max_contrast, width;
	int ret;

	ret = lc758xx_props_u32(panel->dev, "onnn,dot-width", LC758XX_GLYPH_COLUMNS,
				LC758XX_DOT_PITCH, &dots);
	if (ret)
		return ret;

	config->wide_font = dots == LC758XX_DOT_PITCH;
	width = config->wide_font ? chip->insn->wide_digits : config->width;

	/* Where commons take the last segment pins, what is left of that digit can still be had. */
	ret = lc758xx_props_u32(panel->dev, "display-width-chars", 1,
				DIV_ROUND_UP(lc758xx_num_segments(config), dots), &width);
	if (ret)
		return ret;

	ret = lc758xx_props_u32(panel->dev, "onnn,contrast", 0, chip->max_contrast, &contrast);
	if (ret)
		return ret;

	config->width = width;
	config->half_bias = device_property_read_bool(panel->dev, "onnn,half-bias");
	config->low_current = device_property_read_bool(panel->dev, "onnn,low-current");
	lc758xx_state_init(&panel->want, config);
	panel->want.contrast = contrast;
	return 0;
}

/* Ports that take segment pins go from P1 up without gaps, and only in some numbers. */
static bool lc758xx_wiring_is_port_run(const struct lc758xx_config *config)
{
	unsigned int run = lc758xx_port_run(config);
	unsigned int first_ports = BIT(run) - 1;

	return (config->chip->port_runs & BIT(run)) && (config->ports & first_ports) == first_ports;
}

static int lc758xx_wiring_ports(struct lc758xx_panel *panel)
{
	struct lc758xx_config *config = &panel->config;
	const struct lc758xx_chip *chip = config->chip;
	u32 ports = config->ports;
	unsigned int i;
	int ret;

	ret = lc758xx_props_set(panel->dev, "onnn,ports", chip->ports, &ports);
	if (ret)
		return ret;

	config->ports = ports;
	if (chip->port_runs && !lc758xx_wiring_is_port_run(config))
		return dev_err_probe(panel->dev, -EINVAL,
				     "onnn,ports: the %s needs at least %d, from 1 up without gaps\n",
				     chip->name, ffs(chip->port_runs >> 1));

	for (i = 0; i < ARRAY_SIZE(chip->port_rows); i++) {
		if (ports & BIT(i))
			config->scan_lines &= ~chip->port_rows[i];
	}

	return 0;
}

static int lc758xx_wiring_scan_lines(struct lc758xx_panel *panel)
{
	struct lc758xx_config *config = &panel->config;
	u32 lines = config->scan_lines, asleep;
	int ret;

	ret = lc758xx_props_set(panel->dev, "onnn,scan-lines", config->scan_lines, &lines);
	if (ret)
		return ret;

	asleep = lines;
	ret = lc758xx_props_set(panel->dev, "onnn,sleep-scan-lines", lines, &asleep);
	if (ret)
		return ret;

	/* These chips choose with K0, K1 and S0, S1 rather than with a bit for each line. */
	if (config->layout.named & (BIT_ULL(LC758XX_K0) | BIT_ULL(LC758XX_S0))) {
		if ((lines & GENMASK(1, 0)) == BIT(0))
			return dev_err_probe(panel->dev, -EINVAL,
					     "onnn,scan-lines: KS2 can only be left out with KS1\n");
		if (asleep != lines && asleep != BIT(5) && asleep != GENMASK(5, 4))
			return dev_err_probe(panel->dev, -EINVAL,
					     "onnn,sleep-scan-lines: must be <6>, <5 6> or all\n");
	}

	config->scan_lines = lines;
	config->sleep_scan_lines = asleep;
	return 0;
}

/* Fill in the panel's configuration and its first wanted state. */
int lc758xx_wiring_read(struct lc758xx_panel *panel, const struct lc758xx_chip *chip)
{
	int ret;

	ret = lc758xx_wiring_check_chip(panel->dev, chip);
	if (ret)
		return ret;

	lc758xx_wiring_note_spare_pins(panel->dev, chip);

	ret = lc758xx_wiring_duty(panel, chip);
	if (ret)
		return ret;

	ret = lc758xx_wiring_address(panel);
	if (ret)
		return ret;

	ret = lc758xx_wiring_layout(panel);
	if (ret)
		return ret;

	ret = lc758xx_wiring_glass(panel);
	if (ret)
		return ret;

	ret = lc758xx_wiring_ports(panel);
	if (ret)
		return ret;

	return lc758xx_wiring_scan_lines(panel);
}
