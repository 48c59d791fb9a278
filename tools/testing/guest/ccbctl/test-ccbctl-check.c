// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl check against the driver itself, on the descriptions of all other tests. */
#include <dirent.h>
#include <fnmatch.h>

#include "test-ccbctl.h"

#define SCENES	"/sys/firmware/devicetree/base/scenes"

/* What the driver learns from the hardware or from other drivers, and no description tells */
static const char *const beyond_descriptions[] = {
	"clocks: * Hz is not within *",
	"retain-state-shutdown: * as its clock stops at halt",
	"wakeup-source: ignored, as DO has no interrupt",
	"*: another device has this name; *",
	"*this controller*",
	"the controller cannot send with the chip select off",
};

/* What ccbctl says that the driver does not */
static const char *const beyond_the_driver[] = {
	"clocks: only the running driver can judge its rate",
};

static bool is_among(const char *text, const char *const *patterns, unsigned int count)
{
	while (count--)
		if (!fnmatch(patterns[count], text, 0))
			return true;
	return false;
}

/* A message less who says it. Sysfs has no order, so either of two LEDs may be the second. */
static const char *gist(const char *line)
{
	static const char *const prefixes[] = {
		"*: *", "error -*: *", "note: *", "warning: *", "*: D* is already an LED",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(prefixes); i++)
		if (!fnmatch(prefixes[i], line, 0))
			line = strstr(line, ": ") + 2;
	return line;
}

/* Each error and warning of the driver's is among ccbctl's. Returns whether it had an error. */
static bool ccbctl_said_all(const char *scene, char *log, const char *said, int *differences)
{
	bool refused = false;

	for (const char *line; (line = strsep(&log, "\n"));) {
		const char *text = gist(line);

		if (fnmatch("<[34]>*] @(lc758xx|ccb-gpio|ccb-spi) *: *", line, FNM_EXTMATCH) ||
		    strstr(line, "failed with error") ||
		    is_among(text, beyond_descriptions, ARRAY_SIZE(beyond_descriptions)))
			continue;
		refused |= line[1] == '3';
		if (!strstr(said, text)) {
			printf("%s: only the driver says: %s\n", scene, text);
			++*differences;
		}
	}
	return refused;
}

static void driver_said_all(const char *scene, char *said, const char *log, int *differences)
{
	for (const char *line; (line = strsep(&said, "\n"));) {
		const char *text = gist(line);

		if (text != line && !strstr(log, text) &&
		    !is_among(text, beyond_the_driver, ARRAY_SIZE(beyond_the_driver))) {
			printf("%s: only ccbctl says: %s\n", scene, text);
			++*differences;
		}
	}
}

/* Returns how many scenes were compared. */
static int compare(const char *pattern)
{
	int differences = 0, accepted = 0, refused = 0;
	struct dirent **scenes;
	int count = scandir(SCENES, &scenes, NULL, alphasort);

	for (int i = 0; i < count; i++) {
		const char *scene = scenes[i]->d_name;
		char *said, *log;
		size_t before;
		bool bad;

		if (scenes[i]->d_type != DT_DIR || fnmatch(pattern, scene, FNM_PERIOD))
			continue;
		said = strdup(sh_output("ccbctl check " SCENES "/%s 2>&1; echo $?", scene));
		if (strstr(said, "describes no LC758xx panel"))
			continue;
		before = strlen(klog());
		scene_load(scene);
		log = strdup(klog() + before);
		scene_unload();

		bad = ccbctl_said_all(scene, strdup(log), said, &differences);
		driver_said_all(scene, strdup(said), log, &differences);
		if (bad != (said[strlen(said) - 1] != '0')) {
			printf("%s: the verdicts differ: %s\n", scene, said);
			differences++;
		}
		refused += bad;
		accepted += !bad;
	}
	printf("%d accepted, %d refused\n", accepted, refused);
	CHECK_EQ(differences, 0);
	return accepted + refused;
}

TEST(ccbctl_check_says_what_the_driver_says_of_each_mistake, COUNTED_ONLY)
{
	CHECK(compare("bad_*") >= 48);
}

TEST(ccbctl_check_says_what_the_driver_says_of_every_scene, SOAK)
{
	/* Some scenes break a rule of the supplies on purpose. */
	allow_violation("supply");
	CHECK(compare("*") > 200);
}
