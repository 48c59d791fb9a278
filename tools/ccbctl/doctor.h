/* SPDX-License-Identifier: GPL-2.0-only */
/* The checks of ccbctl doctor. */
#ifndef CCBCTL_DOCTOR_H
#define CCBCTL_DOCTOR_H

#include "panel.h"

enum verdict {
	VERDICT_OK,
	VERDICT_NOTE,		/* not in the way today */
	VERDICT_UNKNOWN,
	VERDICT_FAULT,
};

/* Prints one line of the report. */
[[gnu::format(printf, 3, 4)]] void finding(const char *check, enum verdict verdict,
					   const char *fmt, ...);
/* The remedy for the fault just found. The first one is the one to do next. */
[[gnu::format(printf, 1, 2)]] void remedy(const char *fmt, ...);

/* Headers, DKMS and module */
void check_software(void);
/* Overlay; then binding, pins, DO and permissions for each panel */
void check_panels(void);

/* For check_panels(); @panel is NULL unless the driver runs the node. */
void check_pins(const char *node, const struct panel *panel, const char *log);
void check_do(const char *node, const struct panel *panel);

#endif
