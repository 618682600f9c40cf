# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # select_kernel sets these
# The host programs that build modules for a stock kernel.

# fetch_kbuild DIR PACKAGE
fetch_kbuild() {
	unpack_packages "$1" "$kernel_suite" "$(host_arch)" "$2"
}

kernel_compiler() {
	echo "${cross}gcc"
}
