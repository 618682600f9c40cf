#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The demo, inside the board: a script, or the start-up file of an interactive shell.

# as_typed COMMAND
as_typed() {
	printf '# %s\n' "$1"
	eval "$1"
}

case $- in
*i*)
	# Not for the shells that the user starts.
	unset ENV
	PS1='# '
	clear
	as_typed 'echo STOP > /dev/ipd0'
	as_typed "printf 'This scrolls, and this \\033[5mblinks\\n' > /dev/ipd1"
	as_typed 'ipdctl -d 1 set scroll_step_ms 250'
	cat <<'END'

This is a shell on the emulated board; "exit" ends the demo. Try:
    echo 'Hello, world' > /dev/ipd0
    echo 1 > /sys/class/ipd/ipd0/blink
    while date +%T; do sleep 1; done > /dev/ipd1
    ipdctl --help | less

END
	;;
*)
	set -e
	as_typed 'echo STOP > /dev/ipd0'
	as_typed "echo '21.5°C ↑' > /dev/ipd1"
	# The serial display has no picture until it has been scanned.
	usleep 200000
	echo
	ipd-view
	ipd-view --svg >/out/demo.svg
	;;
esac
