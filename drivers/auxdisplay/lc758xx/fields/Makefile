# SPDX-License-Identifier: GPL-2.0-only

lc758xx-fields-y := characters.o digit-attrs.o digits.o dots.o fields.o
