// SPDX-License-Identifier: GPL-2.0-only
/* The command line. */
#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>

#include "lib/error.h"
#include "lib/str.h"
#include "lib/wait.h"
#include "commands.h"

static const struct command *const commands[] = {
	&list_command, &text_command, &icon_command, &show_command, &keys_command,
	&test_command, &map_command, &check_command, &doctor_command, &probe_command,
	&decode_command, &learn_command, &chips_command, &boot_command,
};

static void print_usage(FILE *out)
{
	fputs("Usage: ccbctl COMMAND [OPTION...]\n\n"
	      "Bring up and use panels with an LC758xx LCD controller.\n\n", out);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(out, "  %-8s%s\n", commands[i]->name, commands[i]->summary);
	fputs("\nSee 'ccbctl COMMAND --help' and 'man ccbctl'. --version prints the version.\n\n"
	      "Exit status: 0 done, 1 found a fault, 2 bad usage, 3 no such panel or function,\n"
	      "4 bad input file, 5 system error.\n", out);
}

static int dispatch(int argc, char **argv)
{
	bool help;

	if (argc < 2) {
		print_usage(stderr);
		return STATUS_USAGE;
	}
	if (!strcmp(argv[1], "--version")) {
		puts("ccbctl " VERSION);
		return 0;
	}
	help = !strcmp(argv[1], "--help") || !strcmp(argv[1], "-h") || !strcmp(argv[1], "help");
	if (help && argc == 2) {
		print_usage(stdout);
		return 0;
	}

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		if (strcmp(argv[1 + help], commands[i]->name))
			continue;
		if (!help)
			return run_command(commands[i], argc - 1, argv + 1);
		print_help(commands[i]);
		return 0;
	}
	return fail(STATUS_USAGE, "unknown command '%s'; see 'ccbctl --help'",
		    SHOWN(argv[1 + help]));
}

int main(int argc, char **argv)
{
	int ret = dispatch(argc, argv);

	if (ret >= 0 && (fflush(stdout) || ferror(stdout)) && !interrupted())
		ret = fail_errno("cannot write the output");
	if (ret >= 0)
		return ret;
	notice("%s", last_error());
	return -ret;
}
