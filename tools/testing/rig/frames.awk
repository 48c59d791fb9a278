# SPDX-License-Identifier: GPL-2.0-only
#
# The tests' decoder of CCB traffic. It prints each transfer as "42: 20 00 A1".
#
# It reads a VCD file whose lines are named CE, CL and DI, or QEMU's trace of a BCM2835's register
# writes or a PL061's outputs. For those, the variables CE, CL and DI are the lines' numbers, and
# SPI0 needs only CE. Given INH too, it prints each change of that line.

function hex(text,    i, n) {
	for (i = 3; i <= length(text); i++)
		n = n * 16 + index("0123456789abcdef", substr(text, i, 1)) - 1
	return n
}

function has(mask, pin) {
	return pin != "" && int(mask / 2 ^ pin) % 2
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

function shift_out(byte,    i) {
	for (i = 7; i >= 0; i--)
		bits = bits has(byte, i)
}

function drive(mask, level) {
	if (has(mask, INH) && level != inh) {
		print "INH " level
		inh = level
	}
	if (has(mask, DI))
		di = level
	if (has(mask, CL)) {
		if (level && !cl)
			bits = bits (di + 0)
		cl = level
	}
	if (has(mask, CE) && level != ce) {
		if (level)
			address = substr(bytes(substr(bits, length(bits) - 7)), 2)
		else
			print address ":" bytes(bits)
		bits = ""
		ce = level
	}
}

# GPSET0 and GPCLR0
$7 == "0x3f20001c" || $7 == "0x3f200028" { drive(hex($9), $7 == "0x3f20001c") }

# SPI0's FIFO
$7 == "0x3f204004" { shift_out(hex($9)) }

/pl061_set_output/ { drive(2 ^ $(NF - 2), $NF + 0) }

$1 == "$var" { CE = 0; CL = 1; DI = 2; mask_of[$4] = $5 == "CE" ? 1 : $5 == "CL" ? 2 : $5 == "DI" ? 4 : 0 }
/^[01][^ ]+$/ { drive(mask_of[substr($0, 2)], substr($0, 1, 1) + 0) }
