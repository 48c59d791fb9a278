# SPDX-License-Identifier: GPL-2.0-only

KDIR ?= /lib/modules/$(shell uname -r)/build
BUILD ?= build/modules
CLEAN := build

.PHONY: help modules clean

help:
	@echo 'sudo make install [CHIP= | PANEL=]  install on a Raspberry Pi or BeagleBone'
	@echo 'sudo make uninstall                 undo that'
	@echo 'make deb                            build a Debian package'
	@echo 'make modules [KDIR= ARCH= CROSS_COMPILE= BUILD=]'
	@echo 'make tools | overlays | lcdproc     build ccbctl, the .dtbo files, the driver for LCDd'
	@echo 'make player                         build lc758xx-player'
	@echo 'make demo [CHIP= | PANEL=]          try the driver on a virtual panel'
	@echo 'make test [KERNEL= TEST=]           also: test-all, lint, coverage, fuzz, bench, test-board'

# Kbuild writes beside the sources, so it gets a tree of links to them.
modules:
	@test -f '$(KDIR)/Makefile' || \
		{ echo 'No kernel headers in $(KDIR): install them, or set KDIR.' >&2; exit 1; }
	@mkdir -p '$(BUILD)'
	@find '$(BUILD)' -xtype l -delete
	@cp -rsf '$(CURDIR)/Kbuild' '$(CURDIR)/drivers' '$(BUILD)'
	$(MAKE) -C '$(KDIR)' M='$(abspath $(BUILD))' modules

-include tools/ccbctl/ccbctl.mk tools/lcdproc/lcdproc.mk tools/install/install.mk tools/testing/testing.mk
-include tools/player/player.mk

clean:
	rm -rf $(CLEAN)
