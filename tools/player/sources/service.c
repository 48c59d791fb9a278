// SPDX-License-Identifier: GPL-2.0-only
/* Talking to a player on a D-Bus bus, without ever waiting for it. */
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "lib/str.h"
#include "service.h"

static void read_value(sd_bus_message *message, const char *types, const struct property *wanted)
{
	union { const char *s; double d; int32_t i; uint32_t u; uint16_t q; } value;

	if (wanted->text && !strcmp(types, "as")) {
		sd_bus_message_enter_container(message, 'a', "s");
		while (sd_bus_message_read_basic(message, 's', &value) > 0)
			tag_add(wanted->text, value.s);
		sd_bus_message_exit_container(message);
	} else if (wanted->text && strchr("so", *types)) {
		if (sd_bus_message_read_basic(message, *types, &value) > 0)
			format(wanted->text, TAG_SIZE, "%s", value.s);
	} else if (wanted->number && strchr("dbiuq", *types)) {
		if (sd_bus_message_read_basic(message, *types, &value) > 0)
			*wanted->number = *types == 'd' ? value.d : *types == 'u' ? value.u :
					  *types == 'q' ? value.q : value.i;
	} else {
		sd_bus_message_skip(message, types);
	}
}

void read_properties(sd_bus_message *message, const struct property *wanted)
{
	const char *name, *types;

	if (sd_bus_message_enter_container(message, 'a', "{sv}") <= 0)
		return;
	while (sd_bus_message_enter_container(message, 'e', "sv") > 0 &&
	       sd_bus_message_read_basic(message, 's', &name) > 0 &&
	       sd_bus_message_peek_type(message, NULL, &types) > 0 &&
	       sd_bus_message_enter_container(message, 'v', types) > 0) {
		const struct property *property = wanted;

		while (property->name && strcmp(property->name, name))
			property++;
		if (!strcmp(types, "a{sv}"))
			read_properties(message, wanted);
		else
			read_value(message, types, property);
		sd_bus_message_exit_container(message);
		sd_bus_message_exit_container(message);
	}
	sd_bus_message_exit_container(message);
}

int round_within(double number, int most)
{
	return number >= most ? most : number > 0 ? (int)(number + 0.5) : 0;
}

/* A newer call takes the place of the one in @slot, whose answer is then ignored. */
static void call_with(struct service *service, sd_bus_slot **slot, sd_bus_message *call,
		      sd_bus_message_handler_t answered)
{
	/* Asking a hung player again and again would use up the calls that the bus allows us. */
	uint64_t timeout_us = service->source.listed ? PATIENCE_MS * 1000 : UINT64_MAX;

	*slot = sd_bus_slot_unref(*slot);
	/* The bus would start a player that has just ended. */
	if (call && sd_bus_message_set_auto_start(call, false) >= 0)
		sd_bus_call_async(service->bus, slot, call, answered, service, timeout_us);
	sd_bus_message_unref(call);
}

/* Logs an error. A player that does not answer leaves the panel until it does. */
static bool has_failed(struct service *service, sd_bus_message *reply)
{
	const sd_bus_error *error = sd_bus_message_get_error(reply);

	if (!error)
		return false;
	tell(service->last_error,
	     FORMAT("%s: %s", service->source.name, SHOWN(error->message ?: error->name)));
	if (sd_bus_error_has_name(error, SD_BUS_ERROR_NO_REPLY)) {
		source_withdraw(&service->source);
		service_ask(service);
	}
	return true;
}

static void ask_again(struct timer *timer)
{
	service_ask((void *)timer - offsetof(struct service, second_try));
}

static int take_state(sd_bus_message *reply, void *data, sd_bus_error *unused)
{
	struct playback playback = { .volume = NO_VOLUME };
	struct service *service = data;

	service->question = sd_bus_slot_unref(service->question);
	if (!has_failed(service, reply) && service->protocol->parse(service, reply, &playback))
		source_update(&service->source, &playback);
	else
		source_withdraw(&service->source);
	if (service->changed)
		service_ask(service);

	/* Some players take their name before they are ready to answer. */
	if (sd_bus_message_is_method_error(reply, NULL) && !service->tried_twice) {
		service->tried_twice = true;
		service->second_try.expired = ask_again;
		timer_start(&service->second_try, RETRY_MS);
	}
	return 0;
}

void service_ask(struct service *service)
{
	const struct protocol *protocol = service->protocol;
	sd_bus_message *call = NULL;

	service->changed = service->question;
	if (service->question)
		return;
	sd_bus_message_new_method_call(service->bus, &call, service->name, protocol->path,
				       protocol->interface, protocol->method);
	if (call && protocol->argument)
		sd_bus_message_append(call, "s", protocol->argument);
	call_with(service, &service->question, call, take_state);
}

int service_answered(sd_bus_message *reply, void *service, sd_bus_error *unused)
{
	has_failed(service, reply);
	return 0;
}

void service_call(struct service *service, sd_bus_message_handler_t answered, const char *path,
		  const char *interface, const char *method, const char *types, ...)
{
	sd_bus_message *call = NULL;
	va_list arguments;

	va_start(arguments, types);
	sd_bus_message_new_method_call(service->bus, &call, service->name, path, interface, method);
	if (call)
		sd_bus_message_appendv(call, types, arguments);
	va_end(arguments);
	call_with(service, &service->order, call, answered ?: service_answered);
}

void service_free(struct service *service)
{
	source_withdraw(&service->source);
	timer_stop(&service->second_try);
	sd_bus_slot_unref(service->question);
	sd_bus_slot_unref(service->order);
	free(service);
}
