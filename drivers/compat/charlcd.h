/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The interface of the kernel's charlcd, whose own header is in no headers
 * package. The layouts must match the kernel's, and do from 6.1 up to the
 * bound in features.mk.
 */
#ifndef LC758XX_COMPAT_CHARLCD_H
#define LC758XX_COMPAT_CHARLCD_H

/* An escape is given up after this many bytes, not counting ESC. */
#define CHARLCD_ESCAPE_MAX	24

enum charlcd_onoff { CHARLCD_OFF, CHARLCD_ON };
enum charlcd_shift_dir { CHARLCD_SHIFT_LEFT, CHARLCD_SHIFT_RIGHT };
enum charlcd_fontsize { CHARLCD_FONTSIZE_SMALL, CHARLCD_FONTSIZE_LARGE };
enum charlcd_lines { CHARLCD_LINES_1, CHARLCD_LINES_2 };

struct charlcd {
	const struct charlcd_ops *ops;
	const unsigned char *char_conv;
	int height;
	int width;
	struct {
		unsigned long x;
		unsigned long y;
	} addr;
	void *drvdata;
};

struct charlcd_ops {
	void (*backlight)(struct charlcd *lcd, enum charlcd_onoff on);
	int (*print)(struct charlcd *lcd, int c);
	int (*gotoxy)(struct charlcd *lcd, unsigned int x, unsigned int y);
	int (*home)(struct charlcd *lcd);
	int (*clear_display)(struct charlcd *lcd);
	int (*init_display)(struct charlcd *lcd);
	int (*shift_cursor)(struct charlcd *lcd, enum charlcd_shift_dir dir);
	int (*shift_display)(struct charlcd *lcd, enum charlcd_shift_dir dir);
	int (*display)(struct charlcd *lcd, enum charlcd_onoff on);
	int (*cursor)(struct charlcd *lcd, enum charlcd_onoff on);
	int (*blink)(struct charlcd *lcd, enum charlcd_onoff on);
	int (*fontsize)(struct charlcd *lcd, enum charlcd_fontsize size);
	int (*lines)(struct charlcd *lcd, enum charlcd_lines lines);
	int (*redefine_char)(struct charlcd *lcd, char *esc);
};

/* The kernel may have functions of these names built in. */
#ifdef LC758XX_STANDIN
#define charlcd_alloc		lc758xx_standin_alloc
#define charlcd_free		lc758xx_standin_free
#define charlcd_register	lc758xx_standin_register
#define charlcd_unregister	lc758xx_standin_unregister

struct miscdevice *lc758xx_standin_node(struct charlcd *lcd);
#endif

/* Older kernels take no argument. Passing 0 serves both. */
struct charlcd *charlcd_alloc(unsigned int drvdata_size);
void charlcd_free(struct charlcd *lcd);
int charlcd_register(struct charlcd *lcd);
int charlcd_unregister(struct charlcd *lcd);

#endif /* LC758XX_COMPAT_CHARLCD_H */
