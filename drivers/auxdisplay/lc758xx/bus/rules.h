/* SPDX-License-Identifier: GPL-2.0-only */
/* What a description must say about the bus. This reads properties and takes no line. */
#ifndef LC758XX_CCB_RULES_H
#define LC758XX_CCB_RULES_H

#include <linux/types.h>

#define CCB_GPIO_COMPATIBLE	"onnn,ccb-gpio"
#define CCB_SPI_COMPATIBLE	"onnn,ccb-spi"

#define CCB_MIN_HZ		1000
#define CCB_DEFAULT_HZ		500000
#define CCB_MAX_HZ		3125000

struct device;

bool ccb_names(struct device *dev, const char *line);
bool ccb_has_bus_node(struct device *panel);
int ccb_read_gpio_bus(struct device *dev, u32 *hz);
int ccb_read_spi_bus(struct device *dev, u32 *hz);
int ccb_check_panel(struct device *panel);

#endif /* LC758XX_CCB_RULES_H */
