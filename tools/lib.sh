# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What every script of the project starts with. Source it from bash.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=$(realpath -m "${IPD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/ipd}")

# depmod and modprobe are not in an ordinary user's PATH.
PATH=$PATH:/usr/sbin:/sbin

# The options and jobserver of a calling make are not meant for the builds started here.
unset MAKEFLAGS MFLAGS MAKELEVEL

# note MESSAGE: progress, on standard error.
note() {
	echo "ipd: $*" >&2
}

die() {
	note "$@"
	exit 1
}

# quietly COMMAND...: show its output only if it fails.
quietly() {
	local output status=0

	output=$("$@" 2>&1) || status=$?
	((status == 0)) || echo "$output" >&2
	return $status
}

# locked PATH COMMAND...: run it in a subshell, which stops at the first error,
# while nobody else who names PATH runs. Do not call this, or what uses it,
# as a condition (if, ||, &&): bash would then carry on past errors.
locked() (
	set -e -o pipefail
	mkdir -p "$(dirname "$1")"
	exec {lock}>"$1.lock"
	if ! flock -w 10 "$lock"; then
		note "waiting for another run to finish with $1"
		flock "$lock"
	fi
	"${@:2}"
)

fill_once() {
	[ ! -e "$1/.complete" ] || return 0
	rm -rf "$1"
	mkdir -p "$1"
	"$2" "$1" "${@:3}" >&2
	touch "$1/.complete"
}

# cached DIR FUNCTION [ARG]...: unless an earlier call got to its end, empty DIR
# and fill it by calling FUNCTION DIR ARG...
cached() {
	[ -e "$1/.complete" ] || locked "$1" fill_once "$@"
}

# short_hash: of standard input, to name a directory after what went into it.
short_hash() {
	sha256sum | cut -c 1-12
}

# What is built for the emulated board. make cannot have such characters in a target's path.
build=$top/build/board
# shellcheck disable=SC2034 # for tools/board
[[ $top != *[[:space:]:%]* ]] || build=$cache/build-$(short_hash <<<"$top")

# shellcheck source=tools/lib/debian.sh
. "$top/tools/lib/debian.sh"
# shellcheck source=tools/lib/tap.sh
. "$top/tools/lib/tap.sh"
# shellcheck source=tools/lib/relay.sh
. "$top/tools/lib/relay.sh"
