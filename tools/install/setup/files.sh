# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Writing to a boot partition, which may be full or read-only, for lc758xx-setup.

FULL='No space left on device'
READ_ONLY='Read-only file system'

# write_failure FILE: says why, from "cause", and what to do.
write_failure() {
	local mount
	mount=$(stat -c %m "${1%/*}" 2>/dev/null) || mount=${1%/*}
	echo -n "cannot write $1: $cause"
	case $cause in
	"$FULL") echo ": delete something in $mount" ;;
	"$READ_ONLY") echo ": run 'sudo mount -o remount,rw $mount' first" ;;
	'Permission denied') echo ': use sudo' ;;
	*) echo ;;
	esac
}

# try COMMAND...: if it fails, sets "cause" to the system's reason.
try() {
	cause=$("$@" 2>&1) && return
	cause=${cause##*: }
	return 1
}

write_new() {
	umask 022 && mkdir -p "${1%/*}" && cat "$2" >"$1" && sync "$1"
}

# try_replace TARGET SOURCE: whole or not at all, and on the card on return.
try_replace() {
	local new=$1.lc758xx-new
	cmp -s "$1" "$2" && return
	if try write_new "$new" "$2"; then
		# FAT has neither owners nor modes to copy.
		chown --reference="$1" "$new" 2>/dev/null || true
		chmod --reference="$1" "$new" 2>/dev/null || true
		try mv -f "$new" "$1" && try sync "${1%/*}" && return
	fi
	rm -f "$new" 2>/dev/null || true
	return 1
}

replace_file() {
	try_replace "$@" || die "$(write_failure "$1")"
}

write_over() {
	cat "$2" 1<>"$1" && truncate -r "$2" "$1" && sync "$1"
}

# try_config TARGET SOURCE: keeps a backup. With no room for that, a file can still lose lines.
try_config() {
	if [[ ! -e $1 ]]; then
		[[ ! -s $2 ]] || { try_replace "$1" "$2" && echo "Wrote $1"; }
	elif cmp -s "$1" "$2"; then
		return 0
	elif try_replace "$1.lc758xx-backup" "$1" && try_replace "$1" "$2"; then
		echo "Changed $1; the previous one is $1.lc758xx-backup"
	else
		[[ $cause == "$FULL" ]] && (($(stat -c %s "$2") < $(stat -c %s "$1"))) &&
			try write_over "$1" "$2" && echo "Changed $1 in place, as its partition is full"
	fi
}
