/* SPDX-License-Identifier: GPL-2.0 */
/* What a part can show, and the nearest match for what it cannot. Portable. */
#ifndef _IPD_CHARSET_H
#define _IPD_CHARSET_H

#include "../include/portable.h"

/**
 * struct ipd_charset - the characters of one part
 * @has_glyph: whether it has a glyph for @code. Printable ASCII is taken for
 *	granted and never asked about.
 * @user_glyphs: whether it can show glyphs that the text stream defines
 */
struct ipd_charset {
	bool (*has_glyph)(const struct ipd_charset *charset, u32 code);
	bool user_glyphs;
};

#endif /* _IPD_CHARSET_H */
