/* SPDX-License-Identifier: GPL-2.0-only */
/* What the glass says of the current source. */
#ifndef PLAYER_SHOW_H
#define PLAYER_SHOW_H

/* Brings the glass up to date, with a notice of what has changed since the last call. */
void show_state(void);
/* Notices in answer to a key that changed nothing */
void show_volume(void);
void show_source(void);

#endif
