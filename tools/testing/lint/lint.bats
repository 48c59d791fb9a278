# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# Style and static checks. $LINT_PATHS, one path a line, limits them to the quick ones on those files.

. "$BATS_TEST_DIRNAME/../rig/harness/bats.sh"

DRIVER=drivers/auxdisplay/lc758xx
CCBCTL_LAYERS=(lib tree chips driver panel boot glass check map wizard capture decode learn probe doctor)
ONLY=()
[[ ! ${LINT_PATHS-} ]] || mapfile -t ONLY <<<"$LINT_PATHS"

setup_file() {
	need git perl shellcheck sparse
	SOURCE=$("$RIG/kernel" source debug)
	export SOURCE
}

# passes CHECK: every line that it prints is a finding.
passes() {
	cd "$TOP"
	quiet "$1"
}

files() {
	local file
	git ls-files --cached --others --exclude-standard -- "$@" | while read -r file; do
		[[ ! -f $file ]] || echo "$file"
	done | grep -Fxf <(git ls-files --cached --others --exclude-standard -- "${ONLY[@]}") || true
}

first_line_matches() {
	# shellcheck disable=SC2016
	files | xargs -r -d '\n' awk -v pattern="$1" 'FNR == 1 && $0 ~ pattern { print FILENAME } { nextfile }'
}

# Without a tree it does not start Python to look up each SPDX line.
checkpatch() {
	files '*.c' '*.h' | xargs -r -d '\n' -n 8 -P "$(nproc)" "$SOURCE/scripts/checkpatch.pl" \
		--no-tree --strict --terse --no-summary --show-types --file || echo "status $?"
	rm -f .checkpatch-camelcase.*
}

licences() {
	files '*.c' '*.h' '*.mk' '*.dts' '*.dtsi' | xargs -r -d '\n' grep -L SPDX-License-Identifier
	return 0
}

shell_scripts() {
	{ files '*.sh' '*.bash' '*.bats' && first_line_matches '^#!.*sh$'; } | sort -u |
		xargs -r -d '\n' -n 40 -P "$(nproc)" shellcheck -x -P SCRIPTDIR -f gcc
}

python_files() {
	files '*.py' '*.pyc'
	first_line_matches '^#!.*python'
}

# includes FOLDER LAYER...: the layers from the lowest up
includes() {
	local root=$1 found
	shift
	found=$(files "$root/*.[ch]" |
		xargs -r -d '\n' awk -v root="$root" -v layers="$*" -f "$TESTING/lint/layers.awk")
	sed -n 's/^up: //p' <<<"$found"
	sed -n 's/^uses //p' <<<"$found" | tsort >/dev/null
}

layers() {
	# shellcheck disable=SC2046
	includes "$DRIVER" $(sed -n 's/^lc758xx-layers := //p' Kbuild)
	includes tools/ccbctl "${CCBCTL_LAYERS[@]}"
	files 'drivers/compat/*' 'drivers/input/*' | xargs -r -d '\n' grep -HnE '^#include ".*/' |
		grep -v '"compat/'
	return 0
}

crowded_folders() {
	files drivers tools dts-overlays examples | sed 's|/[^/]*$||' | sort | uniq -c |
		awk '$1 > 20 { print $2 " has " $1 " files" }'
}

# A header can hide who calls whom, so ask the objects too.
calls() {
	find "$BUILD/6.1-arm64/sparse/drivers" -name '*.c' | sed 's/c$/o/' | while read -r object; do
		[[ ! -e $object ]] || nm -gPA "$object"
	done | awk '$3 == "U" { user[++n] = $1; symbol[n] = $2; next } { owner[$2] = $1 }
		END { for (; n; n--) if (symbol[n] in owner) print user[n], owner[symbol[n]] }' |
		tsort | grep -q . || echo 'no order of the objects was found'
}

sparse_on_drivers() {
	local out=$BUILD/6.1-arm64/sparse
	make -s -j"$(nproc)" modules KDIR="$KDIR" ARCH="$ARCH" CROSS_COMPILE="$CROSS_COMPILE" \
		BUILD="$out" SPLIT=y W=1 C=2 2>&1 | { grep -E 'warning|error|\*\*\*' || true; }
}

@test "all_c_passes_checkpatch_strict" {
	passes checkpatch
}

@test "every_source_names_its_licence" {
	passes licences
}

@test "all_scripts_pass_shellcheck" {
	passes shell_scripts
}

@test "there_is_no_python" {
	passes python_files
}

@test "no_include_points_upward_or_in_a_circle" {
	passes layers
}

@test "no_folder_has_more_than_20_files" {
	passes crowded_folders
}

@test "the_drivers_pass_sparse_and_w1" {
	((${#ONLY[@]} == 0)) || skip 'only for the whole tree'
	# Here, so that no word of a download is taken for a finding
	use_kernel 6.1-arm64
	passes sparse_on_drivers
}

@test "no_files_of_the_driver_call_each_other_in_a_circle" {
	((${#ONLY[@]} == 0)) || skip 'only for the whole tree'
	passes calls
}
