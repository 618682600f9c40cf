# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # tools/lib/tap.sh sets $tap_failures

# tap_relay NAME COMMAND...: run a command that prints TAP, of one program or of
# several in a row, and make its results this script's own. One more test, NAME,
# fails if there was no result, if the results do not add up to the plans, or if
# the command failed although no test did (a kernel splat, for one).
tap_relay() {
	local name=$1 line planned=0 seen=0 status=0 failures=$tap_failures output pid

	exec {output}< <("${@:2}" 2>&1 </dev/null)
	pid=$!
	while IFS= read -r -u "$output" line || [ -n "$line" ]; do
		if [[ $line =~ ^(not )?ok( +[0-9]+)?( +-)?( +(.*))?$ ]]; then
			seen=$((seen + 1))
			if [ -n "${BASH_REMATCH[1]}" ]; then
				tap_fail "${BASH_REMATCH[5]}"
			else
				tap_pass "${BASH_REMATCH[5]}"
			fi
		elif [[ $line =~ ^1\.\.0\ +(#\ SKIP.*) ]]; then
			planned=$((planned + 1)) seen=$((seen + 1))
			tap_pass "$name ${BASH_REMATCH[1]}"
		elif [[ $line =~ ^1\.\.([0-9]+) ]]; then
			planned=$((planned + BASH_REMATCH[1]))
		elif [[ $line != "TAP version"* ]]; then
			printf '# %s\n' "${line#\# }"
		fi
	done
	exec {output}<&-
	wait "$pid" || status=$?

	if ((seen == 0)); then
		tap_fail "$name: no test ran (exit status $status)"
	elif ((seen != planned)); then
		tap_fail "$name: $seen results for a plan of $planned (exit status $status)"
	elif ((status != 0 && failures == tap_failures)); then
		tap_fail "$name: exit status $status"
	fi
}
