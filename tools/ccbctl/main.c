// SPDX-License-Identifier: GPL-2.0-only
/* The command line. */
#include <getopt.h>
#include <stdio.h>
#include <string.h>

#include "command.h"

#define LONG_OPTION 256

static const struct command *const commands[] = {
	&list_command, &text_command, &show_command, &keys_command, &test_command,
	&map_command, &doctor_command, &probe_command, &decode_command,
};

int option_number(const char *name, const char *text, unsigned int min, unsigned int max,
		  unsigned int *value)
{
	if (!text || parse_uint(text, min, max, value))
		return 0;
	return fail(STATUS_USAGE, "--%s takes a whole number from %u to %u, not '%s'", name, min,
		    max, shown(text));
}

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

static void print_help(const struct command *command)
{
	printf("Usage: ccbctl %s [OPTION...]%s%s\n\n%s\n", command->name,
	       *command->operands ? " " : "", command->operands, command->details);
	for (const struct command_option *option = command->options; option->name; option++)
		printf("  %s--%-18s%s\n", option->letter ? format("-%c, ", option->letter) : "    ",
		       format("%s %s", option->name, option->argument ?: ""), option->help);
	printf("  -h, --%-18s%s\n", "help", "show this");
}

static int run_command(const struct command *command, int argc, char **argv)
{
	struct option table[COMMAND_OPTIONS_MAX + 1] = { { "help", no_argument, NULL, 'h' } };
	char letters[2 * COMMAND_OPTIONS_MAX + 3] = ":h";
	const struct command_option *option;
	int key, count = 1;

	for (option = command->options; option->name; option++, count++) {
		table[count] = (struct option) { option->name, !!option->argument, NULL,
						 option->letter ?: LONG_OPTION + count };
		if (option->letter)
			APPEND(letters, "%c%s", option->letter, option->argument ? ":" : "");
	}

	while ((key = getopt_long(argc, argv, letters, table, NULL)) >= 0) {
		const char *word = argv[optind - 1];

		if (key == '?' && optopt && !after(word, "--"))
			word = format("-%c", optopt);
		if (key == 'h') {
			print_help(command);
			return 0;
		}
		if (key == ':')
			return fail(STATUS_USAGE, "%s needs a value", shown(word));
		if (key == '?')
			return fail(STATUS_USAGE, "bad option '%s'; see 'ccbctl %s --help'",
				    shown(word), command->name);
		for (int i = 1; i < count; i++)
			if (table[i].val == key)
				*command->options[i - 1].value = optarg ?: "";
	}

	if (argc - optind < command->least)
		return fail(STATUS_USAGE, "%s needs %s", command->name, command->operands);
	if (argc - optind > command->most)
		return fail(STATUS_USAGE, "unexpected '%s'; see 'ccbctl %s --help'",
			    shown(argv[optind + command->most]), command->name);
	return command->run(argv + optind);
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
		    shown(argv[1 + help]));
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
