# SPDX-License-Identifier: GPL-2.0-only
#
# Reads the list of corrected tests, then the release's verdicts, and turns the listed ones round.

function fail(text) {
	print "not ok " text
	failed = 1
}

FILENAME != "-" {
	if (/^[a-z]/) {
		listed = $1
		reason[listed] = ""
	} else if (/^\t/) {
		reason[listed] = reason[listed] " " substr($0, 2)
	}
	next
}

/^# finished/ { finished = 1 }

/^(not )?ok / {
	name = $1 == "ok" ? $2 : $3
	after += finished
	ran[name] = ++count
	quiet = 0
	if (!(name in reason)) {
		failed = failed || $1 == "not"
	} else if ($1 == "ok") {
		fail(name " is listed as corrected, but passes")
		next
	} else {
		print "ok " name " # corrected:" reason[name]
		quiet = 1
		next
	}
}

!(quiet && /^# /) && !/^# (running|finished)/ { print; fflush() }

END {
	for (name in reason) {
		if (reason[name] == "")
			fail(name " is listed without a reason")
		if (whole && !(name in ran))
			fail(name " is listed, but the release has no such test")
	}
	if (!finished || !count || (whole && after != boots))
		fail("the release's tests did not run to their end, or none matches")
	exit failed
}
