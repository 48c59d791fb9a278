// SPDX-License-Identifier: GPL-2.0-only
/* ccbctl on panels that are children of a bus node. The scenes are those of ../bus. */
#include "test-ccbctl.h"

static const char *diagnosis(void)
{
	return sh_output("ccbctl doctor; echo status=$?");
}

TEST_EACH(ccbctl_finds_and_drives_both_chips_of_a_bus, COUNTED_ONLY, "pair_gpio", "pair_spi")
{
	const char *report;

	scene_load(scene);
	evdev_open();
	CHECK_CONTAINS(sh_output("ccbctl list"), "lcd2         LC75824  1/4   0      204");
	CHECK_EQ(sh("ccbctl test -p pt6524 --hold 50 all"), 0);
	CHECK_CONTAINS(sh_output("ccbctl show -p lcd2"), "Lit: none");
	report = diagnosis();
	CHECK_CONTAINS(report, "carries lcd, lcd2");
	CHECK_CONTAINS(report, "DO           ok     high");
	CHECK_CONTAINS(report, "status=0");
	use_panel(2);
	CHECK_CONTAINS(panel_history("lit"), "ffffffffffffffff");
}

TEST(ccbctl_maps_a_child_of_an_spi_bus_by_its_whole_path, COUNTED_ONLY)
{
	scene_load("spi_described");
	CHECK_EQ(sh("rm -f /tmp/spi.map; echo quit | ccbctl map /tmp/spi.map"), 0);
	CHECK_CONTAINS(file_read("/tmp/spi.map"), "/ccb@0/lcd\n");
}

TEST(ccbctl_doctor_gives_a_described_chip_no_keys_of_its_neighbour, COUNTED_ONLY)
{
	scene_load("pair_described");
	evdev_open();
	CHECK_CONTAINS(diagnosis(), "lcd2 is a chip that onnn,transfers describes");
	CHECK_CONTAINS(diagnosis(), "status=0");
}

static void advises(const char *name, const char *advice)
{
	scene_load(name);
	CHECK_CONTAINS(strstr(diagnosis(), "Next:") ?: "", advice);
	scene_unload();
}

TEST(ccbctl_doctor_names_the_mistakes_of_a_bus, COUNTED_ONLY)
{
	advises("same_address", "has address 41h on the same CE");
	advises("spi_cs_low", "spi-cs-high: needed");
	advises("child_namesake", "give the node panel a name");
}
