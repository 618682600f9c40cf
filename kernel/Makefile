# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_IPD)		+= ipd.o
ipd-y				:= core/chardev.o core/class.o core/display.o core/ioctl.o
ipd-y				+= core/led.o core/property.o core/sysfs.o core/view.o
ipd-y				+= text/accents.o text/charlcd.o text/charset.o text/ecma48.o
ipd-y				+= text/edit.o text/encoding.o text/escape.o text/render.o
ipd-y				+= text/screen.o text/term.o text/unicode.o

obj-$(CONFIG_IPD_PARALLEL)	+= ipd-parallel.o
ipd-parallel-y			:= parallel/bus.o parallel/diagnose.o parallel/gpio.o
ipd-parallel-y			+= parallel/panel.o parallel/part.o
ipd-parallel-y			+= parallel/probe.o parallel/selftest.o
ipd-parallel-y			+= parallel/selftest_cycles.o parallel/selftest_module.o
ipd-parallel-y			+= parallel/selftest_select.o parallel/upkeep.o

obj-$(CONFIG_IPD_SERIAL)	+= ipd-serial.o
ipd-serial-y			:= serial/columns.o serial/font.o serial/frame.o serial/glyphs.o
ipd-serial-y			+= serial/limit.o serial/power.o serial/probe.o serial/scan.o
ipd-serial-y			+= serial/slot.o
