#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernels: all
# quick
# Text from the device file and the message attribute to the simulated LEDs, and
# the examples of docs/text.md.

# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../../tools/lib.sh"

# In simulated time, a serial display scans only as long as the tests look at it.
tap_relay text "$top/tools/board/run.sh" --icount --smp 1 --tree "$top/selftests/trees/text.dtsi" \
	--add "$top/docs/text.md:/docs/text.md" -- \
	'text_input; text_lcd; text_limits; cd /docs; text_manual'
tap_done
