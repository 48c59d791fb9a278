# SPDX-License-Identifier: GPL-2.0-only
#
# Reads QEMU's trace of register writes, and prints each transfer on the
# BCM2835's GPIO 22 (CE), 23 (CL) and 24 (DI) as "42: 20 00 A1".

function hex(text,    i, n) {
	for (i = 3; i <= length(text); i++)
		n = n * 16 + index("0123456789abcdef", substr(text, i, 1)) - 1
	return n
}

function has(mask, pin) {
	return int(mask / 2 ^ pin) % 2
}

function bytes(bits,    i, j, byte, text) {
	for (i = 1; i <= length(bits); i += 8) {
		byte = 0
		for (j = 7; j >= 0; j--)
			byte = byte * 2 + substr(bits, i + j, 1)
		text = text sprintf(" %02X", byte)
	}
	return text
}

# GPSET0 and GPCLR0
$7 == "0x3f20001c" || $7 == "0x3f200028" {
	level = $7 == "0x3f20001c"
	mask = hex($9)
	if (has(mask, 24))
		di = level
	if (has(mask, 23)) {
		if (level && !cl)
			bits = bits (di + 0)
		cl = level
	}
	if (has(mask, 22) && level != ce) {
		if (level)
			address = substr(bytes(bits), 2)
		else
			print address ":" bytes(bits)
		bits = ""
		ce = level
	}
}
