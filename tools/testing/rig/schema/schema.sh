# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The bindings, processed for dt-schema together with the kernel's that they use.

# shellcheck source=tools/testing/rig/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

BINDINGS=("$TOP"/Documentation/devicetree/bindings/auxdisplay/*.yaml)

# dt TOOL ARGUMENT...: Debian 13 has no dt-schema, so every host runs that of 12, with its libraries.
dt() {
	local root
	need python3 python3-libfdt
	root=$("$RIG/debian" unpack bookworm host dt-schema \
		python3-{jsonschema,attr,pyrsistent,rfc3987,ruamel.yaml}) || return
	PYTHONPATH=$root/usr/lib/python3/dist-packages PYTHONWARNINGS=ignore "$root/usr/bin/dt-$1" "${@:2}"
}

build_schema() {
	local dir=$1 kernel file
	[[ ! -e $dir/schema.json ]] || return 0
	kernel=$("$RIG/kernel" source debug)/Documentation/devicetree/bindings
	mkdir -p "$dir"/bindings/{auxdisplay,input,leds,spi}
	cp "$kernel"/input/{input,matrix-keymap}.yaml "$dir/bindings/input"
	cp "$kernel/leds/common.yaml" "$dir/bindings/leds"
	cp "$kernel/spi/spi-peripheral-props.yaml" "$dir/bindings/spi"
	# Its list of every controller's own properties
	sed -i '/^allOf:/,/^$/d' "$dir"/bindings/spi/*
	cp "${BINDINGS[@]}" "$dir/bindings/auxdisplay"
	dt mk-schema -j "$dir/bindings" >"$dir/schema.new"
	# It drops a faulty binding with a mere warning, and then everything validates.
	for file in "${BINDINGS[@]##*/}"; do
		grep -q "filename.*/$file" "$dir/schema.new" || die "dt-schema rejects $file"
	done
	mv "$dir/schema.new" "$dir/schema.json"
}

# Prints the folder that holds bindings/ and schema.json.
schema_folder() {
	local dir
	need device-tree-compiler
	# So that no word of a download is taken for a fault later
	dt validate --version >/dev/null || return
	dir=$CACHE/schema/$(cat "${BINDINGS[@]}" | sha256sum | cut -c1-16)
	locked "$dir.lock" build_schema "$dir" || return
	echo "$dir"
}

# schema_faults DTB: what the binding objects to. dt-validate exits 0 regardless.
schema_faults() {
	local dir
	dir=$(schema_folder) || { echo "no schema to validate against" && return; }
	# After a node's first fault it also calls good properties "unevaluated", which only misleads.
	dt validate -s "$dir/schema.json" -l onnn, "$1" 2>&1 |
		awk -F ': ' '!/^\t/ { echo = seen[$2]++ && $3 ~ /^Unevaluated/ } !echo'
}
