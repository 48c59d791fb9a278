// SPDX-License-Identifier: GPL-2.0-only
/* lc758xx-player: shows what is playing on a panel, and gives the panel's keys to the player. */
#include <err.h>
#include <errno.h>
#include <getopt.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/timerfd.h>
#include <systemd/sd-device.h>

#include "lib/error.h"
#include "sources/buses.h"
#include "sources/mpd.h"
#include "glass.h"
#include "keys.h"
#include "loop.h"
#include "settings.h"
#include "show.h"

#define SETTLE_MS 500

static const char usage[] =
	"Usage: lc758xx-player [OPTION...]\n\n"
	"Show what MPD, an MPRIS player or a Bluetooth phone is playing, and give it the keys.\n\n"
	"  -s, --settings FILE  in place of " SETTINGS_FILE "\n"
	"      --share          let other programs see the keys too\n"
	"      --version        print the version\n"
	"  -h, --help           show this\n";

/* Returns the settings file, if one is named. */
static const char *parse_options(int argc, char **argv)
{
	static const struct option options[] = {
		{ "settings", required_argument, NULL, 's' },
		{ "share", no_argument, NULL, 'S' },
		{ "version", no_argument, NULL, 'V' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	const char *path = NULL;
	int key;

	while ((key = getopt_long(argc, argv, "s:h", options, NULL)) >= 0) {
		if (key == 's') {
			path = optarg;
		} else if (key == 'S') {
			settings.share_keys = true;
		} else if (key == '?') {
			errx(STATUS_USAGE, "see 'lc758xx-player --help'");
		} else {
			fputs(key == 'h' ? usage : "lc758xx-player " VERSION "\n", stdout);
			exit(STATUS_OK);
		}
	}
	if (optind < argc)
		errx(STATUS_USAGE, "unexpected '%s'; see 'lc758xx-player --help'",
		     SHOWN(argv[optind]));
	return path;
}

static bool devices_changed = true;

static void attach(struct timer *timer)
{
	if (devices_changed || !glass_is_ready())
		glass_attach();
	if (devices_changed || !keys_are_ready())
		keys_attach();
	devices_changed = false;
}

static struct timer attach_timer = { attach };

/* A panel comes and goes with a burst of events, each sent once udev has set its permissions. */
static int device_changed(sd_device_monitor *monitor, sd_device *device, void *unused)
{
	sd_device_action_t action;

	if (sd_device_get_action(device, &action) >= 0 && action != SD_DEVICE_CHANGE) {
		devices_changed = true;
		timer_start(&attach_timer, SETTLE_MS);
	}
	return 0;
}

/* Without udev's events, a panel that has been away is noticed only when a key or a write fails. */
static void watch_devices(void)
{
	sd_device_monitor *monitor;

	if (sd_device_monitor_new(&monitor) < 0 ||
	    sd_device_monitor_filter_add_match_subsystem_devtype(monitor, "platform", NULL) < 0 ||
	    sd_device_monitor_filter_add_match_subsystem_devtype(monitor, "input", NULL) < 0 ||
	    sd_device_monitor_filter_add_match_subsystem_devtype(monitor, "leds", NULL) < 0 ||
	    sd_device_monitor_attach_event(monitor, loop()) < 0 ||
	    sd_device_monitor_start(monitor, device_changed, NULL) < 0)
		warnx("cannot listen to udev");
}

/* It also rings when the clock is set, as it is some time after every boot of a Raspberry Pi. */
static int ring_next_minute(sd_event_source *watch, int fd, uint32_t events, void *unused)
{
	struct itimerspec next = { };
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	next.it_value.tv_sec = now.tv_sec - now.tv_sec % 60 + 60;
	timerfd_settime(fd, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &next, NULL);
	return 0;
}

static void watch_time(void)
{
	int fd = timerfd_create(CLOCK_REALTIME, TFD_NONBLOCK | TFD_CLOEXEC);

	insist(fd < 0 ? -errno : 0);
	insist(sd_event_add_io(loop(), NULL, fd, EPOLLIN, ring_next_minute, NULL));
	ring_next_minute(NULL, fd, 0, NULL);
}

static void watch_signals(void)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGTERM, 0 };
	sigset_t blocked;

	signal(SIGPIPE, SIG_IGN);
	sigemptyset(&blocked);
	for (const int *ending = endings; *ending; ending++) {
		sigaddset(&blocked, *ending);
		sigprocmask(SIG_BLOCK, &blocked, NULL);
		insist(sd_event_add_signal(loop(), NULL, *ending, NULL, NULL));
	}
}

int main(int argc, char **argv)
{
	int ret = settings_read(parse_options(argc, argv));

	if (ret)
		errx(-ret, "%s", last_error());

	/* Before any thread, which inherits the blocked signals */
	watch_signals();
	watch_time();
	watch_devices();
	attach(NULL);
	follow_mpd();
	follow_buses();

	/* Events only change what is known. The glass is then drawn from that. */
	while (sd_event_get_exit_code(loop(), &ret) == -ENODATA) {
		show_state();
		if (!(glass_is_ready() && keys_are_ready()) && !timer_runs(&attach_timer))
			timer_start(&attach_timer, RETRY_MS);
		insist(sd_event_run(loop(), UINT64_MAX));
	}
	glass_release();
	return STATUS_OK;
}
