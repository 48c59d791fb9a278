// SPDX-License-Identifier: GPL-2.0-only
/* Whatever the segments attribute accepts must come back the same when printed. */
#include <ctype.h>

#include "fuzz.h"
#include "text/parse.h"

int fuzz_one(const u8 *data, size_t size)
{
	char printed[2 * 21 + 1];
	size_t digits = 0;
	u8 bytes[21];

	if (lc758xx_parse_segments((const char *)data, size, bytes, sizeof(bytes)))
		return 0;

	for (size_t i = 0; i < sizeof(bytes); i++)
		sprintf(&printed[2 * i], "%02x", bytes[i]);
	for (size_t i = 0; i < size; i++)
		assert(isspace(data[i]) || tolower(data[i]) == printed[digits++]);
	assert(digits + strspn(&printed[digits], "0") == strlen(printed));
	return 0;
}
