# SPDX-License-Identifier: GPL-2.0-only
#
# make player [CROSS_COMPILE=|CC=] [CFLAGS=] [CPPFLAGS=] [LDFLAGS=] [PKG_CONFIG=] [PLAYER=file]
#             [PLAYER_CFLAGS=] [PLAYER_LIBS=]
#
# The compiler, the version and the table of key names are those of ccbctl.mk.

PLAYER ?= tools/player/lc758xx-player
PLAYER_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libmpdclient libsystemd 2>/dev/null)
PLAYER_LIBS ?= $(or $(shell $(PKG_CONFIG) --libs libmpdclient libsystemd 2>/dev/null), \
	$(error The player needs pkg-config, libmpdclient-dev and libsystemd-dev))

player_own := $(sort $(wildcard tools/player/*.c tools/player/sources/*.c))
player_shared := $(patsubst %,tools/ccbctl/%.c,lib/error lib/file lib/number lib/reader lib/str \
	panel/device panel/keynames panel/keypad)
player_units := $(CCBCTL_BUILD)/player_own.c $(CCBCTL_BUILD)/player_shared.c

# It is compiled on the board and then mostly waits, so it is two units without optimisation.
# That is quick enough to do every time, and another compiler then gives another file.
.PHONY: player
player: $(CCBCTL_BUILD)/keys.inc
	@echo '  CC      $(PLAYER)'
	@mkdir -p '$(dir $(PLAYER))'
	@printf '#include "%s"\n' $(player_own) >$(word 1,$(player_units))
	@printf '#include "%s"\n' $(player_shared) >$(word 2,$(player_units))
	@$(ccbctl_cc) -std=gnu2x -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -pthread \
		-DVERSION=\"$(ccbctl_version)\" -Wall -Wshadow -Wmissing-prototypes -iquote . \
		-iquote tools/player -Itools/include -Itools/ccbctl -I$(ccbctl_driver) \
		-I$(CCBCTL_BUILD) $(PLAYER_CFLAGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) \
		-o '$(PLAYER)' $(player_units) $(PLAYER_LIBS)

CLEAN += $(PLAYER)
