#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# usage: setup add|remove|check
# What installing ipd's files leaves to do on the board itself, for both
# "make install" and the Debian package. It sits beside the overlays.
# "check" only tells whether the kernel is recent enough.
set -eu

overlays=$(dirname "$0")/overlays
tree=/sys/firmware/devicetree/base
bone_dir=/lib/firmware/ipd
release=${KVER:-$(uname -r)}

# A Pi boots from FAT, where dpkg cannot keep files: they have to be copies.
pi_dir() {
	for boot in /boot/firmware /boot; do
		if [ -e $boot/config.txt ]; then
			echo $boot/overlays
			return
		fi
	done
}

# Without a running tree, as while an image is built, Raspberry Pi OS is assumed.
pi_overlays() {
	if grep -qs raspberrypi, $tree/compatible && [ ! -e $tree/__symbols__/spidev0 ]; then
		echo "$overlays/raspberrypi-mainline"
	else
		echo "$overlays/raspberrypi"
	fi
}

# copy_overlays FROM TO
copy_overlays() {
	mkdir -p "$2" && cp "$1"/*.dtbo "$2" && return
	echo "ipd: the overlays are NOT in $2. Once it can be written, run: sudo $0 add" >&2
	exit 1
}

add_overlays() {
	if [ -n "$(pi_dir)" ]; then
		copy_overlays "$(pi_overlays)" "$(pi_dir)"
		echo "ipd: add your part to $(dirname "$(pi_dir)")/config.txt, and reboot:"
		echo "	dtoverlay=ipd2545a"
	elif [ -e /boot/uEnv.txt ] || grep -qs ti,am335x-bone $tree/compatible; then
		copy_overlays "$overlays/beaglebone" $bone_dir
		echo "ipd: add your part to /boot/uEnv.txt, and reboot:"
		echo "	uboot_overlay_addr4=$bone_dir/ipd2545a.dtbo"
	else
		echo "ipd: this is no Raspberry Pi or BeagleBone; the overlays are in $overlays"
	fi
}

# remove_copies FROM TO: overlays that the user put beside ours stay.
remove_copies() {
	[ -d "$2" ] || return 0
	for overlay in "$1"/*.dtbo; do
		rm -f "$2/${overlay##*/}"
	done
}

reload_udev() {
	[ -S /run/udev/control ] || return 0
	udevadm control --reload && udevadm trigger --sysname-match='ipd[0-9]*' ||
		echo "ipd: udev did not answer; permissions are set at the next boot" >&2
}

check_version() {
	[ "$(printf '%s\n' 6.1 "$release" | sort -V | sed -n 1p)" != 6.1 ] || return 0
	echo "ipd: the driver needs Linux 6.1 or later, and this is $release" >&2
	return 1
}

check_headers() {
	[ -e "/lib/modules/$release/build/Makefile" ] || cat >&2 <<-EOF
		ipd: the driver is NOT BUILT for Linux $release, whose headers are missing.
		It is built as soon as you install them:
		    sudo apt install linux-headers-$release
	EOF
}

case ${1-} in
add)
	groupadd --system --force ipd
	reload_udev
	add_overlays
	! check_version || check_headers
	;;
check)
	check_version
	;;
remove)
	remove_copies "$overlays/raspberrypi" "$(pi_dir)"
	remove_copies "$overlays/beaglebone" $bone_dir
	[ ! -d $bone_dir ] || rmdir --ignore-fail-on-non-empty $bone_dir
	;;
*)
	echo "usage: $0 add|remove|check" >&2
	exit 2
	;;
esac
