# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats disable=SC2154
#
# Size.

. "$BATS_TEST_DIRNAME/../ccbctl/lib.sh"

# repeated COUNT: one.vcd with its transfers COUNT times, 10 ms apart
repeated() {
	sed '/^#/,$d' one.vcd
	sed -n '/^#/,$p' one.vcd | awk -v count="$1" '
		/^#/ { time[++n] = sprintf("%07d", substr($0, 2)); next }
		{ rest[n] = rest[n] "\n" $0 }
		END { for (i = 1; i <= count; i++) for (j = 1; j <= n; j++) print "#" i time[j] rest[j] }'
}

@test "memory_is_the_same_for_a_gigabyte_as_for_ten_megabytes" {
	capture one.vcd 'write 42 01 00 00 00 00 00 00' 'write 42 02 00 00 00 00 00 80' \
		'write 42 04 00 00 00 00 00 40' 'read 32 25'
	repeated 1400 >small.vcd
	repeated 140000 >large.vcd
	(($(stat -c %s large.vcd) > 1 << 30)) || fail "only $(stat -c %s large.vcd) bytes"

	exits 0 /usr/bin/time -f %M -o small.kb ccbctl decode -c lc75853 small.vcd
	exits 0 /usr/bin/time -f %M -o large.kb ccbctl decode -c lc75853 large.vcd
	says 'the 4 transfers above, 139999 more times' 'Transfers: 560000, malformed: 0'
	(($(<large.kb) <= $(<small.kb) + 512)) || fail "$(<small.kb) KiB, then $(<large.kb) KiB"
}

@test "a_session_of_half_a_billion_samples_is_streamed" {
	capture small.vcd 'write 42 80' 'write 42 81'
	capture large.vcd 'wait 250000000' 'write 42 80' 'write 42 81'
	for size in small large; do
		sigrok-cli -I vcd -i $size.vcd -o $size.sr
		exits 0 /usr/bin/time -f %M -o $size.kb ccbctl decode $size.sr
	done
	(($(unzip -l large.sr | awk 'END { print $1 }') > 500000000)) || fail "$(unzip -l large.sr)"
	says '0.250062  42h  write, 8 bits: 81'
	(($(<large.kb) <= $(<small.kb) + 512)) || fail "$(<small.kb) KiB, then $(<large.kb) KiB"
}
