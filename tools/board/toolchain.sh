# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # select_kernel sets these
# The host programs that build modules for a stock kernel. A kernel from a later Debian
# than the host's is configured for that one's compiler, and its modpost needs that one's
# C library: both are then unpacked beside the kernel, and run from there.

needs_own_toolchain() {
	[[ $kernel_suite != bookworm && $(host_suite) == bookworm ]]
}

# use_libraries LIBDIR DIR...: make the host programs in each DIR load from LIBDIR.
use_libraries() {
	local file loader

	while IFS= read -r -d '' file; do
		loader=$(patchelf --print-interpreter "$file" 2>/dev/null) || continue
		patchelf --set-interpreter "$1/${loader##*/}" "$file"
		patchelf --force-rpath --set-rpath "$1" "$file"
	done < <(find "${@:2}" -type f -executable -print0)
}

fetch_toolchain() {
	local dir=$1/toolchain version

	need_packages patchelf
	version=$(sed -n 's/^CONFIG_GCC_VERSION=\(.*\)....$/\1/p' "$1"/usr/src/*/.config)
	note "fetching its compiler, GCC $version"
	unpack_with_deps "$dir" "${kernel_suite%-backports}" "$(host_arch)" \
		"gcc-$version-${cross%-}"
	use_libraries "$dir/usr/lib/$(uname -m)-linux-gnu" "$dir"/usr/{bin,libexec} \
		"$1"/usr/lib/linux-kbuild-*/scripts
	ln -s "usr/bin/${cross}gcc-$version" "$dir/gcc"
}

# fetch_kbuild DIR PACKAGE
fetch_kbuild() {
	unpack_packages "$1" "$kernel_suite" "$(host_arch)" "$2"
	! needs_own_toolchain || fetch_toolchain "$1"
}

# rebuild_modpost DIR: on a 64-bit host, Debian's takes the pointers in a 32-bit
# module's device tables to have 64 bits.
rebuild_modpost() {
	local dir=$1/modpost

	need_packages gcc libc6-dev
	need_linux_source
	mkdir -p "$dir/scripts"
	cp -r "$linux_source/scripts/mod" "$dir/scripts"
	ln -s "$linux_source/include" "$dir/include"
	kbuild M="$dir/scripts/mod" W= KCFLAGS= HOSTCFLAGS="-I$linux_source/scripts/include"
	cp "$dir/scripts/mod/modpost" "$1/build/scripts/mod/modpost"
	rm -r "$dir"
}

kernel_compiler() {
	if needs_own_toolchain; then
		realpath "$kernel_dir/toolchain/gcc"
	else
		echo "${cross}gcc"
	fi
}
