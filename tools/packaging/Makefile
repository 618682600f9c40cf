# SPDX-License-Identifier: GPL-2.0
# The files that tie the driver into a system: its DKMS source, the udev rule
# and the script that sets the board up.

PREFIX ?= /usr/local

top := ../..
version := $(shell cat $(top)/VERSION)

# DKMS and udev look in fixed places, whatever the prefix.
srcdir := $(DESTDIR)/usr/src/ipd-$(version)
udevdir := $(DESTDIR)$(if $(filter /usr /usr/local,$(PREFIX:/=)),$(PREFIX)/lib,/etc)/udev/rules.d
datadir := $(DESTDIR)$(PREFIX)/share/ipd

sources := Kbuild VERSION $(shell cd $(top) && \
	find kernel \( -name '*.[ch]' -o -name Makefile -o -name Kbuild \) ! -name '*.mod.c')

.PHONY: install install-source uninstall

install: install-source
	install -D -m 644 -t "$(udevdir)" $(top)/userspace/udev/60-ipd.rules
	install -D -m 755 setup.sh "$(datadir)/setup"

install-source:
	rm -rf "$(srcdir)"
	@for file in $(sources); do install -D -m 644 $(top)/$$file "$(srcdir)/$$file" || exit; done
	sed 's/@VERSION@/$(version)/' dkms.conf >"$(srcdir)/dkms.conf"
	chmod 644 "$(srcdir)/dkms.conf"

uninstall:
	rm -rf "$(srcdir)"
	rm -f "$(udevdir)/60-ipd.rules" "$(datadir)/setup"
	[ ! -d "$(datadir)" ] || rmdir --ignore-fail-on-non-empty "$(datadir)"
