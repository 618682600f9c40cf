#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# usage: install.sh install|uninstall
# "make install" and "make uninstall" on the board itself. All is built before
# anything of ours is replaced, and the first failure stops it.
set -eu -o pipefail

# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/packaging/depends.sh
. "$top/tools/packaging/depends.sh"

export PREFIX=${PREFIX:-/usr/local} KVER=${KVER:-$(uname -r)}
version=$(<"$top/VERSION")
setup=$PREFIX/share/ipd/setup

has_headers() {
	[ -e "/lib/modules/$1/build/Makefile" ]
}

# Those of the running kernel, and the metapackages that bring each later one's.
header_packages() {
	has_headers "$KVER" || echo "linux-headers-$KVER"
	# shellcheck disable=SC2016 # dpkg's own variables
	dpkg-query -W -f '${db:Status-Status} ${Package}\n' 'linux-image-*' 2>/dev/null |
		sed -n '/-[0-9]*\.[0-9]*\.[0-9]/d; s/^installed linux-image-/linux-headers-/p' || true
}

install_prerequisites() {
	local package headers=()

	type -P apt-get >/dev/null || return 0
	has_headers "$KVER" || quietly apt-get -q update || true
	for package in $(header_packages); do
		! apt-cache show "$package" 2>/dev/null | grep '^Filename:' >/dev/null ||
			headers+=("$package")
	done
	has_headers "$KVER" || [[ ${headers[0]-} == "linux-headers-$KVER" ]] || no_headers
	# shellcheck disable=SC2046 # a name a word
	need_packages dkms gcc libc6-dev $(build_packages) "${headers[@]}"
}

no_headers() {
	die "the headers of Linux $KVER are missing, so nothing was installed." \
		$'\n'"They come in the package linux-headers-$KVER. If that is no longer offered," \
		$'\n'"upgrade the kernel, reboot and try again."
}

# The running kernel, and any that the next boot may bring.
kernels() {
	local release

	(cd /lib/modules && printf '%s\n' *) | sort -V | while read -r release; do
		! has_headers "$release" || echo "$release"
	done | awk -v running="$KVER" '$0 == running { from_here = 1 } from_here'
}

# In a DKMS tree of its own: once the system's knows a source that does not
# build, every later kernel package fails to install.
try_modules() {
	local trial=(--dkmstree "$work/dkms" --sourcetree "$work/usr/src")

	mkdir "$work/dkms"
	make -s -C "$top/tools/packaging" install-source DESTDIR="$work"
	quietly dkms build "${trial[@]}" "ipd/$version" -k "$KVER" && return
	find "$work/dkms" -name make.log -exec tail -n 30 {} + >&2
	die "the driver does not build for Linux $KVER, so nothing of it was installed or replaced"
}

remove_modules() {
	local dir

	for dir in /var/lib/dkms/ipd/[0-9]*; do
		[ -d "$dir" ] || continue
		quietly dkms remove "ipd/${dir##*/}" --all
		rm -rf "/usr/src/ipd-${dir##*/}"
	done
}

install_all() {
	local release

	install_prerequisites
	has_headers "$KVER" || no_headers
	type -P dkms >/dev/null || die "install DKMS first"
	note "building the tools and the overlays"
	make -s -j "$(nproc)" -C "$top" userspace dts BUILD="$work/build"
	note "trying the driver on Linux $KVER"
	try_modules

	remove_modules
	quietly make -C "$top" install-files BUILD="$work/build"
	ldconfig
	for release in $(kernels); do
		note "installing the driver for Linux $release"
		quietly dkms install "ipd/$version" -k "$release"
	done
	"$setup" add
	if [ "${SUDO_USER:-root}" != root ]; then
		usermod --append --groups ipd "$SUDO_USER"
		note "$SUDO_USER is now in the group ipd, which may use the displays"
	fi
}

uninstall_all() {
	remove_modules
	[ ! -x "$setup" ] || "$setup" remove
	quietly make -C "$top" uninstall-files BUILD="$work/build"
	ldconfig
	note "uninstalled; the overlay's line in config.txt or uEnv.txt is yours to remove"
}

[[ ${1-} == ?(un)install ]] || die "usage: $0 install|uninstall"
((EUID == 0)) || die "this needs root: run 'sudo make $1', or set DESTDIR"
[ ! -e /var/lib/dpkg/info/ipd-dkms.md5sums ] ||
	die "ipd is installed from packages; first run 'sudo apt remove ipd-dkms'"

# Not in the clone, where root's files would get in its owner's way.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
umask 022
"$1_all"
