#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The demo, inside the board. With "shell", ipd-view is already showing the displays.

# run COMMAND: as if the user had typed it.
run() {
	printf '# %s\n' "$1"
	eval "$1" || exit
}

run 'echo STOP > /dev/ipd0'

if [ "${1-}" = shell ]; then
	run "printf 'Linux on 5x7 dots: it scrolls, it \\033[5mblinks\\033[m\\n' > /dev/ipd1"
	run 'ipdctl -d 1 set scroll_step_ms 250'
	cat <<'END'

This is a shell on the emulated board; "exit" ends the demo. Try:
    echo 'Hello, world' > /dev/ipd0
    echo 1 > /sys/class/ipd/ipd0/blink
    while date +%T; do sleep 1; done > /dev/ipd1
    ipdctl --help | less

END
	PS1='# ' exec sh -i
fi

run "echo '21.5°C ↑' > /dev/ipd1"
# The serial display has no picture until it has been scanned.
usleep 200000
echo
ipd-view && ipd-view --svg >/out/demo.svg
