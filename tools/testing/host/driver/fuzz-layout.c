// SPDX-License-Identifier: GPL-2.0-only
/* Any text as onnn,transfers: it is refused with a reason, or each D number is sent once. */

#include "chip/encode.h"
#include "chips.h"
#include "fuzz.h"

static unsigned int ones;

static void count_ones(struct lc758xx_encoder *enc, const struct lc758xx_transfer *xfer)
{
	assert(xfer->len && xfer->len <= LC758XX_TRANSFER_BYTES);
	for (unsigned int i = 0; i < xfer->len; i++)
		ones += __builtin_popcount(xfer->data[i]);
}

static unsigned int ones_sent(const struct lc758xx_config *config, u8 fill)
{
	struct lc758xx_encoder encoder = { .config = config, .send = count_ones };
	struct lc758xx_state want;

	lc758xx_state_init(&want, config);
	memset(want.segments, fill, sizeof(want.segments));
	ones = 0;
	lc758xx_encode(&encoder, &want);
	return ones;
}

int fuzz_one(const u8 *data, size_t size)
{
	char *text = strndup((const char *)data, size), *rest = text;
	const char *transfers[LC758XX_MAX_TRANSFERS + 1];
	struct lc758xx_layout_error error;
	struct lc758xx_config config;
	unsigned int count = 0;

	while (rest && count <= LC758XX_MAX_TRANSFERS)
		transfers[count++] = strsep(&rest, ";");

	assert(lc758xx_config_init(&config, table_chip("ccb-segments"), 0));
	if (lc758xx_config_set_layout(&config, transfers, count, &error))
		assert(ones_sent(&config, 0xff) - ones_sent(&config, 0) == config.duty.segments);
	else
		assert(*error.reason && error.transfer - 1 < count &&
		       (size_t)error.word_len <= strlen(error.word));

	free(text);
	return 0;
}
