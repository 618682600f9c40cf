#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# usage: prepare.sh KERNEL
# Fetch or build one of the board's kernels, and print its directory.
set -eu -o pipefail

# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/board/kernel.sh
. "$top/tools/board/kernel.sh"

select_kernel "${1:?usage: $0 KERNEL}"
need_kernel
echo "$kernel_dir"
