#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
set -eu -o pipefail

usage() {
	cat <<'END'
usage: tools/board/demo.sh [--save FILE.svg]

Boot the emulated board with a parallel and a serial display, write to them and
draw their dots. At a terminal, go on with a shell under the live displays.

  --save FILE.svg   also save the displays as a picture, and give no shell
END
}

# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../lib.sh"

here=$top/tools/board picture=''
case $#:${1-} in
0:) ;;
1:-h | 1:--help) usage && exit ;;
2:--save) picture=$2 ;;
*) usage >&2 && exit 2 ;;
esac
if (($#)); then
	[[ ${picture,,} == *.svg ]] || die "the picture is an SVG image: end its name in .svg"
	[ -d "$(dirname -- "$picture")" ] || die "no such directory: $(dirname -- "$picture")"
fi

board=("$here/run.sh" --progress --tree "$here/demo.dtsi" --add "$here/guest/demo.sh:/sbin/demo")
if [[ -t 0 && -t 1 && -z $picture && ${TERM:-dumb} != dumb ]]; then
	exec "${board[@]}" --interactive -- 'ENV=/sbin/demo exec sh -i'
fi

settings=${NO_COLOR:+NO_COLOR=1}
[[ ! -t 1 || ${TERM:-dumb} != dumb ]] || settings=NO_COLOR=1
[ ! -t 1 ] || settings+=" COLUMNS=$(stty size <&2 2>/dev/null | cut -d ' ' -f 2 || true)"
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
# In simulated time the picture is the same however busy the host is.
"${board[@]}" --icount --out "$out" -- "$settings demo"
if [ -n "$picture" ]; then
	cp -- "$out/demo.svg" "$picture"
	note "saved $picture"
fi
