// SPDX-License-Identifier: GPL-2.0-only
/* The system bus and the session bus, and the players that come and go on them. */
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "lib/error.h"
#include "lib/str.h"
#include "buses.h"
#include "service.h"

#define DBUS		"org.freedesktop.DBus"
#define NEW_OWNERS	"type='signal',sender='" DBUS "',member='NameOwnerChanged'"

static const struct protocol *const protocols[] = { &mpris_protocol, &bluez_protocol };

/* The players of one protocol on one bus */
struct family {
	const struct protocol *protocol;
	struct service *services;
};

struct link {
	struct timer retry;	/* first, so that each is the other */
	const char *name;
	int (*open)(sd_bus **bus);
	sd_bus *bus;
	struct family families[ARRAY_SIZE(protocols)];
	char last_error[NEWS_SIZE];
};

static void remove_service(struct family *family, const char *name)
{
	for (struct service **at = &family->services; *at; at = &(*at)->next) {
		struct service *service = *at;

		if (!strcmp(service->name, name)) {
			*at = service->next;
			service_free(service);
			return;
		}
	}
}

static void add_service(struct family *family, sd_bus *bus, const char *name)
{
	const struct protocol *protocol = family->protocol;
	const char *rest = after(name, protocol->name);
	struct service *service;

	if (!rest || *rest != (protocol->is_family ? '.' : '\0'))
		return;
	remove_service(family, name);
	service = must(calloc(1, sizeof(*service)));
	service->protocol = protocol;
	service->bus = bus;
	COPY(service->name, name);
	service->next = family->services;
	family->services = service;
	protocol->introduce(service);
	service_ask(service);
}

static int take_names(sd_bus_message *reply, void *family, sd_bus_error *unused)
{
	const char *name;

	if (sd_bus_message_enter_container(reply, 'a', "s") > 0)
		while (sd_bus_message_read_basic(reply, 's', &name) > 0)
			add_service(family, sd_bus_message_get_bus(reply), name);
	return 0;
}

static int owner_changed(sd_bus_message *signal, void *family, sd_bus_error *unused)
{
	const char *name, *owner;

	if (strcmp(sd_bus_message_get_sender(signal) ?: "", DBUS) ||
	    sd_bus_message_read(signal, "sss", &name, NULL, &owner) <= 0)
		return 0;
	if (*owner)
		add_service(family, sd_bus_message_get_bus(signal), name);
	else
		remove_service(family, name);
	return 0;
}

static int state_changed(sd_bus_message *signal, void *data, sd_bus_error *unused)
{
	struct family *family = data;

	for (struct service *service = family->services; service; service = service->next)
		service_ask(service);
	return 0;
}

static void watch_family(struct family *family, sd_bus *bus)
{
	const struct protocol *protocol = family->protocol;
	const char *owners = FORMAT(NEW_OWNERS ",arg0namespace='%s'", protocol->name);

	for (const char *const *rule = protocol->signals; *rule; rule++)
		sd_bus_add_match_async(bus, NULL, *rule, state_changed, NULL, family);
	sd_bus_add_match_async(bus, NULL, owners, owner_changed, NULL, family);
	sd_bus_call_method_async(bus, NULL, DBUS, "/org/freedesktop/DBus", DBUS, "ListNames",
				 take_names, family, "");
}

static void lose_link(struct link *link, const char *why)
{
	tell(link->last_error, FORMAT("the %s bus: %s", link->name, why));
	for (size_t i = 0; i < ARRAY_SIZE(protocols); i++)
		while (link->families[i].services)
			remove_service(&link->families[i], link->families[i].services->name);
	timer_start(&link->retry, RETRY_MS);
}

static int disconnected(sd_bus_message *signal, void *link, sd_bus_error *unused)
{
	lose_link(link, "the connection was closed");
	return 0;
}

static int open_link(struct link *link)
{
	int ret;

	link->bus = sd_bus_close_unref(link->bus);
	ret = link->open(&link->bus);
	if (ret < 0)
		return ret;
	insist(sd_bus_attach_event(link->bus, loop(), SD_EVENT_PRIORITY_NORMAL));
	insist(sd_bus_match_signal_async(link->bus, NULL, DBUS ".Local", NULL, DBUS ".Local",
					 "Disconnected", disconnected, NULL, link));
	for (size_t i = 0; i < ARRAY_SIZE(protocols); i++) {
		link->families[i].protocol = protocols[i];
		watch_family(&link->families[i], link->bus);
	}
	return 0;
}

static void reopen_link(struct timer *retry)
{
	struct link *link = (struct link *)retry;
	int ret = open_link(link);

	if (ret < 0)
		lose_link(link, strerror(-ret));
}

void follow_buses(void)
{
	static struct link system = { { reopen_link }, "system", sd_bus_open_system };
	static struct link session = { { reopen_link }, "session", sd_bus_open_user };

	reopen_link(&system.retry);
	/* A service of the system has no session, so that bus is not waited for. */
	open_link(&session);
}
