// SPDX-License-Identifier: GPL-2.0-only
/* Any file, as any chip: a report or a reasoned refusal, and no control character in either. */
#include <assert.h>
#include <string.h>

#include "../ccbctl/fuzz.h"
#include "decode/decode.h"
#include "lib/error.h"

int fuzz_one(const uint8_t *data, size_t size)
{
	struct decode_options options = {
		.traffic.setup.key_address = usual_key_address(),
		.oscillator_hz = LC758XX_EXEC_HZ,
		.raw = size & 16,
	};
	int ret, fd = file_of(data, size);
	size_t length;
	char *report;
	FILE *out = open_memstream(&report, &length);

	for (unsigned int i = 0; known_chip(i); i++)
		if (i == size % 16)
			lc758xx_config_init(&options.config, known_chip(i), 0);
	ret = decode(fd, "input", &options, out);
	fclose(out);
	close(fd);
	assert(ret == 0 || ret == 1 || ret == -STATUS_BAD_FILE);
	assert(ret >= 0 || (after(last_error(), "input") && is_printable(last_error())));
	assert(!strchr(report, '\033'));
	free(report);
	return 0;
}
