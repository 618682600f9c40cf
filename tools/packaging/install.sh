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
known=/var/lib/dkms/ipd
built=()

has_headers() {
	[ -e "/lib/modules/$1/build/Makefile" ]
}

no_headers() {
	die "the headers of Linux $KVER are missing, so nothing was installed." \
		$'\n'"They come in the package linux-headers-$KVER. If that is no longer offered," \
		$'\n'"upgrade the kernel, reboot and try again."
}

is_offered() {
	apt-cache show "$1" 2>/dev/null | grep '^Filename:' >/dev/null
}

# For each metapackage that brings new kernels, the one that brings their headers.
header_metapackages() {
	# shellcheck disable=SC2016 # dpkg's own variables
	dpkg-query -W -f '${db:Status-Status} ${Package}\n' 'linux-image-*' 2>/dev/null |
		sed -n '/-[0-9]*\.[0-9]*\.[0-9]/d; s/^installed linux-image-/linux-headers-/p'
}

install_prerequisites() {
	local package headers=()

	type -P apt-get >/dev/null || return 0
	if ! has_headers "$KVER"; then
		headers=("linux-headers-$KVER")
		quietly apt-get -q update || true
		is_offered "${headers[0]}" || no_headers
	fi
	for package in $(header_metapackages); do
		! is_offered "$package" || headers+=("$package")
	done
	# shellcheck disable=SC2046 # a name a word
	need_packages dkms gcc libc6-dev $(build_packages) "${headers[@]}"
}

# The running kernel, and any that the next boot may bring.
kernels() {
	local release

	(cd /lib/modules && printf '%s\n' *) | sort -V | while read -r release; do
		! has_headers "$release" || echo "$release"
	done | awk -v running="$KVER" '$0 "" == running { from_here = 1 } from_here'
}

# build_modules ROOT: from ROOT/usr/src into ROOT/var/lib/dkms; lists the kernels in $built.
build_modules() {
	local release status tree=$1/var/lib/dkms

	built=()
	mkdir -p "$tree" && make -s -C "$top/tools/packaging" install-source DESTDIR="$1" || return
	for release in $(kernels); do
		note "building the driver for Linux $release"
		status=0
		dkms build "ipd/$version" -k "$release" --dkmstree "$tree" \
			--sourcetree "$1/usr/src" >"$work/dkms.log" 2>&1 || status=$?
		if ((status == 0)); then
			built+=("$release")
		# 77: dkms.conf leaves this kernel out.
		elif ((status != 77)) || [ "$release" = "$KVER" ]; then
			cat "$work/dkms.log" >&2
			find "$tree/ipd" -path '*/build/make.log' -exec tail -n 30 {} + >&2
			note "the driver does not build for Linux $release"
			return 1
		fi
	done
}

remove_modules() {
	local dir

	for dir in "$known"/[0-9]*; do
		[ -d "$dir" ] || continue
		quietly dkms remove "ipd/${dir##*/}" --all
		rm -rf "/usr/src/ipd-${dir##*/}"
	done
}

install_all() {
	local release

	"$top/tools/packaging/setup.sh" check || die "nothing was installed"
	install_prerequisites
	has_headers "$KVER" || no_headers
	type -P dkms >/dev/null || die "install DKMS first"
	note "building the tools and the overlays"
	make -s -j "$(nproc)" -C "$top" userspace dts BUILD="$work/build"

	if [ -d "$known" ]; then
		note "trying the new driver beside the installed one"
		build_modules "$work" || die "the earlier installation stays as it was"
		remove_modules
	fi
	# Left with a source that does not build, DKMS fails each later kernel package.
	if ! build_modules ''; then
		remove_modules
		die "nothing was installed"
	fi

	quietly make -C "$top" install-files BUILD="$work/build"
	ldconfig
	for release in "${built[@]}"; do
		quietly dkms install "ipd/$version" -k "$release"
	done
	"$setup" add
	if [ "${SUDO_USER:-root}" != root ]; then
		usermod --append --groups ipd "$SUDO_USER"
		note "$SUDO_USER is now in the group ipd, which may use the displays"
	fi
}

uninstall_all() {
	[ -x "$setup" ] || [ ! -d "$known" ] ||
		die "ipd is not under $PREFIX; give the PREFIX that it was installed with"
	remove_modules
	[ ! -x "$setup" ] || "$setup" remove
	quietly make -C "$top" uninstall-files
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
# Nor in a cache: nothing is to stay behind but what is installed.
cache=$work
umask 022
"$1_all"
