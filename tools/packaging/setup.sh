#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# usage: setup add|remove
# What installing ipd's files leaves to do on the board itself, for both
# "make install" and the Debian package. It sits beside the overlays.
set -eu

overlays=$(dirname "$0")/overlays
tree=/sys/firmware/devicetree/base
bone_dir=/lib/firmware/ipd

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

add_overlays() {
	if [ -n "$(pi_dir)" ]; then
		mkdir -p "$(pi_dir)"
		cp "$(pi_overlays)"/*.dtbo "$(pi_dir)"
		echo "ipd: add your part to $(dirname "$(pi_dir)")/config.txt, and reboot:"
		echo "	dtoverlay=ipd2545a"
	elif [ -e /boot/uEnv.txt ] || grep -qs ti,am335x-bone $tree/compatible; then
		mkdir -p $bone_dir
		cp "$overlays"/beaglebone/*.dtbo $bone_dir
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
	udevadm control --reload &&
		udevadm trigger --subsystem-match=ipd --subsystem-match=leds --sysname-match='ipd*' ||
		echo "ipd: udev did not answer; the displays' permissions are set at the next boot" >&2
}

check_headers() {
	release=${KVER:-$(uname -r)}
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
	check_headers
	;;
remove)
	remove_copies "$overlays/raspberrypi" "$(pi_dir)"
	remove_copies "$overlays/beaglebone" $bone_dir
	[ ! -d $bone_dir ] || rmdir --ignore-fail-on-non-empty $bone_dir
	;;
*)
	echo "usage: $0 add|remove" >&2
	exit 2
	;;
esac
