// SPDX-License-Identifier: GPL-2.0-only
/* The bus on GPIO lines. Every interval is at least half a clock period, whatever the lines. */

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/string.h>

#include "compat/gpio.h"
#include "gpio.h"
#include "node.h"
#include "wait.h"

/**
 * struct ccb_gpio - a bus on GPIO lines
 * @bus: its turns; that lock also protects the lines
 * @ce: chip enable of the chips without their own
 * @cl: clock, which idles low
 * @di: data to the chips
 * @interval_ns: least time between edges
 * @di_pushes_cl: they are on one controller, so reading back one serves for both
 */
struct ccb_gpio {
	struct ccb_bus bus;
	struct ccb_line ce;
	struct ccb_line cl;
	struct ccb_line di;
	u32 interval_ns;
	bool di_pushes_cl;
};

static struct ccb_gpio *to_ccb_gpio(struct ccb_bus *bus)
{
	return container_of(bus, struct ccb_gpio, bus);
}

/* Only a controller on a bus of its own can fail. */
static __always_inline int ccb_set(struct ccb_line *line, bool high)
{
	int ret = 0;

	if (line->sleeps)
		ret = gpiod_set_value_cansleep(line->gpio, high);
	else
		gpiod_set_value(line->gpio, high);

	if (!ret)
		line->high = high;

	return ret;
}

/*
 * Behind PCIe, as on the Raspberry Pi 5, writes bunch up until a read pushes
 * them out. A controller that sleeps has finished its own transaction on return.
 */
static __always_inline void ccb_push(const struct ccb_line *line)
{
	if (!line->sleeps)
		gpiod_get_raw_value(line->gpio);
}

/* Inline, as the calls would be a twentieth of a bit at full speed. */
static __always_inline int ccb_edge(struct ccb_line *line, bool high, u32 hold_ns)
{
	int ret = ccb_set(line, high);

	ccb_push(line);
	ccb_wait(hold_ns);

	return ret;
}

static int ccb_set_di(struct ccb_gpio *gpio, bool high, u32 hold_ns)
{
	/* On three wires it is the pull-up that raises the line, slowly. */
	if (high && gpio->bus.three_wire)
		hold_ns += CCB_OPEN_DRAIN_NS;

	return ccb_edge(&gpio->di, high, hold_ns);
}

/* The low half of a bit. DI changes as CL falls, so that a bit takes two intervals. */
static __always_inline int ccb_present_bit(struct ccb_gpio *gpio, bool high)
{
	int ret;

	if (high == gpio->di.high)
		return ccb_edge(&gpio->cl, false, gpio->interval_ns);

	ret = ccb_set(&gpio->cl, false);
	if (ret)
		return ret;

	if (!gpio->di_pushes_cl)
		ccb_push(&gpio->cl);

	return ccb_set_di(gpio, high, gpio->interval_ns);
}

/* Ends with CL low. The first bit's low half is also the setup time of CE. */
static int ccb_send_bytes(struct ccb_gpio *gpio, const u8 *data, unsigned int len)
{
	unsigned int i;
	int ret;

	for (i = 0; i < len * BITS_PER_BYTE; i++) {
		ret = ccb_present_bit(gpio, data[i / BITS_PER_BYTE] & BIT(i % BITS_PER_BYTE));
		if (ret)
			return ret;

		ret = ccb_edge(&gpio->cl, true, gpio->interval_ns);
		if (ret)
			return ret;
	}

	return ccb_edge(&gpio->cl, false, gpio->interval_ns);
}

static struct ccb_line *ccb_ce_of(struct ccb_chip *chip)
{
	return chip->ce.gpio ? &chip->ce : &to_ccb_gpio(chip->bus)->ce;
}

static int ccb_set_ce(struct ccb_chip *chip, bool high)
{
	struct ccb_line *ce = ccb_ce_of(chip);
	int ret = ccb_set(ce, high);

	ccb_push(ce);

	return ret;
}

static int ccb_send_address(struct ccb_chip *chip, u8 address)
{
	struct ccb_gpio *gpio = to_ccb_gpio(chip->bus);
	struct ccb_line *ce = ccb_ce_of(chip);
	int ret;

	/* A transfer that failed has left it high. */
	if (ce->high) {
		ret = ccb_edge(ce, false, gpio->interval_ns);
		if (ret)
			return ret;
	}

	return ccb_send_bytes(gpio, &address, 1);
}

/* CE falls even after @error, as it may be another chip's too. */
static int ccb_end_transfer(struct ccb_chip *chip, int error)
{
	int ret = ccb_set_ce(chip, false);

	return error ?: ret;
}

static int ccb_gpio_write(struct ccb_chip *chip, u8 address, const u8 *data, unsigned int len)
{
	int ret;

	ret = ccb_send_address(chip, address);
	if (ret)
		return ret;

	ret = ccb_set_ce(chip, true);
	if (ret)
		return ret;

	ret = ccb_send_bytes(to_ccb_gpio(chip->bus), data, len);

	return ccb_end_transfer(chip, ret);
}

/*
 * DO shows its first bit when CE rises, and the next each time CL falls. It is
 * sampled late, just before that fall, so that both halves count as settling.
 */
static int ccb_receive_bytes(struct ccb_chip *chip, u8 *data, unsigned int len)
{
	struct ccb_gpio *gpio = to_ccb_gpio(chip->bus);
	u32 low_ns = gpio->interval_ns;
	u32 period_ns = max_t(u32, 2 * low_ns, CCB_OPEN_DRAIN_NS);
	u32 high_ns = period_ns - low_ns;
	unsigned int i;
	int ret;

	memset(data, 0, len);
	ccb_wait(low_ns);

	for (i = 0; i < len * BITS_PER_BYTE; i++) {
		ret = ccb_edge(&gpio->cl, true, high_ns);
		if (ret)
			return ret;

		ret = gpiod_get_value_cansleep(chip->dout);
		if (ret < 0)
			return ret;
		if (ret)
			data[i / BITS_PER_BYTE] |= BIT(i % BITS_PER_BYTE);

		ret = ccb_edge(&gpio->cl, false, low_ns);
		if (ret)
			return ret;
	}

	return 0;
}

static int ccb_gpio_read(struct ccb_chip *chip, u8 address, u8 *data, unsigned int len)
{
	bool withdrawn;
	int ret;

	ret = ccb_send_address(chip, address);
	if (ret)
		return ret;

	/* A chip's request lasts until CE rises, unless the start command has masked it. */
	withdrawn = !chip->bus->three_wire && gpiod_get_value_cansleep(chip->dout) > 0;

	/* Release the shared line to the chip. */
	if (chip->bus->three_wire) {
		ret = ccb_set_di(to_ccb_gpio(chip->bus), true, 0);
		if (ret)
			return ret;
	}

	ret = ccb_set_ce(chip, true);
	if (ret)
		return ret;

	ret = ccb_receive_bytes(chip, data, len);

	/* Without a request the data is invalid, and could well be the last key again. */
	if (withdrawn)
		memset(data, 0, len);

	return ccb_end_transfer(chip, ret);
}

static void ccb_gpio_rest(struct ccb_bus *bus)
{
	ccb_set_di(to_ccb_gpio(bus), false, 0);
}

static int ccb_get_line(struct ccb_line *line, struct device *dev, const char *name,
			enum gpiod_flags flags)
{
	line->gpio = devm_gpiod_get(dev, name, flags);
	if (IS_ERR(line->gpio))
		return dev_err_probe(dev, PTR_ERR(line->gpio), "cannot get %s-gpios\n", name);

	line->sleeps = gpiod_cansleep(line->gpio);
	return 0;
}

static int ccb_get_ce(struct ccb_gpio *gpio, struct ccb_line *ce, struct device *dev)
{
	int ret = ccb_get_line(ce, dev, "ce", GPIOD_OUT_LOW);

	if (ret)
		return ret;

	/* A crashed host may have left CE high, so its fall needs the time of any edge. */
	ccb_edge(ce, false, gpio->interval_ns);
	return 0;
}

static int ccb_gpio_get_ce(struct ccb_chip *chip)
{
	struct ccb_gpio *gpio = to_ccb_gpio(chip->bus);
	bool is_child = chip->dev != gpio->bus.dev;
	bool has_own_ce = is_child && ccb_names(chip->dev, "ce");

	if (gpio->ce.gpio && !has_own_ce)
		return 0;

	return ccb_get_ce(gpio, &chip->ce, chip->dev);
}

static const struct ccb_transport ccb_gpio_transport = {
	.get_ce = ccb_gpio_get_ce,
	.write = ccb_gpio_write,
	.read = ccb_gpio_read,
	.rest = ccb_gpio_rest,
};

/* Take the CE, CL and DI that @dev names, all low. Without a CE, each chip needs its own. */
struct ccb_bus *ccb_gpio_create(struct device *dev, bool three_wire)
{
	/* As the host only ever pulls a shared line low, it cannot fight the chip. */
	enum gpiod_flags di_flags = three_wire ? GPIOD_OUT_HIGH_OPEN_DRAIN : GPIOD_OUT_LOW;
	struct ccb_gpio *gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	u32 hz;
	int ret;

	if (!gpio)
		return ERR_PTR(-ENOMEM);

	ret = ccb_read_gpio_bus(dev, &hz);
	if (ret)
		return ERR_PTR(ret);

	ccb_bus_init(&gpio->bus, dev, &ccb_gpio_transport);
	gpio->bus.three_wire = three_wire;
	gpio->interval_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, hz);
	gpio->di.high = three_wire;

	if (ccb_names(dev, "ce")) {
		ret = ccb_get_ce(gpio, &gpio->ce, dev);
		if (ret)
			return ERR_PTR(ret);
	}

	ret = ccb_get_line(&gpio->cl, dev, "cl", GPIOD_OUT_LOW);
	if (ret)
		return ERR_PTR(ret);

	ret = ccb_get_line(&gpio->di, dev, "di", di_flags);
	if (ret)
		return ERR_PTR(ret);

	gpio->bus.dout = three_wire ? gpio->di.gpio : NULL;
	gpio->di_pushes_cl = gpiod_to_gpio_device(gpio->di.gpio) ==
			     gpiod_to_gpio_device(gpio->cl.gpio);
	return &gpio->bus;
}

static int ccb_gpio_probe(struct platform_device *pdev)
{
	struct ccb_bus *bus = ccb_gpio_create(&pdev->dev, false);
	int ret;

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	ret = ccb_get_do(&pdev->dev, &bus->dout);
	if (ret)
		return ret;

	return ccb_add_panels(bus);
}

static const struct of_device_id ccb_gpio_of_match[] = {
	{ .compatible = CCB_GPIO_COMPATIBLE },
	{ }
};
MODULE_DEVICE_TABLE(of, ccb_gpio_of_match);

struct platform_driver ccb_gpio_driver = {
	.driver = {
		.name = "ccb-gpio",
		.of_match_table = ccb_gpio_of_match,
	},
	.probe = ccb_gpio_probe,
};
