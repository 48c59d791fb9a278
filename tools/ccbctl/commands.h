/* SPDX-License-Identifier: GPL-2.0-only */
/* Each is defined, with its help, in a cmd-*.c. */
#ifndef CCBCTL_COMMANDS_H
#define CCBCTL_COMMANDS_H

#include "lib/command.h"

extern const struct command list_command, text_command, icon_command, show_command, keys_command;
extern const struct command test_command, map_command, doctor_command, probe_command;
extern const struct command decode_command, learn_command, chips_command, boot_command;
extern const struct command check_command;

#endif
