// SPDX-License-Identifier: GPL-2.0-only
/* The kernel log. */
#include <sys/klog.h>

#include "private.h"

#define SYSLOG_ACTION_READ_ALL	3
#define SYSLOG_ACTION_CLEAR	5
#define LOG_SIZE		(1024 * 1024)

void klog_restart(void)
{
	klogctl(SYSLOG_ACTION_CLEAR, NULL, 0);
}

const char *klog(void)
{
	char *log = keep(malloc(LOG_SIZE));
	int length = klogctl(SYSLOG_ACTION_READ_ALL, log, LOG_SIZE - 1);

	CHECK(length >= 0);
	log[length] = '\0';
	return log;
}

int klog_count(const char *text)
{
	const char *at = klog();
	int count = 0;

	while (*at && (at = strstr(at, text))) {
		count++;
		at = strchrnul(at + 1, '\n');
	}
	return count;
}

bool klog_line_is_alarming(const char *line)
{
	static const char *const alarms[] = {
		/* Emergency, alert, critical */
		"<0>", "<1>", "<2>",
		"WARNING:", "BUG:", "BUG at", "Oops", "KASAN", "UBSAN", "ODEBUG", "INFO: ",
		"cut here", "nobody cared", "unexpected IRQ", "suspected memory leak",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(alarms); i++)
		if (strstr(line, alarms[i]))
			return true;
	return false;
}
