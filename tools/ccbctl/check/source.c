// SPDX-License-Identifier: GPL-2.0-only
/* The tree that a panel's source describes, with nothing of a board in it. */
#include <errno.h>
#include <fcntl.h>
#include <libfdt.h>
#include <libgen.h>
#include <linux/kernel.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "boot/next.h"
#include "lib/error.h"
#include "lib/file.h"
#include "panel/dt.h"
#include "source.h"

/* Installed, the script and the overlays' sources share one folder; in a checkout they do not. */
struct sources {
	char script[PATH_MAX], folder[PATH_MAX];
};

static bool find_sources_in(struct sources *sources, const char *top)
{
	bool checkout = !exists(FORMAT("%s/build-overlay", top));

	COPY(sources->script, FORMAT("%s/%sbuild-overlay", top, checkout ? "tools/install/" : ""));
	COPY(sources->folder, FORMAT("%s%s", top, checkout ? "/dts-overlays" : ""));
	return exists(sources->script);
}

static int find_sources(struct sources *sources)
{
	const char *given = secure_getenv("CCBCTL_DATA");
	char program[PATH_MAX] = "";
	const char *folder = dirname(realpath("/proc/self/exe", program) ?: program);

	if (given ? find_sources_in(sources, given) :
		    find_sources_in(sources, FORMAT("%s/../share/lc758xx", folder)) ||
		    find_sources_in(sources, FORMAT("%s/../..", folder)))
		return 0;
	return fail(STATUS_SYSTEM, "cannot find the overlays' sources: set CCBCTL_DATA to %s",
		    "the checkout, or give a compiled overlay");
}

/* With the script and the includes that lc758xx-setup uses. It says what is wrong itself. */
static int run_compiler(struct sources *sources, char *path, const char *board, char *output)
{
	char *const argv[] = {
		sources->script, path, output, FORMAT("-I%s/include", sources->folder),
		FORMAT("-I%s/%s", sources->folder, board), NULL
	};
	int status;
	pid_t pid;

	errno = posix_spawn(&pid, *argv, NULL, NULL, argv, environ);
	if (errno || waitpid(pid, &status, 0) < 0)
		return fail_errno("cannot run %s", SHOWN(*argv));
	return status ? fail(STATUS_BAD_FILE, "%s does not compile", SHOWN(path)) : 0;
}

static bool is_compiled(const char *path)
{
	fdt32_t start[2];

	return read_file(path, start, sizeof(start)) >= 4 && fdt32_ld(start) == FDT_MAGIC;
}

static struct dt_node *make_path(struct dt_node *node, const char *path)
{
	char *rest = FORMAT("%s", path);

	for (const char *name; (name = strsep(&rest, "/"));)
		node = dt_child(node, name) ?: dt_add(node, name);
	return node;
}

/* Whether the board has a node is for lc758xx-setup to see. One of ours must really be there. */
static int add_compiled(struct dt_node *tree, const char *path, const char *parameters,
			const char *name)
{
	for (struct dt_node *node = dt_children(dt_load(path)); node; node = node->next) {
		const char *target = dt_string(node, "target-path");

		if (target && *target == '/' && !strstr(target, "/lcd") && !strstr(target, "/ccb"))
			make_path(tree, target);
	}
	return load_overlay(tree, path, parameters, name);
}

int add_source(struct dt_node *tree, const char *source, const char *parameters)
{
	const char *board = dt_machine_is("ti,am33xx") ? "bbb" : "rpi";
	const struct lc758xx_chip *chip = chip_find(source);
	char path[PATH_MAX], list[PATH_MAX], output[PATH_MAX];
	struct sources sources;
	int ret, fd;

	if (is_compiled(source))
		return add_compiled(tree, source, parameters, source);
	ret = find_sources(&sources);
	if (ret)
		return ret;

	COPY(path, exists(source) ? source : FORMAT("%s/panels/%s.dts", sources.folder, source));
	COPY(list, parameters);
	if (!exists(path) && chip) {
		board = "rpi";
		COPY(path, FORMAT("%s/rpi/lc758xx.dts", sources.folder));
		COPY(list, FORMAT("lc%s,%s", after(chip->name, "LC") ?: "", parameters));
	}
	if (access(path, R_OK))
		return fail(STATUS_BAD_FILE, "%s is no readable file, shipped panel or chip",
			    SHOWN(source));

	/* The compiler inherits it, and no file is left behind. */
	fd = memfd_create("overlay", 0);
	if (fd < 0)
		return fail_errno("cannot make a temporary file");
	format(output, sizeof(output), "/proc/self/fd/%d", fd);
	ret = run_compiler(&sources, path, board, output) ?:
	      add_compiled(tree, output, list, source);
	close(fd);
	return ret;
}
