# SPDX-License-Identifier: GPL-2.0-only
# The fuzz targets, from ccbctl's own objects. Made from the top folder.

include tools/ccbctl/ccbctl.mk

fuzz_objects := $(CCBCTL_BUILD)/tools/testing/host
fuzzers := $(addprefix $(CCBCTL_BUILD)/fuzz-,map capture session learn)

$(CCBCTL_BUILD)/fuzz-map: $(fuzz_objects)/ccbctl/fuzz-map.o
$(filter-out %-map,$(fuzzers)): $(CCBCTL_BUILD)/fuzz-%: $(fuzz_objects)/capture/fuzz-%.o
$(fuzzers): $(filter-out %/main.o,$(ccbctl_objects))
	$(ccbctl_cc) $(CFLAGS) -fsanitize=fuzzer -o $@ $^ $(ZIP_LIBS) $(FDT_LIBS)

.SECONDARY:
-include $(wildcard $(fuzz_objects)/*/*.d)
