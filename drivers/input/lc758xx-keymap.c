// SPDX-License-Identifier: GPL-2.0-only
/* Reading and checking linux,keymap */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>
#include <linux/property.h>

#include "lc758xx-keymap.h"

/* Returns the number of entries. These buttons neither type nor power the machine off. */
static int lc758xx_default_keymap(unsigned int rows, unsigned int columns,
				  unsigned int scan_lines, u32 *keymap)
{
	unsigned int key, count = 0;

	for (key = 0; key < rows * columns; key++) {
		unsigned int row = key / columns, column = key % columns;

		if (scan_lines & BIT(row))
			keymap[count++] = KEY(row, column, BTN_TRIGGER_HAPPY1 + key);
	}

	return count;
}

/* Returns the number of entries. The keymap library would not refuse a bad key code. */
int lc758xx_read_keymap(struct device *dev, unsigned int rows, unsigned int columns,
			unsigned int scan_lines, u32 *keymap)
{
	int i, count, most = rows * columns;

	if (!device_property_present(dev, "linux,keymap"))
		return lc758xx_default_keymap(rows, columns, scan_lines, keymap);

	count = device_property_count_u32(dev, "linux,keymap");
	if (count < 1 || count > most ||
	    device_property_read_u32_array(dev, "linux,keymap", keymap, count))
		return dev_err_probe(dev, -EINVAL, "linux,keymap: must have 1 to %d entries\n",
				     most);

	for (i = 0; i < count; i++) {
		unsigned int row = KEY_ROW(keymap[i]), column = KEY_COL(keymap[i]);

		if (row >= rows || !(scan_lines & BIT(row)) || column >= columns)
			return dev_err_probe(dev, -EINVAL,
					     "linux,keymap: no key at row %u, column %u\n",
					     row, column);
		if (KEY_VAL(keymap[i]) > KEY_MAX)
			return dev_err_probe(dev, -EINVAL, "linux,keymap: no key code %u\n",
					     KEY_VAL(keymap[i]));
	}

	return count;
}
