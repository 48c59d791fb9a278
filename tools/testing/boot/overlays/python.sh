# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/rig/harness/guest.sh
#
# The Python examples of Documentation/programming.md
. /lib.sh

start_udev
as member 'python3.11 /manual-2'
expect 12:34 panel text
as member 'python3.11 /manual-1' &
expect 'Press a key' panel text
echo 'press 13' >$PANEL/control
expect 'Key 716' panel text
finish
