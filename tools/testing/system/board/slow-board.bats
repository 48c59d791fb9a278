# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# A whole Debian 13 installs this work tree as the README says, and again as a package.
# Then it upgrades each release in both ways. Each test is one boot, and goes on from the
# disk that the one before left.

. "$BATS_TEST_DIRNAME/../../rig/harness/bats.sh"

. "$BATS_TEST_DIRNAME/machine.sh"
. "$BATS_TEST_DIRNAME/../../releases/lib.sh"

# The README's block of commands that installs, cut at its reboot
make_job() {
	local release
	mkdir job
	snapshot job/repository
	for release in "${RELEASES[@]}"; do
		unpack_release "$release" "job/$release"
		commit_all "job/$release"
	done
	cp "$TESTING"/system/board/steps "$RIG/harness/assert.sh" job
	awk '/^```/ { if (block ~ /make install/) exit; block = ""; next } { block = block $0 "\n" }
		END { printf "%s", block }' "$TOP/README.md" >readme
	sed '/^sudo reboot/,$d' readme >job/before-reboot
	sed '1,/^sudo reboot/d' readme >job/after-reboot
	[[ -s job/before-reboot && -s job/after-reboot ]] || die "the README's commands have no reboot"
	make_disk job.img 128M job
}

# on_the_wire TEXT: these characters, one a transfer, as increment mode sends them
on_the_wire() {
	local wanted frames
	wanted=$(printf %s "$1" | od -An -tx1 | tr a-f A-F | sed 's| \(..\)|/42: \1|g')
	frames=$(awk -v CE=0 -v CL=1 -v DI=2 -f "$RIG/frames.awk" pins | tr '\n' /)
	[[ $frames == *"$wanted"* ]]
}

setup_file() {
	IMAGE=$("$HERE/image")
	export IMAGE
	rm -rf "$BUILD/board"
	mkdir -p "$BUILD/board"
	cd "$BUILD/board"
	make_job
}

# Boots the board for the step of ./steps that the test is named after.
step() {
	local way=${BATS_TEST_DESCRIPTION%/*} step
	step=$(variant)
	cd "$BUILD/board"
	# The upgrades follow one another on one disk, which saves building today's tools each time.
	if [[ $step == install || ($step == release && (! -e upgrading || -e failed)) ]]; then
		cp --sparse=always "$IMAGE/root.img" .
		rm -f failed upgrading
	fi
	[[ $step != release ]] || touch upgrading
	[[ ! -e failed ]] || fail 'an earlier step failed'
	touch failed
	boot "way=$way step=$step" "$IMAGE/archive.img" job.img >"$way-$step.log"
	grep -qx 'step: done' "$way-$step.log" || fail "$(tail -n 40 "$way-$step.log")"
	[[ $step != u* ]] || on_the_wire "${step^^}" || fail 'the text is not on the wire'
	rm failed
}

@test "checkout/install" { step; }
@test "checkout/use" { step; }
@test "checkout/upgraded" { step; }
@test "checkout/removed" { step; }
@test "package/install" { step; }
@test "package/use" { step; }
@test "package/upgraded" { step; }
@test "package/removed" { step; }

@test "checkout-f2e8a2c/release" { step; }
@test "checkout-f2e8a2c/replaced" { step; }
@test "checkout-f2e8a2c/stale" { step; }
@test "checkout-f2e8a2c/uptodate" { step; }
@test "checkout-f2e8a2c/removed" { step; }

@test "package-f2e8a2c/release" { step; }
@test "package-f2e8a2c/replaced" { step; }
@test "package-f2e8a2c/stale" { step; }
@test "package-f2e8a2c/uptodate" { step; }
@test "package-f2e8a2c/removed" { step; }

@test "checkout-8b6eeed/release" { step; }
@test "checkout-8b6eeed/replaced" { step; }
@test "checkout-8b6eeed/stale" { step; }
@test "checkout-8b6eeed/uptodate" { step; }
@test "checkout-8b6eeed/removed" { step; }

@test "package-8b6eeed/release" { step; }
@test "package-8b6eeed/replaced" { step; }
@test "package-8b6eeed/stale" { step; }
@test "package-8b6eeed/uptodate" { step; }
@test "package-8b6eeed/removed" { step; }

@test "checkout-f15d133/release" { step; }
@test "checkout-f15d133/replaced" { step; }
@test "checkout-f15d133/stale" { step; }
@test "checkout-f15d133/uptodate" { step; }
@test "checkout-f15d133/removed" { step; }

@test "package-f15d133/release" { step; }
@test "package-f15d133/replaced" { step; }
@test "package-f15d133/stale" { step; }
@test "package-f15d133/uptodate" { step; }
@test "package-f15d133/removed" { step; }
