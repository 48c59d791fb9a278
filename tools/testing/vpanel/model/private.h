/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of the model ask of each other. */
#ifndef VPANEL_MODEL_PRIVATE_H
#define VPANEL_MODEL_PRIVATE_H

#include "model.h"

static inline bool vp_bit(const u8 *bytes, unsigned int n)
{
	return bytes[n / 8] >> (n % 8) & 1;
}

static inline void vp_set_bit(u8 *bytes, unsigned int n, bool value)
{
	bytes[n / 8] = (bytes[n / 8] & ~BIT(n % 8)) | value << (n % 8);
}

/* @count bits from @first; the earliest on the wire is the least significant. */
static inline u64 vp_field(const u8 *bytes, unsigned int first, unsigned int count)
{
	u64 value = 0;

	while (count--)
		value = value << 1 | vp_bit(bytes, first + count);
	return value;
}

/* common.c */
__printf(3, 4) void vp_violate(struct vp_model *m, enum vp_violation kind, const char *fmt, ...);
u32 vp_random(struct vp_model *m);
u32 vp_clock_hz(const struct vp_model *m);
void vp_set_contrast(struct vp_model *m, unsigned int ct, bool ctc);
void vp_check_clock_source(struct vp_model *m);

/* chip.c */
void vp_reset(struct vp_model *m);
void vp_set_fault(struct vp_model *m, enum vp_fault fault);
void vp_outputs_changed(struct vp_model *m);

/* power.c */
void vp_check_vdd_is_up(struct vp_model *m, unsigned int pin);
void vp_power_pin_changed(struct vp_model *m, unsigned int pin, bool level);

/* keys.c */
u8 vp_scan_lines(const struct vp_model *m);
void vp_keys_update(struct vp_model *m);

/* characters.c */
void vp_characters_randomise(struct vp_model *m);
void vp_characters_write(struct vp_model *m, const struct vp_transfer *t);

/* glass.c */
unsigned int vp_digits(const struct vp_model *m);
unsigned int vp_cell_address(const struct vp_model *m, unsigned int cell, unsigned int line);
unsigned int vp_partial_columns(const struct vp_model *m);
const char *vp_undefined_on_glass(const struct vp_model *m);
void vp_characters_show(const struct vp_model *m, struct vp_frame *frame);

/* layouts.c: one transfer of a segment chip. The list ends with a NULL @dd. */
struct vp_layout {
	enum vp_part part;
	u8 duty;		/* 0: any */
	u8 index;
	u16 first_d, last_d;	/* 0: no display data */
	u8 zeros;
	u8 control_bits;
	void (*control)(struct vp_model *m, u32 bits);
	const char *dd;		/* in wire order */
};

extern const struct vp_layout vp_layouts[];

/* All 19 bits, in the order of the datasheet's legend */
void vp_lc75806_control(struct vp_model *m, u32 bits);

/* described.c */
void vp_described_write(struct vp_model *m, const struct vp_transfer *t);

/* segments.c */
unsigned int vp_segment_count(const struct vp_model *m);
void vp_segments_write(struct vp_model *m, const struct vp_transfer *t);
void vp_segments_show(const struct vp_model *m, struct vp_frame *frame);

#endif
