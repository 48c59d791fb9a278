// SPDX-License-Identifier: GPL-2.0-only
/* Runs each test in a process of its own. A violation that it did not take fails it. */
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host.h"

static struct {
	const char *name;
	void (*run)(void);
} tests[128];
static unsigned int count;

void test_register(const char *name, void (*run)(void))
{
	CHECK(count < ARRAY_SIZE(tests));
	tests[count].name = name;
	tests[count++].run = run;
}

static bool run(unsigned int i)
{
	FILE *output = tmpfile();
	char line[1024] = "";
	bool skipped;
	int status;

	fflush(stdout);
	if (!fork()) {
		dup2(fileno(output), STDOUT_FILENO);
		dup2(fileno(output), STDERR_FILENO);
		tests[i].run();
		CHECK_STATE("first_violation", "");
		_exit(EXIT_SUCCESS);
	}
	wait(&status);
	skipped = WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SKIP;
	printf("%sok %s%s", status && !skipped ? "not " : "", tests[i].name,
	       skipped ? " # SKIP " : "\n");
	rewind(output);
	while (fgets(line, sizeof(line), output))
		printf("%s%s", skipped ? "" : "#   ", line);
	fclose(output);
	return !status || skipped;
}

int main(void)
{
	bool passed = true;

	for (unsigned int i = 0; i < count; i++)
		passed &= run(i);
	return !passed;
}
