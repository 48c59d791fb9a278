/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A pin-level model of the LC758xx chips, written from their datasheets.
 *
 * It is fed (pin, level, time) and has no clock, lock or allocation of its
 * own, so the same files build into the kernel module and the host tests.
 * Times are nanoseconds and never go back. Whatever the chip does by itself
 * is worked out when somebody looks, so a late observer sees the right level.
 */
#ifndef VPANEL_MODEL_H
#define VPANEL_MODEL_H

#include "../lines.h"
#include "portable.h"

/* Inputs that are no GPIO line */
#define VP_OSC		(VP_LINES + 0)	/* the external clock runs */
#define VP_DI_DRIVEN	(VP_LINES + 1)	/* the host's DI is an output */
#define VP_PINS		(VP_LINES + 2)

#define VP_NEVER		(~0ULL)
#define VP_MAX_BYTES		64
#define VP_SEGMENT_BYTES	75
#define VP_CELLS		17	/* a scrolled LC75810 shows part of a 17th */
#define VP_PORTS		12
#define VP_HISTORY		512
#define VP_LOG			256
#define VP_TEXT			120

enum vp_violation {
	VP_INTERVAL,
	VP_EARLY,
	VP_LENGTH,
	VP_ADDRESS,
	VP_READ,
	VP_SAMPLE,
	VP_UNDEFINED,
	VP_FORBIDDEN,
	VP_VALUE,
	VP_SUPPLY,
	VP_CONTENTION,
	VP_CLOCK,
	VP_VIOLATIONS
};

enum vp_counter {
	VP_N_TRANSFERS,
	VP_N_WRITES,
	VP_N_READS,
	VP_N_BITS,
	VP_N_DO_SAMPLES,
	VP_N_IRQS,
	VP_N_FRAMES,
	VP_N_TECHNIQUE,
	VP_N_ONOFF,
	VP_N_SHIFT,
	VP_N_AC,
	VP_N_DCRAM,
	VP_N_ADRAM,
	VP_N_CGRAM,
	VP_N_CONTRAST,
	VP_N_PORTS,
	VP_N_INCREMENT,
	VP_N_SUPER,
	VP_N_DOUBLE,
	VP_N_BANK,
	VP_N_CONTROL,
	VP_N_START,
	VP_N_STOP,
	VP_N_SHIFT_ACCESSORIES,
	VP_N_SCROLL_DOWN,
	VP_N_BLIND_TECHNIQUES,
	VP_N_WHILE_ASLEEP,
	VP_N_EXCUSED,
	VP_COUNTERS
};

enum vp_mode { VP_ON, VP_OFF, VP_SLEEP, VP_INHIBIT, VP_RESET, VP_GARBAGE, VP_UNPOWERED };
enum vp_ram { VP_NO_RAM, VP_DCRAM, VP_ADRAM };

enum vp_fault {
	VP_NO_FAULT,
	VP_DO_LOW,
	VP_DO_HIGH,
	VP_ABSENT,
	VP_SWAPPED,
	VP_UNPLUGGED,
	VP_POWERING,		/* just plugged in: deaf, with DO low */
};

enum vp_part {
	LC75806, LC75808, LC75810, LC75812, LC75818, LC75823, LC75824, LC75826, LC75847, LC75853,
	LC75854, LC75874, LC75883, DESCRIBED,
};

struct vp_chip {
	const char *name;
	enum vp_part part;
	bool characters;
	bool has_vlcd;
	bool three_wire;
	bool no_reset;		/* it powers up showing whatever its latches hold */
	u8 address;
	u8 scan_lines;
	u8 ports;
	u8 digits;
	u8 dcram;
	u8 adram;
	u8 max_super;		/* characters in a super-increment write */
	u16 scan_cycles;
	u32 typical_hz;
};

/* How the chip is wired. Fixed at vp_init(), but for the last five. */
struct vp_board {
	bool three_wire;
	bool diodes;
	bool switched_supplies;
	u32 vdd_rise_us;
	u32 vlcd_fall_us;
	u32 external_hz;
	bool keeps_last_bits;	/* of a described transfer of a wrong length */
	/* Of a described chip, or of an LC75806 with another layout */
	u8 address;
	u8 transfer_count;
	const char *transfers[8];
	bool shares_clock;	/* CL and DI also go to other chips */
	u8 neighbours[32];	/* a bit for each address of the others on its CE */
	u32 oscillator_hz;
	u32 min_interval_ns;
	enum vp_fault fault;
};

/* All that can be seen from outside. Compared with memcmp(). */
struct vp_frame {
	u64 glyph[VP_CELLS];	/* CD1 in bit 0 */
	u8 code[VP_CELLS];
	u8 below[VP_CELLS];
	u8 lit[VP_SEGMENT_BYTES];
	char port[VP_PORTS + 1];
	u8 pwm[3];
	u8 mode;
	u8 scroll_x;
	u8 scroll_y;
	s8 contrast;		/* -1: the adjuster is bypassed */
};

struct vp_transfer {
	u64 start;		/* the first address clock */
	u32 bits;
	u8 address;
	u8 data[VP_MAX_BYTES];
};

struct vp_bus {
	struct vp_transfer transfer;
	u32 address_bits;
	u64 address_clock_at[8];
	u64 cl_at, cl_rose_at, di_at, ce_at;
	u64 res_fell_at;
	bool reading;
	bool requests_masked;	/* between the 3-wire start and stop commands */
	bool contending;
	bool leading_zero;
	bool stale_reads;	/* without a request they bring the last keys, not chance */
	u64 output;		/* what a read has yet to show, from bit 0 */
	u64 settled_at;
	bool unsettled_level;
};

/* Something beside the chip that pulls DO low */
struct vp_noise {
	u32 period_ns;		/* 0: none */
	u32 low_ns;
	bool random;		/* those two are only the means */
	bool low;
	u64 edge_at;
};

struct vp_keys {
	u64 held;		/* KD1 in bit 0 */
	u64 first_sample;
	u64 data;
	u64 scan_ends_at;	/* 0: not scanning */
	u64 request_at;
	bool request;
	bool sleep_acknowledge;
};

/* What both families let the host set, in common terms */
struct vp_control {
	bool asleep;
	bool segments_off;
	bool external_clock;
	bool keys_enabled;
	bool low_current;
	u8 fc;
	u8 duty;
	u8 bias;
	u8 scan_lines;		/* KS1 in bit 0 */
	s8 contrast;
	u16 frame_divider;
	u16 pwm_divider;
	u8 pwm[3];
	char port[VP_PORTS];
};

struct vp_characters {
	u8 dcram[64];
	u8 adram[16];
	u8 alatch[10];
	u64 cgram[16];
	u64 dcram_defined;
	u16 adram_defined;
	u16 cgram_defined;
	bool alatch_defined;
	bool ac_defined;
	bool started;		/* "set display technique" has run */
	bool mdata, adata;
	u16 digits_on;
	u8 ac, ra, ha, va;
	u8 lines;
	bool wide;
	enum vp_ram incrementing;
	u8 next_address;
	u64 busy_until;
	u64 scroll_busy_until;
};

struct vp_segments {
	u8 ram[VP_SEGMENT_BYTES];
	u8 received;		/* one bit for each transfer since reset */
	bool complete;
	u32 controls;		/* of a described LC75806, in the datasheet's order */
	u8 ports;		/* how many of the first pins are ports */
	u8 key_pins;		/* how many of KS1, KS2 are segment outputs */
	bool keys_disabled;
	u8 idle_pins;		/* how many of the last pins drive no segments */
	u8 last_bank;
	u64 complete_at;
	u64 frame_began_at, last_bank_at;
};

struct vp_ledger {
	u32 count[VP_VIOLATIONS];
	char first[VP_VIOLATIONS][VP_TEXT];
	enum vp_violation earliest;
	u32 total;
};

struct vp_model {
	const struct vp_chip *chip;
	struct vp_chip described;
	struct vp_board board;
	bool pin[VP_PINS];
	u64 now;
	u32 random;
	u32 clocks_to_power_loss;
	u32 clocks_to_fault;
	enum vp_fault next_fault;
	u64 vdd_up_at, vlcd_down_at;
	/* A fault that the host cannot see has put it out of step with the chip. */
	bool host_misled;

	struct vp_bus bus;
	struct vp_noise noise;
	struct vp_keys keys;
	struct vp_control control;
	struct vp_characters characters;
	struct vp_segments segments;

	struct vp_ledger ledger;
	u64 counter[VP_COUNTERS];
	u64 min_interval_seen;
	u64 frame_span;
	u64 last_write_at;

	/* Rings; the totals keep counting. */
	u32 frames, logged;
	struct vp_frame frame[VP_HISTORY];
	u64 frame_at[VP_HISTORY];
	struct vp_transfer log[VP_LOG];
};

struct vp_text {
	char *buffer;
	size_t size, length;
};

/* chip.c */
const struct vp_chip *vp_find_chip(const char *name);
void vp_init(struct vp_model *m, const struct vp_chip *chip, const struct vp_board *board);
void vp_power_loss(struct vp_model *m, u64 now);
void vp_corrupt(struct vp_model *m, u64 now);
void vp_clear(struct vp_model *m);
/* Puts @m on the CL and DI of @other, and tells it whether CE is common too. */
void vp_share_lines(struct vp_model *m, const struct vp_model *other, bool same_ce);
bool vp_outputs_clock(const struct vp_model *m);

/* described.c */
unsigned int vp_described_count(const struct vp_board *board);

/* bus.c */
void vp_pin(struct vp_model *m, unsigned int pin, bool level, u64 now);
/* Where DO is heading, and what a host that samples it gets */
bool vp_do_level(struct vp_model *m, u64 now);
bool vp_do_sample(struct vp_model *m, u64 now);
void vp_send(struct vp_model *m, u8 address, const u8 *data, unsigned int bytes, u64 now);

/* keys.c */
void vp_advance(struct vp_model *m, u64 now);
void vp_hold_keys(struct vp_model *m, u64 keys, u64 now);

/* report.c */
extern const char *const vp_violation_names[VP_VIOLATIONS];
void vp_report_state(struct vp_model *m, struct vp_text *out, u64 now);
void vp_report_history(const struct vp_model *m, struct vp_text *out);
void vp_report_transfers(const struct vp_model *m, struct vp_text *out);

/* command.c: false if the chip has no such command */
bool vp_command(struct vp_model *m, const char *line, u64 now);

#endif
