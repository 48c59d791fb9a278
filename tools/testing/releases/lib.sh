# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# The releases, taken from this repository's history.

RELEASES=(8b6eeed f15d133 f2e8a2c)

# A tarball or a shallow clone cannot run these tests. CI must.
has_releases() {
	local release
	need git
	for release in "${RELEASES[@]}"; do
		! git -C "$TOP" cat-file -e "$release^{commit}" 2>/dev/null || continue
		[[ ! ${CI-} ]] || die "commit $release is not in this clone"
		return 1
	done
}

# unpack_release COMMIT FOLDER
unpack_release() {
	[[ ! -d $2 ]] || return 0
	mkdir -p "$2.new"
	git -C "$TOP" archive "$1" | tar -C "$2.new" -x
	mv "$2.new" "$2"
}
