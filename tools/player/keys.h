/* SPDX-License-Identifier: GPL-2.0-only */
/* The panels' keys and the knob, as orders to the current source. */
#ifndef PLAYER_KEYS_H
#define PLAYER_KEYS_H

#include <stdbool.h>

/* Opens those that are not open. */
void keys_attach(void);
/* False until that has worked, and again after one has gone away */
bool keys_are_ready(void);

#endif
