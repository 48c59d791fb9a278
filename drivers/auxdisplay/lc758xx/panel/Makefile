# SPDX-License-Identifier: GPL-2.0-only

lc758xx-panel-y := backoff.o flush.o panel.o
lc758xx-panel-y += power.o power-props.o props.o wiring.o
