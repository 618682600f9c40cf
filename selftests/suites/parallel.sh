#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernels: all
# quick
# The core and the parallel driver, judged by what simulated modules show.
set -u -o pipefail

# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../../tools/lib.sh"

trees=$top/selftests/trees
programs='core_interface parallel_simulator parallel_wiring parallel_display parallel_scroll
	parallel_cost parallel_power parallel_repair parallel_refused.sh'

# The debug kernel is there to find races, which takes two CPUs and so the host's clock.
if [ "${IPD_KERNEL-}" = debug ]; then
	clock=() setup=:
else
	clock=(--icount) setup='export IPD_EXACT_TIME=1'
fi

tap_relay programs "$top/tools/board/run.sh" "${clock[@]}" --timeout 900 --module gpio-74x164 \
	-t "$trees/parallel.dtsi" -t "$trees/parallel-bare.dtsi" \
	-t "$trees/parallel-74x164.dtsi" -t "$trees/parallel-refused.dtsi" -- \
	"$setup; for program in ${programs//$'\n'/}; do \$program || status=1; done; exit \$status"

log=$(mktemp)
trap 'rm -f "$log"' EXIT

# shellcheck disable=SC2016 # for the guest's shell
tap_check "shutdown: the board powers off" "$top/tools/board/run.sh" --icount --log "$log" \
	-t "$trees/parallel.dtsi" --expect shutdown -- \
	'for file in /dev/ipd*; do echo "STILL SCROLLING AT SHUTDOWN" >$file; done; poweroff -f'
tap_equal "shutdown: every display is dark" \
	"$(grep -c PD_DISPLAY "$trees/parallel.dtsi")" \
	"$(grep -c 'at shutdown: 0 lit, 0 violations' "$log")"
tap_match "shutdown: the supply is off" 'switched at shutdown: .* VCC off' "$(<"$log")"

tap_done
