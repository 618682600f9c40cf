// SPDX-License-Identifier: GPL-2.0
/*
 * A parallel display as the hobby libraries drive it: one pin at a time, and
 * every cell. Unlike most of them it keeps its lines requested, enables a module
 * once for its four cells, leaves A2 alone, and has no delay, since a system call
 * outlasts every pulse.
 */

#include "baselines.h"

#define FULL_BRIGHTNESS	0x03

static struct pin *data[8], *address[3], *wr, *enable[BENCH_MODULES];

static void pin_loop_write(unsigned int digit, u8 value)
{
	unsigned int i;

	for (i = 0; i < 2; i++)
		pin_set(address[i], digit >> i & 1);
	for (i = 0; i < ARRAY_SIZE(data); i++)
		pin_set(data[i], value >> i & 1);
	pin_set(wr, 0);
	pin_set(wr, 1);
}

void pin_loop_open(const char *label)
{
	unsigned int i;

	wr = pin_request(label, "WR", 1);
	for (i = 0; i < ARRAY_SIZE(data); i++)
		data[i] = pin_request(label, format("D%u", i), 0);
	for (i = 0; i < ARRAY_SIZE(address); i++)
		address[i] = pin_request(label, format("A%u", i), 0);
	for (i = 0; i < BENCH_MODULES; i++)
		enable[i] = pin_request(label, format("SEL%u", i), 0);

	/* With A2 low, this is the control word of every module. */
	pin_loop_write(0, FULL_BRIGHTNESS);

	for (i = 0; i < BENCH_MODULES; i++)
		pin_set(enable[i], 1);
	pin_set(address[2], 1);
}

void pin_loop_show(const char *text)
{
	unsigned int module;
	int digit;

	for (module = 0; module < BENCH_MODULES; module++) {
		pin_set(enable[module], 0);
		for (digit = 3; digit >= 0; digit--)
			pin_loop_write(digit, *text++);
		pin_set(enable[module], 1);
	}
}
