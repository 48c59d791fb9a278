// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl doctor: what the driver makes of a device, and why one has no driver. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "driver/driver.h"
#include "lib/file.h"
#include "lib/str.h"
#include "panel/panel.h"
#include "binding.h"
#include "report.h"
#include "wiring.h"

/* Skips those that say no more than an error number. */
bool read_log(const char *driver, const char *device, char log[LOG_SIZE])
{
	int fd = open(SYSTEM_PATH("/dev/kmsg"), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	FILE *file = fd < 0 ? NULL : fdopen(fd, "r");
	char line[1024], ours[NAME_MAX + 32], claim[NAME_MAX + 32];

	if (!file)
		return false;
	snprintf(ours, sizeof(ours), "%s %s: ", driver, device);
	snprintf(claim, sizeof(claim), "cannot claim for %s\n", device);
	while (fgets(line, sizeof(line), file) || (ferror(file) && errno == EPIPE)) {
		const char *text = strchr(line, ';');

		clearerr(file);
		if (!text++ || (atoi(line) & 7) > 3)
			continue;
		if (strstr(text, claim) && strstr(text, ": "))
			text = strstr(text, ": ") + 2;
		else if (strstr(text, "probe with driver") || strstr(text, "Error applying"))
			continue;
		else
			text = after(text, ours);
		if (text)
			snprintf(log, LOG_SIZE, "%.*s", (int)strcspn(text, "\n"), text);
	}
	fclose(file);
	return true;
}

/* The reason that the kernel gives for putting a probe off, or NULL */
static char *deferral(char reason[LOG_SIZE], const char *device)
{
	char list[8192];

	if (read_file(SYSTEM_PATH("/sys/kernel/debug/devices_deferred"), list, sizeof(list)) < 0)
		return NULL;
	for (char *rest = list, *line; (line = strsep(&rest, "\n"));)
		if (after(line, FORMAT("%s\t", device)))
			return format(reason, LOG_SIZE, "%s", trim(strchr(line, '\t')));
	return NULL;
}

void check_unbound(struct dt_node *node, const char *bus, const char *driver, const char *device)
{
	char log[LOG_SIZE] = "", waiting[LOG_SIZE];
	bool readable = read_log(driver, device, log), deferred = deferral(waiting, device);

	if (!exists(SYSTEM_PATH(DRIVER_DIR))) {
		finding("binding", VERDICT_FAULT, "%s has no driver", device);
		remedy("sudo modprobe lc758xx");
	} else if (deferred) {
		finding("binding", VERDICT_FAULT, "%s waits for another device: %s", device,
			waiting);
	} else {
		finding("binding", VERDICT_FAULT, "%s is not bound%s%s", device, *log ? ": " : "",
			log);
	}

	/* A pin that is taken is the cause rather than a further fault, so its remedy wins. */
	check_pins(node, false, log);
	if (deferred)
		remedy("load the driver of the GPIO, supply, clock or backlight that %s waits for",
		       device);
	else if (*log)
		remedy("correct the overlay, then reboot: %s", log);
	else if (!readable)
		remedy("sudo ccbctl doctor, which can read the kernel's reason");
	else
		remedy("echo %s | sudo tee /sys/bus/%s/drivers/%s/bind", SHELL_WORD(device), bus,
		       driver);
}

static void report_remark(enum remark kind, struct dt_node *node, const char *text)
{
	if (kind == REMARK_NOTE)
		return;
	finding("description", kind == REMARK_FAULT ? VERDICT_FAULT : VERDICT_NOTE, "%s: %s",
		SHOWN(node->name), text);
	if (kind == REMARK_FAULT)
		remedy("correct the overlay, then reboot: %s", text);
}

void check_description(struct dt_node *node)
{
	driver_check(node, report_remark);
}
