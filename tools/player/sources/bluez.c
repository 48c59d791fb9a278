// SPDX-License-Identifier: GPL-2.0-only
/*
 * A phone, through BlueZ. Each app of each phone can be a player object. The
 * volume belongs to another object, the transport that carries the phone's sound.
 */
#include <limits.h>
#include <string.h>

#include "lib/str.h"
#include "service.h"

#define BLUEZ_PLAYER	"org.bluez.MediaPlayer1"
#define BLUEZ_TRANSPORT	"org.bluez.MediaTransport1"
#define BLUEZ_SIGNAL	"type='signal',sender='org.bluez',interface="
#define OBJECT_MANAGER	"org.freedesktop.DBus.ObjectManager"
#define A2DP_VOLUME_MAX	127

/* The best player so far */
struct phone {
	struct service *service;
	struct playback *playback;
	char path[BUS_NAME_SIZE], device[TAG_SIZE];
};

static void read_player(sd_bus_message *reply, const char *path, struct phone *phone)
{
	char status[TAG_SIZE] = "", device[TAG_SIZE] = "";
	char shuffle[TAG_SIZE] = "off", repeat[TAG_SIZE] = "off";
	struct playback *playback = phone->playback;
	struct tags tags = { };
	enum play_state state;
	double number = 0;

	read_properties(reply, (struct property[]) {
		{ "Status", status },
		{ "Device", device },
		{ "Shuffle", shuffle },
		{ "Repeat", repeat },
		{ "Title", tags.title },
		{ "Artist", tags.artist },
		{ "TrackNumber", .number = &number },
		{ }
	});
	state = !strcmp(status, "playing") || strstr(status, "-seek") ? PLAYING :
		!strcmp(status, "paused") ? PAUSED : STOPPED;
	/* Among equals, the one that we follow keeps its place. */
	if (*phone->path && (state < playback->state ||
			     (state == playback->state && strcmp(path, phone->service->player))))
		return;

	COPY(phone->path, path);
	COPY(phone->device, device);
	playback->state = state;
	playback->shuffle = strcmp(shuffle, "off");
	playback->repeat = strcmp(repeat, "off");
	playback->number = round_within(number, INT_MAX);
	track_from_tags(&playback->track, &tags);
}

static void read_transport(sd_bus_message *reply, const char *path, struct phone *phone)
{
	char device[TAG_SIZE] = "";
	double volume = NO_VOLUME;

	read_properties(reply, (struct property[]) {
		{ "Device", device },
		{ "Volume", .number = &volume },
		{ }
	});
	if (volume == NO_VOLUME || strcmp(device, phone->device))
		return;
	COPY(phone->service->mixer, path);
	phone->playback->volume = round_within(volume * FULL_VOLUME / A2DP_VOLUME_MAX, FULL_VOLUME);
}

/* Calls @take for the properties of each object that has the interface @wanted. */
static void read_objects(sd_bus_message *reply, const char *wanted, struct phone *phone,
			 void (*take)(sd_bus_message *reply, const char *path, struct phone *phone))
{
	const char *path, *interface;

	sd_bus_message_rewind(reply, true);
	sd_bus_message_enter_container(reply, 'a', "{oa{sa{sv}}}");
	while (sd_bus_message_enter_container(reply, 'e', "oa{sa{sv}}") > 0 &&
	       sd_bus_message_read_basic(reply, 'o', &path) > 0 &&
	       sd_bus_message_enter_container(reply, 'a', "{sa{sv}}") > 0) {
		while (sd_bus_message_enter_container(reply, 'e', "sa{sv}") > 0 &&
		       sd_bus_message_read_basic(reply, 's', &interface) > 0) {
			if (strcmp(interface, wanted))
				sd_bus_message_skip(reply, "a{sv}");
			else
				take(reply, path, phone);
			sd_bus_message_exit_container(reply);
		}
		sd_bus_message_exit_container(reply);
		sd_bus_message_exit_container(reply);
	}
}

static bool bluez_parse(struct service *service, sd_bus_message *reply, struct playback *playback)
{
	struct phone phone = { service, playback };

	read_objects(reply, BLUEZ_PLAYER, &phone, read_player);
	read_objects(reply, BLUEZ_TRANSPORT, &phone, read_transport);
	COPY(service->player, phone.path);
	return *phone.path;
}

static void bluez_send(struct source *source, enum order order, int value)
{
	const char *const methods[] = {
		[ORDER_TOGGLE] = source->now.state == PLAYING ? "Pause" : "Play",
		[ORDER_STOP] = "Stop", [ORDER_NEXT] = "Next", [ORDER_PREVIOUS] = "Previous",
	};
	struct service *service = (struct service *)source;

	if (order == ORDER_VOLUME)
		service_call(service, NULL, service->mixer, PROPERTIES, "Set", "ssv",
			     BLUEZ_TRANSPORT, "Volume", "q",
			     (value * A2DP_VOLUME_MAX + FULL_VOLUME / 2) / FULL_VOLUME);
	else if (order == ORDER_SHUFFLE || order == ORDER_REPEAT)
		service_call(service, NULL, service->player, PROPERTIES, "Set", "ssv",
			     BLUEZ_PLAYER, order == ORDER_SHUFFLE ? "Shuffle" : "Repeat", "s",
			     value ? "alltracks" : "off");
	else
		service_call(service, NULL, service->player, BLUEZ_PLAYER, methods[order], "");
}

static void bluez_introduce(struct service *service)
{
	service->source = (struct source) {
		.name = "Bluetooth",
		.short_name = "BT",
		.is_bluetooth = true,
		.send = bluez_send,
	};
}

const struct protocol bluez_protocol = {
	.name = "org.bluez",
	.signals = (const char *const []) {
		BLUEZ_SIGNAL "'" OBJECT_MANAGER "'",
		BLUEZ_SIGNAL "'" PROPERTIES "',arg0='" BLUEZ_PLAYER "'",
		BLUEZ_SIGNAL "'" PROPERTIES "',arg0='" BLUEZ_TRANSPORT "'",
		NULL
	},
	.path = "/",
	.interface = OBJECT_MANAGER,
	.method = "GetManagedObjects",
	.introduce = bluez_introduce,
	.parse = bluez_parse,
};
