/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VIEWER_SVG_H
#define VIEWER_SVG_H

#include "picture.h"

void svg_print(const struct picture *pictures, int count);

#endif
