// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bus on an SPI controller, in mode 0. A CCB transfer is the address with
 * the chip select inactive, then the data. Not every controller can send LSB
 * first, so the bits are reversed here.
 */

#include <linux/bitrev.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>

#include "compat/compat.h"
#include "compat/spi.h"
#include "node.h"
#include "spi.h"

/* DO moves as CL falls and is sampled as it rises, half a period later. */
#define CCB_SPI_READ_HZ		(NSEC_PER_SEC / 2 / CCB_OPEN_DRAIN_NS)

/* The SPI core's ndelay() can be short by one tick of a 19.2 MHz timer. */
#define CCB_SPI_TICK_NS		53

/*
 * Clock periods from the end of a part until CE moves. spi-bcm2835 may return
 * with CL still high, and while the core idles its clock is slower than it says.
 * This covers that half period at 2.5 times its length, and half a period more.
 */
#define CCB_SPI_SETTLE_PERIODS	2

/**
 * struct ccb_spi - a bus on an SPI controller
 * @bus: its turns; that lock also protects the rest
 * @spi: the device whose chip select is CE
 * @hz: the clock of writes
 * @halted: it has been shut down, and the controller and the buffers may be gone
 * @parts: the address and the data
 * @address: buffer of the first
 * @data: buffer of the second
 */
struct ccb_spi {
	struct ccb_bus bus;
	struct spi_device *spi;
	u32 hz;
	bool halted;
	struct spi_transfer parts[2];
	u8 *address;
	u8 *data;
};

static struct ccb_spi *to_ccb_spi(struct ccb_bus *bus)
{
	return container_of(bus, struct ccb_spi, bus);
}

/*
 * The Raspberry Pi 5's controller shifts only while a device is selected, so
 * cs_off stalls it. Raspberry Pi's spi-gpio has the same flag, but keeps its
 * chip selects from the core and drives them itself, and cs_off works there.
 */
static bool ccb_spi_needs_select(struct spi_device *spi)
{
	return (spi->controller->flags & SPI_CONTROLLER_GPIO_SS) &&
	       spi->controller->use_gpio_descriptors;
}

static int ccb_spi_send_part(struct spi_device *spi, struct spi_transfer *part)
{
	struct spi_message message;

	spi_message_init_with_transfers(&message, part, 1);
	return spi_sync_locked(spi, &message);
}

/*
 * With SPI_NO_CS the core selects the device in the controller, but leaves its
 * GPIO alone. The lock keeps other devices' clocks from replacing the address.
 */
static int ccb_spi_send_apart(struct ccb_spi *ccb, bool has_data)
{
	struct spi_device *spi = ccb->spi;
	struct spi_delay cs_setup = spi->cs_setup;
	int ret;

	spi_bus_lock(spi->controller);

	/* As CE does not rise, it needs no setup time. */
	spi->mode |= SPI_NO_CS;
	spi->cs_setup.value = 0;
	ret = ccb_spi_send_part(spi, &ccb->parts[0]);
	spi->cs_setup = cs_setup;
	spi->mode &= ~SPI_NO_CS;

	if (!ret && has_data)
		ret = ccb_spi_send_part(spi, &ccb->parts[1]);

	spi_bus_unlock(spi->controller);
	return ret;
}

static void ccb_spi_reverse(u8 *to, const u8 *from, unsigned int len)
{
	unsigned int i;

	for (i = 0; i < len; i++)
		to[i] = bitrev8(from[i]);
}

/* The address, then @len bytes from @tx or to @rx */
static int ccb_spi_send(struct ccb_spi *ccb, u8 address, const u8 *tx, u8 *rx, unsigned int len)
{
	struct spi_transfer *data = &ccb->parts[1];
	int ret;

	if (ccb->halted)
		return -ESHUTDOWN;

	*ccb->address = bitrev8(address);
	if (tx)
		ccb_spi_reverse(ccb->data, tx, len);

	data->tx_buf = tx ? ccb->data : NULL;
	data->rx_buf = rx ? ccb->data : NULL;
	data->len = len;
	data->speed_hz = rx ? min_t(u32, ccb->hz, CCB_SPI_READ_HZ) : ccb->hz;

	if (ccb_spi_needs_select(ccb->spi))
		ret = ccb_spi_send_apart(ccb, len > 0);
	else
		ret = spi_sync_transfer(ccb->spi, ccb->parts, len ? 2 : 1);

	if (rx)
		ccb_spi_reverse(rx, ccb->data, len);
	return ret;
}

static int ccb_spi_write(struct ccb_chip *chip, u8 address, const u8 *data, unsigned int len)
{
	return ccb_spi_send(to_ccb_spi(chip->bus), address, data, NULL, len);
}

static int ccb_spi_read(struct ccb_chip *chip, u8 address, u8 *data, unsigned int len)
{
	return ccb_spi_send(to_ccb_spi(chip->bus), address, NULL, data, len);
}

/* MOSI may keep its last bit. Without CE these zeros reach no chip. */
static void ccb_spi_rest(struct ccb_bus *bus)
{
	ccb_spi_send(to_ccb_spi(bus), 0, NULL, NULL, 0);
}

static const struct ccb_transport ccb_spi_transport = {
	.write = ccb_spi_write,
	.read = ccb_spi_read,
	.rest = ccb_spi_rest,
};

static int ccb_spi_check(struct ccb_spi *ccb)
{
	struct spi_device *spi = ccb->spi;
	struct device *dev = &spi->dev;

	/* Only the core's own loop over the transfers is known to honour cs_off. */
	if (!spi->controller->transfer_one)
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the controller cannot send with the chip select off\n");

	if (ccb_spi_needs_select(spi) && !spi_get_csgpiod(spi, 0))
		return dev_err_probe(dev, -EINVAL,
				     "cs-gpios: needed, as this controller's own select cannot be CE\n");

	if (ccb->hz < spi->controller->min_speed_hz)
		return dev_err_probe(dev, -EINVAL,
				     "spi-max-frequency: this controller needs at least %u\n",
				     spi->controller->min_speed_hz);

	return 0;
}

/* Keep half a period between CL and CE, unless the device tree asks for a delay of its own. */
static void ccb_spi_set_cs_timing(struct ccb_spi *ccb)
{
	u32 ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, ccb->hz) + CCB_SPI_TICK_NS;
	struct spi_delay interval = { .value = ns, .unit = SPI_DELAY_UNIT_NSECS };
	struct spi_device *spi = ccb->spi;

	if (ns > U16_MAX) {
		interval.value = DIV_ROUND_UP(ns, NSEC_PER_USEC);
		interval.unit = SPI_DELAY_UNIT_USECS;
	}

	if (!spi->cs_setup.value)
		spi->cs_setup = interval;
	if (!spi->cs_hold.value)
		spi->cs_hold = interval;
}

static void ccb_spi_init_parts(struct ccb_spi *ccb)
{
	struct spi_delay settle = { .value = CCB_SPI_SETTLE_PERIODS, .unit = SPI_DELAY_UNIT_SCK };

	ccb->parts[0].tx_buf = ccb->address;
	ccb->parts[0].len = 1;
	ccb->parts[0].speed_hz = ccb->hz;
	ccb->parts[0].cs_off = !ccb_spi_needs_select(ccb->spi);
	ccb->parts[0].delay = settle;
	ccb->parts[1].delay = settle;
}

static void ccb_spi_free(void *ccb)
{
	kfree(ccb);
}

static int ccb_spi_probe(struct spi_device *spi)
{
	/* Not devm_kzalloc(), as ccb_spi_shutdown() has to keep it. */
	struct ccb_spi *ccb = kzalloc(sizeof(*ccb), GFP_KERNEL);
	struct device *dev = &spi->dev;
	int ret;

	if (!ccb)
		return -ENOMEM;

	ret = devm_add_action_or_reset(dev, ccb_spi_free, ccb);
	if (ret)
		return ret;

	/* Allocations of their own, as the controller may use DMA */
	ccb->address = devm_kzalloc(dev, 1, GFP_KERNEL);
	ccb->data = devm_kzalloc(dev, CCB_MAX_BYTES, GFP_KERNEL);
	if (!ccb->address || !ccb->data)
		return -ENOMEM;

	ccb_bus_init(&ccb->bus, dev, &ccb_spi_transport);
	ccb->spi = spi;

	ret = ccb_read_spi_bus(dev, &ccb->hz);
	if (ret)
		return ret;

	ret = ccb_get_do(dev, &ccb->bus.dout);
	if (ret)
		return ret;

	ret = ccb_spi_check(ccb);
	if (ret)
		return ret;

	ccb_spi_init_parts(ccb);
	ccb_spi_set_cs_timing(ccb);

	return ccb_add_panels(&ccb->bus);
}

/*
 * The panels have been shut down by now. spi-bcm2835 goes on to unregister its
 * devices, and removing the panels with this one would release their lines and
 * supplies, despite retain-state-shutdown. So they stay, on a bus that is dead.
 */
static void ccb_spi_shutdown(struct spi_device *spi)
{
	struct ccb_spi *ccb = to_ccb_spi(spi_get_drvdata(spi));

	guard(mutex)(&ccb->bus.lock);

	ccb->halted = true;
	ccb_keep_panels(&ccb->bus);
	devm_remove_action(&spi->dev, ccb_spi_free, ccb);
}

static const struct of_device_id ccb_spi_of_match[] = {
	{ .compatible = CCB_SPI_COMPATIBLE },
	{ }
};
MODULE_DEVICE_TABLE(of, ccb_spi_of_match);

static const struct spi_device_id ccb_spi_ids[] = {
	{ .name = "ccb-spi" },
	{ }
};
MODULE_DEVICE_TABLE(spi, ccb_spi_ids);

static struct spi_driver ccb_spi_driver = {
	.driver = {
		.name = "ccb-spi",
		.of_match_table = ccb_spi_of_match,
	},
	.probe = ccb_spi_probe,
	.shutdown = ccb_spi_shutdown,
	.id_table = ccb_spi_ids,
};

int ccb_spi_register(void)
{
	return spi_register_driver(&ccb_spi_driver);
}

void ccb_spi_unregister(void)
{
	spi_unregister_driver(&ccb_spi_driver);
}
