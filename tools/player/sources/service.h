/* SPDX-License-Identifier: GPL-2.0-only */
/* A player on a D-Bus bus, and what each protocol of such players provides. */
#ifndef PLAYER_SERVICE_H
#define PLAYER_SERVICE_H

#include <systemd/sd-bus.h>

#include "loop.h"
#include "source.h"

#define BUS_NAME_SIZE	256
#define PROPERTIES	"org.freedesktop.DBus.Properties"

struct service {
	struct source source;	/* first, so that each is the other */
	const struct protocol *protocol;
	sd_bus *bus;
	char name[BUS_NAME_SIZE];
	char player[BUS_NAME_SIZE], mixer[BUS_NAME_SIZE];	/* BlueZ's objects for the phone */
	sd_bus_slot *question, *order;	/* the calls that await an answer */
	bool changed;	/* since the question was sent */
	struct timer second_try;
	bool tried_twice;
	char last_error[NEWS_SIZE];
	struct service *next;
};

/* No signal is parsed. Each only says that it is time to ask for the whole state again. */
struct protocol {
	const char *name;		/* of the one service, or of a family of them */
	bool is_family;			/* whose names go on after a dot */
	const char *const *signals;	/* match rules, ending with NULL */
	/* The call that gets the state. It has one argument at most. */
	const char *path, *interface, *method, *argument;
	/* Fills in the public part of the source. */
	void (*introduce)(struct service *service);
	/* False if the reply holds no player. */
	bool (*parse)(struct service *service, sd_bus_message *reply, struct playback *playback);
};

extern const struct protocol mpris_protocol, bluez_protocol;

/* Either pointer may be NULL. A list of these ends with an empty one. */
struct property {
	const char *name;
	char *text;	/* of TAG_SIZE */
	double *number;
};

/* Reads an a{sv} and any within it. Other names, and values of the wrong type, are skipped. */
void read_properties(sd_bus_message *message, const struct property *wanted);
/* A number of the bus as one from 0 to @most */
int round_within(double number, int most);

/* Asks for the state, and updates the source when the answer comes. */
void service_ask(struct service *service);
/* Sends an order. @answered, if not NULL, takes the place of service_answered(). */
void service_call(struct service *service, sd_bus_message_handler_t answered, const char *path,
		  const char *interface, const char *method, const char *types, ...);
int service_answered(sd_bus_message *reply, void *service, sd_bus_error *unused);
void service_free(struct service *service);

#endif
