// SPDX-License-Identifier: GPL-2.0
/*
 * Finds wiring faults by reading back. Portable.
 *
 * Until a module's address lines have passed, any write may land in its control
 * word. So only 0 and IPD_MARK are written until then: both are dark, and stay
 * within the sheets' modes even with a data line stuck or bridged.
 *
 * A faulty enable line makes two modules answer one read. They then hold the
 * same value, except in ipd_test_twin(), where there is no other way to tell
 * which module is the intruder.
 */

#include "diagnose.h"
#include "selftest.h"

/* Two bits, so that no one fault hides it. They mean nothing without IPD_CTL_ATTRIBUTE_ON. */
#define IPD_MARK		IPD_CTL_ATTRIBUTE
#define IPD_ADDRESSES		BIT(IPD_ADDRESS_LINES)
#define IPD_ADDR_RIGHT_DIGIT	(IPD_ADDR_LEFT_DIGIT + 1 - IPD_MODULE_CELLS)
/* In place of a position: the indices of a group stand for modules, not addresses. */
#define IPD_ALL_MODULES		IPD_MAX_MODULES

/**
 * struct ipd_test - one run; the masks have a bit for each position
 * @panel: the display
 * @error: the pins' first error; no cycle is started after it
 * @silent: modules that do not answer
 * @misrouted: modules in which a digit would land in the control word
 * @faulty: modules that the verdict is about
 * @causes: what is wrong with them
 */
struct ipd_test {
	struct ipd_panel *panel;
	int error;
	u64 silent;
	u64 misrouted;
	u64 faulty;
	struct ipd_causes causes;
};

static void ipd_test_write(struct ipd_test *test, u64 select, u8 address, u8 data)
{
	struct ipd_bus *bus = &test->panel->bus;

	test->error = test->error ?: ipd_bus_write(bus, select, address, data);
	/* It may have ended Clear. */
	bus->ops->delay(bus, bus->part->clear_ns);
}

static u8 ipd_test_read(struct ipd_test *test, u64 select, u8 address)
{
	int ret = test->error ?: ipd_bus_read(&test->panel->bus, select, address);

	test->error = min(ret, 0);

	return max(ret, 0);
}

/* Writes and reads back. Lines that nobody drives keep their charge, so it is reversed. */
static u8 ipd_test_echo(struct ipd_test *test, u64 select, u8 address, u8 data)
{
	ipd_test_write(test, select, address, data);
	test->error = test->error ?: ipd_bus_put(&test->panel->bus, select, address, ~data);

	return ipd_test_read(test, select, address);
}

/* Asks the control word, as a module in Clear keeps no digit. Leaves the module dark. */
static bool ipd_test_answers(struct ipd_test *test, u64 select)
{
	u8 marked = ipd_test_echo(test, select, IPD_ADDR_CONTROL, IPD_MARK);

	return marked & ~ipd_test_echo(test, select, IPD_ADDR_CONTROL, 0) & IPD_MARK;
}

/*
 * Clears place @own, marks places @first to @last but @own, and returns whether
 * a mark shows in @own. The places are the addresses of the module at @position,
 * or the control words of IPD_ALL_MODULES.
 */
static bool ipd_test_leaks(struct ipd_test *test, unsigned int position, unsigned int own,
			   unsigned int first, unsigned int last)
{
	bool modules = position == IPD_ALL_MODULES;
	u64 select = ipd_panel_select(test->panel, modules ? own : position);
	u8 address = modules ? IPD_ADDR_CONTROL : own;
	/* The data lines have passed by then, so two modules need differ in one bit only. */
	u8 mark = modules ? BIT(__ffs(IPD_MARK)) : IPD_MARK;
	unsigned int i;

	ipd_test_write(test, select, address, 0);
	for (i = first; i <= last; i++) {
		if (i == own)
			continue;
		if (modules)
			ipd_test_write(test, ipd_panel_select(test->panel, i), address, mark);
		else
			ipd_test_write(test, select, i, mark);
	}

	return ipd_test_read(test, select, address);
}

/*
 * Returns the first other place whose writes reach @own, or @own. An intruder
 * holds the mark and a sound module 0, so they disagree on one line for one read.
 * The part sinks forty times what it sources: the 0 wins, and the search ends.
 */
static u8 ipd_test_twin(struct ipd_test *test, unsigned int position, unsigned int own,
			unsigned int count)
{
	unsigned int i;

	if (ipd_test_leaks(test, position, own, 0, count - 1))
		for (i = 0; i < count; i++)
			if (i != own && ipd_test_leaks(test, position, own, i, i))
				return i;

	return own;
}

static int ipd_address_target(const struct ipd_group *group, unsigned int address)
{
	return address < IPD_ADDR_RIGHT_DIGIT ? IPD_ADDR_CONTROL : address;
}

static bool ipd_test_addresses(struct ipd_test *test, unsigned int position,
			       struct ipd_causes *causes)
{
	static const u8 addresses[IPD_ADDRESSES] = { 0, 1, 2, 3, 4, 5, 6, 7 };
	struct ipd_group group = {
		.name = "A",
		.lines = IPD_ADDRESS_LINES,
		.count = IPD_ADDRESSES,
		.numbers = addresses,
		.target = ipd_address_target,
	};
	unsigned int i;

	for (i = 0; i < group.count; i++)
		group.twins[i] = ipd_test_twin(test, position, i, group.count);
	/* Bridged to D7, the mark would be Clear. */
	ipd_test_write(test, ipd_panel_select(test->panel, position), IPD_ADDR_CONTROL, 0);
	if (ipd_group_is_sound(&group))
		return true;

	/* Only the control word has both of the first two addresses. */
	if (!group.twins[1] && memchr(&group.twins[IPD_ADDR_RIGHT_DIGIT], 0, IPD_MODULE_CELLS))
		test->misrouted |= BIT_ULL(position);

	ipd_group_diagnose(&group, causes);
	if (!causes->text[0])
		ipd_blame(causes, "several faults on A0 to A2");

	return false;
}

/* No line is stuck high, so one that reads 1 unasked follows another. */
static bool ipd_test_data_line(struct ipd_test *test, u64 select, unsigned int line,
			       struct ipd_causes *causes)
{
	u8 seen = ipd_test_echo(test, select, IPD_ADDR_LEFT_DIGIT, BIT(line));
	unsigned int other;

	if (seen == BIT(line))
		return true;

	for (other = 0; other < IPD_DATA_LINES; other++) {
		u8 both = BIT(line) | BIT(other);

		if (other != line &&
		    (seen ? seen & BIT(other) :
			    ipd_test_echo(test, select, IPD_ADDR_LEFT_DIGIT, both) == both)) {
			ipd_blame_bridge(causes, "D", line, other);
			return false;
		}
	}
	ipd_blame_stuck(causes, "D", line, "low");

	return false;
}

/* Blames the first fault on a module's data and address lines, or in its digits. */
static void ipd_test_module(struct ipd_test *test, unsigned int position, struct ipd_causes *causes)
{
	u64 select = ipd_panel_select(test->panel, position);
	bool answers = ipd_test_answers(test, select);
	u8 high = ipd_test_echo(test, select, IPD_ADDR_CONTROL, 0);
	unsigned int i;

	/* With D7 stuck high every word is Clear, and an MPD then keeps none of it. */
	if (!answers && high != IPD_CTL_CLEAR) {
		test->silent |= BIT_ULL(position);
		return;
	}
	if (high) {
		ipd_blame_stuck(causes, "D", __ffs(high), "high");
		return;
	}

	if (!ipd_test_addresses(test, position, causes))
		return;

	for (i = 0; i < IPD_DATA_LINES; i++)
		if (!ipd_test_data_line(test, select, i, causes))
			return;

	for (i = IPD_ADDR_RIGHT_DIGIT; i <= IPD_ADDR_LEFT_DIGIT; i++) {
		if (ipd_test_echo(test, select, i, 0x55) != 0x55 ||
		    ipd_test_echo(test, select, i, 0xaa) != 0xaa) {
			ipd_blame(causes, "a digit does not keep its value");
			return;
		}
	}
}

/* Keeps the first fault, and notes every module that has the same one. */
static void ipd_test_modules(struct ipd_test *test)
{
	unsigned int i;

	for (i = 0; i < test->panel->modules; i++) {
		struct ipd_causes causes = { };

		ipd_test_module(test, i, &causes);
		if (!test->faulty)
			test->causes = causes;
		if (causes.text[0] && !strcmp(causes.text, test->causes.text))
			test->faulty |= BIT_ULL(i);
	}
}

/* The select numbers of the first and the second of some modules. */
static u8 ipd_test_first(const struct ipd_test *test, u64 modules)
{
	return test->panel->order[__ffs64(modules)];
}

static u8 ipd_test_second(const struct ipd_test *test, u64 modules)
{
	return ipd_test_first(test, modules & (modules - 1));
}

static void ipd_test_blame_silent(struct ipd_test *test)
{
	const struct ipd_bus *bus = &test->panel->bus;
	u8 first = ipd_test_first(test, test->silent);
	unsigned int count = hweight64(test->silent);

	/* Where the inactive level wins a bridge, the two modules answer only together. */
	if (count == 2 && !bus->decoder) {
		u8 second = ipd_test_second(test, test->silent);

		if (ipd_test_answers(test, BIT_ULL(first) | BIT_ULL(second))) {
			ipd_blame_bridge(&test->causes, "EN", first, second);
			return;
		}
	}

	ipd_blame(&test->causes, "missing or unpowered");
	if (count == 1 && bus->wired.select)
		ipd_blame_stuck(&test->causes, "EN", first, "inactive");
	if (count == 2 && bus->decoder)
		ipd_blame_bridge(&test->causes, "EN", first, ipd_test_second(test, test->silent));
	/* With A2 stuck high, a module that woke up in Clear stays there. */
	if (count == test->panel->modules)
		ipd_blame(&test->causes, "WR, RD or A2 stuck");
}

static int ipd_select_target(const struct ipd_group *group, unsigned int number)
{
	return memchr(group->numbers, number, group->count) ? (int)number : -1;
}

/* EN is a module's own enable line, whether a GPIO or a decoder drives it. */
static void ipd_test_selection(struct ipd_test *test)
{
	const struct ipd_panel *panel = test->panel;
	const struct ipd_bus *bus = &panel->bus;
	struct ipd_group group = {
		.name = "SEL",
		.lines = bus->decoder ? hweight64(bus->wired.select) : 0,
		.count = panel->modules,
		.numbers = panel->order,
		.target = ipd_select_target,
	};
	bool uninvited = !bus->decoder && bus->wired.select && ipd_test_answers(test, 0);
	/* With one module there is no other place, and no doubt. */
	u64 shared = uninvited && panel->modules == 1;
	unsigned int i;

	for (i = 0; i < group.count; i++) {
		group.twins[i] = IPD_NO_ANSWER;
		if (test->silent & BIT_ULL(i))
			continue;
		group.twins[i] = ipd_test_twin(test, IPD_ALL_MODULES, i, group.count);
		if (group.twins[i] != i)
			shared |= BIT_ULL(i);
	}

	test->faulty = shared | test->silent;
	if (!test->faulty)
		return;

	if (!shared)
		ipd_test_blame_silent(test);
	ipd_group_diagnose(&group, &test->causes);

	if (!test->silent && hweight64(shared) == 1)
		ipd_blame_stuck(&test->causes, "EN", ipd_test_first(test, shared), "active");
	else if (uninvited)
		ipd_blame(&test->causes, "an enable line stuck active");
	else if (!test->silent && hweight64(shared) == 2)
		ipd_blame_bridge(&test->causes, "EN", ipd_test_first(test, shared),
				 ipd_test_second(test, shared));

	if (!test->causes.text[0])
		ipd_blame(&test->causes, "several faults on the lines that select them");
}

/* A module that would take its text for control words stays dark. */
static void ipd_test_restore(struct ipd_test *test)
{
	struct ipd_panel *panel = test->panel;
	unsigned int position, i;

	for (position = 0; position < panel->modules; position++) {
		const u8 *digits = &panel->shadow.digits[position * IPD_MODULE_CELLS];
		u64 select = ipd_panel_select(panel, position);

		if (test->misrouted & BIT_ULL(position))
			continue;

		/* The light comes last. With A2 stuck high that word lands in the right digit. */
		for (i = 0; i < IPD_MODULE_CELLS; i++)
			ipd_test_write(test, select, IPD_ADDR_LEFT_DIGIT - i, digits[i]);
		ipd_test_write(test, select, IPD_ADDR_CONTROL, panel->shadow.control);
		ipd_test_write(test, select, IPD_ADDR_RIGHT_DIGIT, digits[IPD_MODULE_CELLS - 1]);
	}
}

static void ipd_test_report(const struct ipd_test *test, char *verdict)
{
	unsigned int first = __ffs64(test->faulty) + 1, count = hweight64(test->faulty);
	char modules[40];

	if (count == 1)
		snprintf(modules, sizeof(modules), "module %u", first);
	else if (count == test->panel->modules)
		snprintf(modules, sizeof(modules), "all modules");
	else if (count == 2)
		snprintf(modules, sizeof(modules), "modules %u and %u", first,
			 (unsigned int)__ffs64(test->faulty & (test->faulty - 1)) + 1);
	else
		snprintf(modules, sizeof(modules), "module %u and %u more", first, count - 1);

	snprintf(verdict, IPD_VERDICT_SIZE, "fail: %s: %s", modules, test->causes.text);
}

int ipd_selftest_run(struct ipd_panel *panel, char *verdict)
{
	struct ipd_test test = { .panel = panel };

	ipd_test_modules(&test);
	if (!test.faulty)
		ipd_test_selection(&test);
	ipd_test_restore(&test);

	/* Once a fault is mended, the next picture must be written in full. */
	panel->synced = !test.error && !test.faulty;
	if (test.error)
		return test.error;

	if (test.faulty)
		ipd_test_report(&test, verdict);
	else
		snprintf(verdict, IPD_VERDICT_SIZE, "pass");

	return !!test.faulty;
}
