#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
set -eu -o pipefail
shopt -s nullglob

usage() {
	cat <<'END'
usage: tools/trace/run.sh [-o DIR] [BOARD OPTION]... -- 'SHELL COMMAND'

Run the command on the emulated board, in simulated time, and save what each
display's pins do meanwhile as DIR/LABEL.vcd, for PulseView or GTKWave.

  -o DIR   where the files go (default: build/trace)

The other options are those of tools/board/run.sh. Without --tree, the displays
are the demo's: a parallel one as /dev/ipd0 and a serial one as /dev/ipd1.
END
}

# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../lib.sh"

dir=$top/build/trace options=() default_tree=(--tree "$top/tools/board/demo.dtsi")
while [ "${1-}" != -- ]; do
	(($#)) || die "expected -- and a command; try --help"
	case $1 in
	-h | --help) usage && exit ;;
	-o) dir=${2?-o needs a value} && shift ;;
	-t | --tree) default_tree=() && options+=("$1") ;;
	*) options+=("$1") ;;
	esac
	shift
done
shift
(($#)) || die "expected a command after --"
mkdir -p -- "$dir"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
printf '%s\n' "$*" >"$work/command"

# shellcheck disable=SC2016 # for the guest's shell
"$top/tools/board/run.sh" --icount "${default_tree[@]}" "${options[@]}" --out "$work/out" \
	--add "$work/command:/sbin/traced" -- '
	set -- /sys/kernel/debug/ipd-sim/*
	[ -e "$1" ] || { echo "ipd: the tree has no simulated display" >&2; exit 1; }
	for sim; do echo 1 >"$sim/trace"; done
	sh /sbin/traced || exit
	for sim; do echo 0 >"$sim/trace"; done
	for sim; do cat "$sim/trace" >"/out/${sim##*/}.trace"; done'

for trace in "$work"/out/*.trace; do
	label=$(basename "$trace" .trace)
	"$top/tools/trace/vcd.sh" "$label" <"$trace" >"$dir/$label.vcd"
	note "saved $dir/$label.vcd"
done
