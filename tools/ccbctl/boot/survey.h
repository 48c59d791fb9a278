/* SPDX-License-Identifier: GPL-2.0-only */
/* Which pins an overlay of ours will need at the next boot, and which are taken. */
#ifndef CCBCTL_BOOT_SURVEY_H
#define CCBCTL_BOOT_SURVEY_H

/*
 * @ours is a list of SOURCE FILE PARAMETERS, which are loaded after all others. The one whose
 * SOURCE is "ours" is the one in question. Prints, with tabs between the fields:
 *
 *	ours PIN PROPERTY	a pin that it needs
 *	taken PIN OWNER		one that something else has
 *	selects GPIO...		SPI0's chip selects, as they were before it
 *	unseen WHAT		something that may have pins, and cannot be read
 *
 * A pin is "GPIO 22" on a Pi's header, "pad 0x34" on a BeagleBone, or a chip select.
 */
void print_survey(const char *overlays, char **ours);

#endif
