// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's own driver for the Raspberry Pi 5's SPI controller, over a model of its registers:
 * a master of 8-bit words in mode 0 that sends and receives at once, without DMA. The model moves
 * GPIO lines, one word for each run of a timer.
 */
#include <linux/delay.h>
#include <linux/dma-mapping.h>
#include <linux/gpio/consumer.h>
#include <linux/highmem.h>
#include <linux/hrtimer.h>
#include <linux/interrupt.h>
#include <linux/io.h>
#include <linux/irq.h>
#include <linux/kfifo.h>
#include <linux/platform_device.h>
#include <linux/pm_runtime.h>
#include <linux/spi/spi-mem.h>

static u32 model_read(unsigned long offset);
static void model_write(u32 value, unsigned long offset);

/* The registers' base is NULL, so an address is an offset. */
#undef __raw_readl
#undef __raw_writel
#undef readl_relaxed
#undef writel_relaxed
#define __raw_readl(address)		model_read((unsigned long)(address))
#define __raw_writel(value, address)	model_write(value, (unsigned long)(address))
#define readl_relaxed			__raw_readl
#define writel_relaxed			__raw_writel

#include "spi-dw-core.c"

#define CLOCK_NS	5
#define FIFO_WORDS	64

static struct dw_spi controller;
static struct gpio_desc *sck, *mosi, *miso;
static struct hrtimer timer;

static DEFINE_RAW_SPINLOCK(lock);	/* all below */
static u32 registers[0x100];
static DEFINE_KFIFO(tx_fifo, u8, FIFO_WORDS);
static DEFINE_KFIFO(rx_fifo, u8, FIFO_WORDS);

static u32 raw_interrupts(void)
{
	return (kfifo_len(&tx_fifo) <= registers[DW_SPI_TXFTLR] ? DW_SPI_INT_TXEI : 0) |
	       (kfifo_len(&rx_fifo) > registers[DW_SPI_RXFTLR] ? DW_SPI_INT_RXFI : 0);
}

static u32 interrupts(void)
{
	return raw_interrupts() & registers[DW_SPI_IMR];
}

/* Nothing moves unless a bit of SER is set. */
static bool can_shift(void)
{
	return registers[DW_SPI_SSIENR] && registers[DW_SPI_SER] && !kfifo_is_empty(&tx_fifo);
}

static u8 pop_tx(void)
{
	u8 word;

	return kfifo_get(&tx_fifo, &word) ? word : 0;
}

static u8 pop_rx(void)
{
	u8 word;

	return kfifo_get(&rx_fifo, &word) ? word : 0;
}

static void shift_word(void)
{
	u32 half_ns = registers[DW_SPI_BAUDR] * CLOCK_NS / 2;
	u8 out = pop_tx(), in = 0;

	for (int bit = 7; bit >= 0; bit--) {
		gpiod_set_value(mosi, out >> bit & 1);
		ndelay(half_ns);
		in |= gpiod_get_value(miso) << bit;
		gpiod_set_value(sck, 1);
		ndelay(half_ns);
		gpiod_set_value(sck, 0);
	}
	kfifo_put(&rx_fifo, in);
}

static void run_if_needed(void)
{
	if (can_shift() || interrupts())
		hrtimer_start(&timer, 0, HRTIMER_MODE_REL_HARD);
}

static enum hrtimer_restart run(struct hrtimer *unused)
{
	scoped_guard(raw_spinlock, &lock) {
		if (can_shift())
			shift_word();
	}
	if (model_read(DW_SPI_ISR))
		generic_handle_irq(controller.irq);

	guard(raw_spinlock)(&lock);
	run_if_needed();
	return HRTIMER_NORESTART;
}

static u32 model_read(unsigned long offset)
{
	guard(raw_spinlock_irqsave)(&lock);

	switch (offset) {
	case DW_SPI_TXFLR:
		return kfifo_len(&tx_fifo);
	case DW_SPI_RXFLR:
		return kfifo_len(&rx_fifo);
	case DW_SPI_RISR:
		return raw_interrupts();
	case DW_SPI_ISR:
		return interrupts();
	case DW_SPI_DR:
		return pop_rx();
	default:
		return registers[offset];
	}
}

static void model_write(u32 value, unsigned long offset)
{
	guard(raw_spinlock_irqsave)(&lock);

	registers[offset] = value;
	if (offset == DW_SPI_DR)
		kfifo_put(&tx_fifo, value);
	if (!registers[DW_SPI_SSIENR]) {
		kfifo_reset(&tx_fifo);
		kfifo_reset(&rx_fifo);
	}
	run_if_needed();
}

static int designware_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;

	sck = devm_gpiod_get(dev, "sck", GPIOD_OUT_LOW);
	mosi = devm_gpiod_get(dev, "mosi", GPIOD_OUT_LOW);
	miso = devm_gpiod_get(dev, "miso", GPIOD_IN);
	controller.irq = devm_irq_alloc_desc_from(dev, 1, NUMA_NO_NODE);
	if (IS_ERR(sck) || IS_ERR(mosi) || IS_ERR(miso) || controller.irq < 0)
		return -ENODEV;

	irq_set_chip_and_handler(controller.irq, &dummy_irq_chip, handle_simple_irq);
	irq_clear_status_flags(controller.irq, IRQ_NOREQUEST);
	hrtimer_init(&timer, CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);
	timer.function = run;
	controller.max_freq = NSEC_PER_SEC / CLOCK_NS;
	controller.fifo_len = FIFO_WORDS;
	controller.num_cs = 2;
	return devm_pm_runtime_enable(dev) ?: dw_spi_add_host(dev, &controller);
}

static const struct of_device_id designware_of_match[] = {
	{ .compatible = "lc758xx-designware" },
	{ }
};

static struct platform_driver designware_driver = {
	.probe = designware_probe,
	.driver = {
		.name = "designware",
		.of_match_table = designware_of_match,
		.suppress_bind_attrs = true,
	},
};
builtin_platform_driver(designware_driver);
