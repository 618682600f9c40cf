/* SPDX-License-Identifier: GPL-2.0 */
/* Turns one writer's bytes into changes to a screen. Portable. */
#ifndef _IPD_TERM_H
#define _IPD_TERM_H

#include "../include/portable.h"
#include "screen.h"

/*
 * One writer's cursor and unfinished sequence. All zero is a new writer. It is
 * small and holds no pointer, so a copy is a checkpoint.
 */
struct ipd_term {
	unsigned int row;
	unsigned int column;
};

/**
 * ipd_term_write() - work out what a write() makes of a screen
 * @term: the writer; updated, and left as it was on an error
 * @draft: receives the new screen. Only its @cells must be set: to room as
 *	large as that of @screen, and apart from it.
 * @screen: the screen as it is; never changed
 * @buf: the bytes
 * @len: how many; may be 0
 * @last: the writer closes after them, so an unfinished character is due now
 *
 * Lines that come out as they were keep their scroll position. To commit, swap
 * *@draft and *@screen.
 *
 * Return: 1 if a scrolling line was started anew, 0 if not, -EILSEQ for UTF-16
 * or -EMSGSIZE for a line that is too long.
 */
int ipd_term_write(struct ipd_term *term, struct ipd_screen *draft,
		   const struct ipd_screen *screen, const u8 *buf, size_t len, bool last);

/* Whether closing now would change the screen, and so needs a write with @last. */
bool ipd_term_pending(const struct ipd_term *term);

#endif /* _IPD_TERM_H */
