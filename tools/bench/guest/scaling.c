// SPDX-License-Identifier: GPL-2.0
/* CPU time at one size and at ten times that size. */

#include <fcntl.h>
#include <unistd.h>

#include "bench.h"

#define WRITES		60
#define FACTOR		10

/* Each makes the text of one write(), @size characters long. */
static void make_line(FILE *text, unsigned int turn, unsigned int size)
{
	fprintf(text, "%s\n", prose(turn, size));
}

static void make_marked_up(FILE *text, unsigned int turn, unsigned int size)
{
	for (; size; size -= 10)
		fprintf(text, "\033[5m%u\033[0mŽluť e\u0301t\u2013 ", turn % 10);
	fputc('\n', text);
}

static void make_file(FILE *text, unsigned int turn, unsigned int size)
{
	for (; size; size -= 32)
		make_line(text, turn++, 31);
}

static const struct {
	const char *name;
	void (*make)(FILE *text, unsigned int turn, unsigned int size);
	unsigned int size;
	const char *small;
	const char *large;
} cases[] = {
	{ "line", make_line, 100, "parallel", "parallel" },
	{ "marked", make_marked_up, 100, "parallel", "parallel" },
	{ "file", make_file, 6400, "parallel", "parallel" },
	{ "row", make_line, 24, "row6", "row60" },
	{ "chain", make_line, 24, "chain6", "chain60" },
};

/* The writer's own time. A serial simulator takes none of that, as the scan has its thread. */
static double write_us(const char *label, void (*make)(FILE *, unsigned int, unsigned int),
		       unsigned int size)
{
	struct display display = find_display(label);
	bool parallel = strstr(display.driver, "parallel");
	int fd = open(display.dev, O_WRONLY);
	size_t lengths[WRITES];
	char *texts[WRITES];
	unsigned int turn;
	int64_t ns;

	for (turn = 0; turn < WRITES; turn++) {
		FILE *text = open_memstream(&texts[turn], &lengths[turn]);

		make(text, turn, size);
		fclose(text);
	}
	check(sim_restart(label), label);

	ns = -thread_cpu_ns();
	for (turn = 0; turn < WRITES; turn++)
		if (write(fd, texts[turn], lengths[turn]) != lengths[turn])
			err(1, "%s", display.dev);
	ns += thread_cpu_ns();
	if (parallel)
		ns -= sim_stat(label, "own_ns");

	check_no_violation(label);
	close(fd);
	check(display_write(&display, "\n"), display.dev);
	for (turn = 0; turn < WRITES; turn++)
		free(texts[turn]);

	return ns / 1e3 / WRITES;
}

static double scan_percent(const char *label, unsigned int cells)
{
	struct display display = find_display(label);
	double percent;

	check(display_write(&display, prose(0, cells)), display.dev);
	percent = scan_cpu_percent(label);
	check(display_write(&display, "\n"), display.dev);

	return percent;
}

void bench_scaling(void)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		figure("scaling.small", cases[i].name,
		       write_us(cases[i].small, cases[i].make, cases[i].size));
		figure("scaling.large", cases[i].name,
		       write_us(cases[i].large, cases[i].make, FACTOR * cases[i].size));
	}
	figure("scaling.small", "scan", scan_percent("chain6", 24));
	figure("scaling.large", "scan", scan_percent("chain60", 240));
}
