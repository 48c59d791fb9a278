# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Counts the wrong answers to seeded captures. Each function takes the number of seeds, prints
# each wrong answer and then the counts, and leaves the wrong answers' count in $wrong.

generate() {
	[[ -x $BATS_RUN_TMPDIR/generate ]] ||
		gcc -std=gnu2x -Wall -Werror -I"$TOP/tools/include" -I"$TOP/drivers/auxdisplay/lc758xx" \
			-o "$BATS_RUN_TMPDIR/generate" "$TESTING/host/capture/generate.c" "$TOP"/drivers/auxdisplay/lc758xx/chip/*.c
	"$BATS_RUN_TMPDIR/generate" "$@" >bus.vcd 2>settings
}

count_wrong() {
	echo "wrong: $*"
	wrong=$((wrong + 1))
}

transfers_of() {
	sed -n '/onnn,transfers/,$s/.*"\(.*\)".*/\1/p' | paste -sd';'
}

count_invented() {
	local bus seed total=0 status
	wrong=0
	for bus in spi spi-display i2c hd44780 shift instructions; do
		for ((seed = 1; seed <= $1; seed++, total++)); do
			generate $seed $bus
			status=0
			ccbctl learn bus.vcd >panel.dts 2>why || status=$?
			[[ $status == 4 && ! -s panel.dts ]] || count_wrong "$seed $bus: status $status"
			! grep -q '^Fits: LC' why || count_wrong "$seed $bus: $(grep '^Fits' why)"
		done
	done
	echo "$total captures of other buses, $wrong wrong answers"
}

# Each chip at each duty, in turn with all of the bad habits, with none, and with one
count_refused() {
	local chip duties duty seed habits=(- srmt s m) case total=0
	wrong=0
	while IFS=$'\t' read -r chip duties; do
		for duty in $duties; do
			for ((seed = 1; seed <= $1; seed++, total++)); do
				case=("$seed" "${habits[seed % 4]}" "$chip" "$duty")
				generate "${case[@]}"
				if ! ccbctl learn bus.vcd >panel.dts 2>why; then
					count_wrong "${case[*]}: $(tail -n1 why)"
				elif ! grep -q "Known chips that fit: ${chip^^}" panel.dts; then
					count_wrong "${case[*]}: $(grep -i 'known chip' panel.dts)"
				elif ! ccbctl learn --chip "$chip" bus.vcd | sed -n 's/^\t\([a-z]\)/\1/p' |
					diff settings - >why; then
					count_wrong "${case[*]}: $(xargs <why)"
				fi
			done
		done
	done < <(ccbctl chips -f name,duties)
	echo "$total captures of the table's chips, $wrong wrong answers"
}

# The layout with a word for each literal bit
spelt_out() {
	transfers_of | awk '{
		gsub(/;/, " ; ")
		for (i = 1; i <= NF; i++) {
			if ($i ~ /^0\*/)
				$i = sprintf("%0" substr($i, 3) "d", 0)
			if ($i ~ /^[01]+$/)
				gsub(/./, "& ", $i)
		}
		print }' | xargs
}

# Chips that the table lacks. No bad habit may change what is learnt, though a stray bit in the one
# frame of standby costs the names of the bits for that. One just after the display bits of a
# picture that is sent once could be a segment, so that must be given as a doubt.
count_upset() {
	local part options transfers seed habits clean wanted total=0 doubted=0
	wrong=0
	for part in LC758{13,32,34,36,84}; do
		mapfile -t options < <(ccbctl chips "$part" 2>&1 | grep -e --address | xargs -n1)
		IFS=';' read -ra transfers <<<"${options[3]}"
		for ((seed = 1; seed <= $1; seed++)); do
			for habits in - s r m t srmt; do
				total=$((total + 1))
				generate $seed $habits ccb-segments "${options[1]}" "${transfers[@]}"
				ccbctl learn bus.vcd >panel.dts 2>why || true
				[[ $habits != - ]] || clean=$(spelt_out <panel.dts)
				[[ $habits != s* ]] && wanted=$clean ||
					wanted=$(sed -E 's/SC|BU|S0|S1/(&|0)/g' <<<"$clean")
				if [[ $(<panel.dts) != *'No known chip fits'* ]]; then
					count_wrong "$seed $habits $part: $(tail -n1 why)"
				elif [[ $(spelt_out <panel.dts) =~ ^$wanted$ ]]; then
					continue
				elif [[ $habits == s* && $(<panel.dts) == *'display or control bits'* ]]; then
					doubted=$((doubted + 1))
				else
					count_wrong "$seed $habits $part: $(transfers_of <panel.dts)"
				fi
			done
		done
	done
	echo "$total captures of other segment chips, $wrong wrong answers, $doubted changed with a doubt"
}
