# SPDX-License-Identifier: GPL-2.0-only
#
# make tools [CROSS_COMPILE=|CC=] [CFLAGS=] [LDFLAGS=] [CCBCTL=file] [CCBCTL_BUILD=folder]
#            [GPIOD=1|2|none] [GPIOD_CFLAGS=] [GPIOD_LIBS=] [ZIP=1|0] [ZIP_CFLAGS=] [ZIP_LIBS=]
#            [FDT_CFLAGS=] [FDT_LIBS=]

CCBCTL ?= tools/ccbctl/ccbctl
CCBCTL_BUILD ?= build/ccbctl
PKG_CONFIG ?= $(CROSS_COMPILE)pkg-config

ifndef GPIOD
GPIOD := $(or $(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null | cut -d. -f1),none)
endif
ifneq ($(GPIOD),none)
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod 2>/dev/null)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod 2>/dev/null || echo -lgpiod)
endif
ifndef ZIP
ZIP := $(if $(shell $(PKG_CONFIG) --modversion libzip 2>/dev/null),1,0)
endif
ifneq ($(ZIP),0)
ZIP_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libzip 2>/dev/null)
ZIP_LIBS ?= $(shell $(PKG_CONFIG) --libs libzip 2>/dev/null || echo -lzip)
endif
# Debian's libfdt has no file for pkg-config before 1.7.
ifndef FDT_LIBS
FDT_CFLAGS := $(shell $(PKG_CONFIG) --cflags libfdt 2>/dev/null)
FDT_LIBS := $(shell $(PKG_CONFIG) --libs libfdt 2>/dev/null || echo -lfdt)
endif

ccbctl_cc = $(if $(filter default,$(origin CC)),$(CROSS_COMPILE)gcc,$(CC))
ccbctl_driver := drivers/auxdisplay/lc758xx
ccbctl_version := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)
# It is compiled on the board, where optimising pays only for what reads each sample of a capture.
ccbctl_optimise = $(if $(filter capture lib,$(notdir $<)),-O1,-O0)
ccbctl_flags = -std=gnu2x -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DVERSION=\"$(ccbctl_version)\" \
	-Wall -Wshadow -Wmissing-prototypes \
	-Itools/include -Itools/ccbctl -I$(ccbctl_driver) -I$(CCBCTL_BUILD) \
	$(FDT_CFLAGS) $(CPPFLAGS) $(or $(CFLAGS),$(ccbctl_optimise))

# To save time on a board, each folder is compiled as one unit, but for its commands and variants.
ccbctl_folders := $(ccbctl_driver)/chip $(patsubst %/,%,$(wildcard tools/ccbctl/*/))
ccbctl_singles := $(wildcard tools/ccbctl/main.c tools/ccbctl/*/cmd-*.c)
ccbctl_variants := $(wildcard tools/ccbctl/probe/line-*.c tools/ccbctl/capture/sr-*.c)
ccbctl_unit = $(filter-out $(ccbctl_singles) $(ccbctl_variants),$(sort $(wildcard $(1)/*.c)))
ccbctl_objects := $(ccbctl_folders:%=$(CCBCTL_BUILD)/%.unit.o) $(patsubst %.c,$(CCBCTL_BUILD)/%.o, \
	$(ccbctl_singles) tools/ccbctl/probe/line-$(GPIOD).c tools/ccbctl/capture/sr-$(ZIP).c)

# The unit of driver/ also has the driver's own code that reads a description and draws a text.
# It sees the kernel of tools/include/inert.h, and these headers of the real one are empty.
ccbctl_inert := $(CCBCTL_BUILD)/tools/ccbctl/driver.unit.o
ccbctl_inert_headers := $(patsubst %,$(CCBCTL_BUILD)/inert/linux/%.h,cleanup container_of device \
	err gpio/consumer hrtimer input/matrix_keypad interrupt kconfig ktime leds list lockdep \
	mutex of overflow platform_device property slab stringify sysfs workqueue)
$(ccbctl_inert): ccbctl_unit_flags = -include tools/include/inert.h -iquote $(ccbctl_driver) \
	-iquote drivers -I$(CCBCTL_BUILD)/inert
$(ccbctl_inert): ccbctl_unit_extras = drivers/input/lc758xx-keymap.c \
	$(sort $(wildcard $(ccbctl_driver)/font/*.c $(ccbctl_driver)/text/*.c)) \
	$(patsubst %,$(ccbctl_driver)/%.c,describe bus/attach bus/rules panel/panel panel/props \
	panel/power-props panel/wiring ports/port-props glass/field glass/leds fields/characters \
	fields/digits fields/dots fields/fields)

ccbctl_link_stamp := $(CCBCTL_BUILD)/link.$(notdir $(CCBCTL))

.PHONY: tools ccbctl-always
tools: $(CCBCTL)

$(CCBCTL): $(ccbctl_objects) $(ccbctl_link_stamp)
	@echo '  LD      $@'
	@$(ccbctl_cc) $(CFLAGS) $(LDFLAGS) -o $@ $(ccbctl_objects) $(GPIOD_LIBS) $(ZIP_LIBS) $(FDT_LIBS)

# The folder is a prerequisite, so that a new file counts as a change.
$(CCBCTL_BUILD)/%.unit.o: % $(CCBCTL_BUILD)/compile $(CCBCTL_BUILD)/keys.inc
	@mkdir -p $(@D)
	@echo '  CC      $</'
	@printf '#include "%s"\n' $(call ccbctl_unit,$<) $(ccbctl_unit_extras) >$(@:.o=.c)
	@$(ccbctl_cc) $(ccbctl_unit_flags) $(ccbctl_flags) -iquote . -MMD -MP -c -o $@ $(@:.o=.c)

$(CCBCTL_BUILD)/%.o: %.c $(CCBCTL_BUILD)/compile $(CCBCTL_BUILD)/keys.inc
	@mkdir -p $(@D)
	@echo '  CC      $<'
	@$(ccbctl_cc) $(ccbctl_flags) $(if $(findstring /line-,$<),$(GPIOD_CFLAGS)) \
		$(if $(findstring /sr-,$<),$(ZIP_CFLAGS)) -MMD -MP -c -o $@ $<

$(ccbctl_inert_headers):
	@mkdir -p $(@D)
	@touch $@

$(ccbctl_inert): $(ccbctl_inert_headers)

# These change with the settings, so that another compiler or library rebuilds.
ccbctl_compile = $(ccbctl_cc) $(ccbctl_flags)
ccbctl_link = $(GPIOD) $(GPIOD_LIBS) $(ZIP) $(ZIP_LIBS) $(FDT_LIBS) $(LDFLAGS)
$(CCBCTL_BUILD)/compile $(ccbctl_link_stamp): ccbctl-always
	@mkdir -p $(@D)
	@echo '$(ccbctl_$(basename $(@F)))' | cmp -s - $@ || echo '$(ccbctl_$(basename $(@F)))' >$@

$(CCBCTL_BUILD)/keys.inc: $(CCBCTL_BUILD)/compile
	@$(ccbctl_cc) $(CPPFLAGS) -E -dD -include linux/input-event-codes.h -x c /dev/null -o $@.all
	@sed -nE -e '/^#define KEY_(RESERVED|MIN_INTERESTING|MAX|CNT) /d' \
		-e 's/^#define ((KEY|BTN)_\w+) [0-9].*/KEY(\1)/p' \
		-e 's/^#define ((KEY|BTN)_\w+) [A-Z].*/ALIAS(\1)/p' $@.all >$@

-include $(ccbctl_objects:.o=.d)

CLEAN += $(CCBCTL) $(CCBCTL_BUILD)
