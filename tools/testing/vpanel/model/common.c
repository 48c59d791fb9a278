// SPDX-License-Identifier: GPL-2.0-only
/* What every part of the model uses: the ledger of violations, chance, and the clock. */
#include "private.h"

/* Timing and supplies are the host's business whatever state the chip is in. */
static bool is_excused(const struct vp_model *m, enum vp_violation kind)
{
	if (kind == VP_INTERVAL || kind == VP_SAMPLE || kind == VP_SUPPLY)
		return false;
	return m->host_misled || m->board.fault == VP_SWAPPED ||
	       (kind == VP_READ && (m->board.fault != VP_NO_FAULT || m->noise.period_ns));
}

void vp_violate(struct vp_model *m, enum vp_violation kind, const char *fmt, ...)
{
	struct vp_ledger *ledger = &m->ledger;
	va_list args;

	if (is_excused(m, kind)) {
		m->counter[VP_N_EXCUSED]++;
		return;
	}
	if (!ledger->total++)
		ledger->earliest = kind;
	if (ledger->count[kind]++)
		return;
	va_start(args, fmt);
	vsnprintf(ledger->first[kind], VP_TEXT, fmt, args);
	va_end(args);
}

/* A linear congruential generator with a fixed seed, so that failures repeat. */
u32 vp_random(struct vp_model *m)
{
	m->random = m->random * 1664525 + 1013904223;
	return m->random >> 16;
}

/* 0 if the selected source is not there. */
u32 vp_clock_hz(const struct vp_model *m)
{
	if (m->control.external_clock)
		return m->pin[VP_OSC] ? m->board.external_hz : 0;
	return m->board.external_hz ? 0 : m->board.oscillator_hz;
}

void vp_check_clock_source(struct vp_model *m)
{
	if (m->control.external_clock != !!m->board.external_hz)
		vp_violate(m, VP_CLOCK, "OC = %d on a board with %s", m->control.external_clock,
			   m->board.external_hz ? "an external clock" : "an RC oscillator");
}

void vp_set_contrast(struct vp_model *m, unsigned int ct, bool ctc)
{
	if (ctc && ct > 10)
		vp_violate(m, VP_VALUE, "contrast step %u", ct);
	m->control.contrast = ctc ? (int)ct : -1;
}
