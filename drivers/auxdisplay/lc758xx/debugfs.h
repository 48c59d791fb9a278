/* SPDX-License-Identifier: GPL-2.0-only */
/* Counters for bringing up a panel */
#ifndef LC758XX_DEBUGFS_H
#define LC758XX_DEBUGFS_H

#include "panel/flush.h"
#include "scan/keyscan.h"

void lc758xx_debugfs_create_root(void);
void lc758xx_debugfs_remove_root(void);
int lc758xx_debugfs_probe(struct lc758xx_flusher *flusher, struct lc758xx_keyscan *scan);

#endif /* LC758XX_DEBUGFS_H */
