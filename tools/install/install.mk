# SPDX-License-Identifier: GPL-2.0-only
# The overlays, and getting everything onto a board.

# Not from ccbctl, which a cross build cannot run. A test holds this header to it.
OVERLAY_CHIPS := $(shell sed -n 's/.*"onnn,lc\([0-9]*\)"$$/\1/p' dts-overlays/include/lc758xx.h)
OVERLAY_PANELS := $(basename $(notdir $(wildcard dts-overlays/panels/*.dts)))
OVERLAY_PARTS := $(wildcard dts-overlays/*/*.dtsi dts-overlays/*/*.h) tools/install/build-overlay
OVERLAYS := dts-overlays/rpi/lc758xx.dtbo \
	$(OVERLAY_CHIPS:%=dts-overlays/bbb/lc758xx-lc%.dtbo) \
	$(OVERLAY_PANELS:%=dts-overlays/rpi/lc758xx-%.dtbo) \
	$(OVERLAY_PANELS:%=dts-overlays/bbb/lc758xx-%.dtbo)
CLEAN += $(OVERLAYS)

build_overlay = tools/install/build-overlay $< $@ -I dts-overlays/include -I $(@D)

.PHONY: all overlays install uninstall deb

# PLAYER= leaves the player out, for a system that lacks its libraries.
all: overlays tools lcdproc $(if $(PLAYER),player)

overlays: $(OVERLAYS)

dts-overlays/rpi/lc758xx.dtbo: dts-overlays/rpi/lc758xx.dts $(OVERLAY_PARTS)
	$(build_overlay)

dts-overlays/bbb/lc758xx-lc%.dtbo: dts-overlays/bbb/lc758xx.dts $(OVERLAY_PARTS)
	$(build_overlay) -DCHIP=$*

dts-overlays/rpi/lc758xx-%.dtbo: dts-overlays/panels/%.dts $(OVERLAY_PARTS)
	$(build_overlay)

dts-overlays/bbb/lc758xx-%.dtbo: dts-overlays/panels/%.dts $(OVERLAY_PARTS)
	$(build_overlay)

# What the user typed travels in the environment, unexpanded, so that neither
# make nor a shell takes it for code.
override CHIP := $(value CHIP)
override PANEL := $(value PANEL)
override PARAMS := $(value PARAMS)
override DESTDIR := $(value DESTDIR)
override PREFIX := $(or $(value PREFIX),/usr/local)
export CHIP PANEL PARAMS DESTDIR PREFIX

ifeq ($(DESTDIR),)
install:
	@tools/install/install
else
# Only what is missing is built. A packager need not name the cross compiler again here, and
# this machine's own would replace what that one made.
if_missing = $(if $(filter-out $(wildcard $(1)),$(1)),$(2))
install: overlays $(call if_missing,$(CCBCTL),tools) $(call if_missing,$(LCDPROC),lcdproc) \
	 $(call if_missing,$(PLAYER),player)
	@CCBCTL='$(CCBCTL)' LCDPROC='$(LCDPROC)' PLAYER='$(PLAYER)' \
		tools/install/stage "$$DESTDIR" "$$PREFIX"
endif

uninstall:
	@tools/install/uninstall

deb:
	@tools/install/build-deb
