// SPDX-License-Identifier: GPL-2.0-only
/* A field of text: whose text is on the glass, and when it next moves */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "field.h"

#define LC758XX_STEP_MS		500
#define LC758XX_NOTICE_MS	2000
#define LC758XX_BLINK_NS	(400 * NSEC_PER_MSEC)

static struct lc758xx_field *to_lc758xx_field(struct lc758xx_source *source)
{
	return container_of(source, struct lc758xx_field, source);
}

/* Time until what is on the glass moves, or 0. Text stands still while the display is off. */
static u64 lc758xx_field_delay_us(struct lc758xx_field *field)
{
	if (lc758xx_get_mode(field->source.panel) != LC758XX_ON || field->notice.through)
		return 0;

	return lc758xx_marquee_delay_us(lc758xx_field_front(field), field->step_ms);
}

/* Returns when the cursor next changes. It follows the clock, so that no write can stall it. */
static ktime_t lc758xx_field_blink(struct lc758xx_field *field, ktime_t now)
{
	s64 turn = ktime_divns(now, LC758XX_BLINK_NS);

	field->cursor.block = turn & 1;

	return (turn + 1) * LC758XX_BLINK_NS;
}

static void lc758xx_field_schedule(struct lc758xx_field *field, ktime_t from)
{
	u64 us = lc758xx_field_delay_us(field);
	ktime_t due = KTIME_MAX;

	if (us)
		due = ktime_add_us(from, us);
	else if (field->notice.message)
		due = field->notice.until;
	else if (field->cursor.blinks && lc758xx_field_cursor(field) &&
		 lc758xx_get_mode(field->source.panel) == LC758XX_ON)
		due = lc758xx_field_blink(field, from);

	lc758xx_schedule(&field->source, due);
}

/* Show the message from its beginning, or else the row. A notice keeps its own time. */
void lc758xx_field_start(struct lc758xx_field *field)
{
	if (field->message)
		lc758xx_marquee_start(&field->marquee, field->message);
	else
		lc758xx_marquee_hold(&field->marquee, field->row);

	if (!field->notice.message)
		lc758xx_field_schedule(field, ktime_get());
	lc758xx_changed(field->source.panel);
}

static void lc758xx_field_keep(struct lc758xx_field *field, struct lc758xx_message *message)
{
	kfree(field->message);
	field->message = message;
	field->is_boot_text = false;
}

/* Give the field to its other writer, which shows @row shifted @shift cells to the left. */
void lc758xx_field_show_row(struct lc758xx_field *field, const u16 *row, unsigned int shift)
{
	struct lc758xx_view *view = &field->marquee.view;
	unsigned int ring = lc758xx_field_ring(field), width = field->face.width;
	unsigned int i, moved = (shift + ring - field->shift) % ring;

	for (i = 0; i < width; i++) {
		unsigned int at = (shift + i) % ring;

		field->row[i] = at < width ? row[at] : ' ';
	}
	lc758xx_field_keep(field, NULL);
	lc758xx_field_start(field);

	/* Following a shift by one makes the chip's own shift the cheapest way there. */
	if (moved == 1 || moved == ring - 1)
		view->column = (view->column + moved) % ring;
	field->shift = shift;
}

/* The column of @cursor counts from the start of the writer's row, before that is shifted. */
void lc758xx_field_set_cursor(struct lc758xx_field *field, const struct lc758xx_cursor *cursor)
{
	unsigned int ring = lc758xx_field_ring(field);

	if (!lc758xx_cursor_is_on(cursor) && !lc758xx_cursor_is_on(&field->cursor))
		return;

	field->cursor = *cursor;
	if (cursor->column < field->face.width)
		field->cursor.column = (cursor->column + ring - field->shift) % ring;

	if (!field->message && !field->notice.message) {
		lc758xx_field_schedule(field, ktime_get());
		lc758xx_changed(field->source.panel);
	}
}

static struct lc758xx_message *lc758xx_message_make(const struct lc758xx_field *field,
						    const char *bytes, unsigned int len)
{
	struct lc758xx_message *message = kmalloc(lc758xx_message_size(len), GFP_KERNEL);

	if (message)
		lc758xx_message_init(message, &field->face, bytes, len);

	return message;
}

/* Scripts write their title again and again, perhaps with a running time in it. */
static bool lc758xx_field_keeps_place(struct lc758xx_field *field,
				      const struct lc758xx_message *message)
{
	if (!field->message)
		return false;
	if (field->marquee.rests)
		return lc758xx_message_equal_but_for_numerals(field->message, message);

	return lc758xx_message_equal(field->message, message);
}

int lc758xx_field_set_message(struct lc758xx_field *field, const char *bytes, unsigned int len)
{
	struct lc758xx_message *message = lc758xx_message_make(field, bytes, len);

	if (!message)
		return -ENOMEM;

	guard(mutex)(&field->source.panel->lock);

	if (field->writer)
		field->writer->yield(field->writer);
	field->shift = 0;

	if (field->message)
		lc758xx_message_keep_colons(message, &field->face, field->message);

	if (lc758xx_field_keeps_place(field, message)) {
		lc758xx_marquee_resume(&field->marquee, message);
		lc758xx_field_keep(field, message);
		if (field->source.due == KTIME_MAX)
			lc758xx_field_schedule(field, ktime_get());
		lc758xx_changed(field->source.panel);
	} else {
		lc758xx_field_keep(field, message);
		lc758xx_field_start(field);
	}

	return 0;
}

static void lc758xx_field_end_notice(struct lc758xx_field *field)
{
	kfree(field->notice.message);
	field->notice = (struct lc758xx_notice) { };
}

/* Cover the field with a text, in place of any other notice. An empty one only ends that. */
int lc758xx_field_set_notice(struct lc758xx_field *field, const char *bytes, unsigned int len)
{
	struct lc758xx_message *message = lc758xx_message_make(field, bytes, len);
	struct lc758xx_notice *notice = &field->notice;

	if (!message)
		return -ENOMEM;

	guard(mutex)(&field->source.panel->lock);

	if (!message->count && !notice->message) {
		kfree(message);
		return 0;
	}

	lc758xx_field_end_notice(field);
	if (message->count) {
		notice->message = message;
		notice->until = ktime_add_ms(ktime_get(), field->notice_ms);
		notice->marquee = field->marquee;
		notice->marquee.rests = true;
		lc758xx_marquee_start(&notice->marquee, message);
	} else {
		kfree(message);
	}
	lc758xx_field_schedule(field, ktime_get());
	lc758xx_changed(field->source.panel);

	return 0;
}

static void lc758xx_field_settle(struct lc758xx_source *source)
{
	struct lc758xx_field *field = to_lc758xx_field(source);

	lc758xx_marquee_settle(&field->marquee);
	lc758xx_marquee_settle(&field->notice.marquee);
}

void lc758xx_field_set_step(struct lc758xx_field *field, u32 ms)
{
	field->step_ms = ms;
	if (!ms)
		lc758xx_field_settle(&field->source);
	lc758xx_field_schedule(field, ktime_get());
	lc758xx_changed(field->source.panel);
}

void lc758xx_field_set_rests(struct lc758xx_field *field, bool rests)
{
	if (rests == field->marquee.rests)
		return;

	field->marquee.rests = rests;
	lc758xx_field_start(field);
}

/* Only for a field that rolls. A roll that is under way starts again. */
void lc758xx_field_set_roll(struct lc758xx_field *field, bool down)
{
	if (down == field->marquee.roll_down)
		return;

	lc758xx_field_settle(&field->source);
	field->marquee.roll_down = down;
	field->notice.marquee.roll_down = down;
	lc758xx_changed(field->source.panel);
}

static void lc758xx_field_draw(struct lc758xx_source *source, struct lc758xx_state *state)
{
	struct lc758xx_field *field = to_lc758xx_field(source);

	field->ops->draw(field, state);
}

static void lc758xx_field_tick(struct lc758xx_source *source, ktime_t now)
{
	struct lc758xx_field *field = to_lc758xx_field(source);
	struct lc758xx_notice *notice = &field->notice;

	if (lc758xx_field_delay_us(field)) {
		notice->through = notice->message && lc758xx_marquee_is_through(&notice->marquee);
		if (!notice->through)
			lc758xx_marquee_step(lc758xx_field_front(field));
	}
	if (notice->message && !lc758xx_field_delay_us(field) && now >= notice->until)
		lc758xx_field_end_notice(field);

	lc758xx_field_schedule(field, now);
}

static void lc758xx_field_restart(struct lc758xx_source *source)
{
	lc758xx_field_schedule(to_lc758xx_field(source), ktime_get());
}

static const struct lc758xx_source_ops lc758xx_field_source_ops = {
	.draw = lc758xx_field_draw,
	.tick = lc758xx_field_tick,
	.restart = lc758xx_field_restart,
	.settle = lc758xx_field_settle,
};

static void lc758xx_field_free(void *data)
{
	struct lc758xx_field *field = data;

	kfree(field->message);
	kfree(field->notice.message);
}

/* Put @field on the glass, blank. The caller has set its face. */
int lc758xx_field_add(struct lc758xx_panel *panel, struct lc758xx_field *field,
		      const struct lc758xx_field_ops *ops)
{
	field->ops = ops;
	field->step_ms = LC758XX_STEP_MS;
	field->notice_ms = LC758XX_NOTICE_MS;
	field->marquee.face = &field->face;
	memset16(field->row, ' ', ARRAY_SIZE(field->row));
	lc758xx_marquee_hold(&field->marquee, field->row);

	return devm_add_action(panel->dev, lc758xx_field_free, field) ?:
	       lc758xx_source_add(panel, &field->source, &lc758xx_field_source_ops);
}

/* @field is the main one, or NULL. */
int lc758xx_field_boot_text(struct lc758xx_panel *panel, struct lc758xx_field *field)
{
	const char *text;
	int ret;

	if (!device_property_present(panel->dev, "onnn,boot-text"))
		return 0;

	if (!field)
		return dev_err_probe(panel->dev, -EINVAL,
				     "onnn,boot-text: segment glass needs a digits map\n");
	if (device_property_read_string(panel->dev, "onnn,boot-text", &text) ||
	    strlen(text) > LC758XX_MESSAGE_MAX)
		return dev_err_probe(panel->dev, -EINVAL,
				     "onnn,boot-text: must be a string of at most %u bytes\n",
				     LC758XX_MESSAGE_MAX);

	ret = lc758xx_field_set_message(field, text, strlen(text));
	if (ret)
		return ret;

	guard(mutex)(&panel->lock);
	field->is_boot_text = true;

	return 0;
}
