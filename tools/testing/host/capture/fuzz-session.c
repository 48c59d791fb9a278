// SPDX-License-Identifier: GPL-2.0-only
/* A sound zip archive with any metadata and samples, which a mutated archive's checksums hide. */
#include <assert.h>
#include <string.h>
#include <zip.h>

#include "../ccbctl/fuzz.h"
#include "decode/decode.h"
#include "lib/error.h"
#include "lib/str.h"

static void add(zip_t *archive, const char *name, const uint8_t *data, size_t size)
{
	zip_source_t *source = zip_source_buffer(archive, data, size, 0);
	zip_int64_t index = zip_file_add(archive, name, source, 0);

	assert(index >= 0 && !zip_set_file_compression(archive, index, ZIP_CM_STORE, 0));
}

/* The metadata ends at the first zero byte. The samples are cut in two parts, anywhere. */
static int pack(const uint8_t *data, size_t size)
{
	size_t text = strnlen((const char *)data, size), start = text + (text < size);
	size_t half = (size - start) / 2;
	zip_source_t *source = zip_source_buffer_create(NULL, 0, 0, NULL);
	zip_t *archive = zip_open_from_source(source, ZIP_TRUNCATE, NULL);
	uint8_t *packed = malloc(size + 1024);
	int fd;

	zip_source_keep(source);
	add(archive, "metadata", data, text);
	add(archive, "logic-1-1", data + start, half);
	add(archive, "logic-1-2", data + start + half, size - start - half);
	assert(!zip_close(archive) && !zip_source_open(source));
	fd = file_of(packed, zip_source_read(source, packed, size + 1024));
	zip_source_free(source);
	free(packed);
	return fd;
}

int fuzz_one(const uint8_t *data, size_t size)
{
	struct decode_options options = { .traffic.setup.key_address = usual_key_address() };
	int ret, fd = pack(data, size);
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
