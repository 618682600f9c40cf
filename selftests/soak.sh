#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# usage: selftests/soak.sh [MINUTES [SEED]]
# The stress tests over and over on one boot of the debug kernel, with a new seed
# each time round. The test that is running when the time is up gets to finish.
set -eu

minutes=${1:-15} seed=${2:-$RANDOM}
if ! [[ $minutes,$seed =~ ^[1-9][0-9]*,(0|[1-9][0-9]*)$ ]]; then
	echo "usage: $0 [MINUTES [SEED]]" >&2
	exit 2
fi

# shellcheck disable=SC2016 # for the board's shell
loop='end=$(($(date +%s) + 60 * minutes))
while :; do
	echo "seed $IPD_STRESS_SEED"
	for test in stress_races stress_random stress_lifetime; do
		$test || exit
		[ "$(date +%s)" -lt $end ] || exit 0
	done
	IPD_STRESS_SEED=$((IPD_STRESS_SEED + 1))
done'

export IPD_KERNEL=debug IPD_STRESS_TIMEOUT=$((60 * minutes + 1800))
exec "$(dirname "$0")/suites/stress.sh" "export minutes=$minutes IPD_STRESS_SEED=$seed; $loop"
