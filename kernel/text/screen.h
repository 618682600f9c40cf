/* SPDX-License-Identifier: GPL-2.0 */
/* A display's text: one line of cells a row, and how far each has scrolled. Portable. */
#ifndef _IPD_SCREEN_H
#define _IPD_SCREEN_H

#include "../include/portable.h"
#include "charset.h"

#define IPD_USER_GLYPHS		8

/**
 * struct ipd_user_glyphs - the glyphs of ESC[LG, for code points 0 to 7
 * @defined: bit n is set if code point n has one
 * @rows: their dots
 */
struct ipd_user_glyphs {
	u8 defined;
	u8 rows[IPD_USER_GLYPHS][IPD_GLYPH_ROWS];
};

/**
 * struct ipd_screen - a display's text
 * @charset: what the part can show
 * @cells: room for IPD_MAX_LINE cells a row
 * @width: cells in view in a row
 * @height: rows
 * @off: the text stream has switched the display off
 * @user_glyphs: the glyphs that the text stream has defined
 */
struct ipd_screen {
	const struct ipd_charset *charset;
	u32 *cells;
	unsigned int width;
	unsigned int height;
	bool off;
	struct ipd_user_glyphs user_glyphs;
};

/* @cells has room for @height * IPD_MAX_LINE cells, and need not be cleared. */
void ipd_screen_init(struct ipd_screen *screen, u32 *cells, unsigned int width,
		     unsigned int height, const struct ipd_charset *charset);
/* Empties every row. Touches only *@screen, not the cells that it points to. */
void ipd_screen_clear(struct ipd_screen *screen);

/* Whether any line is longer than its row. */
bool ipd_screen_scrolls(const struct ipd_screen *screen);
/* Moves each such line on by one cell. Touches only *@screen. */
void ipd_screen_step(struct ipd_screen *screen);
/* How often all of them have gone round since the text last changed. */
unsigned int ipd_screen_passes(const struct ipd_screen *screen);

/*
 * Fills @cells with the width * height cells in view: each a code point that
 * the part has, or a defined user glyph, perhaps with IPD_CELL_HIGHLIGHT.
 */
void ipd_screen_render(const struct ipd_screen *screen, u32 *cells);

/*
 * Writes the text as UTF-8, a line a row, without a NUL, and returns the bytes
 * written: only whole characters that fit. With @buf NULL, returns the bytes needed.
 */
size_t ipd_screen_text(const struct ipd_screen *screen, char *buf, size_t size);

#endif /* _IPD_SCREEN_H */
