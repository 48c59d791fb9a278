/* SPDX-License-Identifier: GPL-2.0-only */
/* The Music Player Daemon as a source. */
#ifndef PLAYER_MPD_H
#define PLAYER_MPD_H

void follow_mpd(void);

#endif
