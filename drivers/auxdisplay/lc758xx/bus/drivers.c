// SPDX-License-Identifier: GPL-2.0-only
/* Registering the drivers of the bus nodes */

#include <linux/platform_device.h>

#include "gpio.h"
#include "spi.h"
#include "wait.h"

int ccb_register_drivers(void)
{
	int ret;

	ccb_measure_clocks();

	ret = platform_driver_register(&ccb_gpio_driver);
	if (ret)
		return ret;

	ret = ccb_spi_register();
	if (ret)
		platform_driver_unregister(&ccb_gpio_driver);
	return ret;
}

void ccb_unregister_drivers(void)
{
	ccb_spi_unregister();
	platform_driver_unregister(&ccb_gpio_driver);
}
