# SPDX-License-Identifier: GPL-2.0-only

lc758xx-panel-y := backoff.o debugfs.o flush.o keyline.o keyscan.o panel.o
lc758xx-panel-y += power.o power-props.o props.o wiring.o
