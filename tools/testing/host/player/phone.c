// SPDX-License-Identifier: GPL-2.0-only
/*
 * A mock of BlueZ with one phone, written from org.bluez.MediaPlayer(5) and
 * org.bluez.MediaTransport(5). It prints each method that is called and each
 * property that is set. It obeys lines such as "Title Hello", "Volume 64",
 * "connect" and "disconnect" on its standard input. It answers no question
 * until the line "ready", and does not announce that.
 */
#include <err.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <systemd/sd-bus.h>

#define DEVICE		"/org/bluez/hci0/dev_02_00_00_00_00_01"
#define PLAYER		DEVICE "/player0"
#define TRANSPORT	DEVICE "/sep1/fd0"
#define MEDIA_PLAYER	"org.bluez.MediaPlayer1"
#define MEDIA_TRANSPORT	"org.bluez.MediaTransport1"
#define CHANGES		SD_BUS_VTABLE_PROPERTY_EMITS_CHANGE
#define ANYONE		SD_BUS_VTABLE_UNPRIVILEGED

static struct phone {
	const char *status, *shuffle, *repeat, *device, *title, *artist;
	uint16_t volume;
} phone = { "stopped", "off", "off", DEVICE, "", "", 127 };

static sd_bus *bus;

static void change(const char *name, const char *value)
{
	if (!strcmp(name, "Volume")) {
		phone.volume = atoi(value);
		sd_bus_emit_properties_changed(bus, TRANSPORT, MEDIA_TRANSPORT, name, NULL);
		return;
	}
	if (!strcmp(name, "Title") || !strcmp(name, "Artist")) {
		*(*name == 'T' ? &phone.title : &phone.artist) = strdup(value);
		name = "Track";
	} else if (!strcmp(name, "Status")) {
		phone.status = strdup(value);
	} else {
		*(*name == 'S' ? &phone.shuffle : &phone.repeat) = strdup(value);
	}
	sd_bus_emit_properties_changed(bus, PLAYER, MEDIA_PLAYER, name, NULL);
}

static int get_track(sd_bus *unused, const char *path, const char *interface, const char *name,
		     sd_bus_message *reply, void *data, sd_bus_error *error)
{
	return sd_bus_message_append(reply, "a{sv}", 4, "Duration", "u", 200000, "Title", "s",
				     phone.title, "TrackNumber", "u", 7,
				     "Artist", "s", phone.artist);
}

static int set(sd_bus *unused, const char *path, const char *interface, const char *name,
	       sd_bus_message *call, void *data, sd_bus_error *error)
{
	char number[8];
	const char *value = number;
	uint16_t volume;

	if (sd_bus_message_read(call, "q", &volume) > 0)
		snprintf(number, sizeof(number), "%u", volume);
	else
		sd_bus_message_read(call, "s", &value);
	printf("%s %s\n", name, value);
	change(name, value);
	return 0;
}

static int obey(sd_bus_message *call, void *data, sd_bus_error *error)
{
	const char *name = sd_bus_message_get_member(call);

	puts(name);
	if (!strcmp(name, "Play"))
		change("Status", "playing");
	else if (!strcmp(name, "Pause"))
		change("Status", "paused");
	else if (!strcmp(name, "Stop"))
		change("Status", "stopped");
	return sd_bus_reply_method_return(call, "");
}

#define METHOD(name) SD_BUS_METHOD(name, "", "", obey, ANYONE)
#define READABLE(name, type, member) \
	SD_BUS_PROPERTY(name, type, NULL, offsetof(struct phone, member), CHANGES)
#define WRITABLE(name, type, member) \
	SD_BUS_WRITABLE_PROPERTY(name, type, NULL, set, offsetof(struct phone, member), \
				 CHANGES | ANYONE)

static const sd_bus_vtable player[] = {
	SD_BUS_VTABLE_START(0),
	METHOD("Play"), METHOD("Pause"), METHOD("Stop"), METHOD("Next"), METHOD("Previous"),
	SD_BUS_PROPERTY("Track", "a{sv}", get_track, 0, CHANGES),
	READABLE("Status", "s", status),
	READABLE("Device", "o", device),
	WRITABLE("Shuffle", "s", shuffle),
	WRITABLE("Repeat", "s", repeat),
	SD_BUS_VTABLE_END
};

static const sd_bus_vtable transport[] = {
	SD_BUS_VTABLE_START(0),
	READABLE("Device", "o", device),
	WRITABLE("Volume", "q", volume),
	SD_BUS_VTABLE_END
};

static int take_line(sd_event_source *source, int fd, uint32_t events, void *data)
{
	static struct sd_bus_slot *slots[2];
	char *line = NULL, *name;
	size_t size;

	if (getline(&line, &size, stdin) < 0)
		exit(0);
	line[strlen(line) - 1] = '\0';
	name = strsep(&line, " ");
	if (line) {
		change(name, line);
	} else if (!strcmp(name, "ready")) {
		sd_bus_add_object_manager(bus, NULL, "/");
	} else if (!strcmp(name, "connect")) {
		sd_bus_add_object_vtable(bus, &slots[0], TRANSPORT, MEDIA_TRANSPORT, transport,
					 &phone);
		sd_bus_emit_object_added(bus, TRANSPORT);
		sd_bus_add_object_vtable(bus, &slots[1], PLAYER, MEDIA_PLAYER, player, &phone);
		sd_bus_emit_object_added(bus, PLAYER);
	} else {
		sd_bus_emit_object_removed(bus, PLAYER);
		sd_bus_emit_object_removed(bus, TRANSPORT);
		sd_bus_slot_unref(slots[0]);
		sd_bus_slot_unref(slots[1]);
	}
	free(name);
	return 0;
}

int main(void)
{
	sd_event *loop;

	setlinebuf(stdout);
	setbuf(stdin, NULL);
	if (!getenv("DBUS_SYSTEM_BUS_ADDRESS") || sd_event_new(&loop) < 0 ||
	    sd_bus_open_system(&bus) < 0 || sd_bus_attach_event(bus, loop, 0) < 0 ||
	    sd_bus_request_name(bus, "org.bluez", 0) < 0 ||
	    sd_event_add_io(loop, NULL, 0, EPOLLIN, take_line, NULL) < 0)
		errx(1, "this needs a private bus, and a pipe as its input");
	return sd_event_loop(loop);
}
