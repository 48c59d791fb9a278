# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bats
#
# What the manual, the programs and their man pages point to exists.

. "$BATS_TEST_DIRNAME/../../rig/harness/bats.sh"

prose() {
	awk '/^```/ { code = !code; next } !code' "$1"
}

# As GitHub makes them from the headings
anchors() {
	prose "$1" | sed -n 's/^#\+ //p' | tr 'A-Z ' a-z- | tr -cd 'a-z0-9_\n-'
}

links() {
	prose "$1" | grep -o '\]([^)]*)' | sed 's/^](//; s/)$//' | grep -v '^https\?://'
}

broken_links() {
	local page link target
	for page in README.md Documentation/*.md tools/testing/*/README.md; do
		while read -r link; do
			target=$(dirname "$page")/${link%%#*}
			[[ $link != '#'* ]] || target=$page
			if [[ ! -e $target ]]; then
				echo "$page: no file for $link"
			elif [[ $link == *'#'* ]] && ! grep -qxF -e "${link#*#}" <(anchors "$target"); then
				echo "$page: no heading for $link"
			fi
		done < <(links "$page")
	done
}

unlisted_files() {
	local file
	for file in Documentation/*.md; do
		grep -qF "($file)" README.md || echo "README.md lacks $file"
	done
	for file in Documentation/pictures/*; do
		grep -qF "(${file#*/})" Documentation/*.md || echo "no page shows $file"
	done
}

missing_pages() {
	local file name
	grep -rIoE '\b[a-z][a-z-]+\.md\b' drivers dts-overlays examples tools Documentation/*/ |
		while IFS=: read -r file name; do
			[[ -e Documentation/$name ]] || echo "$file names $name"
		done
}

@test "every_link_leads_to_a_file_and_a_heading" {
	cd "$TOP"
	quiet broken_links
}

@test "the_readme_lists_every_page_and_every_picture_is_shown" {
	cd "$TOP"
	quiet unlisted_files
}

@test "every_page_that_a_program_or_comment_names_exists" {
	cd "$TOP"
	quiet missing_pages
}
