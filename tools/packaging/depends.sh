# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # tools/lib.sh sets $top

# build_packages: what the tools and the overlays need. debian/control is the one list.
build_packages() {
	sed -n '/^Build-Depends:/,/^[^ ]/{ /^ \(debhelper\|dh-\)/d; s/^ \([^ ,]*\).*/\1/p }' \
		"$top/tools/packaging/debian/control"
}
