/* SPDX-License-Identifier: GPL-2.0 */
/* The display's attributes, as ipdctl takes and reports them. */
#ifndef IPDCTL_SETTINGS_H
#define IPDCTL_SETTINGS_H

#include "ipdctl.h"

/* Room for any value, also the longest text. */
#define VALUE_SIZE	(2 * IPD_MAX_WRITE)

enum setting_flags {
	SETTING_TEXT = BIT(0),		/* in JSON, a string */
	SETTING_SWITCH = BIT(1),	/* "on" and "off" will do */
	SETTING_IDENTITY = BIT(2),	/* status reports it in its own way */
};

/**
 * struct setting - one attribute
 * @name: its name
 * @flags: SETTING_*
 * @values: what it takes, for messages
 */
struct setting {
	const char *name;
	unsigned int flags;
	const char *values;
};

/* Takes any case, and "-" for "_". Complains and returns NULL if there is none. */
const struct setting *find_setting(const struct call *call, const char *name);

/* The level that comes nearest to @percent of the full light, and is dark only for 0. */
unsigned int brightness_of_percent(const struct ipd *ipd, double percent);

/* Reports the settings that the display has, but those with @skip, as lines or JSON members. */
int report_settings(const struct call *call, unsigned int skip);

#endif /* IPDCTL_SETTINGS_H */
