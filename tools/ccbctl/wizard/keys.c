// SPDX-License-Identifier: GPL-2.0-only
/* The wizard's questions about keys. */
#include <ctype.h>
#include <stdio.h>

#include "lib/error.h"
#include "lib/str.h"
#include "panel/keynames.h"
#include "keys.h"

static const char key_help[] =
	"Press each key and name it: 'play', 'next song', '1', 'FM', or any KEY_ name.\n"
	"Between keys: back (undo a name)   done (write the overlay)   quit   help\n";

/* A name that Linux lacks is kept as a note on the key's harmless default code. */
static bool understand_key(const struct dialogue *dialogue, struct key_answer *answer)
{
	const char *line = dialogue->line;
	/* A preset button. In a map file, "1" has always been the keyboard's. */
	bool numeral = isdigit((uint8_t)*line) && !line[1];

	if (!parse_key_answer(numeral ? FORMAT("numeric %s", line) : line, answer))
		return true;
	printf("%s.\n", last_error());
	if (after(line, "KEY_") || after(line, "BTN_") || answer->code ||
	    parse_name(line, answer->note))
		return false;
	answer->code = key_default(dialogue->kd);
	puts("Keeping your name as a note. Press the key again to choose another.");
	return true;
}

/* Returns an enum input: INPUT_KEY if another key was pressed instead of an answer. */
static int name_key(struct dialogue *dialogue, struct keypad *keypad, struct named_keys *named)
{
	unsigned int kd = dialogue->kd, line = dialogue->map->key_line[kd];
	struct key_answer answer;
	char words[ANSWER_SIZE];
	int ret;

	do {
		ret = ask(dialogue, FORMAT("%s%s is> ", KEY_PLACE(kd),
					   SO_FAR(dialogue->map, line)), keypad);
		if (ret != INPUT_LINE || said(dialogue, "") || said(dialogue, "skip") ||
		    said(dialogue, "done"))
			return ret;
		if (said(dialogue, "nothing"))
			return record(dialogue, true, kd, NULL) ?: INPUT_LINE;
	} while (!understand_key(dialogue, &answer));

	if (key_hazard(answer.code)) {
		printf("Warning: %s %s. %s and the KEY_NUMERIC_ keys do not.\n",
		       KEY_NAME(answer.code), key_hazard(answer.code), KEY_NAME(key_default(kd)));
		ret = ask(dialogue, "Use it anyway? [y/N] ", NULL);
		if (ret != INPUT_LINE)
			return ret;
		if (!said(dialogue, "y") && !said(dialogue, "yes"))
			return INPUT_KEY;
	}

	ret = record(dialogue, true, kd, key_answer_words(words, &answer));
	if (ret <= 0)
		return ret ?: INPUT_KEY;
	printf("KD%u is %s.\n", kd, words);
	if (!line && named->count < KEYS_MAX)
		named->kd[named->count++] = kd;
	return INPUT_LINE;
}

static int undo_key(struct dialogue *dialogue, struct named_keys *named)
{
	unsigned int kd = named->kd[--named->count];

	printf("KD%u has no name now.\n", kd);
	return record(dialogue, true, kd, NULL) ?: INPUT_LINE;
}

/* @keypad is NULL on a panel without keys. */
static int converse(struct dialogue *dialogue, struct keypad *keypad, struct named_keys *named)
{
	const char *prompt = keypad ? "Press a key, or type done> " : "Type done, or back> ";

	for (;;) {
		int ret = ask(dialogue, prompt, keypad);
		bool naming = ret == INPUT_KEY;

		while (ret == INPUT_KEY)
			ret = name_key(dialogue, keypad, named);
		if (ret != INPUT_LINE || said(dialogue, "done"))
			return ret;
		/* As a key's name, "back" is KEY_BACK. */
		if (naming)
			continue;

		if (said(dialogue, "back") && named->count)
			ret = undo_key(dialogue, named);
		else if (said(dialogue, "back") || after(dialogue->line, "goto ") ||
			 after(dialogue->line, "text "))
			return INPUT_LINE;
		else if (is_option(dialogue->line))
			ret = record_option(dialogue);
		else if (keypad)
			fputs(key_help, stdout);
		if (ret < 0)
			return ret;
	}
}

int ask_keys(struct dialogue *dialogue, struct named_keys *named)
{
	int ret = panel_set(dialogue->panel, "segments", "00");
	struct keypad keypad;
	bool has_keys;

	if (ret)
		return ret;
	has_keys = !keypad_open(&keypad, dialogue->panel, true);
	printf("\n%s", has_keys ? key_help : FORMAT("No keys to name: %s.\n", last_error()));
	ret = converse(dialogue, has_keys ? &keypad : NULL, named);
	keypad_close(&keypad);
	return ret;
}
