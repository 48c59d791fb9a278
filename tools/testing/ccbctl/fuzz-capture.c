// SPDX-License-Identifier: GPL-2.0-only
/* Any file, as any chip: a report or a reasoned refusal, and no control character in either. */
#include <assert.h>
#include <string.h>

#include "decode.h"
#include "fuzz.h"

int fuzz_one(const uint8_t *data, size_t size)
{
	struct decode_options options = {
		.chip = size % 8 < CHIP_COUNT ? chips[size % 8] : NULL,
		.oscillator_hz = LC758XX_EXEC_HZ,
		.raw = size & 8,
	};
	int ret, fd = file_of(data, size);
	size_t length;
	char *report;
	FILE *out = open_memstream(&report, &length);

	ret = decode(fd, "input", &options, out);
	fclose(out);
	close(fd);
	assert(ret == 0 || ret == 1 || ret == -STATUS_BAD_FILE);
	assert(ret >= 0 || (after(last_error(), "input") && is_printable(last_error())));
	assert(!strchr(report, '\033'));
	free(report);
	return 0;
}
