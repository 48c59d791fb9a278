/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Today's kernel interfaces on older kernels. The HAVE_ macros come from
 * features.mk, which searches the headers, since stable kernels backport.
 */
#ifndef LC758XX_COMPAT_H
#define LC758XX_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/stringify.h>

/* Each release exports under a name of its own, so a module of another does not load beside it. */
#ifdef HAVE_STRING_NAMESPACES
#define LC758XX_NAMESPACE	__stringify(LC758XX_RELEASE)
#else
#define LC758XX_NAMESPACE	LC758XX_RELEASE
#endif

#ifdef HAVE_MUTEX_GUARD
#include <linux/cleanup.h>
#else
static inline struct mutex *compat_guard_lock(struct mutex *lock)
{
	mutex_lock(lock);
	return lock;
}

static inline void compat_guard_unlock(struct mutex **lock)
{
	mutex_unlock(*lock);
}

#undef guard
#define guard(type) \
	struct type *__UNIQUE_ID(guard) __maybe_unused \
	__attribute__((__cleanup__(compat_guard_unlock))) = compat_guard_lock
#endif

#ifndef HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock_id, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock_id, mode);
	timer->function = function;
}
#endif

#endif /* LC758XX_COMPAT_H */
