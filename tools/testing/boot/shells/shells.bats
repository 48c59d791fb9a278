# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# The manual's commands that write to a panel, in Debian's bash and dash and in busybox.

. "$BATS_TEST_DIRNAME/../lib.sh"

FILES='/dev/lcd|message|notice|notice_ms|scroll_[a-z_]+|segments|charset|contrast|mode|brightness|trigger'

# Each line of an sh block that writes to a panel, and each such command within a sentence
examples() {
	awk '/^ *```/ { inside = $1 == "```sh"; next }
		inside { print; next }
		{
			for (i = split($0, parts, "`") - 1; i > 1; i--)
				if (i % 2 == 0 && parts[i] ~ /^(echo|printf) |\| ccbctl text/)
					print parts[i]
		}' "$TOP/README.md" "$TOP"/Documentation/*.md |
		grep -E "> *([^ ]*/)?($FILES)\\b|ccbctl (text|icon) " | sort -u
}

@test "each_command_of_the_manual_shows_the_same_in_bash_dash_and_busybox" {
	use_kernel $KERNEL
	mkdir -p files/usr/bin
	examples >files/examples
	(($(wc -l <files/examples) >= 20)) || fail "too few examples: $(<files/examples)"
	"$TOP/tools/demo/add-shells" files
	(set -a && eval "$("$RIG/kernel" env $KERNEL)" && "$TESTING/guest/ccbctl/guest-files" "$PWD/files")
	"$RIG/panels/scene" manual "$HERE/panel.dts" -idirafter "$KINCLUDE" >scene.dtsi
	"$RIG/guest" --dtsi scene.dtsi --dtsi "$HERE/backlight.dtsi" --files files $KERNEL "$HERE/guest.sh"
}
