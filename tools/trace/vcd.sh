#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# usage: vcd.sh NAME <TRACE >FILE.vcd
# Turns a simulator's "trace" file into a Value Change Dump, with time starting at 0.
set -eu

name=${1:?usage: vcd.sh NAME <TRACE >FILE.vcd}

# An SPI transfer is traced when it ends. The note of lost changes sorts first.
LC_ALL=C sort -s -n -k 1,1 | awk -v name="$name" '
function fail(message) {
	print "ipd: " name ": " message | "cat >&2"
	failed = 1
	exit 1
}

function declare(    i) {
	print "$version ipd $end\n$timescale 1 ns $end\n$scope module " name " $end"
	for (i = 0; i < pins; i++)
		print "$var wire 1 " code[order[i]] " " order[i] " $end"
	printf "$upscope $end\n$enddefinitions $end\n#0\n$dumpvars\n%s$end\n", first_levels
	declared = 1
}

/^# lost / {
	print "ipd: " name ": the trace was full, and lacks its last " $3 " changes" | "cat >&2"
	next
}

!/^[0-9]+ [^ ]+ [01]$/ { fail("not a line of a trace: " $0) }

!declared && !($2 in code) {
	start = now = $1
	code[$2] = sprintf("%c%c", 65 + int(pins / 26), 97 + pins % 26)
	order[pins++] = $2
	first_levels = first_levels $3 code[$2] "\n"
	next
}

{
	if (!($2 in code))
		fail($2 " has no first level")
	if (!declared)
		declare()
	if ($1 != now)
		printf "#%.0f\n", (now = $1) - start
	print $3 code[$2]
}

END {
	if (failed)
		exit 1
	if (!pins)
		fail("the trace is empty")
	if (!declared)
		declare()
	# A reader takes the last time for the end, and would miss the last change.
	printf "#%.0f\n", now - start + 1000
}'
