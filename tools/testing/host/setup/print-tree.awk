# SPDX-License-Identifier: GPL-2.0-only
#
# For the installer's tree.awk: prints the tree as source or, given "folder", as commands that lay
# it out there as sysfs does.

END {
	if (folder == "")
		print "/dts-v1/;"
	print_node(base)
}

function print_node(node,    list, count, i, hex) {
	if (folder == "")
		print (node == base ? "/" : name[node]) " {"
	else
		print folder path_of(node) >"folders"
	count = split(properties[node], list, " ")
	for (i = 1; i <= count; i++) {
		if (!((node, list[i]) in value))
			continue
		hex = value[node, list[i]]
		if (folder == "") {
			print list[i] " = [" hex "];"
		} else {
			gsub(/../, "\\x&", hex)
			print "printf '" hex "' >'" folder path_of(node) "/" list[i] "'"
		}
	}
	count = split(children[node], list, " ")
	for (i = 1; i <= count; i++)
		print_node(list[i])
	if (folder == "")
		print "};"
}
