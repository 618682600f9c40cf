/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VIEWER_SCREEN_H
#define VIEWER_SCREEN_H

#include <sys/ioctl.h>

#include "panel.h"

#define SCREEN_MAX_PANEL_ROWS	128

/* A terminal, shared between a panel at the top and a program's output under it. */
struct screen {
	struct panel *panel;
	bool cleared;				/* for this size */
	bool damaged;				/* perhaps, by the program */
	char *drawn[SCREEN_MAX_PANEL_ROWS];

	/* Where the program's output stands. We can draw only between its sequences. */
	enum { IN_TEXT, IN_ESCAPE, IN_CONTROL } state;
	int utf8_bytes_due;
};

/* Returns the size that is left for the program. */
struct winsize screen_resize(struct screen *screen, struct winsize size);
void screen_pass_output(struct screen *screen, const char *bytes, size_t count);
void screen_draw(struct screen *screen);
void screen_release(void);

#endif
