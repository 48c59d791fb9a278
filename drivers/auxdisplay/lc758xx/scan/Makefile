# SPDX-License-Identifier: GPL-2.0-only

lc758xx-scan-y := keyline.o keyscan.o
