# SPDX-License-Identifier: GPL-2.0-only
# What the kernel being built against offers. Stable kernels backport changes, so
# this searches the headers wherever they can tell.

# $(call lc758xx-have,NAME,header,pattern) defines HAVE_NAME if the header matches.
lc758xx-have = $(shell grep -sqE '$(3)' $(srctree)/include/linux/$(2) && echo -DHAVE_$(1))

ccflags-y += $(call lc758xx-have,ADD_DEV_INTERFACE,device/class.h,add_dev.*class_interface)
ccflags-y += $(call lc758xx-have,BACKLIGHT_CONTROLS_DEVICE,backlight.h,controls_device)
ccflags-y += $(call lc758xx-have,GPIOCHIP_IS_REQUESTED,gpio/driver.h,gpiochip_is_requested)
ccflags-y += $(call lc758xx-have,GPIOD_SET_RESULT,gpio/consumer.h,^int gpiod_set_value_cansleep)
ccflags-y += $(call lc758xx-have,GPIOD_TO_GPIO_DEVICE,gpio/driver.h,gpiod_to_gpio_device)
ccflags-y += $(call lc758xx-have,GPIO_SET_RESULT,gpio/driver.h,int[[:space:]]+.\*set[^_])
ccflags-y += $(call lc758xx-have,HRTIMER_SETUP,hrtimer.h,void hrtimer_setup\b)
ccflags-y += $(call lc758xx-have,MAPPING_WRPROTECT,rmap.h,mapping_wrprotect_range)
ccflags-y += $(call lc758xx-have,MUTEX_GUARD,mutex.h,^DEFINE_.*GUARD.*mutex)
ccflags-y += $(call lc758xx-have,PWMCHIP_ALLOC,pwm.h,devm_pwmchip_alloc)
ccflags-y += $(if $(call lc758xx-have,X,pwm.h,__pwmchip_add),,-DHAVE_PWM_OPS_OWNER)
ccflags-y += $(if $(call lc758xx-have,X,module.h,import_ns.*__stringify),,-DHAVE_STRING_NAMESPACES)

# guard() declares a variable, which kernels that lack it warn about.
ccflags-y += -Wno-declaration-after-statement

# Outside a kernel tree nothing has read our Kconfig, so take what this kernel can support.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_LC758XX := m
CONFIG_LC758XX_KEYS := $(if $(CONFIG_INPUT_MATRIXKMAP),m)
CONFIG_LC758XX_FB := $(if $(and $(CONFIG_FB_DEFERRED_IO),$(CONFIG_FB_SYS_FOPS)$(CONFIG_FB_SYSMEM_FOPS)),y)
ccflags-$(CONFIG_LC758XX_FB) += -DCONFIG_LC758XX_FB=1
endif

# No header shows charlcd's structures and file operations, or what the backlight core does
# with a stand-in. We rely on those only up to the newest kernel whose source we have read.
LC758XX_READ_UP_TO ?= 7.3
lc758xx-known := $(shell printf '%s\n' $(VERSION).$(PATCHLEVEL) $(LC758XX_READ_UP_TO) | sort -CV && echo y)
ccflags-$(lc758xx-known) += -DHAVE_KNOWN_INTERNALS

# Otherwise /dev/lcd is our own stand-in. STANDIN=y asks for that on any kernel.
LC758XX_STANDIN := $(if $(and $(CONFIG_CHARLCD),$(lc758xx-known)),$(STANDIN),y)
ccflags-$(LC758XX_STANDIN) += -DLC758XX_STANDIN
