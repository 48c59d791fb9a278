// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl doctor: whether there is a module for this kernel, why not, and of which release. */
#include <linux/kernel.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/advice.h"
#include "lib/file.h"
#include "lib/str.h"
#include "panel/panel.h"
#include "report.h"
#include "software.h"

#define DKMS_DIR	"/var/lib/dkms/lc758xx"
#define OLDEST_KERNEL	"6.1"
#define BONE_KERNEL	"sudo apt install bbb.io-kernel-6.18-bone bbb.io-headers-6.18-bone"

static bool is_installed(const char *release)
{
	FILE *index = fopen(SYSTEM_PATH(FORMAT("/lib/modules/%s/modules.dep", release)), "re");
	bool found = false;
	char *line = NULL;
	size_t size;

	while (index && !found && getline(&line, &size, index) > 0) {
		line[strcspn(line, ":")] = '\0';
		found = strstr(line, "/lc758xx.ko");
	}
	free(line);
	if (index)
		fclose(index);
	return found;
}

static bool has_mixed_userland(void)
{
	return !strcmp(READ_LINE(SYSTEM_PATH("/proc/sys/kernel/arch")) ?: "", "aarch64") &&
	       exists(SYSTEM_PATH("/lib/ld-linux-armhf.so.3")) &&
	       !exists(SYSTEM_PATH("/lib/ld-linux-aarch64.so.1"));
}

static bool is_volumio(void)
{
	char text[4096];

	return read_file(SYSTEM_PATH("/etc/os-release"), text, sizeof(text)) > 0 &&
	       strstr(text, "VOLUMIO_");
}

static bool is_from_rpi_update(const char *release)
{
	return *release && release[strlen(release) - 1] == '+' &&
	       (exists(SYSTEM_PATH("/boot/firmware/.firmware_revision")) ||
		exists(SYSTEM_PATH("/boot/.firmware_revision")));
}

/* Whether no module can be built for this kernel, whatever apt installs */
static bool is_hopeless(const char *release, bool have_headers)
{
	if (!have_headers && is_volumio()) {
		finding("headers", VERDICT_FAULT, "Volumio has no package of them");
		remedy("put the headers of %s in /lib/modules/%s/build, or use another system",
		       release, release);
	} else if (!have_headers && is_from_rpi_update(release)) {
		finding("headers", VERDICT_FAULT, "none for %s, a kernel from rpi-update", release);
		remedy("go back to the packaged kernel: %s, then reboot",
		       "sudo apt install --reinstall raspi-firmware");
	} else if (strverscmp(release, OLDEST_KERNEL) < 0) {
		finding("headers", VERDICT_FAULT, "%s is too old", release);
		remedy("upgrade the kernel: the driver needs " OLDEST_KERNEL " or later%s",
		       dt_machine_is("ti,am33xx") ? ". " BONE_KERNEL ", then reboot" : "");
	} else if (has_mixed_userland()) {
		/* A Pi that is told to boot a 32-bit kernel which it lacks does not boot. */
		finding("headers", VERDICT_FAULT, "a 32-bit userland has none for a 64-bit kernel");
		remedy("install a 64-bit image; '" ADVICE_INSTALL "' says if there is another way");
	} else {
		return false;
	}
	return true;
}

/* Without headers or DKMS, a module that is there anyway works until the next kernel. */
static void check_headers(const char *release, bool have_module)
{
	bool have_headers = exists(SYSTEM_PATH(FORMAT("/lib/modules/%s/build/Makefile", release)));

	if (!have_module && is_hopeless(release, have_headers))
		return;
	if (have_headers) {
		finding("headers", VERDICT_OK, "installed for %s", release);
		return;
	}
	finding("headers", have_module ? VERDICT_NOTE : VERDICT_FAULT, "none for %s", release);
	if (have_module)
		return;
	if (!exists(SYSTEM_PATH(FORMAT("/lib/modules/%s", release))))
		remedy("sudo reboot (the running kernel has been removed or upgraded)");
	else if (exists(SYSTEM_PATH("/etc/armbian-release")))
		remedy(ADVICE_INSTALL ", which gets Armbian's package of them");
	else
		remedy("sudo apt install linux-headers-%s", release);
}

static void check_dkms(const char *release, bool have_module)
{
	const char *dir = SYSTEM_PATH(DKMS_DIR), *log = FIND_PATH(dir, "*/build/make.log");
	enum verdict verdict = have_module ? VERDICT_NOTE : VERDICT_FAULT;
	bool registered = FIND_PATH(dir, "*/source");

	if (FIND_PATH(dir, FORMAT("kernel-%s-*", release))) {
		finding("dkms", VERDICT_OK, "lc758xx is installed for %s", release);
		return;
	}
	finding("dkms", verdict, !registered ? "lc758xx is not registered" :
		log ? "the last build failed" : "lc758xx is not built for this kernel");
	if (have_module)
		return;
	if (!registered)
		remedy(ADVICE_INSTALL ", in the driver's source folder");
	else if (log)
		remedy("read why the build failed in %s", log);
	else
		remedy("sudo dkms autoinstall");
}

/* NULL if it is not installed, or if that cannot be told */
static char *installed_version(char buf[PATH_MAX], const char *module)
{
	FILE *modinfo = popen(FORMAT("PATH=$PATH:/usr/sbin:/sbin modinfo -F version %s 2>&-",
				     module), "re");

	if (!modinfo)
		return NULL;
	if (!fgets(buf, PATH_MAX, modinfo))
		*buf = '\0';
	buf[strcspn(buf, "\n")] = '\0';
	return pclose(modinfo) ? NULL : buf;
}

/* Modules have had a version since 0.4.0. */
static const char *release_name(const char *version)
{
	return *version ? version : "a release before 0.4.0";
}

/* Modules of different releases refuse each other, so all must be of the installed one. */
static bool has_stranger(void)
{
	static const char *const modules[] = { "lc758xx", "lc758xx_keys", "lc758xx_lcd" };
	const char *wanted = installed_version(BUFFER(PATH_MAX), modules[0]);

	for (size_t i = 0; wanted && i < ARRAY_SIZE(modules); i++) {
		const char *installed = installed_version(BUFFER(PATH_MAX), modules[i]);
		const char *dir = SYSTEM_PATH(FORMAT("/sys/module/%s", modules[i]));
		const char *loaded = READ_LINE(FORMAT("%s/version", dir)) ?: "";

		if (installed && strcmp(installed, wanted)) {
			finding("module", VERDICT_FAULT, "the installed %s is of %s, but %s of %s",
				modules[i], release_name(installed), modules[0],
				release_name(wanted));
			remedy("delete the file that 'modinfo -n %s' names, then " ADVICE_INSTALL,
			       modules[i]);
			return true;
		}
		if (exists(dir) && strcmp(loaded, wanted)) {
			finding("module", VERDICT_FAULT, "%s of %s is loaded, but %s is installed",
				modules[i], release_name(loaded), release_name(wanted));
			remedy("sudo reboot. If you have, the initramfs holds the old module: %s",
			       "sudo update-initramfs -u -k all, and reboot again");
			return true;
		}
	}
	return false;
}

void check_software(void)
{
	bool loaded = exists(SYSTEM_PATH(DRIVER_DIR)), installed;
	char release[128];

	COPY(release, READ_LINE(SYSTEM_PATH("/proc/sys/kernel/osrelease")) ?: "unknown");
	installed = is_installed(release);
	check_headers(release, loaded || installed);
	check_dkms(release, loaded || installed);
	if (has_stranger())
		return;
	if (loaded || installed) {
		finding("module", VERDICT_OK, loaded ? "loaded" : "installed, not loaded");
		return;
	}
	finding("module", VERDICT_FAULT, "modprobe knows no lc758xx for %s", release);
	remedy("sudo depmod");
}
