// SPDX-License-Identifier: GPL-2.0-only
/* Every attribute, escape code and framebuffer call that a member of the group can reach */
#include <glob.h>
#include <linux/fb.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "member.h"

/* The files under the panel that a member may write, as in Documentation/programming.md */
static const char *writable_files(void)
{
	return sh_output("cd %s && find . -type f -group lc758xx -perm -020 | %s", attr_path(""),
			 "sed 's|.*/||' | sort -u | xargs");
}

TEST(a_member_may_write_only_the_listed_attributes_and_no_value_does_harm)
{
	static const char *const values[] = {
		"", "\n", "0", "1", "-1", "4294967295", "4294967296", "99999999999999999999",
		"\xff\xfe", "%s%n", "on", "sleep", "ff",
	};
	static char page[4096];
	glob_t files;

	load_for_member("everything");
	CHECK_STR(writable_files(),
		  "accessories accessory_shift bl_power brightness characters charset contrast message mode notice notice_ms refresh_ms scroll_mode scroll_step_ms segments trigger");
	use_panel(2);
	CHECK_STR(writable_files(),
		  "contrast map_seg7 message mode notice notice_ms refresh_ms scroll_mode scroll_step_ms segments");
	use_panel(1);

	memset(page, '8', sizeof(page));
	CHECK(!glob("/sys/bus/platform/drivers/lc758xx/lcd*/{*,matrix/*,leds/*/*,backlight/*/*}",
		    GLOB_BRACE, NULL, &files));
	be_member();
	for (size_t i = 0; i < files.gl_pathc; i++) {
		const char *path = files.gl_pathv[i];

		for (size_t v = 0; v < ARRAY_SIZE(values); v++)
			file_write(path, "%s", values[v]);
		file_write_bytes(path, page, 128);
		file_write_bytes(path, page, sizeof(page));
		file_read(path);
	}
	CHECK_EQ(lcd_unbind(), EACCES);
	CHECK_EQ(pwm_export(0), EACCES);
	CHECK(open(ports_device(), O_RDWR) < 0 && errno == EACCES);

	set("mode", "on");
	set("notice", "\n");
	set("message", "alive");
	be_root();
	WAIT_PANEL("text", "alive");
}

/* The guests lack these triggers, so a folder stands in for such an LED. */
TEST(a_member_gets_no_attribute_of_a_trigger_that_reaches_beyond_the_led)
{
	CHECK_EQ(sh("mkdir /tmp/led && cd /tmp/led && touch delay_on gpio ttyname hr_pattern"), 0);
	give_to_group("/sys/../tmp/led");
	CHECK_STR(sh_output("find /tmp/led -type f -group lc758xx; rm -r /tmp/led"),
		  "/tmp/led/delay_on");
}

/* The runner's limit is what fails these: the kernel's charlcd would take many minutes. */
TEST(erasing_from_a_column_far_off_the_glass_returns_at_once, BOTH_CHARLCDS)
{
	static const char *const columns[] = {
		"2147483647", "2147483648", "4294967295", "6442450944", "18446744071562067968",
	};

	load_for_member("lc75818");
	be_member();
	to_lcd("\fstays");
	for (unsigned int i = 0; i < ARRAY_SIZE(columns); i++)
		to_lcd(format(ESC "[Lx%s;" ESC "[Lk\b\b" ESC "[Lkgone", columns[i]));
	to_lcd(ESC "[Lx5;!");
	be_root();
	WAIT_PANEL("text", "stays!");
}

TEST(a_killed_writer_stops_working_the_bus, BOTH_CHARLCDS)
{
	static char blinks[10000][8];
	pid_t writer;

	load_for_member("port_light");
	for (unsigned int i = 0; i < ARRAY_SIZE(blinks); i++)
		memcpy(blinks[i], ESC "[L+" ESC "[L-", sizeof(*blinks));
	writer = fork();
	if (!writer) {
		be_member();
		_exit(file_write_bytes("/dev/lcd", blinks, sizeof(blinks)));
	}
	WAIT_UNTIL(panel_int("writes") > 4);
	kill(writer, SIGKILL);
	panel_do("clear");
	WAIT_UNTIL(waitpid(writer, NULL, WNOHANG) == writer);
	CHECK_RANGE(panel_int("writes"), 0, 2);
}

TEST(a_killed_writer_leaves_the_rest_of_a_long_write, BOTH_CHARLCDS)
{
	const size_t size = 1 << 30;
	char *zeros = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	pid_t writer;

	CHECK(zeros != MAP_FAILED);
	load_for_member("lc75818");
	to_lcd("\fstarts\n");
	WAIT_PANEL("text", "starts");
	writer = fork();
	if (!writer) {
		be_member();
		_exit(file_write_bytes("/dev/lcd", zeros, size));
	}
	WAIT_UNTIL(strcmp(panel_get("text"), "starts"));
	kill(writer, SIGKILL);
	WAIT_UNTIL(waitpid(writer, NULL, WNOHANG) == writer);
}

/* Each waits for the backlight in mid-write. Mixed, their bytes would overrun charlcd's buffer. */
TEST(writers_that_share_one_open_dev_lcd_take_turns, BOTH_CHARLCDS)
{
	static const char codes[] = ESC "[L+" ESC "[LG7010203040506070809;" ESC "[L-\fwhole\n";
	int fd, status;

	load_for_member("port_light");
	be_member();
	fd = open("/dev/lcd", O_WRONLY);
	for (int writer = 0; writer < 32; writer++) {
		if (fork())
			continue;
		for (int i = 0; i < 4; i++)
			CHECK_EQ(write(fd, codes, strlen(codes)), strlen(codes));
		_exit(0);
	}
	while (wait(&status) > 0)
		CHECK_EQ(status, 0);
	be_root();
	CHECK_EQ(klog_count("lc758xx lcd:"), 0);
	WAIT_PANEL("text", "whole");
}

TEST(no_run_of_escape_codes_leaves_dev_lcd_unusable, BOTH_CHARLCDS)
{
	static const char *const pieces[] = {
		ESC, ESC "[L", ESC "[L", ESC "[L", ESC "[2J", ESC "[H", ESC "[LG", ESC "[Lx", "y",
		";", ";", "0", "7", "16", "2147483646", "4294967295", "1f", "\b", "\b", "\f", "\n",
		"\r", "\t", "\1", "k", "l", "r", "L", "R", "I", "d", "D", "+", "-", "C", "b", "F",
		"n", "\xc3", "\xa9", "\xcc\x81", "\xe2\x80\x8b", "\xff", ".",
	};
	unsigned int seed = 758;
	int fd;

	load_for_member("port_light");
	be_member();
	fd = open("/dev/lcd", O_WRONLY);
	for (int i = 0; i < 3000; i++)
		CHECK(dprintf(fd, "%s", pieces[draw(&seed, ARRAY_SIZE(pieces))]) > 0);
	CHECK(dprintf(fd, "\n" ESC "[LI\falive\n") > 0);
	be_root();
	WAIT_PANEL("text", "alive");
}

TEST(no_framebuffer_call_changes_its_shape_or_reaches_past_it)
{
	struct fb_var_screeninfo before, after;
	static unsigned char argument[1024];
	int fd;

	load_for_member("lc75854");
	be_member();
	fd = fb_open();
	CHECK(!ioctl(fd, FBIOGET_VSCREENINFO, &before));
	for (int call = FBIOGET_VSCREENINFO; call <= FBIO_WAITFORVSYNC % 0x10000; call++) {
		for (int fill = 0; fill <= 0xff; fill += 0x55)
			ioctl(fd, call, memset(argument, fill, sizeof(argument)));
	}
	CHECK(!ioctl(fd, FBIOGET_VSCREENINFO, &after));
	CHECK(!memcmp(&before, &after, sizeof(after)));

	CHECK(pwrite(fd, argument, 1, 24) < 0);
	CHECK(pwrite(fd, argument, 1, 1 << 30) < 0);
	CHECK(write(fd, mmap(NULL, 1, PROT_READ, MAP_SHARED, fd, getpagesize()), 1) < 0);
	CHECK_EQ(pwrite(fd, "\1", 1, 0), 1);
	be_root();
	WAIT_PANEL("lit_list", "1");
}

TEST(blanking_the_framebuffer_leaves_the_backlight_of_another_display_on)
{
	int fd;

	load_for_member("other_light");
	WAIT_PANEL("spare1", "1");
	be_member();
	fd = fb_open();
	CHECK(!ioctl(fd, FBIOBLANK, FB_BLANK_UNBLANK));
	CHECK(!ioctl(fd, FBIOBLANK, FB_BLANK_NORMAL));
	CHECK(!ioctl(fd, FBIOBLANK, FB_BLANK_UNBLANK));
	CHECK(!ioctl(fd, FBIOBLANK, FB_BLANK_POWERDOWN));
	be_root();
	WAIT_PANEL("mode", "sleep");
	CHECK_PANEL("spare1", "1");
}
