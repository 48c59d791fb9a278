# SPDX-License-Identifier: GPL-2.0-only
#
# Writes the VCD of a host on the bus, from steps, one a line:
#
#	write ADDRESS BYTE...	in hex
#	bits ADDRESS 0110...	a write of any length
#	read CLOCKS KD...	a key request and its read; SA counts as the key after the last
#	unasked CLOCKS		a read without a request
#	half NS			half a clock period, 1000 at first
#	wait NS			the pause after each transfer, 50000 at first
#	idle LEVEL		where CL rests
#	short INTERVAL NS	the next transfer's setup, hold, cewait, cesetup or cehold

function set(id, level) {
	if (id in levels && levels[id] == level)
		return
	if (now != printed)
		printf "#%.0f\n", now
	printed = now
	levels[id] = level
	print level id
}

function span(name, usual) {
	return name in short ? short[name] : usual
}

function byte_bits(hex,    value, i, bits) {
	value = index(HEX, substr(hex, 1, 1)) * 16 + index(HEX, substr(hex, 2, 1)) - 17
	for (i = 0; i < 8; i++)
		bits = bits int(value / 2 ^ i) % 2
	return bits
}

function fall() {
	if (levels["l"] && reading)
		set("o", ++falls in keys)
	set("l", 0)
}

# Ends on the last rising edge.
function clock(bits,    i, setup) {
	for (i = 1; i <= length(bits); i++) {
		if (i > 1 && "hold" in short) {
			now += short["hold"]
			set("i", substr(bits, i, 1))
			now -= short["hold"]
		}
		if (i > 1)
			now += half
		fall()
		setup = span("setup", half)
		now += half - setup
		set("i", substr(bits, i, 1))
		now += setup
		set("l", 1)
	}
}

function rest(ns) {
	now += ns / 2
	if (!idle)
		fall()
	now += ns / 2
}

function transfer(address, bits,    pending) {
	pending = levels["o"]
	clock(byte_bits(address))
	rest(span("cewait", 2 * half))
	set("e", 1)
	set("o", 1)
	reading = $1 == "read"
	falls = 0
	if ("cesetup" in short) {
		set("i", substr(bits, 1, 1))
		now += short["cesetup"] - half
	} else {
		now += half
	}
	clock(bits)
	rest(span("cehold", 2 * half))
	set("e", 0)
	set("o", reading || pending)
	reading = 0
	split("", short)
	now += pause
}

BEGIN {
	HEX = "0123456789ABCDEF"
	half = 1000
	pause = 50000
	printed = -1
	now = 0
	print "$timescale 1 ns $end"
	print "$comment Acquisition with 4/4 channels at 1 GHz $end"
	print "$var wire 1 e CE $end\n$var wire 1 l CL $end"
	print "$var wire 1 i DI $end\n$var wire 1 o DO $end\n$enddefinitions $end"
	set("e", 0); set("l", 0); set("i", 0); set("o", 1)
	now = 10000
}

$1 == "half" { half = $2 }
$1 == "wait" { pause = $2 }
$1 == "short" { short[$2] = $3 }
$1 == "idle" { idle = $2; set("l", idle); now += pause }
$1 == "bits" { transfer($2, $3) }

$1 == "write" {
	data = ""
	for (f = 3; f <= NF; f++)
		data = data byte_bits($f)
	transfer($2, data)
}

$1 == "read" || $1 == "unasked" {
	split("", keys)
	for (f = 3; f <= NF; f++)
		keys[$f]
	set("o", $1 != "read")
	now += pause
	transfer("43", sprintf("%0" $2 "d", 0))
}

END { printf "#%.0f\n", now }
