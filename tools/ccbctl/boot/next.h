/* SPDX-License-Identifier: GPL-2.0-only */
/* The device tree of the next boot. */
#ifndef CCBCTL_BOOT_NEXT_H
#define CCBCTL_BOOT_NEXT_H

#include "tree/node.h"

/*
 * The running tree, which alone has what a HAT's or a cape's EEPROM brings. For a card in another
 * machine it is one from the card, or else an empty one. @overlays is the folder of overlays.
 */
struct dt_node *board_tree(const char *overlays);
/* Removes the panel that is about to be replaced, and the SPI controller that it set up. */
void forget_panels(struct dt_node *tree);
/* Adds all that the boot files load, except ours. Tells @unseen of each that it cannot read. */
void load_others(struct dt_node *tree, const char *overlays, void (*unseen)(const char *what));
/* Adds one overlay, with a list of parameters such as "ce=5,invert". Returns an error of fail(). */
int load_overlay(struct dt_node *tree, const char *path, const char *parameters,
		 const char *source);

#endif
