# SPDX-License-Identifier: GPL-2.0-only

# Within a kernel tree, older kernels give $(src) relative to the top.
lc758xx-top := $(if $(wildcard $(src)/drivers/compat/features.mk),$(src),$(srctree)/$(src))
include $(lc758xx-top)/drivers/compat/features.mk

lc758xx-dir := drivers/auxdisplay/lc758xx

obj-$(CONFIG_LC758XX) += lc758xx-lcd.o lc758xx.o
obj-$(CONFIG_LC758XX_KEYS) += lc758xx-keys.o

lc758xx-y := $(addprefix $(lc758xx-dir)/, \
	ccb.o charset.o chips.o config.o core.o debugfs.o digits.o encode.o encode-insn.o \
	encode-seg.o flush.o font.o gpio.o keyscan.o layout.o parse.o ports.o power.o props.o \
	sysfs.o text.o tty.o)
lc758xx-$(CONFIG_BACKLIGHT_CLASS_DEVICE) += $(lc758xx-dir)/backlight.o
lc758xx-$(CONFIG_COMMON_CLK) += $(lc758xx-dir)/clk.o
lc758xx-$(CONFIG_LC758XX_FB) += $(lc758xx-dir)/fb.o
lc758xx-$(CONFIG_LEDS_CLASS) += $(lc758xx-dir)/leds.o
lc758xx-$(CONFIG_PWM) += $(lc758xx-dir)/pwm.o

lc758xx-keys-y := drivers/input/lc758xx-keys.o

lc758xx-lcd-y := drivers/compat/lcd.o
lc758xx-lcd-$(LC758XX_STANDIN) += drivers/compat/standin-device.o drivers/compat/standin-protocol.o

# For define_trace.h to find trace.h
ccflags-y += -I$(lc758xx-top)/$(lc758xx-dir)

GCOV_PROFILE := $(GCOV)
