# SPDX-License-Identifier: GPL-2.0-only

lc758xx-text-y := marquee.o message.o parse.o phrase.o place.o shapes.o
