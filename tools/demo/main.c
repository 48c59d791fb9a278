// SPDX-License-Identifier: GPL-2.0-only
/* In the guest: shows the virtual glass, and the key events that come out of evdev. */
#include <sys/ioctl.h>

#include "demo.h"

#define REDRAW_MS 40

/* Waits for the next press or release, and words it. */
static const char *next_key(int fd, unsigned int timeout_ms)
{
	static unsigned int scan;
	struct input_event event;

	while (evdev_next(fd, &event, timeout_ms)) {
		if (event.type == EV_MSC && event.code == MSC_SCAN)
			scan = event.value;
		if (event.type == EV_KEY)
			return format("KD%u %s (code %u)", (scan >> 3) * 5 + (scan & 7) + 1,
				      event.value ? "down" : "up", event.code);
	}
	return NULL;
}

/* The keys of the panel that $keys names, or -1 if none has any */
static int open_keys(void)
{
	const char *panel = getenv("keys");
	int fd;

	if (!panel || !*panel)
		return -1;
	use_panel(strcmp(panel, "panel2") ? 1 : 2);
	fd = evdev_open();
	use_panel(1);
	return fd;
}

static int print_events(int count)
{
	int fd = open_keys();

	while (count--) {
		const char *key = next_key(fd, patience_ms());

		if (!key)
			FAIL("no key event came");
		printf("evdev: %s\n", key);
		fflush(stdout);
	}
	return EXIT_SUCCESS;
}

static struct winsize terminal(void)
{
	struct winsize size = { .ws_row = 24, .ws_col = 80 };

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	return size;
}

/* The glass and a status line stay put; the shell scrolls under them. */
static int reserve_rows(void)
{
	unsigned int first = glass_draw(fopen("/dev/null", "w"), terminal().ws_col, false) + 3;

	printf("\033[2J\033[%u;%ur\033[%uH", first, terminal().ws_row, first);
	return EXIT_SUCCESS;
}

static char *compose(const char *older_key, const char *newer_key)
{
	size_t size;
	char *screen;
	FILE *out = open_memstream(&screen, &size);

	fputs("\0337\033[H", out);
	glass_draw(out, terminal().ws_col, true);
	fprintf(out, "%s, %s", panel_get("chip"), panel_get("mode"));
	if (*newer_key)
		fprintf(out, "    evdev: %s%s%s", older_key, *older_key ? ", " : "", newer_key);
	fputs("\033[K\0338", out);
	fclose(out);
	return screen;
}

[[gnu::noreturn]] static void watch(void)
{
	int fd = open_keys();
	char keys[2][40] = { "", "" }, *shown = strdup("");
	long long shown_at = 0;

	for (;;) {
		const char *key = next_key(fd, REDRAW_MS);
		char *screen;

		if (key) {
			memcpy(keys[0], keys[1], sizeof(*keys));
			snprintf(keys[1], sizeof(*keys), "%s", key);
		}
		screen = compose(keys[0], keys[1]);
		/* In one write, so the shell cannot cut in; once a second, in case it cleared. */
		if (strcmp(screen, shown) || now_us() - shown_at > 1000000) {
			CHECK(write(STDOUT_FILENO, screen, strlen(screen)) > 0);
			shown_at = now_us();
		}
		free(shown);
		shown = screen;
	}
}

int main(int argc, char **argv)
{
	if (argc == 3 && !strcmp(argv[1], "events"))
		return print_events(atoi(argv[2]));
	if (argc == 2 && !strcmp(argv[1], "frame"))
		return reserve_rows();
	if (argc == 2 && !strcmp(argv[1], "watch"))
		watch();
	if (argc != 2 || strcmp(argv[1], "show"))
		FAIL("usage: demo show | frame | watch | events COUNT");
	glass_draw(stdout, 100, false);
	return EXIT_SUCCESS;
}
