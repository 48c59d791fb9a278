// SPDX-License-Identifier: GPL-2.0-only
/* Supplies, control pins, suspend, and doing nothing. The virtual panel checks the order. */
#include "../lib/steps.h"

#define POWERED "powered_lc75806", "powered_lc75808", "powered_lc75810", "powered_lc75818", \
	"powered_lc75847", "powered_lc75883"

/* In host time an alarm could ring too soon to wake anything, so turn back at the last step. */
static void suspend_and_resume(void)
{
	if (on_debug_kernel()) {
		put_file("/sys/module/suspend/parameters/pm_test_delay", "0");
		put_file("/sys/power/pm_test", "platform");
		put_file("/sys/power/state", "freeze");
		put_file("/sys/power/pm_test", "none");
	} else {
		put_file("/sys/class/rtc/rtc0/wakealarm", "+2");
		put_file("/sys/power/state", "freeze");
	}
}

TEST_EACH(supplies_and_pins_come_up_at_probe_and_go_down_at_remove, 0, POWERED)
{
	scene_load_panels(scene);
	CHECK_PANEL("mode", "unpowered");
	scene_load(scene);
	CHECK_PANEL("mode", "on");
	CHECK_STR(panel_history("lit_list"), "");
	set("segments", "01");
	WAIT_PANEL("lit_list", "1");
	if (!strstr(scene, "lc75810") && !strstr(scene, "lc75847"))
		tap(evdev_open(), 1, KD(1));
	CHECK_EQ(panel_int("external_clock"), panel_int("osc"));

	CHECK_EQ(lcd_unbind(), 0);
	CHECK_PANEL("mode", "unpowered");
	CHECK(!panel_int("vlcd") && !panel_int("inh"));
	CHECK(!panel_int("ce") && !panel_int("cl") && !panel_int("di"));
}

TEST_EACH(remove_leaves_the_chip_asleep_and_a_new_probe_wakes_it, 0, ALL_CHIPS)
{
	scene_load(scene);
	set("segments", "01");
	CHECK_EQ(lcd_unbind(), 0);
	CHECK_PANEL("mode", "sleep");
	CHECK_PANEL("ce", "0");
	CHECK_EQ(lcd_bind(), 0);
	CHECK_PANEL("mode", "on");
	CHECK_PANEL("lit_list", "");
}

TEST_EACH(a_display_turned_off_stays_off_through_writes_and_refreshes, 0, ALL_CHIPS)
{
	load_quiet(scene);
	set("mode", "off");
	mark();
	set("segments", "01");
	if (file_exists("/dev/lcd"))
		to_lcd(ESC "[LIHello\n");
	set("refresh_ms", "30");
	WAIT_UNTIL(counter("refreshes") > 2);
	CHECK_STR(panel_history("mode"), "off");
	set("mode", "on");
	WAIT_PANEL("lit_list", "1");
}

TEST_EACH(suspend_cuts_the_power_and_resume_brings_everything_back, 0, "powered_lc75808",
	  "powered_lc75818")
{
	int port;

	load_quiet(scene);
	set("segments", "81");
	set("contrast", "2");
	port = port_open(1, true);
	CHECK(port >= 0);
	mark();
	suspend_and_resume();
	CHECK_CONTAINS(panel_history("mode"), "on|sleep|inhibit|");
	CHECK_CONTAINS(panel_history("mode"), "|unpowered|");
	CHECK_PANEL("lit_list", "1,8");
	CHECK_PANEL("contrast", "8");
	CHECK_PANEL("ports", "0100");
	tap(evdev_open(), 9, KD(9));
}

TEST(polled_keys_are_polled_again_after_a_suspend_only_while_somebody_listens)
{
	int fd;

	load_quiet("polled");
	fd = evdev_open();
	suspend_and_resume();
	tap(fd, 9, KD(9));

	close(fd);
	suspend_and_resume();
	mark();
	sleep_ms(100);
	CHECK_EQ(panel_int("do_samples"), 0);
}

TEST(the_device_tree_sets_how_long_the_supplies_take)
{
	scene_load("slow_supplies");
	CHECK_PANEL("mode", "on");
	suspend_and_resume();
	CHECK_EQ(lcd_unbind(), 0);
	CHECK_CONTAINS(panel_history("mode"), "|on|sleep|");
	CHECK_PANEL("mode", "unpowered");
}

TEST_EACH(a_probe_that_defers_leaves_the_panel_dark, 0, "interrupt", "backlight")
{
	scene_load_panels("late");
	if (!strcmp(scene, "interrupt"))
		panel_do("irq late");
	else
		put_file("/sys/bus/platform/drivers/vpanel/unbind", "panel2");
	scene_load("late");
	CHECK(!lcd_is_bound() && lcd_bind());
	CHECK_EQ(panel_int("bits"), 0);

	if (!strcmp(scene, "interrupt"))
		panel_do("irq ready");
	else
		put_file("/sys/bus/platform/drivers/vpanel/bind", "panel2");
	WAIT_UNTIL(lcd_is_bound() || !lcd_bind());
	WAIT_PANEL("text", "Ready");
}

/* The virtual panel fails the test for an instruction that comes too early. */
TEST_EACH(the_slowest_oscillator_of_the_datasheet_needs_no_property, 0, CHARACTER_CHIPS)
{
	scene_load_panels(scene);
	panel_do("oscillator 150000");
	scene_load(scene);
	set("message", "slow clock");
	set("refresh_ms", "20");
	WAIT_UNTIL(counter("refreshes") > 1);
	WAIT_PANEL("text", "slow clock");
}

TEST(supplies_that_are_not_switched_cost_no_wait, COUNTED_ONLY)
{
	long long began = now_us();

	scene_load("steady_supplies");
	CHECK_EQ(lcd_unbind(), 0);
	CHECK_RANGE(now_us() - began, 0, 1000000);
}

TEST(a_panel_keeps_its_clock_up_through_a_suspend_that_its_consumer_can_end)
{
	load_quiet("waking_clocked");
	mark();
	use_panel(2);
	suspend_until_key(12);
	use_panel(1);
	CHECK_STR(panel_history("mode"), "on|off|on");
	CHECK_STR(panel_history("ports"), "000c");
}

static void sleep_through_refreshes(void)
{
	long long refreshes;

	set("mode", "sleep");
	WAIT_PANEL("mode", "sleep");
	mark();
	refreshes = counter("refreshes");
	set("refresh_ms", "20");
	set("message", "later");
	set("contrast", "3");
	WAIT_UNTIL(counter("refreshes") > refreshes + 2);
	set("refresh_ms", "0");
	panel_settle();
}

TEST_EACH(a_chip_that_only_sleeps_is_sent_nothing_that_its_datasheet_disallows, 0, "lc75810",
	  "keyless_lc75818")
{
	load_quiet(scene);
	sleep_through_refreshes();
	set("mode", "on");
	WAIT_PANEL("text", "later");
	CHECK_EQ(panel_int("while_asleep"), 0);

	sleep_through_refreshes();
	panel_do("power_loss");
	set("mode", "on");
	WAIT_PANEL("text", "later");
	CHECK_PANEL("contrast", "7");
}

TEST(a_sleeping_chip_with_keys_gets_one_such_instruction_a_refresh_and_recovers_by_it)
{
	long long refreshes;

	load_quiet("lc75818");
	refreshes = counter("refreshes");
	sleep_through_refreshes();
	CHECK_EQ(panel_int("while_asleep"), counter("refreshes") - refreshes);
	CHECK_EQ(panel_int("blind_techniques"), panel_int("while_asleep"));
	panel_do("power_loss");
	set("refresh_ms", "20");
	WAIT_PANEL("mode", "sleep");
	tap(evdev_open(), 3, KD(3));
}

static void let_power_on(const char *scene, bool allowed)
{
	use_panel(strstr(scene, "gated") ? 2 : 1);
	panel_do("clock %s", allowed ? "allow" : "refuse");
	use_panel(1);
}

TEST_EACH(a_supply_or_clock_that_refuses_is_named_and_leaves_the_chip_unpowered, 0, "gated_vdd",
	  "gated_vlcd", "powered_lc75818")
{
	const char *error = strdup(format("cannot enable %s", strstr(scene, "gated") ?
					  scene + strlen("gated_") : "the clock"));

	scene_load_panels(scene);
	let_power_on(scene, false);
	scene_load(scene);
	WAIT_UNTIL(klog_count(error) && !lcd_is_bound());
	CHECK(!panel_int("vdd") && !panel_int("vlcd") && !panel_int("bits"));

	let_power_on(scene, true);
	CHECK_EQ(lcd_bind(), 0);
	WAIT_PANEL("mode", "on");

	/* The same at resume. The next resume shows what was written meanwhile. */
	let_power_on(scene, false);
	suspend_and_resume();
	CHECK(!panel_int("vdd") && !panel_int("vlcd"));
	mark();
	set("message", "back");
	panel_settle();
	CHECK_EQ(panel_int("bits"), 0);
	let_power_on(scene, true);
	suspend_and_resume();
	CHECK_PANEL("text", "back");
}

TEST_EACH(a_key_wakes_the_system_and_is_reported, 0, "waking_lc75818", "waking_lc75854",
	  "three_wire_lc75812")
{
	int fd;

	load_quiet(scene);
	fd = evdev_open();
	set("segments", "01");
	mark();
	suspend_until_key(12);
	EXPECT_KEY(fd, KD(12), 1);
	key_release(12);
	EXPECT_KEY(fd, KD(12), 0);
	CHECK_CONTAINS(panel_history("mode"), "on|sleep|");
	CHECK_PANEL("lit_list", "1");
	CHECK_EQ(panel_int("while_asleep"), 0);
	if (!strcmp(scene, "waking_lc75818"))
		CHECK_STR(panel_history("ports"), "1000|0000|1000");
}

TEST_EACH(suspend_during_a_transfer_waits_for_it, DEBUG_ONLY | BOTH_CHARLCDS, "slowest")
{
	load_quiet(scene);
	to_lcd("0123456789abcdef\n");
	WAIT_UNTIL(panel_int("increment_mode"));
	suspend_and_resume();
	CHECK_PANEL("text", "0123456789abcdef");
	CHECK_CONTAINS(panel_history("mode"), "on|sleep|");
}

static int our_timers(void)
{
	return atoi(sh_output("grep -c 'lc758xx\\|standin' /proc/timer_list || true"));
}

TEST_EACH(with_refresh_off_and_nothing_changing_the_driver_never_wakes, 0, "lc75818", "lc75854",
	  "three_wire_lc75812")
{
	long long flushes;

	scene_load(scene);
	CHECK_STR(attr_read("refresh_ms"), "2000");
	/* There is none while a refresh is under way. */
	WAIT_UNTIL(our_timers() > 0);
	set("refresh_ms", "0");
	tap(evdev_open(), 1, KD(1));
	if (file_exists("/dev/lcd"))
		to_lcd("\fidle");
	sleep_ms(100);
	mark();
	CHECK_EQ(our_timers(), 0);
	flushes = counter("flushes");
	sleep_ms(on_debug_kernel() ? 500 : 10000);
	CHECK_EQ(counter("flushes"), flushes);
	CHECK(!panel_int("transfers") && !panel_int("do_samples") && !panel_int("irqs"));
}

TEST(counters_and_tracepoints_tell_of_transfers_and_key_reads)
{
	long long transfers;

	load_quiet("lc75818");
	transfers = counter("transfers");
	put_file("/sys/kernel/tracing/trace", "\n");
	put_file("/sys/kernel/tracing/events/lc758xx/enable", "1");
	set("message", "A");
	tap(evdev_open(), 1, KD(1));
	put_file("/sys/kernel/tracing/events/lc758xx/enable", "0");
	CHECK_EQ(counter("transfers") - transfers, panel_int("transfers"));
	CHECK_EQ(counter("key_reads"), panel_int("reads"));
	CHECK_EQ(counter("bad_key_reads"), 0);
	CHECK_CONTAINS(file_read("/sys/kernel/tracing/trace"),
		       "lc758xx_transfer: lcd 42: 41 00 a0");
	CHECK_CONTAINS(file_read("/sys/kernel/tracing/trace"), "lc758xx_key_read: lcd 43: 0");
}
