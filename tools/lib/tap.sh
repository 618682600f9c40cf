# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# TAP for shell tests. Suites get it through tools/lib.sh; in the emulated
# board it is /lib/tap.sh. End with tap_done.

tap_count=0
tap_failures=0

# tap_comment: copy standard input as comments.
tap_comment() {
	sed 's/^/# /'
}

tap_pass() {
	tap_count=$((tap_count + 1))
	printf 'ok %d %s\n' "$tap_count" "$1"
}

tap_fail() {
	tap_count=$((tap_count + 1))
	tap_failures=$((tap_failures + 1))
	printf 'not ok %d %s\n' "$tap_count" "$1"
}

# tap_skip NAME REASON
tap_skip() {
	tap_pass "$1 # SKIP $2"
}

# tap_check NAME COMMAND...: passes if COMMAND, run in a subshell, succeeds.
# Otherwise its output is shown.
tap_check() {
	local tap_name="$1" tap_output

	shift
	if tap_output=$("$@" 2>&1); then
		tap_pass "$tap_name"
	else
		printf '%s\n' "$tap_output" | tap_comment
		tap_fail "$tap_name"
	fi
}

# tap_equal NAME EXPECTED ACTUAL
tap_equal() {
	if [ "$2" = "$3" ]; then
		tap_pass "$1"
	else
		printf 'expected: %s\n     got: %s\n' "$2" "$3" | tap_comment
		tap_fail "$1"
	fi
}

# tap_match NAME REGEX TEXT: passes if a line of TEXT matches the extended REGEX.
tap_match() {
	if printf '%s\n' "$3" | grep -E -e "$2" >/dev/null; then
		tap_pass "$1"
	else
		printf 'expected: /%s/\n     got: %s\n' "$2" "$3" | tap_comment
		tap_fail "$1"
	fi
}

# tap_done: print the plan and exit, with 1 if a test failed or none ran.
tap_done() {
	echo "1..$tap_count"
	exit $((tap_failures > 0 || tap_count == 0))
}
