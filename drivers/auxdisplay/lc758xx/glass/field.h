/* SPDX-License-Identifier: GPL-2.0-only */
/* A field of text: a message, a notice that may cover it, and a way to draw them */
#ifndef LC758XX_FIELD_H
#define LC758XX_FIELD_H

#include <linux/types.h>

#include "font/cursor.h"
#include "panel/panel.h"
#include "text/marquee.h"

struct lc758xx_field;

/**
 * struct lc758xx_field_ops - a kind of glass; called with the panel's lock held
 * @draw: adds the field to the picture
 * @shown: changes one cell for each position to what the glass makes of it
 * @define_glyph: sets the dots of a user's glyph; NULL on glass without dots
 */
struct lc758xx_field_ops {
	void (*draw)(struct lc758xx_field *field, struct lc758xx_state *state);
	void (*shown)(struct lc758xx_field *field, u16 *cells);
	void (*define_glyph)(struct lc758xx_field *field, unsigned int code, u64 dots);
};

/**
 * struct lc758xx_writer - one who shows rows of its own in a field
 * @yield: a message has taken the field; called with the panel's lock held
 */
struct lc758xx_writer {
	void (*yield)(struct lc758xx_writer *writer);
};

/**
 * struct lc758xx_notice - a text that covers a field for a while
 * @message: NULL if there is none
 * @marquee: its scroll position
 * @until: it stays at least so long
 * @through: it has scrolled through once
 */
struct lc758xx_notice {
	struct lc758xx_message *message;
	struct lc758xx_marquee marquee;
	ktime_t until;
	bool through;
};

/**
 * struct lc758xx_field - a line of text; all that changes is under the panel's lock
 * @source: draws it and scrolls it
 * @ops: its kind of glass
 * @name: its folder within "fields"; NULL for the main field
 * @face: its size, its marks and what its digits can draw
 * @writer: another writer, or NULL
 * @marquee: the scroll position within @message, or else holds @row
 * @step_ms: time to scroll one cell; 0 stops
 * @notice_ms: the least time for which the next notice shows
 * @notice: covers @message and @row
 * @shift: cells by which @writer has shifted its row to the left
 * @is_boot_text: @message came from the device tree
 * @message: NULL before the first, and once @writer takes over
 * @row: the last one of @writer
 * @cursor: that of @writer, within @row
 */
struct lc758xx_field {
	struct lc758xx_source source;
	const struct lc758xx_field_ops *ops;
	const char *name;
	struct lc758xx_face face;
	struct lc758xx_writer *writer;
	struct lc758xx_marquee marquee;
	u32 step_ms;
	u32 notice_ms;
	struct lc758xx_notice notice;
	u8 shift;
	bool is_boot_text;
	struct lc758xx_message *message;
	u16 row[LC758XX_MAX_DIGITS];
	struct lc758xx_cursor cursor;
};

int lc758xx_field_add(struct lc758xx_panel *panel, struct lc758xx_field *field,
		      const struct lc758xx_field_ops *ops);
int lc758xx_field_boot_text(struct lc758xx_panel *panel, struct lc758xx_field *field);
int lc758xx_field_set_message(struct lc758xx_field *field, const char *bytes, unsigned int len);
int lc758xx_field_set_notice(struct lc758xx_field *field, const char *bytes, unsigned int len);

/* These need the panel's lock. */
void lc758xx_field_set_step(struct lc758xx_field *field, u32 ms);
void lc758xx_field_set_rests(struct lc758xx_field *field, bool rests);
void lc758xx_field_set_roll(struct lc758xx_field *field, bool down);
void lc758xx_field_start(struct lc758xx_field *field);
void lc758xx_field_show_row(struct lc758xx_field *field, const u16 *row, unsigned int shift);
void lc758xx_field_set_cursor(struct lc758xx_field *field, const struct lc758xx_cursor *cursor);

/* The marquee that is on the glass */
static inline struct lc758xx_marquee *lc758xx_field_front(struct lc758xx_field *field)
{
	return field->notice.message ? &field->notice.marquee : &field->marquee;
}

/* The cursor if it is on the glass, else NULL. Only dots can show one. */
static inline const struct lc758xx_cursor *lc758xx_field_cursor(const struct lc758xx_field *field)
{
	const struct lc758xx_cursor *cursor = &field->cursor;

	if (!lc758xx_cursor_is_on(cursor) || cursor->column >= field->face.width ||
	    field->face.roman || field->message || field->notice.message)
		return NULL;

	return cursor;
}

/* What the glass shows at each position */
static inline void lc758xx_field_visible(struct lc758xx_field *field, u16 *cells)
{
	lc758xx_marquee_frame(lc758xx_field_front(field), 0, field->step_ms, cells,
			      field->face.width);
	field->ops->shown(field, cells);
}

/* The cells of the ring round which a writer's row shifts */
static inline unsigned int lc758xx_field_ring(const struct lc758xx_field *field)
{
	return field->marquee.dcram ?: LC758XX_MAX_DIGITS;
}

#endif /* LC758XX_FIELD_H */
