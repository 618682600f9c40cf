// SPDX-License-Identifier: GPL-2.0
/* How often the drivers' timers, work and threads run, by the kernel's own trace. */

#include <sys/mount.h>

#include "bench.h"

#define TRACING		"/sys/kernel/tracing"
#define SETTLE_MS	1000
#define MEASURE_S	10

static const char *const events[] = {
	"timer/timer_expire_entry", "timer/hrtimer_expire_entry",
	"workqueue/workqueue_execute_start", "sched/sched_wakeup",
};

/* The last two must wake, and show that a wake-up would be seen. */
static const struct state {
	const char *name;
	const char *label;
	unsigned int length;
	const char *attribute;
	const char *value;
} states[] = {
	{ "parallel_standing", "parallel", 32, "blink", "0" },
	{ "parallel_blinking", "parallel", 32, "blink", "1" },
	{ "parallel_dark", "parallel", 100, "brightness", "0" },
	{ "serial_empty", "chain8", 0, "blink", "1" },
	{ "serial_dark", "chain8", 100, "brightness", "0" },
	{ "parallel_scrolling", "parallel", 100, "blink", "0" },
	{ "serial_standing", "chain8", 32, "blink", "0" },
};

static void trace_set(const char *file, const char *value)
{
	check(write_file(format(TRACING "/%s", file), value), file);
}

/* Reads the trace empty. An event is the drivers' if it names a function or a thread of theirs. */
static unsigned int count_events(void)
{
	FILE *trace = fopen(TRACING "/trace", "r");
	unsigned int count = 0;
	char line[256];

	if (!trace)
		err(1, "trace");
	while (fgets(line, sizeof(line), trace))
		count += strstr(line, "function=ipd_") || strstr(line, "function ipd_") ||
			 strstr(line, "comm=ipd/");
	fclose(trace);

	trace = fopen(TRACING "/trace", "w");
	if (!trace || fclose(trace))
		err(1, "cannot empty the trace");

	return count;
}

void bench_wakeups(void)
{
	const struct state *state;
	unsigned int i;

	if (mount("tracefs", TRACING, "tracefs", 0, NULL))
		err(1, TRACING);
	trace_set("tracing_on", "0");
	trace_set("buffer_size_kb", "8192");
	for (i = 0; i < ARRAY_SIZE(events); i++)
		trace_set(format("events/%s/enable", events[i]), "1");

	for (state = states; state < states + ARRAY_SIZE(states); state++) {
		struct display display = find_display(state->label);

		check(display_write(&display, format("%s\n", prose(0, state->length))),
		      display.dev);
		check(display_set(&display, state->attribute, state->value), state->attribute);
		sleep_ms(SETTLE_MS);

		trace_set("tracing_on", "1");
		sleep_ms(MEASURE_S * 1000);
		trace_set("tracing_on", "0");
		figure("wakeups", state->name, (double)count_events() / MEASURE_S);

		check(display_rebind(&display), state->label);
	}
}
