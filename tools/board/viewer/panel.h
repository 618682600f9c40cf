/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VIEWER_PANEL_H
#define VIEWER_PANEL_H

#include <stdbool.h>
#include <stdio.h>

#include "picture.h"

/* Displays, laid out as text for a terminal. */
struct panel {
	struct picture *pictures;
	int count;
	bool coloured;

	/* From panel_fit(): */
	int columns, rows;
	int pitch;		/* columns for each dot */
};

/* The larger dots if they fit; otherwise the smaller, and what is left over is cut off. */
void panel_fit(struct panel *panel, int columns, int rows);
void panel_draw_row(const struct panel *panel, int row, FILE *out);

#endif
