// SPDX-License-Identifier: GPL-2.0-only
/* Players that speak MPRIS, such as mpv, spotifyd and shairport-sync. */
#include <limits.h>
#include <string.h>

#include "lib/str.h"
#include "service.h"

#define MPRIS_NAME	"org.mpris.MediaPlayer2"
#define MPRIS_PATH	"/org/mpris/MediaPlayer2"
#define MPRIS_PLAYER	"org.mpris.MediaPlayer2.Player"

static bool mpris_parse(struct service *service, sd_bus_message *reply, struct playback *playback)
{
	char status[TAG_SIZE] = "", loop_status[TAG_SIZE] = "";
	double volume = NO_VOLUME, shuffle = 0, number = 0;
	struct tags tags = { };

	read_properties(reply, (struct property[]) {
		{ "PlaybackStatus", status },
		{ "LoopStatus", loop_status },
		{ "Shuffle", .number = &shuffle },
		{ "Volume", .number = &volume },
		{ "xesam:title", tags.title },
		{ "xesam:artist", tags.artist },
		{ "xesam:url", tags.location },
		{ "xesam:trackNumber", .number = &number },
		{ }
	});
	playback->state = !strcmp(status, "Playing") ? PLAYING :
			  !strcmp(status, "Paused") ? PAUSED : STOPPED;
	if (volume != NO_VOLUME)
		playback->volume = round_within(volume * FULL_VOLUME, FULL_VOLUME);
	playback->shuffle = shuffle;
	playback->repeat = !strcmp(loop_status, "Track") || !strcmp(loop_status, "Playlist");
	playback->number = round_within(number, INT_MAX);
	track_from_tags(&playback->track, &tags);
	return true;
}

/* shairport-sync's Volume is read-only, and it has a method of its own instead. */
static int volume_answered(sd_bus_message *reply, void *data, sd_bus_error *unused)
{
	struct service *service = data;

	if (!sd_bus_message_is_method_error(reply, NULL) ||
	    sd_bus_message_is_method_error(reply, SD_BUS_ERROR_NO_REPLY))
		return service_answered(reply, service, unused);
	service_call(service, NULL, MPRIS_PATH, MPRIS_PLAYER, "SetVolume", "d",
		     (double)service->source.volume_asked / FULL_VOLUME);
	return 0;
}

static void mpris_send(struct source *source, enum order order, int value)
{
	static const char *const methods[] = {
		[ORDER_TOGGLE] = "PlayPause", [ORDER_STOP] = "Stop",
		[ORDER_NEXT] = "Next", [ORDER_PREVIOUS] = "Previous",
	};
	struct service *service = (struct service *)source;

	if (order == ORDER_VOLUME)
		service_call(service, volume_answered, MPRIS_PATH, PROPERTIES, "Set", "ssv",
			     MPRIS_PLAYER, "Volume", "d", (double)value / FULL_VOLUME);
	else if (order == ORDER_SHUFFLE)
		service_call(service, NULL, MPRIS_PATH, PROPERTIES, "Set", "ssv",
			     MPRIS_PLAYER, "Shuffle", "b", value);
	else if (order == ORDER_REPEAT)
		service_call(service, NULL, MPRIS_PATH, PROPERTIES, "Set", "ssv",
			     MPRIS_PLAYER, "LoopStatus", "s", value ? "Playlist" : "None");
	else
		service_call(service, NULL, MPRIS_PATH, MPRIS_PLAYER, methods[order], "");
}

static void mpris_introduce(struct service *service)
{
	const char *name = service->name + strlen(MPRIS_NAME ".");
	struct source *source = &service->source;

	source->send = mpris_send;
	/* A dot is followed by the number of an instance. */
	format(source->name, sizeof(source->name), "%.*s", (int)strcspn(name, "."), name);
	if (!strcmp(source->name, "ShairportSync")) {
		COPY(source->name, "AirPlay");
		source->short_name = "Air";
	}
}

const struct protocol mpris_protocol = {
	.name = MPRIS_NAME,
	.is_family = true,
	.signals = (const char *const []) {
		"type='signal',path='" MPRIS_PATH "',interface='" PROPERTIES "'",
		NULL
	},
	.path = MPRIS_PATH,
	.interface = PROPERTIES,
	.method = "GetAll",
	.argument = MPRIS_PLAYER,
	.introduce = mpris_introduce,
	.parse = mpris_parse,
};
