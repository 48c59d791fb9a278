/* SPDX-License-Identifier: GPL-2.0-only */
/* The system bus and the session bus, and the players that come and go on them. */
#ifndef PLAYER_BUSES_H
#define PLAYER_BUSES_H

void follow_buses(void);

#endif
