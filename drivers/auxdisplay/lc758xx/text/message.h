/* SPDX-License-Identifier: GPL-2.0-only */
/* A text as it was written, and as the characters of a field. No I/O and no locks. */
#ifndef LC758XX_MESSAGE_H
#define LC758XX_MESSAGE_H

#include <linux/types.h>

#include "place.h"

#define LC758XX_MESSAGE_MAX	1024

/**
 * struct lc758xx_message - a text
 * @bytes: as it was written
 * @len: number of @bytes
 * @colons_out: @cells have colons where @bytes have spaces, which are not to be lit
 * @count: number of @cells
 * @cells: its characters
 */
struct lc758xx_message {
	char *bytes;
	unsigned int len;
	bool colons_out;
	unsigned int count;
	u16 cells[];
};

size_t lc758xx_message_size(unsigned int len);
void lc758xx_message_init(struct lc758xx_message *message, const struct lc758xx_face *face,
			  const char *bytes, unsigned int len);
void lc758xx_message_keep_colons(struct lc758xx_message *message, const struct lc758xx_face *face,
				 const struct lc758xx_message *old);
bool lc758xx_message_equal(const struct lc758xx_message *a, const struct lc758xx_message *b);
bool lc758xx_message_equal_but_for_numerals(const struct lc758xx_message *a,
					    const struct lc758xx_message *b);

#endif /* LC758XX_MESSAGE_H */
