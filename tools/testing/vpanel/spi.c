// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI controller on a panel's CL, DI and DO, with the habits of the boards' own: README.md
 * lists them. A transfer's edges are handed over at once, with their times, and then the wire
 * time is spun.
 */
#include <linux/clk.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/timekeeping.h>

#include "vpanel.h"

#ifndef SPI_CONTROLLER_GPIO_SS
#define SPI_CONTROLLER_GPIO_SS SPI_MASTER_GPIO_SS
#endif

struct vspi {
	struct vpanel *panel;
	struct clk *clock;
	bool needs_select;
	bool idle_core;
	bool own_select;	/* there is no cs-gpios, so it drives CE itself */
	bool selected;
};

struct shifter {
	struct vpanel *panel;
	bool recording;
	u32 half_ns;
	u64 now;
};

static void edge(struct shifter *s, unsigned int pin, bool level, u32 after_ns)
{
	s->now += after_ns;
	if (s->recording)
		vpanel_trace(&s->panel->trace, pin | VPANEL_TRACE_RELATIVE, level, after_ns);
	else
		vpanel_apply(s->panel, pin, level, s->now);
}

static u8 shift_byte(struct shifter *s, u8 out, bool listening)
{
	u8 in = 0;

	for (int bit = 7; bit >= 0; bit--) {
		edge(s, VP_DI, out >> bit & 1, 0);
		if (listening && !s->recording)
			in |= vpanel_sample_do(s->panel, s->now + s->half_ns) << bit;
		edge(s, VP_CL, 1, s->half_ns);
		edge(s, VP_CL, 0, s->half_ns);
	}
	return in;
}

/* A transfer that fails stops half way, and nobody on the bus can know what it meant. */
static bool fails(struct vpanel *p)
{
	if (p->spi_good) {
		p->spi_good--;
		return false;
	}
	if (!p->spi_bad)
		return false;
	p->spi_bad--;
	p->model->host_misled = true;
	for (struct vpanel *guest = p->guests; guest; guest = guest->next_guest)
		guest->model->host_misled = true;
	return true;
}

static void set_cs(struct spi_device *spi, bool level)
{
	struct vspi *v = spi_controller_get_devdata(spi->controller);

	v->selected = level == !!(spi->mode & SPI_CS_HIGH);
	if (!v->own_select || v->needs_select)
		return;
	raw_spin_lock_irq(&vpanel_lock);
	vpanel_write(v->panel, VP_CE, level);
	raw_spin_unlock_irq(&vpanel_lock);
}

static int transfer_one(struct spi_controller *controller, struct spi_device *spi,
			struct spi_transfer *transfer)
{
	struct vspi *v = spi_controller_get_devdata(controller);
	struct vpanel *p = v->panel;
	struct shifter s = {
		.panel = p,
		.half_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, transfer->speed_hz),
	};
	bool selects_each_word = v->own_select && v->needs_select;
	const u8 *out = transfer->tx_buf;
	u8 *in = transfer->rx_buf;
	unsigned long flags;
	bool failing;

	/* It never finishes, and the core gives up. */
	if (v->needs_select && !v->selected)
		return 1;

	clk_get_rate(v->clock);
	transfer->effective_speed_hz = transfer->speed_hz;
	if (v->idle_core)
		s.half_ns = s.half_ns * 5 / 2;

	raw_spin_lock_irqsave(&vpanel_lock, flags);
	failing = fails(p);
	s.recording = p->trace.record_only;
	/* An edge that changes nothing, for the others to count from */
	if (s.recording)
		vpanel_record(&p->trace, VP_CL, 0);
	s.now = max(ktime_get_ns(), p->model->now);
	for (unsigned int i = 0; i < transfer->len >> failing; i++) {
		u8 byte;

		if (selects_each_word)
			edge(&s, VP_CE, 1, s.half_ns);
		byte = shift_byte(&s, out ? out[i] : 0, in);
		if (selects_each_word)
			edge(&s, VP_CE, 0, s.half_ns);
		if (in)
			in[i] = byte;
	}
	raw_spin_unlock_irqrestore(&vpanel_lock, flags);

	/* A good transfer is over when its last bit is in, half a period before CL falls. */
	while (ktime_get_ns() < s.now - (failing ? 0 : s.half_ns))
		barrier();
	return failing ? -EIO : 0;
}

static int refuse_message(struct spi_controller *controller, struct spi_message *message)
{
	message->status = -EIO;
	spi_finalize_current_message(controller);
	return 0;
}

static int spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct vpanel *p = vpanel_named_by(dev, "vpanel,bus");
	struct spi_controller *controller;
	struct clk_hw *clock;
	struct vspi *v;

	if (IS_ERR_OR_NULL(p))
		return PTR_ERR(p) ?: -EINVAL;
	clock = devm_clk_hw_register_fixed_rate(dev, "vspi", NULL, 0, 48000000);
	if (IS_ERR(clock))
		return PTR_ERR(clock);
	controller = __devm_spi_alloc_controller(dev, sizeof(*v), false);
	if (!controller)
		return -ENOMEM;

	v = spi_controller_get_devdata(controller);
	v->panel = p;
	v->clock = clock->clk;
	v->needs_select = device_property_present(dev, "vpanel,needs-select");
	v->idle_core = device_property_present(dev, "vpanel,idle-core");
	v->own_select = !device_property_present(dev, "cs-gpios");

	controller->dev.of_node = dev->of_node;
	controller->bus_num = -1;
	controller->mode_bits = SPI_CS_HIGH;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->min_speed_hz = 1464;
	controller->max_speed_hz = 48000000;
	controller->flags = v->needs_select ? SPI_CONTROLLER_GPIO_SS : 0;
	controller->use_gpio_descriptors = true;
	if (device_property_present(dev, "vpanel,keeps-selects")) {
		v->own_select = true;
		controller->flags = SPI_CONTROLLER_GPIO_SS;
		controller->use_gpio_descriptors = false;
	}
	controller->set_cs = set_cs;
	if (device_property_present(dev, "vpanel,whole-messages"))
		controller->transfer_one_message = refuse_message;
	else
		controller->transfer_one = transfer_one;
	platform_set_drvdata(pdev, controller);
	return devm_spi_register_controller(dev, controller);
}

static void spi_shutdown(struct platform_device *pdev)
{
	spi_unregister_controller(platform_get_drvdata(pdev));
}

static const struct of_device_id spi_of_match[] = {
	{ .compatible = "lc758xx-vspi" },
	{ }
};
MODULE_DEVICE_TABLE(of, spi_of_match);

struct platform_driver vpanel_spi_driver = {
	.probe = spi_probe,
	.shutdown = spi_shutdown,
	.driver = {
		.name = "vpanel-spi",
		.of_match_table = spi_of_match,
	},
};
