// SPDX-License-Identifier: GPL-2.0
/* What all measurements use. */

#include <time.h>

#include "bench.h"

void figure(const char *prefix, const char *name, double value)
{
	printf("%s.%s %.4f\n", prefix, name, value);
	fflush(stdout);
}

void check(int ret, const char *what)
{
	if (ret < 0)
		errx(1, "%s: %s", what, strerror(-ret));
}

struct display find_display(const char *label)
{
	struct display display;

	check(display_find(&display, label), label);

	return display;
}

void check_no_violation(const char *label)
{
	const char *violations = sim_get(label, "violations");

	if (*violations)
		errx(1, "%s: %s", label, violations);
}

const char *prose(unsigned int turn, unsigned int len)
{
	/* No character stands beside its like, so a step of one changes every place. */
	static const char loop[] = "The quick brown fox jumps over 12 lazy dogs at 09:45. ";
	char *text = (char *)format("%*s", len, "");
	unsigned int i;

	for (i = 0; i < len; i++)
		text[i] = loop[(turn + i) % strlen(loop)];

	return text;
}

int64_t thread_cpu_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);

	return now.tv_sec * NSEC_PER_SEC + now.tv_nsec;
}
