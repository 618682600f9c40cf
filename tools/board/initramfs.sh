# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # tools/lib.sh and run.sh set these
# The guest's root file system.

# shellcheck source=tools/board/modules.sh
. "$top/tools/board/modules.sh"
# shellcheck source=tools/board/programs.sh
. "$top/tools/board/programs.sh"

# add_path PATH[:GUEST_PATH]: without a GUEST_PATH, into /add, which is in the
# guest's PATH and is where the command starts.
add_path() {
	local from=$1 to

	to=add/$(basename "$1")
	if [[ $1 == *:/* ]]; then
		from=${1%:/*} to=${1##*:/}
	fi
	mkdir -p "$(dirname "$root/$to")"
	cp -RHT --remove-destination "$from" "$root/$to"
}

# make_initramfs FILE COMMAND
make_initramfs() {
	local root=$work/root path

	mkdir -p "$root"/{add,bin,dev,etc,lib,out,proc,sbin,sys,tmp,usr/{bin,lib,sbin}}
	chmod 1777 "$root/tmp"
	install -m 755 "$top/tools/board/guest/init.sh" "$root/init"
	cp "$top/tools/lib/tap.sh" "$root/lib"
	printf '%s\n' root:x:0:0::/:/bin/sh nobody:x:65534:65534::/:/bin/sh >"$root/etc/passwd"
	printf '%s\n' root:x:0: nogroup:x:65534: >"$root/etc/group"
	printf '%s\n' "$2" >"$root/command"

	# First, so that what they name is built; last, so that they can replace it.
	for path in "${additions[@]}"; do
		add_path "$path"
	done
	add_modules
	add_user_space
	for path in "${additions[@]}"; do
		add_path "$path"
	done
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$1"
}
