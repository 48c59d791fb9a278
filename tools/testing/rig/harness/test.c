// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <regex.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "test.h"

#define SHOWN_LINES	80
#define USUAL_SECONDS	600

static struct test *tests, **tests_end = &tests;
static bool any_failed;

void test_register(struct test *test)
{
	*tests_end = test;
	tests_end = &test->next;
}

void test_comment(const char *text)
{
	for (unsigned int n = 0; text && *text && n < SHOWN_LINES; n++) {
		int length = strcspn(text, "\n");

		printf("#   %.*s\n", length, text);
		text += length + !!text[length];
	}
}

static long long clock_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static unsigned int seconds_for(const struct test_hooks *hooks, const struct test *test)
{
	return hooks->seconds ? hooks->seconds(test) : USUAL_SECONDS;
}

static pid_t start(const struct test_hooks *hooks, const struct test *test, const char *scene,
		   int output)
{
	sigset_t signals;
	pid_t pid;

	sigemptyset(&signals);
	sigaddset(&signals, SIGCHLD);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	fflush(stdout);
	pid = fork();
	if (pid)
		return pid;

	sigprocmask(SIG_UNBLOCK, &signals, NULL);
	setsid();
	dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
	dup2(output, STDOUT_FILENO);
	dup2(output, STDERR_FILENO);
	test->run(scene);
	if (hooks->last_check)
		hooks->last_check();
	fflush(stdout);
	_exit(EXIT_SUCCESS);
}

/* False if the test's process is still there after @seconds. */
static bool await(pid_t pid, int *status, unsigned int seconds)
{
	struct timespec timeout = { .tv_sec = seconds };
	sigset_t child;

	sigemptyset(&child);
	sigaddset(&child, SIGCHLD);
	while (waitpid(pid, status, WNOHANG) != pid)
		if (sigtimedwait(&child, NULL, &timeout) < 0 && errno == EAGAIN)
			return false;
	return true;
}

static const char *read_and_close(FILE *file)
{
	static char text[SHOWN_LINES * 256];

	rewind(file);
	text[fread(text, 1, sizeof(text) - 1, file)] = '\0';
	fclose(file);
	return text;
}

static const char *full_name(const struct test *test, const char *scene)
{
	static char name[200];

	snprintf(name, sizeof(name), "%s%s%s", test->name, *scene ? "/" : "", scene);
	return name;
}

void test_run(const struct test_hooks *hooks, const struct test *test, const char *scene)
{
	const char *name = full_name(test, scene), *fault, *output;
	long long began = clock_ms();
	bool in_time, skipped, passed;
	FILE *file = tmpfile();
	int status = 0;
	pid_t pid;

	CHECK(file && !fcntl(fileno(file), F_SETFL, O_APPEND));
	if (hooks->prepare)
		hooks->prepare();
	printf("# running %s\n", name);
	pid = start(hooks, test, scene, fileno(file));
	in_time = await(pid, &status, seconds_for(hooks, test));
	kill(-pid, SIGKILL);
	if (!in_time && !await(pid, &status, 10)) {
		printf("not ok %s\n# it hangs in the kernel\n", name);
		if (hooks->give_up)
			hooks->give_up();
		exit(EXIT_FAILURE);
	}

	fault = hooks->clean_up ? hooks->clean_up() : NULL;
	output = read_and_close(file);
	skipped = WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SKIP;
	passed = in_time && (skipped || !status) && !fault;
	if (passed && skipped) {
		printf("ok %s # SKIP %.*s\n", name, (int)strcspn(output, "\n"), output);
		return;
	}
	printf("%sok %s # %lld ms\n", passed ? "" : "not ", name, clock_ms() - began);
	if (!passed || getenv("verbose"))
		test_comment(output);
	if (passed)
		return;

	any_failed = true;
	if (!in_time)
		test_comment("it ran out of time");
	else if (WIFSIGNALED(status))
		test_comment(strsignal(WTERMSIG(status)));
	test_comment(fault);
	if (hooks->log)
		test_comment(hooks->log());
}

unsigned int test_run_matching(const struct test_hooks *hooks, const char *pattern)
{
	unsigned int ran = 0;
	regex_t regex;

	if (regcomp(&regex, pattern, REG_EXTENDED | REG_NOSUB))
		FAIL("\"%s\" is no regular expression", pattern);
	for (const struct test *test = tests; test; test = test->next) {
		for (const char *const *scene = test->scenes; *scene; scene++) {
			if (!seconds_for(hooks, test) ||
			    regexec(&regex, full_name(test, *scene), 0, NULL, 0))
				continue;
			test_run(hooks, test, *scene);
			ran++;
		}
	}
	regfree(&regex);
	return ran;
}

int test_finish(void)
{
	puts("# finished");
	return any_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
