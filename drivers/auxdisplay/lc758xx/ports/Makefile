# SPDX-License-Identifier: GPL-2.0-only

lc758xx-ports-y := gpio.o port-props.o ports.o
lc758xx-ports-$(CONFIG_BACKLIGHT_CLASS_DEVICE) += backlight.o
lc758xx-ports-$(CONFIG_COMMON_CLK) += clk.o
lc758xx-ports-$(CONFIG_PWM) += pwm.o
