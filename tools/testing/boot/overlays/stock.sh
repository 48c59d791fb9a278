# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tools/testing/rig/harness/guest.sh
. /lib.sh

start_udev
# shellcheck disable=SC2046
keys_give "$(seq 704 738 | xargs) quiet" $(seq 35)
finish
