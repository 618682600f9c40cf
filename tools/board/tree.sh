# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # select_kernel and run.sh set these
# The board's device tree.

# base_tree FILE: the machine as it is without displays.
base_tree() {
	if [ -n "$dtb" ]; then
		cp "$dtb" "$1"
	elif [ "$machine" = raspi3b ]; then
		cp "$kernel_dir/dtbs/broadcom/bcm2837-rpi-3-b.dtb" "$1"
	else
		quietly "${qemu[@]}" -machine dumpdtb="$1"
		# Drop the padding, which QEMU would double to more than Linux accepts.
		dtc -q -I dtb -O dtb -o "$1" "$1"
	fi
}

# make_tree FILE: the base tree with each of $trees added.
make_tree() {
	local tree includes=()

	base_tree "$1"
	((${#trees[@]})) || return 0
	for tree in "${trees[@]}"; do
		includes+=(-include "$tree")
	done
	dtc -q -I dtb -O dts -o "$work/tree.dts" "$1"
	"${cross}gcc" -E -nostdinc -undef -x assembler-with-cpp -I "$kernel_dir" "${includes[@]}" \
		/dev/null >>"$work/tree.dts"
	dtc -q -I dts -O dtb -o "$1" "$work/tree.dts"
}
