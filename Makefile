# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: all modules userspace dts demo test test-quick test-matrix bench clean help

all: modules userspace dts ## modules, userspace and dts for this machine

modules: ## the kernel modules; honours KDIR, ARCH and CROSS_COMPILE
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

userspace: ## libipd and ipdctl; honours CROSS_COMPILE
	$(MAKE) -C userspace

dts: ## the overlays
	$(MAKE) -C dts

demo: ## boot the emulated board and show its displays
	@tools/board/demo.sh

test: ## every test and check
	@selftests/run.sh

test-quick: ## the quick subset
	@selftests/run.sh --quick

test-matrix: ## build for and boot every supported kernel
	@selftests/run.sh --matrix

bench: ## measure the driver beside its baselines
	@tools/bench/run.sh

help: ## this list
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' Makefile | expand -t 14
