#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# usage: deb.sh DIR
# Build the Debian packages into DIR, for the machine of CROSS_COMPILE if that is set.
set -eu -o pipefail

# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/packaging/depends.sh
. "$top/tools/packaging/depends.sh"

out=$(realpath -m "${1:?usage: $0 DIR}")
control=$top/tools/packaging/debian/control
version=$(<"$top/VERSION")

need_packages build-essential
arch=$(host_arch)
if [ -n "${CROSS_COMPILE-}" ]; then
	machine=$("${CROSS_COMPILE}gcc" -dumpmachine)
	arch=$(CC=${CROSS_COMPILE}gcc dpkg-architecture -t "$machine" -q DEB_HOST_ARCH)
fi
# Libraries of another architecture are the user's to install; dpkg names what is missing.
# shellcheck disable=SC2046 # a name a word
need_packages debhelper dh-dkms $(build_packages)

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
umask 022
mkdir "$work/ipd"
cp -r "$top"/{Kbuild,Makefile,VERSION,docs,dts,kernel,tools,userspace} "$work/ipd"
cd "$work/ipd"
cp -r tools/packaging/debian .

# The last commit's time, so that the same source gives the same packages.
time=${SOURCE_DATE_EPOCH:-$(git -C "$top" log -1 --format=%ct 2>/dev/null || date +%s)}
cat >debian/changelog <<-EOF
	ipd ($version) unstable; urgency=medium

	  * Version $version.

	 -- $(sed -n 's/^Maintainer: //p' "$control")  $(date -u -R -d "@$time")
EOF

note "building the packages for $arch"
quietly env -u DESTDIR -u PREFIX dpkg-buildpackage --build=binary --no-sign --host-arch "$arch"
mkdir -p "$out"
rm -f "$out"/{ipd,libipd}*.deb
cp "$work"/*.deb "$out"
note "install them with: sudo apt install ${out@Q}/*.deb"
