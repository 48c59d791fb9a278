# SPDX-License-Identifier: GPL-2.0-only
# The programs that run in the guest. Made from tools/testing, with CC and OUT given.

CFLAGS := -std=gnu2x -O2 -D_GNU_SOURCE -pthread -Wall -Wextra -Werror -Wno-unused-parameter \
	  -Wno-missing-field-initializers -Wno-sign-compare -Wno-format-zero-length -MMD -MP

objects = $(patsubst %.c,$(OUT)/objects/%.o,$(sort $(wildcard $(1))))
library := $(call objects,rig/harness/check.c rig/harness/test.c $(filter-out %/runner.c,$(wildcard guest/lib/*.c)))

$(OUT)/runner: $(library) $(call objects,guest/lib/runner.c $(filter-out guest/lib/%,$(wildcard guest/*/*.c))) \
	       $(wildcard guest/*/)
$(OUT)/bench: $(library) $(call objects,bench/*.c)
$(OUT)/demo: $(library) $(patsubst ../%.c,$(OUT)/objects/%.o,$(wildcard ../demo/*.c)) $(OUT)/objects/font/font.o $(OUT)/objects/font/utf8.o

driver := ../../drivers/auxdisplay/lc758xx
vpath font/%.c $(driver)
vpath demo/%.c ..
$(addprefix $(OUT)/objects/,font/font.o font/utf8.o demo/rom.o): CFLAGS += -I../include -I$(driver)

$(OUT)/runner $(OUT)/bench $(OUT)/demo:
	$(CC) -static -s -pthread -o $@.new $(filter %.o,$^)
	mv $@.new $@

$(OUT)/objects/%.o: %.c rig/programs.mk
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

-include $(wildcard $(OUT)/objects/*/*.d $(OUT)/objects/*/*/*.d)
