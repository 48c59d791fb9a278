# SPDX-License-Identifier: GPL-2.0-only

KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
BUILD ?= build/modules
CLEAN := build Module.symvers

# Yocto's module class names the kernel, and no target.
.DEFAULT_GOAL := $(if $(KERNEL_SRC),modules,help)
.PHONY: help modules modules_install clean

help:
	@echo 'sudo make install [CHIP= | PANEL=]  install on a Raspberry Pi or BeagleBone'
	@echo 'sudo make uninstall                 undo that'
	@echo 'make deb                            build a Debian package'
	@echo 'make install DESTDIR= [PREFIX=]     only copy the files there, for a package of your own'
	@echo 'make modules | modules_install [KDIR= ARCH= CROSS_COMPILE= BUILD= DESTDIR=]'
	@echo 'make all                            build what the next two lines do'
	@echo 'make tools | overlays | lcdproc     build ccbctl, the .dtbo files, the driver for LCDd'
	@echo 'make player                         build lc758xx-player'
	@echo 'make demo [CHIP= | PANEL=]          try the driver on a virtual panel'
	@echo 'make test [KERNEL= TEST=]           also: test-all, lint, coverage, fuzz, bench, test-board'

# Kbuild writes beside the sources, so it gets a tree of links to them. Yocto looks for the
# exported symbols in this folder.
modules:
	@test -f '$(KDIR)/Makefile' || \
		{ echo 'No kernel headers in $(KDIR): install them, or set KDIR.' >&2; exit 1; }
	@mkdir -p '$(BUILD)'
	@find '$(BUILD)' -xtype l -delete
	@cp -rsf '$(CURDIR)/Kbuild' '$(CURDIR)/dkms.conf' '$(CURDIR)/drivers' '$(BUILD)'
	$(MAKE) -C '$(KDIR)' M='$(abspath $(BUILD))' modules
	@$(if $(KERNEL_SRC),cp '$(BUILD)/Module.symvers' .)

modules_install:
	@test -f '$(BUILD)/lc758xx.ko' || { echo 'No modules in $(BUILD): run make modules first.' >&2; exit 1; }
	$(MAKE) -C '$(KDIR)' M='$(abspath $(BUILD))' $(if $(DESTDIR),INSTALL_MOD_PATH="$$(realpath -m "$$DESTDIR")") \
		modules_install

-include tools/ccbctl/ccbctl.mk tools/lcdproc/lcdproc.mk tools/player/player.mk
-include tools/install/install.mk tools/testing/testing.mk

clean:
	rm -rf $(CLEAN)
