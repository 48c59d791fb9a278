# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest: loads the panel and goes to its folder. $keys names the virtual chip with the keys.
PANEL=/sys/kernel/debug/vpanel

echo load demo >$PANEL/scene
cd /sys/bus/platform/devices/lcd || exit
[ -e mode ] || { dmesg | grep 'lcd:\|panel:'; exit 1; }

export keys=''
for node in lcd lcd2; do
	if [ "$(find "/sys/bus/platform/devices/$node/" -name 'lc758xx-keys*' 2>/dev/null)" ]; then
		keys=panel${node#lcd}
	fi
done
