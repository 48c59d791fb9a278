/* SPDX-License-Identifier: GPL-2.0-only */
/* Declaring and running tests in C, on the host or in a guest. Each has a process to itself. */
#ifndef TEST_H
#define TEST_H

#include "check.h"

struct test {
	const char *name;
	unsigned int flags;
	void (*run)(const char *scene);
	const char *const *scenes;
	struct test *next;
};

void test_register(struct test *test);

#define TEST_DEFINE(id, test_flags, ...)					\
	static void test_##id(const char *scene);				\
	[[gnu::constructor]] static void register_##id(void)			\
	{									\
		static const char *const scenes[] = { __VA_ARGS__, NULL };	\
		static struct test test = { #id, test_flags, test_##id, scenes, NULL }; \
		test_register(&test);						\
	}									\
	static void test_##id([[maybe_unused]] const char *scene)

/* TEST(name) { ... } or TEST(name, flags) { ... } */
#define TEST(id, ...) TEST_DEFINE(id, __VA_OPT__(__VA_ARGS__ |) 0, "")

/* One test per string, which the body sees as "scene". Nothing is loaded for it. */
#define TEST_EACH(id, flags, ...) TEST_DEFINE(id, flags, __VA_ARGS__)

/* What a program does around each of its tests. Any member may be NULL. */
struct test_hooks {
	/* How long the test may take, or 0 to leave it out */
	unsigned int (*seconds)(const struct test *test);
	void (*prepare)(void);
	/* Runs in the test's process, after its body. */
	void (*last_check)(void);
	/* Returns what else went wrong during the test, or NULL. */
	const char *(*clean_up)(void);
	/* Returns what may explain a failure. */
	const char *(*log)(void);
	/* The test's process cannot be killed. The program ends when this returns. */
	void (*give_up)(void);
};

void test_comment(const char *text);
void test_run(const struct test_hooks *hooks, const struct test *test, const char *scene);
/* Runs those whose names match a regular expression, and returns how many they were. */
unsigned int test_run_matching(const struct test_hooks *hooks, const char *pattern);
/* Returns the program's exit status. */
int test_finish(void);

#endif
