/* SPDX-License-Identifier: GPL-2.0 */
/* How many cells a line takes, by the driver's own text layer. */
#ifndef IPD_MEASURE_H
#define IPD_MEASURE_H

#include "util.h"

/* The cells that @len bytes without a newline take on @ipd, with its built-in characters. */
unsigned int ipd_measure(const struct ipd *ipd, const char *line, size_t len);
/* Whether @text, which @ipd holds and shows as @cells, has a line that is longer than its row. */
bool ipd_overflows(const struct ipd *ipd, const char *text, const u32 *cells);

#endif /* IPD_MEASURE_H */
