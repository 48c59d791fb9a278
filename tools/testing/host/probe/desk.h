/* SPDX-License-Identifier: GPL-2.0-only */
/* A modelled chip on the lines of ccbctl probe, and the person who holds its key. */
#ifndef PROBE_DESK_H
#define PROBE_DESK_H

#include "../../rig/harness/test.h"
#include "../../vpanel/model/model.h"

#define MS 1000000ULL

extern struct vp_model model;

struct session {
	const char *chip, *duty, *transfers;	/* the options */
	unsigned int oscillator_hz;
	unsigned int release_ms;		/* when the key comes up; 0: never */

	int status;
	char *report;
	unsigned int ms;			/* that it took */
	unsigned int dc_ms;			/* the longest that a port bit or OC stayed set */
};

/* A chip that has just been switched on, with the key @kd down unless that is 0 */
void desk_plug(const char *chip, struct vp_board board, unsigned int kd);
void desk_command(const char *line);
void desk_verify(struct session *session);
/* "confirmed" or the like, on the first line about @subject */
const char *verdict(const char *report, const char *subject);

#endif
