# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# Powers a guest off with its panel lit, and reads what the panel showed last.

. "$BATS_TEST_DIRNAME/../lib.sh"

job() {
	cat <<'END'
set -e
PANEL=/sys/kernel/debug/vpanel
echo "load $scene" >$PANEL/scene
echo Goodbye >/dev/lcd
gpioset lcd 0=1
until [ "$(grep -cxE 'text=Goodbye|ports=1.*|spare1=1' $PANEL/panel/state)" = 3 ]; do
	sleep 0.1
done
echo 7 >/proc/sys/kernel/printk
poweroff -f
END
}

# at_halt SCENE KEY=VALUE...: on the kernel that the test's name ends in
at_halt() {
	local console line
	# The job never returns, so the guest has no status to report.
	console=$("$RIG/guest" --tests --no-programs --timeout 200 --env "scene=$1" "$(variant)" <(job) 2>&1) || true
	for line in "${@:2}" violations=0; do
		grep -q "at halt: $line\$" <<<"$console" || fail "not $line: $console"
	done
	[[ $console == *'reboot: Power down'* && ! $console =~ WARNING:|BUG: ]] || fail "no clean halt: $console"
}

# The debug kernel's charlcd prints a farewell of its own; the stock kernel has the stand-in.
@test "halt_leaves_the_panel_dark/6.12-arm64" {
	at_halt halt_dark mode=unpowered text= spare1=0
}

@test "halt_keeps_text_ports_and_backlight_when_asked/6.12-arm64" {
	at_halt halt_retained mode=on text=Goodbye 'ports=1.*' spare1=1
}

@test "halt_leaves_the_panel_dark/debug" {
	at_halt halt_dark mode=unpowered text= spare1=0
}

@test "halt_keeps_text_ports_and_backlight_when_asked/debug" {
	at_halt halt_retained mode=on text=Goodbye 'ports=1.*' spare1=1
}

@test "halt_on_spi_leaves_the_panel_dark/6.12-arm64" {
	at_halt halt_dark_spi mode=unpowered text= inh=0 spare1=0
}

@test "halt_keeps_everything_although_the_spi_controller_unregisters/debug" {
	at_halt halt_retained_spi mode=on text=Goodbye 'ports=1.*' inh=1 vdd=1 vlcd=1 spare1=1
}

@test "halt_puts_a_chip_on_the_hosts_clock_to_sleep_and_keeps_the_rest/6.12-arm64" {
	at_halt halt_host_clock mode=sleep 'ports=1.*' spare1=1
}

@test "halt_keeps_up_the_clock_of_a_panel_that_is_to_stay/6.12-arm64" {
	at_halt halt_clock_out mode=off ports=000C mode=on
}

# A second panel draws the shutdown out for two seconds, while a key of it is held.
@test "keys_leave_the_bus_alone_after_their_shutdown" {
	cat >job <<'END'
set -e
PANELS=/sys/kernel/debug/vpanel
echo load long_halt >$PANELS/scene
# The device that is added last is shut down first.
echo lcd2 >/sys/bus/platform/drivers/lc758xx/unbind
echo lcd2 >/sys/bus/platform/drivers/lc758xx/bind
echo press 1 >$PANELS/panel2/control
sleep 0.2
grep -q '^reads=[1-9]' $PANELS/panel2/state
echo 7 >/proc/sys/kernel/printk
echo clear >$PANELS/panel2/control
poweroff -f
END
	"$RIG/guest" --tests --no-programs --timeout 200 $KERNEL job 2>&1 | tee console || true
	grep -q 'panel2: at halt: reads=[0-3]$' console
}
