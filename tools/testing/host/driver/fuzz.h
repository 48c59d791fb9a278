/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_FUZZ_H
#define UNIT_FUZZ_H

#include <assert.h>
#include <linux/types.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int fuzz_one(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

#endif
