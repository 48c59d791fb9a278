/* SPDX-License-Identifier: GPL-2.0-only */
/* ccbctl doctor: settings that need more voltage than the guide's wiring gives. */
#ifndef CCBCTL_VOLTAGE_H
#define CCBCTL_VOLTAGE_H

#include "panel/panel.h"

void check_voltage(const struct panel *panel);

#endif
