# SPDX-License-Identifier: GPL-2.0-only

# Within a kernel tree, older kernels give $(src) relative to the top.
lc758xx-top := $(if $(wildcard $(src)/drivers/compat/features.mk),$(src),$(srctree)/$(src))
include $(lc758xx-top)/drivers/compat/features.mk

lc758xx-version := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $(lc758xx-top)/dkms.conf)
$(if $(lc758xx-version),,$(error dkms.conf, which holds the version, must be beside Kbuild))
ccflags-y += -DLC758XX_VERSION='"$(lc758xx-version)"' -DLC758XX_RELEASE=LC758XX_$(subst .,_,$(lc758xx-version))

lc758xx-dir := drivers/auxdisplay/lc758xx

obj-$(CONFIG_LC758XX) += lc758xx-lcd.o lc758xx.o
obj-$(CONFIG_LC758XX_KEYS) += lc758xx-keys.o

# From the bottom up: each layer uses only those before it.
lc758xx-layers := chip font text bus panel scan ports glass fields
include $(lc758xx-layers:%=$(lc758xx-top)/$(lc758xx-dir)/%/Makefile)

# A part that needs a subsystem built as a module can be had only if we are one too.
lc758xx-objects = $(lc758xx-$(1)-y) $(if $(filter m,$(CONFIG_LC758XX)),$(lc758xx-$(1)-m))

lc758xx-parts := $(foreach layer,$(lc758xx-layers), \
	$(addprefix $(lc758xx-dir)/$(layer)/,$(call lc758xx-objects,$(layer))))
lc758xx-parts += $(lc758xx-dir)/debugfs.o $(lc758xx-dir)/describe.o
lc758xx-y := $(lc758xx-dir)/driver.o

lc758xx-lcd-parts := drivers/compat/lcd-node.o drivers/compat/lcd-ops.o
ifeq ($(LC758XX_STANDIN),y)
lc758xx-lcd-parts += drivers/compat/standin-device.o drivers/compat/standin-protocol.o
endif
lc758xx-lcd-y := drivers/compat/lcd.o

lc758xx-keys-parts := drivers/input/lc758xx-guard.o drivers/input/lc758xx-keymap.o
lc758xx-keys-y := drivers/input/lc758xx-keys.o

# Reading the kernel's headers takes longer than compiling any of our files. So on a board each
# module is one unit, its parts included ahead of its main file. SPLIT=y builds as in a kernel tree.
ifeq ($(if $(KBUILD_EXTMOD),$(SPLIT),y),y)
lc758xx-y += $(lc758xx-parts)
lc758xx-lcd-y += $(lc758xx-lcd-parts)
lc758xx-keys-y += $(lc758xx-keys-parts)
else
# DKMS would only strip the debugging information.
ccflags-y += -g0
CFLAGS_$(lc758xx-y) := $(lc758xx-parts:%.o=-include $(lc758xx-top)/%.c)
CFLAGS_$(lc758xx-lcd-y) := $(lc758xx-lcd-parts:%.o=-include $(lc758xx-top)/%.c)
CFLAGS_$(lc758xx-keys-y) := $(lc758xx-keys-parts:%.o=-include $(lc758xx-top)/%.c)
endif

ccflags-y += -I$(lc758xx-top)/$(lc758xx-dir) -I$(lc758xx-top)/drivers

GCOV_PROFILE := $(GCOV)
