// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/lcd, as one more writer to the main field
 *
 * Nothing tells where a write ends, so the row is edited out of sight and
 * committed to the glass when it is finished, or after a pause.
 */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "compat/lcd.h"
#include "field.h"
#include "text/parse.h"
#include "text/phrase.h"
#include "tty.h"

#define TTY_PAUSE_MS	2
#define TTY_HOLD_MS	50		/* for a blank row, and the most for any */
#define TTY_UTF8_MS	250		/* for the rest of a character */

/**
 * struct lc758xx_tty - the state of /dev/lcd, under the panel's lock
 * @client: our registration
 * @source: is due while the row has changes that the glass lacks
 * @writer: our claim to @field
 * @field: where the row shows
 * @backlight: what the escapes switch
 * @raw: bytes are character codes rather than UTF-8
 * @phrase: what has been written since the cursor last jumped
 * @base: the cells before that
 * @row: the cells now, less any bytes that wait in @phrase
 * @shift: cells by which the display is shifted left
 * @column: the cursor
 * @underline: the cursor shows as a line
 * @blinks: its cell blinks
 * @returned_from: where the cursor was, if the last byte was a carriage return
 * @overrun: a character has been cut off, so what would join it must not join the last cell
 * @off_row: the cursor was sent to a row that does not exist
 * @printed_at: time of the last byte
 * @edited_at: time of the first change not yet committed
 */
struct lc758xx_tty {
	struct lc758xx_lcd_client client;
	struct lc758xx_source source;
	struct lc758xx_writer writer;
	struct lc758xx_field *field;
	struct lc758xx_backlight *backlight;
	bool raw;
	struct lc758xx_phrase phrase;
	u16 base[LC758XX_MAX_DIGITS];
	u16 row[LC758XX_MAX_DIGITS];
	unsigned int shift;
	unsigned int column;
	bool underline;
	bool blinks;
	unsigned int returned_from;
	bool overrun;
	bool off_row;
	ktime_t printed_at;
	ktime_t edited_at;
};

static struct lc758xx_tty *to_lc758xx_tty(struct lc758xx_lcd_client *client)
{
	return container_of(client, struct lc758xx_tty, client);
}

static bool lc758xx_tty_edited(const struct lc758xx_tty *tty)
{
	return tty->source.due != KTIME_MAX;
}

static bool lc758xx_tty_blank(const struct lc758xx_tty *tty)
{
	unsigned int i;

	for (i = 0; i < tty->client.width; i++) {
		if (tty->row[i] != ' ')
			return false;
	}

	return true;
}

static void lc758xx_tty_show_cursor(struct lc758xx_tty *tty)
{
	const struct lc758xx_cursor cursor = {
		.column = tty->off_row ? tty->client.width : tty->column,
		.underline = tty->underline,
		.blinks = tty->blinks,
	};

	lc758xx_field_set_cursor(tty->field, &cursor);
}

/* While the row has changes that the glass lacks, the cursor waits for them. */
static void lc758xx_tty_cursor_changed(struct lc758xx_tty *tty)
{
	if (!lc758xx_tty_edited(tty))
		lc758xx_tty_show_cursor(tty);
}

static void lc758xx_tty_show(struct lc758xx_tty *tty)
{
	lc758xx_field_show_row(tty->field, tty->row, tty->shift);
	lc758xx_tty_show_cursor(tty);
}

/* Put any changes to the row on the glass. */
static void lc758xx_tty_commit(struct lc758xx_tty *tty)
{
	if (!lc758xx_tty_edited(tty))
		return;

	lc758xx_schedule(&tty->source, KTIME_MAX);
	lc758xx_tty_show(tty);
}

/* A blank row is most likely a clear with text to follow, so it waits longest. */
static void lc758xx_tty_touch(struct lc758xx_tty *tty, bool finished)
{
	bool blank = lc758xx_tty_blank(tty);
	ktime_t now = ktime_get(), after_pause, latest;

	if (!lc758xx_tty_edited(tty))
		tty->edited_at = now;

	after_pause = ktime_add_ms(now, blank ? TTY_HOLD_MS : TTY_PAUSE_MS);
	latest = ktime_add_ms(tty->edited_at, TTY_HOLD_MS);
	lc758xx_schedule(&tty->source, min(after_pause, latest));
	if (finished && !blank)
		lc758xx_tty_commit(tty);
}

static void lc758xx_tty_erase(struct lc758xx_tty *tty, unsigned int from)
{
	/* Erasing everything starts a new picture, so the last one is finished. */
	if (!from && !lc758xx_tty_blank(tty))
		lc758xx_tty_commit(tty);

	for (; from < tty->client.width; from++)
		tty->row[from] = ' ';
}

/* Make @row of the base and the phrase. Returns what lc758xx_phrase_place() does. */
static unsigned int lc758xx_tty_place(struct lc758xx_tty *tty, bool ended, u16 *row)
{
	size_t size = tty->client.width * sizeof(*row);
	unsigned int end;

	memcpy(row, tty->base, size);
	end = lc758xx_phrase_place(&tty->phrase, ended, row);
	if (tty->off_row)
		memcpy(row, tty->base, size);

	return end;
}

static void lc758xx_tty_start_phrase(struct lc758xx_tty *tty, unsigned int column)
{
	memcpy(tty->base, tty->row, sizeof(tty->base));
	lc758xx_phrase_start(&tty->phrase, column);
	tty->column = column;
	tty->overrun = false;
}

static void lc758xx_tty_end_phrase(struct lc758xx_tty *tty)
{
	if (tty->phrase.decoder.pending && !tty->off_row) {
		lc758xx_tty_place(tty, true, tty->row);
		lc758xx_tty_touch(tty, false);
	}
	lc758xx_tty_start_phrase(tty, tty->column);
}

static void lc758xx_tty_set_cursor(struct lc758xx_tty *tty, unsigned int column)
{
	lc758xx_tty_end_phrase(tty);
	lc758xx_tty_start_phrase(tty, column);
	tty->returned_from = 0;
	lc758xx_tty_cursor_changed(tty);
}

static void lc758xx_tty_wipe(struct lc758xx_tty *tty)
{
	lc758xx_tty_erase(tty, 0);
	lc758xx_tty_start_phrase(tty, 0);
	tty->returned_from = 0;
	tty->off_row = false;
	tty->shift = 0;
	lc758xx_lcd_rewind(&tty->client);
}

/* Returns the column after the phrase. Most bytes are plain, and need not place it anew. */
static unsigned int lc758xx_tty_add(struct lc758xx_tty *tty, u8 byte)
{
	bool plain = false;

	if (!tty->off_row)
		plain = lc758xx_phrase_add_plain(&tty->phrase, byte, tty->column);
	if (plain) {
		tty->row[tty->column] = byte;
		return tty->column + 1;
	}

	lc758xx_phrase_add(&tty->phrase, byte, tty->raw);
	return lc758xx_tty_place(tty, false, tty->row);
}

static unsigned int lc758xx_tty_print(struct lc758xx_lcd_client *client, unsigned int column,
				      u8 byte)
{
	struct lc758xx_tty *tty = to_lc758xx_tty(client);
	u16 guess[LC758XX_MAX_DIGITS];
	unsigned int end;

	guard(mutex)(&tty->source.panel->lock);

	if (column != tty->column)
		lc758xx_tty_set_cursor(tty, column);
	if (tty->overrun)
		return column;

	tty->returned_from = 0;
	end = lc758xx_tty_add(tty, byte);
	tty->overrun = end > client->width;
	if (!tty->off_row)
		lc758xx_tty_touch(tty, end >= client->width && !tty->phrase.decoder.pending);

	/* If the cursor jumps next, bytes that wait are Windows-1252, so it counts them as such. */
	if (tty->phrase.decoder.pending) {
		tty->printed_at = ktime_get();
		end = lc758xx_tty_place(tty, true, guess);
	}
	tty->column = min(end, client->width);
	lc758xx_tty_cursor_changed(tty);

	return tty->column;
}

/* After a carriage return, a newline keeps the line that the two of them end. */
static void lc758xx_tty_end_row(struct lc758xx_lcd_client *client, bool newline)
{
	struct lc758xx_tty *tty = to_lc758xx_tty(client);

	guard(mutex)(&tty->source.panel->lock);

	if (tty->off_row)
		return;

	lc758xx_tty_end_phrase(tty);
	lc758xx_tty_erase(tty, max(tty->column, newline ? tty->returned_from : 0));
	lc758xx_tty_touch(tty, true);
}

static void lc758xx_tty_carriage_return(struct lc758xx_lcd_client *client)
{
	struct lc758xx_tty *tty = to_lc758xx_tty(client);
	unsigned int from;

	guard(mutex)(&tty->source.panel->lock);

	from = max(tty->column, tty->returned_from);
	lc758xx_tty_set_cursor(tty, 0);
	tty->returned_from = from;
}

static void lc758xx_tty_move(struct lc758xx_lcd_client *client, unsigned int column)
{
	struct lc758xx_tty *tty = to_lc758xx_tty(client);

	guard(mutex)(&tty->source.panel->lock);
	lc758xx_tty_set_cursor(tty, column);
}

static void lc758xx_tty_select_row(struct lc758xx_lcd_client *client, bool exists)
{
	struct lc758xx_tty *tty = to_lc758xx_tty(client);

	guard(mutex)(&tty->source.panel->lock);

	lc758xx_tty_end_phrase(tty);
	tty->off_row = !exists;
}

static void lc758xx_tty_clear(struct lc758xx_lcd_client *client)
{
	struct lc758xx_tty *tty = to_lc758xx_tty(client);

	guard(mutex)(&tty->source.panel->lock);

	lc758xx_tty_wipe(tty);
	lc758xx_tty_touch(tty, false);
}

/* Opening /dev/lcd to switch the backlight should not cost the user a message. */
static void lc758xx_tty_first_open(struct lc758xx_lcd_client *client)
{
	struct lc758xx_tty *tty = to_lc758xx_tty(client);

	guard(mutex)(&tty->source.panel->lock);

	if (tty->field->is_boot_text)
		lc758xx_tty_touch(tty, false);
}

static void lc758xx_tty_shift(struct lc758xx_lcd_client *client, bool left)
{
	struct lc758xx_tty *tty = to_lc758xx_tty(client);
	unsigned int ring = lc758xx_field_ring(tty->field);

	guard(mutex)(&tty->source.panel->lock);

	tty->shift = (tty->shift + (left ? 1 : ring - 1)) % ring;
	lc758xx_tty_touch(tty, true);
}

static void lc758xx_tty_display(struct lc758xx_lcd_client *client, bool on)
{
	struct lc758xx_panel *panel = to_lc758xx_tty(client)->source.panel;

	guard(mutex)(&panel->lock);
	lc758xx_set_blanked(panel, !on);
}

static void lc758xx_tty_underline(struct lc758xx_lcd_client *client, bool on)
{
	struct lc758xx_tty *tty = to_lc758xx_tty(client);

	guard(mutex)(&tty->source.panel->lock);

	tty->underline = on;
	lc758xx_tty_cursor_changed(tty);
}

static void lc758xx_tty_blink(struct lc758xx_lcd_client *client, bool on)
{
	struct lc758xx_tty *tty = to_lc758xx_tty(client);

	guard(mutex)(&tty->source.panel->lock);

	tty->blinks = on;
	lc758xx_tty_cursor_changed(tty);
}

static void lc758xx_tty_backlight(struct lc758xx_lcd_client *client, bool on)
{
	lc758xx_backlight_switch(to_lc758xx_tty(client)->backlight, on);
}

static void lc758xx_tty_define_glyph(struct lc758xx_lcd_client *client, const char *text,
				     size_t len)
{
	struct lc758xx_field *field = to_lc758xx_tty(client)->field;
	struct lc758xx_panel *panel = field->source.panel;
	const char *error = "this glass has no dots";
	unsigned int code;
	u64 dots;

	if (field->ops->define_glyph)
		error = lc758xx_parse_glyph(text, len, &code, &dots);
	if (error) {
		dev_err_ratelimited(panel->dev, "/dev/lcd: glyph ignored: %s\n", error);
		return;
	}

	guard(mutex)(&panel->lock);

	field->ops->define_glyph(field, code, dots);
	lc758xx_changed(panel);
}

static const struct lc758xx_lcd_ops lc758xx_tty_ops = {
	.print = lc758xx_tty_print,
	.end_row = lc758xx_tty_end_row,
	.carriage_return = lc758xx_tty_carriage_return,
	.move = lc758xx_tty_move,
	.select_row = lc758xx_tty_select_row,
	.clear = lc758xx_tty_clear,
	.first_open = lc758xx_tty_first_open,
	.shift = lc758xx_tty_shift,
	.display = lc758xx_tty_display,
	.underline = lc758xx_tty_underline,
	.blink = lc758xx_tty_blink,
	.backlight = lc758xx_tty_backlight,
	.define_glyph = lc758xx_tty_define_glyph,
};

/* Bytes that wait show after a longer pause, and more bytes may still make UTF-8 of them. */
static void lc758xx_tty_pause_over(struct lc758xx_source *source, ktime_t now)
{
	struct lc758xx_tty *tty = container_of(source, struct lc758xx_tty, source);
	ktime_t guess_at = ktime_add_ms(tty->printed_at, TTY_UTF8_MS);

	if (tty->phrase.decoder.pending && now < guess_at)
		lc758xx_schedule(source, guess_at);
	else if (tty->phrase.decoder.pending)
		lc758xx_tty_place(tty, true, tty->row);

	lc758xx_tty_show(tty);
}

static void lc758xx_tty_settle(struct lc758xx_source *source)
{
	lc758xx_tty_commit(container_of(source, struct lc758xx_tty, source));
}

static const struct lc758xx_source_ops lc758xx_tty_source_ops = {
	.tick = lc758xx_tty_pause_over,
	.settle = lc758xx_tty_settle,
};

/* A message takes the field. /dev/lcd will start again on a blank row. */
static void lc758xx_tty_yield(struct lc758xx_writer *writer)
{
	struct lc758xx_tty *tty = container_of(writer, struct lc758xx_tty, writer);

	lc758xx_schedule(&tty->source, KTIME_MAX);
	lc758xx_tty_wipe(tty);
}

static void lc758xx_tty_remove(void *unused)
{
	lc758xx_lcd_detach();
}

/* The field's attributes come after this and go before it, so no message races with it. */
int lc758xx_tty_probe(struct lc758xx_glass *glass, struct lc758xx_backlight *backlight)
{
	struct lc758xx_panel *panel = glass->panel;
	struct lc758xx_tty *tty;
	int ret;

	if (!panel->config.chip->insn && !device_property_read_bool(panel->dev, "onnn,charlcd"))
		return 0;

	tty = devm_kzalloc(panel->dev, sizeof(*tty), GFP_KERNEL);
	if (!tty)
		return -ENOMEM;

	memset16(tty->row, ' ', ARRAY_SIZE(tty->row));
	tty->field = glass->text;
	tty->backlight = backlight;
	tty->writer.yield = lc758xx_tty_yield;
	tty->client.ops = &lc758xx_tty_ops;
	tty->client.width = tty->field->face.width;
	tty->phrase.face = &tty->field->face;
	lc758xx_tty_start_phrase(tty, 0);

	ret = lc758xx_source_add(panel, &tty->source, &lc758xx_tty_source_ops) ?:
	      lc758xx_lcd_attach(&tty->client);
	if (ret == -EBUSY) {
		dev_info(panel->dev, "another display has /dev/lcd: write to the message attribute\n");
		return 0;
	}
	if (ret)
		return dev_err_probe(panel->dev, ret, "cannot register /dev/lcd\n");

	tty->field->writer = &tty->writer;
	glass->tty = tty;

	return devm_add_action_or_reset(panel->dev, lc758xx_tty_remove, NULL);
}

static const char *const lc758xx_charset_names[] = { "utf-8", "raw" };

static ssize_t charset_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lc758xx_glass *glass = dev_get_drvdata(dev);

	guard(mutex)(&glass->panel->lock);

	return sysfs_emit(buf, "%s\n", lc758xx_charset_names[glass->tty->raw]);
}

static ssize_t charset_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct lc758xx_glass *glass = dev_get_drvdata(dev);
	int raw = sysfs_match_string(lc758xx_charset_names, buf);

	if (raw < 0) {
		dev_err_ratelimited(dev, "charset: must be utf-8 or raw\n");
		return raw;
	}

	guard(mutex)(&glass->panel->lock);

	lc758xx_tty_end_phrase(glass->tty);
	glass->tty->raw = raw;

	return count;
}
static DEVICE_ATTR_RW(charset);

static struct attribute *lc758xx_tty_attrs[] = {
	&dev_attr_charset.attr,
	NULL
};

static umode_t lc758xx_tty_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct lc758xx_glass *glass = dev_get_drvdata(kobj_to_dev(kobj));

	return glass->tty ? attr->mode : 0;
}

const struct attribute_group lc758xx_tty_group = {
	.attrs = lc758xx_tty_attrs,
	.is_visible = lc758xx_tty_is_visible,
};
