// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl decode: its options and its progress line. */
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "command.h"
#include "decode.h"

#define PROGRESS_STEP (8 << 20)

static const char *chip, *rate, *oscillator, *invert, *raw, *unfolded;
static struct decode_options options = { .oscillator_hz = LC758XX_EXEC_HZ };
static u64 file_size, next_progress = PROGRESS_STEP;
static bool progress_shown;

static void show_progress(const struct reader *reader)
{
	u64 done = reader->bytes_read;

	if (done < next_progress)
		return;
	next_progress = done + PROGRESS_STEP;
	fflush(stdout);
	fprintf(stderr, "\rRead %llu MiB%s\033[K", done >> 20,
		file_size ? format(" (%llu%%)", done * 100 / file_size) : "");
	progress_shown = true;
}

static void erase_progress(void)
{
	if (progress_shown)
		fputs("\r\033[K", stderr);
	progress_shown = false;
}

/* The report and the progress line may share a terminal. */
static ssize_t write_report(void *cookie, const char *text, size_t size)
{
	erase_progress();
	return fwrite(text, 1, size, cookie);
}

static int parse_options(void)
{
	if (chip) {
		struct lc758xx_config config;
		int ret = chip_configure(&config, chip, NULL);

		if (ret)
			return ret;
		options.chip = config.chip;
	}
	if (rate && !parse_hz(rate, &options.rate_hz))
		return fail(STATUS_USAGE, "--samplerate '%s' is not like 10M", shown(rate));
	if (oscillator && !parse_hz(oscillator, &options.oscillator_hz))
		return fail(STATUS_USAGE, "--oscillator '%s' is not like 210k", shown(oscillator));
	options.invert = invert;
	options.raw = raw;
	options.unfolded = unfolded;
	return 0;
}

static int run(char **operands)
{
	bool piped = !strcmp(operands[0], "-");
	int fd, ret = parse_options();
	FILE *out = stdout;
	struct stat status;

	if (ret)
		return ret;
	fd = piped ? STDIN_FILENO : open(operands[0], O_RDONLY | O_CLOEXEC);
	if (fd < 0 || fstat(fd, &status))
		return fail_errno("cannot open %s", shown(operands[0]));
	if (isatty(STDERR_FILENO)) {
		file_size = status.st_size;
		options.progress = show_progress;
		out = must(fopencookie(stdout, "w",
				       (cookie_io_functions_t) { .write = write_report }));
		setlinebuf(out);
	}
	ret = decode(fd, piped ? "standard input" : operands[0], &options, out);
	erase_progress();
	return ret;
}

const struct command decode_command = {
	.name = "decode",
	.operands = "FILE",
	.least = 1,
	.most = 1,
	.summary = "explain a logic-analyser capture",
	.details = "Print each transfer of a VCD or CSV capture (- for standard input) in the\n"
		   "datasheet's terms. Without --chip, print bytes and suggest chips that fit.\n"
		   "Channels are found by name or from the traffic.\n",
	.options = {
		{ "chip", 'c', "NAME", "the chip on the bus", &chip },
		{ "ce", 0, "CHANNEL", "CE's channel, by name or number", &options.pins[PIN_CE] },
		{ "cl", 0, "CHANNEL", "CL's channel", &options.pins[PIN_CL] },
		{ "di", 0, "CHANNEL", "DI's channel", &options.pins[PIN_DI] },
		{ "do", 0, "CHANNEL", "DO's channel; DI's in 3-wire mode", &options.pins[PIN_DO] },
		{ "invert", 0, NULL, "recorded before an inverting level shifter", &invert },
		{ "samplerate", 0, "HZ", "if the file does not state it, such as 24M", &rate },
		{ "oscillator", 0, "HZ", "for execution times (default 300k)", &oscillator },
		{ "raw", 0, NULL, "also print each transfer's bytes", &raw },
		{ "no-fold", 0, NULL, "print repeats in full", &unfolded },
	},
	.run = run,
};
