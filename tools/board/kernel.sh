# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # tools/lib.sh sets $top and $cache
# The board's kernels. Each is a directory in the cache, holding:
#	Image		what QEMU boots
#	build		what "make -C" builds modules against
#	dt-bindings	the headers for device trees
#	dtbs		the device trees of real boards (not for the debug kernel)
#	lib/modules	its own modules
#	release		uname -r

# shellcheck source=tools/board/debug-kernel.sh
. "$top/tools/board/debug-kernel.sh"
# shellcheck source=tools/board/toolchain.sh
. "$top/tools/board/toolchain.sh"

all_kernels=(debug 6.12 6.1 6.12-rt newest armhf)

# select_kernel NAME: sets $kernel, $kernel_dir, $arch (Debian's name) and $cross.
select_kernel() {
	kernel=$1 kernel_dir=$cache/kernels/$1 kernel_suite=bookworm arch=arm64
	case $kernel in
	6.1) kernel_flavour=arm64 ;;
	6.12) kernel_flavour=6.12-arm64 ;;
	6.12-rt) kernel_flavour=6.12-rt-arm64 ;;
	newest) kernel_flavour=arm64 kernel_suite=trixie-backports ;;
	armhf) kernel_flavour=6.12-armmp arch=armhf ;;
	debug) kernel_dir+=-$(debug_kernel_hash) ;;
	*) die "no kernel '$kernel'; there are: ${all_kernels[*]}" ;;
	esac
	cross=$(triplet $arch)-
}

# kernel_packages PACKAGE...: those, and the parts of the kernel that they depend on.
kernel_packages() {
	local parts

	printf '%s\n' "$@"
	mapfile -t parts < <(debian_apt "$kernel_suite" "$arch" apt-cache depends -i "$@" |
		grep -oP 'Depends: \Klinux-(image|headers|kbuild|base|binary|modules)-\S+' |
		grep -v -e -unsigned | sort -u)
	((${#parts[@]} == 0)) || kernel_packages "${parts[@]}"
}

# Debian's headers expect to be installed under /usr/src.
relocate_headers() {
	local dir=$1 release=$2 common
	local headers=$dir/usr/src/linux-headers-$release

	common=$(echo "$dir"/usr/src/linux-headers-*-common*)
	sed -i "s|/usr/src/|$dir&|" "$headers/Makefile"
	ln -s "$headers" "$dir/build"
	ln -s "$common/include/dt-bindings" "$dir/dt-bindings"
}

# first_of PATH...: the first that exists.
first_of() {
	local path

	for path; do
		[ ! -e "$path" ] || { echo "$path" && return; }
	done
	die "none of these exists: $*"
}

fetch_kernel() {
	local dir=$1 packages release image dtbs

	note "fetching Debian's $kernel kernel"
	packages=$(kernel_packages linux-{image,headers}-"$kernel_flavour" | sort -u)
	# shellcheck disable=SC2046 # a name a word
	unpack_packages "$dir" "$kernel_suite" "$arch" $(grep -v kbuild <<<"$packages")
	fetch_kbuild "$dir" "$(grep kbuild <<<"$packages")"

	[ -e "$dir/lib" ] || ln -s usr/lib "$dir/lib"
	release=$(basename "$dir"/lib/modules/*)
	echo "$release" >"$dir/release"
	image=$(first_of "$dir/boot/vmlinuz-$release" "$dir/lib/modules/$release"/vmlinuz*)
	dtbs=$(first_of "$dir/lib/modules/$release/dtb" "$dir/usr/lib/linux-image-$release")
	ln -s "$image" "$dir/Image"
	ln -s "$dtbs" "$dir/dtbs"
	relocate_headers "$dir" "$release"
	[ "$arch" != armhf ] || rebuild_modpost "$dir"
}

# need_board_packages ARCH: all at once, to ask for sudo once.
need_board_packages() {
	# shellcheck disable=SC2046 # a name a word
	need_packages qemu-system-arm device-tree-compiler cpio rsync pkg-config make kmod \
		xz-utils $(compiler_packages "$1")
}

# need_kernel: put the selected kernel into the cache; sets $release.
need_kernel() {
	# shellcheck disable=SC2046 # a name a word
	need_packages make kmod xz-utils $(compiler_packages "$arch")
	if [ "$kernel" = debug ]; then
		cached "$kernel_dir" build_debug_kernel
	else
		cached "$kernel_dir" fetch_kernel
	fi
	release=$(<"$kernel_dir/release")
}

# kbuild ARG...: make against the selected kernel, with warnings as errors.
# Flags for the compiler go in $kbuild_cflags.
kbuild() {
	local kernel_arch=arm64

	[ "$arch" = arm64 ] || kernel_arch=arm
	# Debug information slows the build and the boot, and its BTF would need pahole.
	make -s -j "$(nproc)" -C "$kernel_dir/build" ARCH=$kernel_arch CROSS_COMPILE="$cross" \
		CC="$(kernel_compiler)" CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES= \
		PAHOLE_VERSION= CONFIG_PAHOLE_VERSION= W=1 KCFLAGS="-Werror ${kbuild_cflags-}" "$@"
}
