// SPDX-License-Identifier: GPL-2.0-only
/* What people need to know of a chip. Documentation/chips.md says how sure each fact is. */
#include <string.h>

#include "parts.h"

#define SOLD_AS_LC75823 \
	"CT6523 HXJ6523 LF6523 RSM6523 SC6523 ADS75823 AX75823 CS75823 LP75823 LS75823 " \
	"PS75823 SJ75823 SWE75823 TM75823 ZL75823 CS1685 PM1725 SL4816 LD5203"

static const struct chip_facts table_facts[] = {
	{ "LC75806", "4.5-6 V", "no", "frame layout unconfirmed" },
	{ "LC75808", "4.5-6 V", "yes", "datasheet", "7-11 V" },
	{ "LC75810", "2.7-6 V", "at 5 V", "datasheet", "7-10 V" },
	{ "LC75812", "2.7-3.6 V", "no", "datasheet; key read inferred", "7-10 V" },
	{ "LC75818", "2.7-3.6 V", "no", "datasheet; key read inferred", "7-10 V" },
	{ "LC75823", "4.5-6 V", "yes", "the SC75823's datasheet; others' code",
	  .clones = "SC75823 PT6523", .markings = SOLD_AS_LC75823 },
	{ "LC75824", "3-6 V", "at 5 V", "datasheet", .clones = "PT6524", .markings = "366-34" },
	{ "LC75826", "4.5-6 V", "unknown", "others' code and notes; no datasheet" },
	{ "LC75847", "2.7-6 V", "at 5 V", "datasheet", "4-6 V" },
	{ "LC75853", "5 V", "yes", "a recording; most control bits inferred" },
	{ "LC75854", "4.5-6 V", "yes", "datasheet" },
	{ "LC75874", "2.7-6 V", "at 5 V", "datasheet" },
	{ "LC75883", "5 V", "yes", "others' code; most control bits inferred" },
	{ NULL, "unknown", "unknown", "its owner's description" },
};

const struct chip_facts *chip_facts(const struct lc758xx_chip *chip)
{
	const struct chip_facts *facts = table_facts;

	while (facts->name && strcmp(facts->name, chip->name))
		facts++;
	return facts;
}

const struct other_part other_parts[] = {
	{ "LC75813", "at 1/4 duty", 0x40,
	  "D1-88 0*5 P0-3 DR DT FC SC BU 00; D89-176 0*14 01; D177-260 0*18 10; D261-344 0*18 11" },
	{ "LC75832", "at 1/2 duty", 0xa2, "D1-54 0*10 1 0*7; D55-108 0*17 1" },
	{ "LC75834", "with 136 segments", 0x46,
	  "D1-36 0*3 P0-3 DR SC BU 00; D37-72 0*10 01; D73-108 0*10 10; D109-136 0*18 11" },
	{ "LC75836", "with the ends of the display bits inferred", 0x46,
	  "D1-36 0 FC0-2 P0-2 OC SC BU 00; D37-72 0*10 01; D73-108 0*10 10; D109-140 0*14 11" },
	{ "LC75884", "with the control bits and the ends of the display bits inferred", 0x42,
	  "D1-56 0*6 S0-1 K0-1 P0-1 SC DR 00; D57-112 0*14 01; D113-168 0*14 10; D169-220 0*18 11"
	},
	{ "LC75710 LC75711 LC75712",
	  "drives a vacuum fluorescent display (VFD) at address 67h, with other instructions" },
	{ "LC75817", "is a character chip with other instructions" },
	{ "LC7582 LC75821", "is a segment chip that takes its data without a CCB address" },
	{ "UPD16431 UPD16432 D16431 D16432", "is NEC's, and its bus is not CCB" },
	{ }
};
