// SPDX-License-Identifier: GPL-2.0
/* Monotonic time. */

#include <limits.h>
#include <time.h>

#include "util.h"

s64 ipd_now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * NSEC_PER_SEC + now.tv_nsec;
}

int ipd_ms_until(s64 deadline_ns)
{
	s64 left_ns = deadline_ns - ipd_now_ns();

	return left_ns > 0 ? min_t(s64, DIV_ROUND_UP(left_ns, NSEC_PER_MSEC), INT_MAX) : 0;
}
