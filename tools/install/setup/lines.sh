# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154
#
# Our lines in config.txt and uEnv.txt, for lc758xx-setup. Every overlay named lc758xx or lc758xx-*
# is ours. An "entry" is its name and, on a Pi, its parameters.
#
# A Pi's firmware gives each dtparam line to the overlay above it, if that has such a parameter.
# So "dtparam=spi=on" would move the panel, and an empty "dtoverlay=" has to end our scope.
#
# The rule for every change: each line that stays keeps its sections, and each dtparam line its
# overlay. We write our lines for every board, so we replace only those that every board obeys.

ADDON=lc758xx-addon
CUSTOM=lc758xx-custom
MARK='# Added by lc758xx-setup'
PI_COLUMNS=98
BLANK=$'[ \t]*'

# By "FILE:NUMBER": what a line of ours leaves behind, if anything; where our scope lacks its end
declare -A leaves=() unended=()

# entry_of SETTING: sets "entry", if it loads an overlay of ours.
entry_of() {
	local rpi='^dtoverlay=()(lc758xx([-,:].*)?)$'
	local bbb='^uboot_overlay_addr[0-7]=(/lib/firmware/)?(lc758xx(-[^/]*)?)\.dtbo$'
	[[ $1 =~ ${!board} ]] && entry=${BASH_REMATCH[2]}
}

# meant_for ENTRY LIST: "all", "some" or "none" of the parameters. "spi=on" is meant for the board.
meant_for() {
	local own words word count=0
	own=$(overlay_facts "$overlay_dir/${1%%[,:]*}.dtbo" parameter 2>/dev/null) || true
	IFS=,: read -ra words <<<"$2"
	for word in "${words[@]}"; do
		[[ $word == spi=* || $'\n'$own$'\n' != *$'\n'"${word%%=*}"$'\n'* ]] || count=$((count + 1))
	done
	((count == 0)) && echo none && return
	((count == ${#words[@]})) && echo all || echo some
}

# obstruct INDEX REASON: that line keeps our lines from being replaced.
obstruct() {
	: "${obstacle:="line ${setting_at[$1]##*:} of ${setting_at[$1]%:*} $2"}"
}

# read_scope INDEX: of a line that loads "entry" on this board. Notes the lines that go with it.
read_scope() {
	local section=${setting_section[$1]} last=$1 certain=true i text meant
	leaves[${setting_at[$1]}]=''
	for ((i = $1 + 1; i < ${#setting_text[@]}; i++)); do
		text=${setting_text[i]}
		if [[ $text == dtoverlay=* && ${setting_section[i]} != "$section" ]]; then
			[[ ${setting_section[i]} != '[all]' ]] || break
			certain=false
		elif [[ $text == dtoverlay=* ]]; then
			[[ $text != dtoverlay= ]] || ! $certain || leaves[${setting_at[i]}]=''
			break
		elif [[ $text == dtparam=* ]]; then
			meant=$(meant_for "$entry" "${text#*=}")
			if [[ $meant == some ]]; then
				obstruct "$i" 'has parameters of the panel and of the board: give each a line of its own'
			elif [[ $meant == all && ${setting_section[i]} == "$section" ]] && $certain; then
				leaves[${setting_at[i]}]='' entry+=,${text#*=} last=$i
			elif [[ $meant == all ]]; then
				obstruct "$i" "is the panel's only in some sections: move it to the panel's own line"
			fi
		fi
	done
	entries+=("$entry")
	text=${setting_text[last + 1]-}
	[[ $text == dtoverlay= ]] || entry_of "$text" || unended[${setting_at[last]}]=yes
}

# Without our lines, a dtparam line below them would go to an overlay above them.
keep_scopes_apart() {
	local i gap at open=false gaps=()
	for i in "${!setting_text[@]}"; do
		at=${setting_at[i]}
		if [[ ${leaves[$at]+ours} ]]; then
			! $open || ! entry_of "${setting_text[i]}" || gaps+=("$i")
		elif [[ ${setting_text[i]} == dtoverlay=* ]]; then
			[[ ${setting_section[i]} != '[all]' ]] || open=false gaps=()
			[[ ${setting_text[i]} == dtoverlay= ]] || open=true
		elif [[ ${setting_text[i]} == dtparam=* ]]; then
			for gap in "${gaps[@]}"; do
				leaves[${setting_at[gap]}]=dtoverlay=
			done
			gaps=()
		fi
	done
}

# Sets "entries", in which the parameters of dtparam lines follow the overlay's own; panel_entry and
# addon_entry, which may be empty; our_files; and obstacle, if there is one.
read_entries() {
	local i entry file
	leaves=() unended=() entries=() panel_entry='' addon_entry='' obstacle='' our_files=("$config")
	for i in "${!setting_text[@]}"; do
		entry_of "${setting_text[i]}" || continue
		[[ ${setting_section[i]} == '[all]' ]] ||
			obstruct "$i" "loads a panel only under ${setting_section[i]}: move it under [all], or delete it"
		${setting_applies[i]} || continue
		read_scope "$i"
		[[ ${entries[-1]} == "$ADDON" ]] && addon_entry=$ADDON || panel_entry=${entries[-1]}
	done
	keep_scopes_apart
	for file in "${!leaves[@]}"; do
		file=${file%:*}
		[[ $file == "$root"/* ]] || die "config.txt includes $file, which is outside $root"
		printf '%s\n' "${our_files[@]}" | grep -qxF "$file" || our_files+=("$file")
	done
}

refuse_obstacle() {
	[[ ! $obstacle ]] || die "$obstacle. Nothing was changed."
}

# read_lines FILE: sets "lines", each with its end.
read_lines() {
	lines=()
	[[ ! -e $1 ]] || mapfile lines <"$1"
}

# read_others FILE: sets "kept" to its lines less ours.
read_others() {
	local held='' text before='' i at line
	read_lines "$1"
	kept=()
	for i in "${!lines[@]}"; do
		line=${lines[i]} at=$1:$((i + 1)) before=${text-} text=${line%%[$'\r\n']*}
		[[ $text != "$MARK" ]] || continue
		if [[ $before == "$MARK" && $text == '[all]' ]]; then
			held=$line
			continue
		elif [[ ${leaves[$at]+ours} ]]; then
			[[ ${leaves[$at]} ]] || continue
			line=${leaves[$at]}${line:${#text}}
		fi
		# Settings that came to rely on our [all] keep it.
		if [[ $held && $line =~ ^${BLANK}[^#[:space:]] ]]; then
			kept+=("$held")
			held=''
		fi
		kept+=("$line")
	done
	# So do those of a file that includes this one.
	[[ ! $held ]] || ends_the_settings "$1" || kept+=("$held")
}

# ends_the_settings FILE: whether the boot loader reads nothing of another file after it
ends_the_settings() {
	[[ $1 == "$main_config" || ${setting_at[-1]-} == "$1":* || ${setting_text[-1]-} == "include${1##*/}" ]]
}

# last_kept REGEX: group 1 of the last kept line that matches.
last_kept() {
	local line found=''
	for line in "${kept[@]}"; do
		[[ ! ${line#"$BOM"} =~ ^$BLANK$1 ]] || found=${BASH_REMATCH[1]}
	done
	echo "$found"
}

rpi_lines() {
	local entry line
	[[ ! $elsewhere ]] ||
		die "config.txt sets $elsewhere, so its overlays are elsewhere: copy ours there and" \
			"add the lines yourself"
	# An included file may end inside a section as well.
	if [[ ! $(last_kept '(\[[^]]*\]|include[[:space:]])') =~ ^(\[all\])?$ ]]; then
		ends_the_settings "$config" ||
			die "$config may end inside a section, which goes on in $main_config: end it with [all]"
		echo '[all]'
	fi
	for entry; do
		line=dtoverlay=$entry
		((${#line} <= PI_COLUMNS)) ||
			die "'$line' is longer than the $PI_COLUMNS columns that the firmware reads:" \
				"leave out parameters that restate a default"
		echo "$line"
	done
	echo dtoverlay=
}

bbb_lines() {
	local slot
	[[ $(last_kept 'enable_uboot_overlays=([^[:space:]]*)') == 1 ]] ||
		die "U-Boot's overlays are off: set enable_uboot_overlays=1 in $config"
	for slot in 4 5 6 7; do
		(($#)) || return 0
		[[ ! $(last_kept "uboot_overlay_addr$slot=([^[:space:]]*)") ]] || continue
		echo "uboot_overlay_addr$slot=/lib/firmware/$1.dtbo"
		shift
	done
	(($# == 0)) || die "uboot_overlay_addr4 to 7 in $config are all in use: free one"
}

# append TEXT: adds its lines to "kept", with the file's kind of line end.
append() {
	local line end=$'\n'
	# U-Boot may take a CR for part of the file name.
	[[ $board == bbb || ${kept[0]-} != *$'\r\n' ]] || end=$'\r\n'
	[[ ${#kept[@]} == 0 || ${kept[-1]} == *$'\n' ]] || kept[-1]+=$end
	while IFS= read -r line; do
		kept+=("$line$end")
	done <<<"$1"
}

# new_config FILE [PANEL-ENTRY [ADD-ON-ENTRY]]: prints it as it should be.
new_config() {
	local ours
	read_others "$1"
	if [[ ${2-} ]]; then
		ours=$("${board}_lines" "$2" ${3:+"$3"})
		append "$MARK"$'\n'"$ours"
	fi
	printf %s "${kept[@]}"
}

# mended_config FILE: prints it with our scope ended, and with every line in its place.
mended_config() {
	local i at
	read_lines "$1"
	kept=()
	for i in "${!lines[@]}"; do
		kept+=("${lines[i]}")
		at=$1:$((i + 1))
		[[ ! ${unended[$at]-} ]] || append dtoverlay=
	done
	printf %s "${kept[@]}"
}
