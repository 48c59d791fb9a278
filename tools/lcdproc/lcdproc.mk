# SPDX-License-Identifier: GPL-2.0-only
#
# make lcdproc [CROSS_COMPILE=|CC=] [CFLAGS=] [LDFLAGS=] [LCDPROC=file]

LCDPROC ?= tools/lcdproc/lc758xx.so

lcdproc_cc = $(if $(filter default,$(origin CC)),$(CROSS_COMPILE)gcc,$(CC))

# It takes a second, so it is always built: another compiler then gives another file. Beside it
# stands the name of its architecture's folder of libraries, for the installation.
.PHONY: lcdproc
lcdproc:
	@echo '  CC      $(LCDPROC)'
	@mkdir -p '$(dir $(LCDPROC))'
	@$(lcdproc_cc) -std=gnu2x -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Wall -Wshadow \
		-Wmissing-prototypes -shared -fPIC -fvisibility=hidden $(CPPFLAGS) \
		$(or $(CFLAGS),-O1) $(LDFLAGS) -o '$(LCDPROC)' $(wildcard tools/lcdproc/*.c)
	@$(lcdproc_cc) -print-multiarch >'$(LCDPROC).multiarch'

CLEAN += $(LCDPROC) $(LCDPROC).multiarch
