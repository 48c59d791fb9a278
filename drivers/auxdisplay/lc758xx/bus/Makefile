# SPDX-License-Identifier: GPL-2.0-only

lc758xx-bus-y := attach.o drivers.o gpio.o node.o rules.o turns.o wait.o
lc758xx-bus-$(CONFIG_SPI_MASTER) += spi.o
