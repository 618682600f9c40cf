/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VIEWER_LIVE_H
#define VIEWER_LIVE_H

#include "panel.h"

/* Runs @command under the panel, which is kept up to date. Returns its exit status. */
int live_run(struct panel *panel, char **command);

#endif
