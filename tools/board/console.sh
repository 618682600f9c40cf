# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # run.sh sets these
# The board has one serial line. It carries the command's output, the kernel's
# messages and the reports of guest/init.sh; this takes them apart.

splat_pattern='BUG[: ]|WARNING:|Oops|Internal error|Unable to handle kernel|UBSAN:|Kernel panic'
splat_pattern+='|INFO: (task|rcu|trying to register)|rcu: INFO|ODEBUG:|cut here'
splat_pattern+='|kmemleak: [0-9]+ new'

declare -A endings=(
	[panic]='Kernel panic'
	[shutdown]='reboot: (Power down|Restarting|System halted)'
)

# split_console: standard input into the command's output, on standard output,
# and $work/{kernel.log,reports,files}. A message can arrive in mid-line.
split_console() {
	local line pending='' sink=1 log reports files LC_ALL=C
	local message='^(.*)<[0-9]+>(\[ *[0-9]+\.[0-9]+\].*)$'

	exec {log}>"$work/kernel.log" {reports}>"$work/reports" {files}>"$work/files"
	while IFS= read -r line || [ -n "$line" ]; do
		if [[ $line == *'>['* && ${line%$'\r'} =~ $message ]]; then
			pending+=${BASH_REMATCH[1]}
			printf '%s\n' "${BASH_REMATCH[2]}" >&"$log"
			continue
		fi
		line=$pending$line pending=''
		if [[ $line != *'@@ipd '* ]]; then
			printf '%s\n' "$line" >&"$sink"
			continue
		fi
		printf '%s' "${line%%@@ipd *}"
		printf '%s\n' "${line#*@@ipd }" >&"$reports"
		sink=1
		[ "$line" != '@@ipd files' ] || sink=$files
	done
	printf '%s' "$pending"
}

fail_run() {
	note "$@"
	note "the kernel's log is in $kernel_log"
	exit 125
}

# check_splats: all but the expected panic.
check_splats() {
	local log=$work/kernel.log

	if [ "$expect" = panic ]; then
		sed '/Kernel panic/,$d' "$log" >"$work/before-panic.log"
		log=$work/before-panic.log
	fi
	grep -aE -m 1 -B 2 -A 100 "$splat_pattern" "$log" >&2 || return 0
	fail_run "the kernel reported a fault"
}

# judge_run QEMU_STATUS: exit as run.sh promises.
judge_run() {
	local status

	check_splats
	if (($1 != 0)); then
		tail -n 20 "$work/kernel.log" >&2
		(($1 != 124)) || fail_run "the board was still running after $timeout_s s"
		fail_run "QEMU failed with status $1"
	fi
	if sed -n 's/^fault /ipd: /p' "$work/reports" | grep . >&2; then
		fail_run "the board is at fault"
	fi
	status=$(sed -n 's/^status //p' "$work/reports")

	if [ -n "$expect" ]; then
		[ -z "$status" ] || fail_run "no $expect: the command ended with status $status"
		grep -aqE "${endings[$expect]}" "$work/kernel.log" || fail_run "no $expect"
		exit 0
	fi
	grep -qx finished "$work/reports" || fail_run "the board stopped early"
	exit "$status"
}
