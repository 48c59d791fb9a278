/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A kernel in which nothing runs, for the driver's code that reads a description.
 *
 * It has one thread, and its time stands still. ccbctl/driver/kernel.c answers for the device
 * tree. This header comes first, and the kernel's headers that it stands for are empty.
 */
#ifndef LC758XX_TOOLS_INERT_H
#define LC758XX_TOOLS_INERT_H

#include <errno.h>
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>
#include <stdint.h>

static inline int ignored(int result, ...)
{
	return result;
}

#define U8_MAX			UINT8_MAX
#define U16_MAX			UINT16_MAX
#define IS_REACHABLE(...)	1
#define sizeof_field(type, ...)	sizeof(((type *)NULL)->__VA_ARGS__)
#define container_of(pointer, type, member) \
	((type *)((char *)(pointer) - offsetof(type, member)))

#define ERR_PTR(error)		((void *)(intptr_t)(error))
#define ERR_CAST(pointer)	((void *)(pointer))
#define PTR_ERR(pointer)	((int)(intptr_t)(pointer))
#define IS_ERR(pointer)		((uintptr_t)(pointer) > (uintptr_t)-4096)

/* Memory, which is never given back */

void *dt_alloc(size_t size);
char *dt_strdup(const char *text);

#define kmalloc(size, ...)			dt_alloc(size)
#define kcalloc(count, size, ...)		dt_alloc((count) * (size))
#define kfree(memory)				ignored(0, memory)
#define devm_kzalloc(dev, size, ...)		(ignored(0, dev), dt_alloc(size))
#define devm_kcalloc(dev, count, size, ...)	devm_kzalloc(dev, (count) * (size))
#define devm_kstrdup(dev, text, ...)		(ignored(0, dev), dt_strdup(text))
#define devm_add_action(...)			ignored(0, __VA_ARGS__)
#define devm_add_action_or_reset(...)		ignored(0, __VA_ARGS__)
/* A whole structure more than is needed, for its padding */
#define struct_size(pointer, member, count) \
	(sizeof(*(typeof(pointer))NULL) + offsetof(typeof(*(pointer)), member[count]))

static inline void memset16(u16 *words, u16 value, size_t count)
{
	while (count--)
		*words++ = value;
}

int match_string(const char *const *strings, size_t count, const char *string);

/* Lists */

struct list_head {
	struct list_head *next, *prev;
};

static inline void INIT_LIST_HEAD(struct list_head *head)
{
	*head = (struct list_head) { head, head };
}

static inline void list_add_tail(struct list_head *entry, struct list_head *head)
{
	*entry = (struct list_head) { head, head->prev };
	head->prev->next = entry;
	head->prev = entry;
}

#define list_del(entry)	ignored(0, entry)
#define list_for_each_entry(entry, head, member)					\
	for (struct list_head *head_ = (head), *at_ = head_->next; at_ != head_ &&	\
	     ((entry) = container_of(at_, typeof(*(typeof(entry))NULL), member)); at_ = at_->next)

/* Locks and time */

typedef s64 ktime_t;
typedef int (*irq_handler_t)(int irq, void *data);

struct hrtimer { };
struct mutex { };

#define HAVE_MUTEX_GUARD
#define HAVE_HRTIMER_SETUP
#define guard(...)			mutex_lock
#define mutex_init(lock)		ignored(0, lock)
#define mutex_lock(lock)		ignored(0, lock)
#define mutex_unlock(lock)		ignored(0, lock)
#define lockdep_assert_held(lock)	ignored(0, lock)

#define KTIME_MAX			INT64_MAX
#define NSEC_PER_MSEC			1000000LL
#define ktime_get()			((ktime_t)0)
#define ktime_add_us(time, us)		((time) + (ktime_t)(us) * 1000)
#define ktime_add_ms(time, ms)		((time) + (ms) * NSEC_PER_MSEC)
#define ktime_divns(time, ns)		((time) / (ns))
#define hrtimer_start(timer, when, ...)	ignored(0, timer, when)
#define hrtimer_cancel(timer)		ignored(0, timer)

/* The device tree. A handle begins with its name, so that %pfwP can be printed as a string. */

struct fwnode_handle {
	char name[256];
	struct dt_node *node;
	struct fwnode_handle *next;
};

#define device_node			fwnode_handle
#define of_fwnode_handle(node)		(node)
#define of_node_put(node)		ignored(0, node)
#define fwnode_handle_put(node)		ignored(0, node)
#define fwnode_get_name(node)		((node)->name)

bool fwnode_property_present(const struct fwnode_handle *handle, const char *name);
int fwnode_property_count_u32(const struct fwnode_handle *handle, const char *name);
int fwnode_property_read_u32_array(const struct fwnode_handle *handle, const char *name,
				   u32 *values, size_t count);
int fwnode_property_read_string_array(const struct fwnode_handle *handle, const char *name,
				      const char **values, size_t most);
int fwnode_property_read_string(const struct fwnode_handle *handle, const char *name,
				const char **value);
int fwnode_property_match_string(const struct fwnode_handle *handle, const char *name,
				 const char *string);
struct fwnode_handle *fwnode_get_named_child_node(const struct fwnode_handle *handle,
						  const char *name);
bool of_device_is_compatible(const struct device_node *handle, const char *compatible);
struct device_node *of_get_parent(const struct device_node *handle);
struct device_node *of_parse_phandle(const struct device_node *handle, const char *name, int index);

#define fwnode_property_read_bool	fwnode_property_present
#define fwnode_property_read_u32(handle, name, value) \
	fwnode_property_read_u32_array(handle, name, value, 1)

/* Moves @child on, from NULL at first. False at the end. */
bool next_available_child(const struct fwnode_handle *handle, struct fwnode_handle **child,
			  bool first);

#define fwnode_for_each_available_child_node(handle, child) \
	for (bool first_ = true; next_available_child(handle, &(child), first_); first_ = false)
#define for_each_available_child_of_node	fwnode_for_each_available_child_node

/* Devices */

struct device {
	struct device *parent;
	struct device_node *of_node;
	void *driver_data;
};

#define dev_name(dev)				((dev)->of_node->name)
#define dev_of_node(dev)			((dev)->of_node)
#define device_property_present(dev, name)	fwnode_property_present((dev)->of_node, name)
#define device_property_read_bool		device_property_present
#define device_property_count_u32(dev, name)	fwnode_property_count_u32((dev)->of_node, name)
#define device_get_named_child_node(dev, name)	fwnode_get_named_child_node((dev)->of_node, name)
#define device_property_read_u32(dev, ...) \
	fwnode_property_read_u32((dev)->of_node, __VA_ARGS__)
#define device_property_read_u32_array(dev, ...) \
	fwnode_property_read_u32_array((dev)->of_node, __VA_ARGS__)
#define device_property_read_string(dev, ...) \
	fwnode_property_read_string((dev)->of_node, __VA_ARGS__)
#define device_property_read_string_array(dev, ...) \
	fwnode_property_read_string_array((dev)->of_node, __VA_ARGS__)

unsigned int device_get_child_node_count(const struct device *dev);
int gpiod_count(struct device *dev, const char *line);

int dev_err_probe(const struct device *dev, int error, const char *fmt, ...);
void dev_warn(const struct device *dev, const char *fmt, ...);
void dev_notice(const struct device *dev, const char *fmt, ...);

/* LEDs and keys */

enum led_brightness { LED_OFF };

struct led_classdev {
	unsigned int brightness, max_brightness;
	int (*brightness_set_blocking)(struct led_classdev *cdev, enum led_brightness brightness);
};

struct led_init_data {
	struct fwnode_handle *fwnode;
	const char *default_label, *devicename;
};

#define devm_led_classdev_register_ext(...)	ignored(0, __VA_ARGS__)

#define KEY(row, column, code)	((row) << 24 | (column) << 16 | (code))
#define KEY_ROW(key)		((key) >> 24 & 0xff)
#define KEY_COL(key)		((key) >> 16 & 0xff)
#define KEY_VAL(key)		((key) & 0xffff)

#endif
