# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # tools/lib.sh and select_kernel set these
# The debug kernel: Debian's source, allnoconfig and debug.config.

debug_config=$top/tools/board/debug.config

# A changed comment is not worth a new kernel.
debug_kernel_hash() {
	grep ^CONFIG_ "$debug_config" | sort | short_hash
}

# Kconfig silently drops an option whose dependencies are not met.
check_debug_config() {
	local dropped

	dropped=$(grep ^CONFIG_ "$debug_config" | grep -v '=n$' | grep -vxFf "$1") || return 0
	die "the debug kernel would lack:"$'\n'"$dropped"
}

build_debug_kernel() {
	local dir=$1
	local make=(make -s -j "$(nproc)" -C "$linux_source" O="$dir/build" ARCH=arm64
		CROSS_COMPILE="$cross")

	need_packages gcc libc6-dev bc bison flex
	need_linux_source
	note "building the debug kernel, which takes about 10 minutes on two cores"
	quietly "${make[@]}" KCONFIG_ALLCONFIG="$debug_config" allnoconfig
	check_debug_config "$dir/build/.config"
	quietly "${make[@]}" Image modules
	quietly "${make[@]}" INSTALL_MOD_PATH="$dir" modules_install
	ln -s build/arch/arm64/boot/Image "$dir/Image"
	ln -s "$linux_source/include/dt-bindings" "$dir/dt-bindings"
	cp "$dir/build/include/config/kernel.release" "$dir/release"
}
