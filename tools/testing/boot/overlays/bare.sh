# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/rig/harness/guest.sh
. /lib.sh

echo Hello >/dev/lcd
expect Hello panel text
expect 1 panel vlcd
expect 1-- panel ports
echo lcd >${LCD%/*}/unbind
expect 0 panel vlcd
finish
