// SPDX-License-Identifier: GPL-2.0-only
/* Runs the tests whose names match. A violation or a kernel warning fails a test too. */
#include <sys/mman.h>

#include "private.h"

#define KMEMLEAK	"/sys/kernel/debug/kmemleak"

struct excuses {
	unsigned int count;
	char text[16][80];
};

/* Shared with the test's process */
static struct {
	struct excuses violations, log;
} *allowed;

static const char *pattern;

static void excuse(struct excuses *excuses, const char *text)
{
	CHECK(excuses->count < ARRAY_SIZE(excuses->text));
	snprintf(excuses->text[excuses->count++], sizeof(*excuses->text), "%s", text);
}

static bool is_excused(const struct excuses *excuses, const char *line, bool at_start)
{
	for (unsigned int i = 0; i < excuses->count; i++) {
		const char *found = strstr(line, excuses->text[i]);

		if (at_start ? found == line : !!found)
			return true;
	}
	return false;
}

void allow_violation(const char *kind)
{
	excuse(&allowed->violations, format("%s:", kind));
}

void allow_kernel_log(const char *text)
{
	excuse(&allowed->log, text);
}

/* The first line that @is_bad, and all after it */
static const char *from_first(const char *text, bool (*is_bad)(const char *line))
{
	while (text && *text) {
		int length = strcspn(text, "\n");
		char line[256];

		snprintf(line, sizeof(line), "%.*s", length, text);
		if (is_bad(line))
			return text;
		text += length + !!text[length];
	}
	return NULL;
}

static bool is_bad_violation(const char *line)
{
	return !is_excused(&allowed->violations, line, true);
}

static bool is_bad_log_line(const char *line)
{
	return klog_line_is_alarming(line) && !is_excused(&allowed->log, line, false);
}

static bool belongs_here(const struct test *test)
{
	if (!*pattern && !(test->flags & SOAK) != !getenv("soak"))
		return false;
	if (test->flags & (on_debug_kernel() ? COUNTED_ONLY : DEBUG_ONLY))
		return false;
	return !on_debug_kernel() || !on_standin_charlcd() || test->flags & BOTH_CHARLCDS;
}

static unsigned int seconds_allowed(const struct test *test)
{
	if (!belongs_here(test))
		return 0;
	if (test->flags & SOAK)
		return 1800;
	/* In host time, a busy host can make a guest ten times slower. */
	return test->flags & IDLES_LONG || on_debug_kernel() ? 600 : 60;
}

static void prepare(void)
{
	memset(allowed, 0, sizeof(*allowed));
	klog_restart();
}

static const char *clean_up(void)
{
	const char *violation;

	/* A test may leave modules unloaded. */
	if (!file_exists("/sys/module/lc758xx_keys") || !file_exists("/sys/module/lc758xx") ||
	    !file_exists("/sys/module/vpanel"))
		sh("load-modules");
	scene_unload();

	violation = from_first(file_read(VPANEL "/violations"), is_bad_violation);
	if (violation)
		return format("violation of kind %s", violation);
	return from_first(klog(), is_bad_log_line) ? "the kernel complained" : NULL;
}

static const char *kernel_log(void)
{
	const char *log = klog();

	return from_first(log, is_bad_log_line) ?: log;
}

/* An orderly power-off would wait for the same lock as the test, until QEMU's time is up. */
static void give_up(void)
{
	file_write("/proc/sysrq-trigger", "w");
	test_comment(klog());
	fflush(stdout);
	sleep(1);
	file_write("/proc/sysrq-trigger", "b");
}

/* gpiolib loses the label of a line that a program holds while its controller goes. */
static const char *own_leaks(const char *report)
{
	const char *next;

	for (; *report; report = next) {
		char *leak;

		next = strstr(report + 1, "unreferenced object") ?: strchr(report, '\0');
		leak = strndup(report, next - report);
		if (!strstr(leak, " desc_set_label+") || !strstr(leak, " linereq_create+"))
			return leak;
	}
	return "";
}

/*
 * kmemleak reports an object only once it is 5 s old, and has been unreferenced
 * and unchanged in two scans.
 */
static void nothing_has_leaked(const char *scene)
{
	CHECK_EQ(sh("rmmod lc758xx_keys lc758xx lc758xx_lcd"), 0);
	CHECK_EQ(file_write(KMEMLEAK, "scan"), 0);
	sleep_ms(5100);
	CHECK_EQ(file_write(KMEMLEAK, "scan"), 0);
	CHECK_STR(own_leaks(file_read(KMEMLEAK)), "");
	allow_kernel_log("suspected memory leak");
}

static void the_boot_is_clean(const char *scene)
{
	CHECK_STR(from_first(klog(), is_bad_log_line) ?: "", "");
}

int main(int argc, char **argv)
{
	static const struct test boot_check = {
		"the_kernel_boots_without_a_warning", 0, the_boot_is_clean
	};
	static const struct test leak_check = { "nothing_has_leaked", 0, nothing_has_leaked };
	struct test_hooks hooks = { .give_up = give_up };
	unsigned int ran;

	setlinebuf(stdout);
	pattern = argc > 1 ? argv[1] : "";
	allowed = mmap(NULL, sizeof(*allowed), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		       -1, 0);
	CHECK(allowed != MAP_FAILED);
	if (from_first(klog(), is_bad_log_line))
		test_run(&hooks, &boot_check, "");

	hooks.seconds = seconds_allowed;
	hooks.prepare = prepare;
	hooks.clean_up = clean_up;
	hooks.log = kernel_log;
	ran = test_run_matching(&hooks, pattern);

	hooks.seconds = NULL;
	if (ran && on_debug_kernel())
		test_run(&hooks, &leak_check, "");
	return test_finish();
}
