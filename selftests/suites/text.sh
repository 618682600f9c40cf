#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernels: all
# quick
# Text from the device file and the message attribute to the simulated LEDs, and
# the examples of docs/text.md.

# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../../tools/lib.sh"

tests='text_input; text_lcd; text_limits; cd /docs; text_manual'

# The debug kernel is ten times slower, and the unit tests have the text layer under
# the same sanitizers. What is left for it is the ways in and out of that layer.
if [ "${IPD_KERNEL-}" = debug ]; then
	tests='text_limits -v ipd; text_lcd -r text.msd.a_glyph_comes_in_ten_writes
		text_input -r text.ipd.reading_gives_what_was_written'
fi

# In simulated time, a serial display scans only as long as the tests look at it.
tap_relay text "$top/tools/board/run.sh" --icount --smp 1 --tree "$top/selftests/trees/text.dtsi" \
	--add "$top/docs/text.md:/docs/text.md" -- "$tests"
tap_done
