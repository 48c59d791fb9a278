/* SPDX-License-Identifier: GPL-2.0-only */
/* A well-behaved host for the model to face. */
#ifndef MODEL_HOST_H
#define MODEL_HOST_H

#include "../../rig/harness/test.h"
#include "../../vpanel/model/model.h"

#define US 1000ULL
#define MS 1000000ULL

extern struct vp_model model;
extern u64 now;

void plug_in(const char *chip, struct vp_board board);
void plug(const char *chip);
/* Sets a pin, and lets the datasheets' shortest interval pass. */
void pin(unsigned int line, bool level);
void clock_bits(u64 value, unsigned int bits);
/* Hex bytes in wire order, '/' between transfers. send() waits after each. */
void send_now(u8 address, const char *hex);
void send(const char *hex);
/* A segment transfer: @bits long, with the bits listed in @ones set, counted from 0. */
void send_bits(unsigned int bits, const char *ones);
u64 read_keys(unsigned int clocks);
void command(const char *line);
const char *state(const char *key);
/* The violations so far were all of @kind, and there was one. Forgets them. */
void take_violation(const char *where, enum vp_violation kind);

#define CHECK_STATE(key, value) check_str(HERE, #key, state(key), value)
#define CHECK_VIOLATION(kind) take_violation(HERE, kind)

#endif
